//! Scroll bars. The vertical one rests on an estimate of rows, which needs no layout and is exact at both ends.

use serde::Serialize;

use super::{Edges, ScreenRow, View};
use crate::layout::Row;
use crate::settings::Direction;
use crate::text::Pos;
use crate::units::{DevicePx, Px, WidePx};

#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
pub struct ScrollBar {
    pub track: Edges,
    /// How far along its travel the thumb is, from 0 to 1.
    pub position: f64,
    /// The thumb's share of the track; 1 when everything is in view.
    pub size: f64,
}

impl ScrollBar {
    fn new(track: Edges, before: f64, shown: f64, after: f64) -> ScrollBar {
        let hidden = before + after;
        if hidden > 0.0 {
            ScrollBar { track, position: before / hidden, size: shown / (shown + hidden) }
        } else {
            ScrollBar { track, position: 0.0, size: 1.0 }
        }
    }
}

impl View<'_> {
    /// The estimated number of rows above `pos`. It never falls as `pos` rises.
    fn rows_above(&self, pos: Pos) -> f64 {
        let lines = f64::from(self.scene().text().line_at(pos).0);
        let columns = (self.geometry.text_width().css() / self.scene().column_width().css()).max(1.0);
        if self.geometry.truncates { lines } else { lines / 2.0 + f64::from(pos.0) / columns }
    }

    fn all_rows(&self) -> f64 {
        self.rows_above(self.scene().text().end()) + 1.0
    }

    fn estimate_of(&self, row: &Row) -> (f64, f64) {
        (self.rows_above(row.span.start), if row.ends_text { self.all_rows() } else { self.rows_above(row.span.end) })
    }

    /// The estimate at the top and the bottom of the window.
    fn shown_rows(&self, screen: &[ScreenRow]) -> (f64, f64) {
        let at = |shown: Option<&ScreenRow>, y: DevicePx| {
            shown.map_or(0.0, |shown| {
                let (start, end) = self.estimate_of(&shown.row);
                let share = f64::from((y - shown.y).0) / f64::from(shown.row.height.0);
                if share < 1.0 { start + (end - start) * share } else { end }
            })
        };
        (at(screen.first(), DevicePx::ZERO), at(screen.last(), self.geometry.height()))
    }

    pub fn vertical_bar(&self, screen: &[ScreenRow]) -> Option<ScrollBar> {
        let track = self.geometry.vertical_bar?;
        let (top, bottom) = self.shown_rows(screen);
        Some(ScrollBar::new(track, top, bottom - top, self.all_rows() - bottom))
    }

    pub fn horizontal_bar(&mut self, screen: &[ScreenRow]) -> Option<ScrollBar> {
        let track = self.geometry.horizontal_bar?;
        let (limit, direction) = self.sideways_extent(screen);
        let (passed, ahead) = (self.hscroll().css(), (limit - self.hscroll()).css().max(0.0));
        let (left, right) = if direction == Direction::LeftToRight { (passed, ahead) } else { (ahead, passed) };
        Some(ScrollBar::new(track, left, self.geometry.text_width().max(Px(1)).css(), right))
    }

    pub fn drag_vertical_thumb(&mut self, position: f64) {
        let screen = self.screen();
        let (top, bottom) = self.shown_rows(&screen);
        let all = self.all_rows();
        self.jump_to_estimate(if position < 1.0 { position * (all - (bottom - top)) } else { all });
    }

    pub fn drag_horizontal_thumb(&mut self, position: f64) {
        if self.geometry.truncates {
            let screen = self.screen();
            let (limit, direction) = self.sideways_extent(&screen);
            let share = if direction == Direction::LeftToRight { position } else { 1.0 - position };
            self.state.scroll.set_hscroll(WidePx::from_css(limit.css() * share.clamp(0.0, 1.0)));
        }
    }

    pub(super) fn jump_by_estimate(&mut self, css_pixels: f64) {
        let screen = self.screen();
        let row_height = screen.first().map_or(1.0, |shown| self.geometry.ratio.css(shown.row.height));
        self.jump_to_estimate(self.shown_rows(&screen).0 + css_pixels / row_height);
    }

    fn jump_to_estimate(&mut self, rows: f64) {
        let text = self.scene().text();
        let (mut low, mut high) = (0, text.end().0);
        while low < high {
            let middle = high - (high - low) / 2;
            if self.rows_above(Pos(middle)) <= rows { low = middle } else { high = middle - 1 }
        }
        let row = self.rows.first_row_at(text.char_floor(Pos(low)), self.hscroll());
        let (start, end) = self.estimate_of(&row);
        let offset = ((rows - start) / (end - start)).clamp(0.0, 1.0) * f64::from(row.height.0);
        self.place(row, -DevicePx(offset.round() as i32));
        self.fill_window();
    }
}
