//! Whitespace that parts two characters belongs to neither.

use super::{Document, MarkerId};
use crate::text::Span;
use crate::text::intervals::Kinds;

impl Document {
    /// After `gap` has been inserted, takes the markers and the starts of overlays that stayed before it to its end,
    /// where their character now is.
    pub fn keep_clear_of(&mut self, gap: Span) {
        for marker in self.markers.touching(Span::at(gap.start), Kinds::ANY) {
            self.set_marker(MarkerId(marker.id.0), gap.end);
        }
        let starting = self.overlays_at(gap.start).into_iter().filter(|it| it.span.start == gap.start);
        let moved: Vec<_> = starting.map(|it| (it.id, Span::new(gap.end, it.span.end))).collect();
        for (id, span) in moved {
            self.move_overlay(id, span);
        }
    }
}
