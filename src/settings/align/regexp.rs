//! The patterns of rules and separators.

use std::cell::OnceCell;

use super::built_in::{BLANK_OR_BRACE, is_built_in};
use crate::browser::Browser;
use crate::error::Result;
use crate::pattern::{Budget, Matcher, Pattern};
use crate::value::Arg;

/// A built-in one is compiled when it is first used, since most editors never align anything.
#[derive(Debug)]
pub struct Regexp {
    source: String,
    /// Only spaces and tabs can be a gap, so the built-in patterns take no other space for one.
    has_ascii_spaces: bool,
    compiled: OnceCell<Option<Pattern>>,
}

impl Regexp {
    pub fn read(arg: &Arg) -> Result<Regexp> {
        let has_ascii_spaces = arg.text().is_ok_and(is_built_in);
        let compiled = if has_ascii_spaces { OnceCell::new() } else { Some(Pattern::read(arg)?).into() };
        Ok(Regexp { source: arg.text()?.to_owned(), has_ascii_spaces, compiled })
    }

    pub fn between(&self, before: &str, after: &str) -> Regexp {
        Regexp { source: [before, &self.source, after].concat(), compiled: OnceCell::new(), ..*self }
    }

    /// None only where `between` has taken a pattern past a limit of the engine.
    fn pattern(&self) -> Option<&Pattern> {
        let flags = if self.has_ascii_spaces { "(?-u)" } else { "" };
        self.compiled.get_or_init(|| Pattern::new(&[flags, &self.source].concat()).ok()).as_ref()
    }

    /// With the whole match, which is group 0.
    pub fn group_count(&self) -> usize {
        self.pattern().map_or(0, Pattern::group_count)
    }

    /// For one line. A pattern that runs away is not in it.
    pub fn is_in(&self, text: &str) -> bool {
        match self.source.as_bytes() {
            // Setting up a matcher takes longer than these do.
            [byte] | [b'\\', byte] if b"#&,/:=\\".contains(byte) => text.as_bytes().contains(byte),
            _ if self.source == BLANK_OR_BRACE => is_blank_or_brace(text),
            _ => self.pattern().is_some_and(|pattern| pattern.is_in("", text) == Ok(true)),
        }
    }

    pub fn matches_in<'a>(&'a self, text: &'a str, clock: &'a dyn Browser) -> Matches<'a> {
        let matcher = self.pattern().map(|pattern| Matcher::new(pattern, text, Budget::new("pattern", Some(clock))));
        Matches { matcher, from: 0, last_end: None }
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
        let (mut matches, mut all) = (self.matches_in(text, clock), Vec::new());
        while let Some(found) = matches.next_match()? {
            all.push([found.whole().start, found.whole().end]);
        }
        Ok(all)
    }
}

/// The matches in a text, or in one line after another.
pub struct Matches<'a> {
    matcher: Option<Matcher<'a>>,
    from: usize,
    last_end: Option<usize>,
}

impl<'a> Matches<'a> {
    /// Goes on with a line that starts at the byte `offset`.
    pub fn move_to(&mut self, line: &'a str, offset: usize) {
        (self.from, self.last_end) = (0, None);
        if let Some(matcher) = &mut self.matcher {
            matcher.move_to(line, offset);
        }
    }

    /// An empty match where the last one ended is passed over, as it would be the same gap again.
    pub fn next_match(&mut self) -> Result<Option<&mut Matcher<'a>>> {
        let Some(matcher) = &mut self.matcher else { return Ok(None) };
        while matcher.find(self.from..usize::MAX)? {
            let found = matcher.whole();
            self.from = found.end.max(found.start + 1);
            if self.last_end.replace(found.end) != Some(found.end) {
                return Ok(Some(matcher));
            }
        }
        Ok(None)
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
