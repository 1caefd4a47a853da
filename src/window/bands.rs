//! Everything that a window shows, from top to bottom. Painting, hit testing and `glyphRows` all read these.

use std::rc::Rc;

use serde::Serialize;

use super::{Bar, GutterCell, NumberLabel, ScreenRow, View};
use crate::display::{Content, RichText, Side};
use crate::face::{Face, FaceSpec};
use crate::layout::{Extent, FringeMark, Part, Placed, Row, Segment, Style, lay_out_label};
use crate::settings::Direction;
use crate::text::{Pos, Span};
use crate::units::{DevicePx, Px};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[serde(rename_all = "camelCase")]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub enum Area {
    Text,
    LineNumber,
    LeftMargin,
    RightMargin,
    LeftFringe,
    RightFringe,
    HeaderLine,
    ModeLine,
}

/// Glyphs that stand for no text, in a place of their own.
pub struct Inset {
    pub area: Area,
    /// In the window. The part's shift counts from its left.
    pub extent: Extent,
    pub part: Part,
    /// What fills the rest of the extent.
    pub ground: Option<Rc<Face>>,
}

/// A row of text with all that stands beside it, a row past the end of the text, a block or a bar.
#[derive(Default)]
pub struct Band {
    pub bar: Option<Bar>,
    pub is_block: bool,
    pub is_pinned: bool,
    /// Of its top, from the top of the body.
    pub y: DevicePx,
    pub height: DevicePx,
    pub baseline: DevicePx,
    pub span: Span,
    pub row: Option<Row>,
    /// The part of the text area, from its left edge, that no inset covers.
    pub open: Extent,
    pub number: Option<NumberLabel>,
    /// How many indent guides cross it.
    pub guides: i32,
    pub cells: Vec<GutterCell>,
    pub fringes: [Option<FringeMark>; 2],
    /// Drawn over the left fringe's own mark.
    pub arrow: Option<FringeMark>,
    pub insets: Vec<Inset>,
}

impl Band {
    /// The room after the row's last glyph, from the text area's left edge, if a face extends into it.
    pub fn extension(&self) -> Option<(Extent, Rc<Face>)> {
        let row = self.row.as_ref()?;
        let part = row.outer_part(true);
        let face = part.segment_row().extension.clone()?;
        let extent = match row.direction().side(true) {
            Side::Right => Extent { left: part.outer_edge(true).max(self.open.left), ..self.open },
            Side::Left => Extent { right: part.outer_edge(false).min(self.open.right), ..self.open },
        };
        (extent.width() > Px::ZERO).then_some((extent, face))
    }
}

fn inset(area: Area, extent: Extent, pos: Pos, segment: &Rc<Segment>, ground: Option<Rc<Face>>) -> Inset {
    let part = Part { placed: Placed { start: pos, segment: segment.clone() }, row: 0, shift: Px::ZERO };
    Inset { area, extent, part, ground }
}

