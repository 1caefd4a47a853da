//! Positions that follow the text. Each is an empty interval.

use super::{Document, Entry};
use crate::text::intervals::{Advance, Interval, IntervalId, Kinds};
use crate::text::{Pos, Span};

/// May be given out again once its marker is deleted.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct MarkerId(pub u32);

impl Document {
    /// With `advance`, the marker goes after text that is inserted exactly at it.
    pub fn make_marker(&mut self, pos: Pos, advance: bool) -> MarkerId {
        let id = self.markers.create(Advance { front: advance, rear: advance }, Kinds::ANY);
        self.markers.place(id, Span::at(self.text.char_floor(pos)));
        MarkerId(id.0)
    }

    pub fn marker_pos(&self, marker: MarkerId) -> Option<Pos> {
        self.markers.span(IntervalId(marker.0)).map(|span| span.start)
    }

    /// False if there is no such marker.
    pub fn set_marker(&mut self, marker: MarkerId, pos: Pos) -> bool {
        let id = IntervalId(marker.0);
        let Some(span) = self.markers.span(id) else { return false };
        self.note(Entry::Marker(Interval { id, span }));
        self.markers.place(id, Span::at(self.text.char_floor(pos)));
        true
    }

    /// Rollback does not bring it back.
    pub fn delete_marker(&mut self, marker: MarkerId) {
        let id = IntervalId(marker.0);
        if self.markers.span(id).is_some() {
            self.markers.detach(id);
            self.deleted_markers.push(id);
            self.free_deleted();
        }
    }

    pub(super) fn restore_marker(&mut self, Interval { id, span }: Interval) {
        if self.markers.span(id).is_some_and(|now| now != span) {
            self.markers.place(id, span);
        }
    }
}
