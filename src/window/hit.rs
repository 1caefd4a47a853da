//! From positions to coordinates and back.

use super::{Edges, ScreenRow, View};
use crate::layout::{Caret, Spot};
use crate::text::Pos;
use crate::units::Px;

/// From the frame's top left.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Point {
    pub x: Px,
    pub y: Px,
}

impl Point {
    pub fn is_in(self, edges: &Edges) -> bool {
        (edges.left..=edges.right).contains(&self.x) && (edges.top..=edges.bottom).contains(&self.y)
    }
}

impl View<'_> {
    /// The glyph edge nearest to `point` among the rows on screen.
    pub fn spot_near(&mut self, point: Point) -> Option<Spot> {
        let screen = self.screen();
        let is_above_bottom = |shown: &&ScreenRow| point.y < self.geometry.frame_y(shown.y + shown.row.height);
        let row = &screen.iter().find(is_above_bottom).or(screen.last())?.row;
        let x = point.x - self.geometry.text_left(row.direction());
        Some(row.spot_at(if self.geometry.truncates { x.clamp(Px::ZERO, self.geometry.text_width()) } else { x }))
    }

    /// Whether `point` is below the last row of the text.
    pub fn is_past_end(&mut self, point: Point) -> bool {
        let Some(last) = self.screen().pop() else { return false };
        point.y >= self.geometry.frame_y(last.y + last.row.height) && self.row_after(&last.row).is_none()
    }

    /// The line of no width on which `caret` stands. None if it is not on `screen`.
    pub fn caret_edges(&mut self, screen: &[ScreenRow], caret: Caret) -> Option<Edges> {
        let reaches = screen.first()?.row.span.start <= caret.pos && caret.pos <= screen.last()?.row.span.end;
        let spot = reaches.then(|| self.rows.spot(caret))?;
        let (shown, x) = screen.iter().find_map(|shown| Some((shown, shown.row.x_of(&spot)?)))?;
        let width = self.geometry.text_width();
        if self.geometry.truncates && !(Px::ZERO..=width).contains(&x) {
            return None;
        }
        let x = self.geometry.text_left(shown.row.direction()) + x.clamp(Px::ZERO, width);
        let (top, bottom) = (self.geometry.frame_y(shown.y), self.geometry.frame_y(shown.y + shown.row.height));
        Some(Edges { left: x, top, right: x, bottom })
    }

    /// The position of the main caret takes that caret's side.
    pub fn caret_at(&self, pos: Pos) -> Caret {
        Some(self.main_caret()).filter(|caret| caret.pos == pos).unwrap_or(Caret::leading(pos))
    }

    pub fn coords_at(&mut self, pos: Pos) -> Option<Edges> {
        let screen = self.screen();
        self.caret_edges(&screen, self.caret_at(pos))
    }
}
