//! An editor that paints into memory, with a stand-in for the browser.

use std::cell::{Cell, RefCell};
use std::rc::Rc;

use glyphrow::browser::{Browser, TextExtent};
use glyphrow::display::read_properties;
use glyphrow::edit::Command;
use glyphrow::editor::{BufferId, Editor, InputKind, WindowId};
use glyphrow::face::Color;
use glyphrow::font::FontLibrary;
use glyphrow::frame::FrameId;
use glyphrow::layout::Caret;
use glyphrow::paint::{PlacedImage, Rect, StripFormat, Surface, SystemText};
use glyphrow::text::{Document, Pos, PropertyList, Span};
use glyphrow::units::{DevicePx, PixelRatio, Px};
use glyphrow::value::Value;
use glyphrow::window::{Selection, View, Viewport};
use serde_json::{Value as Json, json};

pub const MONO: &str = "liberation2/LiberationMono-Regular.ttf";
pub const WINDOW: WindowId = WindowId(0);

pub fn font_path(name: &str) -> String {
    format!("/usr/share/fonts/truetype/{name}")
}

pub fn value(json: &Json) -> Value {
    match json {
        Json::Null => Value::Null,
        Json::Bool(flag) => Value::Bool(*flag),
        Json::Number(number) => Value::Number(number.as_f64().unwrap()),
        Json::String(text) => Value::Text(text.clone()),
        Json::Array(items) => Value::List(items.iter().map(value).collect()),
        Json::Object(fields) => {
            Value::Object(fields.iter().map(|(name, field)| (name.clone(), value(field))).collect())
        }
    }
}

/// Its fonts have 20 px for every character but the direction marks that the core adds.
pub struct PlainBrowser;

impl Browser for PlainBrowser {
    fn measure_text(&self, _font: &str, text: &str) -> TextExtent {
        let count = text.chars().filter(|each| !('\u{200d}'..='\u{202e}').contains(each)).count() as i32;
        let (ascent, descent) = (Px::whole(16), Px::whole(4));
        TextExtent {
            width: Px::whole(20) * count,
            font_ascent: ascent,
            font_descent: descent,
            ink_ascent: ascent,
            ink_descent: descent,
        }
    }

    fn parse_color(&self, _css: &str) -> Option<[u8; 4]> {
        None
    }

    fn now_ms(&self) -> f64 {
        NOW_MS.replace(NOW_MS.get() + MS_PER_READING.get())
    }
}

thread_local! {
    static NOW_MS: Cell<f64> = const { Cell::new(0.0) };
    /// The clock moves only when it is read, and not at all unless a test sets this.
    pub static MS_PER_READING: Cell<f64> = const { Cell::new(0.0) };
}

#[derive(Default)]
struct Canvas {
    size: StripFormat,
    strips: Vec<(DevicePx, Vec<u8>)>,
}

#[derive(Clone, Default)]
struct MemorySurface(Rc<RefCell<Canvas>>);

impl Surface for MemorySurface {
    fn arrange(&mut self, count: usize, size: StripFormat) {
        let blank = vec![0x55; 4 * (size.width.0 * size.height.0) as usize];
        *self.0.borrow_mut() = Canvas { size, strips: vec![(DevicePx::ZERO, blank); count] };
    }

    fn place(&mut self, strip: usize, y: DevicePx) {
        self.0.borrow_mut().strips[strip].0 = y;
    }

    fn upload(&mut self, strip: usize, area: Rect, pixels: &[u8]) {
        let canvas = &mut *self.0.borrow_mut();
        for (line, y) in pixels.chunks(4 * area.width() as usize).zip(area.top..) {
            let start = 4 * (y * canvas.size.width.0 + area.left) as usize;
            canvas.strips[strip].1[start..start + line.len()].copy_from_slice(line);
        }
    }

    // The browser tests cover what the browser draws.
    fn draw_text(&mut self, _: usize, _: Rect, _: &SystemText, _: Color) {}
    fn draw_image(&mut self, _: usize, _: Rect, _: &PlacedImage) {}
    fn upload_over(&mut self, _: usize, _: Rect, _: &[u8]) {}
}

pub struct Bench {
    pub editor: Editor,
    pub buffer: BufferId,
    surface: MemorySurface,
}

