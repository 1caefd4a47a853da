//! Nestable transactions. Changes are made at once and noted in a journal, which a rollback plays backwards and the
//! outermost commit turns into history and change events.

use std::mem::take;

use super::{Change, Document};
use crate::text::history::{Reversal, Selections};
use crate::text::intervals::Interval;
use crate::text::{Intent, Text};

pub struct Level {
    intent: Intent,
    pub text_before: Text,
    journal_start: usize,
}

pub enum Entry {
    Edit {
        change: Change,
        reversal: Reversal,
        undoable: bool,
    },
    /// Where a marker was before it was set, or before the edit that follows in the journal.
    Marker(Interval),
}

impl Document {
    pub fn begin(&mut self, mut intent: Intent) {
        intent.undoable &= self.is_undoable();
        self.levels.push(Level { intent, text_before: self.text.clone(), journal_start: self.journal.len() });
    }

    /// Redo restores the selections that the outermost commit is given.
    pub fn commit(&mut self, selections_after: Selections) {
        let Some(Level { intent, .. }) = self.levels.pop() else { return };
        if !self.levels.is_empty() {
            return;
        }
        let mut has_step = false;
        for entry in take(&mut self.journal) {
            let Entry::Edit { change, reversal, undoable } = entry else { continue };
            if undoable {
                if !has_step {
                    self.history.open_step(&intent, change.span);
                    has_step = true;
                }
                self.history.record(reversal);
            } else {
                self.history.rebase(reversal.splice().opposite());
            }
            self.changes.push(change);
        }
        if has_step {
            self.history.close_step(selections_after);
        }
        self.free_deleted();
    }

    /// Takes back the innermost transaction. It cannot fail, since the old text is still there.
    pub fn rollback(&mut self) {
        let Some(level) = self.levels.pop() else { return };
        self.text = level.text_before;
        for entry in self.journal.split_off(level.journal_start).into_iter().rev() {
            match entry {
                Entry::Edit { reversal, .. } => {
                    self.markers.splice(reversal.splice());
                    self.announce(reversal.splice());
                }
                Entry::Marker(marker) => self.restore_marker(marker),
            }
        }
        self.free_deleted();
    }

    pub fn transaction_depth(&self) -> usize {
        self.levels.len()
    }

    pub(super) fn is_undoable(&self) -> bool {
        self.levels.last().is_none_or(|level| level.intent.undoable)
    }
}
