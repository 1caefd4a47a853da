//! Faces: named sets of text attributes, and what they come to once merged.

mod attributes;
mod color;
mod registry;
mod theme;

pub use attributes::Attributes;
pub use color::Color;
pub use registry::{Face, Faces};
pub use theme::Theme;
