//! The undo and redo stacks.
//!
//! Invariant: once it is settled, the last step of each stack applies to the present text, and every other one to the
//! text that the step above it leaves. An edit that is not recorded must therefore go through `rebase`. It waits with
//! the top step until that is needed, and then with the next, so it costs the same however long the history is.

mod grouping;
mod lasting;
mod rebase;
mod reversal;
mod stack;
mod stream;

use grouping::Group;
pub use grouping::{Grouping, Intent};
pub use reversal::{Restore, Reversal};
use stack::Stack;
pub use stack::Step;

use super::{Pos, Span, Splice};

/// Each is an anchor and a head.
pub type Selections = Vec<(Pos, Pos)>;

const MAX_STEPS: usize = 10_000;
/// Enough to get a large file back after deleting it and typing on.
const MAX_BYTES: usize = 256 << 20;
/// Typing does not join a step of this size, since the latest step is never dropped.
const FULL_STEP_BYTES: usize = MAX_BYTES / 16;

/// Names a text. Undoing back to an earlier text gives its name again.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct TextId(u64);

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Direction {
    Undo,
    Redo,
}

#[derive(Default)]
pub struct History {
    undo: Stack,
    /// It needs no bound, as it only holds what undoing took out of the text.
    redo: Stack,
    group: Group,
    /// How many callers want all edits in one step, and whether the latest step is that one.
    holds: u32,
    is_step_held: bool,
    text: TextId,
    newest_text: TextId,
    saved_text: TextId,
}

impl History {
    /// Makes the step that `record` adds to, unless the transaction joins the latest. `first` is its first edit.
    pub fn open_step(&mut self, intent: &Intent, first: Span) {
        let stream = if let Grouping::Stream(stream) = intent.grouping { Some(stream) } else { None };
        let continues = intent.grouping == Grouping::Continuing || self.is_step_held && stream.is_none();
        let may_join = continues && self.redo.len() == 0 || self.group.accepts(intent);
        let joins = may_join.then(|| self.undo.top()).flatten().is_some_and(|latest| {
            let has_same_carets = !intent.selections.is_empty() && intent.selections == latest.selections_from;
            let last_end = latest.reversals.last().map(|last| last.span.end);
            let is_adjacent = last_end == Some(first.start) || last_end == Some(first.end);
            let goes_on = (has_same_carets || is_adjacent) && latest.bytes < FULL_STEP_BYTES;
            latest.stream.is_none() && (continues || goes_on)
        });
        if !joins {
            self.undo.push(Step::new(Vec::new(), Vec::new(), intent.selections.clone(), self.text, stream));
        }
        self.group = self.group.after(intent);
        self.is_step_held = self.holds > 0;
        self.redo = Stack::default();
    }

    pub fn record(&mut self, reversal: Reversal) {
        if reversal.old_text().is_some() {
            self.text = self.new_text();
        }
        self.undo.record(self.undo.len().wrapping_sub(1), reversal);
    }

    pub fn close_step(&mut self, selections: Selections) {
        self.undo.set_selections_from(selections);
        self.trim();
    }

    pub fn break_group(&mut self) {
        self.group = Group::default();
    }

    /// From the first hold to the last release, all edits but a stream's are one step. Undoing and saving start another.
    pub fn hold_step(&mut self, holds: bool) {
        let before = self.holds;
        self.holds = if holds { before + 1 } else { before.saturating_sub(1) };
        if before == 0 || self.holds == 0 {
            self.end_step();
        }
    }

    fn end_step(&mut self) {
        self.is_step_held = false;
        self.break_group();
    }

    /// Tells every step of an edit that is to stay. A step may be left with nothing to do.
    pub fn rebase(&mut self, splice: Splice) {
        self.undo.note_lasting(splice);
        self.redo.note_lasting(splice);
        // No step leads back to the saved text any more.
        (self.text, self.saved_text) = (self.new_text(), self.new_text());
    }

    pub fn can_travel(&mut self, direction: Direction) -> bool {
        let stack = self.stack(direction);
        let count = stack.len();
        while stack.top().is_some_and(|step| step.reversals.is_empty()) {
            stack.pop();
        }
        let left = stack.len();
        if left < count {
            self.end_step();
        }
        left > 0
    }

    /// The next step that has something to do.
    pub fn pop(&mut self, direction: Direction) -> Option<Step> {
        self.end_step();
        self.can_travel(direction).then(|| self.stack(direction).pop())?
    }

    /// For a step that could not be applied after all.
    pub fn put_back(&mut self, direction: Direction, step: Step) {
        self.stack(direction).push(step);
    }

    /// `step` has been applied, and `reversals` take that back. Returns the selections to restore.
    pub fn turn(&mut self, step: Step, reversals: Vec<Reversal>, way_back: Direction) -> Selections {
        let text = self.text;
        if reversals.iter().any(|each| each.old_text().is_some()) {
            self.text = step.text_to;
        }
        self.stack(way_back).push(Step::new(reversals, step.selections_to.clone(), step.selections_from, text, None));
        self.trim();
        step.selections_to
    }

    pub fn clear(&mut self) {
        (self.undo, self.redo, self.group) = Default::default();
    }

    pub fn is_modified(&self) -> bool {
        self.text != self.saved_text
    }

    /// The next edit starts a step, so that undoing it leads back here.
    pub fn mark_saved(&mut self) {
        self.saved_text = self.text;
        self.end_step();
    }

    fn new_text(&mut self) -> TextId {
        self.newest_text.0 += 1;
        self.newest_text
    }

    fn stack(&mut self, direction: Direction) -> &mut Stack {
        match direction {
            Direction::Undo => &mut self.undo,
            Direction::Redo => &mut self.redo,
        }
    }

    /// Drops the oldest steps, but never the latest.
    fn trim(&mut self) {
        while self.undo.len() > MAX_STEPS || (self.undo.bytes() > MAX_BYTES && self.undo.len() > 1) {
            self.undo.drop_oldest();
        }
    }
}
