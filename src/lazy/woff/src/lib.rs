//! Unpacks a WOFF or WOFF2 font, as a wasm module of its own that has no imports and no glue.
//!
//! www/src/load/woff.ts makes an instance for each font and then drops it. So nothing here is ever freed, and a trap
//! on a corrupt file harms no editor.

use std::cell::RefCell;

thread_local! {
    /// The packed font before `decode`, and the unpacked one after it.
    static FONT: RefCell<Vec<u8>> = const { RefCell::new(Vec::new()) };
}

/// Makes room at `address` for a packed font.
#[unsafe(no_mangle)]
pub extern "C" fn reserve(length: usize) {
    FONT.set(vec![0; length]);
}

#[unsafe(no_mangle)]
pub extern "C" fn address() -> *mut u8 {
    FONT.with_borrow_mut(Vec::as_mut_ptr)
}

/// Returns the length of the unpacked font, now at a new `address`, or 0 if the file is corrupt.
#[unsafe(no_mangle)]
pub extern "C" fn decode() -> usize {
    FONT.with_borrow_mut(|font| {
        let decompress = if font.starts_with(b"wOF2") { wuff::decompress_woff2 } else { wuff::decompress_woff1 };
        *font = decompress(font).unwrap_or_default();
        font.len()
    })
}
