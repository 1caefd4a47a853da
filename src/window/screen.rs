//! The rows that are on screen.

use super::View;
use crate::layout::Row;
use crate::text::Span;
use crate::units::DevicePx;

#[derive(Clone, Debug, PartialEq)]
pub struct ScreenRow {
    pub row: Row,
    /// Of its top, from the top of the body.
    pub y: DevicePx,
}

/// Where a caret has to be to show on a screen. Beside hidden text or a string, it may be drawn in a row of its segment
/// whose span does not hold it.
pub fn caret_reach(screen: &[ScreenRow]) -> Option<Span> {
    let (top, bottom) = (&screen.first()?.row, &screen.last()?.row);
    Some(Span::new(top.span.start.min(top.parts[0].placed.start), bottom.span.end.max(bottom.parts[0].placed.end())))
}

impl View<'_> {
    /// Empty only for a window of no size.
    pub fn screen(&mut self) -> Vec<ScreenRow> {
        let mut screen = Vec::new();
        if self.geometry.is_empty() {
            return screen;
        }
        self.rows.begin_walk();
        let exposed = self.exposed_body();
        let first = self.row_at_height(exposed.start);
        let (mut next, mut y) = (Some(first.row), first.y);
        while let Some(row) = next {
            let bottom = y + row.height;
            next = if bottom < exposed.end { self.row_after(&row) } else { None };
            screen.push(ScreenRow { row, y });
            y = bottom;
        }
        screen
    }
}
