//! Queries. Each sees only the intervals of the kinds that it is given.

use std::iter::successors;

use super::{Interval, IntervalId, IntervalTree, Kinds, LEFT, NIL, RIGHT, coordinate};
use crate::text::{Pos, Span};

impl IntervalTree {
    /// Those that overlap `span` or meet it at an end, by start.
    pub fn touching(&self, span: Span, kinds: Kinds) -> Vec<Interval> {
        let mut found = Vec::new();
        self.collect(self.root, 0, span, kinds, &mut found);
        found
    }

    pub fn any_touching(&self, span: Span, kinds: Kinds) -> bool {
        self.first_from(span.start, kinds).is_some_and(|first| first.span.start <= span.end)
            || !self.touching(Span::at(span.start), kinds).is_empty()
    }

    /// Those that start at `pos` or later, by start.
    pub fn starting_from(&self, pos: Pos, kinds: Kinds) -> impl Iterator<Item = Interval> {
        successors(self.first_from(pos, kinds), move |&interval| self.after(interval, kinds))
    }

    /// The first that starts at `pos` or later.
    pub fn first_from(&self, pos: Pos, kinds: Kinds) -> Option<Interval> {
        self.nearest(self.root, 0, coordinate(pos), RIGHT, kinds)
    }

    /// The last that starts before `pos`.
    pub fn last_before(&self, pos: Pos, kinds: Kinds) -> Option<Interval> {
        self.nearest(self.root, 0, coordinate(pos), LEFT, kinds)
    }

    /// The next by start. A walk takes constant time for each step, on average.
    pub fn after(&self, interval: Interval, kinds: Kinds) -> Option<Interval> {
        let (mut id, mut start) = (interval.id, coordinate(interval.span.start));
        loop {
            if let Some(found) = self.nearest(self.nodes[id].children[RIGHT], start, 0, RIGHT, kinds) {
                return Some(found);
            }
            loop {
                let child = id;
                (id, start) = (self.nodes[child].parent, start - self.nodes[child].offset);
                if id == NIL {
                    return None;
                }
                if self.nodes[id].children[LEFT] == child {
                    break;
                }
            }
            if self.nodes[id].kinds.meets(kinds) {
                return Some(self.interval(id, start));
            }
        }
    }

    /// The first start or end after `pos`.
    pub fn next_boundary(&self, pos: Pos, kinds: Kinds) -> Option<Pos> {
        let next_start = self.first_from(pos + 1, kinds).map(|interval| interval.span.start);
        let ends = self.touching(Span::at(pos), kinds).into_iter().map(|interval| interval.span.end);
        ends.filter(|&end| end > pos).chain(next_start).min()
    }

    /// The last start or end before `pos`.
    pub fn previous_boundary(&self, pos: Pos, kinds: Kinds) -> Option<Pos> {
        let last_start = self.last_before(pos, kinds)?.span.start;
        // Nothing starts between there and `pos`, so whatever ends between them touches `last_start`.
        let ends = self.touching(Span::at(last_start), kinds).into_iter().map(|interval| interval.span.end);
        Some(ends.filter(|&end| end < pos).fold(last_start, Pos::max))
    }

    /// `base` is the start of the node's parent.
    fn collect(&self, id: IntervalId, base: i32, span: Span, kinds: Kinds, found: &mut Vec<Interval>) {
        let node = &self.nodes[id];
        let start = base + node.offset;
        if !node.subtree_kinds.meets(kinds) || start + node.reach < coordinate(span.start) {
            return;
        }
        self.collect(node.children[LEFT], start, span, kinds, found);
        if start <= coordinate(span.end) {
            if node.kinds.meets(kinds) && start + node.len >= coordinate(span.start) {
                found.push(self.interval(id, start));
            }
            self.collect(node.children[RIGHT], start, span, kinds, found);
        }
    }

    /// In the subtree of `id`, the start nearest to `pos` on the given side. One at `pos` is on its right.
    fn nearest(&self, id: IntervalId, base: i32, pos: i32, side: usize, kinds: Kinds) -> Option<Interval> {
        let node = &self.nodes[id];
        if !node.subtree_kinds.meets(kinds) {
            return None;
        }
        let start = base + node.offset;
        if (start >= pos) == (side == RIGHT) {
            let nearer = self.nearest(node.children[1 - side], start, pos, side, kinds);
            if nearer.is_some() {
                return nearer;
            }
            if node.kinds.meets(kinds) {
                return Some(self.interval(id, start));
            }
        }
        self.nearest(node.children[side], start, pos, side, kinds)
    }
}
