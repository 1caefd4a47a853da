//! The windows of a frame, as a tree of groups that stand side by side or stacked.
//!
//! A group has at least two members, and their shares add up to 1.

use std::ops::{Index, IndexMut};

use super::{Axis, Edge, Limit, refusal};
use crate::error::Result;
use crate::units::{PixelRatio, Px};
use crate::window::{Edges, WindowId};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct NodeId(usize);

/// A window or a group. Pairs are by axis.
#[derive(Clone, Debug, Default)]
pub struct Node {
    pub window: Option<WindowId>,
    pub parent: Option<NodeId>,
    pub members: Vec<NodeId>,
    /// The way that a group's members follow each other.
    pub axis: Axis,
    /// Of its group. Sizes follow from the shares, so a frame that shrinks and grows again is as it was.
    pub(super) share: f64,
    pub(super) start: [Px; 2],
    pub size: [Px; 2],
    pub minimum: [Px; 2],
    /// A size below the minimum that the window was given on purpose, and may keep.
    pub(super) allowance: [Option<Px>; 2],
    pub preserved: [Option<Px>; 2],
    /// A group that is split and deleted as one.
    pub is_atom: bool,
    /// Of a side window, or of the group of those on one side.
    pub side: Option<Edge>,
    pub slot: i32,
}

#[derive(Clone, Debug)]
pub struct Tree {
    nodes: Vec<Node>,
    unused: Vec<NodeId>,
    pub root: NodeId,
    /// The width of a column and the height of a line.
    pub cell: [Px; 2],
    pub ratio: PixelRatio,
}

impl Index<NodeId> for Tree {
    type Output = Node;
    fn index(&self, id: NodeId) -> &Node {
        &self.nodes[id.0]
    }
}

impl IndexMut<NodeId> for Tree {
    fn index_mut(&mut self, id: NodeId) -> &mut Node {
        &mut self.nodes[id.0]
    }
}

impl Tree {
    pub fn new(window: WindowId) -> Tree {
        let nodes = vec![Node { window: Some(window), ..Node::default() }];
        Tree { nodes, unused: Vec::new(), root: NodeId(0), cell: [Px::ZERO; 2], ratio: PixelRatio::default() }
    }

    pub fn find(&self, window: WindowId) -> Option<NodeId> {
        self.nodes.iter().position(|node| node.window == Some(window)).map(NodeId)
    }

    /// In cyclic order, from the top left.
    pub fn windows_in(&self, node: NodeId) -> Vec<WindowId> {
        let mut windows = Vec::from_iter(self[node].window);
        for member in &self[node].members {
            windows.append(&mut self.windows_in(*member));
        }
        windows
    }

    pub fn edges(&self, node: NodeId) -> Edges {
        let Node { start: [left, top], size: [width, height], .. } = self[node];
        Edges { left, top, right: left + width, bottom: top + height }
    }

    /// Whether no window lies beyond that edge of it.
    pub fn touches(&self, node: NodeId, edge: Edge) -> bool {
        self[node].parent.is_none_or(|group| {
            let outermost = if edge.is_end() { self[group].members.last() } else { self[group].members.first() };
            (self[group].axis != edge.axis() || outermost == Some(&node)) && self.touches(group, edge)
        })
    }

    pub fn spans(&self, node: NodeId, axis: Axis) -> bool {
        self.member_along(node, axis).is_none()
    }

    /// The node itself or the nearest group around it that is in a group that runs along `axis`, and that group.
    pub fn member_along(&self, node: NodeId, axis: Axis) -> Option<(NodeId, NodeId)> {
        let group = self[node].parent?;
        if self[group].axis == axis { Some((node, group)) } else { self.member_along(group, axis) }
    }

    /// The window that lies against `edge` of `node`, at the distance `along` from the frame's top or left.
    pub fn neighbour(&self, node: NodeId, edge: Edge, along: Px) -> Option<WindowId> {
        let (border, across) = (edge.of(&self.edges(node)), edge.axis().across() as usize);
        self.windows_in(self.root).into_iter().find(|window| {
            self.find(*window).is_some_and(|other| {
                let from = self[other].start[across];
                edge.opposite().of(&self.edges(other)) == border
                    && (from..from + self[other].size[across]).contains(&along)
            })
        })
    }

    /// The atomic group that it is part of, or else itself.
    pub fn whole_of(&self, node: NodeId) -> NodeId {
        let (mut whole, mut at) = (node, node);
        while let Some(group) = self[at].parent {
            at = group;
            if self[group].is_atom {
                whole = group;
            }
        }
        whole
    }

