//! What the shim has to ask the page's functions before a window can be shown, and what the pointer is over.

use super::{Editor, WindowId};
use crate::display::Question;
use crate::error::Result;
use crate::layout::Hover;
use crate::text::{Pos, PropertyName, PropertyValue, Scope, Span};
use crate::window::{Point, Target};

/// The text that one `mouseFace` highlights reaches no further than this from the pointer.
const HOVER_REACH: u32 = 1 << 16;

impl Editor {
    /// Returns false if all that the window shows has been fontified.
    pub fn begin_fontifying(&mut self, window: WindowId) -> Result<bool> {
        let mut view = self.view(window)?;
        let (shown, pinned) = (view.visible_spans(), view.pinned_rows());
        let document = &mut self.buffer_mut(self.pane(window)?.buffer)?.document;
        Ok(document.begin_fontifying(&shown)
            || pinned.iter().any(|each| document.begin_fontifying(&[Span::at(each.row.span.start)])))
    }

    /// What display specs on screen want to know, and have not yet asked for this redisplay.
    pub fn open_questions(&mut self, window: WindowId, redisplay: u32) -> Result<&[Question]> {
        let (buffer, mut view) = (self.pane(window)?.buffer, self.view(window)?);
        // The specs in a header line or a mode line ask at position 0.
        let has_bars = view.scene().settings.line_formats.iter().any(Option::is_some);
        let screen = view.screen();
        let parts = screen.iter().flat_map(|shown| &shown.row.parts);
        let text = parts.map(|part| Span::new(part.placed.start, part.placed.end())).reduce(Span::hull);
        let shown: Vec<Span> = text.into_iter().chain(has_bars.then_some(Span::at(Pos(0)))).collect();
        if self.buffer_mut(buffer)?.conditions.trim(&shown) {
            self.panes_of(buffer).for_each(|(_, pane)| pane.window.restyle_all());
        }
        Ok(self.buffer_mut(buffer)?.conditions.open(&shown, redisplay))
    }

    pub fn answer(&mut self, window: WindowId, index: usize, answer: f64) -> Result<()> {
        let buffer = self.pane(window)?.buffer;
        if let Some(pos) = self.buffer_mut(buffer)?.conditions.answer(index, answer) {
            self.panes_of(buffer).for_each(|(_, pane)| pane.window.restyle(Span::at(pos)));
        }
        Ok(())
    }

    /// A string's own property wins over that of the text that it stands for.
    pub fn property_under(&self, window: WindowId, target: &Target, name: PropertyName) -> Option<PropertyValue> {
        let document = &self.buffer_in(window).ok()?.document;
        let of_text = || document.char_property(target.pos, name, Some(window.0)).filter(|_| target.is_text);
        target.properties.get(name).or_else(of_text).cloned()
    }

    /// Shows the `mouseFace` at `point`, and no other. Returns what is there, and whether the window looks different.
    pub fn hover(&mut self, window: WindowId, point: Option<Point>) -> Result<(Option<Target>, bool)> {
        let mut view = self.view(window)?;
        let target = point.and_then(|point| view.target_at(point));
        let (document, name) = (&self.buffer_in(window)?.document, PropertyName::MOUSE_FACE);
        let hover = target.as_ref().and_then(|target| {
            let (value, pos) = (self.property_under(window, target, name)?, target.pos);
            if target.properties.get(name).is_some() {
                return Some(Hover { span: Span::at(pos), value });
            }
            let (scope, first, last) = (Scope::Char(Some(window.0)), pos - HOVER_REACH, pos + HOVER_REACH);
            let start = document.previous_property_change(pos + 1, Some(name), scope, first).unwrap_or(first);
            let end = document.next_property_change(pos, Some(name), scope, last).unwrap_or(last);
            Some(Hover { span: Span::new(start, end), value })
        });
        Ok((target, self.window_mut(window)?.set_hover(hover)))
    }
}
