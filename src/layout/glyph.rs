//! What rows are made of: glyphs, where each comes from, and what it shows.

use std::ops::Range;
use std::rc::Rc;

use super::Segment;
use crate::display::{Content, HeightSpec, LineHeight, OverlayArrow, Side, Space};
use crate::face::Face;
use crate::image::ImageSpec;
use crate::units::Px;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum GlyphKind {
    Cluster,
    /// A character shown in place of another, such as either half of `^A`.
    Escape,
    Tab,
    /// Blank room that a display spec asks for.
    Stretch,
    Image,
    /// A character with no look of its own, shown as a box or as nothing.
    Glyphless,
    /// The room for the sides of a face's box.
    BoxStart,
    BoxEnd,
    /// Has no size. It ties something in a margin or fringe to its row.
    Aside,
    /// A line break or the end of the text. It is one column wide and has no ink.
    End,
}

/// Where a glyph comes from. The number tells a string from the one before it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Origin {
    Buffer,
    /// A display string, which stands for the text that it replaces.
    Display(u8),
    Before(u8),
    After(u8),
    /// A prefix, a margin or a header line.
    Label,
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
    /// One of `Segment::objects`.
    Object(u32),
}

#[derive(Clone, Debug, PartialEq)]
pub struct FringeMark {
    pub bitmap: Rc<str>,
    pub face: Option<Rc<Face>>,
}

/// What there is to know about a glyph that is not text.
#[derive(Clone, Debug, PartialEq)]
pub enum Object {
    /// With the width that `relativeWidth` is a factor of.
    Space(Rc<Space>, Px),
    /// Fills up what was laid out since this byte of `Segment::text` to a width.
    Padding {
        since: u32,
        width: Px,
    },
    /// Each is left, top, width and height, from the glyph's left edge and baseline.
    Image {
        spec: ImageSpec,
        whole: [Px; 4],
        shown: [Px; 4],
    },
    /// The box of a glyphless character, and what is written in it.
    Box(Rc<Segment>),
    Margin(Side, Content),
    Fringe(Side, FringeMark),
    Arrow(OverlayArrow),
    LineBreak {
        height: Option<LineHeight>,
        spacing: Option<HeightSpec>,
    },
}

/// One grapheme cluster, or something that takes the place of one.
#[derive(Clone, Debug, PartialEq)]
pub struct Glyph {
    pub kind: GlyphKind,
    pub origin: Origin,
    /// The text that it stands for, in units from the segment's start: none for an overlay's string or a prefix.
    /// Neighbours with equal ranges are one caret step. The ends never fall from one glyph to the next.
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
    /// That of its string as a whole, among the text around it. For the text itself it is `level`.
    pub outer_level: u8,
    /// Whether the text that it stands for starts at its right. All glyphs of one caret step agree.
    pub steps_leftwards: bool,
    /// No row may start with it, as it is the rest of a ligature.
    pub is_joined: bool,
    pub ink: Ink,
}

impl Glyph {
    pub fn is_rtl(&self) -> bool {
        self.level % 2 == 1
    }

    /// Whether the caret can step over it within its row.
    pub fn is_step(&self) -> bool {
        self.units > 0 && self.kind != GlyphKind::End && self.kind != GlyphKind::Aside
    }

    pub fn is_same_step(&self, other: &Glyph) -> bool {
        (self.offset, self.units) == (other.offset, other.units)
    }

    pub fn right(&self) -> Px {
        self.x + self.width
    }

    pub fn end(&self) -> u32 {
        self.offset + self.units
    }
}
