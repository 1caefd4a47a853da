//! JavaScript's regular expressions (ECMA-262, "RegExp Objects", with Annex B). The browser's own engine cannot be
//! interrupted, so this one does the matching, and asks the browser only what Unicode says of a character.
//!
//! A source is read into a tree (`parse`), which is compiled to a program (`compile`) that a backtracking `Matcher`
//! runs. It never tries the same step twice at one place (`memo`), which makes it linear but for lookaround and
//! backreferences. A `Budget` ends whatever runs away. docs/patterns.md lists the differences from JavaScript.

mod budget;
mod compile;
mod escapes;
mod matcher;
mod memo;
mod opening;
mod parse;
mod set;
mod shortcut;
mod tree;

use std::rc::Rc;

pub use budget::Budget;
use compile::Program;
pub use matcher::Matcher;

use crate::error::{Code, Error, Result};
use crate::value::Arg;

#[derive(Clone)]
pub struct Pattern(Rc<Program>);

impl Pattern {
    /// The error says what is wrong with the source.
    pub fn new(source: &str) -> tree::Parsed<Pattern> {
        Program::new(source).map(Rc::new).map(Pattern)
    }

    pub fn read(arg: &Arg) -> Result<Pattern> {
        let source = arg.text().map_err(|_| arg.expected("a regular expression or its source"))?;
        Pattern::new(source)
            .map_err(|cause| Error::new(Code::Pattern, format!("{arg} is not a usable pattern: {cause}")))
    }

    /// With the whole match, which is group 0.
    pub fn group_count(&self) -> usize {
        self.0.group_count
    }

    /// For a short text. An error calls the pattern `name`.
    pub fn is_in(&self, name: &str, text: &str) -> Result<bool> {
        Matcher::new(self, text, Budget::new(name, None)).find(0..text.len() + 1)
    }

    /// For a short text. A pattern that runs away does not match.
    pub fn matches_at_start(&self, text: &str) -> bool {
        Matcher::new(self, text, Budget::new("", None)).find(0..1) == Ok(true)
    }
}

impl PartialEq for Pattern {
    fn eq(&self, other: &Pattern) -> bool {
        self.0.source == other.0.source
    }
}

impl std::fmt::Debug for Pattern {
    fn fmt(&self, out: &mut std::fmt::Formatter) -> std::fmt::Result {
        out.write_str(&self.0.source)
    }
}
