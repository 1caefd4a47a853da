//! Lines that stay at the top of a window while its text scrolls beneath them. Scrolling and carets know nothing of them.

use super::{ScreenRow, View};
use crate::units::DevicePx;

impl View<'_> {
    /// The first row of each, as far as they fit into half of the body.
    pub fn pinned_rows(&mut self) -> Vec<ScreenRow> {
        let (text, mut rows) = (self.scene().text(), Vec::new());
        for &line in self.pinned {
            let y = bottom_of(&rows);
            let row =
                (line.0 < text.line_count()).then(|| self.rows.first_row_at(text.line_start(line), self.hscroll()));
            match row {
                Some(row) if (y + row.height) * 2 <= self.geometry.height() => rows.push(ScreenRow { row, y }),
                _ => break,
            }
        }
        rows
    }

    pub fn pinned_height(&mut self) -> DevicePx {
        bottom_of(&self.pinned_rows())
    }
}

fn bottom_of(rows: &[ScreenRow]) -> DevicePx {
    rows.last().map_or(DevicePx::ZERO, |last| last.y + last.row.height)
}
