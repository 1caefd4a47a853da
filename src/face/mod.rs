//! Faces: named sets of text attributes, and what they come to once merged.
//!
//! A `FaceSpec` names faces or spells them out. `Faces` merges it over a `Face` into another `Face`.

mod attributes;
mod color;
mod decoration;
mod definition;
mod merge;
mod names;
mod realized;
mod registry;
mod report;
mod spec;
mod theme;

pub use attributes::{Attributes, Height};
pub use color::Color;
pub use decoration::{Border, BoxStyle, Line, Stipple};
pub use definition::{Definition, Palette};
pub use names::{FaceMeaning, HostFont, NamedFaces};
pub use realized::Face;
pub use registry::Faces;
pub use spec::{FaceSpec, Remapping};
pub use theme::Theme;
