//! Nestable transactions. Changes are made at once and noted in a journal, which a rollback plays backwards and the
//! outermost commit turns into history and change events.

use std::mem::take;

use super::{Change, Document};
use crate::text::history::{Restore, Reversal, Selections};
use crate::text::intervals::Interval;
use crate::text::overlays::OverlayState;
use crate::text::{Intent, OverlayId, Text};

pub struct Level {
    intent: Intent,
    pub text_before: Text,
    journal_start: usize,
    version_before: u64,
}

pub enum Entry {
    /// Boxed, since one deletion can add a million entries of the other kinds.
    Edit(Box<Edit>),
    /// Where a marker was before it was set, or before the edit that follows in the journal.
    Marker(Interval),
    /// Likewise for an overlay.
    Overlay(OverlayId, OverlayState),
}

pub struct Edit {
    /// `None` if only a property changed.
    pub change: Option<Change>,
    pub reversal: Reversal,
    pub undoable: bool,
}

impl Document {
    /// With `undoable: false` this is also how fontification keeps its properties out of the history.
    pub fn begin(&mut self, mut intent: Intent) {
        intent.undoable &= self.is_undoable();
        let (text_before, journal_start) = (self.text.clone(), self.journal.len());
        self.levels.push(Level { intent, text_before, journal_start, version_before: self.version });
    }

    /// Redo restores the selections that the outermost commit is given.
    pub fn commit(&mut self, selections_after: Selections) {
        let Some(Level { intent, text_before, .. }) = self.levels.pop() else { return };
        if !self.levels.is_empty() {
            return;
        }
        let (mut has_step, stream_step, mut streamed) = (false, self.history.stream_step(&intent), Vec::new());
        for entry in take(&mut self.journal) {
            let Entry::Edit(edit) = entry else { continue };
            let Edit { change, reversal, undoable } = *edit;
            if undoable && stream_step.is_some() {
                streamed.push(reversal);
            } else if undoable {
                if !has_step {
                    self.history.open_step(&intent, change.as_ref().map_or(reversal.span, |change| change.span));
                    has_step = true;
                }
                self.history.record(reversal);
            } else if change.is_some() {
                self.history.rebase(reversal.splice().opposite());
            }
            self.changes.extend(change);
        }
        if let Some(index) = stream_step.filter(|_| !streamed.is_empty()) {
            self.history.record_in_stream(index, streamed, text_before);
        }
        if has_step {
            self.history.close_step(selections_after);
        }
        if self.saved_version.take() == Some(self.version) {
            self.history.mark_saved();
        }
        self.free_deleted();
    }

    /// Takes back the innermost transaction. It cannot fail, since the old text is still there.
    pub fn rollback(&mut self) {
        let Some(level) = self.levels.pop() else { return };
        self.text = level.text_before;
        for entry in self.journal.split_off(level.journal_start).into_iter().rev() {
            match entry {
                Entry::Edit(edit) => self.take_back(&edit.reversal),
                Entry::Marker(marker) => self.restore_marker(marker),
                Entry::Overlay(id, state) => drop(self.set_overlay_state(id, state)),
            }
        }
        self.forget_last_splices((self.version - level.version_before) as usize);
        self.lifted.clear();
        // Fontification may have been part of what was taken back.
        if self.fontified.current().is_none() {
            self.refontify(self.text.whole());
        }
        self.free_deleted();
    }

    pub fn transaction_depth(&self) -> usize {
        self.levels.len()
    }

    /// Makes a change in the open transaction, or else in one of its own.
    pub(super) fn atomically(&mut self, change: &mut dyn FnMut(&mut Self)) {
        if self.levels.is_empty() {
            self.begin(Intent::default());
            change(self);
            self.commit(Vec::new());
        } else {
            change(self);
        }
    }

    pub(super) fn note(&mut self, entry: Entry) {
        if !self.levels.is_empty() {
            self.journal.push(entry);
        }
    }

    pub(super) fn note_edit(&mut self, change: Option<Change>, reversal: Reversal) {
        self.note(Entry::Edit(Box::new(Edit { change, reversal, undoable: self.is_undoable() })));
    }

    /// Gives up the ids of deleted markers and freed overlays, once no journal can name them.
    pub(super) fn free_deleted(&mut self) {
        if self.levels.is_empty() {
            self.deleted_markers.drain(..).for_each(|id| self.markers.free(id));
            self.overlays.free_retired();
        }
    }

    /// Whether an open transaction has changed the text.
    pub(super) fn has_uncommitted_changes(&self) -> bool {
        self.journal.iter().any(|entry| matches!(entry, Entry::Edit(edit) if edit.change.is_some()))
    }

    fn is_undoable(&self) -> bool {
        self.levels.last().is_none_or(|level| level.intent.undoable)
    }

    /// Everything but the text itself.
    fn take_back(&mut self, reversal: &Reversal) {
        match &reversal.restore {
            Restore::Property(name, value) => self.restore_property(reversal.span, *name, value.as_ref()),
            Restore::Lift | Restore::Put => {}
            Restore::Text(old) => {
                let splice = reversal.splice();
                self.announce(splice);
                self.properties.splice(splice, &old.runs);
                self.markers.splice(splice);
                self.splice_overlays(splice);
            }
        }
    }
}
