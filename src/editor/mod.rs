//! One editor: its buffers, its windows and its faces. Every change to a buffer passes through here to its windows.

mod buffer;
mod changes;
mod commands;
mod input;
mod redisplay;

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
use crate::paint::{Attention, Strips, Surface};
use crate::settings::{Settings, SettingsLayer};
use crate::text::{Pos, Text};
use crate::value::{Arg, Value};
use crate::window::{View, Viewport, Window};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct WindowId(pub u32);

/// A window with its buffer and its place on the page.
struct Pane {
    buffer: BufferId,
    window: Window,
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
        let defaults = SettingsLayer::built_in();
        let buffer = Buffer::new(text, &defaults, library.browser())?;
        let pane = Pane {
            buffer: buffer.id,
            window: Window::default(),
            strips: Strips::default(),
            surface: None,
            reported_selections: Selections::default().pairs(),
            is_composing: false,
        };
        Ok(Editor {
            faces: Faces::new(FontCatalog::new(library)),
            images: Images::default(),
            bitmaps: FringeBitmaps::default(),
            viewport: Viewport::default(),
            attention: Attention { is_focused: false, is_caret_lit: true },
            defaults,
            buffers: vec![buffer],
            panes: vec![pane],
        })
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
        let pane = self.panes.get_mut(id.0 as usize).ok_or_else(|| gone("window"))?;
        let buffer = self.buffers.iter().find(|buffer| buffer.id == pane.buffer).ok_or_else(|| gone("buffer"))?;
        Ok(pane.window.view(buffer.text(), &buffer.settings, &self.faces, self.viewport))
    }

    pub fn take_window_events(&mut self, id: WindowId) -> Result<WindowEvents> {
        let pane = self.pane_mut(id)?;
        let selections = pane.window.state.selections.pairs();
        let selections_changed = selections != pane.reported_selections;
        pane.reported_selections = selections;
        Ok(WindowEvents { selections_changed, scrolled: pane.window.state.scroll.take_moved() })
    }

    pub fn set_defaults(&mut self, settings: &Arg) -> Result<()> {
        self.defaults.update(settings, self.faces.browser())?;
        self.apply_settings()
    }

    pub fn set_settings(&mut self, buffer: BufferId, settings: &Arg) -> Result<()> {
        let mut own = self.buffer(buffer)?.own_settings.clone();
        own.update(settings, self.browser())?;
        self.buffer_mut(buffer)?.own_settings = own;
        self.apply_settings()
    }

    pub fn setting(&self, buffer: BufferId, name: &str) -> Result<&Value> {
        let value = self.buffer(buffer)?.own_settings.get(name).or(self.defaults.get(name));
        value.ok_or_else(|| Value::Null.named(name).unknown("setting"))
    }

    fn apply_settings(&mut self) -> Result<()> {
        for buffer in &mut self.buffers {
            let settings = Settings::from_layers(&self.defaults, &buffer.own_settings, self.faces.browser())?;
            if settings != buffer.settings {
                let showing = self.panes.iter_mut().filter(|pane| pane.buffer == buffer.id);
                showing.for_each(|pane| pane.window.reconfigure(&buffer.settings, &settings));
                buffer.settings = settings;
            }
        }
        Ok(())
    }
}
