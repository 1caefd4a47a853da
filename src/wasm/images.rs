//! Calls about images, widgets and fringe bitmaps.

use std::rc::Rc;

use serde::Serialize;
use tsify::Tsify;
use wasm_bindgen::prelude::*;

use super::EditorCore;
use super::convert::{Js, from_js, report, to_js};
use crate::error::Result;
use crate::face::Remapping;
use crate::image::{Decoded, ImageId, ImageNews, ImageSpec, Loading};
use crate::paint::PlacedImage;
use crate::text::check_growth;
use crate::value::Value;

#[derive(Serialize, Tsify)]
pub struct AllImageNews(Vec<ImageNews>);

#[wasm_bindgen]
extern "C" {
    /// The shim's own object, which runs none of the page's code.
    pub type Drawable;
    #[wasm_bindgen(method, catch, js_name = drawInto)]
    fn draw_into(
        this: &Drawable,
        context: &JsValue,
        subject: JsValue,
        x: i32,
        y: i32,
        width: i32,
        height: i32,
    ) -> std::result::Result<(), JsValue>;
}

/// `context` is a canvas's.
pub fn draw(context: &JsValue, PlacedImage { whole, subject }: &PlacedImage) {
    if let Loading::Done(image) = &subject.loading
        && let Some(Some(drawable)) = image.drawable.downcast_ref::<Option<Drawable>>()
        && let Ok(subject) = to_js(&subject.describe())
    {
        let _ = drawable.draw_into(context, subject, whole.left, whole.top, whole.width(), whole.height());
    }
}

#[wasm_bindgen]
impl EditorCore {
    /// Each source that is wanted must be answered with `image_loaded` or `image_failed`.
    pub fn take_image_news(&mut self, has_painted: bool) -> Result<Js<AllImageNews>> {
        report(&AllImageNews(self.0.images.take_news(has_painted)))
    }

    /// Again whenever its pixels or its size change. A widget has no drawable.
    pub fn image_loaded(&mut self, id: u32, width: u32, height: u32, drawable: Option<Drawable>) {
        let image = Decoded { size: (width, height), drawable: Box::new(drawable) };
        self.0.images.arrive(ImageId(id), Loading::Done(Rc::new(image)));
    }

    pub fn image_failed(&mut self, id: u32) {
        self.0.images.arrive(ImageId(id), Loading::Failed);
    }

    /// The id of its source, which becomes wanted, and its width and height with margins in the default font.
    pub fn measure_image(&mut self, image: &JsValue) -> Result<Vec<f64>> {
        let spec = ImageSpec::read_image(&from_js("image", image)?.named("image"), self.0.browser())?;
        let font_size = self.0.faces.basic(&Remapping::default(), "default").fonts.request.size;
        let (width, height) = self.0.images.fit(&spec, font_size).size();
        let id = self.0.images.loading(&spec).0;
        Ok(vec![id.0.into(), (width + spec.margin.0 * 2).css(), (height + spec.margin.1 * 2).css()])
    }

    pub fn define_fringe_bitmap(&mut self, name: &str, bitmap: &JsValue) -> Result<()> {
        check_growth(0)?;
        self.0.bitmaps.define(name, &from_js("bitmap", bitmap)?.named("bitmap"))
    }

    pub fn destroy_fringe_bitmap(&mut self, name: &str) {
        self.0.bitmaps.destroy(name);
    }

    pub fn set_fringe_bitmap_face(&mut self, name: &str, face: Option<String>) -> Result<()> {
        self.0.bitmaps.set_face(&Value::from(name).named("name"), face)
    }
}
