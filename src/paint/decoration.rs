//! Draws what faces add to their text: stipples, lines and boxes.
//!
//! Each is drawn for a whole run of neighbours at once, so that a change of font or colour leaves no step in it.
//! Straight edges fall between device pixels.

use std::f32::consts::TAU;
use std::rc::Rc;

use super::pen::Pen;
use super::picture::Rect;
use crate::face::{Border, BoxStyle, Color, Face, Line, Stipple};
use crate::font::Mask;
use crate::layout::Style;
use crate::units::{DevicePx, Px};

/// The place of one glyph. Its sides and its style's extent include the room for its box.
pub struct Cell<'a> {
    pub left: Px,
    pub right: Px,
    pub baseline: DevicePx,
    pub style: &'a Style,
}

impl Cell<'_> {
    fn face(&self) -> &Face {
        &self.style.face
    }

    fn font_size(&self) -> Px {
        self.face().fonts.request.size
    }
}

/// `cells` are those of one row, from left to right.
pub fn behind_text(pen: &mut Pen, cells: &[Cell]) {
    let is_alike = |a: &Cell, b: &Cell| a.style.face == b.style.face;
    for run in decorated(cells).flat_map(|cells| runs(cells, &is_alike)) {
        if let Some(stipple) = run[0].face().stipple() {
            draw_stipple(pen, across(pen, run), stipple, run[0].face().foreground);
        }
    }
}

/// `cells` are those of one row, from left to right.
pub fn over_text(pen: &mut Pen, cells: &[Cell]) {
    for cells in decorated(cells) {
        for place in [Place::Under, Place::Over, Place::Through] {
            runs(cells, &|a, b| place.joins(a, b)).for_each(|run| draw_line(pen, run, place));
        }
        for run in runs(cells, &|a, b| a.face().shares_box(b.face())) {
            if let Some(border) = run[0].face().border() {
                draw_box(pen, run, border);
            }
        }
    }
}

fn decorated<'a>(cells: &'a [Cell<'a>]) -> impl Iterator<Item = &'a [Cell<'a>]> {
    cells.split(|cell| !cell.face().is_decorated).filter(|cells| !cells.is_empty())
}

type Likeness<'a> = &'a dyn Fn(&Cell, &Cell) -> bool;

/// Splits cells where they do not touch or are not alike.
fn runs<'a>(cells: &'a [Cell<'a>], is_alike: Likeness<'a>) -> impl Iterator<Item = &'a [Cell<'a>]> {
    cells.chunk_by(move |a, b| a.right >= b.left && is_alike(a, b))
}

fn across(pen: &Pen, run: &[Cell]) -> Rect {
    pen.between(run[0].left, run[run.len() - 1].right)
}

#[derive(Clone, Copy, PartialEq)]
enum Place {
    Under,
    Over,
    Through,
}

impl Place {
    fn line(self, cell: &Cell) -> Option<Line> {
        match self {
            Place::Under => cell.face().underline(),
            Place::Over => cell.face().overline(),
            Place::Through => cell.face().strike_through(),
        }
    }

    /// A line at one height could not strike through both large and small text.
    fn joins(self, a: &Cell, b: &Cell) -> bool {
        let is_wavy = |cell| self.line(cell).map(|line| line.is_wavy);
        let is_level = (a.baseline, a.font_size()) == (b.baseline, b.font_size());
        is_wavy(a) == is_wavy(b) && (is_level || self != Place::Through)
    }
}

/// In ems.
const LINE_THICKNESS: f64 = 1.0 / 15.0;
const UNDERLINE_GAP: f64 = 0.12;
const STRIKE_HEIGHT: f64 = 0.28;
const WAVE_HEIGHT: f64 = 0.22;

/// The largest text of the run decides where the line goes and how thick it is.
fn draw_line(pen: &mut Pen, run: &[Cell], place: Place) {
    let Some(line) = place.line(&run[0]) else { return };
    let Some(largest) = run.iter().max_by_key(|cell| (cell.font_size(), cell.baseline)) else { return };
    let ems = |share: f64| pen.ratio.stroke(largest.font_size().scaled(share)).0;
    let thickness = ems(LINE_THICKNESS);
    let height = if line.is_wavy { ems(WAVE_HEIGHT).max(thickness + 2) } else { thickness };
    let top = match place {
        Place::Under => {
            largest.baseline.0.saturating_add(ems(UNDERLINE_GAP).max(pen.ratio.snap(pen.underline_offset).0))
        }
        Place::Over => run.iter().map(|cell| (cell.baseline - pen.ratio.snap(cell.style.ascent)).0).min().unwrap_or(0),
        Place::Through => largest.baseline.0.saturating_sub(ems(STRIKE_HEIGHT) + (height + 1) / 2),
    };
    let top = top.min(across(pen, run).bottom - height).max(0);
    let color = |cell: &Cell| place.line(cell).and_then(|line| line.color).unwrap_or(cell.face().foreground);
    for part in runs(run, &|a, b| color(a) == color(b)) {
        let area = Rect { top, bottom: top + height, ..across(pen, part) };
        if line.is_wavy {
            draw_wave(pen, area, thickness, color(&part[0]));
        } else {
            pen.fill(area, color(&part[0]));
        }
    }
}

