//! Breaks a segment's glyphs into rows, and places them along each.

use std::ops::Range;

use super::breaks::may_break_between;
use super::segment::SegmentRow;
use super::{GlyphKind, Scene, Segment};
use crate::settings::Direction;
use crate::units::{DevicePx, Px};

pub fn break_rows(scene: &Scene, segment: &mut Segment) {
    let mut start = 0;
    let mut earlier_rows = Px::ZERO;
    while start < segment.glyphs.len() {
        let end = fill_row(scene, segment, start, earlier_rows);
        let row = measure_row(scene, segment, start..end);
        earlier_rows += row.width;
        segment.rows.push(row);
        start = end;
    }
}

/// Returns the end of the row that starts at `start`. Tab stops count on through `earlier_rows`.
fn fill_row(scene: &Scene, segment: &mut Segment, start: usize, earlier_rows: Px) -> usize {
    let mut x = Px::ZERO;
    for index in start..segment.glyphs.len() {
        if segment.glyphs[index].kind == GlyphKind::Tab {
            let space = segment.style_of(&segment.glyphs[index]).font.metrics.space_width;
            segment.glyphs[index].width = tab_width(earlier_rows + x, space, scene.settings.tab_width);
        }
        let glyph = &segment.glyphs[index];
        x += glyph.width;
        // A line break that does not fit goes into the fringe.
        if x > scene.area.width && index > start && !scene.area.truncates && glyph.kind != GlyphKind::End {
            return break_before(scene, segment, start + 1..index + 1);
        }
    }
    segment.glyphs.len()
}

/// To the next tab stop that is at least a space away.
fn tab_width(x: Px, space: Px, columns: i32) -> Px {
    let interval = (space * columns).max(Px(1));
    let width = interval - Px(x.0.rem_euclid(interval.0));
    if width < space { width + interval } else { width }
}

/// The best of `candidates` to start the next row with. The last of them is the first glyph that does not fit.
fn break_before(scene: &Scene, segment: &Segment, candidates: Range<usize>) -> usize {
    let first_char = |index: usize| segment.text_of(&segment.glyphs[index]).chars().next().unwrap_or('\u{fffc}');
    let whole = candidates.clone().rev().filter(|&index| !segment.glyphs[index].is_joined);
    let between_words = |&index: &usize| may_break_between(first_char(index - 1), first_char(index));
    let word = if scene.settings.word_wrap { whole.clone().find(between_words) } else { None };
    word.or_else(|| whole.clone().next()).unwrap_or(candidates.end - 1)
}

fn measure_row(scene: &Scene, segment: &Segment, range: Range<usize>) -> SegmentRow {
    let (mut width, mut ascent, mut descent) = (Px::ZERO, Px::ZERO, Px::ZERO);
    for glyph in &segment.glyphs[range.clone()] {
        let style = segment.style_of(glyph);
        (ascent, descent) = (ascent.max(style.ascent), descent.max(style.descent));
        if glyph.kind != GlyphKind::End {
            width += glyph.width;
        }
    }
    let spacing = scene.settings.line_spacing.of(scene.face("default").fonts.metrics().height()).trunc();
    let ratio = scene.area.ratio;
    let height = ratio.snap(ascent + descent + spacing).max(DevicePx(1));
    SegmentRow { glyphs: range, width, height, baseline: ratio.snap(ascent) }
}

/// Sets each glyph's x, once the rows are in visual order. Right-to-left rows start at the right edge.
pub fn place_glyphs(scene: &Scene, segment: &mut Segment) {
    for row in 0..segment.rows.len() {
        let slots = segment.rows[row].glyphs.clone();
        let mut x = match segment.direction {
            Direction::LeftToRight => Px::ZERO,
            Direction::RightToLeft => {
                scene.area.width - segment.glyphs[slots.clone()].iter().map(|glyph| glyph.width).sum()
            }
        };
        for slot in slots {
            let index = segment.at_slot(slot);
            segment.glyphs[index].x = x;
            x += segment.glyphs[index].width;
        }
    }
}
