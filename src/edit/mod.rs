//! What a person does: selecting, moving and changing text. Nothing here changes a buffer; it says what to change.

mod brackets;
mod carets;
mod code;
mod command;
mod comments;
mod editing;
mod fields;
mod indent;
mod lines;
mod motion;
mod plan;
mod pointer;
mod reader;
mod revising;
mod words;

pub use carets::Adding;
pub use code::Code;
pub use command::{Command, Scrolling};
pub use editing::Editing;
pub use motion::Motion;
pub use plan::{Fit, Plan, Replacement};
pub use reader::{OBJECT, Reader};
