//! The rows of a text, reached from any position and walked in either direction.

use super::bounds::shown_line_around;
use super::row_height::height_in_view;
use super::{Caret, Part, Placed, Row, Scene, SegmentCache, Spot};
use crate::settings::Direction;
use crate::text::{Line, Pos, Span, Tier};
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

    pub(super) fn segment_after(&mut self, placed: &Placed) -> Option<Placed> {
        (!placed.ends_text).then(|| self.segment_around(placed.end()))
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

    /// The row that holds `pos`. Of several that start there, within one string, the first.
    pub fn first_row_at(&mut self, pos: Pos, hscroll: WidePx) -> Row {
        let placed = self.segment_around(pos);
        let last = placed.rows.partition_point(|row| row.offset <= pos - placed.start) - 1;
        let first = placed.rows.partition_point(|row| row.offset < placed.rows[last].offset);
        self.row(placed, first, hscroll)
    }

    pub fn row_after(&mut self, row: &Row, hscroll: WidePx) -> Option<Row> {
        let Part { placed, row: index, .. } = &row.parts[0];
        if index + 1 < placed.rows.len() {
            return Some(self.row(placed.clone(), index + 1, hscroll));
        }
        let next = (!row.ends_text).then(|| self.segment_around(row.span.end))?;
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

    /// The same row of text at another scroll offset.
    pub fn rescrolled(&mut self, row: &Row, hscroll: WidePx) -> Row {
        self.row(row.parts[0].placed.clone(), row.parts[0].row, hscroll)
    }

    pub(super) fn row(&mut self, placed: Placed, index: usize, hscroll: WidePx) -> Row {
        if self.is_unwrapped_piece(&placed) {
            return self.long_row(placed.start, hscroll);
        }
        let offset_of = |row: usize| placed.rows.get(row).map_or(placed.units, |row| row.offset);
        let is_last = index + 1 == placed.rows.len();
        let part = Part { placed: placed.clone(), row: index, shift: along(placed.direction, -hscroll.narrow()) };
        let (height, baseline) = height_in_view(&self.scene, &part);
        Row {
            span: Span::new(placed.start + offset_of(index), placed.start + offset_of(index + 1)),
            starts_line: placed.rows[index].starts_line,
            ends_line: placed.rows.get(index + 1).map_or(placed.ends_line, |next| next.starts_line),
            ends_text: placed.ends_text && is_last,
            tier: Tier::TEXT,
            height,
            baseline,
            parts: vec![part],
        }
    }

    pub(super) fn is_unwrapped_piece(&self, placed: &Placed) -> bool {
        self.scene.area.truncates && !(placed.starts_line && placed.ends_line)
    }

    /// The line around `pos` as it is shown, joined with others where line breaks are concealed.
    pub fn line_around(&self, pos: Pos) -> Line {
        shown_line_around(&self.scene, pos)
    }
}

/// A distance in reading direction, as one to the right.
pub(super) fn along(direction: Direction, distance: Px) -> Px {
    if direction == Direction::LeftToRight { distance } else { -distance }
}
