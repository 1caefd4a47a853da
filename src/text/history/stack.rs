//! A stack of steps, which knows its size in memory and passes lasting edits down only as far as it must.

use std::collections::VecDeque;
use std::mem::take;

use super::{Reversal, Selections, TextId};
use crate::text::{ChangeSet, Splice};

/// So many waiting edits are not worth composing.
const FEW_LASTING: usize = 64;

pub struct Step {
    /// To be applied from last to first.
    pub reversals: Vec<Reversal>,
    /// In the text that this step applies to.
    pub(super) selections_from: Selections,
    /// In the text that it leaves.
    pub(super) selections_to: Selections,
    pub(super) text_to: TextId,
    /// The number of its `Grouping::Stream`.
    pub(super) stream: Option<u32>,
    pub(super) bytes: usize,
    /// The edits, one after another, that lead from the text that it was made for to the one that it must apply to.
    lasting: Vec<Splice>,
    /// How many of those there were when they were last composed.
    composed: usize,
}

impl Step {
    pub(super) fn new(
        reversals: Vec<Reversal>,
        selections_from: Selections,
        selections_to: Selections,
        text_to: TextId,
        stream: Option<u32>,
    ) -> Step {
        Step { reversals, selections_from, selections_to, text_to, stream, bytes: 0, lasting: Vec::new(), composed: 0 }
    }

    fn measure(&self) -> usize {
        let selections = size_of_val(&self.selections_from[..]) + size_of_val(&self.selections_to[..]);
        selections + self.reversals.iter().map(Reversal::bytes).sum::<usize>()
    }

    fn note_lasting(&mut self, splice: Splice) {
        self.lasting.push(splice);
        if self.lasting.len() > 2 * self.composed + FEW_LASTING {
            self.lasting = ChangeSet::of(&self.lasting).splices().collect();
            self.composed = self.lasting.len();
        }
    }
}

#[derive(Default)]
pub struct Stack {
    /// The oldest first.
    steps: VecDeque<Step>,
    bytes: usize,
}

impl Stack {
    pub fn len(&self) -> usize {
        self.steps.len()
    }

    pub fn bytes(&self) -> usize {
        self.bytes
    }

    pub fn push(&mut self, step: Step) {
        self.steps.push_back(Step { bytes: 0, ..step });
        self.remeasure(self.len() - 1);
    }

    pub fn pop(&mut self) -> Option<Step> {
        self.bytes -= self.top()?.bytes;
        self.steps.pop_back()
    }

    pub fn drop_oldest(&mut self) {
        self.bytes -= self.steps.pop_front().map_or(0, |oldest| oldest.bytes);
    }

    pub fn top(&mut self) -> Option<&mut Step> {
        Some(self.settled(self.len().checked_sub(1)?))
    }

    pub fn find_stream(&self, stream: u32) -> Option<usize> {
        self.steps.iter().rposition(|step| step.stream == Some(stream))
    }

    pub fn note_lasting(&mut self, splice: Splice) {
        self.steps.back_mut().into_iter().for_each(|top| top.note_lasting(splice));
    }

    /// The step with its lasting edits worked in. Those above it must be settled already.
    pub fn settled(&mut self, index: usize) -> &mut Step {
        let step = &mut self.steps[index];
        if !step.lasting.is_empty() {
            step.composed = 0;
            let set = ChangeSet::of(&take(&mut step.lasting));
            let passed = self.rebase(index, &set);
            if let Some(below) = self.steps.get_mut(index.wrapping_sub(1)) {
                passed.splices().for_each(|splice| below.note_lasting(splice));
            }
        }
        &mut self.steps[index]
    }

    /// As `Step::rebase`.
    pub fn rebase(&mut self, index: usize, set: &ChangeSet) -> ChangeSet {
        let passed = self.steps[index].rebase(set);
        self.remeasure(index);
        passed
    }

    /// Does nothing if there is no such step.
    pub fn record(&mut self, index: usize, reversal: Reversal) {
        if index >= self.len() {
            return;
        }
        let step = self.settled(index);
        if !step.reversals.last_mut().is_some_and(|last| last.absorb(&reversal)) {
            let bytes = reversal.bytes();
            step.reversals.push(reversal);
            step.bytes += bytes;
            self.bytes += bytes;
        }
    }

    /// Of the top step.
    pub fn set_selections_from(&mut self, selections: Selections) {
        let Some(step) = self.top() else { return };
        let (old, new) = (size_of_val(&step.selections_from[..]), size_of_val(&selections[..]));
        (step.selections_from, step.bytes) = (selections, step.bytes - old + new);
        self.bytes = self.bytes - old + new;
    }

    fn remeasure(&mut self, index: usize) {
        let step = &mut self.steps[index];
        self.bytes -= step.bytes;
        step.bytes = step.measure();
        self.bytes += step.bytes;
    }
}
