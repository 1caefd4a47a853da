//! Selecting with the mouse.

use super::Selection;
use super::words::word_around;
use crate::layout::Caret;
use crate::text::Span;
use crate::window::{Point, View};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Unit {
    Cluster,
    Word,
    Line,
}

/// A press of the button: what it selected stays selected, and dragging adds whole units.
#[derive(Clone, Copy, Debug)]
pub struct Drag {
    origin: Span,
    unit: Unit,
}

impl View<'_> {
    /// A press on a bar leaves the selection alone.
    pub fn press(&mut self, point: Point, clicks: u32, extends: bool) {
        let (body, canvas) = (self.geometry.body, self.geometry.canvas);
        if (canvas.top..body.top).contains(&point.y) || (body.bottom..canvas.bottom).contains(&point.y) {
            self.state.drag = None;
            return;
        }
        let unit = match clicks {
            _ if self.is_in_line_numbers(point) => Unit::Line,
            ..=1 => Unit::Cluster,
            2 => Unit::Word,
            _ => Unit::Line,
        };
        if let Some((_, span)) = self.unit_at(point, unit) {
            let origin = if extends { Span::at(self.state.selections.main().anchor) } else { span };
            self.state.drag = Some(Drag { origin, unit });
            self.drag_to(point);
        }
    }

    pub fn drag_to(&mut self, point: Point) {
        let Some(Drag { origin, unit }) = self.state.drag else { return };
        let Some((caret, span)) = self.unit_at(point, unit) else { return };
        let selection = match unit {
            Unit::Cluster => Selection { anchor: origin.start, ..Selection::at(caret) },
            _ if span.start < origin.start => Selection::new(origin.end, span.start),
            _ => Selection::new(origin.start, span.end.max(origin.end)),
        };
        self.state.selections = selection.into();
    }

    pub fn is_in_selection(&mut self, point: Point) -> bool {
        self.spot_near(point).is_some_and(|spot| {
            let pos = spot.placed.span_of(spot.glyph()).start;
            self.state.selections.all().iter().any(|selection| selection.span().contains(pos))
        })
    }

    fn is_in_line_numbers(&mut self, point: Point) -> bool {
        let geometry = self.geometry;
        self.spot_near(point).is_some_and(|spot| {
            let left = geometry.numbers_left(spot.placed.direction);
            // The blank column beside the text belongs to the text, which makes its first letter easy to hit.
            let blank = self.scene().column_width();
            (left + blank..left + geometry.numbers_width - blank).contains(&point.x)
        })
    }

    fn unit_at(&mut self, point: Point, unit: Unit) -> Option<(Caret, Span)> {
        let text = self.scene().text();
        let spot =
            if self.is_past_end(point) { self.rows.spot(Caret::leading(text.end())) } else { self.spot_near(point)? };
        let (caret, under) = (spot.caret(), spot.placed.span_of(spot.glyph()).start);
        let span = match unit {
            Unit::Cluster => Span::at(caret.pos),
            Unit::Word => {
                let word = word_around(text, under);
                let mut outside = |pos, is_forward| self.rows.outside_concealed(Caret::leading(pos), is_forward).pos;
                Span::new(outside(word.start, false), outside(word.end, true))
            }
            Unit::Line => Span::new(self.rows.line_around(under).start, self.rows.line_around(under).next),
        };
        Some((caret, span))
    }
}
