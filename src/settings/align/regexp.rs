//! The patterns of rules and separators.

use std::cell::OnceCell;

use regex_lite::{Captures, Regex};

use super::built_in::{BLANK_OR_BRACE, is_built_in};
use crate::browser::Browser;
use crate::error::Result;
use crate::pattern::{Pace, Pattern, compile_own};
use crate::value::Arg;

/// A built-in one is compiled when it is first used, since most editors never align anything.
#[derive(Debug)]
pub struct Regexp {
    source: String,
    compiled: OnceCell<Option<Regex>>,
}

impl Regexp {
    pub fn read(arg: &Arg) -> Result<Regexp> {
        let compiled = match arg.text().is_ok_and(is_built_in) {
            true => OnceCell::new(),
            false => Some(Pattern::read(arg)?.into_regex()).into(),
        };
        Ok(Regexp { source: arg.text()?.to_owned(), compiled })
    }

    pub fn between(&self, before: &str, after: &str) -> Regexp {
        Regexp { source: [before, &self.source, after].concat(), compiled: OnceCell::new() }
    }

    /// None only where `between` has taken a pattern past a limit of the engine.
    fn regex(&self) -> Option<&Regex> {
        self.compiled.get_or_init(|| compile_own(&self.source)).as_ref()
    }

    /// With the whole match, which is group 0.
    pub fn group_count(&self) -> usize {
        self.regex().map_or(0, Regex::captures_len)
    }

    /// For one line.
    pub fn is_in(&self, text: &str) -> bool {
        match self.source.as_bytes() {
            // The engine takes a hundred times as long over these.
            [byte] | [b'\\', byte] if b"#&,/:=\\".contains(byte) => text.as_bytes().contains(byte),
            _ if self.source == BLANK_OR_BRACE => is_blank_or_brace(text),
            _ => self.regex().is_some_and(|regex| regex.is_match(text)),
        }
    }

    /// Each match, with where it starts and ends. A loop over them has to keep a `Pace`.
    pub fn captures<'a>(&'a self, text: &'a str) -> impl Iterator<Item = (Captures<'a>, [usize; 2])> {
        self.regex().into_iter().flat_map(move |regex| regex.captures_iter(text)).map(|found| {
            let ends = found.get(0).map_or([0; 2], |whole| [whole.start(), whole.end()]);
            (found, ends)
        })
    }

    /// Where each match starts and ends.
    pub fn matches(&self, text: &str, clock: &dyn Browser) -> Result<Vec<[usize; 2]>> {
        if self.source == BLANK_OR_BRACE {
            let (mut matches, mut start) = (Vec::new(), 0);
            for line in text.split('\n') {
                if is_blank_or_brace(line) {
                    matches.push([start, start + line.trim_end_matches('\r').len()]);
                }
                start += line.len() + 1;
            }
            return Ok(matches);
        }
        let mut pace = Pace::starting_at(0, clock.now_ms());
        self.captures(text).map(|(_, ends)| pace.check("pattern", ends[1], clock.now_ms()).map(|()| ends)).collect()
    }
}

/// The default separator is tried on every line for every rule, so it does without the engine.
fn is_blank_or_brace(line: &str) -> bool {
    matches!(line.trim_ascii(), "" | "{" | "}")
}

impl PartialEq for Regexp {
    fn eq(&self, other: &Regexp) -> bool {
        self.source == other.source
    }
}
