//! Counts what text allocates.

use std::alloc::{GlobalAlloc, Layout, System};
use std::cell::Cell;

use glyphrow::text::{FragmentBuilder, Pos, Span};

thread_local! {
    static ALLOCATIONS: Cell<usize> = const { Cell::new(0) };
    static LIVE_BYTES: Cell<isize> = const { Cell::new(0) };
}

struct Counting;

// SAFETY: every call goes on to the system's allocator unchanged.
unsafe impl GlobalAlloc for Counting {
    unsafe fn alloc(&self, layout: Layout) -> *mut u8 {
        ALLOCATIONS.set(ALLOCATIONS.get() + 1);
        LIVE_BYTES.set(LIVE_BYTES.get() + layout.size() as isize);
        unsafe { System.alloc(layout) }
    }

    unsafe fn dealloc(&self, pointer: *mut u8, layout: Layout) {
        LIVE_BYTES.set(LIVE_BYTES.get() - layout.size() as isize);
        unsafe { System.dealloc(pointer, layout) }
    }
}

#[global_allocator]
static ALLOCATOR: Counting = Counting;

#[test]
fn a_loaded_text_is_compact_and_can_be_read_without_allocating() {
    let piece = "a line of a log, with é and 😀\n".repeat(2000);
    let mut out = vec![0; 100_000];
    let live_before = LIVE_BYTES.get();
    let mut builder = FragmentBuilder::new(100.0 * piece.encode_utf16().count() as f64).unwrap();
    (0..100).for_each(|_| builder.try_push(&piece).unwrap());
    let text = builder.finish().into_text();
    let ratio = (LIVE_BYTES.get() - live_before) as f64 / (100 * piece.len()) as f64;
    assert!(ratio < 1.1, "{ratio}");

    let allocations = ALLOCATIONS.get();
    assert!(text.copy_utf8(Span::new(Pos(12_345), text.end()), &mut out) > out.len() - 4);
    assert_eq!(ALLOCATIONS.get(), allocations);
}
