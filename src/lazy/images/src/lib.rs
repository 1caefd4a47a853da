//! Decodes XBM, XPM and PBM images and the frames of GIF, as a wasm module of its own that has no imports and no glue.
//!
//! www/src/lazy/image-engine/decoder.ts makes an instance for each file and then drops it.

mod colors;
mod film;
#[cfg(test)]
mod fuzz;
mod image;
mod pbm;
#[cfg(test)]
mod tests;
mod xbm;
mod xpm;

use std::cell::RefCell;

use film::Film;
use image::{Image, Result};

thread_local! {
    /// The file before `decode`. After it, the palette, or what is wrong with the file.
    static BYTES: RefCell<Vec<u8>> = const { RefCell::new(Vec::new()) };
    /// Its screen also holds an image that is no film.
    static FILM: RefCell<Film> = RefCell::default();
}

fn decode_file(file: &[u8]) -> Result<Image> {
    if file.starts_with(b"P") {
        pbm::decode(file)
    } else if file.contains(&b'"') && file.windows(3).take(512).any(|word| word == b"XPM") {
        xpm::decode(file)
    } else {
        xbm::decode(file)
    }
}

/// Makes room at `address` for a file.
#[unsafe(no_mangle)]
pub extern "C" fn reserve(length: usize) {
    BYTES.set(vec![0; length]);
}

#[unsafe(no_mangle)]
pub extern "C" fn address() -> *mut u8 {
    BYTES.with_borrow_mut(Vec::as_mut_ptr)
}

/// With a `stride`, the file is bare bits, in rows of that many. Returns the length of the text now at `address`: the
/// palette, or if `width` is 0, what is wrong.
#[unsafe(no_mangle)]
pub extern "C" fn decode(width: usize, height: usize, stride: usize) -> usize {
    BYTES.with_borrow_mut(|bytes| {
        match if stride > 0 { xbm::from_bits(bytes, width, height, stride) } else { decode_file(bytes) } {
            Ok(mut image) => {
                *bytes = std::mem::take(&mut image.palette).into_bytes();
                FILM.with_borrow_mut(|film| film.screen = image);
            }
            Err(trouble) => *bytes = trouble.into(),
        }
        bytes.len()
    })
}

/// In place of `decode`, for a GIF file. Returns the number of frames, which is 0 if it cannot be read.
#[unsafe(no_mangle)]
pub extern "C" fn open_film() -> usize {
    FILM.set(Film::open(BYTES.take()).unwrap_or_default());
    FILM.with_borrow(Film::frame_count)
}

/// Has `pixels` show the next frame, and returns its delay in milliseconds.
#[unsafe(no_mangle)]
pub extern "C" fn advance() -> u32 {
    FILM.with_borrow_mut(Film::advance)
}

#[unsafe(no_mangle)]
pub extern "C" fn width() -> usize {
    FILM.with_borrow(|film| film.screen.width)
}

#[unsafe(no_mangle)]
pub extern "C" fn height() -> usize {
    FILM.with_borrow(|film| film.screen.height)
}

#[unsafe(no_mangle)]
pub extern "C" fn pixels() -> *const u32 {
    FILM.with_borrow(|film| film.screen.pixels.as_ptr())
}
