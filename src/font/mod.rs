//! Font files, choosing among them, shaping, and the images of glyphs.

mod catalog;
mod file;
mod grid_fit;
mod instance;
mod library;
mod raster;
mod selection;
mod shape;
mod stack;
mod style;
mod system;

pub use catalog::{FontCatalog, FontSlot};
pub use instance::{Font, Metrics};
pub use library::FontLibrary;
pub use raster::{Mask, MaskRequest, SUBPIXEL_STEPS};
pub use selection::FontSelection;
pub use shape::{ShapedWord, Stamp, Word};
pub use stack::{FontInfo, FontName, FontRequest, FontStack};
pub use style::{Slant, Weight, Width};
pub use system::{drawn_text, stands_alone};

/// In CSS pixels.
pub const MAX_FONT_SIZE: i32 = 1000;
