//! Gives a window the size that the page asks for, and measures strings.

use super::{BufferId, Editor, WindowId};
use crate::display::{Content, RichText};
use crate::error::Result;
use crate::frame::{Axis, Limit, refusal};
use crate::layout::{Style, lay_out_label};
use crate::text::Pos;
use crate::units::Px;
use crate::value::{Arg, MAX_CELLS, Value};

/// With the bars and fringes, unless it says otherwise.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum WindowSize {
    /// Lines or columns.
    Cells(f64),
    Pixels(Px),
    OfFrame(f64),
    BodyCells(f64),
    /// What the text needs, within bounds in lines or columns.
    Fitting {
        least: f64,
        most: f64,
        only_shrinks: bool,
    },
}

/// The most that is measured to fit a frame to its text.
const MAX_FITTING: Px = Px::whole(4_000);

impl WindowSize {
    pub fn read(arg: &Arg) -> Result<WindowSize> {
        let cells = |arg: &Arg| arg.number(0, MAX_CELLS);
        let fitting = |only_shrinks| Ok(WindowSize::Fitting { least: 0.0, most: MAX_CELLS.into(), only_shrinks });
        match arg.value {
            Value::Number(_) => cells(arg).map(WindowSize::Cells),
            Value::Text(name) if name == "fitToBuffer" => fitting(false),
            Value::Text(name) if name == "shrinkIfLarger" => fitting(true),
            _ if arg.has_field("px") => arg.field("px")?.pixels().map(WindowSize::Pixels),
            _ if arg.has_field("fraction") => arg.field("fraction")?.number(0, 1).map(WindowSize::OfFrame),
            _ if arg.has_field("body") => cells(&arg.field("body")?).map(WindowSize::BodyCells),
            _ => Err(arg.expected("a number, { px }, { fraction }, { body }, \"fitToBuffer\" or \"shrinkIfLarger\"")),
        }
    }
}

impl Editor {
    /// As one row in a buffer's default face.
    pub fn string_pixel_width(&self, buffer: BufferId, text: RichText) -> Result<Px> {
        let scene = self.buffer(buffer)?.scene(&self.faces, &self.images, WindowId(0));
        let label = lay_out_label(&scene, Pos(0), &[(Content::Text(text), Style::new(&scene.face("default")))]);
        Ok(label.rows[0].width)
    }

    /// Does both axes or neither. Fitting goes as far as it can; any other size is met or refused.
    pub fn resize_window(&mut self, window: WindowId, sizes: [Option<WindowSize>; 2]) -> Result<()> {
        self.arrange()?;
        let frame = self.locate(window)?.0;
        let (id, tree, wanted_size) = (frame.id, frame.tree.clone(), frame.wanted_size);
        for (axis, size) in Axis::BOTH.into_iter().zip(sizes) {
            if !size.map_or(Ok(true), |size| self.resize_along(window, axis, size))? {
                let frame = self.frame_mut(id)?;
                (frame.tree, frame.wanted_size) = (tree, wanted_size);
                return self.arrange().and(Err(refusal("there is no room for the window to have that size")));
            }
        }
        Ok(())
    }

    fn resize_along(&mut self, window: WindowId, axis: Axis, size: WindowSize) -> Result<bool> {
        let wanted = self.in_pixels(window, axis, size)?;
        let (frame, node) = self.locate(window).map(|(frame, node)| (frame.id, node))?;
        let (frame, is_fitting) = (self.frame_mut(frame)?, matches!(size, WindowSize::Fitting { .. }));
        if frame.is_resizable && frame.tree.spans(node, axis) {
            frame.wanted_size[axis as usize] = Some(wanted.max(frame.tree.cell[axis as usize]));
            return Ok(true);
        }
        let wanted = if is_fitting { frame.tree.within_group(node, axis, wanted) } else { wanted };
        let given = frame.tree.resize(node, axis, wanted, if is_fitting { Limit::Minimum } else { Limit::Safe });
        self.arrange().and(Ok(is_fitting || given == wanted))
    }

    fn in_pixels(&mut self, window: WindowId, axis: Axis, size: WindowSize) -> Result<Px> {
        let ((frame, node), at) = (self.locate(window)?, axis as usize);
        let (cell, whole, now) = (frame.tree.cell[at], frame.tree[frame.tree.root].size[at], frame.tree[node].size[at]);
        let (edges, view) = (self.pane(window)?.placement.edges, self.view(window)?);
        let body = view.geometry.body;
        let around = [edges.width() - body.width(), edges.height() - body.height()][at];
        Ok(match size {
            WindowSize::Cells(cells) => cell.scaled(cells),
            WindowSize::Pixels(pixels) => pixels,
            WindowSize::OfFrame(fraction) => whole.scaled(fraction),
            WindowSize::BodyCells(cells) => cell.scaled(cells) + around,
            WindowSize::Fitting { least, most, only_shrinks } => {
                let reach = whole.max(MAX_FITTING);
                let width = (axis == Axis::Horizontal || body.width() == Px::ZERO).then_some(reach);
                let (width, height) = view.size_of_text(view.scene().text().whole(), width, reach);
                // A caret after the longest line needs room too.
                let text = [width + view.geometry.numbers_width + cell, height][at];
                let fitting = (text + around).min(cell.scaled(most)).max(cell.scaled(least));
                if only_shrinks { fitting.min(now) } else { fitting }
            }
        })
    }

    /// By lines or columns, as far as the minimum sizes allow. Returns whether that changed anything.
    pub fn enlarge_window(&mut self, window: WindowId, axis: Axis, cells: i32) -> Result<bool> {
        let (tree, node) = self.tree_of(window)?;
        let old = tree[node].size[axis as usize];
        let new = tree.resize(node, axis, old + tree.cell[axis as usize] * cells, Limit::Minimum);
        self.arrange().and(Ok(new != old))
    }

    /// While preserved, a size changes only when it is asked for, or when the other windows have no more to give.
    pub fn preserve_size(&mut self, window: WindowId, axis: Axis, preserves: bool) -> Result<()> {
        self.arrange()?;
        let (tree, node) = self.tree_of(window)?;
        tree[node].preserved[axis as usize] = preserves.then_some(tree[node].size[axis as usize]);
        Ok(())
    }

    /// Moves the right or the bottom edge as near to `to` as it can go.
    pub fn move_edge(&mut self, window: WindowId, axis: Axis, to: Px) -> Result<()> {
        let (tree, node) = self.tree_of(window)?;
        tree.move_edge(node, axis, to);
        self.arrange()
    }

    /// Of the window's frame. Side windows keep their sizes.
    pub fn balance_windows(&mut self, window: WindowId) -> Result<()> {
        let (tree, _) = self.tree_of(window)?;
        tree.balance(tree.main());
        self.arrange()
    }
}
