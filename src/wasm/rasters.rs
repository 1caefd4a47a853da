//! Images drawn once at the size at which they are shown.
//!
//! Copying from these is quick, and gives the same pixels however the copy is clipped. Drawing SVG does neither.

use std::rc::{Rc, Weak};

use wasm_bindgen::prelude::*;
use web_sys::{CanvasRenderingContext2d, Element};

use super::canvas::Canvas;
use crate::image::Decoded;
use crate::paint::{PlacedImage, Rect};

#[wasm_bindgen]
extern "C" {
    /// A 2D context. web-sys has no smoothing quality, and a method of its own for each kind of image.
    type ImagePainter;
    #[wasm_bindgen(method, setter, js_name = imageSmoothingQuality)]
    fn set_smoothing_quality(this: &ImagePainter, quality: &str);
    #[wasm_bindgen(method, catch, js_name = drawImage)]
    fn draw_image(this: &ImagePainter, image: &JsValue, x: i32, y: i32, width: i32, height: i32)
    -> Result<(), JsValue>;
}

const MAX_PIXELS: i64 = 16 << 20;
const MAX_COUNT: usize = 128;
/// Browsers refuse larger canvases.
const MAX_SIDE: i32 = 16_000;

struct Raster {
    image: Weak<Decoded>,
    bounds: Rect,
    canvas: Canvas,
}

/// From the least recently drawn to the most.
#[derive(Default)]
pub struct Rasters(Vec<Raster>);

fn pixels(area: Rect) -> i64 {
    i64::from(area.width()) * i64::from(area.height())
}

fn stretch(context: &CanvasRenderingContext2d, image: &JsValue, area: Rect) {
    let painter: &ImagePainter = context.unchecked_ref();
    // Without this, an image that is much reduced turns grainy.
    painter.set_smoothing_quality("high");
    let _ = painter.draw_image(image, area.left, area.top, area.width(), area.height());
}

impl Rasters {
    /// `neighbour` is any element of the page that `context` is in.
    pub fn draw(&mut self, context: &CanvasRenderingContext2d, placed: &PlacedImage, neighbour: &Element) {
        let Some(original) = placed.image.drawable.downcast_ref::<JsValue>() else { return };
        let whole = placed.whole;
        match self.get(&placed.image, original, whole.at_origin(), neighbour) {
            Some(raster) => raster.copy_to(context, whole),
            None => stretch(context, original, whole),
        }
    }

    /// None for an image that is too large to keep.
    fn get(&mut self, image: &Rc<Decoded>, original: &JsValue, bounds: Rect, neighbour: &Element) -> Option<&Canvas> {
        (pixels(bounds) <= MAX_PIXELS / 2 && bounds.right.max(bounds.bottom) <= MAX_SIDE).then_some(())?;
        let image = Rc::downgrade(image);
        let raster = match self.0.iter().position(|raster| raster.image.ptr_eq(&image) && raster.bounds == bounds) {
            Some(index) => self.0.remove(index),
            None => {
                let canvas = Canvas::covering(bounds, neighbour)?;
                stretch(&canvas.context, original, bounds);
                Raster { image, bounds, canvas }
            }
        };
        self.0.push(raster);
        while self.0.len() > MAX_COUNT || self.0.iter().map(|raster| pixels(raster.bounds)).sum::<i64>() > MAX_PIXELS {
            self.0.remove(0);
        }
        self.0.last().map(|raster| &raster.canvas)
    }
}
