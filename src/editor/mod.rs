//! One editor's buffers, windows, frames and faces. Every change to a buffer passes through here to its windows.

mod align;
mod buffer;
mod callbacks;
mod changes;
mod chrome;
mod commands;
mod directions;
mod display_buffer;
mod echo_area;
mod frames;
mod input;
mod pane;
mod redisplay;
mod route;
mod settings;
mod showing;
mod sizing;
mod windows;

use std::rc::Rc;

pub use buffer::{Buffer, BufferId};
pub use chrome::Chrome;
use chrome::Palette;
pub use display_buffer::{Action, Alist};
pub use input::{InputContext, InputKind};
use pane::{Arrival, Pane};
pub use pane::{Dedication, Traits};
pub use route::{Author, Proposal};
pub use sizing::WindowSize;

use crate::browser::Browser;
use crate::error::{Code, Error, Result};
use crate::face::Faces;
use crate::font::{FontCatalog, FontLibrary};
use crate::frame::{Frame, FrameId};
use crate::fringe::FringeBitmaps;
use crate::image::Images;
use crate::layout::Scene;
use crate::paint::Attention;
use crate::settings::{BuiltIn, SettingsLayer};
use crate::text::Text;
use crate::units::Px;
pub use crate::window::WindowId;
use crate::window::{MOST_PAINTED, View, Window};

pub struct Editor {
    pub faces: Faces,
    pub images: Images,
    pub bitmaps: FringeBitmaps,
    pub attention: Attention,
    /// Whether the page has filters or hooks, which an edit must wait for.
    pub is_reviewed: bool,
    /// The `Plan::is_revised` of the last edit.
    pub was_revised: bool,
    built_in: Rc<BuiltIn>,
    /// The top and bottom of the part of the first frame that the page may show. It counts only in a very tall one.
    pub exposed: [Px; 2],
    defaults: SettingsLayer,
    /// By rising id. The first is never killed.
    buffers: Vec<Buffer>,
    /// The buffers whose committed text has changed since `take_newly_committed`.
    newly_committed: Vec<BufferId>,
    panes: Vec<Pane>,
    frames: Vec<Frame>,
    selected: WindowId,
    unused_window: WindowId,
    /// Counts uses of windows.
    clock: u32,
    echo_area: Option<WindowId>,
    is_echo_area_shown: bool,
    sent_palette: Option<Palette>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct WindowEvents {
    pub selections_changed: bool,
    pub scrolled: bool,
}

fn gone(what: &str) -> Error {
    Error::new(Code::Dead, format!("the {what} no longer exists"))
}

impl Editor {
    pub fn new(library: Rc<FontLibrary>, text: Text) -> Result<Editor> {
        let first = WindowId(0);
        let mut editor = Editor {
            built_in: BuiltIn::shared(library.browser())?,
            faces: Faces::new(FontCatalog::new(library)),
            images: Images::default(),
            bitmaps: FringeBitmaps::default(),
            attention: Attention { is_focused: false, is_caret_lit: true },
            is_reviewed: false,
            was_revised: false,
            exposed: [Px::ZERO; 2],
            defaults: SettingsLayer::default(),
            buffers: Vec::new(),
            newly_committed: Vec::new(),
            panes: Vec::new(),
            frames: vec![Frame::new(FrameId::FIRST, first, None)],
            selected: first,
            unused_window: first,
            clock: 0,
            echo_area: None,
            is_echo_area_shown: false,
            sent_palette: None,
        };
        let buffer = editor.create_buffer(text)?;
        // Not yet arranged, since that would measure a font before the page has given its own.
        editor.add_unplaced_pane(buffer, None)?;
        editor.select_window(first)?;
        Ok(editor)
    }

    pub fn browser(&self) -> &dyn Browser {
        self.faces.browser()
    }

    pub fn buffers(&self) -> &[Buffer] {
        &self.buffers
    }

    pub fn selected_window(&self) -> WindowId {
        self.selected
    }

    pub fn take_newly_committed(&mut self) -> Vec<BufferId> {
        std::mem::take(&mut self.newly_committed)
    }

    fn buffer_index(&self, id: BufferId) -> Result<usize> {
        self.buffers.binary_search_by_key(&id.0, |buffer| buffer.id.0).map_err(|_| gone("buffer"))
    }

    pub fn buffer(&self, id: BufferId) -> Result<&Buffer> {
        Ok(&self.buffers[self.buffer_index(id)?])
    }

    pub fn buffer_mut(&mut self, id: BufferId) -> Result<&mut Buffer> {
        self.buffer_index(id).map(|index| &mut self.buffers[index])
    }

    fn pane_index(&self, id: WindowId) -> Result<usize> {
        self.panes.iter().position(|pane| pane.id == id).ok_or_else(|| gone("window"))
    }

    fn pane(&self, id: WindowId) -> Result<&Pane> {
        Ok(&self.panes[self.pane_index(id)?])
    }

    fn pane_mut(&mut self, id: WindowId) -> Result<&mut Pane> {
        self.pane_index(id).map(|index| &mut self.panes[index])
    }

    pub fn window(&self, id: WindowId) -> Result<&Window> {
        Ok(&self.pane(id)?.window)
    }

    pub fn window_mut(&mut self, id: WindowId) -> Result<&mut Window> {
        Ok(&mut self.pane_mut(id)?.window)
    }

    pub fn buffer_in(&self, window: WindowId) -> Result<&Buffer> {
        self.buffer(self.pane(window)?.buffer)
    }

    /// The window as it is now, with any scrolling that was waiting done.
    pub fn view(&mut self, id: WindowId) -> Result<View<'_>> {
        self.tell_windows(self.pane(id)?.buffer)?;
        let (pane, buffer) = (self.pane_index(id)?, self.buffer_index(self.pane(id)?.buffer)?);
        let is_tall = self.frames[0].viewport.height > MOST_PAINTED
            && self.locate(id).ok().is_none_or(|at| at.0.id == FrameId::FIRST);
        let (pane, buffer) = (&mut self.panes[pane], &self.buffers[buffer]);
        let exposed = is_tall.then(|| self.exposed.map(|y| y - pane.placement.edges.top));
        let scene = Scene { settings: &pane.settings, ..buffer.scene(&self.faces, &self.images, id) };
        Ok(pane.window.view(scene, &self.bitmaps, pane.placement, id == self.selected, exposed))
    }

    pub fn take_window_events(&mut self, id: WindowId) -> Result<WindowEvents> {
        self.keep_out_of_atoms(id)?;
        let pane = self.pane_mut(id)?;
        let selections = pane.window.state.selections.pairs();
        let selections_changed = selections != pane.reported_selections;
        pane.reported_selections = selections;
        Ok(WindowEvents { selections_changed, scrolled: pane.window.state.scroll.take_moved() })
    }
}
