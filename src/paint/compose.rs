//! Says what each band of a window looks like: backgrounds, selection, fringes, text, decorations and carets.

use std::cell::RefCell;
use std::rc::Rc;

use super::Album;
use super::caret::draw_caret;
use super::glyphs::{Lane, Tint};
use super::pen::Pen;
use super::picture::{Picture, Rect};
use crate::face::{Attributes, Color, Face, FaceSpec};
use crate::font::{Font, ShapedWord};
use crate::layout::{Extent, FringeMark, Part, Row, Scene, Spot};
use crate::settings::CursorType;
use crate::text::Span;
use crate::units::{DevicePx, Px};
use crate::window::{Band, GutterCell, NumberLabel, ScreenRow, View, caret_reach};
use crate::work;

/// Whether the window has the keyboard, and where in its blink the caret is.
#[derive(Clone, Copy, Debug, Default)]
pub struct Attention {
    pub is_focused: bool,
    pub is_caret_lit: bool,
}

/// Pictures that cover the canvas, each with its y.
pub fn compose(
    view: &mut View,
    screen: &[ScreenRow],
    attention: Attention,
    album: &mut Album,
) -> Vec<(DevicePx, Rc<Picture>)> {
    let Some(shown) = caret_reach(screen) else {
        *album = Album::default();
        return Vec::new();
    };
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
        bands.insert(rows_end, view.blank_band(y, view.geometry.height() - y));
    }
    let pinned = view.pinned_bands();
    let covered = pinned.last().map_or(DevicePx::ZERO, |last| last.y + last.height);
    if covered > DevicePx::ZERO {
        bands.retain(|band| band.bar.is_some() || band.y + band.height > covered);
        let first = usize::from(bands[0].bar.is_some());
        for band in pinned.into_iter().rev() {
            bands.insert(first, band);
        }
    }
    let scene = view.scene();
    let composer = Composer {
        view,
        region: if selected.is_empty() { Tint::default() } else { region_tint(&scene, attention) },
        selected,
        carets,
        background: scene.face("default").background,
        fringe_face: scene.face("fringe"),
        guide: scene.face("indentGuide").background,
        covered,
        digits: RefCell::default(),
    };
    let top = view.geometry.ratio.snap(view.geometry.body.top - view.geometry.canvas.top);
    album.begin_frame(view);
    let pictures = bands.into_iter().map(|band| {
        let is_plain = band.row.as_ref().is_some_and(|row| !composer.is_marked(row))
            && composer.uncovered(&band) == (DevicePx::ZERO, band.height)
            && !composer.is_last_pinned(&band);
        (
            top + band.y,
            if is_plain { album.picture_of(band, &|band| composer.band(band)) } else { composer.band(&band) },
        )
    });
    let pictures = pictures.collect();
    album.end_frame();
    pictures
}

fn region_tint(scene: &Scene, attention: Attention) -> Tint {
    let name = if attention.is_focused { "region" } else { "regionInactive" };
    let Attributes { foreground, background, distant_foreground, .. } =
        scene.faces.specified(&scene.settings.face_remapping, name);
    Tint { foreground, background, distant_foreground, is_composed: false }
}

/// A digit of a line number in a face.
type Digit = (Rc<Face>, u8, Rc<Font>, Rc<ShapedWord>);

struct Composer<'a> {
    view: &'a View<'a>,
    /// Sorted.
    selected: Vec<Span>,
    carets: Vec<Spot>,
    /// The colours of selected text, where they are not its own.
    region: Tint,
    background: Color,
    fringe_face: Rc<Face>,
    guide: Color,
    /// Where the pinned rows end.
    covered: DevicePx,
    digits: RefCell<Vec<Digit>>,
}

