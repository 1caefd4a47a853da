//! Moves a step past edits that are not to be undone: the lasting edits.
//!
//! Undoing never removes text that a lasting edit inserted, nor brings back text in the midst of what one replaced.

use std::mem::take;

use super::lasting::Lasting;
use super::{Restore, Reversal, Selections, Step};
use crate::text::{ChangeSet, Span, Splice};

impl Step {
    /// `set` applies to the same text as this step. Returns it as it applies to the text that the step leaves.
    pub(super) fn rebase(&mut self, set: &ChangeSet) -> ChangeSet {
        map_selections(&mut self.selections_from, set);
        let mut lasting = Lasting::new(set);
        for reversal in take(&mut self.reversals).into_iter().rev() {
            reversal.rebase_past(&mut lasting, &mut self.reversals);
        }
        self.reversals.retain(|reversal| !reversal.is_idle());
        self.reversals.reverse();
        let set = lasting.to_set();
        map_selections(&mut self.selections_to, &set);
        set
    }
}

impl Reversal {
    /// Adds the parts that `lasting` cuts this into to `parts`, the furthest first, so that none moves the next.
    fn rebase_past(mut self, lasting: &mut Lasting, parts: &mut Vec<Reversal>) {
        let touching = lasting.touching(self.span);
        lasting.shift_from(touching.end, self.splice().growth());
        // Of the edits that are yet to be passed. Each of them lies before a part that has been cut off.
        let mut growth = lasting.growth_before(touching.end);
        for index in touching.rev() {
            let mut other = lasting.get(index);
            growth -= other.growth();
            parts.extend(self.rebase(&mut other).map(|far| Reversal { span: far.span.shifted(growth), ..far }));
            lasting.set(index, other);
        }
        parts.push(Reversal { span: self.span.shifted(growth), ..self });
    }

    /// Makes each of the two apply after the other. If `lasting` cuts the span in two, returns the far part.
    fn rebase(&mut self, lasting: &mut Splice) -> Option<Reversal> {
        match self.restore {
            Restore::Text(_) => self.rebase_text(lasting),
            Restore::Property(..) => self.rebase_property(*lasting),
            Restore::Lift | Restore::Put => {
                self.span = Span::new(lasting.map(self.span.start, false), lasting.map(self.span.end, false));
                None
            }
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

pub(super) fn map_selections(selections: &mut Selections, set: &ChangeSet) {
    for (anchor, head) in selections {
        (*anchor, *head) = (set.map(*anchor, false), set.map(*head, false));
    }
}