impl View<'_> {
    pub fn bands(&mut self, screen: &[ScreenRow]) -> Vec<Band> {
        let mut numbers = self.number_labels(screen).into_iter();
        let mut bands = Vec::with_capacity(screen.len() + 2);
        bands.extend(self.bar_band(Bar::HeaderLine));
        let first_row = bands.len();
        bands.extend(screen.iter().map(|shown| self.text_band(shown, numbers.next())));
        if let Some(last) = screen.last().filter(|_| self.scene().settings.indicate_empty_lines) {
            let (height, span) = (self.default_row_height(), Span::at(last.row.span.end));
            let baseline = self.geometry.ratio.snap(self.scene().face("default").fonts.metrics().ascent);
            let tops = ((last.y + last.row.height).0..self.exposed_body().end.0).step_by(height.0 as usize);
            bands.extend(tops.map(|y| Band { baseline, span, ..self.blank_band(DevicePx(y), height) }));
        }
        self.add_indicators(&mut bands[first_row..]);
        bands.extend(self.bar_band(Bar::ModeLine));
        bands
    }

    /// They lie over the first of the others.
    pub fn pinned_bands(&mut self) -> Vec<Band> {
        let mut bands = Vec::new();
        for shown in self.pinned_rows() {
            let number = self.number_labels(std::slice::from_ref(&shown)).pop();
            let mut band = Band { is_pinned: true, ..self.text_band(&shown, number) };
            // Such as a fold's arrow, which could not be pressed here.
            band.cells.iter_mut().for_each(|cell| cell.mark = None);
            bands.push(band);
        }
        bands
    }

    /// For the room below the end of the text.
    pub fn blank_band(&self, y: DevicePx, height: DevicePx) -> Band {
        Band { y, height, cells: self.gutter_cells(None), ..Band::default() }
    }

    fn bar_band(&self, bar: Bar) -> Option<Band> {
        let segment = self.bars[bar as usize].as_ref()?;
        let (height, baseline) = (segment.rows[0].height, segment.rows[0].baseline);
        let (area, y) =
            if bar == Bar::HeaderLine { (Area::HeaderLine, -height) } else { (Area::ModeLine, self.geometry.height()) };
        let shifted = |extent, shift: Px| {
            let mut inset = inset(area, extent, Pos(0), segment, Some(self.bar_face(bar)));
            inset.part.shift = shift;
            inset
        };
        let whole = self.geometry.canvas.extent();
        let insets = if bar.scrolls(self.scene().settings) {
            // Above the line numbers there is only the ground: the glyphs are shifted out of sight.
            let left = self.geometry.text_left(Direction::LeftToRight);
            let corner = shifted(Extent { right: left, ..whole }, whole.width());
            vec![corner, shifted(Extent { left, ..whole }, -self.hscroll().narrow())]
        } else {
            vec![shifted(whole, Px::ZERO)]
        };
        Some(Band { bar: Some(bar), y, height, baseline, insets, ..Band::default() })
    }

    fn text_band(&mut self, ScreenRow { row, y }: &ScreenRow, number: Option<NumberLabel>) -> Band {
        let mut band = Band {
            y: *y,
            height: row.height,
            baseline: row.baseline,
            span: row.span,
            is_block: row.is_block(),
            row: (!row.is_block()).then(|| row.clone()),
            open: Extent { left: Px::ZERO, right: self.geometry.text_width() },
            number,
            ..Band::default()
        };
        self.add_gutters(&mut band, row);
        if band.is_block {
            let scene = self.scene();
            if let Some(spec) = self.rows.block_in(row).and_then(|id| scene.document.block_face::<FaceSpec>(id)) {
                let face = scene.faces.over(&scene.settings.face_remapping, &scene.face("default"), spec);
                band.cells = vec![GutterCell { gutter: 0, extent: self.geometry.canvas.extent(), face, mark: None }];
                band.number = None;
            }
            return band;
        }
        band.guides = self.guides_of(row);
        for (side, area) in [Area::LeftMargin, Area::RightMargin].into_iter().enumerate() {
            let rows = || row.parts.iter().map(Part::segment_row);
            let margin = rows().find_map(|row| row.margins[side].as_ref());
            band.insets
                .extend(margin.map(|margin| inset(area, self.geometry.margins[side], row.span.start, margin, None)));
            band.fringes[side] = rows().find_map(|row| row.fringes[side].clone());
        }
        band
    }

    /// Puts `sign` over one end of a row's text.
    pub(super) fn cover_with(&self, band: &mut Band, side: Side, sign: &RichText) {
        let (scene, Some(row)) = (self.scene(), &band.row) else { return };
        if sign.runs().is_empty() {
            return;
        }
        let face = scene.face("default");
        let segment =
            Rc::new(lay_out_label(&scene, row.span.start, &[(Content::Text(sign.clone()), Style::new(&face))]));
        let (open, width) = (band.open, segment.rows[0].width.min(band.open.width()));
        let covered = match side {
            Side::Left => Extent { right: open.left + width, ..open },
            Side::Right => Extent { left: open.right - width, ..open },
        };
        band.open = if side == Side::Left {
            Extent { left: covered.right, ..open }
        } else {
            Extent { right: covered.left, ..open }
        };
        band.insets.push(inset(
            Area::Text,
            covered.seen_from(-self.geometry.text_left(row.direction())),
            row.span.start,
            &segment,
            Some(face),
        ));
    }
}
