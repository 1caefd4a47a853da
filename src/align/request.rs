//! One call of an alignment command.

use super::edits::{Edit, Positions, edits_between};
use super::goal::{Units, align_section};
use super::questions::{Question, Questions};
use super::rewrite::{Rewrite, too_much};
use super::sections::{Excluded, Finder};
use crate::browser::Browser;
use crate::error::Result;
use crate::settings::{Rule, Separator, Settings};
use crate::syntax::Syntax;
use crate::text::{Document, Pos, Span, Text};
use crate::value::Arg;

/// The lines are copied several times over.
const MAX_UNITS: u32 = 1 << 24;
/// One rule can undo or enable the work of another, so all run again until the text stays the same.
const MAX_PASSES: usize = 5;

pub struct Request<'a> {
    text: &'a Text,
    settings: &'a Settings,
    /// Whole lines.
    span: Span,
    finder: Finder<'a>,
    rules: Vec<&'a Rule>,
    own_rule: Option<Rule>,
    /// Only the sections that reach this line are aligned, unless a pattern separates them.
    only_line: Option<usize>,
}

impl<'a> Request<'a> {
    /// For the lines that have a character of `span`.
    pub fn new(
        document: &'a Document,
        settings: &'a Settings,
        span: Span,
        with_prefix: bool,
        clock: &'a dyn Browser,
    ) -> Result<Request<'a>> {
        let text = document.text();
        let start = text.line_around(span.start).start;
        let span = Span::new(start, if span.is_empty() { start } else { text.line_around(span.end - 1).next });
        if span.len() > MAX_UNITS {
            return Err(too_much());
        }
        let finder = Finder::new(settings, Syntax::of(&settings.mode).state_for(document, span, Syntax::FAR), clock);
        let rules = settings.align.rules(&settings.mode, with_prefix);
        Ok(Request { text, settings, span, finder, rules, own_rule: None, only_line: None })
    }

    pub fn in_one_section(&mut self) {
        self.finder.in_one_section();
    }

    pub fn only_at(&mut self, pos: Pos) {
        self.only_line = Some(self.text.line_at(pos).0.saturating_sub(self.text.line_at(self.span.start).0) as usize);
    }

    pub fn by_pattern(&mut self, pattern: &Arg, options: &Arg) -> Result<()> {
        options.only_fields(&["group", "spacing", "repeat"])?;
        self.own_rule = Some(Rule::with_pattern(pattern, options, false)?);
        self.rules.clear();
        self.finder.in_one_section();
        self.finder.exclude_only(None);
        Ok(())
    }

    /// The edits, in the order of the text. They are good only if there are no open questions.
    pub fn plan(&mut self, answers: &[Question]) -> Result<(Vec<Edit>, Vec<Question>)> {
        let old = self.text.string(self.span);
        let mut questions = Questions::new(self.text, self.text.line_at(self.span.start), answers);
        let mut new = old.clone();
        if !self.settle(&mut new, &mut questions)? {
            // Two rules push each other along, or a group does not take in the whitespace that is added to it. One pass
            // from the least whitespace gives a result that does not depend on how often this has been done.
            self.finder.widens = true;
            new = self.rules().try_fold(old.clone(), |text, rule| self.collapsed(rule, &text))?;
            self.pass(&mut new, &mut questions)?;
            // The next call starts with the groups as they are, and must find nothing to do.
            let mut again = new.clone();
            self.finder.widens = false;
            if self.settle(&mut again, &mut questions)? {
                new = again;
            }
        }
        Ok((edits_between(&old, &new, self.span.start)?, questions.open))
    }

    /// Returns false if the text keeps changing.
    fn settle(&self, text: &mut String, questions: &mut Questions) -> Result<bool> {
        for _ in 0..MAX_PASSES {
            let before = text.clone();
            self.pass(text, questions)?;
            if *text == before || !questions.open.is_empty() {
                return Ok(true);
            }
        }
        Ok(false)
    }

    fn rules(&self) -> impl Iterator<Item = &Rule> {
        self.own_rule.iter().chain(self.rules.iter().copied())
    }

    fn pass(&self, text: &mut String, questions: &mut Questions) -> Result<()> {
        for rule in self.rules() {
            *text = self.apply(rule, text, questions)?;
        }
        Ok(())
    }

    /// With one space in each gap of the rule.
    fn collapsed(&self, rule: &Rule, text: &str) -> Result<String> {
        let (mut new, mut end) = (String::new(), 0);
        for row in self.finder.rows(rule, text)? {
            for gap in row.gaps.iter().flatten() {
                new = new + &text[end..gap.start] + " ";
                end = gap.end;
            }
        }
        Ok(new + &text[end..])
    }

    fn apply(&self, rule: &Rule, text: &str, questions: &mut Questions) -> Result<String> {
        if text.len() > 8 * MAX_UNITS as usize {
            return Err(too_much());
        }
        let separator = rule.separator.as_ref().unwrap_or(&self.settings.align.separator);
        let only_line = self.only_line.filter(|_| matches!(separator, Separator::Group | Separator::Function(_)));
        let mut rewrite = Rewrite::new(self.settings, text);
        let mut ask = |separator: &Separator, above, below| questions.ask(separator, above, below);
        self.finder.sections(rule, text, &mut ask, &mut |rows| {
            if only_line.is_none_or(|line| (rows[0].line..=rows[rows.len() - 1].line).contains(&line)) {
                align_section(self.settings, rule, rows, Units { space: 1, column: 1 }, &mut rewrite);
            }
        })?;
        rewrite.finish()
    }

    /// The gaps of the rule with this title, or else what the exclusion rule with it excludes, and whether it is that.
    pub fn parts_of(&mut self, title: &Arg) -> Result<(Vec<Span>, bool)> {
        let (text, name) = (self.text.string(self.span), title.text()?);
        let exclusion = self.settings.align.exclusions(&self.settings.mode).into_iter().find(|it| it.title == name);
        let rule = self.rules.iter().find(|rule| rule.title == name);
        let (mut positions, mut spans) = (Positions::new(&text, self.span.start), Vec::new());
        if let Some(rule) = rule {
            let rows = self.finder.rows(rule, &text)?;
            for gap in rows.iter().flat_map(|row| &row.gaps).flatten().filter(|gap| gap.start < gap.end) {
                spans.push(positions.span(gap.start, gap.end));
            }
        } else {
            self.finder.exclude_only(Some(exclusion.ok_or_else(|| title.unknown("rule in this mode"))?));
            let (marks, mut start) = (self.finder.excluded(&text)?, 0);
            for run in marks.chunk_by(|left, right| (*left == Excluded::No) == (*right == Excluded::No)) {
                if run[0] != Excluded::No {
                    spans.push(positions.span(start, start + run.len()));
                }
                start += run.len();
            }
        }
        Ok((spans, rule.is_none()))
    }
}
