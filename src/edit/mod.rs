//! What a person does: selecting, moving and changing text. Nothing here changes a buffer itself; it says what to change.

mod command;
mod fields;
mod indent;
mod motion;
mod plan;
mod pointer;
mod selection;
mod words;

pub use command::{Command, Scrolling};
pub use motion::Motion;
pub use plan::{Editing, Plan, Replacement};
pub use pointer::Drag;
pub use selection::{Selection, Selections};