    /// Gives `size` of `node`, or half of it, to a new window at its `edge`. With `nests`, the two form a new group.
    pub fn split(&mut self, node: NodeId, edge: Edge, size: Option<Px>, nests: bool, new: WindowId) -> Result<NodeId> {
        if self[node].side.is_some() {
            return Err(refusal("a side window cannot be split"));
        }
        let (axis, whole) = (edge.axis(), self[node].size[edge.axis() as usize]);
        let (taken, limit) = size.map_or((whole.half(), Limit::Minimum), |size| (size, Limit::Safe));
        let like = self.find(self.windows_in(node)[0]).unwrap_or(node);
        let least = match limit {
            Limit::Safe => self.safe_minimum(axis),
            _ => self[like].minimum[axis as usize],
        };
        if taken < least || whole - taken < self.least(node, axis, limit).max(least) {
            return Err(refusal("the window is too small to be split so"));
        }
        let joins = |group: &NodeId| !nests && self[*group].axis == axis && !self.holds_sides(*group);
        let group = self[node].parent.filter(joins).unwrap_or_else(|| self.wrap(node, axis));
        let added = self.add_beside(node, edge, taken, new);
        (self[added].minimum, self[added].allowance) = (self[like].minimum, self[like].allowance);
        self.allow(node, axis, whole - taken);
        self[node].preserved[axis as usize] = None;
        self.allow(added, axis, taken);
        self.adopt_sizes(group);
        Ok(added)
    }

    /// Takes it out, and gives its room to a sibling. Returns the windows that were in it.
    pub fn delete(&mut self, node: NodeId) -> Result<Vec<WindowId>> {
        let group = self[node].parent.ok_or_else(|| refusal("the only window of a frame cannot be deleted"))?;
        if node == self.main() {
            return Err(refusal("the last window that is not a side window cannot be deleted"));
        }
        let (windows, axis, index) = (self.windows_in(node), self[group].axis, self.index_of(node));
        let mut heirs = self.siblings(node);
        if index > 0 {
            heirs.insert(0, self[group].members[index - 1]);
        }
        let heir = *heirs.iter().find(|heir| self.fixed_size(**heir, axis).is_none()).unwrap_or(&heirs[0]);
        let room = self[node].size[axis as usize];
        self[heir].size[axis as usize] += room;
        self[group].members.remove(index);
        self.release(node);
        self.adopt_sizes(group);
        if let [only] = self[group].members[..] {
            self.dissolve(group, only);
        }
        Ok(windows)
    }

    pub(super) fn index_of(&self, node: NodeId) -> usize {
        self[node].parent.and_then(|group| self[group].members.iter().position(|each| *each == node)).unwrap_or(0)
    }

    /// Those after it, then those before it, each from the nearest.
    pub(super) fn siblings(&self, node: NodeId) -> Vec<NodeId> {
        let (mut siblings, index) =
            (self[node].parent.map(|group| self[group].members.clone()).unwrap_or_default(), self.index_of(node));
        siblings[..=index].reverse();
        siblings.rotate_left(index + 1);
        siblings.retain(|each| *each != node);
        siblings
    }

    /// Puts a new group in the node's place, with the node as its only member so far.
    pub(super) fn wrap(&mut self, node: NodeId, axis: Axis) -> NodeId {
        let Node { start, size, side, .. } = self[node];
        let group = self.add(Node { axis, start, size, side, members: vec![node], ..Node::default() });
        self.replace(node, group);
        self[node].parent = Some(group);
        group
    }

    /// Adds a window to the node's group, with room that is taken from the node. The shares are not yet changed.
    pub(super) fn add_beside(&mut self, node: NodeId, edge: Edge, room: Px, window: WindowId) -> NodeId {
        let (Node { parent, mut size, .. }, index) = (self[node].clone(), self.index_of(node));
        size[edge.axis() as usize] = room;
        self[node].size[edge.axis() as usize] -= room;
        let added = self.add(Node { window: Some(window), parent, size, ..Node::default() });
        if let Some(group) = parent {
            self[group].members.insert(index + usize::from(edge.is_end()), added);
        }
        added
    }

    fn dissolve(&mut self, group: NodeId, only: NodeId) {
        self.replace(group, only);
        self[group].members.clear();
        self.release(group);
        let Some(outer) = self[only].parent else { return };
        let Node { window, axis, is_atom, share, .. } = self[only];
        if window.is_some() || axis != self[outer].axis || is_atom || self.holds_sides(outer) || self.holds_sides(only)
        {
            return;
        }
        let (index, members) = (self.index_of(only), std::mem::take(&mut self[only].members));
        self[outer].members.remove(index);
        self.release(only);
        for member in members.into_iter().rev() {
            self[member].parent = Some(outer);
            self[member].share *= share;
            self[outer].members.insert(index, member);
        }
    }

    fn replace(&mut self, old: NodeId, new: NodeId) {
        let (Node { parent, share, size, .. }, index) = (self[old].clone(), self.index_of(old));
        let node = &mut self[new];
        (node.parent, node.share, node.size) = (parent, share, size);
        match parent {
            Some(group) => self[group].members[index] = new,
            None => self.root = new,
        }
    }

    fn add(&mut self, node: Node) -> NodeId {
        let id = self.unused.pop().unwrap_or_else(|| {
            self.nodes.push(Node::default());
            NodeId(self.nodes.len() - 1)
        });
        self[id] = node;
        id
    }

    fn release(&mut self, node: NodeId) {
        for member in std::mem::take(&mut self[node]).members {
            self.release(member);
        }
        self.unused.push(node);
    }
}
