//! Says what each row on screen looks like: backgrounds, selection, line number, text and carets.

use std::rc::Rc;

use super::pen::Pen;
use super::picture::{Picture, Rect};
use crate::face::Color;
use crate::layout::{Glyph, Ink, Part, Row, Spot};
use crate::settings::CursorType;
use crate::text::Span;
use crate::units::{DevicePx, Px};
use crate::window::{NumberLabel, ScreenRow, View};

/// Whether the window has the keyboard, and where in its blink the caret is.
#[derive(Clone, Copy, Debug, Default)]
pub struct Attention {
    pub is_focused: bool,
    pub is_caret_lit: bool,
}

/// Pictures that cover the window, each with its y.
pub fn compose(view: &mut View, screen: &[ScreenRow], attention: Attention) -> Vec<(DevicePx, Rc<Picture>)> {
    let (Some(first), Some(last)) = (screen.first(), screen.last()) else { return Vec::new() };
    let shown = Span::new(first.row.span.start, last.row.span.end);
    let labels = view.number_labels(screen);
    let (mut selected, mut carets) = (Vec::new(), Vec::new());
    for selection in view.state.selections.touching(shown) {
        selected.extend(Some(selection.span()).filter(|span| !span.is_empty()));
        if attention.is_focused && attention.is_caret_lit && (shown.start..=shown.end).contains(&selection.head.pos) {
            carets.push(view.rows.spot(selection.head));
        }
    }
    let scene = view.scene();
    let region = if attention.is_focused { "region" } else { "regionInactive" };
    let region = scene.faces.specified(&scene.settings.face_remapping, region);
    let composer = Composer {
        view,
        selected,
        carets,
        region: (region.foreground, region.background),
        background: scene.face("default").background,
    };
    let rows = screen.iter().enumerate().map(|(index, shown)| (shown.y, composer.row(&shown.row, labels.get(index))));
    let mut pictures: Vec<_> = rows.collect();
    let bottom = last.y + last.row.height;
    if bottom < view.geometry.height() {
        pictures.push((bottom, composer.blank(view.geometry.height() - bottom).finish()));
    }
    pictures
}

struct Composer<'a> {
    view: &'a View<'a>,
    /// Sorted.
    selected: Vec<Span>,
    carets: Vec<Spot>,
    /// The foreground and background of selected text, where they are not its own.
    region: (Option<Color>, Option<Color>),
    background: Color,
}

const BAR_THICKNESS: Px = Px::whole(2);

