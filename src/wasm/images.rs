//! Calls about images and fringe bitmaps.

use wasm_bindgen::prelude::*;

use super::EditorCore;
use super::convert::{from_js, to_js};
use crate::error::Result;
use crate::image::{Content, Decoded, ImageId, Source};
use crate::value::Value;

fn describe((id, source): &(ImageId, Source)) -> Value {
    Value::object([
        ("id", f64::from(id.0).into()),
        ("isAddress", source.is_address.into()),
        ("mediaType", source.media_type.map_or(Value::Null, Value::from)),
        match &source.content {
            Content::Text(text) => ("text", (**text).into()),
            Content::Held(value) => ("handle", f64::from(value.handle().0).into()),
        },
    ])
}

#[wasm_bindgen]
impl EditorCore {
    /// To be called after painting. Each must be answered with `image_loaded` or `image_failed`.
    pub fn take_wanted_images(&mut self) -> Result<JsValue> {
        let wanted = self.0.images.take_wanted();
        if wanted.is_empty() {
            Ok(JsValue::UNDEFINED)
        } else {
            to_js(&Value::List(wanted.iter().map(describe).collect()))
        }
    }

    /// `image` is anything that a canvas can draw.
    pub fn image_loaded(&mut self, id: u32, image: JsValue, width: u32, height: u32) {
        self.0.images.arrive(ImageId(id), Some(Decoded { size: (width, height), drawable: Box::new(image) }));
    }

    pub fn image_failed(&mut self, id: u32) {
        self.0.images.arrive(ImageId(id), None);
    }

    pub fn define_fringe_bitmap(&mut self, name: &str, bitmap: &JsValue) -> Result<()> {
        self.0.bitmaps.define(name, &from_js("bitmap", bitmap)?.named("bitmap"))
    }

    pub fn destroy_fringe_bitmap(&mut self, name: &str) {
        self.0.bitmaps.destroy(name);
    }

    pub fn set_fringe_bitmap_face(&mut self, name: &str, face: Option<String>) -> Result<()> {
        self.0.bitmaps.set_face(&Value::from(name).named("name"), face)
    }
}
