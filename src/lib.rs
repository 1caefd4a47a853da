//! The core of glyphrow. docs/architecture.md describes how its parts fit.

pub mod error;
pub mod text;
#[cfg(target_arch = "wasm32")]
mod wasm;
