//! A segment is a line, or a piece of a long one, laid out. It holds no position, so edits elsewhere leave it valid.

use std::ops::Range;
use std::rc::Rc;

use super::{FringeMark, Glyph, Ink, Object, Style};
use crate::display::OverlayArrow;
use crate::face::Face;
use crate::font::Stamp;
use crate::settings::Direction;
use crate::text::{Pos, Span};
use crate::units::{DevicePx, Px};

/// Text that the browser draws in one go.
#[derive(Clone, Debug, PartialEq)]
pub struct SystemWord {
    pub text: Rc<str>,
    pub width: Px,
}

#[derive(Clone, Debug, Default, PartialEq)]
pub struct SegmentRow {
    pub glyphs: Range<usize>,
    /// Where it starts in the text. Rows within one string share that.
    pub offset: u32,
    /// It is the first row of a line of the buffer.
    pub starts_line: bool,
    /// It goes on from the row before it, or into the row after it, for lack of room.
    pub is_continuation: bool,
    pub is_continued: bool,
    /// Without the line break.
    pub width: Px,
    pub height: DevicePx,
    /// From the row's top.
    pub baseline: DevicePx,
    /// The face that fills the room after the last glyph, unless that is the default one.
    pub extension: Option<Rc<Face>>,
    /// Left, then right.
    pub margins: [Option<Rc<Segment>>; 2],
    pub fringes: [Option<FringeMark>; 2],
    pub arrow: Option<OverlayArrow>,
}

/// Has at least one row, and every row has at least one glyph.
#[derive(Debug, Default, PartialEq)]
pub struct Segment {
    pub units: u32,
    pub starts_line: bool,
    pub ends_line: bool,
    pub ends_text: bool,
    pub direction: Direction,
    pub text: String,
    /// In logical order.
    pub glyphs: Vec<Glyph>,
    /// For each row's range, its glyphs from left to right. Empty where that is the logical order.
    pub order: Vec<u32>,
    pub rows: Vec<SegmentRow>,
    pub styles: Vec<Style>,
    pub stamps: Vec<Stamp>,
    pub words: Vec<SystemWord>,
    pub objects: Vec<Object>,
}

impl Segment {
    pub fn text_of(&self, glyph: &Glyph) -> &str {
        &self.text[glyph.bytes.start as usize..glyph.bytes.end as usize]
    }

    /// What a glyph shows, if that is one ASCII character. Most are, and this is much quicker than `text_of`.
    #[inline(always)]
    pub fn ascii_of(&self, glyph: &Glyph) -> Option<u8> {
        let Range { start, end } = glyph.bytes;
        if end == start + 1 { self.text.as_bytes().get(start as usize).copied() } else { None }
    }

    pub fn style_of(&self, glyph: &Glyph) -> &Style {
        &self.styles[glyph.style as usize]
    }

    pub fn object_of(&self, glyph: &Glyph) -> Option<&Object> {
        if let Ink::Object(index) = glyph.ink { self.objects.get(index as usize) } else { None }
    }

    /// If a dividing line stands at the end of `glyph`, how far that is from the glyph's left edge.
    pub fn divider_in(&self, glyph: &Glyph) -> Option<Px> {
        matches!(self.object_of(glyph), Some(Object::Space(space, _)) if space.ends_in_divider)
            .then_some(if glyph.is_rtl() { Px::ZERO } else { glyph.width })
    }

    /// The index of `style`, which is added unless it was used a moment ago.
    pub fn intern(&mut self, style: Style) -> u32 {
        const REMEMBERED: usize = 8;
        let recent = self.styles.len().saturating_sub(REMEMBERED)..self.styles.len();
        let index = recent.rev().find(|&index| self.styles[index].is_identical(&style)).unwrap_or_else(|| {
            self.styles.push(style);
            self.styles.len() - 1
        });
        index as u32
    }

    /// The index of the glyph that is `slot`th from the left, where a row's slots are its range of `glyphs`.
    pub fn at_slot(&self, slot: usize) -> usize {
        self.order.get(slot).map_or(slot, |&index| index as usize)
    }

    pub fn row_of(&self, glyph: usize) -> usize {
        self.rows.partition_point(|row| row.glyphs.end <= glyph).min(self.rows.len() - 1)
    }

    /// The slots of a row whose glyphs reach into `left..right`.
    pub fn slots_between(&self, row: usize, left: Px, right: Px) -> Range<usize> {
        let slots = self.rows[row].glyphs.clone();
        let first_where = |holds: &dyn Fn(&Glyph) -> bool| {
            let (mut low, mut high) = (slots.start, slots.end);
            while low < high {
                let middle = low.midpoint(high);
                if holds(&self.glyphs[self.at_slot(middle)]) { high = middle } else { low = middle + 1 }
            }
            low
        };
        first_where(&|glyph| glyph.right() > left || glyph.x >= left)..first_where(&|glyph| glyph.x >= right)
    }
}

/// A segment where it now is in the text.
#[derive(Clone, Debug, PartialEq)]
pub struct Placed {
    pub start: Pos,
    pub segment: Rc<Segment>,
}

impl Placed {
    pub fn end(&self) -> Pos {
        self.start + self.segment.units
    }

    pub fn span_of(&self, glyph: &Glyph) -> Span {
        Span { start: self.start + glyph.offset, end: self.start + glyph.end() }
    }
}

impl std::ops::Deref for Placed {
    type Target = Segment;
    fn deref(&self) -> &Segment {
        &self.segment
    }
}
