//! Answers about text that need no layout: its width in columns, its brackets, and what the bidi algorithm will do to it.

mod brackets;
mod columns;
mod directions;
mod wide;

pub use brackets::{Pairing, pair_bracket};
pub use columns::{Columns, Truncation};
pub use directions::{find_overridden, has_right_to_left, with_bidi_context};
