//! From shares to pixels. Members are scaled in proportion, keeping preserved sizes and then minimum ones while there
//! is room for them.

use super::{Axis, NodeId, Tree};
use crate::units::Px;

/// How far windows may shrink, from the least to the furthest.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Limit {
    Preserved,
    Minimum,
    Safe,
}

/// In lines or columns. No setting and no request makes a window smaller.
const SAFE_MINIMUM: i32 = 2;

impl Tree {
    pub fn safe_minimum(&self, axis: Axis) -> Px {
        self.cell[axis as usize] * SAFE_MINIMUM
    }

    pub fn least(&self, id: NodeId, axis: Axis, limit: Limit) -> Px {
        let (node, at) = (&self[id], axis as usize);
        if node.window.is_none() {
            let of_members = node.members.iter().map(|member| self.least(*member, axis, limit));
            return if node.axis == axis { of_members.sum() } else { of_members.fold(Px::ZERO, Px::max) };
        }
        let minimum = node.allowance[at].map_or(node.minimum[at], |allowed| allowed.min(node.minimum[at]));
        match limit {
            Limit::Preserved => node.preserved[at].unwrap_or(minimum),
            Limit::Minimum => minimum,
            Limit::Safe => self.safe_minimum(axis),
        }
    }

    /// The size that preserved windows hold it to.
    pub(super) fn fixed_size(&self, id: NodeId, axis: Axis) -> Option<Px> {
        let node = &self[id];
        let mut of_members = node.members.iter().map(|member| self.fixed_size(*member, axis));
        match node.window {
            Some(_) => node.preserved[axis as usize],
            None if node.axis == axis => of_members.sum(),
            None => of_members.find_map(|size| size).map(|_| self.least(id, axis, Limit::Preserved)),
        }
    }

    pub fn arrange(&mut self, size: [Px; 2]) {
        for axis in Axis::BOTH {
            self.place(self.root, axis, Px::ZERO, size[axis as usize]);
        }
    }

    pub(super) fn place(&mut self, id: NodeId, axis: Axis, start: Px, size: Px) {
        let node = &mut self[id];
        (node.start[axis as usize], node.size[axis as usize]) = (start, size);
        let members = node.members.clone();
        if node.axis != axis {
            return members.into_iter().for_each(|member| self.place(member, axis, start, size));
        }
        let (mut from, mut exact, end) = (start, start, start + size);
        for (member, room) in members.iter().zip(self.divide(&members, axis, size)) {
            exact += room;
            // On whole device pixels, or the canvases would be resampled.
            let to = if members.last() == Some(member) { end } else { self.ratio.px(self.ratio.snap(exact)) };
            let to = to.max(from).min(end);
            self.place(*member, axis, from, to - from);
            from = to;
        }
    }

    fn divide(&self, members: &[NodeId], axis: Axis, size: Px) -> Vec<Px> {
        let least_by = |limit| members.iter().map(|member| self.least(*member, axis, limit)).collect::<Vec<_>>();
        let mut sizes = least_by(Limit::Preserved);
        let mut is_settled: Vec<bool> = members.iter().map(|each| self.fixed_size(*each, axis).is_some()).collect();
        if sizes.iter().copied().sum::<Px>() > size || !is_settled.contains(&false) {
            sizes = least_by(Limit::Minimum);
            is_settled.fill(false);
        }
        let needed: Px = sizes.iter().copied().sum();
        if needed > size {
            sizes.iter_mut().for_each(|least| *least = least.scaled(size.css() / needed.css()));
            return sizes;
        }
        // Each round settles at its least size a member whose share would give it less.
        loop {
            let (mut room, mut shares) = (size, f64::MIN_POSITIVE);
            for (index, member) in members.iter().enumerate() {
                if is_settled[index] { room -= sizes[index] } else { shares += self[*member].share }
            }
            let due = |index: usize| room.scaled(self[members[index]].share / shares);
            match (0..members.len()).find(|index| !is_settled[*index] && due(*index) < sizes[*index]) {
                Some(index) => is_settled[index] = true,
                None => {
                    (0..members.len()).filter(|index| !is_settled[*index]).for_each(|index| sizes[index] = due(index));
                    return sizes;
                }
            }
        }
    }

    /// Makes the present sizes of a group's members their shares.
    pub(super) fn adopt_sizes(&mut self, group: NodeId) {
        let (members, at) = (self[group].members.clone(), self[group].axis as usize);
        // No share is 0, which no later growth would undo.
        let weight = |tree: &Tree, member: NodeId| tree[member].size[at].max(Px(1)).css();
        let total: f64 = members.iter().map(|member| weight(self, *member)).sum();
        for member in members {
            self[member].share = weight(self, member) / total;
        }
    }

    /// Lets the windows in a node have the size that it is given on purpose, whatever they had to keep to.
    pub(super) fn allow(&mut self, id: NodeId, axis: Axis, size: Px) {
        let (node, at) = (&self[id], axis as usize);
        let is_too_small = size < self.least(id, axis, Limit::Minimum);
        for member in node.members.clone() {
            if self[id].axis != axis {
                self.allow(member, axis, size);
            } else if is_too_small {
                self.allow(member, axis, self.least(member, axis, Limit::Safe));
            }
        }
        let node = &mut self[id];
        node.allowance[at] = (size < node.minimum[at]).then_some(size);
        node.preserved[at] = node.preserved[at].and(Some(size));
    }
}
