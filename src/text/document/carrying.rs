//! Text that is moved is deleted and inserted again. Its markers and overlays are lifted before that and put back after
//! it, and history notes both, so that they also go back with undo.

use super::{Document, MarkerId};
use crate::error::Result;
use crate::text::history::{Restore, Reversal};
use crate::text::intervals::Kinds;
use crate::text::{OverlayId, Pos, Span};

/// Positions count from the start of what was lifted.
pub enum Lifted {
    Marker(MarkerId, Pos),
    Overlay(OverlayId, Span),
    /// An overlay that starts there, and whose end stays where it is.
    Start(OverlayId),
}

impl Document {
    /// Takes up what lies within a span of whole lines, or else within those and their last line break. Of an empty
    /// span it takes the starts of longer overlays too. For use inside a transaction.
    pub fn lift(&mut self, span: Span) -> Result<()> {
        self.check_room_to_remove_overlays(span)?;
        let end = if span.is_empty() { span.end } else { self.text.line_around(span.end).next };
        let markers = self.markers.touching(span, Kinds::ANY).into_iter();
        let mut lifted: Vec<_> =
            markers.map(|it| Lifted::Marker(MarkerId(it.id.0), it.span.start - span.start.0)).collect();
        for each in self.overlays.touching(span, Kinds::ANY).iter().filter(|each| each.span.start >= span.start) {
            if each.span.end <= end {
                lifted.push(Lifted::Overlay(each.id, each.span.shifted(-(span.start.0 as i32))));
            } else if span.is_empty() {
                lifted.push(Lifted::Start(each.id));
            }
        }
        self.lifted.push(lifted);
        self.note_edit(None, Reversal { span, restore: Restore::Put });
        Ok(())
    }

    /// Puts what was lifted last on `span`.
    pub fn put(&mut self, span: Span) {
        for each in self.lifted.pop().unwrap_or_default() {
            match each {
                Lifted::Marker(id, pos) => drop(self.set_marker(id, span.start + pos.0)),
                Lifted::Overlay(id, within) => self.move_overlay(id, within.shifted(span.start.0 as i32)),
                Lifted::Start(id) => {
                    let end = self.overlay_span(id).map(|now| now.end.max(span.start));
                    end.into_iter().for_each(|end| self.move_overlay(id, Span::new(span.start, end)));
                }
            }
        }
        self.note_edit(None, Reversal { span, restore: Restore::Lift });
    }
}
