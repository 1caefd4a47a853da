//! A row as it is shown, and the places in it where a caret can be.

use super::{Glyph, GlyphKind, Placed};
use crate::settings::Direction;
use crate::text::{Pos, Span};
use crate::units::{DevicePx, Px};

/// A position with a side. Where rows wrap or directions meet, one position is at two places on the screen.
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
        let offset = caret.pos - placed.start;
        let after = placed.glyphs.partition_point(|glyph| glyph.end() <= offset);
        let before = after.checked_sub(1).filter(|&index| {
            let glyph = &placed.glyphs[index];
            caret.trails && glyph.end() == offset && glyph.kind != GlyphKind::End
        });
        // At the end of the text, the last glyph is empty and so counts as before.
        let last = placed.glyphs.len() - 1;
        let is_at_end = after > last && caret.trails && last > 0;
        let (index, trails) = match before {
            Some(index) => (index, true),
            None if is_at_end => (last - 1, true),
            None => (after.min(last), false),
        };
        Spot { is_right_edge: trails != placed.glyphs[index].is_rtl(), placed, index }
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
        let trails = self.is_right_edge != glyph.is_rtl() && glyph.kind != GlyphKind::End;
        if trails { Caret::trailing(span.end) } else { Caret::leading(span.start) }
    }

    /// The glyph that follows the caret in the text, if it starts right here.
    pub fn glyph_after(&self) -> Option<&Glyph> {
        let index = self.index + usize::from(self.caret().trails);
        let glyph = self.placed.glyphs.get(index).filter(|_| self.placed.row_of(index) == self.row())?;
        (if glyph.is_rtl() { glyph.right() } else { glyph.x } == self.x()).then_some(glyph)
    }

    /// Over the next text to the right or left. None at the end of the row.
    pub fn step(&self, rightwards: bool) -> Option<Step> {
        let placed = &self.placed;
        let slots = placed.rows[self.row()].glyphs.clone();
        let gap = slots.clone().find(|&slot| placed.at_slot(slot) == self.index)? + usize::from(self.is_right_edge);
        let is_text = |&index: &usize| placed.glyphs[index].kind != GlyphKind::End;
        let index = match rightwards {
            true => (gap..slots.end).map(|slot| placed.at_slot(slot)).find(is_text),
            false => (slots.start..gap).rev().map(|slot| placed.at_slot(slot)).find(is_text),
        }?;
        let to = Spot { placed: placed.clone(), index, is_right_edge: rightwards }.caret();
        Some(Step { to, over: placed.span_of(&placed.glyphs[index]) })
    }

    /// The outer edge of the rightmost or leftmost text in a row of a segment.
    pub(super) fn at_row_edge(placed: Placed, row: usize, is_right_edge: bool) -> Spot {
        let slots = placed.rows[row].glyphs.clone();
        let mut text =
            slots.clone().map(|slot| placed.at_slot(slot)).filter(|&index| placed.glyphs[index].kind != GlyphKind::End);
        match if is_right_edge { text.next_back() } else { text.next() } {
            Some(index) => Spot { placed, index, is_right_edge },
            None => Spot { is_right_edge: placed.glyphs[slots.start].is_rtl(), placed, index: slots.start },
        }
    }
}

/// One row of one segment.
#[derive(Clone, Debug, PartialEq)]
pub struct Part {
    pub placed: Placed,
    pub row: usize,
    /// Added to each glyph's x, it gives the distance from the text area's left edge.
    pub shift: Px,
}

impl Part {
    /// The glyphs that reach into `left..right` of the text area, from left to right.
    pub fn glyphs_between(&self, left: Px, right: Px) -> impl Iterator<Item = &Glyph> + Clone {
        let slots = self.placed.slots_between(self.row, left - self.shift, right - self.shift);
        slots.map(|slot| &self.placed.glyphs[self.placed.at_slot(slot)])
    }

    fn outer_glyphs(&self) -> [usize; 2] {
        let slots = &self.placed.rows[self.row].glyphs;
        [self.placed.at_slot(slots.start), self.placed.at_slot(slots.end - 1)]
    }
}

#[derive(Clone, Debug, PartialEq)]
pub struct Row {
    /// From left to right, and never empty. Only an unwrapped long line has several: the pieces in view.
    pub parts: Vec<Part>,
    /// With the line break.
    pub span: Span,
    pub starts_line: bool,
    pub ends_line: bool,
    pub height: DevicePx,
    pub baseline: DevicePx,
}

impl Row {
    pub fn direction(&self) -> Direction {
        self.parts[0].placed.direction
    }

    pub fn is_same(&self, other: &Row) -> bool {
        self.span == other.span && self.parts[0].row == other.parts[0].row
    }

    /// From the text area's left edge. None if the spot is in another row, or in a piece that is out of view.
    pub fn x_of(&self, spot: &Spot) -> Option<Px> {
        let part = self.parts.iter().find(|part| part.placed.start == spot.placed.start && part.row == spot.row())?;
        Some(spot.x() + part.shift)
    }

    /// The nearer edge of the glyph at `x`, or of the one nearest to it.
    pub fn spot_at(&self, x: Px) -> Spot {
        let reaches = |part: &&Part| part.placed.glyphs[part.outer_glyphs()[1]].right() + part.shift > x;
        let part = self.parts.iter().find(reaches).unwrap_or(&self.parts[self.parts.len() - 1]);
        let (placed, x) = (&part.placed, x - part.shift);
        let row = &placed.rows[part.row].glyphs;
        let slot = placed.slots_between(part.row, x, x).start.min(row.end - 1);
        let index = placed.at_slot(slot);
        // Glyphs that stand for the same text are one target.
        let glyph = &placed.glyphs[index];
        let is_same_step = |other: &&Glyph| (other.offset, other.units) == (glyph.offset, glyph.units);
        let before = placed.glyphs[row.start..index].iter().rev().take_while(is_same_step);
        let step = before.chain(placed.glyphs[index..row.end].iter().take_while(is_same_step));
        let (left, right) =
            step.fold((glyph.x, glyph.right()), |(left, right), each| (left.min(each.x), right.max(each.right())));
        Spot { placed: placed.clone(), index, is_right_edge: x - left >= right - x }
    }
}
