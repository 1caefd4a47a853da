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

/// Ends a run of matches that has become quadratic. One match takes linear time, but each match of `\s*\d+|` among
/// spaces looks to the end of the text. The engine counts no steps, so this goes by the clock.
pub struct Pace {
    due_ms: f64,
    byte: usize,
}

impl Pace {
    /// How far matching may fall behind. Being quick earns no more, or a slow part could hold up the page for long.
    const SLACK_MS: f64 = 2000.0;
    /// Usual patterns are hundreds of times as fast.
    const MS_PER_BYTE: f64 = Pace::SLACK_MS / 65_536.0;

    pub fn starting_at(byte: usize, now_ms: f64) -> Pace {
        Pace { due_ms: now_ms + Pace::SLACK_MS, byte }
    }

    /// For each match, with its end.
    pub fn check(&mut self, name: &str, byte: usize, now_ms: f64) -> Result<()> {
        let due_ms = self.due_ms + byte.saturating_sub(self.byte) as f64 * Pace::MS_PER_BYTE;
        if now_ms > due_ms {
            return Err(Error::new(Code::Limit, format!("{name} takes too long to match this text")));
        }
        *self = Pace { due_ms: due_ms.min(now_ms + Pace::SLACK_MS), byte: byte.max(self.byte) };
        Ok(())
    }
}

impl PartialEq for Pattern {
    fn eq(&self, other: &Pattern) -> bool {
        self.0.as_str() == other.0.as_str()
    }
}
