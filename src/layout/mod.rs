//! From text to glyph rows.
//!
//! The text falls into segments (`bounds`). Each is walked into glyphs (`walk`), which get their bidi levels
//! (`bidi`) and widths (`shaping`) and are broken into rows (`wrap`). `Rows` is the one way to reach the result.

mod bidi;
mod bounds;
mod breaks;
mod cache;
mod paragraph;
mod row;
mod rows;
mod segment;
mod shaping;
mod sideways;
mod walk;
mod wrap;

pub use cache::SegmentCache;
pub use row::{Caret, Part, Row, Spot, Step};
pub use rows::Rows;
pub use segment::{Glyph, GlyphKind, Ink, Placed, Segment, Style};

use std::rc::Rc;

use crate::face::{Face, Faces};
use crate::settings::Settings;
use crate::text::Text;
use crate::units::{PixelRatio, Px};

/// All that the rows of a text depend on.
#[derive(Clone, Copy)]
pub struct Scene<'a> {
    pub text: &'a Text,
    pub settings: &'a Settings,
    pub faces: &'a Faces,
    pub area: TextArea,
}

/// The room that a window has for text, without its line numbers.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct TextArea {
    pub width: Px,
    pub truncates: bool,
    pub ratio: PixelRatio,
}

impl Scene<'_> {
    /// A basic face, as this buffer remaps it.
    pub fn face(&self, name: &'static str) -> Rc<Face> {
        self.faces.basic(&self.settings.face_remapping, name)
    }

    pub fn column_width(&self) -> Px {
        self.face("default").fonts.metrics().column_width
    }
}
