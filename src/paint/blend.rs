//! Draws pictures into memory.

use super::picture::{Picture, Rect, Shape, Stroke};
use crate::face::Color;
use crate::font::Mask;

/// The pixels of one rectangle, row by row.
pub struct Bitmap<'a> {
    pub area: Rect,
    pub pixels: &'a mut [[u8; 4]],
}

impl Bitmap<'_> {
    /// Draws all but what the browser draws, with the picture's top at `y`.
    pub fn draw(&mut self, picture: &Picture, y: i32) {
        self.draw_layer(picture.bounds, picture.background, &picture.strokes, y);
    }

    /// As `draw`, for some of a picture's strokes.
    pub fn draw_layer(&mut self, bounds: Rect, background: Color, strokes: &[Stroke], y: i32) {
        self.fill(bounds.lowered(y), background);
        let is_opaque = background.is_opaque();
        for (index, stroke) in strokes.iter().enumerate() {
            let (bounds, color) = (stroke.bounds.lowered(y), stroke.color);
            let is_on_bare_ground = || strokes[..index].iter().all(|it| it.bounds.within(stroke.bounds).is_empty());
            match &stroke.shape {
                Shape::Solid if color.is_opaque() => self.fill(bounds, color),
                Shape::Solid if is_on_bare_ground() => self.fill(bounds, Color(over(background.0, color, u8::MAX))),
                Shape::Solid => self.for_each_line(bounds, &mut |line, _, _| {
                    line.iter_mut().for_each(|pixel| *pixel = over(*pixel, color, u8::MAX));
                }),
                Shape::Masked { mask, left, top } if is_opaque && color.is_opaque() => {
                    self.mix_mask(bounds, mask, (*left, top + y), color)
                }
                Shape::Masked { mask, left, top } => self.for_each_line(bounds, &mut |line, x, line_y| {
                    let start = ((line_y - y - top) * mask.width + x - left) as usize;
                    for (pixel, &coverage) in line.iter_mut().zip(&mask.coverage[start..]) {
                        if coverage > 0 {
                            *pixel = over(*pixel, color, coverage);
                        }
                    }
                }),
                Shape::Text(_) | Shape::Image(_) => {}
            }
        }
    }

    /// The hot loop of painting: an opaque colour through a mask, whose first pixel is at `left` and `top`.
    #[inline(never)]
    fn mix_mask(&mut self, bounds: Rect, mask: &Mask, (left, top): (i32, i32), color: Color) {
        let bounds = bounds.within(self.area);
        if bounds.is_empty() {
            return;
        }
        let (width, height) = (bounds.width() as usize, bounds.height() as usize);
        let (stride, mask_stride) = (self.area.width() as usize, mask.width as usize);
        let pixels = self.pixels_from(bounds);
        let coverage = &mask.coverage[((bounds.top - top) * mask.width + bounds.left - left) as usize..];
        // Down one column of four pixels after another.
        for x in (0..width).step_by(4) {
            let inside = (width - x).min(4);
            // What lies past the line's end gets no coverage, and so stays as it is.
            let kept = u32::MAX >> (32 - 8 * inside);
            let (mut to, mut from) = (x, x);
            for _ in 0..height {
                if let (Some(four), Some(bytes)) = (pixels.get_mut(to..to + 4), coverage.get(from..from + 4)) {
                    mix_four(four, color, u32::from_le_bytes([bytes[0], bytes[1], bytes[2], bytes[3]]) & kept);
                } else {
                    mix_each(&mut pixels[to..to + inside], color, &coverage[from..]);
                }
                (to, from) = (to + stride, from + mask_stride);
            }
        }
    }

    /// Copies its first line, since that is quicker than any loop that a build for size will make.
    fn fill(&mut self, bounds: Rect, color: Color) {
        let bounds = bounds.within(self.area);
        if bounds.is_empty() {
            return;
        }
        let (width, stride) = (bounds.width() as usize, self.area.width() as usize);
        let pixels = self.pixels_from(bounds);
        fill_line(&mut pixels[..width], color);
        for line in 1..bounds.height() as usize {
            pixels.copy_within(..width, line * stride);
        }
    }

    /// All pixels from the top left of `bounds` on.
    fn pixels_from(&mut self, bounds: Rect) -> &mut [[u8; 4]] {
        &mut self.pixels[((bounds.top - self.area.top) * self.area.width() + bounds.left - self.area.left) as usize..]
    }

    /// Calls `visit` with each line of pixels in `bounds`, and the x and y at which it starts.
    #[inline(always)]
    fn for_each_line(&mut self, bounds: Rect, visit: &mut impl FnMut(&mut [[u8; 4]], i32, i32)) {
        let bounds = bounds.within(self.area);
        if !bounds.is_empty() {
            for y in bounds.top..bounds.bottom {
                let start = ((y - self.area.top) * self.area.width() + bounds.left - self.area.left) as usize;
                visit(&mut self.pixels[start..start + bounds.width() as usize], bounds.left, y);
            }
        }
    }
}

