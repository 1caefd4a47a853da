//! Splits, deletes and selects windows. A refused call leaves the layout as it was.

use super::{BufferId, Dedication, Editor, Pane, WindowId};
use crate::error::{Code, Error, Result};
use crate::frame::{Edge, FrameId, NodeId, refusal};
use crate::units::Px;

const MAX_WINDOWS: usize = 256;

impl Editor {
    /// In cyclic order.
    pub fn windows_of(&self, frame: FrameId) -> Vec<WindowId> {
        self.frame(frame).map(|frame| frame.tree.windows_in(frame.tree.root)).unwrap_or_default()
    }

    pub fn use_time(&self, window: WindowId) -> u32 {
        self.pane(window).map_or(0, |pane| pane.use_time)
    }

    pub fn select_window(&mut self, window: WindowId) -> Result<()> {
        let frame = self.locate(window)?.0.id;
        self.frame_mut(frame)?.selected = window;
        if std::mem::replace(&mut self.selected, window) != window {
            self.end_undo_group(window)?;
        }
        self.mark_used(window)
    }

    pub(super) fn mark_used(&mut self, window: WindowId) -> Result<()> {
        self.clock = self.clock.saturating_add(1);
        self.pane_mut(window)?.use_time = self.clock;
        Ok(())
    }

    /// The window `steps` further on in the cyclic order of the visible frames, of those that are not skipped.
    pub fn window_after(&self, window: WindowId, steps: i32) -> Result<WindowId> {
        let own = self.locate(window)?.0.id;
        let frames = self.frames.iter().filter(|frame| frame.id == own || self.is_visible(frame.id));
        let mut cycle: Vec<WindowId> = frames.flat_map(|frame| self.windows_of(frame.id)).collect();
        cycle.retain(|each| *each == window || self.pane(*each).is_ok_and(|pane| !pane.traits.is_skipped));
        let index = cycle.iter().position(|each| *each == window).unwrap_or(0) as i64;
        Ok(cycle[(index + i64::from(steps)).rem_euclid(cycle.len() as i64) as usize])
    }

    /// The window beyond an edge, level with the caret.
    pub fn window_towards(&mut self, window: WindowId, edge: Edge) -> Result<Option<WindowId>> {
        let mut view = self.view(window)?;
        let screen = view.screen();
        let caret = view.caret_edges(&screen, view.main_caret()).unwrap_or(view.geometry.body);
        let ((frame, node), start) = (self.locate(window)?, Edge::ALL[edge.axis().across() as usize]);
        Ok(frame.tree.neighbour(node, edge, start.of(&frame.tree.edges(node)) + start.of(&caret).max(Px::ZERO)))
    }

    /// `size` is the new window's, in lines or columns.
    pub fn split(&mut self, window: WindowId, edge: Edge, size: Option<f64>) -> Result<WindowId> {
        self.arrange()?;
        let (frame, node) = self.locate(window)?;
        let (whole, size) =
            (frame.tree.whole_of(node), size.map(|size| frame.tree.cell[edge.axis() as usize].scaled(size)));
        let model = if whole == node { window } else { frame.selected };
        self.split_node((frame.id, whole), edge, size, false, self.pane(model)?.buffer, Some(model))
    }

    /// The new window shows `buffer`, scrolled and selected as in `model`.
    pub(super) fn split_node(
        &mut self,
        (frame, node): (FrameId, NodeId),
        edge: Edge,
        size: Option<Px>,
        nests: bool,
        buffer: BufferId,
        model: Option<WindowId>,
    ) -> Result<WindowId> {
        let new = self.next_window(buffer)?;
        self.frame_mut(frame)?.tree.split(node, edge, size, nests, new)?;
        self.add_pane(buffer, model)
    }

    pub fn delete_window(&mut self, window: WindowId) -> Result<()> {
        self.arrange()?;
        let (tree, node) = self.tree_of(window)?;
        let windows = tree.delete(tree.whole_of(node))?;
        self.drop_panes(&windows)
    }

    pub fn delete_other_windows(&mut self, window: WindowId) -> Result<()> {
        let (frame, node) = self.locate(window)?;
        if frame.tree[node].side.is_some() {
            return Err(refusal("a side window cannot be the only window"));
        }
        // Twice, as the last main window can go only after the side windows around it.
        for other in self.windows_of(frame.id).repeat(2) {
            let Ok((frame, node)) = self.locate(other) else { continue };
            let whole = frame.tree.whole_of(node);
            let stays = |each: &WindowId| *each == window || self.pane(*each).is_ok_and(|pane| pane.traits.is_kept);
            if whole != frame.tree.main() && !frame.tree.windows_in(whole).iter().any(stays) {
                self.delete_window(other)?;
            }
        }
        Ok(())
    }

    /// The id that `add_pane` will give, if a window can be added that shows `buffer`.
    pub(super) fn next_window(&self, buffer: BufferId) -> Result<WindowId> {
        self.buffer(buffer)?;
        if self.panes.len() >= MAX_WINDOWS {
            return Err(Error::new(Code::Limit, format!("an editor can have at most {MAX_WINDOWS} windows")));
        }
        Ok(self.unused_window)
    }

    pub(super) fn add_pane(&mut self, buffer: BufferId, model: Option<WindowId>) -> Result<WindowId> {
        let id = self.add_unplaced_pane(buffer, model)?;
        self.arrange().and(Ok(id))
    }

    pub(super) fn add_unplaced_pane(&mut self, buffer: BufferId, model: Option<WindowId>) -> Result<WindowId> {
        let mut pane = Pane::new(self.unused_window, buffer);
        pane.window.state = self.state_to_show(buffer, model.unwrap_or(pane.id))?;
        pane.reported_selections = pane.window.state.selections.pairs();
        let id = pane.id;
        self.unused_window.0 += 1;
        self.panes.push(pane);
        self.apply_settings_of(Some(buffer)).and(Ok(id))
    }

    /// For windows that have left their trees. If one was selected, the most recently used of its frame now is.
    pub(super) fn drop_panes(&mut self, windows: &[WindowId]) -> Result<()> {
        for window in windows {
            self.remember_state(*window)?;
            self.panes.retain(|pane| pane.id != *window);
        }
        let latest = |editor: &Editor, among: Vec<WindowId>| {
            let is_free = |window| editor.pane(window).is_ok_and(|pane| pane.traits.dedication == Dedication::None);
            among.into_iter().rev().max_by_key(|each| (editor.use_time(*each), is_free(*each)))
        };
        let mut heir = None;
        for index in 0..self.frames.len() {
            let (frame, selected) = (self.frames[index].id, self.frames[index].selected);
            if let Some(window) = latest(self, self.windows_of(frame)).filter(|_| windows.contains(&selected)) {
                self.frames[index].selected = window;
                heir = Some(window);
            }
        }
        if windows.contains(&self.selected) {
            let visible = self.frames.iter().filter(|frame| self.is_visible(frame.id));
            let elsewhere = latest(self, visible.map(|frame| frame.selected).collect());
            self.select_window(heir.or(elsewhere).unwrap_or(self.frames[0].selected))?;
        }
        self.arrange()
    }
}
