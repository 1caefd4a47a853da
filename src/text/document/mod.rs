//! A text with everything that follows its edits: markers, properties, overlays, transactions and history.

mod atomic;
mod blocks;
mod carrying;
mod cursor;
mod editability;
mod fontification;
mod gaps;
mod hooks;
mod layers;
mod lines;
mod markers;
mod overlays;
mod properties;
mod revisions;
mod room;
mod search;
mod transaction;
mod undo;

use std::mem::take;

pub use blocks::{Block, Tier};
use carrying::Lifted;
pub use cursor::PropertyCursor;
pub use editability::Hook;
pub use hooks::HookCall;
use hooks::HookWatch;
pub use markers::MarkerId;
pub use overlays::NewOverlay;
pub use revisions::Revision;
pub use search::Scope;
use transaction::{Entry, Level};

use super::fontified::Fontified;
use super::history::{History, Restore, Reversal};
use super::intervals::{IntervalId, IntervalTree};
use super::limits::check_length;
use super::overlays::Overlays;
use super::properties::TextProperties;
use super::restyled::Restyled;
use super::{Fragment, Span, Splice, StyledText, Text};
use crate::error::Result;

/// `span` is in the text that the change before it left.
#[derive(Clone, Debug)]
pub struct Change {
    pub span: Span,
    pub text: Fragment,
}

#[derive(Default)]
pub struct Document {
    text: Text,
    version: u64,
    markers: IntervalTree,
    /// Freed when the transaction ends, because its journal may name them.
    deleted_markers: Vec<IntervalId>,
    blocks: blocks::Blocks,
    properties: TextProperties,
    overlays: Overlays,
    /// The open transactions, outermost first.
    levels: Vec<Level>,
    /// All that they have done, in order.
    journal: Vec<Entry>,
    history: History,
    /// Of a text that was saved in the open transaction.
    saved_version: Option<u64>,
    /// What is on its way with text that is being moved.
    lifted: Vec<Vec<Lifted>>,
    revision: Revision,
    splices: Vec<Splice>,
    changes: Vec<Change>,
    restyled: Restyled,
    fontified: Fontified,
    hook_watch: Option<HookWatch>,
}

impl Document {
    pub fn new(text: Text) -> Self {
        Self { revision: Revision { text: text.clone(), ..Revision::default() }, text, ..Self::default() }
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
    pub fn replace(&mut self, span: Span, text: Fragment) -> Result<()> {
        self.replace_styled(span, text.into())
    }

    /// The new text has its own properties and no others, even in the middle of a run.
    pub fn replace_styled(&mut self, span: Span, new: StyledText) -> Result<()> {
        let span = self.clamp(span);
        if span.is_empty() && new.text.is_empty() {
            return Ok(());
        }
        check_length(u64::from(self.text.end().0 - span.len()) + u64::from(new.text.len()))?;
        self.check_room_to_edit(span, &new)?;
        self.atomically(&mut |document| document.edit(span, &new));
        Ok(())
    }

    /// Every splice since the last call, those of undo and rollback too.
    pub fn take_splices(&mut self) -> Vec<Splice> {
        take(&mut self.splices)
    }

    /// The changes to the text committed since the last call, in order.
    pub fn take_changes(&mut self) -> Vec<Change> {
        take(&mut self.changes)
    }

    /// Where properties or overlays have changed since the last call, apart from the splices themselves.
    /// The spans are few, in no order, and in the present text. Their ends count too: overlays have strings there.
    pub fn take_restyled(&mut self) -> Vec<Span> {
        self.restyled.take()
    }

    fn clamp(&self, span: Span) -> Span {
        Span::new(self.text.char_floor(span.start), self.text.char_floor(span.end))
    }

    fn edit(&mut self, span: Span, new: &StyledText) {
        let splice = Splice { start: span.start, old_end: span.end, new_end: span.start + new.text.len() };
        let restore = Restore::Text(self.styled_text(span));
        self.note_hooks(splice);
        self.text.replace(span, &new.text);
        self.announce(splice);
        self.refontify(Span::new(splice.start, splice.new_end));
        self.refontify(Span::at(splice.new_end));
        self.properties.splice(splice, &new.runs);
        self.journal.extend(self.markers.splice(splice).into_iter().map(Entry::Marker));
        let disturbed = self.splice_overlays(splice);
        self.note_disturbed_overlays(&disturbed);
        let reversal = Reversal { span: Span::new(splice.start, splice.new_end), restore };
        self.note_edit(Some(Change { span, text: new.text.clone() }), reversal);
        self.evaporate(&disturbed, span);
    }

    fn announce(&mut self, splice: Splice) {
        self.version += 1;
        self.splices.push(splice);
        self.revision.splices.push(splice);
        self.restyled.splice(splice);
        self.fontified.splice(splice);
    }
}
