//! Asks the browser about its fonts and colours, through a canvas that is never shown, and about words.

use std::cell::{OnceCell, RefCell};

use js_sys::JsString;
use wasm_bindgen::prelude::*;
use web_sys::{CanvasRenderingContext2d, Document, HtmlCanvasElement};

use super::convert::to_js;
use crate::browser::{Browser, TextExtent};
use crate::face::Color;
use crate::units::Px;
use crate::value::Value;

#[wasm_bindgen]
extern "C" {
    #[wasm_bindgen(js_namespace = Intl)]
    type Segmenter;
    #[wasm_bindgen(constructor, catch, js_namespace = Intl)]
    fn new(locale: JsValue, options: JsValue) -> Result<Segmenter, JsValue>;
    #[wasm_bindgen(method)]
    fn segment(this: &Segmenter, text: &str) -> Segments;

    type Segments;
    #[wasm_bindgen(method)]
    fn containing(this: &Segments, offset: u32) -> Option<Segment>;

    type Segment;
    #[wasm_bindgen(method, getter, js_name = segment)]
    fn text(this: &Segment) -> JsString;
}

pub fn new_canvas(document: &Document) -> Option<(HtmlCanvasElement, CanvasRenderingContext2d)> {
    let canvas: HtmlCanvasElement = document.create_element("canvas").ok()?.unchecked_into();
    context_of(&canvas, false).map(|context| (canvas, context))
}

pub fn context_of(canvas: &HtmlCanvasElement, is_opaque: bool) -> Option<CanvasRenderingContext2d> {
    let options = to_js(&Value::object([("alpha", (!is_opaque).into())])).ok()?;
    Some(canvas.get_context_with_context_options("2d", &options).ok()??.unchecked_into())
}

#[derive(Default)]
pub struct PageBrowser {
    context: OnceCell<Option<CanvasRenderingContext2d>>,
    /// Setting a canvas's font is slow, even to what it is.
    font: RefCell<String>,
    segmenter: OnceCell<Option<Segmenter>>,
    /// The last text that was segmented, and its answer. A move asks about the same text at every letter.
    segmented: RefCell<(String, Vec<u32>)>,
}

impl PageBrowser {
    fn context(&self) -> Option<&CanvasRenderingContext2d> {
        self.context.get_or_init(|| Some(new_canvas(&web_sys::window()?.document()?)?.1)).as_ref()
    }
}

impl Browser for PageBrowser {
    fn measure_text(&self, font: &str, text: &str) -> TextExtent {
        let Some(context) = self.context() else { return TextExtent::default() };
        if *self.font.borrow() != font {
            context.set_font(font);
            self.font.replace(font.to_owned());
        }
        let extent = context.measure_text(text).map(|metrics| TextExtent {
            width: Px::from_css(metrics.width()),
            font_ascent: Px::from_css(metrics.font_bounding_box_ascent()),
            font_descent: Px::from_css(metrics.font_bounding_box_descent()),
            ink_ascent: Px::from_css(metrics.actual_bounding_box_ascent()),
            ink_descent: Px::from_css(metrics.actual_bounding_box_descent()),
        });
        extent.unwrap_or_default()
    }

    /// A canvas ignores a colour that it cannot read, and paints any other in sRGB.
    fn parse_color(&self, css: &str) -> Option<[u8; 4]> {
        let context = self.context()?;
        let read_after = |other: &str| {
            context.set_shadow_color(other);
            context.set_shadow_color(css);
            context.shadow_color()
        };
        let (read, read_again) = (read_after("#000000"), read_after("#ffffff"));
        context.set_shadow_color("transparent");
        (read == read_again).then_some(())?;
        Color::from_hex(&read).map(|color| color.0).or_else(|| {
            context.clear_rect(0.0, 0.0, 1.0, 1.0);
            context.set_fill_style_str(css);
            context.fill_rect(0.0, 0.0, 1.0, 1.0);
            context.get_image_data(0.0, 0.0, 1.0, 1.0).ok()?.data().0.try_into().ok()
        })
    }

    fn now_ms(&self) -> f64 {
        js_sys::Date::now()
    }

    fn word_ends(&self, text: &str) -> Option<Vec<u32>> {
        let segmenter = self.segmenter.get_or_init(|| {
            let options = to_js(&Value::object([("granularity", "word".into())])).ok()?;
            Segmenter::new(JsValue::UNDEFINED, options).ok()
        });
        let (segmenter, (last, ends)) = (segmenter.as_ref()?, &mut *self.segmented.borrow_mut());
        if last != text {
            (*last, *ends) = (text.to_owned(), Vec::new());
            let (segments, mut end) = (segmenter.segment(text), 0);
            while let Some(segment) = segments.containing(end) {
                end += segment.text().length().max(1);
                ends.push(end);
            }
        }
        Some(ends.clone())
    }
}
