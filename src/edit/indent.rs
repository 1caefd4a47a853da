//! Indentation. The built-in rule goes by brackets: a line starts where the statement before it does, one level further
//! in if that leaves a bracket open. A line that starts by closing one starts where the opener's statement does.

use super::brackets::closer_of;
use super::code::{Code, REACH};
use super::lines::each_line;
use super::{Plan, Reader};
use crate::layout::Caret;
use crate::strings::Columns;
use crate::syntax::Kind;
use crate::text::{Grouping, Line, Pos, Span};
use crate::window::{Selection, View};

/// How far back to look for the start of a statement. Nearly always the first is enough.
const LOOKBACKS: [u32; 3] = [1 << 8, 1 << 12, 1 << 16];
/// In an outline, these stand for every unit of a comment, and for all others that play no part in the rule.
const COMMENT: u8 = 0;
const OTHER: u8 = b'a';

/// The end of the blanks that start at `from`.
pub fn indentation_end(reader: Reader, from: Pos) -> Pos {
    let blanks = reader.chars_from(from).take(REACH as usize).take_while(|each| matches!(each, ' ' | '\t'));
    from + blanks.count() as u32
}

impl Code<'_> {
    pub(super) fn indents_automatically(&self) -> bool {
        let is_known_mode = self.syntax.line_comment().is_some() || self.syntax.block_comment().is_some();
        self.settings.auto_indent.unwrap_or(is_known_mode || self.settings.has_indent_function)
    }

    fn level(&self) -> u32 {
        self.settings.tab_width as u32
    }

    pub(super) fn indentation(&self, pos: Pos) -> Span {
        let start = self.text.line_around(pos).start;
        Span::new(start, indentation_end(self.reader, start))
    }

    /// In columns, of text that starts at a tab stop.
    fn width(&self, span: Span) -> u32 {
        self.columns(&self.text.string(span))
    }

    fn columns(&self, text: &str) -> u32 {
        Columns(self.settings).after(0, text) as u32
    }

    fn blanks(&self, columns: u32, with_tabs: bool) -> String {
        let tabs = if with_tabs { columns / self.level() } else { 0 };
        "\t".repeat(tabs as usize) + &" ".repeat((columns - tabs * self.level()) as usize)
    }

    /// Indentation for the line of `pos` or a new one after it. Whatever the setting, it has tabs if that line starts with
    /// one, or is not indented and the next does.
    pub(super) fn indentation_like(&self, pos: Pos, columns: u32) -> String {
        let line = self.text.line_around(pos);
        let model = if matches!(self.char_at(line.start), ' ' | '\t') { line.start } else { line.next };
        self.blanks(columns, self.settings.indent_tabs_mode || self.char_at(model) == '\t')
    }

    /// What Tab does to a selection within one line.
    pub(super) fn tab_to_stop(&self, plan: &mut Plan, span: Span) -> Selection {
        let before = self.text.chars_before(span.start).take(REACH as usize);
        let units = before.take_while(|each| !matches!(each, '\t' | '\n')).map(char::len_utf16).sum::<usize>();
        let past_stop = self.width(Span::new(span.start - units as u32, span.start)) % self.level();
        let with_tabs = self.settings.indent_tabs_mode;
        plan.type_over(span, &self.blanks(self.level() - if with_tabs { 0 } else { past_stop }, with_tabs))
    }

    /// One level more or less. Empty lines stay empty.
    pub(super) fn shift_lines(&self, plan: &mut Plan, block: Line, is_inward: bool) {
        each_line(self.text, block, &mut |Line { start, end, .. }| {
            if !is_inward {
                let spaces = self.reader.chars_from(start).take(self.level() as usize).take_while(|each| *each == ' ');
                let spaces = spaces.count() as u32;
                let tab = u32::from(spaces < self.level() && self.char_at(start + spaces) == '\t');
                plan.replace(Span::new(start, start + spaces + tab), "");
            } else if start < end {
                plan.replace(Span::at(start), &self.blanks(self.level(), self.settings.indent_tabs_mode));
            }
        });
    }

    /// The spaces back to the last tab stop, if `pos` is in indentation that is kept automatically.
    pub(super) fn level_before(&self, pos: Pos) -> Option<Span> {
        let indentation =
            (self.char_before(pos) == ' ' && self.indents_automatically()).then(|| self.indentation(pos))?;
        let column = (pos <= indentation.end).then(|| self.width(Span::new(indentation.start, pos)))?;
        let spaces = self.reader.chars_before(pos).take(((column - 1) % self.level() + 1) as usize);
        Some(Span::new(pos - spaces.take_while(|each| *each == ' ').count() as u32, pos))
    }

    /// What Enter does. Between a pair of brackets it makes two lines, and leaves the caret on the first.
    pub(super) fn break_line(&self, plan: &mut Plan, span: Span) -> Selection {
        let ending = self.text.line_ending();
        if !self.indents_automatically() {
            return plan.type_over(span, ending);
        }
        let (own, rest) = (self.indentation(span.start), indentation_end(self.reader, span.end));
        let new_line = |column| ending.to_owned() + &self.indentation_like(span.start, column);
        if span.start <= own.end {
            // The line goes down as it is, and leaves no blanks behind.
            return match span.start == own.start {
                true => plan.type_over(span, ending),
                false => {
                    plan.replace(Span::at(own.start), ending);
                    plan.type_over(Span::new(own.end, rest), "")
                }
            };
        }
        let next = self.char_at(rest);
        let is_in_pair = closer_of(self.char_before(span.start)) == Some(next);
        let column = |closes| self.column_after(span.start, closes).unwrap_or_else(|| self.width(own));
        let caret = plan.type_over(Span::new(span.start, rest), &new_line(column(is_closer(next) && !is_in_pair)));
        if is_in_pair {
            plan.replace(Span::at(rest), &new_line(column(true)));
        }
        caret
    }

    /// Has the lines of `block` start at `column`, or else where the built-in rule says. That leaves alone what it
    /// cannot judge: directives, and languages whose blocks are not in braces. Blank lines always stay.
    pub fn reindent(&self, block: Line, column: Option<u32>) -> Plan {
        let has_braces = self.syntax.block_comment().is_some_and(|it| it.0 == "/*") && self.settings.mode != "sql";
        let mut plan = Plan::default();
        each_line(self.text, block, &mut |line| {
            let old = Span::new(line.start, indentation_end(self.reader, line.start));
            let by_rule = || {
                let follows_rule = has_braces && !self.is_directive(old.end);
                let (model, more) =
                    follows_rule.then(|| self.model_after(line.start, is_closer(self.char_at(old.end))))??;
                let Some(model) = model else { return Some(more) };
                let planned = plan.replacements.binary_search_by_key(&model, |each| each.span.start);
                let planned = planned.map(|index| self.columns(&plan.replacements[index].text.text.to_string()));
                Some(planned.unwrap_or_else(|_| self.width(self.indentation(model))) + more)
            };
            let new = (old.end < line.end).then(|| column.or_else(by_rule)).flatten();
            if let Some(new) = new.map(|new| new.min(REACH)).filter(|new| *new != self.width(old)) {
                plan.replace(old, &self.indentation_like(line.start, new));
            }
        });
        plan
    }

    /// As C's preprocessor has them.
    fn is_directive(&self, pos: Pos) -> bool {
        self.char_at(pos) == '#' && matches!(self.settings.mode.as_str(), "c" | "c++" | "c#")
    }

    /// The column for a line that follows the text before `pos`. None within a string or a comment, or if the brackets
    /// do not pair up nearby.
    pub(super) fn column_after(&self, pos: Pos, closes: bool) -> Option<u32> {
        self.model_after(pos, closes).map(|(model, more)| model.map_or(0, |at| self.width(self.indentation(at))) + more)
    }

    /// As `column_after`: the start of the line to go by, and how much further in to start.
    fn model_after(&self, pos: Pos, closes: bool) -> Option<(Option<Pos>, u32)> {
        for lookback in LOOKBACKS {
            let start = self.text.char_floor(pos - lookback);
            let (mut unopened, mut opens, mut last) = (0, false, None);
            let outline = self.outline(Span::new(start, pos))?;
            for (index, &byte) in outline.iter().enumerate().rev() {
                let after = start + index as u32;
                match byte {
                    b')' | b']' | b'}' => unopened += 1,
                    b'(' | b'[' | b'{' if unopened > 0 => unopened -= 1,
                    b'(' | b'[' | b'{' => opens = true,
                    b'\n' if last.is_some() && unopened == 0 && (opens || !closes) && !self.is_directive(after) => {
                        opens |= last == Some(b':') && matches!(self.settings.mode.as_str(), "python" | "yaml");
                        return Some((Some(after), u32::from(opens && !closes) * self.level()));
                    }
                    b'\n' if self.is_directive(after) => last = None,
                    _ => {}
                }
                if !byte.is_ascii_whitespace() && last.is_none_or(|last| last == COMMENT) {
                    last = Some(byte);
                }
            }
            if start == Pos(0) {
                // With no code before it, a line starts at the margin.
                return (last.is_none() && !closes).then_some((None, 0));
            }
        }
        None
    }

    /// One byte for the unit before `span` and for each within it. A string or comment hides its line breaks too.
    /// None if `span` ends inside one.
    pub(super) fn outline(&self, span: Span) -> Option<Vec<u8>> {
        let mut outline = vec![if span.start == Pos(0) { b'\n' } else { OTHER }];
        outline.extend(self.text.string(span).encode_utf16().map(|unit| if unit < 128 { unit as u8 } else { OTHER }));
        for (region, kind) in self.regions(span)? {
            if region.start < span.end && span.end < region.end {
                return None;
            }
            let [start, end] = [region.start, region.end].map(|pos| (pos.min(span.end) - span.start) as usize + 1);
            outline[start..end].fill(if kind == Kind::Comment { COMMENT } else { OTHER });
        }
        Some(outline)
    }
}

pub(super) fn is_closer(character: char) -> bool {
    matches!(character, ')' | ']' | '}')
}

impl View<'_> {
    /// Gives the line of each caret its entry of `columns`, unless that is negative. It is for just after Enter or a
    /// closing bracket, so it leaves alone a line that has more before the caret.
    pub fn plan_indentation(&self, columns: &[i32], grouping: Grouping) -> Plan {
        let (code, mut plan) = (self.code(), Plan::new(grouping));
        let mut columns = columns.iter();
        let selections = self.state.selections.map(&mut |old| {
            let (pos, blanks) = (old.head.pos, code.indentation(old.head.pos));
            let column = columns.next().and_then(|column| u32::try_from(*column).ok());
            if let Some(column) = column.filter(|column| pos <= blanks.end + 1 && *column != code.width(blanks)) {
                plan.replace(blanks, &code.indentation_like(pos, column));
            }
            Selection::at(Caret::trailing(plan.moved(pos, true)))
        });
        plan.selections = Some(selections);
        plan
    }
}
