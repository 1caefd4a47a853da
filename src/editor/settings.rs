//! Settings and variables, kept in step with the windows that they apply to.

use super::{BufferId, Editor, WindowId};
use crate::display::PixelExpr;
use crate::error::Result;
use crate::settings::SettingsLayer;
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
        self.apply_settings_of(None)?;
        self.arrange()
    }

    pub fn set_settings(&mut self, buffer: BufferId, settings: &Arg) -> Result<()> {
        let mut own = self.buffer(buffer)?.own_settings.clone();
        own.update(settings, self.browser())?;
        self.buffer_mut(buffer)?.own_settings = own;
        self.apply_settings_of(Some(buffer))?;
        self.arrange()
    }

    /// Replaces all that the window had.
    pub fn set_window_settings(&mut self, window: WindowId, settings: &Arg) -> Result<()> {
        if let Some((_, stray)) = settings.fields()?.find(|field| !WINDOW_SETTINGS.contains(&field.0)) {
            return Err(stray.unknown("setting of a window"));
        }
        let mut own = SettingsLayer::default();
        own.update(settings, self.browser())?;
        self.pane_mut(window)?.own_settings = own;
        self.apply_settings_of(Some(self.pane(window)?.buffer))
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
