//! The window for messages, which takes what room it needs from the bottom of the first frame.

use super::{BufferId, Editor, WindowId};
use crate::error::Result;
use crate::frame::{Axis, Frame};
use crate::units::Px;
use crate::window::{Edges, Placement, Viewport};

/// Of the first frame's height, the most that messages take.
const ECHO_AREA_SHARE: f64 = 0.25;

impl Editor {
    /// Makes the window that shows messages under the first frame's windows. It is in no tree.
    pub fn add_echo_area(&mut self, buffer: BufferId) -> Result<WindowId> {
        self.buffer_mut(buffer)?.follows_defaults = false;
        self.echo_area = Some(self.next_window(buffer)?);
        self.add_pane(buffer, None)
    }

    pub fn show_echo_area(&mut self, is_shown: bool) -> Result<()> {
        self.is_echo_area_shown = is_shown;
        self.arrange()
    }

    /// The most lines that the echo area grows to.
    pub fn echo_area_lines(&self) -> i32 {
        let Frame { viewport, tree, .. } = &self.frames[0];
        (viewport.height.scaled(ECHO_AREA_SHARE).0 / tree.cell[Axis::Vertical as usize].0.max(1)).max(1)
    }

    /// Returns its height.
    pub(super) fn place_echo_area(&mut self) -> Result<Px> {
        let Some(window) = self.echo_area else { return Ok(Px::ZERO) };
        let (Viewport { width, height, ratio }, line) = (self.frames[0].viewport, self.frames[0].tree.cell[1]);
        let most = (line * self.echo_area_lines()).min(height.half());
        let at = |top| Placement::filling(Edges { left: Px::ZERO, top, right: width, bottom: height }, ratio);
        let mut top = height;
        if self.is_echo_area_shown {
            self.pane_mut(window)?.placement = at(height - most);
            let view = self.view(window)?;
            let needed = view.size_of_text(view.scene().text().whole(), None, most).1;
            top = ratio.px(ratio.snap(height - needed)).min(height);
        }
        self.pane_mut(window)?.placement = at(top);
        Ok(height - top)
    }
}
