//! Lines up parts of consecutive lines by changing the whitespace before them (Emacs manual, "Code Alignment").
//!
//! A rule finds its gaps, section by section (`sections`), and each column of gaps is given a goal (`goal`). The
//! commands reach the goals by editing the text (`rewrite`), and live alignment by the widths of glyphs (`layout`).

mod edits;
mod goal;
mod questions;
mod region;
mod request;
mod rewrite;
mod sections;

pub use edits::Edit;
pub use goal::{Lines, Units, align_section};
pub use questions::Question;
pub use region::{block_around, section_around};
pub use request::Request;
pub use sections::{Finder, Gap, Row};
