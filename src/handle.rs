//! The page's values. Each stays in the shim under a handle, for as long as anything in the core holds that.

use std::cell::RefCell;
use std::mem::take;
use std::rc::Rc;

use rustc_hash::FxHashMap;

/// Equal handles mean the same value.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Handle(pub u32);

/// Keeps a handle from being released.
#[derive(Debug, PartialEq)]
pub struct Hold(Handle);

/// A value that the core only passes back, such as a function or an element. Cheap to clone.
#[derive(Clone, Debug, PartialEq)]
pub struct Held(Rc<Hold>);

#[derive(Default)]
struct Holders {
    /// How many `Hold`s there are of each handle, which can cross the boundary many times.
    counts: FxHashMap<u32, u32>,
    /// Those whose count has been 0 since the shim last asked.
    unheld: Vec<Handle>,
}

thread_local! {
    static HOLDERS: RefCell<Holders> = RefCell::default();
}

impl Hold {
    pub fn new(handle: Handle) -> Hold {
        HOLDERS.with_borrow_mut(|holders| *holders.counts.entry(handle.0).or_default() += 1);
        Hold(handle)
    }

    pub fn handle(&self) -> Handle {
        self.0
    }
}

impl Held {
    pub fn new(handle: Handle) -> Held {
        Held(Rc::new(Hold::new(handle)))
    }

    pub fn handle(&self) -> Handle {
        self.0.handle()
    }
}

impl Drop for Hold {
    fn drop(&mut self) {
        // This only fails while the thread is ending, when there is nobody left to tell.
        let _ = HOLDERS.try_with(|holders| {
            let holders = &mut *holders.borrow_mut();
            let Some(count) = holders.counts.get_mut(&self.0.0) else { return };
            *count -= 1;
            if *count == 0 {
                holders.unheld.push(self.0);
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
