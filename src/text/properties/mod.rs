//! Properties: their names, values and lists, and the runs of text that have them.

mod invisibility;
mod list;
mod name;
mod runs;
mod stickiness;
mod store;
mod value;

pub use invisibility::{InvisibilitySpec, Visibility};
pub use list::PropertyList;
pub use name::PropertyName;
pub use runs::{Run, StyledText};
pub use store::TextProperties;
pub use value::{Meaning, PropertyValue};
