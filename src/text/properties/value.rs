//! Property values. The page's own value stays in the shim, which keeps it until its handle is released.

use std::cell::RefCell;
use std::mem::take;
use std::rc::Rc;

use rustc_hash::FxHashMap;

use super::{PropertyList, PropertyName};
use crate::display::{DisplaySpecs, GutterMark, HeightSpec, LineHeight, OverlayArrow, Prefix, RichText};
use crate::face::FaceSpec;

/// Equal handles mean the same value.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Handle(pub u32);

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
    Face(FaceSpec),
    Display(DisplaySpecs),
    /// An overlay's string.
    Text(RichText),
    Prefix(Prefix),
    Arrow(OverlayArrow),
    LineHeight(LineHeight),
    LineSpacing(HeightSpec),
    GutterMark(GutterMark),
}

/// Cheap to clone, and never null: null is a property's absence.
#[derive(Clone, Debug)]
pub struct PropertyValue(Rc<Shared>);

#[derive(Debug)]
struct Shared {
    handle: Handle,
    meaning: Meaning,
}

#[derive(Default)]
struct Holders {
    /// How many `Shared` there are of each handle, which can cross the boundary many times.
    counts: FxHashMap<u32, u32>,
    /// Those whose count has been 0 since the shim last asked.
    unheld: Vec<Handle>,
}

thread_local! {
    static HOLDERS: RefCell<Holders> = RefCell::default();
}

impl PropertyValue {
    pub fn new(handle: Handle, meaning: Meaning) -> PropertyValue {
        HOLDERS.with_borrow_mut(|holders| *holders.counts.entry(handle.0).or_default() += 1);
        PropertyValue(Rc::new(Shared { handle, meaning }))
    }

    pub fn handle(&self) -> Handle {
        self.0.handle
    }

    pub fn meaning(&self) -> &Meaning {
        &self.0.meaning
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

impl Drop for Shared {
    fn drop(&mut self) {
        // This only fails while the thread is ending, when there is nobody left to tell.
        let _ = HOLDERS.try_with(|holders| {
            let holders = &mut *holders.borrow_mut();
            let Some(count) = holders.counts.get_mut(&self.handle.0) else { return };
            *count -= 1;
            if *count == 0 {
                holders.unheld.push(self.handle);
            }
        });
    }
}

/// The handles that nothing in any document or its history holds any more, each once.
pub fn take_released_handles() -> Vec<Handle> {
    HOLDERS.with_borrow_mut(|Holders { counts, unheld }| {
        unheld.retain(|handle| counts.get(&handle.0) == Some(&0) && counts.remove(&handle.0).is_some());
        take(unheld)
    })
}
