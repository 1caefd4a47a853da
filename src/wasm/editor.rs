//! Calls about an editor as a whole: its size, focus and redisplay.

use std::rc::Rc;

use wasm_bindgen::prelude::*;
use web_sys::HtmlElement;

use super::browser::PageBrowser;
use super::canvas::CanvasSurface;
use super::convert::{Js, from_js, report};
use super::{EditorCore, transfer};
use crate::editor::{Chrome, Editor, WindowId};
use crate::error::Result;
use crate::font::FontLibrary;
use crate::frame::FrameId;
use crate::text::check_growth;
use crate::units::{PixelRatio, Px};
use crate::window::{MOST_PAINTED, Viewport};

thread_local! {
    static LIBRARY: Rc<FontLibrary> = Rc::new(FontLibrary::new(Box::new(PageBrowser::default())));
}

/// A taller host is filled only so far. That goes for the first frame's: other sides end at `MOST_PAINTED`.
const MAX_HEIGHT: Px = Px::whole(1_000_000);

impl Drop for EditorCore {
    fn drop(&mut self) {
        self.0.buffers().iter().for_each(|buffer| transfer::forget_committed(buffer.id));
    }
}

#[wasm_bindgen]
impl EditorCore {
    /// Staged: the first buffer's text.
    #[wasm_bindgen(constructor)]
    pub fn new() -> Result<EditorCore> {
        let text = transfer::take_staged().into_text();
        check_growth(0)?;
        let mut core = EditorCore(Editor::new(LIBRARY.with(Rc::clone), text)?);
        core.committed(Ok(())).and(Ok(core))
    }

    pub fn first_buffer(&self) -> u32 {
        self.0.buffers()[0].id.0
    }

    /// The window's canvases go into `element`, and start as copies of `template`.
    pub fn attach(&mut self, window: u32, element: HtmlElement, template: HtmlElement) -> Result<()> {
        self.0.attach(WindowId(window), Box::new(CanvasSurface::new(element, template)))
    }

    pub fn set_size(&mut self, frame: u32, width: f64, height: f64, pixel_ratio: f64) -> Result<()> {
        let side = |length: f64, most: Px| Px::from_css(length).min(most).max(Px::ZERO);
        let height = side(height, if FrameId(frame) == FrameId::FIRST { MAX_HEIGHT } else { MOST_PAINTED });
        let viewport = Viewport { width: side(width, MOST_PAINTED), height, ratio: PixelRatio::new(pixel_ratio) };
        self.0.set_size(FrameId(frame), viewport)
    }

    /// The part of the first frame that the page may show, from the frame's top.
    pub fn expose(&mut self, top: f64, bottom: f64) {
        self.0.exposed = [top, bottom.max(top)].map(Px::from_css);
    }

    pub fn set_focused(&mut self, focused: bool) {
        self.0.attention.is_focused = focused;
    }

    pub fn set_caret_lit(&mut self, lit: bool) {
        self.0.attention.is_caret_lit = lit;
    }

    pub fn repaint_all(&mut self) {
        self.0.repaint_all();
    }

    /// Of all windows, or `only` of some.
    pub fn redisplay(&mut self, only: Option<Vec<u32>>) -> Result<Js<Chrome>> {
        report(&self.0.redisplay(only.as_deref())?)
    }

    pub fn set_defaults(&mut self, settings: &JsValue) -> Result<()> {
        self.0.set_defaults(&from_js("settings", settings)?.named("settings"))
    }
}
