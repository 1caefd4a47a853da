//! Scrolling along unwrapped lines, which may be far too long to lay out.
//!
//! A scroll offset counts one column for each unit before a piece, and within the piece it maps evenly onto the real
//! width. That is exact for monospaced text. For any other it is still continuous, and reaches every glyph.

use super::row_height::height_in_view;
use super::rows::along;
use super::{Caret, Part, Placed, Row, Rows, Spot};
use crate::settings::Direction;
use crate::text::{Line, Pos, Span, Tier};
use crate::units::{Px, WidePx};

impl Rows<'_> {
    fn columns(&self, units: u32) -> WidePx {
        self.scene.column_width().wide() * units.into()
    }

    /// The scroll offsets at which a piece starts and ends.
    fn nominal_extent(&self, line: &Line, piece: &Placed) -> (WidePx, WidePx) {
        let start = self.columns(piece.start - line.start);
        (start, if piece.ends_line { start + width_of(piece).wide() } else { self.columns(piece.end() - line.start) })
    }

    pub(super) fn long_row(&mut self, pos: Pos, hscroll: WidePx) -> Row {
        let line = self.line_around(pos);
        let scrolled_units =
            (hscroll.0 / self.columns(1).0).min((line.end.min(line.next - 1) - line.start).into()) as u32;
        let mut piece = self.segment_around(line.start + scrolled_units);
        let (start, end) = self.nominal_extent(&line, &piece);
        let mut edge = -rescale(hscroll - start, end - start, width_of(&piece).wide()).narrow();
        let mut parts = Vec::new();
        loop {
            parts.push(Part { placed: piece.clone(), row: 0, shift: along(piece.direction, edge) });
            edge += width_of(&piece);
            // The bound is for pieces of no width.
            if piece.ends_line || edge > self.scene.area.text.width() || parts.len() == MAX_PIECES_IN_VIEW {
                break;
            }
            piece = self.segment_around(piece.end());
        }
        if piece.direction == Direction::RightToLeft {
            parts.reverse();
        }
        let sizes = parts.iter().map(|part| height_in_view(&self.scene, part));
        let baseline = sizes.clone().map(|(_, baseline)| baseline).max().unwrap_or_default();
        let height = baseline + sizes.map(|(height, baseline)| height - baseline).max().unwrap_or_default();
        Row {
            parts,
            span: Span::new(line.start, line.next),
            starts_line: true,
            ends_line: true,
            ends_text: line.end == self.scene.text().end(),
            tier: Tier::TEXT,
            height,
            baseline,
        }
    }

    /// The scroll offset that puts `spot` at `margin` from the edge where its row starts.
    pub fn hscroll_for(&mut self, spot: &Spot, margin: Px) -> WidePx {
        let mut piece = spot.placed.clone();
        let from_start =
            if piece.direction == Direction::LeftToRight { spot.x() } else { self.scene.area.text.width() - spot.x() };
        let mut into_piece = from_start - margin;
        if !self.is_unwrapped_piece(&piece) {
            return into_piece.wide().max(WidePx::ZERO);
        }
        for _ in 1..MAX_PIECES_IN_VIEW {
            if into_piece < Px::ZERO && !piece.starts_line {
                piece = self.segment_around(piece.start - 1);
                into_piece += width_of(&piece);
            }
        }
        let (start, end) = self.nominal_extent(&self.line_around(piece.start), &piece);
        start + rescale(into_piece.max(Px::ZERO).wide(), width_of(&piece).wide(), end - start)
    }

    /// The scroll offset that puts the end of the row at `margin` from the edge where it starts.
    pub fn hscroll_for_end(&mut self, row: &Row, margin: Px) -> WidePx {
        let Part { placed, row: index, .. } = &row.parts[0];
        if !self.is_unwrapped_piece(placed) {
            return (placed.rows[*index].width - margin).wide().max(WidePx::ZERO);
        }
        let end = self.spot(Caret::leading(self.line_around(row.span.start).end));
        self.hscroll_for(&end, margin)
    }
}

const MAX_PIECES_IN_VIEW: usize = 16;

fn width_of(piece: &Placed) -> Px {
    piece.rows[0].width
}

/// `length` is to `from` as the result is to `to`.
fn rescale(length: WidePx, from: WidePx, to: WidePx) -> WidePx {
    if from == to || from <= WidePx::ZERO { length } else { WidePx::from_css(length.css() * to.css() / from.css()) }
}
