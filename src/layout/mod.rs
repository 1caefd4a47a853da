//! From text, properties and overlays to glyph rows.
//!
//! The text falls into segments (`bounds`). Each is walked into glyphs (`walk`), which get their bidi levels
//! (`bidi`) and widths (`shaping`) and are broken into rows (`wrap`). `Rows` is the one way to reach the result.

mod alignment;
mod bidi;
mod blocks;
mod bounds;
mod boxes;
mod breaks;
mod cache;
mod concealment;
mod glyph;
mod paragraph;
mod passages;
mod pipeline;
mod row;
mod row_height;
mod rows;
mod scene;
mod segment;
mod shaping;
mod sideways;
mod spot;
mod stepping;
mod stretch;
mod style;
mod walk;
mod wrap;

pub use cache::SegmentCache;
pub use glyph::{FringeMark, Glyph, GlyphKind, Ink, Object, Origin};
pub use paragraph::Paragraphs;
pub use pipeline::lay_out_label;
pub use row::{Part, Row};
pub use rows::Rows;
pub use scene::{Extent, Hover, Scene, TextArea};
pub use segment::{Placed, Segment, SegmentRow};
pub use spot::{Caret, Spot, Step};
pub use style::Style;
