//! The boundary to JavaScript: the only module that knows wasm-bindgen and web-sys.

use wasm_bindgen::prelude::*;

/// Where the browser allows it, the version of the core.
#[wasm_bindgen]
pub fn version() -> String {
    env!("CARGO_PKG_VERSION").into()
}
