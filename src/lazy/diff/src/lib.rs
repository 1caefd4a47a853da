//! Finds the lines that differ between two texts, as a wasm module of its own that has no imports and no glue.
//!
//! It holds one comparison at a time. The texts come in pieces and the work is done in short steps, so that the page
//! can pause between any two calls. www/src/extras/diff/compare.ts makes them, and git judges the results in
//! tests/browser/diff-git.test.mjs.

mod anchors;
mod comparison;
mod lines;
mod piece;

use std::cell::RefCell;
use std::ops::Range;

use comparison::Comparison;

/// Lines of the old text, and of the new.
type Region = [Range<u32>; 2];

thread_local! {
    static COMPARISON: RefCell<Comparison> = RefCell::default();
    /// UTF-8 on its way in.
    static INBOX: RefCell<Vec<u8>> = const { RefCell::new(Vec::new()) };
    /// The start and end of each hunk in the old text and then in the new.
    static OUTBOX: RefCell<Vec<u32>> = const { RefCell::new(Vec::new()) };
}

/// Starts a comparison of two empty texts.
#[unsafe(no_mangle)]
pub extern "C" fn begin() {
    COMPARISON.take();
}

/// Returns the address of room for so many bytes.
#[unsafe(no_mangle)]
pub extern "C" fn reserve(length: usize) -> *mut u8 {
    INBOX.with_borrow_mut(|inbox| {
        inbox.resize(length.max(inbox.len()), 0);
        inbox.as_mut_ptr()
    })
}

/// Adds the first bytes of that room to the old text (0) or the new one (1).
#[unsafe(no_mangle)]
pub extern "C" fn append(side: usize, length: usize) {
    INBOX.with_borrow(|inbox| COMPARISON.with_borrow_mut(|comparison| comparison.texts[side].append(&inbox[..length])));
}

/// Returns whether there is more to do.
#[unsafe(no_mangle)]
pub extern "C" fn step() -> bool {
    COMPARISON.with_borrow_mut(Comparison::step)
}

#[unsafe(no_mangle)]
pub extern "C" fn hunk_count() -> usize {
    COMPARISON.with_borrow(|comparison| comparison.hunks.len())
}

/// Returns the address of four numbers for each hunk.
#[unsafe(no_mangle)]
pub extern "C" fn hunks() -> *const u32 {
    let edges = |[old, new]: &Region| [old.start, old.end, new.start, new.end];
    OUTBOX.set(COMPARISON.with_borrow(|comparison| comparison.hunks.iter().flat_map(edges).collect()));
    OUTBOX.with_borrow(|outbox| outbox.as_ptr())
}
