//! How much room text takes, on screen or not.

use super::View;
use crate::layout::{Caret, Extent, Glyph, GlyphKind, Part, Row, Rows, Scene, SegmentCache, TextArea};
use crate::settings::Direction;
use crate::text::{Pos, Span};
use crate::units::{DevicePx, Px, WidePx};

impl View<'_> {
    /// The width and height of the rows that show `span` and of their blocks, were the text area `width` wide.
    /// It stops at `max_height`.
    pub fn size_of_text(&self, span: Span, width: Option<Px>, max_height: Px) -> (Px, Px) {
        let scene = self.scene();
        let width = width.unwrap_or(scene.area.width);
        let area = TextArea { width, text: Extent { left: Px::ZERO, right: width }, ..scene.area };
        let mut cache = SegmentCache::default();
        let mut rows = Rows::new(Scene { area, ..scene }, &mut cache);
        let (mut widest, mut height) = (Px::ZERO, DevicePx::ZERO);
        let mut next = Some(rows.first_row_at(span.start, WidePx::ZERO));
        while let Some(row) = next.filter(|_| area.ratio.px(height) < max_height) {
            widest = widest.max(width_within(&row, span));
            height += rows.group_of(&row, WidePx::ZERO).height;
            rows.begin_walk();
            let reaches_on = |next: &Row| {
                next.span.start < span.end || next.span.start == span.end && !next.starts_line && next.ends_text
            };
            next = rows.row_after(&row, WidePx::ZERO).filter(reaches_on);
        }
        (widest.min(width), area.ratio.px(height).min(max_height))
    }

    /// Whole lines from that of `pos` on, or upwards those before it, until their rows are `distance` tall. For each:
    /// its number, the height of the blocks above it, of its rows, and of the blocks below it.
    pub fn measure_lines(&mut self, pos: Pos, distance: Px) -> Vec<f64> {
        const TALLEST_LINE: Px = Px::whole(20_000);
        let (is_down, hscroll, ratio) = (distance >= Px::ZERO, self.hscroll(), self.geometry.ratio);
        let (mut left, mut lines) = (ratio.snap(distance.max(-distance)), Vec::new());
        let mut line = self.rows.line_around(pos);
        loop {
            if !is_down {
                if line.start == Pos(0) {
                    return lines;
                }
                line = self.rows.line_around(self.scene().text().char_floor(line.start - 1));
            }
            let mut row = self.rows.first_row_at(line.start, hscroll);
            let (number, above) = (self.line_of(&row).0 + 1, self.rows.group_of(&row, hscroll).text_top);
            let mut height = row.height;
            while !row.ends_line && height < ratio.snap(TALLEST_LINE) {
                let Some(next) = self.rows.row_after(&row, hscroll) else { break };
                (height, row) = (height + next.height, next);
            }
            let group = self.rows.group_of(&row, hscroll);
            let below = group.height - group.text_top - row.height;
            lines.extend([
                number.into(),
                ratio.css(above),
                ratio.css(height).min(TALLEST_LINE.css()),
                ratio.css(below),
            ]);
            left -= height.max(DevicePx(1));
            if left <= DevicePx::ZERO || is_down && line.next == line.end && line.end == self.scene().text().end() {
                return lines;
            } else if is_down {
                line = self.rows.line_around(line.next);
            }
        }
    }

    /// The text that the rows on screen show, without long stretches that are concealed or out to the side.
    pub fn visible_spans(&mut self) -> Vec<Span> {
        const NEAR: u32 = 256;
        let mut spans: Vec<Span> = Vec::new();
        for shown in self.screen() {
            let mut parts: Vec<_> = shown.row.parts.iter().collect();
            if parts[0].placed.start > parts[parts.len() - 1].placed.start {
                parts.reverse();
            }
            for part in parts {
                let glyphs = &part.placed.glyphs[part.segment_row().glyphs.clone()];
                // A short row can hide no long stretch, so its two ends will do.
                let is_short = glyphs[glyphs.len() - 1].end().saturating_sub(glyphs[0].offset) < NEAR;
                for glyph in glyphs.iter().step_by(if is_short { (glyphs.len() - 1).max(1) } else { 1 }) {
                    let Span { start, end } = part.placed.span_of(glyph);
                    let end = if glyph.units > NEAR { self.scene().text().char_floor(start + NEAR) } else { end };
                    match spans.last_mut() {
                        Some(last) if start - last.end < NEAR => last.end = last.end.max(end),
                        _ => spans.push(Span {
                            start: if spans.is_empty() { shown.row.span.start.max(part.placed.start) } else { start },
                            end,
                        }),
                    }
                }
            }
        }
        spans
    }

    pub fn direction_at(&mut self, pos: Pos) -> Direction {
        self.rows.spot(Caret::leading(pos)).placed.direction
    }
}

fn width_within(row: &Row, span: Span) -> Px {
    let of_part = |part: &Part| {
        let counts = |glyph: &&Glyph| {
            let start = part.placed.span_of(glyph).start;
            glyph.kind != GlyphKind::End
                && (span.contains(start) || glyph.units == 0 && start == span.end && row.ends_text)
        };
        part.placed.glyphs[part.segment_row().glyphs.clone()].iter().filter(counts).map(|glyph| glyph.width).sum::<Px>()
    };
    row.parts.iter().map(of_part).sum()
}
