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
mod selection;
mod words;

pub use carets::Adding;
pub use code::Code;
pub use command::{Command, Scrolling};
pub use comments::read_comment_delimiters;
pub use editing::Editing;
pub use motion::Motion;
pub use plan::{Fit, Plan, Replacement};
pub use pointer::Drag;
pub use reader::{OBJECT, Reader};
pub use selection::{Selection, Selections};
use words::is_in_word;
pub use words::splits_word;
