//! The overlays of one document, and their order of priority. The decorations of layers are overlays too.

use std::cmp::Ordering;
use std::mem::take;
use std::num::NonZeroU32;

use super::intervals::{Advance, Interval, IntervalId, IntervalTree, Kinds};
use super::{Meaning, Pos, PropertyList, PropertyName, PropertyValue, Span, Splice};

/// Means something in one document only, and may be given out again once its overlay is freed.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct OverlayId(pub u32);

/// The owner of some decorations, and their place among all others.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Layer {
    /// Of two layers with one priority, the one with the higher id is on top.
    pub id: NonZeroU32,
    /// As an overlay's. Below 0, the layer lies under the text's own properties.
    pub priority: i32,
}

impl Layer {
    /// Lets a search for a few marks pass over the many tokens of a highlighter.
    pub(super) fn kinds(self) -> Kinds {
        if self.priority < 0 { Kinds::UNDER_TEXT } else { Kinds::OVER_TEXT }
    }
}

/// An overlay that is in the text.
#[derive(Clone, Copy, Debug)]
pub struct Overlay<'a> {
    pub id: OverlayId,
    pub span: Span,
    pub properties: &'a PropertyList,
    pub layer: Option<Layer>,
    serial: u32,
}

impl Overlay<'_> {
    pub fn priority(&self) -> f64 {
        match self.properties.get(PropertyName::PRIORITY).map(PropertyValue::meaning) {
            // Adding 0 turns -0 into 0, which `total_cmp` would tell apart.
            Some(Meaning::Number(priority)) => priority + 0.0,
            _ => 0.0,
        }
    }

    /// With no window given, every overlay applies.
    pub fn applies_to(&self, window: Option<u32>) -> bool {
        match (window, self.properties.get(PropertyName::WINDOW).map(PropertyValue::meaning)) {
            (Some(window), Some(Meaning::Window(only))) => window == *only,
            _ => true,
        }
    }

    pub fn is_under_text(&self) -> bool {
        self.layer.is_some_and(|layer| layer.priority < 0)
    }

    /// The winner is less: by layer, then by priority, the later start, the earlier end and the newer overlay.
    /// So one that lies within another wins, and the order is total.
    pub fn rank(&self, other: &Overlay) -> Ordering {
        let tie_break = |overlay: &Overlay| (!overlay.span.start.0, overlay.span.end, !overlay.serial);
        let by_layer = if self.layer == other.layer { Ordering::Equal } else { self.rank_by_layer(other) };
        by_layer
            .then_with(|| other.priority().total_cmp(&self.priority()))
            .then_with(|| tie_break(self).cmp(&tie_break(other)))
    }

    /// An overlay wins over a layer of its own priority.
    fn rank_by_layer(&self, other: &Overlay) -> Ordering {
        let height = |it: &Overlay| it.layer.map_or_else(|| it.priority(), |layer| layer.priority.into());
        let age = |it: &Overlay| it.layer.map(|layer| !layer.id.get());
        (self.is_under_text().cmp(&other.is_under_text()))
            .then(height(other).total_cmp(&height(self)))
            .then(age(self).cmp(&age(other)))
    }
}

/// The value of `name` at one place, given the overlay that wins there and what the text itself has.
pub fn value_in_force<'a>(
    name: PropertyName,
    winner: Option<&Overlay<'a>>,
    of_text: &dyn Fn() -> Option<&'a PropertyValue>,
) -> Option<&'a PropertyValue> {
    let of_overlay = winner.and_then(|winner| winner.properties.get(name));
    if winner.is_none_or(Overlay::is_under_text) { of_text().or(of_overlay) } else { of_overlay }
}

pub fn sort_by_falling_priority(overlays: &mut [Overlay]) {
    overlays.sort_unstable_by(Overlay::rank);
}

/// All that can change about an overlay.
#[derive(Clone)]
pub struct OverlayState {
    /// `None` while it is deleted.
    pub span: Option<Span>,
    pub properties: PropertyList,
}

impl OverlayState {
    pub fn evaporates(&self) -> bool {
        self.span.is_some_and(Span::is_empty) && self.properties.is_on(PropertyName::EVAPORATE)
    }
}

#[derive(Default)]
struct Slot {
    properties: PropertyList,
    layer: Option<Layer>,
    serial: u32,
    is_in_use: bool,
    /// It has left the text since `take_deleted` last named it.
    is_newly_deleted: bool,
}

impl Slot {
    fn kinds(&self) -> Kinds {
        self.properties.kinds().with(self.layer.map_or(Kinds::LISTED, Layer::kinds))
    }
}

