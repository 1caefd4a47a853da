//! Moves a step past an edit that is not to be undone: the lasting edit.
//!
//! Undoing never removes text that the lasting edit inserted, nor brings back text in the midst of what it replaced.

use super::{Restore, Reversal, Selections, Step};
use crate::text::{Span, Splice};

impl Step {
    /// `lasting` applies to the same text as this step. Returns it as it applies to the text that the step leaves.
    pub(super) fn rebase(&mut self, mut lasting: Splice) -> Splice {
        map_selections(&mut self.selections_from, lasting);
        let mut splits = Vec::new();
        for (index, reversal) in self.reversals.iter_mut().enumerate().rev() {
            if let Some(far_part) = reversal.rebase(&mut lasting) {
                splits.push((index, far_part));
            }
        }
        // The far part is applied first, so that it does not move the near part.
        for (index, far_part) in splits {
            self.reversals.insert(index + 1, far_part);
        }
        self.reversals.retain(|reversal| !reversal.span.is_empty() || reversal.brings_text_back());
        map_selections(&mut self.selections_to, lasting);
        lasting
    }
}

impl Reversal {
    /// Makes each of the two apply after the other. If `lasting` cuts the span in two, returns the far part.
    fn rebase(&mut self, lasting: &mut Splice) -> Option<Reversal> {
        match self.restore {
            Restore::Text(_) => self.rebase_text(lasting),
            Restore::Property(..) => self.rebase_property(*lasting),
        }
    }

    /// The lasting edit's own text keeps its properties.
    fn rebase_property(&mut self, lasting: Splice) -> Option<Reversal> {
        let Span { start, end } = self.span;
        self.span = Span::new(start.min(lasting.start), end.min(lasting.start));
        if end <= lasting.old_end {
            return None;
        }
        let far_part = Span::new(lasting.map(start.max(lasting.old_end), true), lasting.map(end, true));
        if self.span.is_empty() {
            self.span = far_part;
            return None;
        }
        Some(Reversal { span: far_part, restore: self.restore.clone() })
    }

    fn rebase_text(&mut self, lasting: &mut Splice) -> Option<Reversal> {
        let (own, other) = (self.splice(), *lasting);
        let after_own = |pos| own.map(pos, true);
        let after_other = |pos| other.map(pos, true);
        let replace = |start, old_end| Splice { start, old_end, new_end: start + (other.new_end - other.start) };

        if own.old_end <= other.start {
            *lasting = replace(after_own(other.start), after_own(other.old_end));
        } else if other.old_end <= own.start {
            self.span = Span::new(after_other(own.start), after_other(own.old_end));
        } else if own.start < other.start {
            self.span.end = other.start;
            *lasting = replace(own.new_end, after_own(other.old_end.max(own.old_end)));
            let far_part = Span::new(other.new_end, after_other(own.old_end));
            return (other.old_end < own.old_end).then(|| Reversal::deleting(far_part));
        } else if other.old_end < own.old_end {
            self.span = Span::new(other.new_end, after_other(own.old_end));
            *lasting = replace(other.start, own.start);
        } else {
            *self = Reversal::deleting(Span::at(other.start));
            *lasting = replace(other.start, after_own(other.old_end));
        }
        None
    }
}

fn map_selections(selections: &mut Selections, splice: Splice) {
    for (anchor, head) in selections {
        (*anchor, *head) = (splice.map(*anchor, false), splice.map(*head, false));
    }
}
