//! A stream of edits is one undo step. The steps that a person has made since it began stay on top of it: to them,
//! each of its edits is a lasting one.

use super::rebase::map_selections;
use super::{Grouping, History, Intent, Restore, Reversal, Stack};
use crate::text::{ChangeSet, Span, StyledText, Text};

impl History {
    /// Where the step is that a transaction is to join, if it is part of a stream.
    pub fn stream_step(&self, intent: &Intent) -> Option<usize> {
        if let Grouping::Stream(stream) = intent.grouping { self.undo.find_stream(stream) } else { None }
    }

    /// Adds `reversals`, which restore `text` and are in its order, to the step at `index`.
    pub fn record_in_stream(&mut self, index: usize, reversals: Vec<Reversal>, mut text: Text) {
        let mut set = ChangeSet::default();
        for made in reversals.iter().map(|each| each.splice().opposite()) {
            let start = set.ranges().last().map_or(made.start, |last| last.old.end + (made.start - last.new.end));
            set.push(Span::new(start, start + (made.old_end - made.start)), made.new_end - made.start);
        }
        let removes_text = set.ranges().iter().any(|each| !each.old.is_empty());
        for above in (index + 1..self.undo.len()).rev() {
            let (text_to, step) = (self.new_text(), self.undo.settled(above));
            step.text_to = text_to;
            for reversal in step.reversals.iter().rev().filter(|_| removes_text) {
                reversal.old_text().into_iter().for_each(|old| text.replace(reversal.span, &old.text));
            }
            set = self.undo.rebase(above, &set);
        }
        map_selections(&mut self.undo.settled(index).selections_from, &set);
        // Where the person has edited what the stream replaced, it is the text from before both that comes back.
        for (moved, own) in set.ranges().iter().zip(reversals) {
            let same = own.old_text().filter(|old| old.text.len() == moved.old.len());
            let old =
                StyledText { text: text.fragment(moved.old), runs: same.map(|it| it.runs.clone()).unwrap_or_default() };
            self.undo.record(index, Reversal { span: moved.new, restore: Restore::Text(old) });
        }
        (self.text, self.redo) = (self.new_text(), Stack::default());
        self.trim();
    }
}