/// To about a thousandth, by a parabola and its square. The library's sine would add 2 KB to the download.
fn sine_of(turns: f32) -> f32 {
    let part = turns - (turns + 0.5).floor();
    let rough = 8.0 * part - 16.0 * part * part.abs();
    rough + 0.225 * (rough * rough.abs() - rough)
}

fn draw_wave(pen: &mut Pen, area: Rect, thickness: i32, color: Color) {
    let period = area.height() * 2;
    let (middle, radius) = (area.height() as f32 / 2.0, thickness as f32 / 2.0);
    let (amplitude, frequency) = (middle - radius, TAU / period as f32);
    draw_tiled(pen, area, period, color, &|x, y| {
        let turns = x as f32 / period as f32;
        let (sine, cosine) = (sine_of(turns), sine_of(turns + 0.25));
        let slope = amplitude * frequency * cosine;
        let distance = (y as f32 + 0.5 - middle - amplitude * sine).abs() / (1.0 + slope * slope).sqrt();
        ((radius + 0.5 - distance) * 255.0) as u8
    });
}

/// A dot is a whole number of device pixels, or the pattern would shimmer.
fn draw_stipple(pen: &mut Pen, area: Rect, stipple: &Stipple, color: Color) {
    let DevicePx(dot) = pen.ratio.stroke(Px::whole(1));
    draw_tiled(pen, area, stipple.width as i32 * dot, color, &|x, y| {
        let index = (y / dot) as usize * stipple.width + (x / dot) as usize;
        if stipple.dots[index % stipple.dots.len()] { u8::MAX } else { 0 }
    });
}

/// Fills `area` with a pattern that repeats from the canvas's left edge, so that neighbouring areas match.
/// `coverage` takes an x within the period and a y from the area's top.
fn draw_tiled(pen: &mut Pen, area: Rect, period: i32, color: Color, coverage: &dyn Fn(i32, i32) -> u8) {
    let shown = area.within(pen.clip);
    if shown.is_empty() {
        return;
    }
    let (width, height) = (shown.width(), shown.height());
    let mut mask = Mask { left: 0, top: 0, width, height, coverage: Vec::new() };
    for y in shown.top..shown.bottom {
        let start = mask.coverage.len();
        let first_tile = shown.left..shown.right.min(shown.left + period);
        mask.coverage.extend(first_tile.map(|x| coverage(x.rem_euclid(period), y - area.top)));
        for x in period..width {
            mask.coverage.push(mask.coverage[start + (x - period) as usize]);
        }
    }
    pen.mask(Rc::new(mask), shown.left, shown.top, color);
}

/// How far the edges of a button go towards white and towards black.
const LIT: f32 = 0.55;
const SHADED: f32 = 0.45;

fn draw_box(pen: &mut Pen, run: &[Cell], border: Border) {
    let face = run[0].face();
    let color = border.color.unwrap_or(if border.style == BoxStyle::Line { face.foreground } else { face.background });
    let (lit, shaded) = (color.towards(Color::rgb(0xffffff), LIT), color.towards(Color::rgb(0), SHADED));
    let (top_left, bottom_right) = match border.style {
        BoxStyle::Line | BoxStyle::FlatButton => (color, color),
        BoxStyle::ReleasedButton => (lit, shaded),
        BoxStyle::PressedButton => (shaded, lit),
    };
    // As tall as the row, like the background that it frames.
    let outer = across(pen, run);
    let thickness = |width: Px, room: i32| match width {
        Px::ZERO => 0,
        _ => pen.ratio.stroke(width.max(-width)).0.min(room / 2),
    };
    let (side, edge) = (thickness(border.vertical, outer.width()), thickness(border.horizontal, outer.height()));
    let inner = Rect { top: outer.top + edge, bottom: outer.bottom - edge, ..outer };
    pen.fill(Rect { right: outer.left + side, ..inner }, top_left);
    pen.fill(Rect { left: outer.right - side, ..inner }, bottom_right);
    // The two colours meet on the diagonals of the top right and bottom left corners.
    for step in 0..edge {
        let mitre = (2 * step + 1) * side / (2 * edge);
        for (y, turn) in [(outer.top + step, outer.right - mitre), (outer.bottom - 1 - step, outer.left + mitre)] {
            let line = Rect { top: y, bottom: y + 1, ..outer };
            pen.fill(Rect { right: turn, ..line }, top_left);
            pen.fill(Rect { left: turn, ..line }, bottom_right);
        }
    }
}
