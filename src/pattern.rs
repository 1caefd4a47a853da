//! Regular expressions, on an engine that runs in linear time. The browser's own cannot be interrupted.

use regex_lite::{Regex, RegexBuilder};

use crate::error::{Code, Error, Result};
use crate::value::Arg;

#[derive(Clone, Debug)]
pub struct Pattern(Regex);

const MAX_PROGRAM_BYTES: usize = 1 << 16;

fn builder(source: &str) -> RegexBuilder {
    let mut builder = RegexBuilder::new(source);
    builder.multi_line(true).crlf(true);
    builder
}

/// For a source that the core has written or put together, which may be larger than one from the page.
pub fn compile_own(source: &str) -> Option<Regex> {
    builder(source).build().ok()
}

impl Pattern {
    pub fn read(arg: &Arg) -> Result<Pattern> {
        let source = arg.text().map_err(|_| arg.expected("a regular expression or its source"))?;
        let regex = builder(source).size_limit(MAX_PROGRAM_BYTES).build();
        regex.map(Pattern).map_err(|cause| Error::new(Code::Pattern, format!("{arg} is not a usable pattern: {cause}")))
    }

    pub fn into_regex(self) -> Regex {
        self.0
    }

    pub fn matches_at_start(&self, text: &str) -> bool {
        self.0.find(text).is_some_and(|found| found.start() == 0)
    }
}

impl PartialEq for Pattern {
    fn eq(&self, other: &Pattern) -> bool {
        self.0.as_str() == other.0.as_str()
    }
}
