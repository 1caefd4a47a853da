//! Actions that make a window, unless the right one is there.

use super::Request;
use super::alist::{FrameSet, LeastSize, Reference};
use crate::editor::WindowId;
use crate::frame::{Axis, Edge, FrameId, Limit, NodeId};

impl Request<'_> {
    /// With `whole`, a window stands for the atomic group that it is in.
    fn place_of(&self, reference: Reference, whole: bool) -> Option<(FrameId, NodeId)> {
        Some(match reference {
            Reference::Main | Reference::Root => {
                let (frame, _) = self.editor.locate(self.editor.selected).ok()?;
                (frame.id, if reference == Reference::Main { frame.tree.main() } else { frame.tree.root })
            }
            Reference::Window(window) => {
                let (frame, node) = self.editor.locate(window).ok()?;
                (frame.id, if whole { frame.tree.whole_of(node) } else { node })
            }
        })
    }

    fn reference(&self) -> Reference {
        self.alist.reference.unwrap_or(Reference::Window(self.editor.selected))
    }

    /// A window that is to be resized forms a group with the one that it comes from, so that only that one gives way.
    fn split(&mut self, reference: Reference, edge: Edge) -> Option<WindowId> {
        let place = self.place_of(reference, true)?;
        self.editor.split_node(place, edge, None, self.alist.is_sized.contains(&true), self.buffer, None).ok()
    }

    /// Whether it is as large as its buffer's threshold for that axis.
    fn invites_split(&self, window: WindowId, axis: Axis) -> Option<bool> {
        let ((frame, node), at) = (self.editor.locate(window).ok()?, axis as usize);
        let threshold = self.editor.pane(window).ok()?.settings.windows.split_thresholds[at]?;
        Some(frame.tree[node].size[at] >= frame.tree.cell[at] * threshold)
    }

    fn split_unless_preserved(&mut self, window: WindowId, edge: Edge) -> Option<WindowId> {
        let (frame, node) = self.editor.locate(window).ok()?;
        let (tree, at) = (&frame.tree, edge.axis() as usize);
        // One that has had to take more room can give it up again.
        tree[node].preserved[at].is_none_or(|kept| tree[node].size[at] >= kept + tree.cell[at]).then_some(())?;
        self.split(Reference::Window(window), edge)
    }

    fn split_sensibly(&mut self, window: WindowId) -> Option<WindowId> {
        let windows = self.windows_on(FrameSet::Selected);
        let is_only_usable = windows.iter().all(|other| *other == window || self.is_dedicated(*other));
        let invites = |axis| self.invites_split(window, axis) == Some(true);
        let ways = [
            (invites(Axis::Vertical), Edge::Bottom),
            (invites(Axis::Horizontal), Edge::Right),
            (is_only_usable, Edge::Bottom),
        ];
        ways.into_iter().filter(|way| way.0).find_map(|(_, edge)| self.split_unless_preserved(window, edge))
    }
}

pub(super) fn pop_up_window(request: &mut Request) -> Option<WindowId> {
    let area = |window: &WindowId| {
        let size = request.editor.locate(*window).map(|(frame, node)| frame.tree[node].size).unwrap_or_default();
        i64::from(size[0].0) * i64::from(size[1].0)
    };
    let largest = request.windows_on(FrameSet::Selected).into_iter().rev().max_by_key(area)?;
    let least_recent = request.least_recent(FrameSet::Selected, &|_| true)?;
    request.split_sensibly(largest).or_else(|| request.split_sensibly(least_recent))
}

