//! The places in a segment where a caret can be.

use super::{Glyph, GlyphKind, Origin, Placed};
use crate::text::{Pos, Span};
use crate::units::Px;

/// A position with a side. Where rows wrap, directions meet or a string stands, one position is at two places.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Caret {
    pub pos: Pos,
    /// It is drawn against the text before it, not the text after it.
    pub trails: bool,
}

impl Caret {
    pub fn leading(pos: Pos) -> Caret {
        Caret { pos, trails: false }
    }

    pub fn trailing(pos: Pos) -> Caret {
        Caret { pos, trails: true }
    }
}

/// One edge of one glyph.
#[derive(Clone, Debug)]
pub struct Spot {
    pub placed: Placed,
    pub index: usize,
    pub is_right_edge: bool,
}

/// A move over one caret step.
pub struct Step {
    pub to: Caret,
    pub over: Span,
}

impl Spot {
    /// Where `caret` is drawn in the segment that holds it.
    pub(super) fn of(placed: Placed, caret: Caret) -> Spot {
        let (glyphs, offset) = (&placed.glyphs, caret.pos - placed.start);
        let after = glyphs.partition_point(|glyph| glyph.end() <= offset);
        let before =
            (0..after).rev().take_while(|&index| glyphs[index].end() == offset).find(|&index| glyphs[index].units > 0);
        if let Some(index) = before.filter(|&index| caret.trails && glyphs[index].is_step()) {
            return Spot { is_right_edge: !glyphs[index].steps_leftwards, placed, index }.outermost();
        }
        let is_stop = |&index: &usize| glyphs[index].units > 0 && glyphs[index].kind != GlyphKind::Aside;
        let mut index = (after..glyphs.len()).find(is_stop).unwrap_or(glyphs.len() - 1);
        // At the end of a line the caret stays with the text, before any note that an overlay adds.
        if glyphs[index].kind == GlyphKind::End && glyphs[index].origin == Origin::Buffer {
            let trailing = (0..index)
                .rev()
                .take_while(|&index| glyphs[index].units == 0 && !matches!(glyphs[index].origin, Origin::Before(_)));
            index = trailing.filter(|&index| matches!(glyphs[index].origin, Origin::After(_))).last().unwrap_or(index);
        }
        Spot { is_right_edge: glyphs[index].steps_leftwards, placed, index }.outermost()
    }

    /// The glyphs of its row that stand for the same text.
    pub(super) fn same_step(&self) -> impl Iterator<Item = usize> {
        let (glyphs, row) = (&self.placed.glyphs, &self.placed.rows[self.row()].glyphs);
        let is_same = |&index: &usize| glyphs[index].units > 0 && glyphs[index].is_same_step(self.glyph());
        let before = (row.start..self.index).rev().take_while(is_same);
        before.chain([self.index]).chain((self.index + 1..row.end).take_while(is_same))
    }

    /// A string that mixes directions need not start or end at its own edge.
    fn outermost(self) -> Spot {
        if self.placed.order.is_empty() {
            return self;
        }
        let reach = |&index: &usize| {
            let glyph = &self.placed.glyphs[index];
            if self.is_right_edge { glyph.right() } else { -glyph.x }
        };
        let index = self.same_step().max_by_key(reach);
        Spot { index: index.unwrap_or(self.index), ..self }
    }

    pub fn glyph(&self) -> &Glyph {
        &self.placed.glyphs[self.index]
    }

    pub fn row(&self) -> usize {
        self.placed.row_of(self.index)
    }

    /// Before scrolling.
    pub fn x(&self) -> Px {
        if self.is_right_edge { self.glyph().right() } else { self.glyph().x }
    }

    pub fn caret(&self) -> Caret {
        let (glyph, span) = (self.glyph(), self.placed.span_of(self.glyph()));
        let is_far_edge = self.is_right_edge != glyph.steps_leftwards;
        match glyph.origin {
            _ if glyph.is_step() && is_far_edge => Caret::trailing(span.end),
            Origin::Before(_) | Origin::After(_) if !is_far_edge => Caret::trailing(span.start),
            _ => Caret::leading(span.start),
        }
    }

    /// The glyph that follows the caret in the text, if it starts right here.
    pub fn glyph_after(&self) -> Option<&Glyph> {
        let index = self.index + usize::from(self.is_right_edge != self.glyph().steps_leftwards);
        let glyph = self.placed.glyphs.get(index).filter(|_| self.placed.row_of(index) == self.row())?;
        (if glyph.steps_leftwards { glyph.right() } else { glyph.x } == self.x()).then_some(glyph)
    }

    /// Over the next text to the right or left. None at the end of the row.
    pub fn step(&self, rightwards: bool) -> Option<Step> {
        let placed = &self.placed;
        let slots = placed.rows[self.row()].glyphs.clone();
        let slot = if placed.order.is_empty() {
            self.index
        } else {
            slots.clone().find(|&slot| placed.at_slot(slot) == self.index)?
        };
        let gap = slot + usize::from(self.is_right_edge);
        // Where glyphs have no width, some of its own step may still lie beyond this edge.
        let is_passed = |glyph: &Glyph| rightwards == self.is_right_edge && glyph.is_same_step(self.glyph());
        let is_step = |&index: &usize| is_stepped_over(&placed.glyphs[index]) && !is_passed(&placed.glyphs[index]);
        let index = match rightwards {
            true => (gap..slots.end).map(|slot| placed.at_slot(slot)).find(is_step),
            false => (slots.start..gap).rev().map(|slot| placed.at_slot(slot)).find(is_step),
        }?;
        let (glyph, over) = (&placed.glyphs[index], placed.span_of(&placed.glyphs[index]));
        let to =
            if rightwards == glyph.steps_leftwards { Caret::leading(over.start) } else { Caret::trailing(over.end) };
        Some(Step { to, over })
    }

    /// The outer edge of the rightmost or leftmost text in a row of a segment, or else the line's end.
    /// None for a row that holds only an overlay's string.
    pub(super) fn at_row_edge(placed: Placed, row: usize, is_right_edge: bool) -> Option<Spot> {
        let slots = placed.rows[row].glyphs.clone();
        let mut text =
            slots.clone().map(|slot| placed.at_slot(slot)).filter(|&index| is_stepped_over(&placed.glyphs[index]));
        if let Some(index) = if is_right_edge { text.next_back() } else { text.next() } {
            return Some(Spot { placed, index, is_right_edge });
        }
        let is_line_end = |glyph: &&Glyph| glyph.kind == GlyphKind::End && glyph.origin == Origin::Buffer;
        let line_end = placed.span_of(placed.glyphs[slots.start..].iter().find(is_line_end)?).start;
        Some(Spot::of(placed, Caret::leading(line_end))).filter(|spot| spot.row() == row)
    }
}

/// A line break within a display string is part of that string's one step.
fn is_stepped_over(glyph: &Glyph) -> bool {
    glyph.is_step() || glyph.kind == GlyphKind::End && matches!(glyph.origin, Origin::Display(_))
}
