//! Shows a window's strips as canvas elements.

use wasm_bindgen::Clamped;
use web_sys::{CanvasRenderingContext2d, HtmlCanvasElement, HtmlElement, ImageData};

use super::browser::new_canvas;
use crate::face::Color;
use crate::paint::{Rect, StripSize, Surface, SystemText};
use crate::units::DevicePx;

struct Canvas {
    element: HtmlCanvasElement,
    context: CanvasRenderingContext2d,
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
    size: StripSize,
    strips: Vec<Strip>,
}

/// A length for a style sheet. Formatting floats would add to the download.
fn css_length(size: &StripSize, length: DevicePx) -> String {
    format!("{}e-5px", (size.ratio.css(length) * 1e5).round() as i64)
}

fn move_to(canvas: &Canvas, size: &StripSize, y: DevicePx) {
    let _ = canvas.element.style().set_property("transform", &format!("translateY({})", css_length(size, y)));
}

impl CanvasSurface {
    pub fn new(parent: HtmlElement) -> CanvasSurface {
        CanvasSurface { parent, size: StripSize::default(), strips: Vec::new() }
    }

    fn context(&mut self, strip: usize) -> Option<&CanvasRenderingContext2d> {
        let Strip { y, canvas } = self.strips.get_mut(strip)?;
        if canvas.is_none() {
            let (element, context) = new_canvas(&self.parent.owner_document()?)?;
            element.set_width(self.size.width.0 as u32);
            element.set_height(self.size.height.0 as u32);
            let (width, height) = (css_length(&self.size, self.size.width), css_length(&self.size, self.size.height));
            let style =
                format!("all:unset;position:absolute;left:0;top:0;width:{width};height:{height};will-change:transform");
            element.style().set_css_text(&style);
            context.set_text_align("left");
            self.parent.append_child(&element).ok()?;
            move_to(canvas.insert(Canvas { element, context }), &self.size, *y);
        }
        canvas.as_ref().map(|canvas| &canvas.context)
    }
}

impl Surface for CanvasSurface {
    fn arrange(&mut self, count: usize, size: StripSize) {
        if size != self.size {
            self.strips.clear();
            self.size = size;
        }
        self.strips.resize_with(count, Strip::default);
    }

    fn place(&mut self, strip: usize, y: DevicePx) {
        if let Some(strip) = self.strips.get_mut(strip).filter(|strip| strip.y != y) {
            strip.y = y;
            strip.canvas.iter().for_each(|canvas| move_to(canvas, &self.size, y));
        }
    }

    fn upload(&mut self, strip: usize, area: Rect, pixels: &[u8]) {
        // The image is a view of wasm memory, so nothing may allocate between making and using it.
        if let Some(context) = self.context(strip)
            && let Ok(image) = ImageData::new_with_u8_clamped_array(Clamped(pixels), area.width() as u32)
        {
            let _ = context.put_image_data(&image, area.left.into(), area.top.into());
        }
    }

    fn draw_text(&mut self, strip: usize, clip: Rect, text: &SystemText, color: Color) {
        let ratio = self.size.ratio.get();
        let (Some(context), Some(font)) = (self.context(strip), text.font.css()) else { return };
        context.save();
        context.begin_path();
        context.rect(clip.left.into(), clip.top.into(), clip.width().into(), clip.height().into());
        context.clip();
        context.set_font(font);
        context.set_fill_style_str(&color.to_string());
        let _ = context.set_transform(ratio, 0.0, 0.0, ratio, text.x.into(), text.baseline.into());
        let _ = context.fill_text(&text.text, 0.0, 0.0);
        context.restore();
    }
}
