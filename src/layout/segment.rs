//! A segment is a line, or a piece of a long one, laid out. It holds no position, so edits elsewhere leave it valid.

use std::ops::Range;
use std::rc::Rc;

use crate::face::Face;
use crate::font::{Font, Stamp};
use crate::settings::Direction;
use crate::text::{Pos, Span};
use crate::units::{DevicePx, Px};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum GlyphKind {
    Cluster,
    /// A character shown in place of another, such as either half of `^A`.
    Escape,
    Tab,
    /// The line break or the end of the text. It is one column wide and has no ink.
    End,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Ink {
    None,
    /// A range of `Segment::stamps`.
    Stamps {
        first: u32,
        count: u32,
    },
    /// Part of one of `Segment::words`, whose left edge is `inset` before the glyph's.
    System {
        word: u32,
        inset: Px,
    },
}

/// One grapheme cluster, or something that takes the place of one.
#[derive(Clone, Debug, PartialEq)]
pub struct Glyph {
    pub kind: GlyphKind,
    /// The text that it stands for, in units from the segment's start. Neighbours with equal ranges are one caret step.
    pub offset: u32,
    pub units: u32,
    /// What it shows, in bytes of `Segment::text`.
    pub bytes: Range<u32>,
    pub style: u32,
    /// From the left edge of the text area, before scrolling.
    pub x: Px,
    pub width: Px,
    /// Its bidi embedding level.
    pub level: u8,
    /// No row may start with it, as it is the rest of a ligature.
    pub is_joined: bool,
    pub ink: Ink,
}

impl Glyph {
    pub fn is_rtl(&self) -> bool {
        self.level % 2 == 1
    }

    pub fn right(&self) -> Px {
        self.x + self.width
    }

    pub fn end(&self) -> u32 {
        self.offset + self.units
    }
}

#[derive(Clone, Debug, PartialEq)]
pub struct Style {
    pub face: Rc<Face>,
    pub font: Rc<Font>,
    pub ascent: Px,
    pub descent: Px,
}

impl Style {
    pub fn new(face: &Rc<Face>, font: &Rc<Font>) -> Style {
        Style { face: face.clone(), font: font.clone(), ascent: font.metrics.ascent, descent: font.metrics.descent }
    }
}

/// Text that the browser draws in one go.
#[derive(Clone, Debug, PartialEq)]
pub struct SystemWord {
    pub text: Rc<str>,
    pub width: Px,
}

#[derive(Clone, Debug, PartialEq)]
pub struct SegmentRow {
    pub glyphs: Range<usize>,
    /// Without the line break.
    pub width: Px,
    pub height: DevicePx,
    /// From the row's top.
    pub baseline: DevicePx,
}

/// Has at least one row, and every row has at least one glyph.
#[derive(Debug, Default, PartialEq)]
pub struct Segment {
    pub units: u32,
    pub starts_line: bool,
    pub ends_line: bool,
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
}

impl Segment {
    pub fn text_of(&self, glyph: &Glyph) -> &str {
        &self.text[glyph.bytes.start as usize..glyph.bytes.end as usize]
    }

    pub fn style_of(&self, glyph: &Glyph) -> &Style {
        &self.styles[glyph.style as usize]
    }

    /// The index of `style`, which is added unless it was used a moment ago.
    pub fn intern(&mut self, style: Style) -> u32 {
        const REMEMBERED: usize = 8;
        let recent = self.styles.len().saturating_sub(REMEMBERED);
        let index = (recent..self.styles.len()).rfind(|&index| self.styles[index] == style).unwrap_or_else(|| {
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
