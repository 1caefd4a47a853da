//! Selecting with the mouse.

use crate::layout::Caret;
use crate::text::Span;
use crate::window::{Area, Drag, DragUnit, Goal, Point, Selection, Target, View};

impl View<'_> {
    /// A press on a bar leaves the selection alone.
    pub fn press(&mut self, point: Point, clicks: u32, extends: bool) {
        let (body, canvas) = (self.geometry.body, self.geometry.canvas);
        if (canvas.top..body.top).contains(&point.y) || (body.bottom..canvas.bottom).contains(&point.y) {
            self.state.drag = None;
            return;
        }
        let unit = match clicks {
            _ if self.is_in_line_numbers(point) => DragUnit::Line,
            ..=1 => DragUnit::Cluster,
            2 => DragUnit::Word,
            _ => DragUnit::Line,
        };
        if let Some((_, span)) = self.unit_at(point, unit) {
            let main = self.state.selections.main();
            let (origin, unit) = match self.state.drag.take() {
                _ if !extends => (span, unit),
                Some(last) if unit == DragUnit::Cluster && last.selected == Some(main) => (last.origin, last.unit),
                _ => (Span::at(main.anchor), unit),
            };
            self.state.drag = Some(Drag { origin, unit, selected: None, kept: None, corner: None });
            self.drag_to(point);
        }
    }

    /// As `press`, but it adds to the selections, or takes away the caret that it hits. With `spans_rectangle`,
    /// dragging selects a rectangle in their place, as does a press that `extends`.
    pub fn press_to_add(&mut self, point: Point, clicks: u32, extends: bool, spans_rectangle: bool) {
        let before = self.state.selections.clone();
        self.state.drag = None;
        self.press(point, clicks, extends);
        let Some(mut drag) = self.state.drag.take() else { return };
        let is_click = drag.unit == DragUnit::Cluster;
        if let Some(rest) = before.without_caret(drag.origin.start).filter(|_| is_click && !extends) {
            self.state.selections = rest;
            return;
        }
        let caret = if extends { self.caret_at(drag.origin.start) } else { self.main_caret() };
        let goal = if extends { self.goal_of(caret) } else { self.goal_at(point) };
        drag.corner = Some((caret, goal)).filter(|_| spans_rectangle && is_click);
        drag.kept = Some(before);
        self.state.drag = Some(drag);
        self.drag_to(point);
    }

    fn goal_at(&self, point: Point) -> Goal {
        Goal { x: point.x, hscroll: self.hscroll() }
    }

    pub fn drag_to(&mut self, point: Point) {
        let Some(Drag { origin, unit, kept, corner, .. }) = self.state.drag.clone() else { return };
        let Some((caret, span)) = self.unit_at(point, unit) else { return };
        let corner = corner.filter(|_| span != origin);
        if let Some(rectangle) = corner.and_then(|corner| self.rectangle(corner, (caret, self.goal_at(point)))) {
            self.state.selections = rectangle;
            return;
        }
        let selection = match unit {
            DragUnit::Cluster => Selection { anchor: origin.start, ..Selection::at(caret) },
            _ if span.start < origin.start => Selection::new(origin.end, span.start),
            _ => Selection::new(origin.start, span.end.max(origin.end)),
        };
        self.state.selections = kept.map_or(selection.into(), |kept| kept.with(&[selection]));
        if let Some(drag) = &mut self.state.drag {
            drag.selected = Some(selection);
        }
    }

    /// Whether a press at `point` takes hold of the selected text, to drag it elsewhere.
    pub fn grabs_selection(&mut self, point: Point) -> bool {
        let [only] = *self.state.selections.all() else { return false };
        let is_hit = |target: Target| target.area == Area::Text && target.is_text && only.span().contains(target.pos);
        !only.span().is_empty() && !self.scene().settings.read_only && self.target_at(point).is_some_and(is_hit)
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

    fn unit_at(&mut self, point: Point, unit: DragUnit) -> Option<(Caret, Span)> {
        let text = self.scene().text();
        let spot =
            if self.is_past_end(point) { self.rows.spot(Caret::leading(text.end())) } else { self.spot_near(point)? };
        let (caret, under) = (spot.caret(), spot.placed.span_of(spot.glyph()).start);
        let span = match unit {
            DragUnit::Cluster => Span::at(caret.pos),
            DragUnit::Word => {
                let pos = if self.scene().settings.edits_as_text_area { caret.pos } else { under };
                let word = self.word_scan().around(pos);
                let mut outside = |pos, is_forward| self.rows.outside_concealed(Caret::leading(pos), is_forward).pos;
                Span::new(outside(word.start, false), outside(word.end, true))
            }
            DragUnit::Line => Span::new(self.rows.line_around(under).start, self.rows.line_around(under).next),
        };
        Some((caret, span))
    }
}