impl Bench {
    /// 20 columns of 12 px by 10 lines of 23 px, between fringes of 8 px.
    pub fn new(text: &str) -> Bench {
        Bench::with_font(text, MONO, 20)
    }

    pub fn with_font(text: &str, font: &str, size: i32) -> Bench {
        let mut editor = Editor::new(Rc::new(FontLibrary::new(Box::new(PlainBrowser))), text.into()).unwrap();
        let catalog = editor.faces.catalog_mut();
        let slot = catalog.declare(&value(&json!({ "family": "Test" })).named("font")).unwrap();
        catalog.load(slot, std::fs::read(font_path(font)).expect("`npm test` installs the fonts")).unwrap();
        editor.faces.names_mut().set_font_size(Px::whole(size));
        editor.attention.is_focused = true;
        let mut bench = Bench { buffer: editor.buffers()[0].id, editor, surface: MemorySurface::default() };
        bench.set(json!({ "verticalScrollBar": null, "horizontalScrollBar": false }));
        bench.resize(256, 230, 1.0);
        bench.replace_surface();
        bench
    }

    fn replace_surface(&mut self) {
        self.surface = MemorySurface::default();
        self.editor.attach(WINDOW, Box::new(self.surface.clone())).unwrap();
    }

    /// Drops all cached rows and all painted pixels.
    pub fn start_afresh(&mut self) {
        self.editor.window_mut(WINDOW).unwrap().restyle_all();
        self.replace_surface();
    }

    pub fn resize(&mut self, width: i32, height: i32, ratio: f64) {
        let viewport = Viewport { width: Px::whole(width), height: Px::whole(height), ratio: PixelRatio::new(ratio) };
        self.editor.set_size(FrameId::FIRST, viewport).unwrap();
    }

    pub fn set(&mut self, settings: Json) {
        self.editor.set_settings(self.buffer, &value(&settings).named("settings")).unwrap();
    }

    pub fn view(&mut self) -> View<'_> {
        self.editor.view(WINDOW).unwrap()
    }

    pub fn document(&mut self) -> &mut Document {
        &mut self.editor.buffer_mut(self.buffer).unwrap().document
    }

    pub fn end(&mut self) -> Pos {
        self.document().text().end()
    }

    pub fn contents(&mut self) -> String {
        let text = self.document().text();
        text.string(text.whole())
    }

    pub fn properties(&self, properties: &Json) -> PropertyList {
        read_properties(&value(properties).named("props"), &PlainBrowser).unwrap()
    }

    pub fn put(&mut self, span: Span, properties: Json) {
        let properties = self.properties(&properties);
        self.document().add_text_properties(span, &properties);
    }

    pub fn replace(&mut self, span: Span, text: &str) {
        self.editor.replace(self.buffer, span, text.into()).unwrap();
    }

    pub fn type_text(&mut self, text: &str) {
        self.editor.input(WINDOW, 0, 0, glyphrow::text::Fragment::from(text).into(), InputKind::Typing).unwrap();
    }

    pub fn place_caret(&mut self, caret: Caret) {
        self.editor.select(WINDOW, Selection::at(caret).into()).unwrap();
    }

    /// Returns the main caret afterwards.
    pub fn run(&mut self, command: &str) -> Caret {
        self.editor.run(WINDOW, Command::named(command).unwrap()).unwrap();
        self.view().main_caret()
    }

    /// Paints, and returns the lines of pixels that the window shows.
    pub fn pixels(&mut self) -> Vec<Vec<u8>> {
        self.editor.redisplay(None).unwrap();
        let geometry = self.view().geometry;
        let (width, height) =
            (geometry.ratio.snap(geometry.canvas.width()), geometry.ratio.snap(geometry.canvas.height()));
        let canvas = self.surface.0.borrow();
        let line = |y: i32| {
            let (top, strip) =
                canvas.strips.iter().find(|(top, _)| (top.0..top.0 + canvas.size.height.0).contains(&y))?;
            Some(strip[4 * ((y - top.0) * canvas.size.width.0) as usize..][..4 * width.0 as usize].to_vec())
        };
        (0..height.0).filter(|_| !geometry.is_empty()).map(|y| line(y).expect("a strip covers every line")).collect()
    }
}

pub fn span(start: u32, end: u32) -> Span {
    Span::new(Pos(start), Pos(end))
}
