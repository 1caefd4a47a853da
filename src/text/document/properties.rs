//! Reading and changing text properties.
//!
//! History records a change one name at a time, so undoing it leaves alone what fontification has done since.

use super::Document;
use crate::error::Result;
use crate::text::history::{Restore, Reversal};
use crate::text::intervals::Kinds;
use crate::text::{Pos, PropertyList, PropertyName, PropertyValue, Run, Span, StyledText};

impl Document {
    pub fn text_properties(&self, pos: Pos) -> &PropertyList {
        self.properties.all().at(pos)
    }

    /// The text of `span` with its properties.
    pub fn styled_text(&self, span: Span) -> StyledText {
        let span = self.clamp(span);
        let mut runs = self.properties.all().within(span, Kinds::ANY);
        for run in &mut runs {
            run.span = Span::new(run.span.start - span.start.0, run.span.end - span.start.0);
        }
        StyledText { text: self.text.fragment(span), runs }
    }

    /// As typing does: the new text takes the sticky properties of its neighbours, where it has none of its own.
    pub fn replace_and_inherit(&mut self, span: Span, mut new: StyledText) -> Result<()> {
        let (before, after) = self.neighbours(self.clamp(span));
        let inherited = PropertyList::inherited(before, after);
        if !inherited.is_empty() {
            new.runs.iter_mut().for_each(|run| run.properties = inherited.under(&run.properties));
            new.runs.insert(0, Run { span: Span::new(Pos(0), Pos(new.text.len())), properties: inherited });
        }
        self.replace_styled(span, new)
    }

    /// Gives each name its value, or removes it for `None`. Other properties stay.
    pub fn put_text_properties(&mut self, span: Span, changes: &[(PropertyName, Option<PropertyValue>)]) {
        self.restyle(span, &|old| old.changed(&mut changes.iter().map(|(name, value)| (*name, value.as_ref()))));
    }

    /// Other properties stay.
    pub fn add_text_properties(&mut self, span: Span, added: &PropertyList) {
        self.restyle(span, &|old| old.under(added));
    }

    /// Other properties go.
    pub fn set_text_properties(&mut self, span: Span, properties: &PropertyList) {
        self.restyle(span, &|_| properties.clone());
    }

    /// The properties of the characters on both sides of `span`. Nothing spreads from atomic text.
    pub(super) fn neighbours<'a>(&'a self, span: Span) -> (&'a PropertyList, &'a PropertyList) {
        let before = if span.start == Pos(0) { PropertyList::EMPTY } else { self.text_properties(span.start - 1) };
        let spreading =
            |list: &'a PropertyList| if list.is_on(PropertyName::ATOMIC) { PropertyList::EMPTY } else { list };
        (spreading(before), spreading(self.text_properties(span.end)))
    }

    /// Changes a property without a word to the journal.
    pub(super) fn restore_property(&mut self, span: Span, name: PropertyName, value: Option<&PropertyValue>) {
        let mut runs = self.properties.tiling(span);
        runs.iter_mut().for_each(|run| run.properties = run.properties.with(name, value));
        self.properties.set(&runs);
        self.restyled.add(span);
    }

    fn restyle(&mut self, span: Span, change: &dyn Fn(&PropertyList) -> PropertyList) {
        let (mut changed, mut reversals) = (Vec::new(), Vec::new());
        for Run { span, properties: old } in self.properties.tiling(self.clamp(span)) {
            let new = change(&old);
            if new != old {
                add_old_values(&mut reversals, span, &old, &new);
                changed.push(Run { span, properties: new });
            }
        }
        for adjoining in changed.chunk_by(|a, b| a.span.end == b.span.start) {
            self.restyled.add(adjoining[0].span.hull(adjoining[adjoining.len() - 1].span));
        }
        self.properties.set(&changed);
        self.atomically(&mut |document| reversals.drain(..).for_each(|reversal| document.note_edit(None, reversal)));
    }
}

fn add_old_values(reversals: &mut Vec<Reversal>, span: Span, old: &PropertyList, new: &PropertyList) {
    let changed = old.entries().iter().filter(|(name, value)| new.own(*name) != Some(value));
    let added = new.entries().iter().filter(|(name, _)| old.own(*name).is_none());
    for &(name, _) in changed.chain(added) {
        let reversal = Reversal { span, restore: Restore::Property(name, old.own(name).cloned()) };
        if !reversals.last_mut().is_some_and(|last| last.absorb(&reversal)) {
            reversals.push(reversal);
        }
    }
}
