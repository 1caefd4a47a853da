//! Carries the intervals through an edit, visiting only those that touch it and the paths to them.

use super::{Interval, IntervalId, IntervalTree, LEFT, NIL, RIGHT, coordinate};
use crate::text::{Span, Splice};

impl IntervalTree {
    /// Returns the intervals that had an end within the replaced span or at its edge, as they were.
    /// The opposite splice puts all others back exactly.
    pub fn splice(&mut self, splice: Splice) -> Vec<Interval> {
        let mut disturbed = Vec::new();
        self.shift(self.root, 0, 0, splice, &mut disturbed);
        // `shift` lets no start advance, which keeps them in order. Those that do advance overtake the others here.
        if splice.start == splice.old_end {
            for &Interval { id, span } in &disturbed {
                let advance = self.nodes[id].advance;
                let end = splice.map(span.end, advance.rear);
                if advance.front && span.start == splice.start && end >= splice.new_end {
                    self.place(id, Span { start: splice.new_end, end });
                }
            }
        }
        disturbed
    }

    /// The bases are the start of the node's parent before and after the edit.
    fn shift(&mut self, id: IntervalId, old_base: i32, new_base: i32, splice: Splice, disturbed: &mut Vec<Interval>) {
        if id == NIL {
            return;
        }
        let node = self.nodes[id];
        let old_start = old_base + node.offset;
        let old = self.interval(id, old_start);
        let new_start = coordinate(splice.map(old.span.start, false));
        self.nodes[id].offset = new_start - new_base;
        if old_start + node.reach < coordinate(splice.start) {
            return;
        }
        self.shift(node.children[LEFT], old_start, new_start, splice, disturbed);
        // Past the edit, a node and everything on its right move together.
        if old.span.start <= splice.old_end {
            self.nodes[id].len = coordinate(splice.map(old.span.end, node.advance.rear)) - new_start;
            if old.span.start >= splice.start || (splice.start..=splice.old_end).contains(&old.span.end) {
                disturbed.push(old);
            }
            self.shift(node.children[RIGHT], old_start, new_start, splice, disturbed);
        }
        self.summarize(id);
    }
}
