//! What typing a bracket or a quote does in code.

use super::code::REACH;
use super::indent::is_closer;
use super::{Code, Plan};
use crate::layout::Caret;
use crate::syntax::State;
use crate::text::{Fragment, Grouping, Pos, Span, is_in_word};
use crate::window::{Selection, View};

pub(super) fn closer_of(opener: char) -> Option<char> {
    [('(', ')'), ('[', ']'), ('{', '}')].iter().find(|pair| pair.0 == opener).map(|pair| pair.1)
}

impl View<'_> {
    /// None if `typed` is to be inserted like any other character, at every caret.
    pub fn plan_bracket(&mut self, typed: &Fragment) -> Option<Plan> {
        let typed =
            typed.chunks().next().filter(|_| typed.len() == 1)?.chars().find(|it| "()[]{}\"'`".contains(*it))?;
        let (code, mut is_special) = (self.code(), false);
        let mut plan = self.at_each(Grouping::Typing, &mut |_, plan, selection| {
            let special = code.type_bracket(plan, selection, typed);
            is_special |= special.is_some();
            special.unwrap_or_else(|| plan.type_over(selection.span(), &String::from(typed)))
        });
        plan.is_revised = true;
        is_special.then_some(plan)
    }
}

impl Code<'_> {
    /// What `closeBrackets` closes `opener` with.
    fn partner(&self, opener: char) -> Option<char> {
        if !self.settings.close_brackets {
            return None;
        }
        // Where double quotes make strings and others do not, those mark lifetimes, symbols and the like.
        let by_mode = || self.quotes_strings(opener) || !self.quotes_strings('"');
        let given = self.settings.closing_quotes.as_ref();
        let is_quote = || {
            matches!(opener, '"' | '\'' | '`')
                && given.map_or_else(by_mode, |it| it.as_bytes().contains(&(opener as u8)))
        };
        closer_of(opener).or_else(|| is_quote().then_some(opener))
    }

    fn quotes_strings(&self, quote: char) -> bool {
        let (sample, mut is_string) = (format!("{quote}ab{quote}"), false);
        self.syntax.scan(&sample, &mut State::default(), &mut |_, _| is_string = true);
        is_string
    }

    pub(super) fn empty_pair_around(&self, pos: Pos) -> Option<Span> {
        (self.partner(self.char_before(pos))? == self.char_at(pos)).then(|| Span::new(pos - 1, pos + 1))
    }

    /// Adds nothing to `plan` if it returns None.
    fn type_bracket(&self, plan: &mut Plan, selection: Selection, typed: char) -> Option<Selection> {
        let (span, pos) = (selection.span(), selection.head.pos);
        let partner = self.partner(typed);
        if span.is_empty() {
            let (before, next) = (self.char_before(pos), self.char_at(pos));
            let is_quote = partner == Some(typed);
            let regions = is_quote.then(|| self.regions(span)).flatten().unwrap_or_default();
            let has_region = |holds: &dyn Fn(Span) -> bool| regions.iter().any(|region| holds(region.0));
            // After code within a string, as in `${a}`, the closing quote is a region by itself.
            let opens_string = has_region(&|region| region.start == pos && region.len() > 1);
            let may_step_over =
                is_closer(typed) && self.settings.close_brackets || is_quote && before != '\\' && !opens_string;
            if next == typed && may_step_over && !self.lacks_closer(pos, typed) {
                return Some(Selection::at(Caret::trailing(plan.moved(pos, true) + 1)));
            } else if is_closer(typed) {
                return self.close_block(plan, pos, typed);
            }
            let opens_no_string = before == typed
                || before == '\\'
                || pos > Pos(0) && is_in_word(self.text, pos - 1)
                || has_region(&|region| region.start < pos && pos <= region.end);
            if !(next.is_whitespace() || ")]}:;,>".contains(next)) || is_quote && opens_no_string {
                return None;
            }
        }
        let partner = String::from(partner?);
        let start = plan.replace(Span::at(span.start), &String::from(typed)).end;
        let end = plan.replace(Span::at(span.end), &partner).start;
        Some(if selection.anchor > pos { Selection::new(end, start) } else { Selection::new(start, end) })
    }

    /// Whether more brackets of the kind of `closer` are open at `pos` than the text goes on to close. If that cannot be
    /// told from the text nearby, they are taken to pair up.
    fn lacks_closer(&self, pos: Pos, closer: char) -> bool {
        let near = |pos| self.text.char_floor(pos);
        let Some(before) = self.outline(Span::new(near(pos - REACH), pos)).filter(|_| is_closer(closer)) else {
            return false;
        };
        let (mut open, mut depth) = (0, 0);
        for each in before.into_iter().rev().map(char::from) {
            match closer_of(each) {
                None => depth += i32::from(is_closer(each)),
                Some(_) if depth > 0 => depth -= 1,
                Some(its) if its == closer => open += 1,
                Some(_) => break,
            }
        }
        // The outline must not end within a string or a comment.
        let end = near(pos + REACH);
        let around_end = (open > 1).then(|| self.regions(Span::at(end))).flatten().unwrap_or_default();
        let end = around_end.first().map_or(end, |region| region.0.start.max(pos));
        let Some(after) = (open > 1).then(|| self.outline(Span::new(pos, end))).flatten() else { return false };
        let mut depth = 0;
        for (previous, each) in after.iter().zip(&after[1..]).map(|(previous, each)| (*previous, char::from(*each))) {
            let is_new_statement = previous == b'\n' && each.is_ascii_alphabetic() && closer != '}';
            match each {
                _ if open == 0 || depth == 0 && is_new_statement => return open > 0,
                '(' | '[' | '{' => depth += 1,
                _ if !is_closer(each) => {}
                _ if depth > 0 => depth -= 1,
                _ if each == closer => open -= 1,
                _ => return true,
            }
        }
        open > 0 && pos + REACH >= self.text.end()
    }

    /// A closing bracket that starts a line takes the indentation of its opener's.
    fn close_block(&self, plan: &mut Plan, pos: Pos, typed: char) -> Option<Selection> {
        let blanks = self.indents_automatically().then(|| self.indentation(pos)).filter(|blanks| pos <= blanks.end)?;
        let before = Span::new(blanks.start, pos);
        let mut new = self
            .column_after(pos, true)
            .map_or_else(|| self.text.string(before), |column| self.indentation_like(pos, column));
        new.push(typed);
        Some(plan.type_over(before, &new))
    }
}
