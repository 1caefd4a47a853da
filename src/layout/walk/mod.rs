//! The one walk, which merges text, properties, overlays, strings and hiding.
//!
//! It yields glyphs in logical order, which as yet have no place. At each position come the strings of the overlays
//! that end or start there, then a display spec if one replaces the text, else the text unless it is invisible.

mod allowance;
mod buffer;
mod characters;
mod content;
mod look;

use allowance::Allowance;
pub use buffer::walk_buffer;
pub use content::walk_content;
pub use look::style_of_text;

use super::{Glyph, GlyphKind, Ink, Object, Origin, Scene, Segment};
use crate::text::Pos;
use crate::units::Px;

struct Walk<'a> {
    scene: &'a Scene<'a>,
    segment: &'a mut Segment,
    /// The segment's start.
    start: Pos,
    /// What the next glyphs stand for.
    source: Source,
    allowance: Allowance,
}

#[derive(Clone, Copy)]
struct Source {
    origin: Origin,
    offset: u32,
    units: u32,
}

impl Walk<'_> {
    fn pos(&self) -> Pos {
        self.start + self.source.offset
    }

    fn push(&mut self, kind: GlyphKind, shown: &str, style: u32) -> &mut Glyph {
        let Source { origin, offset, units } = self.source;
        let start = self.segment.text.len() as u32;
        self.segment.text.push_str(shown);
        self.segment.glyphs.push_mut(Glyph {
            kind,
            origin,
            offset,
            units,
            bytes: start..start + shown.len() as u32,
            style,
            x: Px::ZERO,
            width: Px::ZERO,
            level: 0,
            outer_level: 0,
            steps_leftwards: false,
            is_joined: false,
            ink: Ink::None,
        })
    }

    fn push_object(&mut self, kind: GlyphKind, shown: &str, style: u32, object: Object) -> &mut Glyph {
        let ink = Ink::Object(self.segment.objects.len() as u32);
        self.segment.objects.push(object);
        let glyph = self.push(kind, shown, style);
        glyph.ink = ink;
        glyph
    }
}

/// The text of a glyph that is not text.
const OBJECT: &str = "\u{fffc}";
