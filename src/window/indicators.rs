//! The signs in the fringes: where rows go on, where the text begins and ends, and overlay arrows.

use super::{Band, View};
use crate::display::Side;
use crate::layout::{FringeMark, Row};
use crate::settings::{Direction, Indicator};
use crate::text::Pos;
use crate::units::{DevicePx, Px, WidePx};

impl View<'_> {
    /// A mark that a display spec has put in a fringe keeps its place.
    pub(super) fn add_indicators(&self, bands: &mut [Band]) {
        let (text, settings) = (self.scene().text(), self.scene().settings);
        let lacks_final_break = text.chars_before(text.end()).next() != Some('\n');
        let count = bands.len();
        for (index, band) in bands.iter_mut().enumerate() {
            if band.is_block {
                continue;
            }
            let mut wanted = self.boundary_signs(band, index == 0, index + 1 == count);
            let direction = band.row.as_ref().map_or(Direction::LeftToRight, Row::direction);
            if settings.indicate_empty_lines
                && band.span.start == text.end()
                && band.row.as_ref().is_none_or(|row| row.starts_line)
            {
                wanted.push((Indicator::EmptyLine, direction.side(false)));
            }
            for is_end in [false, true] {
                let Some(indicator) = band.row.as_ref().and_then(|row| self.going_on(row, is_end)) else { continue };
                let side = direction.side(is_end);
                if settings.fringe_widths[side as usize] > Px::ZERO {
                    wanted.push((indicator, side));
                } else if indicator == Indicator::Truncation {
                    self.cover_with(band, side, settings.display_table.truncation.as_ref().unwrap_or(&"$".into()));
                } else if is_end && self.geometry.sign_width > Px::ZERO {
                    self.cover_with(band, side, settings.display_table.wrap.as_ref().unwrap_or(&"\\".into()));
                }
            }
            for side in Side::BOTH {
                let best = wanted
                    .iter()
                    .filter(|wanted| wanted.1 == side)
                    .map(|wanted| wanted.0)
                    .min_by_key(|each| *each as u8);
                let bitmap =
                    best.and_then(|indicator| settings.fringe_indicators.bitmap(indicator, side, lacks_final_break));
                let mark =
                    band.fringes[side as usize].take().or(bitmap.map(|bitmap| FringeMark { bitmap, face: None }));
                band.fringes[side as usize] = mark.filter(|_| settings.fringe_widths[side as usize] > Px::ZERO);
            }
            self.add_arrow(band);
        }
    }

    /// Whether there is more of the row's line beyond its start or its end.
    fn going_on(&self, row: &Row, is_end: bool) -> Option<Indicator> {
        let part = row.outer_part(is_end);
        let own = part.segment_row();
        if !self.geometry.truncates {
            return (if is_end { own.is_continued } else { own.is_continuation }).then_some(Indicator::Continuation);
        }
        let is_cut = match is_end {
            true => own.is_continued || part.width_from_near_edge() > self.scene().area.width,
            false => self.hscroll() > WidePx::ZERO && !(row.ends_text && row.span.is_empty() && own.glyphs.len() == 1),
        };
        is_cut.then_some(Indicator::Truncation)
    }

    fn boundary_signs(&self, band: &Band, is_first: bool, is_last: bool) -> Vec<(Indicator, Side)> {
        let (sides, end) = (self.scene().settings.boundaries, self.scene().text().end());
        let Some(row) = &band.row else { return Vec::new() };
        let top = sides.top.filter(|_| row.starts_text());
        let bottom =
            sides.bottom.filter(|_| row.ends_line && row.span.end == end && (!row.span.is_empty() || end == Pos(0)));
        let is_cut_below = row.span.end < end || band.y + band.height > self.geometry.height();
        let signs = [
            (Indicator::TopBottom, top.filter(|_| top == bottom)),
            (Indicator::Top, top),
            (Indicator::Bottom, bottom),
            (Indicator::Up, sides.up.filter(|_| is_first && (!row.starts_text() || band.y < DevicePx::ZERO))),
            (Indicator::Down, sides.down.filter(|_| is_last && is_cut_below)),
        ];
        signs.into_iter().filter_map(|(indicator, side)| Some((indicator, side?))).collect()
    }

    fn add_arrow(&self, band: &mut Band) {
        let settings = self.scene().settings;
        let Some(arrow) = band.row.iter().flat_map(|row| &row.parts).find_map(|part| part.segment_row().arrow.clone())
        else {
            return;
        };
        if settings.fringe_widths[0] == Px::ZERO {
            return self.cover_with(band, Side::Left, &arrow.string);
        }
        let bitmap =
            arrow.bitmap.or_else(|| settings.fringe_indicators.bitmap(Indicator::OverlayArrow, Side::Left, false));
        band.arrow = bitmap.map(|bitmap| FringeMark { bitmap, face: None });
    }
}
