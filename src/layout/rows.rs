//! The rows of a text, reached from any position and walked in either direction.

use super::{Caret, Part, Placed, Row, Scene, SegmentCache, Spot, Step};
use crate::settings::Direction;
use crate::text::{Pos, Span};
use crate::units::{Px, WidePx};

pub struct Rows<'a> {
    pub scene: Scene<'a>,
    pub(super) cache: &'a mut SegmentCache,
}

impl<'a> Rows<'a> {
    pub fn new(scene: Scene<'a>, cache: &'a mut SegmentCache) -> Rows<'a> {
        cache.prepare(&scene);
        Rows { scene, cache }
    }

    /// Lets the cache drop what neither the coming walk nor the last one uses.
    pub fn begin_walk(&mut self) {
        self.cache.begin_walk();
    }

    pub(super) fn segment_around(&mut self, pos: Pos) -> Placed {
        self.cache.segment_around(&self.scene, pos)
    }

    pub(super) fn segment_before(&mut self, start: Pos) -> Option<Placed> {
        (start > Pos(0)).then(|| self.segment_around(start - 1))
    }

    /// The last glyph of the text is the only one that ends a segment and stands for nothing.
    pub(super) fn segment_after(&mut self, placed: &Placed) -> Option<Placed> {
        placed.glyphs.last().is_some_and(|last| last.units > 0).then(|| self.segment_around(placed.end()))
    }

    pub fn spot(&mut self, caret: Caret) -> Spot {
        let placed = self.segment_around(caret.pos);
        let is_after_piece = caret.trails && caret.pos == placed.start && !placed.starts_line;
        let before = if is_after_piece { self.segment_before(placed.start) } else { None };
        Spot::of(before.unwrap_or(placed), caret)
    }

    pub fn row_at(&mut self, caret: Caret, hscroll: WidePx) -> Row {
        let spot = self.spot(caret);
        self.row(spot.placed.clone(), spot.row(), hscroll)
    }

    pub fn row_after(&mut self, row: &Row, hscroll: WidePx) -> Option<Row> {
        let Part { placed, row: index, .. } = &row.parts[0];
        if index + 1 < placed.rows.len() {
            return Some(self.row(placed.clone(), index + 1, hscroll));
        }
        let last = if placed.end() == row.span.end { placed.clone() } else { self.segment_around(row.span.end - 1) };
        let next = self.segment_after(&last)?;
        Some(self.row(next, 0, hscroll))
    }

    pub fn row_before(&mut self, row: &Row, hscroll: WidePx) -> Option<Row> {
        let Part { placed, row: index, .. } = &row.parts[0];
        if *index > 0 {
            return Some(self.row(placed.clone(), index - 1, hscroll));
        }
        let previous = self.segment_before(row.span.start)?;
        let last = previous.rows.len() - 1;
        Some(self.row(previous, last, hscroll))
    }

    /// The same row at another scroll offset.
    pub fn rescrolled(&mut self, row: &Row, hscroll: WidePx) -> Row {
        self.row(row.parts[0].placed.clone(), row.parts[0].row, hscroll)
    }

    fn row(&mut self, placed: Placed, index: usize, hscroll: WidePx) -> Row {
        if self.is_unwrapped_piece(&placed) {
            return self.long_row(placed.start, hscroll);
        }
        let offset_of =
            |row: usize| placed.rows.get(row).map_or(placed.units, |row| placed.glyphs[row.glyphs.start].offset);
        let start = if index == 0 { placed.start } else { placed.start + offset_of(index) };
        Row {
            span: Span::new(start, placed.start + offset_of(index + 1)),
            starts_line: placed.starts_line && index == 0,
            ends_line: placed.ends_line && index + 1 == placed.rows.len(),
            height: placed.rows[index].height,
            baseline: placed.rows[index].baseline,
            parts: vec![Part { shift: along(placed.direction, -hscroll.narrow()), placed, row: index }],
        }
    }

    pub(super) fn is_unwrapped_piece(&self, placed: &Placed) -> bool {
        self.scene.area.truncates && !(placed.starts_line && placed.ends_line)
    }

    /// One caret step to the right or left as seen on the screen, going on to the next row at the end of this one.
    pub fn step(&mut self, from: Caret, rightwards: bool) -> Option<Step> {
        let spot = self.spot(from);
        spot.step(rightwards).or_else(|| {
            let is_forward = rightwards == (spot.placed.direction == Direction::LeftToRight);
            let (placed, row) = self.neighbour(&spot, is_forward)?;
            let is_right_edge = is_forward == (placed.direction == Direction::RightToLeft);
            let entry = Spot::at_row_edge(placed, row, is_right_edge);
            let to = entry.caret();
            // The end of a wrapped row and the start of the next are one position, and so one stop.
            let onward = if to.pos == from.pos { entry.step(rightwards) } else { None };
            let line_break = self.scene.text.line_around(from.pos.min(to.pos));
            let crosses_line = line_break.next <= from.pos.max(to.pos) && line_break.next > line_break.end;
            let over = if crosses_line { Span::new(line_break.end, line_break.next) } else { Span::at(to.pos) };
            Some(onward.unwrap_or(Step { to, over }))
        })
    }

    fn neighbour(&mut self, spot: &Spot, is_forward: bool) -> Option<(Placed, usize)> {
        let (placed, row) = (&spot.placed, spot.row());
        match is_forward {
            true if row + 1 < placed.rows.len() => Some((placed.clone(), row + 1)),
            true => Some((self.segment_after(placed)?, 0)),
            false if row > 0 => Some((placed.clone(), row - 1)),
            false => self.segment_before(placed.start).map(|before| (before.clone(), before.rows.len() - 1)),
        }
    }
}

/// A distance in reading direction, as one to the right.
pub(super) fn along(direction: Direction, distance: Px) -> Px {
    if direction == Direction::LeftToRight { distance } else { -distance }
}
