//! A window's canvas is a ring of horizontal strips. Scrolling moves them, and only what differs is painted again.

use std::cell::Cell;
use std::ops::Range;
use std::rc::Rc;

use super::blend::Bitmap;
use super::images::PlacedImage;
use super::picture::{Picture, Rect, Shape, SystemText};
use crate::face::Color;
use crate::units::{DevicePx, PixelRatio};
use crate::work;

/// Where strips are shown. Rectangles count from a strip's top left.
pub trait Surface {
    /// There are now `count` strips of this format. If the format is new, their pixels are lost.
    fn arrange(&mut self, count: usize, format: StripFormat);
    /// `y` is from the top of the window.
    fn place(&mut self, strip: usize, y: DevicePx);
    fn upload(&mut self, strip: usize, area: Rect, pixels: &[u8]);
    fn draw_text(&mut self, strip: usize, clip: Rect, text: &SystemText, color: Color);
    fn draw_image(&mut self, strip: usize, clip: Rect, image: &PlacedImage);
    /// As `upload`, but what is there shows through pixels that are not opaque.
    fn upload_over(&mut self, strip: usize, area: Rect, pixels: &[u8]);
}

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct StripFormat {
    pub width: DevicePx,
    pub height: DevicePx,
    pub ratio: PixelRatio,
    /// The window's background. If it is opaque, so are the strips, and the browser draws nothing behind them.
    pub ground: Color,
}

impl StripFormat {
    /// Both sides are whole numbers of CSS pixels too, where the ratio allows. Else a browser may round the element
    /// to a size that is not the bitmap's, and resample it.
    fn covering(width: DevicePx, ratio: PixelRatio, ground: Color) -> StripFormat {
        // The browser copies a whole strip for each change to it, but also has a cost for each strip.
        let least_height = (64.0 * ratio.get()).max(96.0);
        // Resizing by less than this keeps the bitmaps.
        const WIDTH_STEP: f64 = 64.0;
        let error = |css: &i32| (f64::from(*css) * ratio.get() - (f64::from(*css) * ratio.get()).round()).abs();
        let period = (1..=100).find(|css| error(css) < 1e-4).map_or(1.0, |css| (f64::from(css) * ratio.get()).round());
        let up_to = |length: f64, step: f64| (length / step).ceil() * step;
        StripFormat {
            width: DevicePx(up_to(width.0.into(), up_to(WIDTH_STEP, period)) as i32),
            height: DevicePx(up_to(least_height, period) as i32),
            ratio,
            ground,
        }
    }
}

/// What one strip shows: pictures with their y from its top. They do not overlap.
type Shown = Vec<(i32, Rc<Picture>)>;

#[derive(Default)]
pub struct Strips {
    format: StripFormat,
    strips: Vec<Shown>,
    /// How far the window had scrolled at the last frame, and how far the ring has turned.
    travel: i64,
    turned: i64,
}

thread_local! {
    /// Where strips are painted. It is kept, at the size of the largest strip so far.
    static PIXELS: Cell<Vec<[u8; 4]>> = const { Cell::new(Vec::new()) };
}

/// Browsers refuse wider canvases.
const MAX_WIDTH: DevicePx = DevicePx(16_000);

impl Strips {
    /// For when the surface has lost its pixels.
    pub fn forget(&mut self) {
        self.strips.iter_mut().for_each(Vec::clear);
    }

    /// `pictures` cover the `painted` part of the window, each with its y. `travel` is how far the window has scrolled.
    pub fn present(
        &mut self,
        surface: &mut dyn Surface,
        pictures: &[(DevicePx, Rc<Picture>)],
        painted: Range<DevicePx>,
        travel: i64,
        ratio: PixelRatio,
    ) {
        let Some((_, first)) = pictures.first() else { return };
        let (height, travel) = (painted.end - painted.start, travel + i64::from(painted.start.0));
        let width = DevicePx(first.bounds.width()).clamp(DevicePx(1), MAX_WIDTH);
        let needed = StripFormat::covering(width, ratio, first.background);
        // New bitmaps cost more than painting them does, so a window that gets somewhat narrower keeps its own.
        let still_serves = (needed.width..=needed.width * 2).contains(&self.format.width)
            && StripFormat { width: needed.width, ..self.format } == needed;
        let format = if still_serves { self.format } else { needed };
        let strip_height = format.height.0;
        let count = (height.0 as usize).div_ceil(strip_height as usize) + 1;
        if (format, count) != (self.format, self.strips.len()) {
            surface.arrange(count, format);
            (self.format, self.strips) = (format, vec![Shown::new(); count]);
        }
        // When nothing that was shown stays in view, moving the strips would save no painting.
        let moved = travel - std::mem::replace(&mut self.travel, travel);
        self.turned = if moved.abs() < height.0.into() { self.turned + moved } else { 0 };
        let first_strip = self.turned.div_euclid(strip_height.into());
        let mut pixels = PIXELS.take();
        for step in 0..count as i32 {
            let strip = (first_strip + i64::from(step)).rem_euclid(count as i64) as usize;
            let top = painted.start.0 + step * strip_height - self.turned.rem_euclid(strip_height.into()) as i32;
            surface.place(strip, DevicePx(top));
            if top < painted.end.0 {
                let area = Rect { left: 0, top: 0, right: format.width.0, bottom: strip_height };
                let within = pictures.iter().map(|(y, picture)| (y.0 - top, picture));
                let within = within.filter(|(y, picture)| !picture.bounds.lowered(*y).within(area).is_empty());
                let now: Shown = within.map(|(y, picture)| (y, picture.clone())).collect();
                for band in damaged_bands(&self.strips[strip], &now, area) {
                    paint(surface, strip, band, &now, &mut pixels);
                }
                remember(&mut self.strips[strip], now);
            }
        }
        PIXELS.set(pixels);
    }
}