impl Composer<'_> {
    /// Whether a selection, a caret or a composition may show in a row.
    fn is_marked(&self, row: &Row) -> bool {
        // A glyph may stand for text beyond its row's span, as one of a display string that wraps does.
        let text_of = |part: &Part| {
            let glyphs = &part.placed.glyphs[part.segment_row().glyphs.clone()];
            part.placed.span_of(&glyphs[0]).hull(part.placed.span_of(&glyphs[glyphs.len() - 1]))
        };
        let shown = row.parts.iter().map(text_of).fold(row.span, Span::hull);
        let meets = |span: &Span| span.start <= shown.end && shown.start <= span.end;
        let next = self.selected.partition_point(|selected| selected.end < shown.start);
        self.selected.get(next).is_some_and(meets)
            || self.view.state.composition.as_ref().is_some_and(meets)
            || self.carets.iter().any(|spot| row.x_of(spot).is_some())
    }

    /// The top and bottom of a band's picture. Rows slide under the bars. Where there are none, a row is painted
    /// whole, ready to scroll in.
    fn uncovered(&self, band: &Band) -> (DevicePx, DevicePx) {
        let geometry = &self.view.geometry;
        let slides_under = geometry.body.top > geometry.canvas.top || self.covered > DevicePx::ZERO;
        let top = if slides_under && !band.is_pinned { self.covered - band.y } else { DevicePx::ZERO };
        let bottom =
            if geometry.body.bottom < geometry.canvas.bottom { geometry.height() - band.y } else { band.height };
        (top.max(DevicePx::ZERO), bottom.min(band.height))
    }

    fn is_last_pinned(&self, band: &Band) -> bool {
        band.is_pinned && band.y + band.height == self.covered
    }

    fn band(&self, band: &Band) -> Rc<Picture> {
        work::count(|work| work.pictures_composed += 1);
        let (scene, geometry) = (self.view.scene(), &self.view.geometry);
        let mut pen = Pen::new(scene.faces.catalog().library(), geometry, band.height, self.background);
        pen.underline_offset = scene.settings.underline_minimum_offset;
        if band.bar.is_none() {
            let (top, bottom) = self.uncovered(band);
            pen.crop(top, bottom);
            for (fringe, mark) in geometry.fringes.iter().zip(&band.fringes) {
                self.fringe(&mut pen, *fringe, mark.as_ref(), true);
            }
            self.fringe(&mut pen, geometry.fringes[0], band.arrow.as_ref(), false);
        }
        if let Some(label) = &band.number {
            self.number(&mut pen, label, band.baseline);
        }
        for cell @ GutterCell { extent, face, .. } in &band.cells {
            pen.background(extent.left, extent.right, face.background);
            if let Some(bitmap) = cell.bitmap() {
                pen.bitmap(self.view.bitmaps, bitmap, pen.between(extent.left, extent.right), face.foreground);
            }
        }
        if let Some(row) = &band.row {
            self.row(&mut pen, band, row);
        }
        for inset in &band.insets {
            let extent = inset.extent;
            // A bar goes on beside the canvas, and must meet that part with no seam.
            let area = if band.bar.is_some() {
                pen.rightwards_of(extent.left)
            } else {
                pen.between(extent.left, extent.right)
            };
            pen.clip_to(area);
            if let Some(ground) = &inset.ground {
                pen.fill(area, ground.background);
            }
            let lane = Lane::new(&scene, std::slice::from_ref(&inset.part), extent, band.baseline);
            lane.backgrounds(&mut pen, None);
            lane.ink(&mut pen, None);
        }
        if self.is_last_pinned(band) {
            let whole = pen.rightwards_of(geometry.canvas.left);
            pen.clip_to(whole);
            pen.fill(Rect { top: whole.bottom - self.hairline(), ..whole }, self.guide);
        }
        pen.finish()
    }

    /// In device pixels.
    fn hairline(&self) -> i32 {
        (self.view.geometry.ratio.get() as i32).max(1)
    }

    fn fringe(&self, pen: &mut Pen, fringe: Extent, mark: Option<&FringeMark>, has_ground: bool) {
        let plain = &self.fringe_face;
        let of_bitmap = |mark: &FringeMark| {
            let scene = self.view.scene();
            let name = self.view.bitmaps.face_of(&mark.bitmap)?;
            Some(scene.faces.over(&scene.settings.face_remapping, plain, &FaceSpec::named(name)))
        };
        let face = mark.and_then(|mark| mark.face.clone().or_else(|| of_bitmap(mark)));
        let face = face.as_ref().unwrap_or(plain);
        if has_ground {
            pen.background(fringe.left, fringe.right, face.background);
        }
        if let Some(mark) = mark {
            pen.bitmap(self.view.bitmaps, &mark.bitmap, pen.between(fringe.left, fringe.right), face.foreground);
        }
    }

    fn number(&self, pen: &mut Pen, label: &NumberLabel, baseline: DevicePx) {
        pen.background(label.left, label.left + self.view.geometry.numbers_width, label.face.background);
        let mut digits = self.digits.borrow_mut();
        for (x, digit) in label.columns().filter(|column| column.1 != " ") {
            let byte = digit.as_bytes()[0];
            let known = digits.iter().position(|known| known.1 == byte && Rc::ptr_eq(&known.0, &label.face));
            let index = known.unwrap_or_else(|| {
                let (font, shaped) = self.view.shape_digit(&label.face, digit);
                digits.push((label.face.clone(), byte, font, shaped));
                digits.len() - 1
            });
            let (_, _, font, shaped) = &digits[index];
            pen.stamps(font, &shaped.stamps, x, baseline, label.face.foreground);
            if font.css().is_some() {
                let shown = pen.between(x, x + label.column_width);
                pen.system_text(font, &digit.into(), x, baseline, shown, label.face.foreground);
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
        let is_marked = self.is_marked(row);
        lane.backgrounds(pen, is_marked.then_some(&|span| self.tint(span, &[])));
        let level = scene.settings.tab_width;
        let step = if band.guides > 0 { scene.face("default").fonts.metrics().space_width * level } else { Px::ZERO };
        let mut x = left + row.parts[0].shift;
        // Only the piece that starts a line can have its indentation.
        for _ in (0..band.guides).filter(|_| row.parts[0].placed.starts_line) {
            let edge = pen.between(x, x);
            pen.fill(Rect { right: edge.left + self.hairline(), ..edge }, self.guide);
            x += step;
        }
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
        lane.ink(pen, is_marked.then_some(&|span| self.tint(span, &covered)));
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
