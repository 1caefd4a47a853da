//! Calls about a window: its selections, its scrolling, and where things are in it.

use serde::Serialize;
use tsify::Tsify;
use wasm_bindgen::prelude::*;

use super::EditorCore;
use super::convert::{Js, finite, from_js, report};
use crate::display::RichText;
use crate::editor::{BufferId, WindowId};
use crate::error::{Error, Result};
use crate::layout::Caret;
use crate::settings::Direction;
use crate::text::{LineIndex, Pos, Span};
use crate::units::{Px, WidePx};
use crate::value::Value;
use crate::window::{Alignment, Edges, GlyphRow, Point, ScrollGoal, ScrollPosition, Selection, Selections, View};

#[derive(Serialize, Tsify)]
pub struct ReportedSelections(Vec<ReportedSelection>);

#[derive(Serialize, Tsify)]
pub struct GlyphRows(Vec<GlyphRow>);

#[derive(Serialize, Tsify)]
struct ReportedSelection {
    anchor: Pos,
    head: Pos,
}

fn report_selections(selections: &Selections) -> Result<Js<ReportedSelections>> {
    let pairs = selections.pairs().into_iter();
    report(&ReportedSelections(pairs.map(|(anchor, head)| ReportedSelection { anchor, head }).collect()))
}

pub(super) fn point_at(x: f64, y: f64) -> Result<Point> {
    Ok(Point { x: Px::from_css(finite("x", x)?), y: Px::from_css(finite("y", y)?) })
}

impl EditorCore {
    pub(super) fn view(&mut self, window: u32) -> Result<View<'_>> {
        self.0.view(WindowId(window))
    }

    pub(super) fn pos_in(&self, window: u32, name: &str, pos: f64) -> Result<Pos> {
        self.0.buffer_in(WindowId(window))?.text().check_pos(name, pos)
    }
}

#[wasm_bindgen]
impl EditorCore {
    /// 1 if the selections have changed since the last call, plus 2 if the window has scrolled.
    pub fn take_window_events(&mut self, window: u32) -> Result<u32> {
        let events = self.0.take_window_events(WindowId(window))?;
        Ok(u32::from(events.selections_changed) | u32::from(events.scrolled) << 1)
    }

    pub fn selections(&self, window: u32) -> Result<Js<ReportedSelections>> {
        report_selections(&self.0.window(WindowId(window))?.state.selections)
    }

    pub fn pin_lines(&mut self, window: u32, lines: &[u32]) -> Result<()> {
        self.0.window_mut(WindowId(window))?.pinned =
            lines.iter().map(|line| LineIndex(line.wrapping_sub(1))).collect();
        Ok(())
    }

    pub fn buffer_selections(&mut self, buffer: u32) -> Result<Js<ReportedSelections>> {
        report_selections(&self.0.selections_in(BufferId(buffer))?)
    }

    pub fn set_selections(&mut self, window: u32, selections: &JsValue) -> Result<()> {
        let text = self.0.buffer_in(WindowId(window))?.text();
        let selections = Selections::read(&from_js("selections", selections)?.named("selections"), text)?;
        self.0.select(WindowId(window), selections)
    }

    pub fn point(&self, window: u32) -> Result<u32> {
        Ok(self.0.window(WindowId(window))?.state.selections.main().head.pos.0)
    }

    pub fn set_point(&mut self, window: u32, pos: f64) -> Result<()> {
        self.0.select(WindowId(window), Selection::at(Caret::leading(self.pos_in(window, "point", pos)?)).into())
    }

    pub fn window_start(&mut self, window: u32) -> Result<u32> {
        Ok(self.view(window)?.scroll_position().pos.0)
    }

    pub fn set_window_start(&mut self, window: u32, pos: f64) -> Result<()> {
        let pos = self.pos_in(window, "start", pos)?;
        self.view(window).map(|mut view| view.start_at(pos))
    }

    pub fn hscroll(&mut self, window: u32) -> Result<f64> {
        self.view(window).map(|view| view.hscroll().css() / view.scene().column_width().css())
    }

    pub fn set_hscroll(&mut self, window: u32, columns: f64) -> Result<()> {
        let columns = Value::Number(columns).named("hscroll").number(0, i32::MAX)?;
        let view = self.view(window)?;
        view.state.scroll.set_hscroll(WidePx::from_css(columns * view.scene().column_width().css()));
        Ok(())
    }

    pub fn scroll_position(&mut self, window: u32) -> Result<Js<ScrollPosition>> {
        report(&self.view(window)?.scroll_position())
    }

    pub fn set_scroll_position(&mut self, window: u32, position: &JsValue) -> Result<()> {
        let position = from_js("scrollPosition", position)?;
        let position = position.named("scrollPosition");
        let pos = self.pos_in(window, "scrollPosition.pos", position.field("pos")?.finite()?)?;
        let (x, y) = (position.field("x")?.finite()?, position.field("y")?.finite()?);
        self.view(window)?.state.scroll.set_hscroll(WidePx::from_css(-x));
        self.view(window).map(|mut view| view.show_at(pos, Px::from_css(y)))
    }

