//! Finds strings and comments in one pass, which can stop after any line and go on later.

use std::ops::Range;

use super::marks::{Counted, visit_counted};
use super::{Delimiters, Form, Kind, Syntax};

/// What is open between two lines.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct State {
    pub(super) open: Option<&'static Delimiters>,
    /// The nested brackets that are open inside it.
    pub(super) depth: u32,
    /// The name that ends the here-document which is open, or which opens on the next line.
    pub(super) terminator: Vec<u8>,
    /// In place of all that: those of the lines that follow, and whether the first is open already.
    pub(super) marked: Option<(Vec<Counted>, bool)>,
}

/// No escape in a character literal is longer than `\u{10ffff}`.
const LONGEST_CHARACTER: usize = 11;

fn is_word(byte: u8) -> bool {
    byte.is_ascii_alphanumeric() || byte == b'_'
}

fn line_length(text: &[u8]) -> usize {
    text.iter().position(|&byte| byte == b'\n').unwrap_or(text.len())
}

impl Syntax {
    /// Gives `visit` the bytes of each string and comment, with its delimiters. `lines` starts at the start of a line.
    pub fn scan(self, lines: &str, state: &mut State, visit: &mut dyn FnMut(Range<usize>, Kind)) {
        if let Some((counted, goes_on)) = &state.marked {
            return visit_counted(lines.as_bytes(), counted, *goes_on, visit);
        }
        let mut may_open = [false; 256];
        self.delimiters.iter().for_each(|it| may_open[usize::from(it.open.as_bytes()[0])] = true);
        let (text, mut start, mut at) = (lines.as_bytes(), 0, 0);
        loop {
            if let Some(open) = state.open {
                at = state.close(open, text, at);
                visit(start..at, open.kind);
            }
            let Some(&byte) = text.get(at) else { return };
            let candidates = if may_open[usize::from(byte)] { self.delimiters } else { &[] };
            let opened = candidates.iter().copied().find(|it| it.opens(&text[..at], &text[at..]));
            start = at;
            at += opened.map_or(1 + usize::from(Some(byte) == self.escape), |it| it.open.len());
            match opened {
                Some(it) if it.form == Form::HereDocument => state.terminator = terminator(&text[at..]).to_vec(),
                None if byte == b'\n' && !state.terminator.is_empty() => {
                    state.open = self.delimiters.iter().copied().find(|it| it.form == Form::HereDocument);
                }
                _ => state.open = opened,
            }
        }
    }
}

/// The name after `<<`. A bare one is in capitals, which tells it from the operand of a shift.
fn terminator(after: &[u8]) -> &[u8] {
    let after = if let [b'~' | b'-', rest @ ..] = after { rest } else { after };
    let name = match after {
        [b'"' | b'\'', name @ ..] => name,
        [b'A'..=b'Z', ..] => after,
        _ => &[],
    };
    &name[..name.iter().take_while(|&&byte| is_word(byte)).count()]
}

impl Delimiters {
    fn opens(&self, before: &[u8], rest: &[u8]) -> bool {
        let Some(after) = rest.strip_prefix(self.open.as_bytes()) else { return false };
        match self.form {
            Form::Fence => matches!(before.last(), None | Some(b'\n')),
            Form::HereDocument => !terminator(after).is_empty(),
            Form::Character => match after {
                [b'\\', _, escape @ ..] => escape.iter().take(LONGEST_CHARACTER).any(|&byte| byte == b'\''),
                [lead, ..] => after.get(lead.leading_ones().max(1) as usize) == Some(&b'\''),
                [] => false,
            },
            Form::Operand => {
                let code = &before[..before.iter().rposition(|byte| !b" \t".contains(byte)).map_or(0, |last| last + 1)];
                code.last().is_none_or(|last| b"\n(,=:[!&|?{;~".contains(last))
                    || [&b"return"[..], b"=>", b"split"].iter().any(|word| code.ends_with(word))
            }
            _ => !(is_word(rest[0]) && before.last().is_some_and(|&last| is_word(last) || b"@%".contains(&last))),
        }
    }
}

impl State {
    pub fn is_open(&self) -> bool {
        self.marked.as_ref().map_or(self.open.is_some() || !self.terminator.is_empty(), |marked| marked.1)
    }

    /// Returns where what is open ends, or the end of `text` if it stays open.
    fn close(&mut self, open: &Delimiters, text: &[u8], mut at: usize) -> usize {
        let is_one_line = matches!(open.form, Form::Line | Form::Character | Form::Operand);
        let close = open.close.as_bytes();
        let end = loop {
            let rest = &text[at.min(text.len())..];
            let starts_with = |delimiter: &str| rest.starts_with(delimiter.as_bytes());
            at += match (rest, open.nested) {
                _ if open.form == Form::Token => break at,
                ([], _) => return text.len(),
                _ if open.form == Form::HereDocument => {
                    let length = line_length(rest);
                    if rest[..length].trim_ascii() == self.terminator {
                        self.terminator.clear();
                        break at + length;
                    }
                    length + 1
                }
                ([b'\\', b'\r', b'\n', ..], _) if open.escapes => 3,
                ([b'\\', ..], _) if open.escapes => 2,
                ([b'\n', ..] | [b'\r', b'\n', ..], _) if is_one_line => break at,
                (_, Some([inner, _])) if starts_with(inner) => {
                    self.depth += 1;
                    inner.len()
                }
                (_, Some([_, inner])) if self.depth > 0 && starts_with(inner) => {
                    self.depth -= 1;
                    inner.len()
                }
                ([first, ..], _) if close.first() == Some(first) && self.depth == 0 && rest.starts_with(close) => {
                    if open.form != Form::Fence || at == 0 || text[at - 1] == b'\n' {
                        break at + close.len();
                    }
                    1
                }
                _ => 1,
            };
        };
        (self.open, self.depth) = (None, 0);
        end
    }
}
