//! The rows on screen as the API reports them, in CSS pixels from the top left of the body.

use std::rc::Rc;

use serde::Serialize;
use unicode_bidi_mirroring::get_mirrored;

use super::{Band, Bar, Inset, View};
use crate::face::{Color, Face};
use crate::font::{Slant, Weight};
use crate::layout::{Extent, FringeMark, Glyph, GlyphKind, Object, Part, Style};
use crate::text::Pos;
use crate::units::Px;

#[derive(Debug, PartialEq, Serialize)]
#[serde(rename_all = "camelCase")]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify), tsify(missing_as_null))]
pub struct GlyphRow {
    #[cfg_attr(target_arch = "wasm32", tsify(type = r#"PublicGlyphRow["kind"]"#))]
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
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub struct ReportedGlyph {
    #[cfg_attr(target_arch = "wasm32", tsify(type = r#"PublicGlyph["kind"]"#))]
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
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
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
        self.bands(&screen).iter().filter(|band| !band.is_block).map(|band| self.report_band(band)).collect()
    }

    fn report_band(&self, band: &Band) -> GlyphRow {
        let (ratio, plain) = (self.geometry.ratio, self.scene().face("default"));
        let mut report = Report { view: self, band, glyphs: Vec::new() };
        if let Some(row) = &band.row {
            let left = self.geometry.text_left(row.direction());
            // A glyph that a sign covers in part is left out, unlike one that the window's edge cuts.
            let whole = Extent { left: Px::ZERO, right: self.geometry.text_width() };
            let is_open = |x: Px, right: Px| {
                (x >= band.open.left || band.open.left == whole.left)
                    && (right <= band.open.right || band.open.right == whole.right)
            };
            for part in &row.parts {
                for glyph in part.glyphs_between(whole.left, whole.right) {
                    let is_blank_break = glyph.kind == GlyphKind::End
                        && (part.placed.style_of(glyph).face.background == plain.background
                            || glyph.x + part.shift >= whole.right);
                    if !is_blank_break && is_open(glyph.x + part.shift, glyph.right() + part.shift) {
                        report.glyph(part, glyph, left);
                    }
                }
            }
            if let Some((extent, face)) = band.extension() {
                report.blank("stretch", "", extent.seen_from(-left), &face);
            }
        }
        if let Some(label) = &band.number {
            for (x, text) in label.columns() {
                report.blank("char", text, Extent { left: x, right: x + label.column_width }, &label.face);
            }
        }
        for Inset { extent, part, ground, .. } in &band.insets {
            let fitting = part.glyphs_between(Px::ZERO, extent.width()).filter(|glyph| glyph.kind != GlyphKind::End);
            fitting.for_each(|glyph| report.glyph(part, glyph, extent.left));
            let rest = Extent { left: extent.left + (part.shift + part.segment_row().width).max(Px::ZERO), ..*extent };
            if let Some(ground) =
                ground.as_ref().filter(|ground| ground.background != plain.background && rest.width() > Px::ZERO)
            {
                report.blank("stretch", "", rest, ground);
            }
        }
        let name = |mark: Option<&FringeMark>| mark.map(|mark| mark.bitmap.to_string());
        GlyphRow {
            kind: band.bar.map_or("text", Bar::name),
            y: ratio.css(band.y),
            height: ratio.css(band.height),
            baseline: ratio.css(band.y + band.baseline),
            start: band.span.start,
            end: band.span.end,
            left_fringe: name(band.arrow.as_ref().or(band.fringes[0].as_ref())),
            right_fringe: name(band.fringes[1].as_ref()),
            glyphs: report.glyphs,
        }
    }
}

/// Gathers the glyphs of one band, from left to right.
struct Report<'a> {
    view: &'a View<'a>,
    band: &'a Band,
    glyphs: Vec<ReportedGlyph>,
}

impl Report<'_> {
    /// `extent` is in the frame.
    fn add(&mut self, kind: &'static str, text: String, extent: Extent, style: &Style, pos: Pos) {
        let geometry = &self.view.geometry;
        let x = (extent.left - geometry.body.left).css();
        let glyph = ReportedGlyph {
            kind,
            text,
            x,
            width: extent.width().css(),
            baseline: geometry.ratio.css(self.band.y + self.band.baseline - geometry.ratio.snap(style.raise)),
            ascent: style.ascent.css(),
            descent: style.descent.css(),
            pos,
            face: (&*style.face).into(),
        };
        self.glyphs.insert(self.glyphs.partition_point(|earlier| earlier.x <= x), glyph);
    }

    /// Something that is in no segment.
    fn blank(&mut self, kind: &'static str, text: &str, extent: Extent, face: &Rc<Face>) {
        self.add(kind, text.to_owned(), extent, &Style::new(face), self.band.span.start);
    }

    fn glyph(&mut self, part: &Part, glyph: &Glyph, origin: Px) {
        let as_seen = |character| get_mirrored(character).filter(|_| glyph.is_rtl()).unwrap_or(character);
        let text = || part.placed.text_of(glyph).chars().map(as_seen).collect();
        let (kind, text) = match glyph.kind {
            GlyphKind::Cluster | GlyphKind::Escape => ("char", text()),
            GlyphKind::Glyphless => ("glyphless", text()),
            GlyphKind::Tab => ("stretch", text()),
            GlyphKind::Image => match part.placed.object_of(glyph) {
                Some(Object::Image { spec, .. }) if spec.is_widget() => ("widget", String::new()),
                _ => ("image", String::new()),
            },
            GlyphKind::Stretch | GlyphKind::End | GlyphKind::BoxStart | GlyphKind::BoxEnd => ("stretch", String::new()),
            GlyphKind::Aside => return,
        };
        let extent = Extent { left: glyph.x, right: glyph.right() }.seen_from(-origin - part.shift);
        self.add(kind, text, extent, part.placed.style_of(glyph), part.placed.span_of(glyph).start);
    }
}
