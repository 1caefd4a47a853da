//! Says what each band of a window looks like: backgrounds, selection, fringes, text, decorations and carets.

use std::rc::Rc;

use super::caret::draw_caret;
use super::glyphs::{Lane, Tint};
use super::pen::Pen;
use super::picture::Picture;
use crate::face::{Color, FaceSpec};
use crate::layout::{Extent, FringeMark, Row, Spot};
use crate::settings::CursorType;
use crate::text::Span;
use crate::units::{DevicePx, Px};
use crate::window::{Band, NumberLabel, ScreenRow, View};

/// Whether the window has the keyboard, and where in its blink the caret is.
#[derive(Clone, Copy, Debug, Default)]
pub struct Attention {
    pub is_focused: bool,
    pub is_caret_lit: bool,
}

/// Pictures that cover the canvas, each with its y.
pub fn compose(view: &mut View, screen: &[ScreenRow], attention: Attention) -> Vec<(DevicePx, Rc<Picture>)> {
    let (Some(first), Some(last)) = (screen.first(), screen.last()) else { return Vec::new() };
    let shown = Span::new(first.row.span.start, last.row.span.end);
    let mut bands = view.bands(screen);
    let (mut selected, mut carets) = (Vec::new(), Vec::new());
    for selection in view.state.selections.touching(shown) {
        selected.extend(Some(selection.span()).filter(|span| !span.is_empty()));
        if attention.is_focused && attention.is_caret_lit && (shown.start..=shown.end).contains(&selection.head.pos) {
            carets.push(view.rows.spot(selection.head));
        }
    }
    let rows_end = bands.iter().rposition(|band| band.bar.is_none()).map_or(0, |index| index + 1);
    let y = bands[rows_end - 1].y + bands[rows_end - 1].height;
    if y < view.geometry.height() {
        bands.insert(rows_end, Band { y, height: view.geometry.height() - y, ..Band::default() });
    }
    let scene = view.scene();
    let region = scene
        .faces
        .specified(&scene.settings.face_remapping, if attention.is_focused { "region" } else { "regionInactive" });
    let composer = Composer {
        view,
        selected,
        carets,
        region: Tint {
            foreground: region.foreground,
            background: region.background,
            distant_foreground: region.distant_foreground,
            is_composed: false,
        },
        background: scene.face("default").background,
    };
    let top = view.geometry.ratio.snap(view.geometry.body.top - view.geometry.canvas.top);
    bands.iter().map(|band| (top + band.y, composer.band(band))).collect()
}

struct Composer<'a> {
    view: &'a View<'a>,
    /// Sorted.
    selected: Vec<Span>,
    carets: Vec<Spot>,
    /// The colours of selected text, where they are not its own.
    region: Tint,
    background: Color,
}

