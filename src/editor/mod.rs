//! One editor: its buffers, its windows and its faces. Every change to a buffer passes through here to its windows.

mod buffer;
mod callbacks;
mod changes;
mod commands;
mod directions;
mod input;
mod redisplay;
mod settings;

use std::rc::Rc;

pub use buffer::{Buffer, BufferId};
pub use input::{InputContext, InputKind};
pub use redisplay::Chrome;

use crate::browser::Browser;
use crate::edit::Selections;
use crate::error::{Code, Error, Result};
use crate::face::Faces;
use crate::font::{FontCatalog, FontLibrary};
use crate::fringe::FringeBitmaps;
use crate::image::Images;
use crate::layout::{Scene, TextArea};
use crate::paint::{Attention, Strips, Surface};
use crate::settings::{Settings, SettingsLayer};
use crate::text::{Pos, Text};
use crate::window::{View, Viewport, Window};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct WindowId(pub u32);

/// A window with its buffer and its place on the page.
struct Pane {
    buffer: BufferId,
    window: Window,
    own_settings: SettingsLayer,
    /// Its own over its buffer's.
    settings: Settings,
    strips: Strips,
    surface: Option<Box<dyn Surface>>,
    /// The selections as of the last `take_window_events`.
    reported_selections: Vec<(Pos, Pos)>,
    /// An input method has begun an undo step, and its next edit belongs to that.
    is_composing: bool,
}

pub struct Editor {
    pub faces: Faces,
    pub images: Images,
    pub bitmaps: FringeBitmaps,
    pub viewport: Viewport,
    pub attention: Attention,
    defaults: SettingsLayer,
    buffers: Vec<Buffer>,
    panes: Vec<Pane>,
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
        let buffer = Buffer::new(text);
        let pane = Pane {
            buffer: buffer.id,
            window: Window::default(),
            own_settings: SettingsLayer::default(),
            settings: Settings::default(),
            strips: Strips::default(),
            surface: None,
            reported_selections: Selections::default().pairs(),
            is_composing: false,
        };
        let mut editor = Editor {
            faces: Faces::new(FontCatalog::new(library)),
            images: Images::default(),
            bitmaps: FringeBitmaps::default(),
            viewport: Viewport::default(),
            attention: Attention { is_focused: false, is_caret_lit: true },
            defaults: SettingsLayer::built_in(),
            buffers: vec![buffer],
            panes: vec![pane],
        };
        editor.apply_settings()?;
        Ok(editor)
    }

    pub fn browser(&self) -> &dyn Browser {
        self.faces.browser()
    }

    pub fn buffers(&self) -> &[Buffer] {
        &self.buffers
    }

    pub fn selected_window(&self) -> WindowId {
        WindowId(0)
    }

    pub fn buffer(&self, id: BufferId) -> Result<&Buffer> {
        self.buffers.iter().find(|buffer| buffer.id == id).ok_or_else(|| gone("buffer"))
    }

    pub fn buffer_mut(&mut self, id: BufferId) -> Result<&mut Buffer> {
        self.buffers.iter_mut().find(|buffer| buffer.id == id).ok_or_else(|| gone("buffer"))
    }

    fn pane(&self, id: WindowId) -> Result<&Pane> {
        self.panes.get(id.0 as usize).ok_or_else(|| gone("window"))
    }

    fn pane_mut(&mut self, id: WindowId) -> Result<&mut Pane> {
        self.panes.get_mut(id.0 as usize).ok_or_else(|| gone("window"))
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
        let pane = self.panes.get_mut(id.0 as usize).ok_or_else(|| gone("window"))?;
        let buffer = self.buffers.iter().find(|buffer| buffer.id == pane.buffer).ok_or_else(|| gone("buffer"))?;
        let scene = Scene {
            document: &buffer.document,
            settings: &pane.settings,
            variables: &buffer.variables,
            conditions: &buffer.conditions,
            faces: &self.faces,
            images: &self.images,
            window: id.0,
            hover: None,
            area: TextArea::default(),
        };
        Ok(pane.window.view(scene, &self.bitmaps, self.viewport))
    }

    pub fn take_window_events(&mut self, id: WindowId) -> Result<WindowEvents> {
        let pane = self.pane_mut(id)?;
        let selections = pane.window.state.selections.pairs();
        let selections_changed = selections != pane.reported_selections;
        pane.reported_selections = selections;
        Ok(WindowEvents { selections_changed, scrolled: pane.window.state.scroll.take_moved() })
    }
}
