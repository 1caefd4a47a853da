//! What inserted text takes from its neighbours (the Emacs Lisp manual, Sticky Properties).

use super::{Meaning, PropertyList, PropertyName, PropertyValue};

impl PropertyList {
    /// The properties of text typed between two characters. The one before has the first say.
    pub fn inherited(before: &PropertyList, after: &PropertyList) -> PropertyList {
        if after.get(PropertyName::FRONT_STICKY).is_none() && before.entries().iter().all(|e| before.sticks_behind(e.0))
        {
            return before.clone();
        }
        let from_after = after.entries().iter().filter(|(name, _)| after.sticks_in_front(*name));
        let from_before = before.entries().iter().filter(|(name, _)| before.sticks_behind(*name));
        PropertyList::EMPTY.changed(&mut from_after.chain(from_before).map(|(name, value)| (*name, Some(value))))
    }

    /// As `inherited` for one name, but a category's default counts as the character's own.
    pub fn inherited_value<'a>(before: &'a Self, after: &'a Self, name: PropertyName) -> Option<&'a PropertyValue> {
        let from_before = before.get(name).filter(|_| before.sticks_behind(name));
        from_before.or_else(|| after.get(name).filter(|_| after.sticks_in_front(name)))
    }

    fn sticks_behind(&self, name: PropertyName) -> bool {
        name != PropertyName::DISPLAY && !self.lists(PropertyName::REAR_NONSTICKY, name)
    }

    /// `frontSticky` goes along with what it lists, so that the new front is as sticky as the old.
    fn sticks_in_front(&self, name: PropertyName) -> bool {
        name == PropertyName::FRONT_STICKY || self.lists(PropertyName::FRONT_STICKY, name)
    }

    fn lists(&self, property: PropertyName, name: PropertyName) -> bool {
        self.get(property).is_some_and(|value| match value.meaning() {
            Meaning::Names(names) => names.contains(&name),
            _ => value.is_on(),
        })
    }
}
