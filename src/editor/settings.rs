//! Settings and variables, kept in step with the windows that they apply to.

use super::pane::Pane;
use super::{BufferId, Editor, WindowId};
use crate::display::PixelExpr;
use crate::error::Result;
use crate::face::Faces;
use crate::settings::SettingsLayer;
use crate::text::Pos;
use crate::value::{Arg, Value};

/// What a window may have in place of its buffer's.
const WINDOW_SETTINGS: [&str; 11] = [
    "leftMarginWidth",
    "rightMarginWidth",
    "leftFringeWidth",
    "rightFringeWidth",
    "fringesOutsideMargins",
    "displayTable",
    "cursorType",
    "verticalScrollBar",
    "horizontalScrollBar",
    "scrollBarWidth",
    "scrollBarHeight",
];

impl Editor {
    pub fn set_defaults(&mut self, settings: &Arg) -> Result<()> {
        self.defaults.update(settings, self.faces.browser())?;
        self.hold_carets_in_view(None)?;
        self.apply_settings_of(None)?;
        self.arrange()
    }

    pub fn set_settings(&mut self, buffer: BufferId, settings: &Arg) -> Result<()> {
        let mut own = self.buffer(buffer)?.own_settings.clone();
        own.update(settings, self.browser())?;
        self.buffer_mut(buffer)?.own_settings = own;
        self.hold_carets_in_view(Some(buffer))?;
        self.apply_settings_of(Some(buffer))?;
        self.arrange()
    }

    /// The buffer follows the editor's default again, from the next `set_settings` on.
    pub fn forget_setting(&mut self, buffer: BufferId, name: &str) -> Result<()> {
        self.buffer_mut(buffer)?.own_settings.remove(name);
        Ok(())
    }

    /// Replaces all that the window had.
    pub fn set_window_settings(&mut self, window: WindowId, settings: &Arg) -> Result<()> {
        if let Some((_, stray)) = settings.fields()?.find(|field| !WINDOW_SETTINGS.contains(&field.0)) {
            return Err(stray.unknown("setting of a window"));
        }
        let mut own = SettingsLayer::default();
        own.update(settings, self.browser())?;
        self.pane_mut(window)?.own_settings = own;
        let buffer = Some(self.pane(window)?.buffer);
        self.hold_carets_in_view(buffer)?;
        self.apply_settings_of(buffer)
    }

    /// For a change of faces or fonts, which is not to push a caret out of view.
    pub fn faces_mut(&mut self) -> Result<&mut Faces> {
        self.hold_carets_in_view(None)?;
        Ok(&mut self.faces)
    }

    /// Call before the windows of a buffer, or of all, get other looks. A caret at the very start cannot be pushed out.
    fn hold_carets_in_view(&mut self, only: Option<BufferId>) -> Result<()> {
        for index in 0..self.panes.len() {
            let Pane { id, buffer, window, .. } = &self.panes[index];
            let caret = window.state.selections.main().head;
            if only.is_none_or(|only| only == *buffer) && caret.pos > Pos(0) && !window.state.scroll.knows_about(caret)
            {
                self.view(*id)?.hold_caret_in_view();
            }
        }
        Ok(())
    }

    /// Without a buffer, the default.
    pub fn setting(&self, buffer: Option<BufferId>, name: &str) -> Result<&Value> {
        let own =
            buffer.map(|buffer| self.buffer(buffer)).transpose()?.and_then(|buffer| buffer.own_settings.get(name));
        let value = own.or(self.defaults.get(name)).or(self.built_in.layer.get(name));
        value.ok_or_else(|| Value::Null.named(name).unknown("setting"))
    }

    /// Null takes the variable away.
    pub fn set_variable(&mut self, buffer: BufferId, name: &str, value: &Arg) -> Result<()> {
        let (value, variables) = (value.or_null(PixelExpr::read)?, &mut self.buffer_mut(buffer)?.variables);
        variables.remove(name);
        variables.extend(value.map(|value| (name.to_owned(), value)));
        self.panes_of(buffer).for_each(|(_, pane)| pane.window.restyle_all());
        Ok(())
    }

    /// Without a buffer, of all.
    pub(super) fn apply_settings_of(&mut self, only: Option<BufferId>) -> Result<()> {
        let browser = self.faces.browser();
        let defaults = self.defaults.over(self.built_in.settings.clone(), browser)?;
        for buffer in self.buffers.iter_mut().filter(|buffer| only.is_none_or(|only| only == buffer.id)) {
            let below = if buffer.follows_defaults { &defaults } else { &self.built_in.settings };
            buffer.settings = buffer.own_settings.over(below.clone(), browser)?;
            for pane in self.panes.iter_mut().filter(|pane| pane.buffer == buffer.id) {
                let settings = pane.own_settings.over(buffer.settings.clone(), browser)?;
                if settings != pane.settings {
                    pane.window.reconfigure(&pane.settings, &settings);
                    pane.settings = settings;
                }
            }
        }
        Ok(())
    }
}
