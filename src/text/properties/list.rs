//! Immutable property lists, shared between all runs and overlays that were given the same one.

use std::rc::Rc;

use super::{Meaning, PropertyName, PropertyValue};
use crate::text::intervals::Kinds;

/// Cheap to clone. The empty list takes no memory.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct PropertyList(Option<Rc<Shared>>);

#[derive(Debug, PartialEq)]
struct Shared {
    /// Of the names that `get` finds.
    kinds: Kinds,
    /// Ordered by name, and not empty.
    entries: Vec<(PropertyName, PropertyValue)>,
}

impl PropertyList {
    pub const EMPTY: &PropertyList = &PropertyList(None);

    /// Of two entries with one name, the later wins.
    pub fn new(entries: &[(PropertyName, PropertyValue)]) -> PropertyList {
        PropertyList::EMPTY.changed(&mut entries.iter().map(|(name, value)| (*name, Some(value))))
    }

    /// Its own, without those of its category.
    pub fn entries(&self) -> &[(PropertyName, PropertyValue)] {
        self.0.as_ref().map_or(&[], |shared| &shared.entries)
    }

    pub fn is_empty(&self) -> bool {
        self.0.is_none()
    }

    /// Its own value, or else its category's.
    pub fn get(&self, name: PropertyName) -> Option<&PropertyValue> {
        if !self.kinds().meets(name.kinds()) {
            return None;
        }
        self.own(name).or_else(|| self.category()?.own(name))
    }

    pub fn is_on(&self, name: PropertyName) -> bool {
        self.get(name).is_some_and(PropertyValue::is_on)
    }

    /// A copy in which `name` has this value, or none.
    pub fn with(&self, name: PropertyName, value: Option<&PropertyValue>) -> PropertyList {
        if self.own(name) == value { self.clone() } else { self.changed(&mut [(name, value)].into_iter()) }
    }

    /// A copy in which the entries of `above` win.
    pub fn under(&self, above: &PropertyList) -> PropertyList {
        if self.is_empty() {
            return above.clone();
        }
        self.changed(&mut above.entries().iter().map(|(name, value)| (*name, Some(value))))
    }

    pub(in crate::text) fn own(&self, name: PropertyName) -> Option<&PropertyValue> {
        let entries = self.entries();
        entries.binary_search_by_key(&name, |entry| entry.0).ok().map(|index| &entries[index].1)
    }

    pub(in crate::text) fn kinds(&self) -> Kinds {
        self.0.as_ref().map_or(Kinds(0), |shared| shared.kinds)
    }

    pub(in crate::text) fn changed(
        &self,
        changes: &mut dyn Iterator<Item = (PropertyName, Option<&PropertyValue>)>,
    ) -> Self {
        let mut entries = self.entries().to_vec();
        for (name, value) in changes {
            match (entries.binary_search_by_key(&name, |entry| entry.0), value) {
                (Ok(index), Some(value)) => entries[index].1 = value.clone(),
                (Ok(index), None) => drop(entries.remove(index)),
                (Err(index), Some(value)) => entries.insert(index, (name, value.clone())),
                (Err(_), None) => {}
            }
        }
        entries.shrink_to_fit();
        let kinds = entries.iter().fold(Kinds(0), |kinds, (name, value)| match (*name, value.meaning()) {
            (PropertyName::CATEGORY, Meaning::Category(defaults)) => kinds.with(name.kinds()).with(defaults.kinds()),
            _ => kinds.with(name.kinds()),
        });
        PropertyList((!entries.is_empty()).then(|| Rc::new(Shared { kinds, entries })))
    }

    fn category(&self) -> Option<&PropertyList> {
        match self.own(PropertyName::CATEGORY)?.meaning() {
            Meaning::Category(defaults) => Some(defaults),
            _ => None,
        }
    }
}
