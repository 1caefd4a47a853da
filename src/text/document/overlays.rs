//! Making, changing and finding overlays. A rollback takes these changes back, but undo does not.

use super::{Document, Entry};
use crate::error::Result;
use crate::text::intervals::{Advance, Interval, IntervalId, Kinds};
use crate::text::overlays::{OverlayState, sort_by_falling_priority};
use crate::text::{Layer, Overlay, OverlayId, Pos, PropertyList, PropertyName, PropertyValue, Span, Splice};

#[derive(Clone, Debug, Default)]
pub struct NewOverlay {
    pub span: Span,
    pub properties: PropertyList,
    pub advance: Advance,
}

impl Document {
    pub fn make_overlay(&mut self, new: NewOverlay) -> OverlayId {
        let id = self.overlays.create(new.properties, new.advance, None);
        self.move_overlay(id, new.span);
        id
    }

    /// Much faster than making them one by one.
    pub fn add_overlays(&mut self, added: Vec<NewOverlay>) -> Result<Vec<OverlayId>> {
        self.check_room_for_overlays(added.len())?;
        Ok(self.add_to(None, added))
    }

    /// The caller has checked for room.
    pub(super) fn add_to(&mut self, layer: Option<Layer>, added: Vec<NewOverlay>) -> Vec<OverlayId> {
        self.overlays.reserve(added.len());
        let (mut ids, mut intervals) = (Vec::with_capacity(added.len()), Vec::with_capacity(added.len()));
        for NewOverlay { span, properties, advance } in added {
            let (id, span) = (self.overlays.create(properties.clone(), advance, layer), self.clamp(span));
            ids.push(id);
            if span.is_empty() && properties.is_on(PropertyName::EVAPORATE) {
                self.delete_overlay(id);
            } else {
                self.note(Entry::Overlay(id, OverlayState { span: None, properties }));
                intervals.push(Interval { id: IntervalId(id.0), span });
            }
        }
        self.overlays.place_all(&intervals);
        if let Some(hull) = intervals.iter().map(|interval| interval.span).reduce(Span::hull) {
            self.restyled.add(hull);
        }
        ids
    }

    /// `None` while it is deleted.
    pub fn overlay_span(&self, id: OverlayId) -> Option<Span> {
        self.overlays.tree().span(IntervalId(id.0))
    }

    /// A deleted overlay keeps them. `None` if there is no such overlay.
    pub fn overlay_properties(&self, id: OverlayId) -> Option<&PropertyList> {
        self.overlays.properties(id)
    }

    pub fn overlay_advance(&self, id: OverlayId) -> Advance {
        self.overlays.advance(id)
    }

    pub fn put_overlay_property(&mut self, id: OverlayId, name: PropertyName, value: Option<&PropertyValue>) {
        self.change_overlay(id, &|state| state.properties = state.properties.with(name, value));
    }

    /// Also brings a deleted overlay back.
    pub fn move_overlay(&mut self, id: OverlayId, span: Span) {
        let span = self.clamp(span);
        self.change_overlay(id, &|state| state.span = Some(span));
    }

    pub fn delete_overlay(&mut self, id: OverlayId) {
        self.change_overlay(id, &|state| state.span = None);
    }

    /// For when the page can no longer name the overlay. Rollback does not bring it back.
    pub fn free_overlay(&mut self, id: OverlayId) {
        let Some(state) = self.overlays.state(id) else { return };
        state.span.into_iter().for_each(|span| self.restyled.add(span));
        self.overlays.retire(id);
        self.free_deleted();
    }

    /// The overlays that have left the text since the last call, which may be freed once the page lets go of them.
    /// None while a transaction is open, as a rollback could bring them back.
    pub fn take_deleted_overlays(&mut self) -> Vec<OverlayId> {
        if self.levels.is_empty() { self.overlays.take_deleted() } else { Vec::new() }
    }

    /// Clears `span` of overlays, or of those in which a property has a given value, by trimming or splitting them.
    pub fn remove_overlays(&mut self, span: Span, only: Option<(PropertyName, Option<&PropertyValue>)>) {
        let span = self.clamp(span);
        let is_chosen = |overlay: &&Overlay| only.is_none_or(|(name, value)| overlay.properties.get(name) == value);
        let chosen: Vec<_> = self.overlays_in(span).iter().filter(is_chosen).map(|each| (each.id, each.span)).collect();
        chosen.into_iter().for_each(|(id, old)| self.cut_out(id, old, span, None));
    }

