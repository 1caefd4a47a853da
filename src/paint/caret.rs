//! Draws a caret.

use super::pen::Pen;
use super::picture::Rect;
use crate::layout::{GlyphKind, Row, Spot};
use crate::settings::{CursorType, Direction};
use crate::text::Span;
use crate::units::{DevicePx, Px};
use crate::window::View;

const BAR_THICKNESS: Px = Px::whole(2);
/// In a lower row, the fringe shows a small hollow caret.
const LEAST_FOR_HOLLOW: Px = Px::whole(13);

/// `x` is from the text area's left edge. Returns the text that a solid box covers, which needs another colour.
pub fn draw_caret(pen: &mut Pen, view: &View, row: &Row, spot: &Spot, x: Px) -> Option<Span> {
    let (scene, geometry) = (view.scene(), &view.geometry);
    let (cursor, color, ratio) = (scene.settings.cursor_type?, scene.face("cursor").background, geometry.ratio);
    let under = spot.glyph_after();

    // After a line that fills its row, there is room only in the fringe.
    let fringe = geometry.fringes[row.direction().side(true) as usize];
    let is_at_edge = if row.direction() == Direction::LeftToRight { x >= geometry.text_width() } else { x <= Px::ZERO };
    if is_at_edge && fringe.width() > Px::ZERO && under.is_some_and(|glyph| glyph.kind == GlyphKind::End) {
        let bitmap = scene.settings.fringe_cursors.bitmap(cursor, row.height < ratio.snap(LEAST_FOR_HOLLOW))?;
        pen.bitmap(view.bitmaps, &bitmap, pen.between(fringe.left, fringe.right), color);
        return None;
    }

    // Beside an image or a tall space, the caret keeps the height of text.
    let style = spot.placed.style_of(spot.glyph());
    let (font, baseline) = (style.face.fonts.metrics(), row.baseline - ratio.snap(style.raise));
    let (top, bottom) = ((baseline - ratio.snap(font.ascent)).0, (baseline + ratio.snap(font.descent)).0);
    let x = geometry.text_left(row.direction()) + x.clamp(Px::ZERO, geometry.text_width());
    let width = under.map_or(font.column_width, |glyph| glyph.width.max(font.column_width.half()));
    let start = if under.unwrap_or(spot.glyph()).steps_leftwards { x - width } else { x };
    let cell = Rect { top, bottom, ..pen.between(start, start + width) };
    let DevicePx(thickness) = ratio.stroke(BAR_THICKNESS);
    // A solid box would hide part of an image.
    let is_on_image = under.is_some_and(|glyph| glyph.kind == GlyphKind::Image);
    match if is_on_image && cursor == CursorType::Box { CursorType::Hollow } else { cursor } {
        CursorType::Bar => {
            let last = pen.between(geometry.canvas.left, geometry.canvas.right).right - thickness;
            let left = (pen.between(x, x).left - thickness / 2).min(last).max(0);
            pen.fill(Rect { left, right: left + thickness, ..cell }, color);
        }
        CursorType::HorizontalBar => pen.fill(Rect { top: cell.bottom - thickness, ..cell }, color),
        CursorType::Hollow => pen.outline(cell, ratio.stroke(Px::whole(1)), color),
        CursorType::Box => {
            pen.fill(cell, color);
            return under.map(|glyph| spot.placed.span_of(glyph));
        }
    }
    None
}
