//! Scrolling that waits for a layout: to fill the window, and to show a caret or a range.

use crate::layout::{Caret, Row};
use crate::text::Pos;
use crate::units::{DevicePx, Px, WidePx};
use crate::window::View;

/// Where in the window a target is to come, as far as the ends of the text allow.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Alignment {
    /// Wherever takes the least scrolling.
    Nearest,
    Start,
    Center,
    End,
}

/// A range to be shown. If it does not fit, its start shows, or with `Alignment::End` its end.
#[derive(Clone, Copy, Debug)]
pub struct ScrollGoal {
    pub start: Caret,
    pub end: Pos,
    pub alignment: Alignment,
}

impl ScrollGoal {
    /// `map` must keep positions in order.
    pub(super) fn map(self, map: impl Fn(Pos) -> Pos) -> ScrollGoal {
        ScrollGoal { start: Caret { pos: map(self.start.pos), ..self.start }, end: map(self.end), ..self }
    }
}

impl View<'_> {
    /// Does the scrolling that had to wait for a layout.
    pub(in crate::window) fn settle(&mut self) {
        if self.geometry.is_empty() {
            return;
        }
        let now = Some((self.geometry, self.scene().revision()));
        let has_changed = std::mem::replace(&mut self.state.scroll.filled_for, now) != now;
        if has_changed {
            self.fill_window();
        }
        if let Some(target) = self.state.scroll.target.take() {
            self.reveal_target(target);
            if has_changed && self.hscroll() > WidePx::ZERO {
                self.scroll_back_if_all_fits();
            }
            self.state.scroll.reached = Some(target);
        }
    }

    /// Otherwise the starts of short lines would stay cut off when the long one has gone.
    fn scroll_back_if_all_fits(&mut self) {
        let screen = self.screen();
        if self.sideways_extent(&screen).0 <= WidePx::ZERO {
            self.state.scroll.set_hscroll(WidePx::ZERO);
        }
    }

    fn reveal_target(&mut self, ScrollGoal { start, end, alignment }: ScrollGoal) {
        let is_range = end > start.pos;
        // A range that ends with a line break does not reach into the next row.
        let last = if is_range { Caret::leading(self.scene().document.text().cluster_floor(end - 1)) } else { start };
        if is_range && self.row_at(Caret::trailing(end)).is_same(&self.row_at(start)) {
            self.reveal_sideways(Caret::trailing(end));
        }
        self.reveal_sideways(start);
        if alignment != Alignment::Nearest {
            return self.align_rows(start, last, alignment);
        }
        if is_range {
            self.reveal_row(last);
        }
        self.reveal_row(start);
    }

    fn align_rows(&mut self, first: Caret, last: Caret, alignment: Alignment) {
        self.rows.begin_walk();
        let (first, last, room) = (self.row_at(first), self.row_at(last), self.geometry.height());
        let (row, y) = match alignment {
            Alignment::End => (last.clone(), room - last.height),
            Alignment::Center => (first.clone(), DevicePx(self.room_left_by(first, &last).0 / 2)),
            _ => (first, DevicePx::ZERO),
        };
        self.place(row, y);
        self.fill_window();
    }

    /// How much of the window's height the rows from `first` to `last` leave free. It walks one screen at most.
    fn room_left_by(&mut self, first: Row, last: &Row) -> DevicePx {
        let (mut left, mut row) = (self.geometry.height() - first.height, first);
        while left > DevicePx::ZERO && row.rank() < last.rank() {
            let Some(next) = self.row_after(&row) else { break };
            (left, row) = (left - next.height, next);
        }
        left.max(DevicePx::ZERO)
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

    /// Where `target` is, if it is in the window or next to a row that is.
    pub(in crate::window) fn y_near_screen(&mut self, target: &Row) -> Option<DevicePx> {
        let (row, offset) = self.top();
        if target.rank() < row.rank() {
            return self.row_before(&row).filter(|before| before.is_same(target)).map(|before| -offset - before.height);
        }
        let (mut row, passed) = self.skip(row, offset + self.geometry.height(), target.span.start);
        let mut y = passed - offset;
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
