//! Which buffer a window shows: making and killing buffers, changing over, and going back.

use super::{Buffer, BufferId, Dedication, Editor, Traits, WindowId};
use crate::error::{Code, Error, Result};
use crate::frame::{FrameId, refusal};
use crate::text::Text;
use crate::window::{Selections, WindowState};

impl Editor {
    pub fn create_buffer(&mut self, text: Text) -> Result<BufferId> {
        let buffer = Buffer::new(text);
        let id = buffer.id;
        self.buffers.push(buffer);
        self.note_committed(id);
        self.apply_settings_of(Some(id)).and(Ok(id))
    }

    pub fn check_killable(&self, id: BufferId) -> Result<()> {
        if id == self.buffers[0].id {
            return Err(Error::new(Code::Argument, "the editor's first buffer cannot be killed"));
        } else if !self.buffer(id)?.savepoints.is_empty() || self.buffer(id)?.proposal.is_some() {
            return Err(Error::new(
                Code::Argument,
                "a buffer cannot be killed during one of its transactions or edits",
            ));
        }
        Ok(())
    }

    /// Its windows go away if they were there for it, and else show what they did before.
    pub fn kill_buffer(&mut self, id: BufferId) -> Result<()> {
        self.check_killable(id)?;
        while let Some(pane) = self.panes.iter().find(|pane| pane.buffer == id) {
            self.put_away(pane.id)?;
        }
        self.panes.iter_mut().for_each(|pane| pane.history.retain(|each| *each != id));
        self.buffers.retain(|buffer| buffer.id != id);
        Ok(())
    }

    pub fn traits(&mut self, window: WindowId) -> Result<&mut Traits> {
        Ok(&mut self.pane_mut(window)?.traits)
    }

    pub fn set_window_buffer(&mut self, window: WindowId, buffer: BufferId) -> Result<()> {
        let pane = self.pane(window)?;
        if pane.traits.dedication == Dedication::Strong && pane.buffer != buffer {
            return Err(refusal("the window is dedicated to its buffer"));
        }
        self.show(window, buffer)
    }

    /// Undoes what `displayBuffer` did for the window, and selects what was selected then.
    pub fn quit_window(&mut self, window: WindowId) -> Result<()> {
        let (was_selected, arrival) = (window == self.selected, self.pane(window)?.arrival);
        self.put_away(window)?;
        match arrival.filter(|arrival| was_selected && self.locate(arrival.selected_before).is_ok()) {
            Some(arrival) => self.select_window(arrival.selected_before),
            None => Ok(()),
        }
    }

    fn put_away(&mut self, window: WindowId) -> Result<()> {
        let (pane, frame) = (self.pane(window)?, self.locate(window)?.0.id);
        let is_for_buffer = pane.arrival.is_some_and(|arrival| arrival.is_new) && pane.history.is_empty();
        let goes = match pane.traits.dedication {
            Dedication::Strong => true,
            Dedication::Side => pane.history.is_empty(),
            Dedication::None => is_for_buffer,
        };
        let (shown, earlier, dedication) = (pane.buffer, pane.history.last().copied(), pane.traits.dedication);
        if goes && frame != FrameId::FIRST && self.windows_of(frame).len() == 1 {
            return self.delete_frame(frame);
        } else if goes && self.delete_window(window).is_ok() {
            return Ok(());
        }
        self.show(window, earlier.unwrap_or(self.buffers[0].id))?;
        let pane = self.pane_mut(window)?;
        pane.history.retain(|each| *each != shown);
        if dedication == Dedication::Side {
            pane.traits.dedication = dedication;
        }
        Ok(())
    }

    /// Whatever the window's dedication, which ends.
    pub(super) fn show(&mut self, window: WindowId, buffer: BufferId) -> Result<()> {
        if self.pane(window)?.buffer == buffer {
            return Ok(());
        }
        let state = self.state_to_show(buffer, window)?;
        self.remember_state(window)?;
        let pane = self.pane_mut(window)?;
        pane.history.retain(|each| *each != buffer);
        pane.history.push(std::mem::replace(&mut pane.buffer, buffer));
        pane.window = Default::default();
        (pane.window.state, pane.traits.dedication) = (state, Dedication::None);
        (pane.arrival, pane.is_composing) = (None, false);
        let (tree, node) = self.tree_of(window)?;
        tree[node].preserved = [None; 2];
        self.apply_settings_of(Some(buffer))?;
        self.arrange()
    }

    /// The selections and scroll position that `window` has or had in the buffer, or else those of another window.
    pub(super) fn state_to_show(&mut self, id: BufferId, window: WindowId) -> Result<WindowState> {
        self.tell_windows(id)?;
        let left = &self.buffer(id)?.left_by;
        let shown_in = |window| self.pane(window).ok().filter(|pane| pane.buffer == id);
        let any = || shown_in(self.selected).or(self.panes.iter().find(|pane| pane.buffer == id));
        let state = (shown_in(window).map(|pane| &pane.window.state))
            .or(left.iter().find(|each| each.0 == window).map(|each| &each.1))
            .or(any().map(|pane| &pane.window.state))
            .or(left.last().map(|each| &each.1));
        Ok(WindowState { composition: None, drag: None, ..state.cloned().unwrap_or_default() })
    }

    /// Those of a window that shows the buffer, the selected one before any other, or else of the last that did.
    pub fn selections_in(&mut self, id: BufferId) -> Result<Selections> {
        self.tell_windows(id)?;
        let showing = self.pane(self.selected).into_iter().chain(&self.panes).find(|pane| pane.buffer == id);
        let left = self.buffer(id)?.left_by.last().map(|(_, state)| state);
        Ok(showing.map(|pane| &pane.window.state).or(left).map(|state| state.selections.clone()).unwrap_or_default())
    }

    /// Leaves the window's state with its buffer. Of deleted windows, only the last one's is kept.
    pub(super) fn remember_state(&mut self, window: WindowId) -> Result<()> {
        let id = self.pane(window)?.buffer;
        self.tell_windows(id)?;
        let mut left = std::mem::take(&mut self.buffer_mut(id)?.left_by);
        left.retain(|each| each.0 != window && self.pane(each.0).is_ok());
        left.push((window, self.window(window)?.state.clone()));
        self.buffer_mut(id)?.left_by = left;
        Ok(())
    }
}
