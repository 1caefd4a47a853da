//! Changes to the shape of the tree.

use super::{Interval, IntervalId, IntervalTree, Kinds, LEFT, NIL, RIGHT, coordinate};
use crate::text::Span;

impl IntervalTree {
    pub(super) fn link(&mut self, id: IntervalId, span: Span) {
        let (mut parent, mut side, mut offset) = (NIL, LEFT, coordinate(span.start));
        let mut next = self.root;
        while next != NIL {
            parent = next;
            offset -= self.nodes[parent].offset;
            side = if offset < 0 { LEFT } else { RIGHT };
            next = self.nodes[parent].children[side];
        }
        let node = &mut self.nodes[id];
        (node.children, node.offset, node.len) = ([NIL; 2], offset, span.len() as i32);
        self.adopt(parent, side, id, 0);
        self.repair_upwards(id);
    }

    pub(super) fn unlink(&mut self, id: IntervalId) {
        let node = self.nodes[id];
        let lowest_changed = match node.children {
            [NIL, child] | [child, NIL] => {
                self.take_place_of(id, child, node.offset);
                node.parent
            }
            _ => self.replace_with_successor(id),
        };
        self.nodes[id].height = 0;
        self.repair_upwards(lowest_changed);
    }

    /// Returns the lowest node whose subtree changed.
    fn replace_with_successor(&mut self, id: IntervalId) -> IntervalId {
        let mut heir = self.nodes[id].children[RIGHT];
        let mut distance = self.nodes[heir].offset;
        while self.nodes[heir].children[LEFT] != NIL {
            heir = self.nodes[heir].children[LEFT];
            distance += self.nodes[heir].offset;
        }
        let old = self.nodes[heir];
        self.take_place_of(heir, old.children[RIGHT], old.offset);

        let node = self.nodes[id];
        self.nodes[heir].offset = distance;
        self.take_place_of(id, heir, node.offset);
        self.adopt(heir, LEFT, node.children[LEFT], -distance);
        self.adopt(heir, RIGHT, node.children[RIGHT], -distance);
        if old.parent == id { heir } else { old.parent }
    }

    /// Restores balance and summaries from `id` to the root.
    pub(super) fn repair_upwards(&mut self, mut id: IntervalId) {
        while id != NIL {
            let parent = self.nodes[id].parent;
            let lean = self.lean(id);
            if lean.abs() > 1 {
                let heavy = if lean < 0 { LEFT } else { RIGHT };
                let child = self.nodes[id].children[heavy];
                if self.lean(child) * lean < 0 {
                    self.raise_child(child, 1 - heavy);
                }
                self.raise_child(id, heavy);
            } else {
                self.summarize(id);
            }
            id = parent;
        }
    }

    /// Recomputes what a node knows of its subtree from its children.
    pub(super) fn summarize(&mut self, id: IntervalId) {
        let node = &self.nodes[id];
        let (mut height, mut reach, mut kinds) = (0, node.len, node.kinds);
        for child in node.children {
            let child = &self.nodes[child];
            height = height.max(child.height);
            reach = reach.max(child.offset + child.reach);
            kinds = kinds.with(child.subtree_kinds);
        }
        let node = &mut self.nodes[id];
        (node.height, node.reach, node.subtree_kinds) = (height + 1, reach, kinds);
    }

    pub(super) fn rebuild_with(&mut self, added: &[Interval]) {
        let key = |interval: &Interval| u64::from(interval.span.start.0) << 32 | u64::from(interval.id.0);
        let mut keys = Vec::with_capacity(self.nodes.0.len());
        keys.extend(self.starting_from(Default::default(), Kinds::ANY).map(|interval| key(&interval)));
        for interval in added {
            self.nodes[interval.id].len = interval.span.len() as i32;
            keys.push(key(interval));
        }
        // They mostly come in order, which the small sort of a release build would not notice.
        if !keys.is_sorted() {
            keys.sort_unstable();
        }
        let root = self.build(&keys);
        self.adopt(NIL, LEFT, root, 0);
    }

    /// Each key is a start above an id. The offset of the root that this returns is its start.
    fn build(&mut self, keys: &[u64]) -> IntervalId {
        let middle = keys.len() / 2;
        let Some(&key) = keys.get(middle) else { return NIL };
        let (start, id) = ((key >> 32) as i32, IntervalId(key as u32));
        self.nodes[id].offset = start;
        for (side, half) in [(LEFT, &keys[..middle]), (RIGHT, &keys[middle + 1..])] {
            let child = self.build(half);
            self.adopt(id, side, child, -start);
        }
        self.summarize(id);
        id
    }

    /// How much higher the right subtree is than the left.
    fn lean(&self, id: IntervalId) -> i32 {
        let [left, right] = self.nodes[id].children;
        i32::from(self.nodes[right].height) - i32::from(self.nodes[left].height)
    }

    /// A rotation.
    fn raise_child(&mut self, id: IntervalId, side: usize) {
        let child = self.nodes[id].children[side];
        let (distance, inner) = (self.nodes[child].offset, self.nodes[child].children[1 - side]);
        self.take_place_of(id, child, self.nodes[id].offset);
        self.adopt(id, side, inner, distance);
        self.nodes[id].offset = -distance;
        self.adopt(child, 1 - side, id, 0);
        self.summarize(id);
        self.summarize(child);
    }

    fn take_place_of(&mut self, old: IntervalId, new: IntervalId, shift: i32) {
        let parent = self.nodes[old].parent;
        let side = if self.nodes[parent].children[LEFT] == old { LEFT } else { RIGHT };
        self.adopt(parent, side, new, shift);
    }

    /// Hangs `child` under `parent`, or makes it the root, and adds `shift` to its offset.
    fn adopt(&mut self, parent: IntervalId, side: usize, child: IntervalId, shift: i32) {
        if parent == NIL {
            self.root = child;
        } else {
            self.nodes[parent].children[side] = child;
        }
        if child != NIL {
            self.nodes[child].parent = parent;
            self.nodes[child].offset += shift;
        }
    }
}
