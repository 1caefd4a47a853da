//! Lines up parts of consecutive lines by changing the whitespace before them (Emacs manual, "Code Alignment").
//!
//! A rule finds its gaps, section by section (`sections`), and each column of gaps is given a goal (`goal`). The
//! commands reach the goals by editing the text (`rewrite`), and live alignment by the widths of glyphs (`layout`).

mod built_in;
mod edits;
mod goal;
mod questions;
mod regexp;
mod region;
mod request;
mod rewrite;
mod rule;
mod sections;
mod settings;

pub use built_in::built_in_settings;
pub use edits::Edit;
pub use goal::{Lines, Units, align_section};
pub use questions::Question;
pub use region::{block_around, section_around};
pub use request::Request;
pub use rule::Separator;
pub use sections::{Finder, Gap, Row};
pub use settings::AlignSettings;
