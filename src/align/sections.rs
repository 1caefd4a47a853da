//! Finds the gaps of a rule in some whole lines, and the sections that they fall into.

use std::ops::Range;

use crate::browser::Browser;
use crate::error::Result;
use crate::settings::{Rule, Separator, Settings};
use crate::syntax::{State, Syntax};

/// Whitespace that a rule may change, in bytes of the text that was searched.
#[derive(Clone, Copy, Debug)]
pub struct Gap {
    pub start: usize,
    pub end: usize,
    /// Where what has to reach the goal ends: further on only if the rule justifies.
    pub rest: usize,
}

/// A line that a rule matches.
pub struct Row {
    /// Counted from the first line of the text that was searched.
    pub line: usize,
    /// In bytes.
    pub start: usize,
    /// One for each group of each match, in order and with no two that overlap.
    pub gaps: Vec<Option<Gap>>,
}

pub fn is_blank(byte: &u8) -> bool {
    matches!(byte, b' ' | b'\t')
}

pub struct Finder<'a> {
    syntax: Syntax,
    /// At the start of the text.
    state: State,
    exclusions: Vec<&'a Rule>,
    /// For rules that have none of their own.
    separator: &'a Separator,
    /// A gap also takes in the whitespace on either side of its group.
    pub(super) widens: bool,
    clock: &'a dyn Browser,
}

impl<'a> Finder<'a> {
    pub fn new(settings: &'a Settings, state: State, clock: &'a dyn Browser) -> Finder<'a> {
        let (mode, align) = (&settings.mode, &settings.align);
        let (syntax, exclusions) = (Syntax::of(mode), align.exclusions(mode));
        Finder { syntax, state, exclusions, separator: &align.separator, widens: false, clock }
    }

    pub(super) fn in_one_section(&mut self) {
        self.separator = &Separator::Entire;
    }

    pub(super) fn exclude_only(&mut self, rule: Option<&'a Rule>) {
        self.exclusions.clear();
        self.exclusions.extend(rule);
    }

    /// One mark for each byte, and one for the end.
    pub(super) fn excluded(&self, text: &str) -> Result<Vec<Excluded>> {
        let mut marks = vec![Excluded::No; text.len() + 1];
        let mut mark = |range: Range<usize>| {
            if !range.is_empty() {
                marks[range.start + 1..range.end].fill(Excluded::Inside);
                let goes_on = range.start == 0 && self.state.is_open();
                let first = if goes_on { Excluded::Inside } else { Excluded::FromHere };
                marks[range.start] = marks[range.start].max(first);
            }
        };
        self.syntax.scan(text, &mut self.state.clone(), &mut |range, kind| {
            if self.exclusions.iter().any(|rule| rule.syntax == Some(kind)) {
                mark(range);
            }
        });
        for rule in self.exclusions.iter().filter(|rule| rule.syntax.is_none()) {
            let mut matches = rule.regexp.matches_in(text, self.clock);
            while let Some(found) = matches.next_match()? {
                rule.groups.iter().filter_map(|group| found.group(group.index)).for_each(&mut mark);
            }
        }
        Ok(marks)
    }

    pub(super) fn rows(&self, rule: &Rule, text: &str) -> Result<Vec<Row>> {
        let (mut rows, mut next, mut excluded) = (Vec::new(), 0, Vec::new());
        let mut matches = rule.regexp.matches_in("", self.clock);
        for (index, line) in text.split('\n').enumerate() {
            let start = next;
            next += line.len() + 1;
            if start == text.len() || rule.lines.as_ref().is_some_and(|lines| !lines.is_in(line)) {
                continue;
            }
            let line = if next <= text.len() { line.strip_suffix('\r').unwrap_or(line) } else { line };
            let (mut gaps, mut has_match, mut free) = (Vec::new(), false, start);
            matches.move_to(line, start);
            while let Some(found) = matches.next_match()? {
                let count = gaps.len();
                let mut last_end = free;
                for group in &rule.groups {
                    let range = found.group(group.index).map(|it| start + it.start..start + it.end);
                    let gap = range.and_then(|range| self.gap(text, last_end, range, group.justifies));
                    last_end = gap.map_or(last_end, |gap| gap.end);
                    gaps.push(gap);
                }
                let mut added = gaps[count..].iter().flatten().peekable();
                let has_gap = added.peek().is_some();
                has_match |= has_gap;
                if has_gap && excluded.is_empty() {
                    excluded = self.excluded(text)?;
                    // That has read all of the text, which is no fault of this rule.
                    found.budget.restart_clock();
                }
                let is_excluded = |gap: &Gap| {
                    excluded[gap.start] == Excluded::Inside
                        || excluded[gap.start..gap.end].iter().any(|mark| *mark != Excluded::No)
                };
                if !has_gap || added.any(is_excluded) {
                    gaps.truncate(count);
                } else if rule.repeats {
                    free = last_end;
                } else {
                    break;
                }
            }
            if has_match {
                rows.push(Row { line: index, start, gaps });
            }
        }
        Ok(rows)
    }

    /// The whitespace that `group` starts with, unless that is before `free`.
    fn gap(&self, text: &str, free: usize, group: Range<usize>, justifies: bool) -> Option<Gap> {
        let text = text.as_bytes();
        let before = text.get(free..group.start)?;
        let (mut start, mut limit) = (group.start, group.end);
        if self.widens {
            start -= before.iter().rev().take_while(|byte| is_blank(byte)).count();
            limit = text.len();
        }
        let end = group.start + text[group.start..limit].iter().take_while(|byte| is_blank(byte)).count();
        Some(Gap { start, end, rest: if justifies { group.end.max(end) } else { end } })
    }

    /// Calls `visit` for each section. `ask` says whether a function separates two lines.
    pub fn sections(
        &self,
        rule: &Rule,
        text: &str,
        ask: &mut dyn FnMut(&Separator, usize, usize) -> bool,
        visit: &mut dyn FnMut(&[Row]),
    ) -> Result<()> {
        let mut rows = self.rows(rule, text)?;
        let separator = rule.separator.as_ref().unwrap_or(self.separator);
        if *separator != Separator::Group {
            rows.retain(|row| !row.gaps.is_empty());
        }
        let dividers = match separator {
            Separator::Regexp(regexp) if rows.len() > 1 => regexp.matches(text, self.clock)?,
            _ => Vec::new(),
        };
        let dividers_before = |row: &Row| {
            let place = row.gaps.iter().flatten().next().map_or(row.start, |gap| gap.start);
            dividers.partition_point(|divider| divider[0] <= place)
        };
        let mut belong_together = |above: &Row, below: &Row| match separator {
            Separator::Group => above.line + 1 == below.line,
            Separator::Function(_) => !ask(separator, above.line, below.line),
            _ => dividers_before(above) == dividers_before(below),
        };
        rows.chunk_by(&mut belong_together).for_each(visit);
        Ok(())
    }
}

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Excluded {
    No,
    /// An empty gap just before it is free.
    FromHere,
    Inside,
}
