//! The values of the properties that change how text is shown, read and checked when they are set.

mod arrow;
mod conditions;
mod gutter;
mod line;
mod pixels;
mod properties;
mod rich_text;
mod side;
mod specs;

pub use arrow::OverlayArrow;
pub use conditions::{Conditions, Question};
pub use gutter::{Gutter, GutterMark};
pub use line::{HeightSpec, LineHeight};
pub use pixels::{Axis, Element, PixelExpr, Ruler, Variables};
pub use properties::{PropertyChanges, read_changes, read_properties};
pub use rich_text::{RichText, read_styled_text};
pub use side::Side;
pub use specs::{Content, DisplaySpec, DisplaySpecs, FontHeight, Prefix, Replacement, Space};
