//! Calls about faces and fonts.

use wasm_bindgen::prelude::*;

use super::EditorCore;
use super::convert::from_js;
use crate::error::Result;
use crate::face::{Definition, Meaning, Theme};
use crate::font::{FontSlot, MAX_FONT_SIZE};
use crate::units::Px;
use crate::value::Value;

#[wasm_bindgen]
impl EditorCore {
    pub fn declare_font(&mut self, description: &JsValue) -> Result<u32> {
        Ok(self.0.faces.catalog_mut().declare(&from_js("font", description)?.named("font"))?.0)
    }

    /// Returns true for a colour font, which the shim hands to the browser under its family's name.
    pub fn load_font(&mut self, slot: u32, sfnt: Vec<u8>) -> Result<bool> {
        self.0.faces.catalog_mut().load(FontSlot(slot), sfnt)
    }

    pub fn take_wanted_fonts(&self) -> Vec<u32> {
        self.0.faces.catalog().take_wanted().iter().map(|slot| slot.0).collect()
    }

    pub fn system_fonts_changed(&mut self) {
        self.0.faces.catalog_mut().system_fonts_changed();
    }

    pub fn set_font_size(&mut self, pixels: f64) -> Result<()> {
        let pixels = Value::Number(pixels).named("fontSize").number(1, MAX_FONT_SIZE)?;
        self.0.faces.names_mut().set_font_size(Px::from_css(pixels));
        Ok(())
    }

    pub fn set_theme(&mut self, theme: &JsValue) -> Result<()> {
        let theme = Theme::read(&from_js("theme", theme)?.named("theme"), self.0.browser())?;
        self.0.faces.names_mut().set_theme(theme);
        Ok(())
    }

    pub fn define_face(&mut self, name: &str, attributes: &JsValue) -> Result<()> {
        let meaning = match from_js("attributes", attributes)? {
            Value::Text(other) => Meaning::Alias(other.into()),
            value => Meaning::Defined(Box::new(Definition::read(&value.named("attributes"), self.0.browser())?)),
        };
        self.0.faces.names_mut().define(name, meaning);
        Ok(())
    }

    pub fn set_face_attribute(&mut self, name: &str, attributes: &JsValue) -> Result<()> {
        let names = self.0.faces.names();
        let name = names.resolve(name).to_owned();
        let face = names.definition(&name).cloned().unwrap_or_default();
        let face = face.updated(&from_js("attributes", attributes)?.named("attributes"), self.0.browser())?;
        self.0.faces.names_mut().define(&name, Meaning::Defined(Box::new(face)));
        Ok(())
    }
}
