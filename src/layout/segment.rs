//! A segment is a line, or a piece of a long one, laid out. It holds no position, so edits elsewhere leave it valid.

use std::ops::Range;
use std::rc::Rc;

use crate::display::{Content, HeightSpec, LineHeight, OverlayArrow, Space};
use crate::face::Face;
use crate::font::{Font, Stamp};
use crate::image::ImageSpec;
use crate::settings::{Direction, Side};
use crate::text::{Pos, PropertyList, Span};
use crate::units::{DevicePx, Px};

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

#[derive(Clone, Debug, PartialEq)]
pub struct Style {
    pub face: Rc<Face>,
    /// What fills the rest of the row if the row ends here.
    pub extension: Rc<Face>,
    pub font: Rc<Font>,
    /// With its box, from its own baseline, which is `raise` above the row's.
    pub ascent: Px,
    pub descent: Px,
    pub raise: Px,
    /// A factor for the width of spaces.
    pub space_width: f64,
    /// Those of the string that it is in. Empty for the buffer's text.
    pub properties: PropertyList,
}

impl Style {
    pub fn new(face: &Rc<Face>) -> Style {
        let font = face.fonts.primary();
        let style = Style {
            face: face.clone(),
            extension: face.clone(),
            font: font.clone(),
            ascent: Px::ZERO,
            descent: Px::ZERO,
            raise: Px::ZERO,
            space_width: 1.0,
            properties: PropertyList::default(),
        };
        style.around(font.metrics.ascent, font.metrics.descent)
    }

    /// For something of this extent.
    pub fn around(mut self, ascent: Px, descent: Px) -> Style {
        self.set_extent(ascent, descent);
        self
    }

    fn set_extent(&mut self, ascent: Px, descent: Px) {
        let frame = self.face.box_room().map_or(Px::ZERO, |room| room.1);
        (self.ascent, self.descent) = (ascent + frame, descent + frame);
    }

    pub fn set_font(&mut self, font: Rc<Font>) {
        self.set_extent(font.metrics.ascent, font.metrics.descent);
        self.font = font;
    }

    pub fn set_face(&mut self, face: Rc<Face>) {
        self.face = face;
        self.set_font(self.face.fonts.primary().clone());
    }

    /// Equality that does not look into faces, for speed.
    fn is_identical(&self, other: &Style) -> bool {
        let metrics = |style: &Style| (style.ascent, style.descent, style.raise, style.space_width);
        Rc::ptr_eq(&self.face, &other.face)
            && Rc::ptr_eq(&self.extension, &other.extension)
            && (&self.font, metrics(self), &self.properties) == (&other.font, metrics(other), &other.properties)
    }
}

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

    pub fn style_of(&self, glyph: &Glyph) -> &Style {
        &self.styles[glyph.style as usize]
    }

    pub fn object_of(&self, glyph: &Glyph) -> Option<&Object> {
        if let Ink::Object(index) = glyph.ink { self.objects.get(index as usize) } else { None }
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