impl Composer<'_> {
    fn band(&self, band: &Band) -> Rc<Picture> {
        let (scene, geometry) = (self.view.scene(), &self.view.geometry);
        let mut pen = Pen::new(scene.faces.catalog().library(), geometry, band.height, self.background);
        if band.bar.is_none() {
            // Rows slide under the bars. Where there are none, a row is painted whole, ready to scroll in.
            let top = if geometry.body.top > geometry.canvas.top { -band.y } else { DevicePx::ZERO };
            let bottom =
                if geometry.body.bottom < geometry.canvas.bottom { geometry.height() - band.y } else { band.height };
            pen.crop(top, bottom);
            for (fringe, mark) in geometry.fringes.iter().zip(&band.fringes) {
                self.fringe(&mut pen, *fringe, mark.as_ref(), true);
            }
            self.fringe(&mut pen, geometry.fringes[0], band.arrow.as_ref(), false);
        }
        if let Some(label) = &band.number {
            self.number(&mut pen, label, band.baseline);
        }
        if let Some(row) = &band.row {
            self.row(&mut pen, band, row);
        }
        for inset in &band.insets {
            let extent = inset.extent;
            pen.clip_to(pen.between(extent.left, extent.right));
            if let Some(ground) = &inset.ground {
                pen.fill(pen.between(extent.left, extent.right), ground.background);
            }
            let lane = Lane::new(&scene, std::slice::from_ref(&inset.part), extent, band.baseline);
            lane.backgrounds(&mut pen, &|_| Tint::default());
            lane.ink(&mut pen, &|_| Tint::default());
        }
        pen.finish()
    }

    fn fringe(&self, pen: &mut Pen, fringe: Extent, mark: Option<&FringeMark>, has_ground: bool) {
        let scene = self.view.scene();
        let plain = scene.face("fringe");
        let of_bitmap = |mark: &FringeMark| {
            let name = self.view.bitmaps.face_of(&mark.bitmap)?;
            Some(scene.faces.over(&scene.settings.face_remapping, &plain, &FaceSpec::named(name)))
        };
        let face = mark.and_then(|mark| mark.face.clone().or_else(|| of_bitmap(mark))).unwrap_or(plain);
        if has_ground {
            pen.background(fringe.left, fringe.right, face.background);
        }
        if let Some(mark) = mark {
            pen.bitmap(self.view.bitmaps, &mark.bitmap, pen.between(fringe.left, fringe.right), face.foreground);
        }
    }

    fn number(&self, pen: &mut Pen, label: &NumberLabel, baseline: DevicePx) {
        pen.background(label.left, label.left + self.view.geometry.numbers_width, label.face.background);
        for (x, digit) in label.columns().filter(|column| column.1 != " ") {
            let (font, shaped) = self.view.shape_digit(&label.face, digit);
            pen.stamps(&font, &shaped.stamps, x, baseline, label.face.foreground);
            if font.css().is_some() {
                let shown = pen.between(x, x + label.column_width);
                pen.system_text(&font, &digit.into(), x, baseline, shown, label.face.foreground);
            }
        }
    }

    fn row(&self, pen: &mut Pen, band: &Band, row: &Row) {
        let (scene, geometry) = (self.view.scene(), &self.view.geometry);
        let (left, width) = (geometry.text_left(row.direction()), geometry.text_width());
        let mut lane = Lane::new(&scene, &row.parts, Extent { left, right: left + width }, band.baseline);
        let open = pen.between(left + band.open.left, left + band.open.right);
        let whole = pen.between(geometry.canvas.left, geometry.canvas.right);
        pen.clip_to(open);
        if let Some((extent, face)) = band.extension() {
            lane.extend(pen, extent, &face);
        }
        lane.backgrounds(pen, &|span| self.tint(span, &[]));
        let draw_carets = |pen: &mut Pen| {
            pen.clip_to(whole);
            let x_of = |spot| row.x_of(spot).filter(|x| !geometry.truncates || (Px::ZERO..=width).contains(x));
            self.carets.iter().filter_map(|spot| draw_caret(pen, self.view, row, spot, x_of(spot)?)).collect()
        };
        // A solid caret goes under its glyph, and any other over it.
        let is_solid = scene.settings.cursor_type == Some(CursorType::Box);
        let covered: Vec<Span> = if is_solid { draw_carets(pen) } else { Vec::new() };
        // Ink may lean out of a wrapped row, but scrolled text is cut at the edge.
        pen.clip_to(if geometry.truncates {
            open
        } else {
            pen.between(geometry.fringes[0].left, geometry.fringes[1].right)
        });
        lane.ink(pen, &|span| self.tint(span, &covered));
        if !is_solid {
            draw_carets(pen);
        }
    }

    /// `covered` is the text under solid carets.
    fn tint(&self, span: Span, covered: &[Span]) -> Tint {
        let next = self.selected.partition_point(|selected| selected.end <= span.start);
        let is_selected = self.selected.get(next).is_some_and(|selected| selected.start < span.end);
        let tint = if is_selected { self.region } else { Tint::default() };
        Tint {
            foreground: if covered.contains(&span) { Some(self.background) } else { tint.foreground },
            is_composed: self
                .view
                .state
                .composition
                .is_some_and(|composed| composed.contains(span.start) && !span.is_empty()),
            ..tint
        }
    }
}
