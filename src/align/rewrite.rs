//! Aligns a copy of some lines by one rule, in columns.

use std::iter::repeat_n;

use super::goal::Lines;
use super::sections::{Gap, Row};
use crate::error::{Code, Error, Result};
use crate::settings::Settings;
use crate::strings::Columns;

/// The most columns of whitespace that one rule may write. One very long line could ask for gigabytes.
const MAX_PADDING: i64 = 1 << 26;

/// A line as far as it has been rewritten.
#[derive(Default)]
struct Draft {
    text: String,
    /// The bytes of the old text that `text` stands for.
    start: usize,
    end: usize,
    column: i64,
}

pub struct Rewrite<'a> {
    settings: &'a Settings,
    old: &'a str,
    /// By line. Only those that have been measured have one.
    drafts: Vec<Option<Draft>>,
    padding: i64,
}

impl<'a> Rewrite<'a> {
    pub fn new(settings: &'a Settings, old: &'a str) -> Rewrite<'a> {
        Rewrite { settings, old, drafts: Vec::new(), padding: 0 }
    }

    pub fn finish(self) -> Result<String> {
        if self.padding > MAX_PADDING {
            return Err(too_much());
        }
        let (mut text, mut end) = (String::new(), 0);
        for draft in self.drafts.iter().flatten() {
            text += &self.old[end..draft.start];
            text += &draft.text;
            end = draft.end;
        }
        Ok(text + &self.old[end..])
    }
}

pub fn too_much() -> Error {
    Error::new(Code::Limit, "there is too much to align in one call")
}

impl Lines for Rewrite<'_> {
    fn measure(&mut self, row: &Row, gap: Gap) -> Option<(i64, i64)> {
        self.drafts.resize_with(self.drafts.len().max(row.line + 1), || None);
        let draft = self.drafts[row.line].get_or_insert(Draft { start: row.start, end: row.start, ..Draft::default() });
        let (passed, columns) = (&self.old[draft.end..gap.start], Columns(self.settings));
        draft.text += passed;
        (draft.end, draft.column) = (gap.start, columns.after(draft.column, passed));
        Some((draft.column, columns.after(0, &self.old[gap.end..gap.rest])))
    }

    /// A gap that is wide enough is cut, and keeps its tabs. Any other is written anew.
    fn pad(&mut self, row: &Row, gap: Gap, goal: i64) {
        let Some(draft) = &mut self.drafts[row.line] else { return };
        self.padding += goal - draft.column;
        if self.padding > MAX_PADDING {
            return;
        }
        let (old, columns) = (&self.old[gap.start..gap.end], Columns(self.settings));
        let is_cut = columns.after(draft.column, old) >= goal;
        for index in 0.. {
            let blank = match old.get(index..=index) {
                Some(blank) if is_cut => blank,
                _ if !is_cut && self.settings.indent_tabs_mode => "\t",
                _ => break,
            };
            let next = columns.after(draft.column, blank);
            if next > goal {
                break;
            }
            draft.text += blank;
            draft.column = next;
        }
        draft.text.extend(repeat_n(' ', (goal - draft.column) as usize));
        (draft.end, draft.column) = (gap.end, goal);
    }
}