    /// With no `end`, `start` is one position. An `alignment` that is none of the three places means the nearest.
    pub fn scroll_into_view(&mut self, window: u32, start: f64, end: Option<f64>, alignment: &str) -> Result<()> {
        let text = self.0.buffer_in(WindowId(window))?.text();
        let Span { start, end } = match end {
            Some(end) => text.check_span(start, end)?,
            None => text.check_pos("pos", start).map(|pos| Span { start: pos, end: pos })?,
        };
        let alignment = match alignment {
            "start" => Alignment::Start,
            "center" => Alignment::Center,
            "end" => Alignment::End,
            _ => Alignment::Nearest,
        };
        let view = self.view(window)?;
        view.state.scroll.reveal_range(ScrollGoal { start: view.caret_at(start), end, alignment });
        Ok(())
    }

    /// Returns false if nothing could move that way.
    pub fn scroll_by(&mut self, window: u32, dx: f64, dy: f64) -> Result<bool> {
        let (dx, dy) = (finite("pixels", dx)?, finite("pixels", dy)?);
        self.view(window).map(|mut view| view.scroll_down(dy) | view.scroll_right(dx))
    }

    pub fn scroll_to_fraction(&mut self, window: u32, horizontal: bool, fraction: f64) -> Result<()> {
        let (fraction, mut view) = (finite("fraction", fraction)?, self.view(window)?);
        if horizontal {
            view.drag_horizontal_thumb(fraction)
        } else {
            view.drag_vertical_thumb(fraction)
        }
        Ok(())
    }

    pub fn edges(&mut self, window: u32, body: bool) -> Result<Js<Edges>> {
        let edges = self.0.edges(WindowId(window))?;
        report(&if body { self.view(window)?.geometry.body.moved(edges.left, edges.top) } else { edges })
    }

    pub fn set_window_settings(&mut self, window: u32, settings: &JsValue) -> Result<()> {
        self.0.set_window_settings(WindowId(window), &from_js("settings", settings)?.named("settings"))
    }

    /// Returns the width and the height. `options` may have `maxWidth` and `maxHeight`.
    pub fn text_pixel_size(&mut self, window: u32, start: f64, end: f64, options: &JsValue) -> Result<Vec<f64>> {
        /// Measuring takes as long as laying out, so there is always a limit.
        const MOST: i32 = 1_000_000;
        let (span, options) =
            (self.0.buffer_in(WindowId(window))?.text().check_span(start, end)?, from_js("options", options)?);
        let limit = |name| {
            Ok::<_, Error>(options.named("options").field(name)?.or_null(|arg| arg.number(0, MOST))?.map(Px::from_css))
        };
        let (width, height) = (limit("maxWidth")?, limit("maxHeight")?.unwrap_or(Px::whole(MOST)));
        let (width, height) = self.view(window)?.size_of_text(span, width, height);
        Ok(vec![width.css(), height.css()])
    }

    pub fn string_pixel_width(&self, buffer: u32, text: &JsValue) -> Result<f64> {
        let text = RichText::read(&from_js("text", text)?.named("text"), self.0.browser())?;
        Ok(self.0.string_pixel_width(BufferId(buffer), text)?.css())
    }

    /// The height of all its rows and blocks. It stops at `most`.
    pub fn content_height(&mut self, window: u32, most: f64) -> Result<f64> {
        Ok(self.view(window)?.content_height(Px::from_css(most)).css())
    }

    /// The height of a row of plain text.
    pub fn plain_row_height(&mut self, window: u32) -> Result<f64> {
        let view = self.view(window)?;
        Ok(view.geometry.ratio.css(view.default_row_height()))
    }

    /// In pixels, or in columns of the default font.
    pub fn line_numbers_width(&mut self, window: u32, in_columns: bool) -> Result<f64> {
        let view = self.view(window)?;
        Ok(view.geometry.numbers_width.css() / if in_columns { view.scene().column_width().css() } else { 1.0 })
    }

    pub fn is_right_to_left(&mut self, window: u32, pos: f64) -> Result<bool> {
        let pos = self.pos_in(window, "pos", pos)?;
        Ok(self.view(window)?.direction_at(pos) == Direction::RightToLeft)
    }

    pub fn glyph_rows(&mut self, window: u32) -> Result<Js<GlyphRows>> {
        report(&GlyphRows(self.view(window)?.glyph_rows()))
    }

    pub fn coords_at_pos(&mut self, window: u32, pos: f64) -> Result<Option<Js<Edges>>> {
        let pos = self.pos_in(window, "pos", pos)?;
        self.view(window)?.coords_at(pos).as_ref().map(report).transpose()
    }

    pub fn pos_at_coords(&mut self, window: u32, x: f64, y: f64) -> Result<Option<u32>> {
        let (point, mut view) = (point_at(x, y)?, self.view(window)?);
        let spot = if point.is_in(&view.geometry.outer) { view.spot_near(point) } else { None };
        Ok(spot.map(|spot| spot.caret().pos.0))
    }
}
