//! Undo and redo. Applying a step yields the step that takes it back, which goes on the other stack.

use std::mem::take;

use super::{Document, Entry};
use crate::error::{Code, Error, Result};
use crate::text::Intent;
use crate::text::history::{Direction, Restore, Reversal, Selections};

impl Document {
    /// The selections to restore, which may be none, or `None` if there was nothing to undo.
    pub fn undo(&mut self) -> Result<Option<Selections>> {
        self.travel(Direction::Undo, Direction::Redo)
    }

    pub fn redo(&mut self) -> Result<Option<Selections>> {
        self.travel(Direction::Redo, Direction::Undo)
    }

    pub fn can_undo(&mut self) -> bool {
        self.history.can_travel(Direction::Undo)
    }

    pub fn can_redo(&mut self) -> bool {
        self.history.can_travel(Direction::Redo)
    }

    /// Whether the text has been edited since `mark_saved`, and not undone back to there.
    pub fn is_modified(&self) -> bool {
        self.saved_version != Some(self.version) && (self.history.is_modified() || self.has_uncommitted_changes())
    }

    /// After the edits of an open transaction, it counts if they are committed and no more follow.
    pub fn mark_saved(&mut self) {
        match self.has_uncommitted_changes() {
            true => self.saved_version = Some(self.version),
            false => self.history.mark_saved(),
        }
    }

    pub fn hold_undo_step(&mut self, holds: bool) {
        self.history.hold_step(holds);
    }

    /// The next edit starts a step of its own, unless it is `Continuing`.
    pub fn break_undo_group(&mut self) {
        self.history.break_group();
    }

    /// Inside a transaction, the edits that it has made so far are forgotten too.
    pub fn clear_history(&mut self) {
        self.history.clear();
        for entry in &mut self.journal {
            if let Entry::Edit(edit) = entry {
                edit.undoable = false;
            }
        }
    }

    fn travel(&mut self, direction: Direction, way_back: Direction) -> Result<Option<Selections>> {
        if !self.levels.is_empty() {
            return Err(Error::new(Code::Argument, "undo and redo cannot be used inside a transaction"));
        }
        let Some(step) = self.history.pop(direction) else { return Ok(None) };
        self.begin(Intent::default());
        let outcome = step.reversals.iter().rev().try_for_each(|each| self.apply(each));
        if let Err(error) = outcome {
            self.rollback();
            self.history.put_back(direction, step);
            return Err(error);
        }
        self.levels.clear();
        let mut reversals = Vec::with_capacity(step.reversals.len());
        for entry in take(&mut self.journal) {
            if let Entry::Edit(edit) = entry {
                self.changes.extend(edit.change);
                reversals.push(edit.reversal);
            }
        }
        self.free_deleted();
        Ok(Some(self.history.turn(step, reversals, way_back)))
    }

    fn apply(&mut self, reversal: &Reversal) -> Result<()> {
        match &reversal.restore {
            Restore::Text(old) => return self.replace_styled(reversal.span, old.clone()),
            Restore::Lift => self.lift(reversal.span)?,
            Restore::Put => self.put(reversal.span),
            Restore::Property(name, value) => {
                self.check_room_to_restyle(reversal.span, 1)?;
                self.put_text_properties(reversal.span, &[(*name, value.clone())]);
            }
        }
        Ok(())
    }
}
