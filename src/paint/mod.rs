//! From rows to pixels.
//!
//! Each row on screen becomes a `Picture`: plain data that says what to draw (`compose`), unless the last frame
//! had the same row (`Album`). `Strips` compares it with what the canvas already shows there, and blends (`blend`) and
//! uploads only what differs. Since nothing has to be marked dirty, nothing can be left stale.

mod album;
mod blend;
mod caret;
mod compose;
mod decoration;
mod glyphs;
mod images;
mod pen;
mod picture;
mod strips;

pub use album::Album;
pub use compose::{Attention, compose};
pub use images::{PlacedImage, ShownImage, shown_images};
pub use picture::{Picture, Rect, SystemText};
pub use strips::{StripFormat, Strips, Surface};
