//! Shows a window's strips as canvas elements.

use wasm_bindgen::{Clamped, JsCast};
use web_sys::{CanvasRenderingContext2d, Element, HtmlCanvasElement, HtmlElement, ImageData};

use super::browser::{context_of, new_canvas};
use super::images;
use crate::face::Color;
use crate::paint::{PlacedImage, Rect, StripFormat, Surface, SystemText};
use crate::units::DevicePx;

struct Canvas {
    element: HtmlCanvasElement,
    context: CanvasRenderingContext2d,
}

impl Canvas {
    /// As large as `area`, and made by the page that `neighbour` is in.
    fn covering(area: Rect, neighbour: &Element) -> Option<Canvas> {
        let (element, context) = new_canvas(&neighbour.owner_document()?)?;
        element.set_width(area.width() as u32);
        element.set_height(area.height() as u32);
        Some(Canvas { element, context })
    }

    fn copy_to(&self, context: &CanvasRenderingContext2d, place: Rect) {
        let _ = context.draw_image_with_html_canvas_element(&self.element, place.left.into(), place.top.into());
    }
}

impl Drop for Canvas {
    fn drop(&mut self) {
        // Frees the bitmap now, without waiting for the garbage collector.
        self.element.set_width(0);
        self.element.remove();
    }
}

#[derive(Default)]
struct Strip {
    y: DevicePx,
    /// Made when first painted on. A small window never needs its second strip.
    canvas: Option<Canvas>,
}

pub struct CanvasSurface {
    parent: HtmlElement,
    /// Each strip's canvas starts as a copy of this, which has its style.
    template: HtmlElement,
    format: StripFormat,
    strips: Vec<Strip>,
}

/// A length for a style sheet. Formatting floats would add to the download.
fn css_length(format: &StripFormat, length: DevicePx) -> String {
    format!("{}e-5px", (format.ratio.css(length) * 1e5).round() as i64)
}

/// So that none of the page's style sheets can override it.
fn set_style(element: &HtmlElement, name: &str, value: &str) {
    let _ = element.style().set_property_with_priority(name, value, "important");
}

fn move_to(canvas: &Canvas, format: &StripFormat, y: DevicePx) {
    set_style(&canvas.element, "transform", &format!("translateY({})", css_length(format, y)));
}

/// An opaque canvas starts out black, which could show at the edge of a window that is scaled or between pixels.
fn prepare(canvas: &HtmlCanvasElement, format: &StripFormat) -> Option<CanvasRenderingContext2d> {
    let is_opaque = format.ground.is_opaque();
    let context = context_of(canvas, is_opaque)?;
    if is_opaque {
        context.set_fill_style_str(&format.ground.to_string());
        context.fill_rect(0.0, 0.0, format.width.0.into(), format.height.0.into());
    }
    Some(context)
}

fn put_pixels(context: &CanvasRenderingContext2d, area: Rect, pixels: &[u8]) {
    // The image is a view of wasm memory, so nothing may allocate between making and using it.
    if let Ok(image) = ImageData::new_with_u8_clamped_array(Clamped(pixels), area.width() as u32) {
        let _ = context.put_image_data(&image, area.left.into(), area.top.into());
    }
}

fn save_and_clip(context: &CanvasRenderingContext2d, clip: Rect) {
    context.save();
    context.begin_path();
    context.rect(clip.left.into(), clip.top.into(), clip.width().into(), clip.height().into());
    context.clip();
}

impl CanvasSurface {
    pub fn new(parent: HtmlElement, template: HtmlElement) -> CanvasSurface {
        CanvasSurface { parent, template, format: StripFormat::default(), strips: Vec::new() }
    }

    fn context(&mut self, strip: usize) -> Option<&CanvasRenderingContext2d> {
        let Strip { y, canvas } = self.strips.get_mut(strip)?;
        if canvas.is_none() {
            let element: HtmlCanvasElement = self.template.clone_node().ok()?.unchecked_into();
            // Before it has a context, which each new size would reset.
            element.set_width(self.format.width.0 as u32);
            element.set_height(self.format.height.0 as u32);
            set_style(&element, "width", &css_length(&self.format, self.format.width));
            set_style(&element, "height", &css_length(&self.format, self.format.height));
            let context = prepare(&element, &self.format)?;
            self.parent.append_child(&element).ok()?;
            move_to(canvas.insert(Canvas { element, context }), &self.format, *y);
        }
        canvas.as_ref().map(|canvas| &canvas.context)
    }
}

impl Surface for CanvasSurface {
    fn arrange(&mut self, count: usize, format: StripFormat) {
        if format != self.format {
            self.strips.clear();
            self.format = format;
        }
        self.strips.resize_with(count, Strip::default);
    }

    fn place(&mut self, strip: usize, y: DevicePx) {
        if let Some(strip) = self.strips.get_mut(strip).filter(|strip| strip.y != y) {
            strip.y = y;
            strip.canvas.iter().for_each(|canvas| move_to(canvas, &self.format, y));
        }
    }

    fn upload(&mut self, strip: usize, area: Rect, pixels: &[u8]) {
        if let Some(context) = self.context(strip) {
            put_pixels(context, area, pixels);
        }
    }

    fn upload_over(&mut self, strip: usize, area: Rect, pixels: &[u8]) {
        if let (Some(layer), Some(context)) = (Canvas::covering(area, &self.parent), self.context(strip)) {
            put_pixels(&layer.context, area.at_origin(), pixels);
            layer.copy_to(context, area);
        }
    }

    fn draw_image(&mut self, strip: usize, clip: Rect, image: &PlacedImage) {
        let Some(context) = self.context(strip) else { return };
        save_and_clip(context, clip);
        images::draw(context, image);
        context.restore();
    }

    fn draw_text(&mut self, strip: usize, clip: Rect, text: &SystemText, color: Color) {
        let (ratio, ground) = (self.format.ratio.get(), self.format.ground);
        let (Some(context), Some(font)) = (self.context(strip), text.font.css()) else { return };
        save_and_clip(context, clip);
        if ground.is_opaque() {
            // This blends as the default does, but without the coloured edges that our own text lacks.
            let _ = context.set_global_composite_operation("source-atop");
        }
        context.set_font(font);
        context.set_text_align("left");
        context.set_fill_style_str(&color.to_string());
        let _ = context.set_transform(ratio, 0.0, 0.0, ratio, text.x.into(), text.baseline.into());
        let _ = context.fill_text(&text.text, 0.0, 0.0);
        context.restore();
    }
}
