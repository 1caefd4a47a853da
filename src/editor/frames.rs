//! Makes and deletes frames, and gives each window its place in one.

use super::{BufferId, Editor, WindowId, gone};
use crate::error::Result;
use crate::face::Remapping;
use crate::frame::{Axis, Edge, Frame, FrameId, NodeId, Tree, Visibility, refusal};
use crate::units::Px;
use crate::window::{Edges, Placement, Viewport};

/// A frame that has never been shown is split as if it had this size.
const UNSEEN_SIZE: [Px; 2] = [Px::whole(1024), Px::whole(768)];

impl Editor {
    /// Oldest first.
    pub fn frames(&self) -> &[Frame] {
        &self.frames
    }

    pub fn frame(&self, id: FrameId) -> Result<&Frame> {
        self.frames.iter().find(|frame| frame.id == id).ok_or_else(|| gone("frame"))
    }

    /// Call `arrange` after changing its size or its dividers.
    pub fn frame_mut(&mut self, id: FrameId) -> Result<&mut Frame> {
        self.frames.iter_mut().find(|frame| frame.id == id).ok_or_else(|| gone("frame"))
    }

    pub fn locate(&self, window: WindowId) -> Result<(&Frame, NodeId)> {
        self.frames.iter().find_map(|frame| Some((frame, frame.tree.find(window)?))).ok_or_else(|| gone("window"))
    }

    pub(super) fn tree_of(&mut self, window: WindowId) -> Result<(&mut Tree, NodeId)> {
        let (frame, node) = self.locate(window).map(|(frame, node)| (frame.id, node))?;
        Ok((&mut self.frame_mut(frame)?.tree, node))
    }

    pub fn selected_frame(&self) -> FrameId {
        self.locate(self.selected).map_or(FrameId::FIRST, |(frame, _)| frame.id)
    }

    /// A child frame shows only while its parent does.
    pub(super) fn is_visible(&self, id: FrameId) -> bool {
        self.frame(id).is_ok_and(|frame| {
            frame.visibility == Visibility::Visible && frame.parent.is_none_or(|parent| self.is_visible(parent))
        })
    }

    pub fn set_size(&mut self, frame: FrameId, viewport: Viewport) -> Result<()> {
        self.frame_mut(frame)?.viewport = viewport;
        self.arrange()
    }

    /// In its frame.
    pub fn edges(&mut self, window: WindowId) -> Result<Edges> {
        self.arrange()?;
        Ok(self.pane(window)?.placement.edges)
    }

    /// Returns its one window.
    pub fn make_frame(&mut self, buffer: BufferId, parent: Option<FrameId>) -> Result<WindowId> {
        parent.map(|parent| self.frame(parent)).transpose()?;
        let window = self.next_window(buffer)?;
        // Window ids are never used twice, so neither is this.
        self.frames.push(Frame::new(FrameId(window.0), window, parent));
        self.add_pane(buffer, None)
    }

    /// With its child frames.
    pub fn delete_frame(&mut self, id: FrameId) -> Result<()> {
        if id == FrameId::FIRST {
            return Err(refusal("the first frame cannot be deleted"));
        }
        while let Some(child) = self.frames.iter().find(|frame| frame.parent == Some(id)) {
            self.delete_frame(child.id)?;
        }
        let tree = &self.frame(id)?.tree;
        let windows = tree.windows_in(tree.root);
        self.frames.retain(|frame| frame.id != id);
        self.drop_panes(&windows)
    }

    /// Brings the places of all windows up to date with the trees, the frames' sizes, the font and the settings.
    pub fn arrange(&mut self) -> Result<()> {
        let font = self.faces.basic(&Remapping::default(), "default");
        let font = font.fonts.metrics();
        for index in 0..self.frames.len() {
            let Frame { viewport, tree, .. } = &mut self.frames[index];
            let ratio = viewport.ratio;
            (tree.cell, tree.ratio) = ([font.column_width, ratio.px(ratio.stroke(font.height()))], ratio);
            let echo_height = if index == 0 { self.place_echo_area()? } else { Px::ZERO };
            self.place_windows(index, echo_height)?;
        }
        Ok(())
    }

    fn place_windows(&mut self, frame: usize, echo_height: Px) -> Result<()> {
        let Editor { frames, panes, .. } = self;
        let Frame { viewport, tree, dividers, .. } = &mut frames[frame];
        for pane in panes.iter() {
            let Some(node) = tree.find(pane.id) else { continue };
            let of = |axis| {
                (tree.cell[axis as usize] * pane.settings.windows.minimum[axis as usize]).max(tree.safe_minimum(axis))
            };
            tree[node].minimum = Axis::BOTH.map(of);
        }
        // A hidden frame keeps the size that it had, so that its windows can still be split and resized.
        let (size, before) = ([viewport.width, viewport.height - echo_height], tree[tree.root].size);
        let is_shown = !size.contains(&Px::ZERO);
        tree.arrange(if is_shown {
            size
        } else if before.contains(&Px::ZERO) {
            UNSEEN_SIZE
        } else {
            before
        });
        let mut flattened = tree.clone();
        if !is_shown {
            flattened.arrange(size);
        }
        for pane in panes {
            let Some(node) = tree.find(pane.id) else { continue };
            let divider = |edge: Edge| {
                let is_last = tree.touches(node, edge) && (edge == Edge::Right || echo_height == Px::ZERO);
                if is_last { Px::ZERO } else { dividers[edge.axis() as usize] }
            };
            pane.placement = Placement {
                edges: flattened.edges(node),
                dividers: [Edge::Right, Edge::Bottom].map(divider),
                ratio: viewport.ratio,
                is_partial_width: !tree.spans(node, Axis::Horizontal),
            };
        }
        Ok(())
    }
}