pub(super) fn below_selected(request: &mut Request) -> Option<WindowId> {
    let selected = request.editor.selected;
    let below = request.editor.window_towards(selected, Edge::Bottom).ok()?;
    let will_be_resized = |window: WindowId| {
        let was_made_for_it = request.editor.pane(window).is_ok_and(|pane| pane.is_as_made());
        was_made_for_it && request.has_buffer(window) && request.alist.is_sized[Axis::Vertical as usize]
    };
    let below = below.filter(|window| request.is_large_enough(*window, Axis::Vertical) || will_be_resized(*window));
    let (frame, node) = request.editor.locate(selected).ok()?;
    let (tree, at) = (&frame.tree, Axis::Vertical as usize);
    let has_room = match request.alist.least[at] {
        Some(LeastSize::Cells(lines)) => {
            tree[node].size[at] - tree.least(node, Axis::Vertical, Limit::Minimum) >= tree.cell[at].scaled(lines)
        }
        least => least.is_none(),
    };
    (below.filter(|window| request.has_buffer(*window)))
        .or_else(|| has_room.then(|| request.split_unless_preserved(selected, Edge::Bottom))?)
        .or_else(|| below.filter(|window| request.is_free(*window)))
}

pub(super) fn at_bottom(request: &mut Request) -> Option<WindowId> {
    let mut lowest = request.editor.windows_of(request.editor.selected_frame());
    lowest.retain(|window| {
        request.editor.locate(*window).is_ok_and(|(frame, node)| frame.tree.touches(node, Edge::Bottom))
    });
    (lowest.iter().copied().find(|window| request.has_buffer(*window)))
        .or_else(|| request.split(Reference::Main, Edge::Bottom))
        .or_else(|| lowest.iter().copied().find(|window| request.is_free(*window)))
}

pub(super) fn in_direction(request: &mut Request) -> Option<WindowId> {
    let (edge, reference) = (request.alist.direction?, request.reference());
    let there = match reference {
        Reference::Window(window) => Vec::from_iter(request.editor.window_towards(window, edge).ok()?),
        Reference::Main | Reference::Root => {
            let (frame, node) = request.place_of(reference, false)?;
            request.editor.frame(frame).ok()?.tree.along(node, edge)
        }
    };
    there.into_iter().find(|window| request.has_buffer(*window)).or_else(|| request.split(reference, edge))
}

/// Where there is no room for another slot, the nearest one is taken.
pub(super) fn side_window(request: &mut Request) -> Option<WindowId> {
    let (side, slot) = (request.alist.side.unwrap_or(Edge::Bottom), request.alist.slot);
    request.is_for_side = true;
    // One that is to be given a size starts as any split does.
    let share = if request.alist.is_sized[side.axis() as usize] { 0.5 } else { 0.25 };
    let (editor, buffer) = (&mut *request.editor, request.buffer);
    let new = editor.next_window(buffer).ok();
    let (tree, _) = editor.tree_of(editor.selected).ok()?;
    let nearest = tree.on_side(side).into_iter().min_by_key(|node| tree[*node].slot.abs_diff(slot));
    let is_taken = nearest.is_some_and(|node| tree[node].slot == slot);
    match new.filter(|_| !is_taken).and_then(|new| tree.add_side_window(side, slot, share, new)) {
        Some(_) => editor.add_pane(buffer, None).ok(),
        None => tree[nearest?].window,
    }
}

pub(super) fn atom_window(request: &mut Request) -> Option<WindowId> {
    // Side windows come and go by themselves, so they cannot be part of an atom.
    let reference = Some(request.reference()).filter(|it| *it != Reference::Root).unwrap_or(Reference::Main);
    let (place, edge) = (request.place_of(reference, false)?, request.alist.side.unwrap_or(Edge::Bottom));
    let window = request.editor.split_node(place, edge, None, true, request.buffer, None).ok()?;
    let (tree, node) = request.editor.tree_of(window).ok()?;
    let group = tree[node].parent?;
    tree[group].is_atom = true;
    Some(window)
}

pub(super) fn pop_up_frame(request: &mut Request) -> Option<WindowId> {
    request.editor.make_frame(request.buffer, None).ok()
}

pub(super) fn child_frame(request: &mut Request) -> Option<WindowId> {
    let parent = request.alist.parent_frame.unwrap_or(request.editor.selected_frame());
    request.editor.make_frame(request.buffer, Some(parent)).ok()
}
