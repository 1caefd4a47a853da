//! The rows on screen as the API reports them, in CSS pixels from the top left of the body.

use serde::Serialize;
use unicode_bidi_mirroring::get_mirrored;

use super::line_numbers::NumberLabel;
use super::{ScreenRow, View};
use crate::face::{Color, Face};
use crate::font::{Slant, Weight};
use crate::layout::{Glyph, GlyphKind, Part};
use crate::settings::Direction;
use crate::text::Pos;
use crate::units::Px;

#[derive(Debug, PartialEq, Serialize)]
#[serde(rename_all = "camelCase")]
pub struct GlyphRow {
    pub kind: &'static str,
    pub y: f64,
    pub height: f64,
    pub baseline: f64,
    pub start: Pos,
    pub end: Pos,
    pub left_fringe: Option<String>,
    pub right_fringe: Option<String>,
    pub glyphs: Vec<ReportedGlyph>,
}

#[derive(Debug, PartialEq, Serialize)]
pub struct ReportedGlyph {
    pub kind: &'static str,
    pub text: String,
    pub x: f64,
    pub width: f64,
    pub baseline: f64,
    pub ascent: f64,
    pub descent: f64,
    pub pos: Pos,
    pub face: ReportedFace,
}

#[derive(Debug, PartialEq, Serialize)]
#[serde(rename_all = "camelCase")]
pub struct ReportedFace {
    pub font_size: f64,
    pub weight: Weight,
    pub slant: Slant,
    pub foreground: Color,
    pub background: Color,
}

impl From<&Face> for ReportedFace {
    fn from(face: &Face) -> ReportedFace {
        let (font, foreground, background) = (&face.fonts.request, face.foreground, face.background);
        ReportedFace { font_size: font.size.css(), weight: font.weight, slant: font.slant, foreground, background }
    }
}

impl View<'_> {
    pub fn glyph_rows(&mut self) -> Vec<GlyphRow> {
        let screen = self.screen();
        let labels = self.number_labels(&screen);
        screen.iter().enumerate().map(|(index, shown)| self.report_row(shown, labels.get(index))).collect()
    }

    fn report_row(&self, ScreenRow { row, y }: &ScreenRow, label: Option<&NumberLabel>) -> GlyphRow {
        let ratio = self.geometry.ratio;
        let baseline = ratio.css(*y + row.baseline);
        let plain = self.scene().face("default");
        let mut glyphs = Vec::new();
        for part in &row.parts {
            let is_seen = |glyph: &&Glyph| {
                glyph.kind != GlyphKind::End || part.placed.style_of(glyph).face.background != plain.background
            };
            let in_view = part.glyphs_between(Px::ZERO, self.geometry.text_width()).filter(is_seen);
            glyphs.extend(in_view.map(|glyph| self.report_glyph(part, glyph, baseline)));
        }
        let numbers = label.into_iter().flat_map(|label| {
            label.columns().map(|(x, text)| ReportedGlyph {
                kind: "char",
                text: text.to_owned(),
                x: (x - self.geometry.body.left).css(),
                width: label.column_width.css(),
                baseline,
                ascent: label.face.fonts.metrics().ascent.css(),
                descent: label.face.fonts.metrics().descent.css(),
                pos: row.span.start,
                face: (&*label.face).into(),
            })
        });
        let at = if row.direction() == Direction::LeftToRight { 0 } else { glyphs.len() };
        glyphs.splice(at..at, numbers);
        GlyphRow {
            kind: "text",
            y: ratio.css(*y),
            height: ratio.css(row.height),
            baseline,
            start: row.span.start,
            end: row.span.end,
            left_fringe: None,
            right_fringe: None,
            glyphs,
        }
    }

    fn report_glyph(&self, part: &Part, glyph: &Glyph, baseline: f64) -> ReportedGlyph {
        let placed = &part.placed;
        let style = placed.style_of(glyph);
        let as_seen = |character| get_mirrored(character).filter(|_| glyph.is_rtl()).unwrap_or(character);
        ReportedGlyph {
            kind: match glyph.kind {
                GlyphKind::Cluster | GlyphKind::Escape => "char",
                GlyphKind::Tab | GlyphKind::End => "stretch",
            },
            text: placed.text_of(glyph).chars().map(as_seen).collect(),
            x: (self.geometry.text_left(placed.direction) - self.geometry.body.left + part.shift + glyph.x).css(),
            width: glyph.width.css(),
            baseline,
            ascent: style.ascent.css(),
            descent: style.descent.css(),
            pos: placed.span_of(glyph).start,
            face: (&*style.face).into(),
        }
    }
}
