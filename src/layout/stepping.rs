//! Takes a caret from one stop to the next, as they lie on the screen or in the order of the text.
//!
//! Within a line, its own direction says whether the next row is above or below. Between lines it is the *flow*, which
//! a run of steps keeps: if each line decided, two of opposite direction would hand the caret back and forth.

use super::{Caret, Glyph, GlyphKind, Origin, Placed, Rows, Spot, Step};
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

    /// One caret step towards the end or the start of the text, wherever that is shown.
    pub fn step_in_order(&mut self, from: Pos, is_forward: bool) -> Option<Step> {
        let (over, is_line_break) = self.shown_beside(from, is_forward)?;
        let to = if is_forward { Caret::trailing(over.end) } else { Caret::leading(over.start) };
        if !is_line_break {
            return Some(Step { to, over });
        }
        // A line is entered at the first thing that it shows, past any hidden text.
        let to = match self.shown_beside(to.pos, is_forward) {
            Some((first, _)) if is_forward => Caret::leading(first.start),
            None if is_forward => Caret::leading(self.scene.text().end()),
            Some((last, false)) => Caret::trailing(last.end),
            _ => to,
        };
        Some(Step { to, over })
    }

    /// The nearest caret step after or before `pos`, and whether it is a line break.
    fn shown_beside(&mut self, pos: Pos, is_forward: bool) -> Option<(Span, bool)> {
        let mut placed = if is_forward { self.segment_around(pos) } else { self.segment_before(pos)? };
        loop {
            let is_passed = |glyph: &Glyph| placed.start + glyph.end() <= pos;
            let (before, after) = placed.glyphs.split_at(placed.glyphs.partition_point(is_passed));
            let is_shown = |glyph: &&Glyph| glyph.units > 0 && glyph.kind != GlyphKind::Aside;
            if let Some(glyph) = if is_forward { after.iter().find(is_shown) } else { before.iter().rfind(is_shown) } {
                return Some((placed.span_of(glyph), glyph.kind == GlyphKind::End && glyph.origin == Origin::Buffer));
            }
            placed = if is_forward { self.segment_after(&placed) } else { self.segment_before(placed.start) }?;
        }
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
