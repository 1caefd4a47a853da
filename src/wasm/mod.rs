//! The boundary to JavaScript: the only module that knows wasm-bindgen and web-sys.
//!
//! Arguments are checked here or below before anything changes. A refused call throws `{ code, message }`.
//! Lengths are CSS pixels from the window's top left. Calls marked "staged" take their text from `transfer`.

mod align;
mod blocks;
mod browser;
mod buffers;
mod callbacks;
mod canvas;
mod convert;
mod editing;
mod editor;
mod edits;
mod faces;
mod frames;
mod gutters;
mod history;
mod images;
mod input;
mod layers;
mod overlays;
mod properties;
mod strings;
mod transfer;
mod versions;
mod windows;

use wasm_bindgen::prelude::*;

use crate::edit::Command;
use crate::editor::Editor;
use crate::error::Result;

#[wasm_bindgen]
pub struct EditorCore(Editor);

#[wasm_bindgen]
pub fn command_names() -> Vec<String> {
    Command::names()
}

/// For an argument that the glue copies in, which it cannot fail to do softly.
#[wasm_bindgen]
pub fn check_room(bytes: f64) -> Result<()> {
    crate::text::check_growth(bytes as usize)
}

#[wasm_bindgen(unchecked_return_type = "Record<string, number>")]
pub fn work_counts() -> Result<JsValue> {
    convert::to_js(&crate::work::done())
}
