//! The core of glyphrow. docs/architecture.md describes how its parts fit.

pub mod align;
pub mod browser;
pub mod display;
pub mod edit;
pub mod editor;
pub mod error;
pub mod face;
pub mod font;
pub mod frame;
pub mod fringe;
pub mod handle;
pub mod image;
pub mod layout;
pub mod paint;
pub mod pattern;
pub mod search;
pub mod settings;
pub mod strings;
pub mod syntax;
pub mod text;
mod unicode;
pub mod units;
pub mod value;
#[cfg(target_arch = "wasm32")]
mod wasm;
pub mod window;
pub mod work;
