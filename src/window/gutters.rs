//! What the page's gutters show beside the rows. Like line numbers, they are in no cached row.

use std::rc::Rc;

use super::line_numbers::shown_line;
use super::{Area, Band, Inset, Point, View};
use crate::display::{Content, GutterMark};
use crate::face::Face;
use crate::layout::{Extent, Part, Placed, Row, Style, lay_out_label};
use crate::text::{LineIndex, PropertyName, PropertyValue};
use crate::units::Px;

/// The part of one gutter that is beside one row.
pub struct GutterCell {
    pub gutter: u32,
    pub extent: Extent,
    pub face: Rc<Face>,
    /// Only beside the first row of a line. The mark's face fills the cells of its other rows too.
    pub mark: Option<PropertyValue>,
}

impl GutterCell {
    pub fn bitmap(&self) -> Option<&str> {
        GutterMark::of(self.mark.as_ref()?)?.bitmap.as_deref()
    }
}

impl View<'_> {
    /// From left to right. They are blank beside a block, and where there is no row.
    pub fn gutter_cells(&self, row: Option<&Row>) -> Vec<GutterCell> {
        let (scene, mut cells) = (self.scene(), Vec::new());
        if scene.gutters.is_empty() {
            return cells;
        }
        let row = row.filter(|row| !row.is_block());
        let marks_of =
            |row| scene.document.values_starting_in(&shown_line(&scene, row), PropertyName::GUTTER_MARK, scene.window);
        let (marks, starts_line) = (row.map(marks_of).unwrap_or_default(), row.is_some_and(|row| row.starts_line));
        let geometry = &self.geometry;
        let right = geometry.numbers_left(row.map(Row::direction).unwrap_or_default()) + geometry.numbers_width;
        let mut free = [geometry.gutters, Extent { left: right - geometry.inner_gutters_width, right }];
        for gutter in scene.gutters {
            let own =
                marks.iter().copied().find(|mark| GutterMark::of(mark).is_some_and(|mark| mark.gutter == gutter.id));
            let mark = own.or(gutter.default_mark.as_ref()).filter(|_| row.is_some());
            let mut face = scene.face("lineNumber");
            let mark_face = mark.and_then(|mark| GutterMark::of(mark)?.face.as_ref());
            for spec in gutter.face.iter().chain(mark_face) {
                face = scene.faces.over(&scene.settings.face_remapping, &face, spec);
            }
            let free = &mut free[usize::from(gutter.is_inner)];
            let extent = Extent { right: (free.left + gutter.width).min(free.right), ..*free };
            cells.push(GutterCell { gutter: gutter.id, extent, face, mark: mark.filter(|_| starts_line).cloned() });
            free.left = extent.right;
        }
        cells
    }

    /// The text of a mark stands in the middle of its cell.
    pub(super) fn add_gutters(&self, band: &mut Band, row: &Row) {
        band.cells = self.gutter_cells(Some(row));
        for GutterCell { extent, face, mark, .. } in &band.cells {
            let Some(text) = mark.as_ref().and_then(|mark| GutterMark::of(mark)?.text.clone()) else { continue };
            let start = row.span.start;
            let segment = Rc::new(lay_out_label(&self.scene(), start, &[(Content::Text(text), Style::new(face))]));
            let shift = (extent.width() - segment.rows[0].width).half().max(Px::ZERO);
            let part = Part { placed: Placed { start, segment }, row: 0, shift };
            band.insets.push(Inset { area: Area::LeftMargin, extent: *extent, part, ground: None });
        }
    }

    /// The line whose number and marks stand beside `row`.
    pub fn line_of(&self, row: &Row) -> LineIndex {
        self.scene().text().line_at(shown_line(&self.scene(), row).start)
    }

    /// The line that `point` is beside, and the gutter that it is in, if any. None where there is no row of text.
    pub fn line_beside(&mut self, point: Point) -> Option<(LineIndex, Option<u32>)> {
        let geometry = self.geometry;
        let screen = self.screen();
        let row = &screen.iter().find(|shown| point.y < geometry.frame_y(shown.y + shown.row.height))?.row;
        let gutter =
            self.gutter_cells(Some(row)).iter().find(|cell| cell.extent.contains(point.x)).map(|cell| cell.gutter);
        (!row.is_block()).then(|| (self.line_of(row), gutter))
    }
}
