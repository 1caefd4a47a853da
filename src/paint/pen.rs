//! Adds strokes to a picture, turning the frame's coordinates into device pixels.

use std::rc::Rc;

use super::picture::{Picture, Rect, Shape, Stroke, SystemText};
use crate::face::Color;
use crate::font::{Font, FontLibrary, Mask, MaskRequest, SUBPIXEL_STEPS, Stamp};
use crate::units::{DevicePx, PixelRatio, Px};
use crate::window::Geometry;

pub struct Pen<'a> {
    library: &'a FontLibrary,
    pub(super) ratio: PixelRatio,
    /// The canvas's left edge in the frame.
    origin: Px,
    pub(super) clip: Rect,
    /// The least distance from a baseline down to its underline.
    pub(super) underline_offset: Px,
    /// The picture's bounds before cropping.
    whole: Rect,
    picture: Picture,
}

impl<'a> Pen<'a> {
    pub fn new(library: &'a FontLibrary, geometry: &Geometry, height: DevicePx, background: Color) -> Pen<'a> {
        // At a fractional ratio the browser may show part of one more pixel.
        let spare = i32::from(geometry.ratio.get().fract() != 0.0);
        let width = geometry.ratio.exact(geometry.canvas.width()).ceil() as i32 + spare;
        let bounds = Rect { left: 0, top: 0, right: width, bottom: height.0 };
        let picture = Picture { bounds, background, strokes: Vec::new() };
        let (ratio, origin) = (geometry.ratio, geometry.canvas.left);
        Pen { library, ratio, origin, clip: bounds, underline_offset: Px::ZERO, whole: bounds, picture }
    }

    /// Leaves out what is above `top` or below `bottom`. Call it before drawing.
    pub fn crop(&mut self, top: DevicePx, bottom: DevicePx) {
        self.picture.bounds = Rect { top: top.0, bottom: bottom.0, ..self.whole }.within(self.whole);
        self.clip = self.picture.bounds;
    }

    pub fn ground(&self) -> Color {
        self.picture.background
    }

    pub fn make_room(&mut self, strokes: usize) {
        self.picture.strokes.reserve(strokes);
    }

    pub fn finish(self) -> Rc<Picture> {
        Rc::new(self.picture)
    }

    /// The row's whole height between two distances from the frame's left edge.
    pub fn between(&self, left: Px, right: Px) -> Rect {
        let snap = |x: Px| self.ratio.snap(x - self.origin).0;
        Rect { left: snap(left), right: snap(right), ..self.whole }
    }

    /// As `between`, to the picture's very end.
    pub fn rightwards_of(&self, left: Px) -> Rect {
        Rect { right: self.whole.right, ..self.between(left, left) }
    }

    pub fn clip_to(&mut self, clip: Rect) {
        self.clip = clip.within(self.picture.bounds);
    }

    pub(super) fn add(&mut self, bounds: Rect, color: Color, shape: Shape) {
        let bounds = bounds.within(self.clip);
        if !bounds.is_empty() {
            self.picture.strokes.push(Stroke { bounds, color, shape });
        }
    }

    pub fn fill(&mut self, area: Rect, color: Color) {
        let area = area.within(self.clip);
        match self.picture.strokes.last_mut() {
            Some(Stroke { bounds, color: last, shape: Shape::Solid })
                if *last == color
                    && !area.is_empty()
                    && (bounds.right, bounds.top, bounds.bottom) == (area.left, area.top, area.bottom) =>
            {
                bounds.right = area.right;
            }
            _ => self.add(area, color, Shape::Solid),
        }
    }

    /// A fill that is left out where the picture has that colour anyway.
    pub fn background(&mut self, left: Px, right: Px, color: Color) {
        if color != self.picture.background {
            self.fill(self.between(left, right), color);
        }
    }

    pub fn outline(&mut self, area: Rect, thickness: DevicePx, color: Color) {
        let DevicePx(thickness) = thickness;
        let inner = Rect { top: area.top + thickness, bottom: area.bottom - thickness, ..area };
        self.fill(Rect { bottom: inner.top, ..area }, color);
        self.fill(Rect { top: inner.bottom, ..area }, color);
        self.fill(Rect { right: area.left + thickness, ..inner }, color);
        self.fill(Rect { left: area.right - thickness, ..inner }, color);
    }

    pub fn stamps(&mut self, font: &Font, stamps: &[Stamp], x: Px, baseline: DevicePx, color: Color) {
        let (device_size, is_light) = (font.size.scaled(self.ratio.get()), color.is_light());
        for stamp in stamps {
            let steps = (self.ratio.exact(x + stamp.x - self.origin) * f64::from(SUBPIXEL_STEPS) + 0.5).floor() as i32;
            let subpixel = steps.rem_euclid(SUBPIXEL_STEPS) as u8;
            let request =
                MaskRequest { glyph: stamp.glyph, device_size, subpixel, fits_grid: stamp.fits_grid, is_light };
            if let Some(mask) = self.library.mask(font, request) {
                let left = steps.div_euclid(SUBPIXEL_STEPS).saturating_add(mask.left);
                let baseline = if stamp.rise == Px::ZERO { baseline } else { baseline - self.ratio.snap(stamp.rise) };
                let top = baseline.0.saturating_add(mask.top);
                self.mask(mask, left, top, color);
            }
        }
    }

    /// `left` and `top` are the place of the mask's first pixel.
    pub fn mask(&mut self, mask: Rc<Mask>, left: i32, top: i32, color: Color) {
        let bounds =
            Rect { left, top, right: left.saturating_add(mask.width), bottom: top.saturating_add(mask.height) };
        self.add(bounds, color, Shape::Masked { mask, left, top });
    }

    /// Draws the part within `shown` of text that starts at `x`. Parts of one word that meet become one stroke.
    pub fn system_text(
        &mut self,
        font: &Rc<Font>,
        text: &Rc<str>,
        x: Px,
        baseline: DevicePx,
        shown: Rect,
        color: Color,
    ) {
        let x = self.ratio.exact(x - self.origin) as f32;
        let text = SystemText { font: font.clone(), text: text.clone(), x, baseline: baseline.0 };
        let shown = shown.within(self.clip);
        match self.picture.strokes.last_mut() {
            Some(Stroke { bounds, color: last, shape: Shape::Text(begun) })
                if *last == color && **begun == text && !shown.is_empty() =>
            {
                *bounds = bounds.union(shown);
            }
            _ => self.add(shown, color, Shape::Text(Box::new(text))),
        }
    }
}
