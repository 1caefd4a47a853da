//! The overlays of one document, and their order of priority.

use std::cmp::Ordering;
use std::mem::take;

use super::intervals::{Advance, Interval, IntervalId, IntervalTree, Kinds};
use super::{Meaning, Pos, PropertyList, PropertyName, PropertyValue, Span, Splice};

/// Means something in one document only, and may be given out again once its overlay is freed.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct OverlayId(pub u32);

/// An overlay that is in the text.
#[derive(Clone, Copy, Debug)]
pub struct Overlay<'a> {
    pub id: OverlayId,
    pub span: Span,
    pub properties: &'a PropertyList,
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

    /// The winner is less: by priority, then the later start, the earlier end and the newer overlay.
    /// So one that lies within another wins, and the order is total.
    pub fn rank(&self, other: &Overlay) -> Ordering {
        let tie_break = |overlay: &Overlay| (!overlay.span.start.0, overlay.span.end, !overlay.serial);
        other.priority().total_cmp(&self.priority()).then_with(|| tie_break(self).cmp(&tie_break(other)))
    }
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
    serial: u32,
    is_in_use: bool,
    /// It has left the text since `take_deleted` last named it.
    is_newly_deleted: bool,
}

#[derive(Default)]
pub struct Overlays {
    tree: IntervalTree,
    /// By `IntervalId`.
    slots: Vec<Slot>,
    next_serial: u32,
    deleted: Vec<OverlayId>,
    /// No longer in use, but not yet free, because the journal may name them.
    retired: Vec<IntervalId>,
}

impl Overlays {
    pub fn tree(&self) -> &IntervalTree {
        &self.tree
    }

    pub fn view(&self, Interval { id, span }: Interval) -> Overlay<'_> {
        let slot = &self.slots[id.0 as usize];
        Overlay { id: OverlayId(id.0), span, properties: &slot.properties, serial: slot.serial }
    }

    /// Those that overlap `span` or meet it at an end, by start.
    pub fn touching(&self, span: Span, kinds: Kinds) -> Vec<Overlay<'_>> {
        self.tree.touching(span, kinds).into_iter().map(|interval| self.view(interval)).collect()
    }

    /// The value of the winner among the overlays at `pos` that have `name` and pass `test`.
    pub fn winning_value(
        &self,
        pos: Pos,
        name: PropertyName,
        test: &dyn Fn(&Overlay) -> bool,
    ) -> Option<&PropertyValue> {
        let candidates = self.touching(Span::at(pos), name.kinds()).into_iter();
        let winner = candidates.filter(|each| each.properties.get(name).is_some() && test(each)).min_by(Overlay::rank);
        winner?.properties.get(name)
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
    pub fn create(&mut self, properties: PropertyList, advance: Advance) -> OverlayId {
        let id = self.tree.create(advance, properties.kinds());
        self.next_serial = self.next_serial.wrapping_add(1);
        id.store(&mut self.slots, Slot { properties, serial: self.next_serial, is_in_use: true, ..Slot::default() });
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
                self.deleted.push(id);
            }
        }
        self.tree.set_kinds(interval, state.properties.kinds());
        slot.properties = state.properties;
    }

    /// As `IntervalTree::splice`.
    pub fn splice(&mut self, splice: Splice) -> Vec<Interval> {
        self.tree.splice(splice)
    }

    pub fn take_deleted(&mut self) -> Vec<OverlayId> {
        let mut deleted = take(&mut self.deleted);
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
        self.retired.drain(..).for_each(|id| self.tree.free(id));
    }
}
