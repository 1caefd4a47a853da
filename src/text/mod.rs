//! Text, the positions in it, and its history.

mod position;

pub use position::{LineIndex, Pos, Span, Splice};
