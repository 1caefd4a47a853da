//! Calls about faces and fonts.

use std::rc::Rc;

use serde::Serialize;
use tsify::Tsify;
use wasm_bindgen::prelude::*;

use super::EditorCore;
use super::convert::{Js, from_js, report};
use crate::editor::BufferId;
use crate::error::Result;
use crate::face::{Definition, Face, FaceMeaning, FaceSpec, HostFont, Palette, Remapping, Theme};
use crate::font::{FontInfo, FontName, FontSelection, FontSlot, MAX_FONT_SIZE};
use crate::layout::Caret;
use crate::text::check_growth;
use crate::units::Px;
use crate::value::Value;

#[derive(Serialize, Tsify)]
pub struct FontNames<'a>(Vec<&'a FontName>);

#[derive(Serialize, Tsify)]
pub struct FaceNames(#[tsify(type = "string[]")] Value);

#[derive(Serialize, Tsify)]
pub struct NamedFace(#[tsify(type = "FaceAttributes | null")] Value);

#[derive(Serialize, Tsify)]
pub struct MergedFace(#[tsify(type = "FaceAttributes")] Value);

impl EditorCore {
    /// As text in that buffer would show it.
    fn shown_face(&self, buffer: u32, face: &JsValue) -> Result<Rc<Face>> {
        let (faces, remapping) = (&self.0.faces, &self.0.buffer(BufferId(buffer))?.settings.face_remapping);
        let spec = FaceSpec::read(&from_js("face", face)?.named("face"), faces.browser())?;
        Ok(faces.over(remapping, &faces.basic(remapping, "default"), &spec))
    }
}

#[wasm_bindgen]
impl EditorCore {
    pub fn declare_font(&mut self, description: &JsValue) -> Result<u32> {
        Ok(self.0.faces.catalog_mut().declare(&from_js("font", description)?.named("font"))?.0)
    }

    /// Returns true for a font that the shim is to hand to the browser, under its family's name.
    pub fn load_font(&mut self, slot: u32, sfnt: Vec<u8>) -> Result<bool> {
        self.0.faces_mut()?.catalog_mut().load(FontSlot(slot), sfnt)
    }

    pub fn take_wanted_fonts(&self) -> Vec<u32> {
        self.0.faces.catalog().take_wanted().iter().map(|slot| slot.0).collect()
    }

    pub fn system_fonts_changed(&mut self) -> Result<()> {
        self.0.faces_mut()?.catalog_mut().system_fonts_changed();
        Ok(())
    }

    pub fn declared_fonts(&self) -> Result<Js<FontNames<'static>>> {
        report(&FontNames(self.0.faces.catalog().declared()))
    }

    pub fn set_font_selection(&mut self, selection: &JsValue) -> Result<()> {
        let selection = FontSelection::read(&from_js("fontSelection", selection)?.named("fontSelection"))?;
        self.0.faces_mut()?.catalog_mut().set_selection(selection);
        Ok(())
    }

    pub fn font_of(&self, buffer: u32, face: &JsValue, cluster: &str) -> Result<Js<FontInfo>> {
        report(&self.shown_face(buffer, face)?.fonts.info(cluster))
    }

    pub fn font_at(&mut self, window: u32, pos: f64) -> Result<Js<FontInfo>> {
        let pos = self.pos_in(window, "pos", pos)?;
        let spot = self.view(window)?.rows.spot(Caret::leading(pos));
        report(&spot.placed.style_of(spot.glyph()).face.fonts.info(spot.placed.text_of(spot.glyph()).trim()))
    }

    pub fn is_displayable(&self, cluster: &str) -> bool {
        self.0.faces.basic(&Remapping::default(), "default").fonts.can_show(cluster, self.0.browser())
    }

    pub fn set_font_size(&mut self, pixels: f64) -> Result<()> {
        let pixels = Value::Number(pixels).named("fontSize").number(1, MAX_FONT_SIZE)?;
        self.0.faces_mut()?.names_mut().set_font_size(Px::from_css(pixels));
        Ok(())
    }

    pub fn set_host_font(&mut self, font: &JsValue) -> Result<()> {
        let font = HostFont::read(&from_js("font", font)?.named("font"), self.0.browser())?;
        self.0.faces_mut()?.names_mut().host_font = font;
        Ok(())
    }

    pub fn set_theme(&mut self, theme: &JsValue) -> Result<()> {
        let theme = Theme::read(&from_js("theme", theme)?.named("theme"), self.0.browser())?;
        self.0.faces_mut()?.names_mut().set_theme(theme);
        Ok(())
    }

    /// `palette` is null, or has the value of each system colour by name.
    pub fn force_colors(&mut self, palette: &JsValue) -> Result<()> {
        let palette = from_js("palette", palette)?;
        let palette = palette.named("palette").or_null(|arg| Palette::read(arg, self.0.browser()))?;
        self.0.faces.names_mut().force_colors(palette);
        Ok(())
    }

    pub fn face_names(&self) -> Result<Js<FaceNames>> {
        report(&FaceNames(Value::List(self.0.faces.names().all().into_iter().map(Value::from).collect())))
    }

    /// Null if there is no such face.
    pub fn face_attributes(&self, name: &str, inherits: bool) -> Result<Js<NamedFace>> {
        report(&NamedFace(self.0.faces.report(name, inherits)))
    }

    pub fn merged_face(&self, buffer: u32, face: &JsValue) -> Result<Js<MergedFace>> {
        let declared = self.0.faces.catalog().declared();
        report(&MergedFace(self.shown_face(buffer, face)?.report(declared.first().map_or("", |font| &font.family))))
    }

    pub fn define_face(&mut self, name: &str, attributes: &JsValue) -> Result<()> {
        check_growth(0)?;
        let meaning = match from_js("attributes", attributes)? {
            Value::Text(other) => FaceMeaning::Alias(other.into()),
            value => FaceMeaning::Defined(Box::new(Definition::read(&value.named("attributes"), self.0.browser())?)),
        };
        self.0.faces_mut()?.names_mut().define(name, meaning);
        Ok(())
    }

    pub fn reset_face(&mut self, name: &str) -> Result<()> {
        self.0.faces_mut()?.names_mut().reset(name);
        Ok(())
    }

    pub fn set_face_attribute(&mut self, name: &str, attributes: &JsValue) -> Result<()> {
        check_growth(0)?;
        let names = self.0.faces.names();
        let name = names.resolve(name).to_owned();
        let face = names.definition(&name).cloned().unwrap_or_default();
        let face = face.updated(&from_js("attributes", attributes)?.named("attributes"), self.0.browser())?;
        self.0.faces_mut()?.names_mut().define(&name, FaceMeaning::Defined(Box::new(face)));
        Ok(())
    }
}