impl Composer<'_> {
    fn blank(&self, height: DevicePx) -> Pen<'_> {
        let (faces, geometry) = (self.view.scene().faces, &self.view.geometry);
        let mut pen = Pen::new(faces.catalog().library(), geometry, height, self.background);
        let fringe = self.view.scene().face("fringe").background;
        pen.background(geometry.canvas.left, geometry.body.left, fringe);
        pen.background(geometry.body.right, geometry.canvas.right, fringe);
        pen
    }

    fn row(&self, row: &Row, label: Option<&NumberLabel>) -> Rc<Picture> {
        let geometry = &self.view.geometry;
        let mut pen = self.blank(row.height);
        let whole = pen.between(geometry.canvas.left, geometry.canvas.right);
        let (left, width) = (geometry.text_left(row.direction()), geometry.text_width());
        if let Some(label) = label {
            self.number(&mut pen, label, row.baseline);
        }
        let text_area = pen.between(left, left + width);
        pen.clip_to(text_area);
        for part in &row.parts {
            part.glyphs_between(Px::ZERO, width)
                .for_each(|glyph| self.behind(&mut pen, part, glyph, left + part.shift));
        }
        // A caret may stand in the fringe, after a line that fills its row.
        pen.clip_to(whole);
        let mut covered = Vec::new();
        for spot in &self.carets {
            let x = row.x_of(spot).filter(|x| !geometry.truncates || (Px::ZERO..=width).contains(x));
            covered.extend(x.and_then(|x| self.caret(&mut pen, spot, left + x.clamp(Px::ZERO, width), row)));
        }
        // Ink may lean out of a wrapped row, but scrolled text is cut at the edge.
        pen.clip_to(if geometry.truncates { text_area } else { whole });
        for part in &row.parts {
            let overhang = geometry.ratio.px(row.height) * 4;
            for glyph in part.glyphs_between(-overhang, width + overhang) {
                let span = part.placed.span_of(glyph);
                let color = match self.region.0 {
                    _ if covered.contains(&span) => self.background,
                    Some(color) if self.is_selected(span) => color,
                    _ => part.placed.style_of(glyph).face.foreground,
                };
                self.ink(&mut pen, part, glyph, left + part.shift + glyph.x, row.baseline, color);
            }
        }
        pen.finish()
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

    fn is_selected(&self, span: Span) -> bool {
        let next = self.selected.partition_point(|selected| selected.end <= span.start);
        self.selected.get(next).is_some_and(|selected| selected.start < span.end)
    }

    fn behind(&self, pen: &mut Pen, part: &Part, glyph: &Glyph, origin: Px) {
        let (left, right) = (origin + glyph.x, origin + glyph.right());
        match self.region.1.filter(|_| self.is_selected(part.placed.span_of(glyph))) {
            Some(region) => pen.fill(pen.between(left, right), region),
            None => pen.background(left, right, part.placed.style_of(glyph).face.background),
        }
    }

    fn ink(&self, pen: &mut Pen, part: &Part, glyph: &Glyph, x: Px, baseline: DevicePx, color: Color) {
        let (placed, ratio) = (&part.placed, self.view.geometry.ratio);
        let style = placed.style_of(glyph);
        match glyph.ink {
            Ink::None => {}
            Ink::Stamps { first, count } => {
                pen.stamps(&style.font, &placed.stamps[first as usize..][..count as usize], x, baseline, color);
            }
            Ink::System { word, inset } => {
                // At the ends of a word, ink may reach past the advance.
                let word = &placed.words[word as usize];
                let slack = |is_at_end: bool| if is_at_end { style.font.size.half() } else { Px::ZERO };
                let right = x + glyph.width + slack(inset + glyph.width == word.width);
                let shown = pen.between(x - slack(inset == Px::ZERO), right);
                pen.system_text(&style.font, &word.text, x - inset, baseline, shown, color);
            }
        }
        if self.view.state.composition.is_some_and(|composed| composed.contains(placed.span_of(glyph).start)) {
            let top = baseline + ratio.snap(style.descent.half());
            let bottom = top + ratio.stroke(Px::whole(1));
            pen.fill(Rect { top: top.0, bottom: bottom.0, ..pen.between(x, x + glyph.width) }, color);
        }
    }

    /// Returns the text that a solid box covers, which needs another colour.
    fn caret(&self, pen: &mut Pen, spot: &Spot, x: Px, row: &Row) -> Option<Span> {
        let scene = self.view.scene();
        let (color, ratio) = (scene.face("cursor").background, self.view.geometry.ratio);
        let style = spot.placed.style_of(spot.glyph());
        let (top, bottom) = (row.baseline - ratio.snap(style.ascent), row.baseline + ratio.snap(style.descent));
        let line = Rect { top: top.0, bottom: bottom.0, ..pen.between(x, x) };
        let DevicePx(thickness) = ratio.stroke(BAR_THICKNESS);

        // The wide shapes stand on the glyph after the caret, if that is where the caret is drawn.
        let under = spot.glyph_after();
        let width = under.map_or(Px::ZERO, |glyph| glyph.width).max(style.font.metrics.column_width.half());
        let start = if under.unwrap_or(spot.glyph()).is_rtl() { x - width } else { x };
        let cell = Rect { top: line.top, bottom: line.bottom, ..pen.between(start, start + width) };
        match scene.settings.cursor_type? {
            CursorType::Bar => {
                let left = (line.left - thickness / 2).max(0);
                pen.fill(Rect { left, right: left + thickness, ..line }, color);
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
}