#[derive(Default)]
pub struct Overlays {
    tree: IntervalTree,
    /// By `IntervalId`.
    slots: Vec<Slot>,
    next_serial: u32,
    deleted: Vec<OverlayId>,
    /// Decorations that have left the text. Only a rollback can bring them back, as the page has no name for them.
    dropped: Vec<OverlayId>,
    /// No longer in use, but not yet free, because the journal may name them.
    retired: Vec<IntervalId>,
}

impl Overlays {
    pub fn tree(&self) -> &IntervalTree {
        &self.tree
    }

    pub fn view(&self, Interval { id, span }: Interval) -> Overlay<'_> {
        let slot = &self.slots[id.0 as usize];
        Overlay { id: OverlayId(id.0), span, properties: &slot.properties, layer: slot.layer, serial: slot.serial }
    }

    /// Those that overlap `span` or meet it at an end, by start.
    pub fn touching(&self, span: Span, kinds: Kinds) -> Vec<Overlay<'_>> {
        self.tree.touching(span, kinds).into_iter().map(|interval| self.view(interval)).collect()
    }

    /// The winner among the overlays at `pos` that have `name` and pass `test`.
    pub fn winner(&self, pos: Pos, name: PropertyName, test: &dyn Fn(&Overlay) -> bool) -> Option<Overlay<'_>> {
        let candidates = self.touching(Span::at(pos), name.kinds()).into_iter();
        candidates.filter(|each| each.properties.get(name).is_some() && test(each)).min_by(Overlay::rank)
    }

    /// `None` if there is no such overlay.
    pub fn properties(&self, id: OverlayId) -> Option<&PropertyList> {
        self.slots.get(id.0 as usize).filter(|slot| slot.is_in_use).map(|slot| &slot.properties)
    }

    pub fn state(&self, id: OverlayId) -> Option<OverlayState> {
        Some(OverlayState { properties: self.properties(id)?.clone(), span: self.tree.span(IntervalId(id.0)) })
    }

    pub fn advance(&self, id: OverlayId) -> Advance {
        self.tree.advance(IntervalId(id.0))
    }

    pub fn reserve(&mut self, more: usize) {
        self.tree.reserve(more);
        self.slots.reserve((self.tree.count() + more + 1).saturating_sub(self.slots.len()));
    }

    /// It is nowhere until `place_all` or `set_state` has it.
    pub fn create(&mut self, properties: PropertyList, advance: Advance, layer: Option<Layer>) -> OverlayId {
        self.next_serial = self.next_serial.wrapping_add(1);
        let slot = Slot { properties, layer, serial: self.next_serial, is_in_use: true, is_newly_deleted: false };
        let id = self.tree.create(advance, slot.kinds());
        id.store(&mut self.slots, slot);
        OverlayId(id.0)
    }

    pub fn place_all(&mut self, intervals: &[Interval]) {
        self.tree.place_all(intervals);
    }

    pub fn set_state(&mut self, id: OverlayId, state: OverlayState) {
        let (interval, slot) = (IntervalId(id.0), &mut self.slots[id.0 as usize]);
        if let Some(span) = state.span {
            self.tree.place(interval, span);
        } else {
            self.tree.detach(interval);
            if !slot.is_newly_deleted {
                slot.is_newly_deleted = true;
                if slot.layer.is_some() { &mut self.dropped } else { &mut self.deleted }.push(id);
            }
        }
        slot.properties = state.properties;
        self.tree.set_kinds(interval, slot.kinds());
    }

    /// As `IntervalTree::splice`.
    pub fn splice(&mut self, splice: Splice) -> Vec<Interval> {
        self.tree.splice(splice)
    }

    pub fn take_deleted(&mut self) -> Vec<OverlayId> {
        let deleted = take(&mut self.deleted);
        self.still_deleted(deleted)
    }

    fn still_deleted(&mut self, mut deleted: Vec<OverlayId>) -> Vec<OverlayId> {
        deleted.retain(|id| {
            take(&mut self.slots[id.0 as usize].is_newly_deleted) && self.tree.span(IntervalId(id.0)).is_none()
        });
        deleted
    }

    pub fn retire(&mut self, id: OverlayId) {
        self.tree.detach(IntervalId(id.0));
        self.slots[id.0 as usize] = Slot::default();
        self.retired.push(IntervalId(id.0));
    }

    pub fn free_retired(&mut self) {
        let dropped = take(&mut self.dropped);
        self.still_deleted(dropped).into_iter().for_each(|id| self.retire(id));
        self.retired.drain(..).for_each(|id| self.tree.free(id));
    }
}
