//! Answers about text that need no layout: its width in columns, and what the bidi algorithm will do to it.

mod columns;
mod directions;
mod wide;

pub use columns::{Columns, Truncation};
pub use directions::{find_overridden, has_right_to_left, with_bidi_context};
