//! Overlays that belong to the line in which they start, as the marks in a gutter do.

use super::{Document, NewOverlay};
use crate::error::Result;
use crate::text::{Advance, Layer, Line, LineIndex, Overlay, PropertyList, PropertyName, PropertyValue, Span};
use crate::value::MAX_LISTED;

impl Document {
    /// The values of `name` in the overlays that start in `line` and apply to `window`, by start.
    pub fn values_starting_in(&self, line: &Line, name: PropertyName, window: u32) -> Vec<&PropertyValue> {
        let intervals = self.overlays.tree().starting_from(line.start, name.kinds()).take(MAX_LISTED);
        let overlays = intervals.take_while(|each| each.span.start <= line.end).map(|each| self.overlays.view(each));
        overlays.filter(|each| each.applies_to(Some(window))).filter_map(|each| each.properties.get(name)).collect()
    }

    /// A decoration that stays with the first character of a line, and goes when the whole line is deleted.
    pub fn on_line(&self, line: LineIndex, properties: PropertyList) -> NewOverlay {
        let Line { start, end, next } = self.text.line_around(self.text.line_start(line));
        NewOverlay { span: Span::new(start, next), properties, advance: Advance { front: start < end, rear: false } }
    }

    /// Those that start in the lines from `first` to `last`, by start.
    pub fn decorations_of_lines(&self, layer: Layer, [first, last]: [LineIndex; 2]) -> Vec<Overlay<'_>> {
        let span = Span::new(self.text.line_start(first), self.text.line_around(self.text.line_start(last)).end);
        let mut found = self.decorations(layer, span);
        found.retain(|each| each.span.start >= span.start);
        found
    }

    /// Puts `added` in place of the decorations of some lines: all or nothing.
    pub fn decorate_lines(&mut self, layer: Layer, lines: [LineIndex; 2], added: Vec<NewOverlay>) -> Result<()> {
        self.check_room_for_layer(layer, Span::new(self.text.line_start(lines[0]), self.text.line_start(lines[1])))?;
        let old: Vec<_> = self.decorations_of_lines(layer, lines).iter().map(|each| each.id).collect();
        self.decorate(layer, None, added)?;
        old.into_iter().for_each(|id| self.delete_decoration(id));
        Ok(())
    }
}