    /// Takes `hole` out of the overlay that lies on `old`. Of two parts that are left, the first is a new overlay.
    pub(super) fn cut_out(&mut self, id: OverlayId, old: Span, hole: Span, layer: Option<Layer>) {
        let before = (old.start < hole.start).then(|| Span::new(old.start, hole.start));
        let after = (old.end > hole.end).then(|| Span::new(hole.end, old.end));
        if let (Some(span), Some(_), Some(properties)) = (before, after, self.overlays.properties(id)) {
            let advance = if layer.is_some() { self.overlay_advance(id) } else { Advance::default() };
            self.add_to(layer, vec![NewOverlay { span, properties: properties.clone(), advance }]);
        }
        self.change_overlay(id, &|state| state.span = after.or(before));
    }

    /// Those that cover the character at `pos`, by falling priority. As in the next three, layers do not count.
    pub fn overlays_at(&self, pos: Pos) -> Vec<Overlay<'_>> {
        let mut found = self.overlays.touching(Span::at(pos), Kinds::LISTED);
        found.retain(|overlay| overlay.span.contains(pos));
        sort_by_falling_priority(&mut found);
        found
    }

    /// By start. An empty overlay at the end of `span` only counts if that is also its start or the end of the text.
    pub fn overlays_in(&self, span: Span) -> Vec<Overlay<'_>> {
        let mut found = self.overlays.touching(span, Kinds::LISTED);
        found.retain(|&Overlay { span: Span { start, end }, .. }| {
            (start < span.end && end > span.start) || (start == end && (start == span.start || end == self.text.end()))
        });
        found
    }

    /// The first start or end of an overlay after `pos`, or else the end of the text.
    pub fn next_overlay_change(&self, pos: Pos) -> Pos {
        self.overlays.tree().next_boundary(pos, Kinds::LISTED).unwrap_or(self.text.end())
    }

    pub fn previous_overlay_change(&self, pos: Pos) -> Pos {
        self.overlays.tree().previous_boundary(pos, Kinds::LISTED).unwrap_or_default()
    }

    /// Where the overlays and decorations are that overlap `span` or meet it at an end.
    pub fn overlay_spans(&self, span: Span) -> Vec<Span> {
        self.overlays.tree().touching(span, Kinds::ANY).into_iter().map(|each| each.span).collect()
    }

    /// As `IntervalTree::splice`.
    pub(super) fn splice_overlays(&mut self, splice: Splice) -> Vec<Interval> {
        let disturbed = self.overlays.splice(splice);
        // Ends that meet or part can change which of two overlays lies within the other, and so which one wins.
        if disturbed.len() > 1
            && let Some(hull) = disturbed.iter().map(|interval| interval.span).reduce(Span::hull)
        {
            self.restyled.add(Span::new(splice.map(hull.start, false), splice.map(hull.end, true)));
        }
        disturbed
    }

    pub(super) fn note_disturbed_overlays(&mut self, disturbed: &[Interval]) {
        for &interval in disturbed {
            let Overlay { id, span, properties, .. } = self.overlays.view(interval);
            self.note(Entry::Overlay(id, OverlayState { span: Some(span), properties: properties.clone() }));
        }
    }

    /// `disturbed` are as they were before `replaced` was. A decoration goes with the last of its text, and an atomic
    /// overlay lets go of what has taken its text's place.
    pub(super) fn evaporate(&mut self, disturbed: &[Interval], replaced: Span) {
        for &interval in disturbed {
            let Overlay { id, span, properties, layer, .. } = self.overlays.view(interval);
            let has_lost_text = !span.is_empty() && replaced.hull(span) == replaced;
            let is_empty = || self.overlay_span(id).is_some_and(Span::is_empty);
            if has_lost_text && layer.is_some() || properties.is_on(PropertyName::EVAPORATE) && is_empty() {
                self.delete_overlay(id);
            } else if has_lost_text && properties.is_on(PropertyName::ATOMIC) {
                self.move_overlay(id, Span::at(replaced.start));
            }
        }
    }

    /// Returns the state that it had. Does nothing to an overlay that has been freed.
    pub(super) fn set_overlay_state(&mut self, id: OverlayId, new: OverlayState) -> Option<OverlayState> {
        let old = self.overlays.state(id)?;
        if old.span != new.span || old.properties != new.properties {
            [old.span, new.span].into_iter().flatten().for_each(|span| self.restyled.add(span));
        }
        self.overlays.set_state(id, new);
        Some(old)
    }

    fn change_overlay(&mut self, id: OverlayId, change: &dyn Fn(&mut OverlayState)) {
        let Some(mut state) = self.overlays.state(id) else { return };
        change(&mut state);
        if state.evaporates() {
            state.span = None;
        }
        if let Some(old) = self.set_overlay_state(id, state) {
            self.note(Entry::Overlay(id, old));
        }
    }
}
