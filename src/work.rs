//! Counts of work done, with which tests hold costs down without timing anything.

use std::cell::Cell;

use serde::Serialize;

#[derive(Clone, Copy, Debug, Default, Serialize)]
#[serde(rename_all = "camelCase")]
pub struct Work {
    pub rows_laid_out: u64,
    /// Look-ups that had to find a segment's bounds in the text.
    pub segments_sought: u64,
    /// In search of a paragraph's start or its direction.
    pub lines_searched: u64,
    /// Read from the text in search of those that a line shows.
    pub blocks_gathered: u64,
    pub words_shaped: u64,
    pub pictures_composed: u64,
    pub pixels_uploaded: u64,
}

thread_local! {
    static DONE: Cell<Work> = Cell::default();
}

/// All work since this thread, or wasm instance, began.
pub fn done() -> Work {
    DONE.get()
}

pub(crate) fn count(add: impl FnOnce(&mut Work)) {
    let mut work = DONE.get();
    add(&mut work);
    DONE.set(work);
}
