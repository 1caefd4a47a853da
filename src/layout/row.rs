//! A row as it is shown.

use super::{Glyph, Placed, SegmentRow, Spot};
use crate::settings::Direction;
use crate::text::{Pos, Span, Tier};
use crate::units::{DevicePx, Px};

/// One row of one segment.
#[derive(Clone, Debug, PartialEq)]
pub struct Part {
    pub placed: Placed,
    pub row: usize,
    /// Added to each glyph's x, it gives the distance from the left edge of the area that it is in.
    pub shift: Px,
}

impl Part {
    pub fn segment_row(&self) -> &SegmentRow {
        &self.placed.rows[self.row]
    }

    /// How far the row goes on from the edge of the area at which it starts.
    pub fn width_from_near_edge(&self) -> Px {
        let is_left_to_right = self.placed.direction == Direction::LeftToRight;
        self.segment_row().width + if is_left_to_right { self.shift } else { -self.shift }
    }

    /// The glyphs that reach into `left..right` of the area, from left to right.
    pub fn glyphs_between(&self, left: Px, right: Px) -> impl Iterator<Item = &Glyph> + Clone {
        let slots = self.placed.slots_between(self.row, left - self.shift, right - self.shift);
        slots.map(|slot| &self.placed.glyphs[self.placed.at_slot(slot)])
    }

    /// From the area's left edge, to the leftmost or the rightmost edge of its glyphs.
    pub fn outer_edge(&self, is_right: bool) -> Px {
        let slots = &self.segment_row().glyphs;
        let glyph = |slot| &self.placed.glyphs[self.placed.at_slot(slot)];
        self.shift + if is_right { glyph(slots.end - 1).right() } else { glyph(slots.start).x }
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
    pub ends_text: bool,
    /// Unless it is `Tier::TEXT`, the row is a block, and all but its height is that of the text row that it stands at.
    pub tier: Tier,
    pub height: DevicePx,
    pub baseline: DevicePx,
}

impl Row {
    pub fn direction(&self) -> Direction {
        self.parts[0].placed.direction
    }

    /// Orders rows from top to bottom.
    pub fn rank(&self) -> (Pos, usize, Tier) {
        (self.span.start, self.parts[0].row, self.tier)
    }

    pub fn is_block(&self) -> bool {
        self.tier != Tier::TEXT
    }

    pub fn starts_text(&self) -> bool {
        self.span.start == Pos(0) && self.parts[0].row == 0
    }

    pub fn is_same(&self, other: &Row) -> bool {
        self.rank() == other.rank()
    }

    /// The part where the row starts or ends, in reading direction.
    pub fn outer_part(&self, is_end: bool) -> &Part {
        let is_right = is_end == (self.direction() == Direction::LeftToRight);
        &self.parts[if is_right { self.parts.len() - 1 } else { 0 }]
    }

    /// From the text area's left edge. None if the spot is in another row, or in a piece that is out of view.
    pub fn x_of(&self, spot: &Spot) -> Option<Px> {
        let part = self.parts.iter().find(|part| part.placed.start == spot.placed.start && part.row == spot.row())?;
        (!self.is_block()).then(|| spot.x() + part.shift)
    }

    /// The nearer edge of the glyph at `x`, or of the one nearest to it. At a divider, the edge on that side of it.
    pub fn spot_at(&self, x: Px) -> Spot {
        let part =
            self.parts.iter().find(|part| part.outer_edge(true) > x).unwrap_or(&self.parts[self.parts.len() - 1]);
        let (placed, x) = (&part.placed, x - part.shift);
        let slot = placed.slots_between(part.row, x, x).start.min(part.segment_row().glyphs.end - 1);
        let spot = Spot { placed: placed.clone(), index: placed.at_slot(slot), is_right_edge: false };
        // Glyphs that stand for the same text are one target.
        let step = spot.same_step().map(|index| &placed.glyphs[index]);
        let (left, right) =
            step.fold((Px(i32::MAX), Px(i32::MIN)), |(left, right), each| (left.min(each.x), right.max(each.right())));
        let divider_at = |index: usize| Some(placed.glyphs[index].x + placed.divider_in(&placed.glyphs[index])?);
        let is_right_edge = spot.same_step().find_map(divider_at).map_or(x - left >= right - x, |line| x >= line);
        Spot { is_right_edge, ..spot }
    }
}
