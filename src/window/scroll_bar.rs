//! Scroll bars. The vertical one rests on an estimate of rows, which needs no layout and is exact at both ends.

use serde::Serialize;

use super::{Edges, ScreenRow, View};
use crate::layout::Row;
use crate::settings::Direction;
use crate::text::{Pos, Tier};
use crate::units::{DevicePx, Px, WidePx};

/// More blocks than this are taken to be spread evenly over the text.
const MAX_BLOCKS_SUMMED: usize = 256;

#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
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
        let text = if self.geometry.truncates { lines } else { lines / 2.0 + f64::from(pos.0) / columns };
        text + self.block_rows_above(pos)
    }

    fn in_rows(&self, height: WidePx) -> f64 {
        height.css() / self.geometry.ratio.css(self.default_row_height())
    }

    /// Those above the line of `pos` count once `pos` is past its start.
    fn block_rows_above(&self, pos: Pos) -> f64 {
        let (document, text) = (self.scene().document, self.scene().text());
        match document.blocks().count {
            0 => 0.0,
            1..=MAX_BLOCKS_SUMMED => {
                let line = text.line_around(pos);
                let passed = document.blocks_from(Pos(0)).take_while(|block| block.pos <= line.end);
                let above =
                    passed.filter(|block| block.pos < line.start || block.tier < Tier::TEXT && pos > line.start);
                self.in_rows(above.map(|block| block.height.wide()).sum())
            }
            _ => self.in_rows(document.blocks().total_height) * f64::from(pos.0) / (f64::from(text.end().0) + 1.0),
        }
    }

    fn all_rows(&self) -> f64 {
        let (end, blocks) = (self.scene().text().end(), self.scene().document.blocks());
        self.rows_above(end) - self.block_rows_above(end) + self.in_rows(blocks.total_height) + 1.0
    }

    /// Where a row of text starts and ends, with the blocks that touch it.
    fn estimate_of(&self, row: &Row) -> (f64, f64) {
        (self.rows_above(row.span.start), if row.ends_text { self.all_rows() } else { self.rows_above(row.span.end) })
    }

    /// The estimate at the top and the bottom of the window.
    fn shown_rows(&mut self, screen: &[ScreenRow]) -> (f64, f64) {
        let bottom = self.geometry.height();
        let ends = self.exposed.map(|_| [self.row_at_height(DevicePx::ZERO), self.row_at_height(bottom - DevicePx(1))]);
        let screen = ends.as_ref().map_or(screen, |ends| ends);
        let mut at = |shown: Option<&ScreenRow>, y: DevicePx| {
            shown.map_or(0.0, |shown| {
                let (start, end) = self.estimate_of(&shown.row);
                let group = self.rows.group_of(&shown.row, self.hscroll());
                let share = f64::from((group.own_top + y - shown.y).0) / f64::from(group.height.0);
                if share < 1.0 { start + (end - start) * share } else { end }
            })
        };
        (at(screen.first(), DevicePx::ZERO), at(screen.last(), bottom))
    }

    pub fn vertical_bar(&mut self, screen: &[ScreenRow]) -> Option<ScrollBar> {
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
        let text = screen.iter().find(|shown| !shown.row.is_block());
        let row_height = self.geometry.ratio.css(text.map_or(self.default_row_height(), |shown| shown.row.height));
        let top = self.shown_rows(&screen).0;
        self.jump_to_estimate(top + css_pixels / row_height);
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
        let group = self.rows.group_of(&row, self.hscroll());
        let offset = ((rows - start) / (end - start)).clamp(0.0, 1.0) * f64::from(group.height.0);
        self.place(row, group.text_top - DevicePx(offset.round() as i32));
        self.fill_window();
    }
}
