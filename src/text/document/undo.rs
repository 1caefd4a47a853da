//! Undo and redo. Applying a step yields the step that takes it back, which goes on the other stack.

use std::mem::take;

use super::{Document, Entry};
use crate::error::{Code, Error, Result};
use crate::text::Intent;
use crate::text::history::{Direction, History, Selections, Step};

impl Document {
    /// The selections to restore, which may be none, or `None` if there was nothing to undo.
    pub fn undo(&mut self) -> Result<Option<Selections>> {
        self.travel(Direction::Undo, Direction::Redo)
    }

    pub fn redo(&mut self) -> Result<Option<Selections>> {
        self.travel(Direction::Redo, Direction::Undo)
    }

    /// The next edit starts a step of its own, unless it is `Continuing`.
    pub fn break_undo_group(&mut self) {
        self.history.break_group();
    }

    /// Inside a transaction, the edits that it has made so far are forgotten too.
    pub fn clear_history(&mut self) {
        self.history = History::default();
        for entry in &mut self.journal {
            if let Entry::Edit { undoable, .. } = entry {
                *undoable = false;
            }
        }
    }

    fn travel(&mut self, direction: Direction, way_back: Direction) -> Result<Option<Selections>> {
        if !self.levels.is_empty() {
            return Err(Error::new(Code::Argument, "undo and redo cannot be used inside a transaction"));
        }
        let Some(step) = self.history.pop(direction) else { return Ok(None) };
        self.begin(Intent::default());
        let outcome = step.reversals.iter().rev().try_for_each(|each| self.replace(each.span, each.text.clone()));
        if let Err(error) = outcome {
            self.rollback();
            self.history.push(direction, step);
            return Err(error);
        }
        self.levels.clear();
        let mut reversals = Vec::with_capacity(step.reversals.len());
        for entry in take(&mut self.journal) {
            if let Entry::Edit { change, reversal, .. } = entry {
                self.changes.push(change);
                reversals.push(reversal);
            }
        }
        let back = Step { reversals, selections_from: step.selections_to.clone(), selections_to: step.selections_from };
        self.history.push(way_back, back);
        Ok(Some(step.selections_to))
    }
}
