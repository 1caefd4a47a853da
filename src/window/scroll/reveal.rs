//! Scrolling that waits for a layout: to fill the window, and to show a caret.

use crate::layout::{Caret, Row};
use crate::units::{DevicePx, Px};
use crate::window::View;

impl View<'_> {
    /// Does the scrolling that had to wait for a layout.
    pub(in crate::window) fn settle(&mut self) {
        if self.geometry.is_empty() {
            return;
        }
        let now = Some((self.geometry, self.scene().revision()));
        if std::mem::replace(&mut self.state.scroll.filled_for, now) != now {
            self.fill_window();
        }
        if let Some(caret) = self.state.scroll.target.take() {
            self.reveal_sideways(caret);
            self.reveal_row(caret);
            self.state.scroll.reached = Some(caret);
        }
    }

    fn reveal_row(&mut self, caret: Caret) {
        self.rows.begin_walk();
        let target = self.row_at(caret);
        // Of a row that is taller than the window, the part around the baseline has to show.
        let room = self.geometry.height();
        let lowest =
            (room - target.height).max((room - target.baseline - self.default_row_height()).min(DevicePx::ZERO));
        let highest = (self.default_row_height() - target.baseline)
            .min(DevicePx::ZERO)
            .max((room - target.height).min(DevicePx::ZERO))
            .min(lowest);
        match self.y_near_screen(&target) {
            Some(y) if y < highest => drop(self.scroll_rows(y - highest)),
            Some(y) if y > lowest => drop(self.scroll_rows(y - lowest)),
            Some(_) => {}
            None if target.rank() < self.top().0.rank() => self.place(target, lowest.min(DevicePx::ZERO)),
            None => self.place(target, lowest),
        }
    }

    /// Where `target` is, if it is on screen or next to a row that is.
    fn y_near_screen(&mut self, target: &Row) -> Option<DevicePx> {
        let (mut row, offset) = self.top();
        let mut y = -offset;
        if target.rank() < row.rank() {
            return self.row_before(&row).filter(|before| before.is_same(target)).map(|before| y - before.height);
        }
        while !row.is_same(target) {
            if y > self.geometry.height() {
                return None;
            }
            y += row.height;
            row = self.row_after(&row)?;
        }
        Some(y)
    }

    fn reveal_sideways(&mut self, caret: Caret) {
        if self.geometry.truncates {
            let (spot, width) = (self.rows.spot(caret), self.geometry.text_width());
            // A few columns of what lies beyond the caret stay in view.
            let margin = (self.scene().column_width() * 3).min(width.half().half());
            let (most, least) = (self.rows.hscroll_for(&spot, margin), self.rows.hscroll_for(&spot, width - margin));
            let is_in_view = self.row_at(caret).x_of(&spot).is_some_and(|x| (Px::ZERO..=width).contains(&x));
            if !is_in_view {
                self.state.scroll.set_hscroll(self.hscroll().max(least).min(most));
            }
        }
    }
}
