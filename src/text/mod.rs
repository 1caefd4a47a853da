//! Text, the positions in it, and its history.

mod clusters;
mod difference;
mod document;
mod history;
pub mod intervals;
mod limits;
mod position;
mod rope;
mod snippet;

pub use document::{Change, Document, MarkerId};
pub use history::{Grouping, Intent};
pub use position::{LineIndex, Pos, Span, Splice};
pub use rope::{Line, Text};
pub use snippet::{Snippet, SnippetBuilder};
