//! The built-in actions of `displayBuffer`. Each finds or makes a window for a buffer, or fails and changes nothing.
//!
//! The shim tries them in turn, among the page's own, and calls the alist's functions.

mod alist;
mod create;
mod reuse;

pub use alist::Alist;

use super::{Arrival, BufferId, Dedication, Editor, Pane, WindowId};
use crate::error::Result;
use crate::frame::Axis;
use crate::value::Arg;

/// What an action is asked to do.
struct Request<'a> {
    editor: &'a mut Editor,
    buffer: BufferId,
    alist: &'a Alist,
    /// Set by the one action that dedicates a window which it has not made.
    is_for_side: bool,
}

#[derive(Clone, Copy)]
pub struct Action(fn(&mut Request) -> Option<WindowId>);

impl Action {
    pub fn read(arg: &Arg) -> Result<Action> {
        arg.choice(&[
            ("sameWindow", Action(reuse::same_window)),
            ("reuseWindow", Action(reuse::showing_buffer)),
            ("reuseModeWindow", Action(reuse::showing_mode)),
            ("inPreviousWindow", Action(reuse::previous_window)),
            ("useSomeWindow", Action(reuse::some_window)),
            ("useLeastRecentWindow", Action(reuse::least_recent_window)),
            ("useSomeFrame", Action(reuse::some_frame)),
            ("popUpWindow", Action(create::pop_up_window)),
            ("belowSelected", Action(create::below_selected)),
            ("atBottom", Action(create::at_bottom)),
            ("inDirection", Action(create::in_direction)),
            ("inSideWindow", Action(create::side_window)),
            ("inAtomWindow", Action(create::atom_window)),
            ("popUpFrame", Action(create::pop_up_frame)),
            ("inChildFrame", Action(create::child_frame)),
            // It is the shim that ends the search.
            ("noWindow", Action(|_| None)),
        ])
    }
}

impl Pane {
    /// Whether an action made it for its buffer, and it has shown no other.
    fn is_as_made(&self) -> bool {
        self.arrival.is_some_and(|arrival| arrival.is_new)
    }
}

impl Editor {
    /// Returns the window, and whether the alist's sizes apply: it was made for this buffer and has shown no other.
    pub fn display(&mut self, buffer: BufferId, action: Action, alist: &Alist) -> Result<Option<(WindowId, bool)>> {
        self.buffer(buffer)?;
        self.arrange()?;
        let (first_new, selected_before) = (self.unused_window, self.selected);
        let mut request = Request { editor: self, buffer, alist, is_for_side: false };
        let Some(window) = action.0(&mut request) else { return Ok(None) };
        let is_at_side = request.is_for_side;
        let (is_new, is_change) = (window.0 >= first_new.0, self.pane(window)?.buffer != buffer);
        self.show(window, buffer)?;
        let pane = self.pane_mut(window)?;
        if is_new || is_change {
            pane.arrival = Some(Arrival { is_new, selected_before });
        }
        if is_new || (is_at_side && pane.traits.dedication == Dedication::None) {
            pane.traits.dedication =
                alist.dedication.unwrap_or(if is_at_side { Dedication::Side } else { Dedication::None });
        }
        let is_sizable = pane.is_as_made();
        if alist.bumps_use_time {
            self.mark_used(window)?;
        }
        Ok(Some((window, is_sizable)))
    }

    /// Only a window whose own group runs along the axis is resized, or one that has a frame to itself. A size that
    /// cannot be met changes nothing.
    pub fn size_displayed(&mut self, window: WindowId, axis: Axis, alist: &Alist) -> Result<()> {
        let (frame, node) = self.locate(window)?;
        let in_side = frame.tree[node].parent.filter(|group| frame.tree[*group].side.is_some());
        if in_side.is_some() || frame.tree[node].parent.is_none_or(|group| frame.tree[group].axis == axis) {
            let mut sizes = [None; 2];
            sizes[axis as usize] = alist.sizes[axis as usize];
            _ = self.resize_window(window, sizes);
        }
        Ok(())
    }
}