/// By doubling.
fn fill_line(line: &mut [[u8; 4]], color: Color) {
    let mut done = line.len().min(16);
    line[..done].fill(color.0);
    while done < line.len() {
        let more = done.min(line.len() - done);
        line.copy_within(..more, done);
        done += more;
    }
}

/// As `mix`, for four pixels. Each byte of `coverage` is that of one.
#[cfg(target_feature = "simd128")]
#[inline(always)]
fn mix_four(pixels: &mut [[u8; 4]], color: Color, coverage: u32) {
    use std::arch::wasm32::*;
    assert!(pixels.len() == 4);
    let spread = u8x16(0, 0, 0, 0, 1, 1, 1, 1, 2, 2, 2, 2, 3, 3, 3, 3);
    let coverage = u8x16_swizzle(u32x4_splat(coverage), spread);
    let color = u16x8_extend_low_u8x16(u32x4_splat(u32::from_le_bytes(color.0)));
    // SAFETY: the four pixels are sixteen bytes, and wasm needs no alignment.
    let below = unsafe { v128_load(pixels.as_ptr().cast()) };
    // Wrapping does no harm, since the true sum fits.
    macro_rules! half {
        ($widen:ident) => {{
            let (below, coverage) = ($widen(below), $widen(coverage));
            let weight = u16x8_add(coverage, u16x8_shr(coverage, 7));
            u16x8_shr(u16x8_add(u16x8_shl(below, 8), u16x8_mul(u16x8_sub(color, below), weight)), 8)
        }};
    }
    let mixed = u8x16_narrow_i16x8(half!(u16x8_extend_low_u8x16), half!(u16x8_extend_high_u8x16));
    // SAFETY: as above.
    unsafe { v128_store(pixels.as_mut_ptr().cast(), mixed) }
}

#[cfg(not(target_feature = "simd128"))]
fn mix_four(pixels: &mut [[u8; 4]], color: Color, coverage: u32) {
    mix_each(pixels, color, &coverage.to_le_bytes());
}

#[inline(never)]
fn mix_each(pixels: &mut [[u8; 4]], color: Color, coverage: &[u8]) {
    for (pixel, &coverage) in pixels.iter_mut().zip(coverage) {
        *pixel = mix(*pixel, color, coverage);
    }
}

/// Between two opaque colours. The four channels go through one multiplication, 16 bits apart.
#[inline(always)]
fn mix(below: [u8; 4], color: Color, coverage: u8) -> [u8; 4] {
    const LANES: u64 = 0x00ff_00ff_00ff_00ff;
    let spread = |pixel: [u8; 4]| {
        let packed = u64::from(u32::from_le_bytes(pixel));
        (packed | packed << 24) & LANES
    };
    let weight = u64::from(coverage) + u64::from(coverage >> 7);
    let mixed = (spread(color.0) * weight + spread(below) * (256 - weight)) >> 8 & LANES;
    ((mixed | mixed >> 24) as u32).to_le_bytes()
}

/// The general case, in which either colour may be translucent.
fn over(below: [u8; 4], color: Color, coverage: u8) -> [u8; 4] {
    let above = u32::from(color.alpha()) * u32::from(coverage);
    let through = u32::from(below[3]) * (255 * 255 - above) / 255;
    let total = above + through;
    if total == 0 {
        return below;
    }
    let channel = |index: usize| {
        ((u32::from(color.0[index]) * above + u32::from(below[index]) * through + total / 2) / total) as u8
    };
    [channel(0), channel(1), channel(2), ((total + 127) / 255) as u8]
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_quick_blend_agrees_with_the_general_one() {
        let mut rng = fastrand::Rng::with_seed(1);
        for _ in 0..10_000 {
            let (below, color, coverage) = (Color::rgb(rng.u32(..1 << 24)), Color::rgb(rng.u32(..1 << 24)), rng.u8(..));
            let (quick, general) = (mix(below.0, color, coverage), over(below.0, color, coverage));
            assert!(quick.iter().zip(general).all(|(a, b)| a.abs_diff(b) <= 1), "{quick:?} against {general:?}");
            assert_eq!(quick[3], u8::MAX);
            assert_eq!(mix(below.0, color, u8::MAX), color.0);
        }
    }
}
