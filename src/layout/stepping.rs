//! Takes a caret from one stop to the next, as they lie on the screen.
//!
//! Within a line, its own direction says whether the next row is above or below. Between lines it is the *flow*, which
//! a run of steps keeps: if each line decided, two of opposite direction would hand the caret back and forth.

use super::{Caret, GlyphKind, Origin, Placed, Rows, Spot, Step};
use crate::settings::Direction;
use crate::text::{Pos, Span};

fn is_forward(direction: Direction, rightwards: bool) -> bool {
    rightwards == (direction == Direction::LeftToRight)
}

impl Rows<'_> {
    /// One caret step to the right or left, going on to the next row at the end of this one.
    pub fn step(&mut self, from: Caret, rightwards: bool, flow: Direction) -> Option<Step> {
        let spot = self.spot(from);
        if let Some(step) = spot.step(rightwards) {
            return Some(step);
        }
        let mut place = (spot.placed.clone(), spot.row());
        let mut line_break = None;
        let entry = loop {
            let (left, row) = place;
            let goes_forward = is_forward(left.direction, rightwards);
            place = match goes_forward {
                true if row + 1 < left.rows.len() => (left.clone(), row + 1),
                false if row > 0 => (left.clone(), row - 1),
                _ => self.enter_neighbour(&left, rightwards, flow)?,
            };
            let is_down = (left.start, row) < (place.0.start, place.1);
            let (upper, row) = if is_down { (&left, row) } else { (&place.0, place.1) };
            // A line that runs against the flow is left or entered far from its break.
            let is_across_lines = left.start != place.0.start && upper.ends_line;
            let last = &upper.glyphs[if is_across_lines { upper.glyphs.len() } else { upper.rows[row].glyphs.end } - 1];
            line_break = line_break
                .or((last.kind == GlyphKind::End && last.origin == Origin::Buffer).then(|| upper.span_of(last)));
            if let Some(entry) = Spot::at_row_edge(place.0.clone(), place.1, !rightwards) {
                break entry;
            }
        };
        let to = Caret { trails: entry.caret().trails && entry.glyph().units > 0, ..entry.caret() };
        // The end of a wrapped row and the start of the next are one stop.
        let onward = if line_break.is_none() && to.pos == from.pos { entry.step(rightwards) } else { None };
        Some(onward.unwrap_or(Step { to, over: line_break.unwrap_or(Span::at(to.pos)) }))
    }

    /// The segment and its row to which a step out of `left` leads.
    fn enter_neighbour(&mut self, left: &Placed, rightwards: bool, flow: Direction) -> Option<(Placed, usize)> {
        let goes_forward = is_forward(left.direction, rightwards);
        let leaves_line = if goes_forward { left.ends_line } else { left.starts_line };
        let is_down = if leaves_line { is_forward(flow, rightwards) } else { goes_forward };
        let outer = if is_down == goes_forward { left.clone() } else { self.outer_piece(left, is_down) };
        let near = if is_down { self.segment_after(&outer) } else { self.segment_before(outer.start) }?;
        let goes_forward = is_forward(near.direction, rightwards);
        let entered = if is_down == goes_forward { near } else { self.outer_piece(&near, is_down) };
        let row = if goes_forward { 0 } else { entered.rows.len() - 1 };
        Some((entered, row))
    }

    /// The last or the first segment of the line that `piece` is in.
    fn outer_piece(&mut self, piece: &Placed, is_last: bool) -> Placed {
        let line = self.line_around(piece.start);
        self.segment_around(if is_last { (line.next - 1).max(line.start) } else { line.start })
    }

    /// `caret`, or if that is within concealed text, the nearest place before or after that text.
    pub fn outside_concealed(&mut self, caret: Caret, is_forward: bool) -> Caret {
        let is_concealed = |pos| self.scene.concealed_around(pos).is_some();
        if caret.pos == Pos(0) || !is_concealed(caret.pos) || !is_concealed(caret.pos - 1) {
            return caret;
        }
        let spot = self.spot(caret);
        if spot.caret().pos == caret.pos {
            return caret;
        }
        let glyphs = &spot.placed.glyphs;
        let offset = caret.pos - spot.placed.start;
        let around = spot.placed.span_of(spot.glyph());
        let end_before = glyphs[..spot.index]
            .iter()
            .rfind(|glyph| glyph.is_step() && glyph.end() <= offset)
            .map_or(0, |glyph| glyph.end());
        match is_forward {
            true if around.start < caret.pos => Caret::trailing(around.end),
            false if around.start > caret.pos => Caret::trailing(spot.placed.start + end_before),
            _ => Caret::leading(around.start),
        }
    }
}
