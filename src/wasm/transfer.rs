//! Text crosses the boundary in pieces through one fixed area, so that a large one is never held twice.
//!
//! This also keeps each buffer's last committed text outside the editors. After a trap their borrows stay taken and
//! a rope may be half edited, but `rescue_text` can still read it, without allocating.

use std::cell::{Cell, RefCell};

use wasm_bindgen::prelude::*;

use crate::editor::{Buffer, BufferId};
use crate::error::{Code, Error, Result};
use crate::text::{Fragment, FragmentBuilder, Pos, Span, Text};

const CAPACITY: usize = 1 << 16;

thread_local! {
    /// Cells are never left borrowed, whatever traps.
    static AREA: Cell<[u8; CAPACITY]> = const { Cell::new([0; CAPACITY]) };
    static STAGED: RefCell<Option<FragmentBuilder>> = const { RefCell::new(None) };
    static COMMITTED: RefCell<Vec<(BufferId, Text)>> = const { RefCell::new(Vec::new()) };
}

fn with_area<T>(use_area: impl FnOnce(&mut [u8]) -> T) -> T {
    // SAFETY: wasm runs on one thread, no caller nests this, and JavaScript touches the area only between calls.
    AREA.with(|area| use_area(unsafe { &mut *area.as_ptr() }))
}

#[wasm_bindgen]
pub fn transfer_area() -> usize {
    AREA.with(|area| area.as_ptr() as usize)
}

#[wasm_bindgen]
pub fn transfer_capacity() -> usize {
    CAPACITY
}

/// Starts the staged text, which will have this many UTF-16 units.
#[wasm_bindgen]
pub fn begin_text(units: f64) -> Result<()> {
    STAGED.set(None);
    STAGED.set(Some(FragmentBuilder::new(units)?));
    Ok(())
}

/// Adds the UTF-8 at the start of the area to the staged text.
#[wasm_bindgen]
pub fn append_text(bytes: usize) -> Result<()> {
    with_area(|area| {
        let piece = area.get(..bytes).and_then(|bytes| str::from_utf8(bytes).ok());
        let piece = piece.ok_or_else(|| Error::new(Code::Argument, "text must be valid Unicode"))?;
        let pushed = STAGED.with_borrow_mut(|staged| staged.as_mut().map_or(Ok(()), |builder| builder.try_push(piece)));
        pushed.inspect_err(|_| STAGED.set(None))
    })
}

pub fn take_staged() -> Fragment {
    STAGED.take().map(FragmentBuilder::finish).unwrap_or_default()
}

/// Fills the area with the start of `span`, and returns the number of bytes.
pub fn send(text: &Text, span: Span) -> usize {
    with_area(|area| text.copy_utf8(span, area))
}

pub fn keep_committed(buffer: &Buffer) {
    let entry = (buffer.id, buffer.document.committed_text().clone());
    // The old text is dropped once the list is no longer borrowed.
    let _old = COMMITTED.with_borrow_mut(|all| match all.iter_mut().find(|known| known.0 == buffer.id) {
        Some(known) => Some(std::mem::replace(known, entry)),
        None => {
            all.push(entry);
            None
        }
    });
}

pub fn forget_committed(buffer: BufferId) {
    let _old =
        COMMITTED.with_borrow_mut(|all| all.iter().position(|known| known.0 == buffer).map(|at| all.swap_remove(at)));
}

/// Fills the area with a buffer's last committed text from `start` on. Returns the number of bytes: 0 at the end.
#[wasm_bindgen]
pub fn rescue_text(buffer: u32, start: u32) -> usize {
    COMMITTED.with(|all| {
        // SAFETY: a borrow that is still taken is that of a call which trapped, and will never go on.
        let all = unsafe { &*all.as_ptr() };
        let text = all.iter().find(|known| known.0 == BufferId(buffer)).map(|known| &known.1);
        text.map_or(0, |text| send(text, Span::new(Pos(start).min(text.end()), text.end())))
    })
}
