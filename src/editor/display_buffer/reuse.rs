//! Actions that take a window that is there.

use super::Request;
use super::alist::{FrameSet, LeastSize};
use crate::editor::{Dedication, WindowId, WindowSize};
use crate::frame::{Axis, Visibility};

impl Request<'_> {
    /// In cyclic order from the selected window, with its frame first.
    pub(super) fn windows_on(&self, frames: FrameSet) -> Vec<WindowId> {
        let (editor, selected_frame) = (&*self.editor, self.editor.selected_frame());
        let mut windows = Vec::new();
        for frame in &editor.frames {
            let is_in_set = match frames {
                FrameSet::Selected => frame.id == selected_frame,
                FrameSet::Visible => editor.is_visible(frame.id),
                FrameSet::VisibleOrIconified => {
                    editor.is_visible(frame.id) || frame.visibility == Visibility::Iconified
                }
                FrameSet::All => true,
                FrameSet::Only(id) => frame.id == id,
            };
            let mut own = if is_in_set { editor.windows_of(frame.id) } else { Vec::new() };
            if let Some(index) = own.iter().position(|window| *window == editor.selected) {
                own.rotate_left(index);
                std::mem::swap(&mut own, &mut windows);
            }
            windows.append(&mut own);
        }
        windows
    }

    pub(super) fn is_dedicated(&self, window: WindowId) -> bool {
        self.editor.pane(window).is_ok_and(|pane| pane.traits.dedication != Dedication::None)
    }

    fn is_allowed(&self, window: WindowId) -> bool {
        self.editor.pane(window).is_ok() && !(self.alist.inhibits_same_window && window == self.editor.selected)
    }

    pub(super) fn has_buffer(&self, window: WindowId) -> bool {
        self.is_allowed(window) && self.editor.pane(window).is_ok_and(|pane| pane.buffer == self.buffer)
    }

    pub(super) fn is_free(&self, window: WindowId) -> bool {
        self.is_allowed(window) && !self.is_dedicated(window)
    }

    pub(super) fn is_large_enough(&self, window: WindowId, axis: Axis) -> bool {
        let (Ok((frame, node)), at) = (self.editor.locate(window), axis as usize) else { return false };
        match self.alist.least[at] {
            Some(LeastSize::Cells(cells)) => frame.tree[node].size[at] >= frame.tree.cell[at].scaled(cells),
            Some(LeastSize::Full) => frame.tree.spans(node, axis),
            None => true,
        }
    }

    /// The least recently used, preferring windows of full width, and the selected one only if there is no other.
    pub(super) fn least_recent(&self, frames: FrameSet, accepts: &dyn Fn(WindowId) -> bool) -> Option<WindowId> {
        self.windows_on(frames).into_iter().filter(|window| accepts(*window)).min_by_key(|window| {
            let is_narrow = self.editor.pane(*window).is_ok_and(|pane| pane.placement.is_partial_width);
            (*window == self.editor.selected, is_narrow, self.editor.use_time(*window))
        })
    }

    fn is_old_and_free(&self, window: WindowId) -> bool {
        self.is_free(window) && self.alist.lru_time.is_none_or(|time| f64::from(self.editor.use_time(window)) <= time)
    }

    fn is_fit(&self, window: WindowId) -> bool {
        self.is_old_and_free(window) && Axis::BOTH.iter().all(|axis| self.is_large_enough(window, *axis))
    }

    /// If it and the selected window are a group of two, and it is the smaller, they get the same size.
    fn even_out(&mut self, window: WindowId) -> Option<()> {
        let (frame, node) = self.editor.locate(window).ok()?;
        let (tree, selected) = (&frame.tree, frame.tree.find(self.editor.selected)?);
        let group = &tree[tree[node].parent.filter(|group| Some(*group) == tree[selected].parent)?];
        let at = group.axis as usize;
        let mut sizes = [None; 2];
        sizes[at] = Some(WindowSize::Pixels(group.size[at].half()));
        (group.members.len() == 2 && tree[node].size[at] < tree[selected].size[at]).then_some(())?;
        self.editor.resize_window(window, sizes).ok()
    }
}

pub(super) fn same_window(request: &mut Request) -> Option<WindowId> {
    Some(request.editor.selected).filter(|window| request.is_free(*window) || request.has_buffer(*window))
}

pub(super) fn showing_buffer(request: &mut Request) -> Option<WindowId> {
    let windows = request.windows_on(request.alist.reusable_frames);
    [request.editor.selected].into_iter().chain(windows).find(|window| request.has_buffer(*window))
}

pub(super) fn showing_mode(request: &mut Request) -> Option<WindowId> {
    let editor = &*request.editor;
    let own = std::slice::from_ref(&editor.buffer(request.buffer).ok()?.settings.mode);
    let modes = request.alist.modes.as_deref().unwrap_or(own);
    // Backwards, so that the selected window comes last on its frame.
    let mut windows = request.windows_on(request.alist.reusable_frames);
    let own_frame = editor.windows_of(editor.selected_frame());
    let on_own_frame = windows.iter().filter(|window| own_frame.contains(window)).count();
    windows[..on_own_frame].reverse();
    windows.into_iter().find(|window| {
        (request.is_free(*window) || request.has_buffer(*window))
            && editor.buffer_in(*window).is_ok_and(|buffer| modes.contains(&buffer.settings.mode))
    })
}

pub(super) fn previous_window(request: &mut Request) -> Option<WindowId> {
    let selected = request.editor.selected;
    let once_showed = |window: &WindowId| {
        request.is_free(*window)
            && request.editor.pane(*window).is_ok_and(|pane| pane.history.contains(&request.buffer))
    };
    let named = request.alist.previous_window.filter(|window| request.is_free(*window) || request.has_buffer(*window));
    let others = request.windows_on(request.alist.reusable_frames).into_iter().filter(once_showed);
    named.into_iter().chain(others).min_by_key(|window| *window == selected)
}

pub(super) fn some_window(request: &mut Request) -> Option<WindowId> {
    let frames = request.alist.lru_frames;
    let window = (request.least_recent(frames, &|window| request.is_fit(window)))
        .or_else(|| request.least_recent(frames, &|window| request.is_old_and_free(window)))
        .or_else(|| request.windows_on(FrameSet::Visible).into_iter().find(|window| request.has_buffer(*window)))
        .or_else(|| {
            let may_look_further = frames == FrameSet::Selected;
            request.least_recent(FrameSet::Visible, &|window| may_look_further && request.is_old_and_free(window))
        })?;
    request.even_out(window);
    Some(window)
}

pub(super) fn least_recent_window(request: &mut Request) -> Option<WindowId> {
    let selected = request.editor.selected;
    let window =
        request.least_recent(request.alist.lru_frames, &|window| window != selected && request.is_fit(window))?;
    request.even_out(window);
    request.editor.mark_used(window).ok().and(Some(window))
}

pub(super) fn some_frame(request: &mut Request) -> Option<WindowId> {
    let selected = request.editor.selected_frame();
    let accepts = |frame| request.alist.accepted_frames.as_ref().map_or(frame != selected, |all| all.contains(&frame));
    let mut frames = request.editor.frames.iter().rev().filter(|frame| accepts(frame.id));
    frames.find_map(|frame| request.least_recent(FrameSet::Only(frame.id), &|window| request.is_free(window)))
}
