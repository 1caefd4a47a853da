//! Whether there is room for a change. Nothing can fail once it is under way, so these come first.
//!
//! A document may grow only while memory has room for one pass over all of its intervals. That covers the lists that
//! double as they grow, and means that what was added can also be removed.

use super::Document;
use crate::error::{Code, Error, Result};
use crate::text::intervals::{IntervalTree, Kinds};
use crate::text::limits::{MAX_INTERVALS, check_growth, check_headroom, reserve};
use crate::text::{Layer, Span, StyledText};

/// A node and its slot in lists that double, or an entry in each list that a pass makes.
const BYTES_PER_INTERVAL: usize = 128;
/// What committing makes of an entry in the journal: its places in the history and in the lists of changes and
/// splices, all of which double.
const BYTES_PER_ENTRY: usize = 384;
/// Its entry in the journal and then in the history, for the run and for the gap before it.
const BYTES_PER_RESTYLED_RUN: usize = 512;

impl Document {
    pub fn check_room_for_overlays(&self, added: usize) -> Result<()> {
        check_count("overlays", self.overlays.tree(), added)?;
        check_growth(self.bytes_for_a_pass(added))
    }

    pub fn check_room_for_marker(&self) -> Result<()> {
        check_count("markers", &self.markers, 1)?;
        check_growth(self.bytes_for_a_pass(1))
    }

    /// For a change to so many `names` of the text properties in `span`.
    pub fn check_room_to_restyle(&self, span: Span, names: usize) -> Result<()> {
        let changes = (starting_in(self.properties.all().tree(), span, Kinds::ANY) + 1).saturating_mul(names.max(1));
        check_growth(changes.saturating_mul(BYTES_PER_RESTYLED_RUN).saturating_add(self.bytes_for_a_pass(0)))
    }

    /// Removing may use up the reserve, as it is how memory is won back.
    pub fn check_room_to_remove_overlays(&self, span: Span) -> Result<()> {
        self.check_room_to_remove(span, Kinds::ANY)
    }

    /// To list or remove a layer's decorations.
    pub fn check_room_for_layer(&self, layer: Layer, span: Span) -> Result<()> {
        self.check_room_to_remove(span, layer.kinds())
    }

    fn check_room_to_remove(&self, span: Span, kinds: Kinds) -> Result<()> {
        check_headroom(starting_in(self.overlays.tree(), span, kinds).saturating_mul(BYTES_PER_INTERVAL / 2))
    }

    /// A large fragment is in memory already, and its nodes will be shared.
    pub(super) fn check_room_to_edit(&self, span: Span, new: &StyledText) -> Result<()> {
        let disturbed = self.trees().map(|tree| starting_in(tree, span, Kinds::ANY)).iter().sum::<usize>();
        let to_commit = self.journal.len().saturating_mul(BYTES_PER_ENTRY);
        let kept_free = match (new.runs.len(), new.text.len() > span.len()) {
            (0, false) => 0,
            // Typing goes on for a while after everything else is refused.
            (0, true) => reserve() / 2,
            (runs, _) => self.bytes_for_a_pass(runs).saturating_add(reserve()),
        };
        check_headroom(disturbed.saturating_mul(BYTES_PER_INTERVAL).saturating_add(to_commit).saturating_add(kept_free))
    }

    fn trees(&self) -> [&IntervalTree; 3] {
        [&self.markers, self.overlays.tree(), self.properties.all().tree()]
    }

    fn bytes_for_a_pass(&self, added: usize) -> usize {
        let count = self.trees().map(IntervalTree::count).iter().sum::<usize>() + self.journal.len();
        count.saturating_add(added).saturating_mul(BYTES_PER_INTERVAL)
    }
}

fn starting_in(tree: &IntervalTree, span: Span, kinds: Kinds) -> usize {
    if span.is_empty() {
        return 0;
    }
    tree.starting_from(span.start, kinds).take_while(|interval| interval.span.start <= span.end).count()
}

fn check_count(kind: &str, tree: &IntervalTree, added: usize) -> Result<()> {
    if tree.count().saturating_add(added) > MAX_INTERVALS {
        return Err(Error::new(Code::Limit, format!("a buffer can have at most {MAX_INTERVALS} {kind}")));
    }
    Ok(())
}
