//! Draws pictures into memory.

use super::picture::{Picture, Rect, Shape, Stroke};
use crate::face::Color;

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
        self.for_each_line(bounds.lowered(y), &mut |line, _, _| line.fill(background.0));
        let is_opaque = background.alpha() == u8::MAX;
        for stroke in strokes {
            let (bounds, color) = (stroke.bounds.lowered(y), stroke.color);
            let is_plain = is_opaque && color.alpha() == u8::MAX;
            match &stroke.shape {
                Shape::Solid if color.alpha() == u8::MAX => {
                    self.for_each_line(bounds, &mut |line, _, _| line.fill(color.0))
                }
                Shape::Solid => self.for_each_line(bounds, &mut |line, _, _| {
                    line.iter_mut().for_each(|pixel| *pixel = over(*pixel, color, u8::MAX));
                }),
                Shape::Masked { mask, left, top } => self.for_each_line(bounds, &mut |line, x, line_y| {
                    let start = ((line_y - y - top) * mask.width + x - left) as usize;
                    for (pixel, &coverage) in line.iter_mut().zip(&mask.coverage[start..]) {
                        if coverage > 0 {
                            *pixel =
                                if is_plain { mix(*pixel, color, coverage) } else { over(*pixel, color, coverage) };
                        }
                    }
                }),
                Shape::Text(_) | Shape::Image(_) => {}
            }
        }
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
