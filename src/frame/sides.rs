//! Side windows. Those at the top and bottom span the frame, and those at the left and right lie between them.
//!
//! So there may be a stack of top, middle and bottom, and within it a row of left, main and right. No other group has
//! side windows among its members. Only splitting the root puts other windows outside these two groups.

use super::{Axis, Edge, Limit, NodeId, Tree};
use crate::window::WindowId;

impl Tree {
    /// The windows of a group that lie along one of its edges. For a single window, those beyond that edge.
    pub fn along(&self, node: NodeId, edge: Edge) -> Vec<WindowId> {
        let (among, facing) = if self[node].members.is_empty() { (self.root, edge.opposite()) } else { (node, edge) };
        let (border, mut windows) = (edge.of(&self.edges(node)), self.windows_in(among));
        windows.retain(|window| self.find(*window).is_some_and(|node| facing.of(&self.edges(node)) == border));
        windows
    }

    pub(super) fn holds_sides(&self, group: NodeId) -> bool {
        self[group].side.is_none() && self[group].members.iter().any(|member| self[*member].side.is_some())
    }

    /// What lies between the innermost side windows in `node`: those along `axis`, or any.
    fn between_sides(&self, node: NodeId, axis: Option<Axis>) -> Option<NodeId> {
        let mut others = self[node].members.iter().copied().filter(|member| self[*member].side.is_none());
        let is_holder = self.holds_sides(node) && axis.is_none_or(|axis| self[node].axis == axis);
        let own = others.clone().next().filter(|_| is_holder);
        others.find_map(|member| self.between_sides(member, axis)).or(own)
    }

    /// The windows that the side windows surround, or all if there are none.
    pub fn main(&self) -> NodeId {
        self.between_sides(self.root, None).unwrap_or(self.root)
    }

    /// The windows on one side, by rising slot.
    pub fn on_side(&self, side: Edge) -> Vec<NodeId> {
        let nodes = self.windows_in(self.root).into_iter().filter_map(|window| self.find(window));
        nodes.filter(|node| self[*node].side == Some(side)).collect()
    }

    /// The first on a side takes `share` of the frame. Returns None if there is no room.
    pub fn add_side_window(&mut self, side: Edge, slot: i32, share: f64, window: WindowId) -> Option<NodeId> {
        let like = self.find(self.windows_in(self.main())[0])?;
        let (others, minimum) = (self.on_side(side), self[like].minimum);
        let added = match others.last() {
            None => self.open_side(side, share, window)?,
            Some(last) => {
                let next = others.iter().find(|other| self[**other].slot > slot);
                self.add_slot(*next.unwrap_or(last), side, next.is_none(), others.len(), window)?
            }
        };
        let node = &mut self[added];
        (node.side, node.slot, node.minimum) = (Some(side), slot, minimum);
        Some(added)
    }

    fn open_side(&mut self, side: Edge, share: f64, window: WindowId) -> Option<NodeId> {
        let (axis, at) = (side.axis(), side.axis() as usize);
        let giver = match axis {
            Axis::Horizontal => self.main(),
            Axis::Vertical => self.between_sides(self.root, Some(axis)).unwrap_or(self.root),
        };
        let like = self.find(self.windows_in(giver)[0])?;
        let spare = self[giver].size[at] - self.least(giver, axis, Limit::Minimum);
        let room = self[self.root].size[at].scaled(share).max(self[like].minimum[at]).min(spare);
        if room < self.safe_minimum(axis) {
            return None;
        }
        let group =
            self[giver].parent.filter(|group| self[*group].axis == axis).unwrap_or_else(|| self.wrap(giver, axis));
        let added = self.add_beside(giver, side, room, window);
        self[added].allowance[at] = (room < self[like].minimum[at]).then_some(room);
        self.adopt_sizes(group);
        Some(added)
    }

    /// It gets an equal share of the side, on which there are `count` windows.
    fn add_slot(
        &mut self,
        beside: NodeId,
        side: Edge,
        is_after: bool,
        count: usize,
        window: WindowId,
    ) -> Option<NodeId> {
        let (axis, at) = (side.axis().across(), side.axis().across() as usize);
        let whole = if count > 1 { self[beside].parent? } else { beside };
        let (share, size) = (1.0 / (count + 1) as f64, self[whole].size[at]);
        if size - self.least(whole, axis, Limit::Minimum) < self[beside].minimum[at] {
            return None;
        }
        let group = if count > 1 { whole } else { self.wrap(beside, axis) };
        self.adopt_sizes(group);
        self[group].members.clone().into_iter().for_each(|member| self[member].share *= 1.0 - share);
        let added = self.add_beside(beside, Edge::ALL[at + 2 * usize::from(is_after)], size.scaled(share), window);
        self[added].share = share;
        self[added].allowance[side.axis() as usize] = self[beside].allowance[side.axis() as usize];
        Some(added)
    }
}
