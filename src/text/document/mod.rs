//! A text with everything that follows its edits: markers, transactions and history.

mod markers;
mod transaction;
mod undo;

use std::mem::take;

pub use markers::MarkerId;
use transaction::{Entry, Level};

use super::history::{History, Reversal};
use super::intervals::{IntervalId, IntervalTree};
use super::limits::{check_headroom, check_length};
use super::{Intent, Snippet, Span, Splice, Text};
use crate::error::Result;

/// `span` is in the text that the change before it left.
#[derive(Clone, Debug)]
pub struct Change {
    pub span: Span,
    pub text: Snippet,
}

#[derive(Default)]
pub struct Document {
    text: Text,
    version: u64,
    markers: IntervalTree,
    /// Freed when the transaction ends, because its journal may name them.
    deleted_markers: Vec<IntervalId>,
    /// The open transactions, outermost first.
    levels: Vec<Level>,
    /// All that they have done, in order.
    journal: Vec<Entry>,
    history: History,
    splices: Vec<Splice>,
    changes: Vec<Change>,
}

impl Document {
    pub fn new(text: Text) -> Self {
        Self { text, ..Self::default() }
    }

    pub fn text(&self) -> &Text {
        &self.text
    }

    /// The text without the edits of open transactions.
    pub fn committed_text(&self) -> &Text {
        self.levels.first().map_or(&self.text, |outermost| &outermost.text_before)
    }

    /// Rises with every splice.
    pub fn version(&self) -> u64 {
        self.version
    }

    /// Outside a transaction it is its own. An error leaves everything as it was.
    pub fn replace(&mut self, span: Span, text: Snippet) -> Result<()> {
        let span = self.clamp(span);
        if span.is_empty() && text.is_empty() {
            return Ok(());
        }
        check_length(u64::from(self.text.end().0 - span.len()) + u64::from(text.len()))?;
        // A large snippet is in memory already, and its nodes will be shared.
        check_headroom(0)?;
        self.atomically(|document| document.edit(span, text));
        Ok(())
    }

    /// Every splice since the last call, those of undo and rollback too.
    pub fn take_splices(&mut self) -> Vec<Splice> {
        take(&mut self.splices)
    }

    /// The changes committed since the last call, in order.
    pub fn take_changes(&mut self) -> Vec<Change> {
        take(&mut self.changes)
    }

    fn clamp(&self, span: Span) -> Span {
        Span::new(self.text.char_floor(span.start), self.text.char_floor(span.end))
    }

    fn atomically(&mut self, change: impl FnOnce(&mut Self)) {
        if self.levels.is_empty() {
            self.begin(Intent::default());
            change(self);
            self.commit(Vec::new());
        } else {
            change(self);
        }
    }

    fn edit(&mut self, span: Span, text: Snippet) {
        let splice = Splice { start: span.start, old_end: span.end, new_end: span.start + text.len() };
        let reversal = Reversal { span: Span::new(splice.start, splice.new_end), text: self.text.snippet(span) };
        self.text.replace(span, &text);
        self.journal.extend(self.markers.splice(splice).into_iter().map(Entry::Marker));
        self.journal.push(Entry::Edit { change: Change { span, text }, reversal, undoable: self.is_undoable() });
        self.announce(splice);
    }

    fn announce(&mut self, splice: Splice) {
        self.version += 1;
        self.splices.push(splice);
    }
}