/// The rectangles to paint again. Damage in neighbouring rows is joined, as each upload has its price.
fn damaged_bands(before: &Shown, now: &Shown, area: Rect) -> Vec<Rect> {
    let mut bands: Vec<Rect> = Vec::new();
    let mut is_last_damaged = false;
    for (y, picture) in now {
        let old = before.iter().find(|old| old.0 == *y);
        let damage = old.map_or(Some(picture.bounds), |old| picture.damage(&old.1));
        let damage = damage.map(|damage| damage.lowered(*y).within(area)).filter(|damage| !damage.is_empty());
        match (damage, bands.last_mut()) {
            (Some(damage), Some(band)) if is_last_damaged => *band = band.union(damage),
            (Some(damage), _) => bands.push(damage),
            (None, _) => {}
        }
        is_last_damaged = damage.is_some();
    }
    bands
}

/// Pictures that have scrolled out of the window stay on the strip until others cover them.
fn remember(shown: &mut Shown, now: Shown) {
    if let (Some((top, first)), Some((last_top, last))) = (now.first(), now.last()) {
        let (top, bottom) = (top + first.bounds.top, last_top + last.bounds.bottom);
        shown.retain(|(y, old)| y + old.bounds.bottom <= top || y + old.bounds.top >= bottom);
    }
    shown.extend(now);
}

fn paint(surface: &mut dyn Surface, strip: usize, band: Rect, pictures: &Shown, pixels: &mut Vec<[u8; 4]>) {
    let length = band.width() as usize * band.height() as usize;
    if pixels.len() < length {
        pixels.resize(length, [0; 4]);
    }
    let touched = pictures.iter().filter(|(y, picture)| !picture.bounds.lowered(*y).within(band).is_empty());
    let mut bitmap = Bitmap { area: band, pixels: &mut pixels[..length] };
    touched.clone().for_each(|(y, picture)| bitmap.draw(picture, *y));
    surface.upload(strip, band, bitmap.pixels.as_flattened());
    work::count(|work| work.pixels_uploaded += length as u64);
    for (y, picture) in touched {
        paint_images(surface, strip, band, picture, *y, pixels);
        for stroke in &picture.strokes {
            let clip = stroke.bounds.lowered(*y).within(band);
            if let (Shape::Text(text), false) = (&stroke.shape, clip.is_empty()) {
                surface.draw_text(
                    strip,
                    clip,
                    &SystemText { baseline: text.baseline + y, ..(**text).clone() },
                    stroke.color,
                );
            }
        }
    }
}

/// Puts each image between the strokes before it and those after it, such as a caret. `pixels` can hold the band.
fn paint_images(
    surface: &mut dyn Surface,
    strip: usize,
    band: Rect,
    picture: &Picture,
    y: i32,
    pixels: &mut [[u8; 4]],
) {
    for (index, stroke) in picture.strokes.iter().enumerate() {
        let Shape::Image(image) = &stroke.shape else { continue };
        let clip = stroke.bounds.lowered(y).within(band);
        if clip.is_empty() {
            continue;
        }
        let image = PlacedImage { whole: image.whole.lowered(y), ..image.clone() };
        let (below, above) = (&picture.strokes[..index], &picture.strokes[index + 1..]);
        let covered = above.iter().map(|stroke| stroke.bounds.lowered(y).within(clip)).filter(|area| !area.is_empty());
        let Some(area) = covered.reduce(Rect::union) else {
            surface.draw_image(strip, clip, &image);
            continue;
        };
        let mut layer = Bitmap { area, pixels: &mut pixels[..area.width() as usize * area.height() as usize] };
        layer.draw_layer(picture.bounds, picture.background, below, y);
        surface.upload(strip, area, layer.pixels.as_flattened());
        surface.draw_image(strip, clip, &image);
        layer.draw_layer(picture.bounds, Color::default(), above, y);
        surface.upload_over(strip, area, layer.pixels.as_flattened());
    }
}
