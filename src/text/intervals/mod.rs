//! Spans that follow the text through edits: an AVL tree, ordered by start, in an arena.
//!
//! Invariants, which `tests::check` verifies:
//! - A node's start is stored relative to its parent's, so shifting a subtree changes one number.
//! - A node knows how far the spans of its subtree reach and which kinds they have, so searches skip the rest.
//! - Sibling heights differ by one at most. That bounds all recursion here at 46 levels, whatever the input.
//!
//! The tree holds no payload, so it is compiled once. Its owners keep theirs in a list indexed by `IntervalId`.

mod balance;
mod search;
mod splice;
#[cfg(test)]
mod tests;

use std::ops::{Index, IndexMut};

use super::{Pos, Span};

/// Stays the same until it is freed, and may then be given out again.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct IntervalId(pub u32);

impl IntervalId {
    /// Puts this interval's payload in its owner's list.
    pub fn store<T: Default>(self, payloads: &mut Vec<T>, payload: T) {
        let index = self.0 as usize;
        if let Some(old) = payloads.get_mut(index) {
            *old = payload;
        } else {
            payloads.resize_with(index, T::default);
            payloads.push(payload);
        }
    }
}

/// Stands for no node. Its slot has no height and no kinds.
const NIL: IntervalId = IntervalId(0);
const LEFT: usize = 0;
const RIGHT: usize = 1;

/// Whether each end moves past text that is inserted exactly at it.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Advance {
    pub front: bool,
    pub rear: bool,
}

/// Bits that the owner gives to intervals. A search finds only those that share a bit with it.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Kinds(pub u32);

impl Kinds {
    /// Every interval has this bit.
    pub const ANY: Kinds = Kinds(1);
    /// An overlay of the page's own, in no layer.
    pub const LISTED: Kinds = Kinds(2);
    /// A decoration that lies under the text's own properties.
    pub const UNDER_TEXT: Kinds = Kinds(4);
    /// Any other decoration.
    pub const OVER_TEXT: Kinds = Kinds(8);
    /// The rest are for the names of properties.
    pub const RESERVED_BITS: u32 = 4;

    pub const fn with(self, other: Kinds) -> Kinds {
        Kinds(self.0 | other.0)
    }

    pub fn meets(self, other: Kinds) -> bool {
        self.0 & other.0 != 0
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Interval {
    pub id: IntervalId,
    pub span: Span,
}

#[derive(Clone, Copy, Default)]
struct Node {
    parent: IntervalId,
    children: [IntervalId; 2],
    /// From the parent's start to this one's.
    offset: i32,
    len: i32,
    /// From this start to the furthest end in the subtree.
    reach: i32,
    kinds: Kinds,
    subtree_kinds: Kinds,
    /// 0 while the node is not in the tree.
    height: u8,
    advance: Advance,
}

pub struct IntervalTree {
    nodes: Arena,
    root: IntervalId,
    free: Vec<IntervalId>,
}

struct Arena(Vec<Node>);

impl Index<IntervalId> for Arena {
    type Output = Node;
    fn index(&self, id: IntervalId) -> &Node {
        &self.0[id.0 as usize]
    }
}

impl IndexMut<IntervalId> for Arena {
    fn index_mut(&mut self, id: IntervalId) -> &mut Node {
        &mut self.0[id.0 as usize]
    }
}

impl Default for IntervalTree {
    fn default() -> Self {
        Self { nodes: Arena(vec![Node::default()]), root: NIL, free: Vec::new() }
    }
}

impl IntervalTree {
    pub fn reserve(&mut self, more: usize) {
        self.nodes.0.reserve(more.saturating_sub(self.free.len()));
    }

    /// A new interval, which is nowhere until it is placed.
    pub fn create(&mut self, advance: Advance, kinds: Kinds) -> IntervalId {
        let id = self.free.pop().unwrap_or_else(|| {
            self.nodes.0.push(Node::default());
            IntervalId(self.nodes.0.len() as u32 - 1)
        });
        self.nodes[id] = Node { advance, kinds: kinds.with(Kinds::ANY), ..Node::default() };
        id
    }

    /// Of those that are not freed, placed or not.
    pub fn count(&self) -> usize {
        self.nodes.0.len() - 1 - self.free.len()
    }

    pub fn free(&mut self, id: IntervalId) {
        self.detach(id);
        self.free.push(id);
    }

    /// `None` for an interval that is nowhere, and for an id that was never given out.
    pub fn span(&self, id: IntervalId) -> Option<Span> {
        self.is_placed(id).then(|| self.interval(id, self.start_of(id)).span)
    }

    pub fn advance(&self, id: IntervalId) -> Advance {
        self.nodes[id].advance
    }

    /// Puts an interval somewhere, or moves it.
    pub fn place(&mut self, id: IntervalId, span: Span) {
        if self.is_placed(id) && self.start_of(id) == coordinate(span.start) {
            self.nodes[id].len = span.len() as i32;
            self.repair_upwards(id);
        } else {
            self.detach(id);
            self.link(id, span);
        }
    }

    /// Places intervals that are nowhere yet.
    pub fn place_all(&mut self, intervals: &[Interval]) {
        // Rebuilding visits every node once, and linking visits a path for each new one.
        if intervals.len() * 16 > self.nodes.0.len() {
            self.rebuild_with(intervals);
        } else {
            intervals.iter().for_each(|interval| self.link(interval.id, interval.span));
        }
    }

    /// Takes an interval out of the text. It keeps its id, and can be placed again.
    pub fn detach(&mut self, id: IntervalId) {
        if self.is_placed(id) {
            self.unlink(id);
        }
    }

    pub fn set_kinds(&mut self, id: IntervalId, kinds: Kinds) {
        self.nodes[id].kinds = kinds.with(Kinds::ANY);
        if self.is_placed(id) {
            self.repair_upwards(id);
        }
    }

    fn is_placed(&self, id: IntervalId) -> bool {
        self.nodes.0.get(id.0 as usize).is_some_and(|node| node.height > 0)
    }

    fn start_of(&self, mut id: IntervalId) -> i32 {
        let mut start = 0;
        while id != NIL {
            start += self.nodes[id].offset;
            id = self.nodes[id].parent;
        }
        start
    }

    fn interval(&self, id: IntervalId, start: i32) -> Interval {
        Interval { id, span: Span { start: Pos(start as u32), end: Pos((start + self.nodes[id].len) as u32) } }
    }
}

/// Positions are signed inside the tree. No text is long enough for the clamp to matter.
fn coordinate(pos: Pos) -> i32 {
    pos.0.min(i32::MAX as u32) as i32
}
