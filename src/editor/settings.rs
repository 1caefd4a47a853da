//! Settings and variables, kept in step with the windows that they apply to.

use super::{BufferId, Editor, WindowId};
use crate::display::PixelExpr;
use crate::error::Result;
use crate::settings::{Settings, SettingsLayer};
use crate::value::{Arg, Value};

/// What a window may have in place of its buffer's.
const WINDOW_SETTINGS: [&str; 9] = [
    "leftMarginWidth",
    "rightMarginWidth",
    "leftFringeWidth",
    "rightFringeWidth",
    "fringesOutsideMargins",
    "displayTable",
    "cursorType",
    "verticalScrollBar",
    "horizontalScrollBar",
];

impl Editor {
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

    /// Replaces all that the window had.
    pub fn set_window_settings(&mut self, window: WindowId, settings: &Arg) -> Result<()> {
        if let Some((_, stray)) = settings.fields()?.find(|field| !WINDOW_SETTINGS.contains(&field.0)) {
            return Err(stray.unknown("setting of a window"));
        }
        let mut own = SettingsLayer::default();
        own.update(settings, self.browser())?;
        self.pane_mut(window)?.own_settings = own;
        self.apply_settings()
    }

    pub fn setting(&self, buffer: BufferId, name: &str) -> Result<&Value> {
        let value = self.buffer(buffer)?.own_settings.get(name).or(self.defaults.get(name));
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

    pub(super) fn apply_settings(&mut self) -> Result<()> {
        let browser = self.faces.browser();
        let defaults = self.defaults.over(Settings::default(), browser)?;
        for buffer in &mut self.buffers {
            buffer.settings = buffer.own_settings.over(defaults.clone(), browser)?;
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
