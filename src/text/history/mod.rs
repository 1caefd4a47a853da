//! The undo and redo stacks.
//!
//! Invariant: the last step of each stack applies to the present text, and every other one to the text that the
//! step above it leaves. An edit that is not recorded must therefore go through `rebase`.

mod grouping;
mod rebase;
mod reversal;

use std::collections::VecDeque;

use grouping::Group;
pub use grouping::{Grouping, Intent};
pub use reversal::{Restore, Reversal};

use super::{Pos, Span, Splice};

/// Each is an anchor and a head.
pub type Selections = Vec<(Pos, Pos)>;

const MAX_STEPS: usize = 10_000;
/// Enough to get a large file back after deleting it and typing on.
const MAX_BYTES: usize = 256 << 20;

#[derive(Default)]
pub struct Step {
    /// To be applied from last to first.
    pub reversals: Vec<Reversal>,
    /// In the text that this step applies to.
    pub selections_from: Selections,
    /// In the text that it leaves.
    pub selections_to: Selections,
}

impl Step {
    fn bytes(&self) -> usize {
        self.reversals.iter().map(Reversal::bytes).sum()
    }
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Direction {
    Undo,
    Redo,
}

#[derive(Default)]
pub struct History {
    undo: VecDeque<Step>,
    redo: VecDeque<Step>,
    /// What `undo` holds. `redo` needs no bound, as it only holds what undoing took out of the text.
    bytes: usize,
    group: Group,
}

impl History {
    /// Makes the step that `record` adds to, unless the transaction joins the latest. `first` is its first edit.
    pub fn open_step(&mut self, intent: &Intent, first: Span) {
        let joins = self.undo.back().is_some_and(|latest| {
            if intent.grouping == Grouping::Continuing {
                return self.redo.is_empty();
            }
            let has_same_carets = !intent.selections.is_empty() && intent.selections == latest.selections_from;
            let last_end = latest.reversals.last().map(|last| last.span.end);
            let is_adjacent = last_end == Some(first.start) || last_end == Some(first.end);
            self.group.accepts(intent) && (has_same_carets || is_adjacent)
        });
        if !joins {
            self.undo.push_back(Step { selections_to: intent.selections.clone(), ..Step::default() });
        }
        self.group = self.group.after(intent);
        self.redo.clear();
    }

    pub fn record(&mut self, reversal: Reversal) {
        let Some(step) = self.undo.back_mut() else { return };
        if !step.reversals.last_mut().is_some_and(|last| last.absorb(&reversal)) {
            self.bytes += reversal.bytes();
            step.reversals.push(reversal);
        }
    }

    pub fn close_step(&mut self, selections: Selections) {
        if let Some(step) = self.undo.back_mut() {
            step.selections_from = selections;
        }
        self.trim();
    }

    pub fn break_group(&mut self) {
        self.group = Group::default();
    }

    /// Adjusts every step to an edit that is to stay. A step may be left with nothing to do.
    pub fn rebase(&mut self, splice: Splice) {
        for stack in [&mut self.undo, &mut self.redo] {
            stack.iter_mut().rev().fold(splice, |splice, step| step.rebase(splice));
        }
        self.bytes = self.undo.iter().map(Step::bytes).sum();
    }

    /// The next step that has something to do.
    pub fn pop(&mut self, direction: Direction) -> Option<Step> {
        self.break_group();
        loop {
            let step = self.stack(direction).pop_back()?;
            if direction == Direction::Undo {
                self.bytes -= step.bytes();
            }
            if !step.reversals.is_empty() {
                return Some(step);
            }
        }
    }

    pub fn push(&mut self, direction: Direction, step: Step) {
        if direction == Direction::Undo {
            self.bytes += step.bytes();
        }
        self.stack(direction).push_back(step);
        self.trim();
    }

    fn stack(&mut self, direction: Direction) -> &mut VecDeque<Step> {
        match direction {
            Direction::Undo => &mut self.undo,
            Direction::Redo => &mut self.redo,
        }
    }

    /// Drops the oldest steps, but never the latest.
    fn trim(&mut self) {
        while self.undo.len() > MAX_STEPS || (self.bytes > MAX_BYTES && self.undo.len() > 1) {
            self.bytes -= self.undo.pop_front().map_or(0, |oldest| oldest.bytes());
        }
    }
}
