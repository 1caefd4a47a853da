//! A window that is as tall as its text. If that is far more than the page can show, only a part of it is on screen.

use std::ops::Range;

use super::{ScreenRow, View};
use crate::layout::Row;
use crate::text::{Pos, Tier};
use crate::units::{DevicePx, Px};

/// Of a taller frame, only the part that is near the page's viewport is laid out and painted.
pub const MOST_PAINTED: Px = Px::whole(16_000);

pub(super) const NO_LIMIT: Pos = Pos(u32::MAX);

impl View<'_> {
    /// The height of all rows and blocks. It stops at `most`.
    pub fn content_height(&mut self, most: Px) -> Px {
        let (hscroll, ratio) = (self.hscroll(), self.geometry.ratio);
        let first = self.rows.row_in_tier(Pos(0), Tier::TOP, hscroll);
        let (last, y) = self.rows.descend(first, ratio.snap(most), NO_LIMIT, hscroll);
        ratio.px(y + last.height).min(most)
    }

    /// The part of the body that is laid out and painted, from its top.
    pub fn exposed_body(&self) -> Range<DevicePx> {
        let (geometry, height) = (&self.geometry, self.geometry.height());
        let within = |y: Px| geometry.ratio.snap(y - geometry.body.top).min(height).max(DevicePx::ZERO);
        self.exposed.map_or(DevicePx::ZERO..height, |[top, bottom]| within(top)..within(bottom))
    }

    /// A head start for a walk down from `row`: as `Rows::descend` in a window that is only partly exposed.
    pub(super) fn skip(&mut self, row: Row, distance: DevicePx, limit: Pos) -> (Row, DevicePx) {
        match self.exposed {
            Some(_) => self.rows.descend(row, distance, limit, self.hscroll()),
            None => (row, DevicePx::ZERO),
        }
    }

    /// The row at `y` below the top of the body. Unless the window is only partly exposed, `y` must be zero.
    pub(super) fn row_at_height(&mut self, y: DevicePx) -> ScreenRow {
        let (top, offset) = self.top();
        let (row, passed) = self.skip(top, offset + y, NO_LIMIT);
        ScreenRow { row, y: passed - offset }
    }
}
