//! Changes of size that are asked for. Each changes shares, and leaves it to `arrange` to place the windows.

use super::{Axis, Edge, Limit, NodeId, Tree};
use crate::units::Px;

impl Tree {
    /// Brings a window as near to `size` as `limit` and the others allow, and returns the size that it gets.
    pub fn resize(&mut self, window: NodeId, axis: Axis, size: Px, limit: Limit) -> Px {
        let (at, old) = (axis as usize, self[window].size[axis as usize]);
        let preserved = self[window].preserved[at].take();
        let size = old + self.enlarge(window, axis, size - old, limit);
        self[window].preserved[at] = preserved;
        self.allow(window, axis, size);
        size
    }

    /// The nearest to `size` that a window can come while nothing outside its own group changes.
    pub fn within_group(&self, window: NodeId, axis: Axis, size: Px) -> Px {
        let old = self[window].size[axis as usize];
        if self[window].parent.is_none_or(|group| self[group].axis != axis) {
            return old;
        }
        let spare: Px = self.siblings(window).into_iter().map(|each| self.slack(each, axis, Limit::Preserved)).sum();
        size.min(old + spare)
    }

    /// The room comes from the later siblings, then the earlier ones, then from outside the group.
    fn enlarge(&mut self, node: NodeId, axis: Axis, wanted: Px, limit: Limit) -> Px {
        let (Some((member, group)), at) = (self.member_along(node, axis), axis as usize) else { return Px::ZERO };
        let wanted = wanted.max(-self.slack(member, axis, limit));
        let (mut lacking, others) = (wanted, if limit == Limit::Safe { limit } else { Limit::Preserved });
        for sibling in self.siblings(member) {
            let fixed = self.fixed_size(sibling, axis);
            let given = match fixed {
                // It takes back no more than it has had to give up.
                Some(fixed) => lacking.max(self[sibling].size[at] - fixed).min(Px::ZERO),
                None => lacking.min(self.slack(sibling, axis, others)),
            };
            self[sibling].size[at] -= given;
            if others == Limit::Safe && fixed.is_none() {
                self.allow(sibling, axis, self[sibling].size[at]);
            }
            lacking -= given;
        }
        if lacking != Px::ZERO {
            lacking -= self.enlarge(group, axis, lacking, limit);
        }
        self[member].size[at] += wanted - lacking;
        self.adopt_sizes(group);
        wanted - lacking
    }

    fn slack(&self, node: NodeId, axis: Axis, limit: Limit) -> Px {
        (self[node].size[axis as usize] - self.least(node, axis, limit)).max(Px::ZERO)
    }

    /// Moves a window's right or bottom edge towards `to`. Other edges move only when they are pushed.
    pub fn move_edge(&mut self, node: NodeId, axis: Axis, to: Px) {
        let Some((member, group)) = self.member_along(node, axis) else { return };
        let (mut before, index) = (self[group].members.clone(), self.index_of(member));
        let after = before.split_off(index + 1);
        if after.is_empty() {
            return self.move_edge(group, axis, to);
        }
        before.reverse();
        let distance = to - Edge::ALL[2 + axis as usize].of(&self.edges(member));
        let is_forward = distance > Px::ZERO;
        let (growing, shrinking) = if is_forward { (&before, &after) } else { (&after, &before) };
        let freed = -self.stretch(shrinking, axis, -distance.max(-distance), !is_forward);
        self.stretch(growing, axis, freed, is_forward);
        self.adopt_sizes(group);
    }

    /// Adds up to `wanted` to a row of siblings, the first of which has the edge that moves. Returns what was added.
    fn stretch(&mut self, row: &[NodeId], axis: Axis, wanted: Px, at_end: bool) -> Px {
        let mut lacking = wanted;
        for &node in row {
            let added = lacking.max(-self.slack(node, axis, Limit::Minimum));
            lacking -= added;
            let mut members = self[node].members.clone();
            if self[node].axis != axis {
                members.iter().for_each(|member| _ = self.stretch(&[*member], axis, added, at_end));
            } else if !members.is_empty() {
                if at_end {
                    members.reverse();
                }
                self.stretch(&members, axis, added, at_end);
                self.adopt_sizes(node);
            }
            let (node, at) = (&mut self[node], axis as usize);
            node.size[at] += added;
            node.preserved[at] = node.preserved[at].and(Some(node.size[at]));
        }
        wanted - lacking
    }

    /// Gives the windows in a node equal room. Returns how many of them stand in a row along each axis.
    pub fn balance(&mut self, node: NodeId) -> [f64; 2] {
        let (members, at) = (self[node].members.clone(), self[node].axis as usize);
        let mut counts = [f64::from(u8::from(members.is_empty())); 2];
        for member in &members {
            let inner = self.balance(*member);
            self[*member].share = inner[at];
            counts[at] += inner[at];
            counts[1 - at] = counts[1 - at].max(inner[1 - at]);
        }
        members.iter().for_each(|member| self[*member].share /= counts[at]);
        counts
    }
}
