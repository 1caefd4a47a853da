//! Property values: a hold on the page's own value, and what the core has read from it.

use std::any::Any;
use std::rc::Rc;

use super::{PropertyList, PropertyName};
use crate::handle::{Handle, Hold};

/// What the core needs to know of a value, parsed at the boundary according to the property's name.
#[derive(Debug)]
pub enum Meaning {
    Opaque,
    Flag(bool),
    Number(f64),
    /// One name, or a list of them.
    Names(Vec<PropertyName>),
    /// The id of the one window that an overlay applies to.
    Window(u32),
    /// Defaults for the list that it is in. A category of a category has no effect, and should be `Opaque`.
    Category(PropertyList),
    /// What only the modules above the text know, such as a face. See `PropertyValue::parsed`.
    Parsed(Box<dyn Any>),
}

/// Cheap to clone, and never null: null is a property's absence.
#[derive(Clone, Debug)]
pub struct PropertyValue(Rc<Shared>);

#[derive(Debug)]
struct Shared {
    hold: Hold,
    meaning: Meaning,
}

impl PropertyValue {
    pub fn new(handle: Handle, meaning: Meaning) -> PropertyValue {
        PropertyValue(Rc::new(Shared { hold: Hold::new(handle), meaning }))
    }

    pub fn handle(&self) -> Handle {
        self.0.hold.handle()
    }

    pub fn meaning(&self) -> &Meaning {
        &self.0.meaning
    }

    /// What was read from the value, if that is a `T`.
    pub fn parsed<T: Any>(&self) -> Option<&T> {
        if let Meaning::Parsed(parsed) = self.meaning() { parsed.downcast_ref() } else { None }
    }

    /// Everything but `false` is on.
    pub fn is_on(&self) -> bool {
        !matches!(self.meaning(), Meaning::Flag(false))
    }
}

impl PartialEq for PropertyValue {
    fn eq(&self, other: &PropertyValue) -> bool {
        self.handle() == other.handle()
    }
}
