//! The heights of passages of whole lines, by which a walk down a very tall window passes them without a layout.
//!
//! Invariant: a known height equals that of the passage's rows and blocks. The cache drops a passage as it does a
//! segment. `tests/editor/tall.rs` checks this.

use super::{Row, Rows};
use crate::text::{Pos, Span, Splice};
use crate::units::{DevicePx, WidePx};

/// An edit has one passage measured again, and a walk adds up all of them.
const ROWS_IN_A_PASSAGE: u32 = 32;

#[derive(Clone, Copy)]
struct Passage {
    /// From the start of one line to that of a later one.
    span: Span,
    /// The end of that later line, whose blocks above it count.
    reach: Pos,
    height: DevicePx,
}

#[derive(Default)]
pub(super) struct Passages {
    /// Sorted, and none overlaps another.
    known: Vec<Passage>,
    /// An unwrapped row is as tall as what is in view of it.
    hscroll: WidePx,
}

impl Passages {
    pub fn forget(&mut self) {
        self.known.clear();
    }

    pub fn drop_touching(&mut self, span: Span) {
        self.known.retain(|passage| passage.reach < span.start || span.end < passage.span.start);
    }

    pub fn splice(&mut self, splice: Splice) {
        self.drop_touching(Span::new(splice.start, splice.old_end));
        for Passage { span, reach, .. } in &mut self.known {
            for pos in [&mut span.start, &mut span.end, reach] {
                *pos = splice.map(*pos, true);
            }
        }
    }

    fn index_from(&self, pos: Pos) -> usize {
        self.known.partition_point(|passage| passage.span.end <= pos)
    }

    fn around(&self, pos: Pos) -> Option<Passage> {
        self.known.get(self.index_from(pos)).copied().filter(|passage| passage.span.start <= pos)
    }
}

impl Rows<'_> {
    /// Goes down from `row` to the row or block that is `distance` below its top, or to the last that starts before
    /// `limit`. Returns that, and how far below it starts.
    pub fn descend(&mut self, mut row: Row, distance: DevicePx, limit: Pos, hscroll: WidePx) -> (Row, DevicePx) {
        // With live alignment, an edit can wrap lines anew that are far from it.
        if std::mem::replace(&mut self.cache.passages.hscroll, hscroll) != hscroll || self.scene.settings.align.is_live
        {
            self.cache.passages.forget();
        }
        let (mut y, mut rows_passed) = (DevicePx::ZERO, 0);
        // Where the passage that is being measured starts.
        let mut open: Option<(Pos, DevicePx)> = None;
        loop {
            if row.starts_line && row.parts[0].row == 0 && !row.is_block() {
                let mut pos = row.span.start;
                let is_due = rows_passed >= ROWS_IN_A_PASSAGE || self.cache.passages.around(pos).is_some();
                if let Some((start, top)) = open.take_if(|_| is_due) {
                    let passage =
                        Passage { span: Span::new(start, pos), reach: self.line_around(pos).next, height: y - top };
                    let index = self.cache.passages.index_from(start);
                    self.cache.passages.known.insert(index, passage);
                    self.begin_walk();
                }
                let passages = &self.cache.passages;
                while let Some(Passage { span, height, .. }) = passages.around(pos)
                    && (span.start == pos && span.end < limit && y + height <= distance)
                {
                    (pos, y) = (span.end, y + height);
                }
                if open.is_none() && passages.around(pos).is_none() {
                    (open, rows_passed) = (Some((pos, y)), 0);
                }
                if pos > row.span.start {
                    row = self.first_row_at(pos, hscroll);
                }
            }
            let next = if y + row.height > distance { None } else { self.neighbour(&row, true, hscroll) };
            let Some(next) = next.filter(|next| next.span.start < limit) else { return (row, y) };
            (y, row, rows_passed) = (y + row.height, next, rows_passed + 1);
        }
    }
}
