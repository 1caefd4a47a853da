//! Turns glyph outlines into coverage masks, and remembers them.

use std::rc::Rc;

use ab_glyph_rasterizer::{Point, Rasterizer, point};
use rustc_hash::FxHashMap;
use rustybuzz::ttf_parser::{GlyphId, OutlineBuilder};

use super::Font;
use super::grid_fit::{FlatEdge, GridFit};
use super::instance::Source;
use crate::units::Px;

/// A glyph can start at this many places within a device pixel.
pub const SUBPIXEL_STEPS: i32 = 4;

#[derive(Clone, Copy)]
pub struct MaskRequest {
    pub glyph: u16,
    /// The font's size times the pixel ratio.
    pub device_size: Px,
    pub subpixel: u8,
    pub fits_grid: bool,
    /// Light text on a dark ground needs other coverage to look as heavy.
    pub is_light: bool,
}

impl MaskRequest {
    /// All of it in one number, which is quicker to hash and compare.
    fn packed(self) -> u64 {
        let flags = u64::from(self.subpixel) << 2 | u64::from(self.fits_grid) << 1 | u64::from(self.is_light);
        u64::from(self.device_size.0 as u32) << 32 | u64::from(self.glyph) << 16 | flags
    }
}

/// Coverage from 0 to 255, row by row. `left` and `top` lead from the glyph's origin to the first pixel.
#[derive(Debug, PartialEq, Eq)]
pub struct Mask {
    pub left: i32,
    pub top: i32,
    pub width: i32,
    pub height: i32,
    pub coverage: Vec<u8>,
}

#[derive(Default)]
pub struct MaskCache {
    masks: FxHashMap<(u32, u64), Option<Rc<Mask>>>,
    bytes: usize,
}

const MAX_CACHED_BYTES: usize = 8 << 20;
const MAX_MASK_PIXELS: f32 = 16e6;
/// Above this many device pixels, edges are sharp enough as they fall.
const MAX_FITTED_SIZE: f32 = 40.0;
const OBLIQUE_SLOPE: f32 = 0.2;

impl MaskCache {
    pub fn get(&mut self, font: &Font, request: MaskRequest) -> Option<Rc<Mask>> {
        if let Some(known) = self.masks.get(&(font.id, request.packed())) {
            return known.clone();
        }
        self.add(font, request)
    }

    #[cold]
    fn add(&mut self, font: &Font, request: MaskRequest) -> Option<Rc<Mask>> {
        if self.bytes > MAX_CACHED_BYTES {
            *self = MaskCache::default();
        }
        let mask = rasterize(font, request).map(Rc::new);
        self.bytes += 64 + mask.as_ref().map_or(0, |mask| mask.coverage.len());
        self.masks.insert((font.id, request.packed()), mask.clone());
        mask
    }
}

fn rasterize(font: &Font, request: MaskRequest) -> Option<Mask> {
    let Source::File { file, synthetic } = &font.source else { return None };
    let size = request.device_size.css() as f32;
    let mut outline = Outline { scale: size / file.face().units_per_em() as f32, ..Outline::default() };
    file.face().outline_glyph(GlyphId(request.glyph), &mut outline)?;

    let is_fitted = request.fits_grid && size <= MAX_FITTED_SIZE;
    let fit =
        if is_fitted { GridFit::new(&file.zones, outline.scale, size, &outline.flat) } else { GridFit::default() };
    let slope = if synthetic.oblique { OBLIQUE_SLOPE } else { 0.0 };
    let shift = f32::from(request.subpixel) / SUBPIXEL_STEPS as f32;
    for at in outline.curves.as_flattened_mut() {
        *at = point(at.x + at.y * slope + shift, -fit.apply(at.y));
    }
    // Bold is faked by drawing the outline twice, side by side.
    let strikes: &[f32] = if synthetic.bold { &[-size / 48.0, size / 48.0] } else { &[0.0] };
    fill(&outline.curves, strikes, request.is_light)
}

fn fill(curves: &[[Point; 4]], strikes: &[f32], is_light: bool) -> Option<Mask> {
    let (mut least, mut most) = (point(f32::MAX, f32::MAX), point(f32::MIN, f32::MIN));
    for at in curves.as_flattened() {
        least = point(least.x.min(at.x), least.y.min(at.y));
        most = point(most.x.max(at.x), most.y.max(at.y));
    }
    // The margin keeps rounding errors inside the rasterizer's rows.
    let margin = strikes[0].abs() + 0.01;
    let (left, top) = ((least.x - margin).floor(), least.y.floor());
    let (width, height) = ((most.x + margin).ceil() - left, most.y.ceil() - top);
    if !(height >= 1.0 && (1.0..=MAX_MASK_PIXELS).contains(&(width * height))) {
        return None;
    }
    let mut coverage = vec![0; width as usize * height as usize];
    for strike in strikes {
        let mut rasterizer = Rasterizer::new(width as usize, height as usize);
        for curve in curves {
            let [a, b, c, d] = curve.map(|at| point(at.x + strike - left, at.y - top));
            if a == b && c == d { rasterizer.draw_line(a, d) } else { rasterizer.draw_cubic(a, b, c, d) }
        }
        rasterizer.for_each_pixel(|index, area| coverage[index] = coverage[index].max(perceived(area, is_light)));
    }
    Some(Mask { left: left as i32, top: top as i32, width: width as i32, height: height as i32, coverage })
}

/// Blending happens in sRGB, where half coverage does not look half as dark. Browsers correct for it likewise.
fn perceived(area: f32, is_light: bool) -> u8 {
    let area = area.min(1.0);
    let boost = if is_light { 0.42 } else { 0.1 };
    ((area + boost * area * (1.0 - area)) * 255.0 + 0.5) as u8
}

/// An outline in pixels, as cubic curves. A line is one whose controls lie on its ends.
#[derive(Default)]
struct Outline {
    scale: f32,
    start: Point,
    pen: Point,
    curves: Vec<[Point; 4]>,
    flat: Vec<FlatEdge>,
}

impl Outline {
    fn at(&self, x: f32, y: f32) -> Point {
        point(x * self.scale, y * self.scale)
    }

    fn curve(&mut self, first: Point, second: Point, to: Point) {
        self.curves.push([self.pen, first, second, to]);
        self.pen = to;
    }

    fn line(&mut self, to: Point) {
        if to.y == self.pen.y && to.x != self.pen.x {
            self.flat.push(FlatEdge { y: to.y, from_x: self.pen.x, to_x: to.x });
        }
        self.curve(self.pen, to, to);
    }
}

impl OutlineBuilder for Outline {
    fn move_to(&mut self, x: f32, y: f32) {
        self.start = self.at(x, y);
        self.pen = self.start;
    }

    fn line_to(&mut self, x: f32, y: f32) {
        self.line(self.at(x, y));
    }

    fn quad_to(&mut self, control_x: f32, control_y: f32, x: f32, y: f32) {
        let (control, to) = (self.at(control_x, control_y), self.at(x, y));
        let near = |end: Point| point((end.x + 2.0 * control.x) / 3.0, (end.y + 2.0 * control.y) / 3.0);
        self.curve(near(self.pen), near(to), to);
    }

    fn curve_to(&mut self, x1: f32, y1: f32, x2: f32, y2: f32, x: f32, y: f32) {
        self.curve(self.at(x1, y1), self.at(x2, y2), self.at(x, y));
    }

    fn close(&mut self) {
        self.line(self.start);
    }
}
