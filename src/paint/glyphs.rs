//! Draws glyphs: those of a row's text, of a margin or of a bar.

use std::rc::Rc;

use super::decoration::{Cell, behind_text, over_text};
use super::pen::Pen;
use super::picture::Rect;
use crate::face::{Color, Face};
use crate::layout::{Extent, Glyph, GlyphKind, Ink, Object, Part, Scene, Segment, Style};
use crate::text::Span;
use crate::units::{DevicePx, Px};

/// What the selection, a caret or an input method does to the look of some text.
#[derive(Clone, Copy, Default)]
pub struct Tint {
    pub foreground: Option<Color>,
    pub background: Option<Color>,
    pub distant_foreground: Option<Color>,
    pub is_composed: bool,
}

impl Tint {
    fn text_color(&self, face: &Face) -> Color {
        let on_background = || Some(face.foreground_on(self.background?, self.distant_foreground));
        self.foreground.or_else(on_background).unwrap_or(face.foreground)
    }
}

/// None where no text has one.
type Tints<'a> = Option<&'a dyn Fn(Span) -> Tint>;

/// Glyphs along one baseline, seen through `extent` of the frame.
pub struct Lane<'a> {
    scene: &'a Scene<'a>,
    parts: &'a [Part],
    extent: Extent,
    baseline: DevicePx,
    /// Where in the frame a face goes on past the glyphs.
    extension: Option<(Extent, Style)>,
}

impl<'a> Lane<'a> {
    pub fn new(scene: &'a Scene<'a>, parts: &'a [Part], extent: Extent, baseline: DevicePx) -> Lane<'a> {
        Lane { scene, parts, extent, baseline, extension: None }
    }

    /// Each with its left edge in the frame. Those up to `beyond` outside the extent are included.
    fn glyphs(&self, beyond: Px) -> impl Iterator<Item = (&'a Part, &'a Glyph, Px)> {
        let extent = self.extent;
        self.parts.iter().flat_map(move |part| {
            let glyphs = part.glyphs_between(-beyond, extent.width() + beyond);
            glyphs.map(move |glyph| (part, glyph, extent.left + part.shift + glyph.x))
        })
    }

    fn baseline_of(&self, style: &Style) -> DevicePx {
        if style.raise == Px::ZERO { self.baseline } else { self.baseline - self.scene.area.ratio.snap(style.raise) }
    }

    /// Empty if no face has a decoration.
    fn cells(&self) -> Vec<Cell<'_>> {
        let extension = self.extension.as_ref().filter(|(_, style)| style.face.is_decorated);
        if extension.is_none() && !self.styles().any(|style| style.face.is_decorated) {
            return Vec::new();
        }
        let cells = self.glyphs(self.scene.column_width() * 2).filter(|(_, glyph, _)| glyph.width > Px::ZERO);
        let cell = |(part, glyph, left): (&'a Part, &'a Glyph, Px)| {
            let style = part.placed.style_of(glyph);
            Cell { left, right: left + glyph.width, baseline: self.baseline_of(style), style }
        };
        // A line break is decorated only to join the text to its extension.
        let cells = cells.filter(|(_, glyph, _)| glyph.kind != GlyphKind::End || extension.is_some());
        let mut cells: Vec<Cell> = cells.map(cell).collect();
        if let Some((Extent { left, right }, style)) = extension {
            let index = cells.partition_point(|cell| cell.left < *left);
            cells.insert(index, Cell { left: *left, right: *right, baseline: self.baseline, style });
        }
        cells
    }

    /// `room` is from the lane's left edge.
    pub fn extend(&mut self, pen: &mut Pen, room: Extent, face: &Rc<Face>) {
        let room = room.seen_from(-self.extent.left);
        pen.background(room.left, room.right, face.background);
        self.extension = Some((room, Style::new(face)));
    }

    fn styles(&self) -> impl Iterator<Item = &Style> {
        self.parts.iter().flat_map(|part| &part.placed.styles)
    }

    pub fn backgrounds(&self, pen: &mut Pen, tints: Tints) {
        if tints.is_some() || self.styles().any(|style| style.face.background != pen.ground()) {
            for (part, glyph, left) in self.glyphs(Px::ZERO) {
                match tints.and_then(|tint| tint(part.placed.span_of(glyph)).background) {
                    Some(color) => pen.fill(pen.between(left, left + glyph.width), color),
                    None => pen.background(left, left + glyph.width, part.placed.style_of(glyph).face.background),
                }
            }
        }
        behind_text(pen, &self.cells());
        if self.parts.iter().any(|part| !part.placed.objects.is_empty()) {
            self.images(pen);
        }
    }

    /// They go with the backgrounds, so that carets show over them.
    fn images(&self, pen: &mut Pen) {
        for (part, glyph, x) in self.glyphs(Px::ZERO) {
            if let Some(Object::Image { spec, whole, shown }) = part.placed.object_of(glyph) {
                let style = part.placed.style_of(glyph);
                let [whole, shown] = [whole, shown].map(|area| self.rect(pen, x, self.baseline_of(style), *area));
                pen.image(self.scene.images, spec, style, whole, shown);
            }
        }
    }

    /// Places an area that counts from a glyph's left end and baseline.
    fn rect(&self, pen: &Pen, x: Px, baseline: DevicePx, [left, top, width, height]: [Px; 4]) -> Rect {
        let snap = |y: Px| (baseline + self.scene.area.ratio.snap(y)).0;
        Rect { top: snap(top), bottom: snap(top + height), ..pen.between(x + left, x + left + width) }
    }

    pub fn ink(&self, pen: &mut Pen, tints: Tints) {
        let ratio = self.scene.area.ratio;
        // A ligature's ink belongs to its first cluster, which may be out of view.
        let beyond = ratio.px(self.baseline) * 4;
        // The hottest loop of composing, so it does without `glyphs` and its adapters.
        for Part { placed, row, shift } in self.parts {
            let slots = placed.slots_between(*row, -beyond - *shift, self.extent.width() + beyond - *shift);
            let origin = self.extent.left + *shift;
            pen.make_room(slots.len());
            for slot in slots {
                let glyph = &placed.glyphs[placed.at_slot(slot)];
                let (style, x) = (placed.style_of(glyph), origin + glyph.x);
                let (baseline, tint) = (self.baseline_of(style), tints.map(|tint| tint(placed.span_of(glyph))));
                let color = tint.map_or(style.face.foreground, |tint| tint.text_color(&style.face));
                if !matches!(glyph.ink, Ink::None) {
                    self.glyph(pen, placed, glyph, x, baseline, color);
                }
                if tint.is_some_and(|tint| tint.is_composed) {
                    let top = baseline + ratio.snap(style.descent.half());
                    let bottom = top + ratio.stroke(Px::whole(1));
                    pen.fill(Rect { top: top.0, bottom: bottom.0, ..pen.between(x, x + glyph.width) }, color);
                }
            }
        }
        over_text(pen, &self.cells());
    }

    fn glyph(&self, pen: &mut Pen, segment: &Segment, glyph: &Glyph, x: Px, baseline: DevicePx, color: Color) {
        let (style, ratio) = (segment.style_of(glyph), self.scene.area.ratio);
        match (glyph.ink, segment.object_of(glyph)) {
            (Ink::Stamps { first, count }, _) => {
                pen.stamps(&style.font, &segment.stamps[first as usize..][..count as usize], x, baseline, color);
            }
            (Ink::System { word, inset }, _) => {
                // At the ends of a word, ink may reach past the advance.
                let word = &segment.words[word as usize];
                let slack = |is_at_end: bool| if is_at_end { style.font.size.half() } else { Px::ZERO };
                let right = x + glyph.width + slack(inset + glyph.width == word.width);
                let shown = pen.between(x - slack(inset == Px::ZERO), right);
                pen.system_text(&style.font, &word.text, x - inset, baseline, shown, color);
            }
            (_, Some(Object::Box(label))) => {
                let (gap, size) = (Px::whole(1), style.font.size);
                let frame = self.rect(pen, x, baseline, [gap, -size.scaled(0.85), glyph.width - gap * 2, size]);
                pen.outline(frame, ratio.stroke(Px::whole(1)), color);
                let (left, baseline) =
                    (x + (glyph.width - label.rows[0].width).half(), baseline - ratio.snap(size.scaled(0.1)));
                label.glyphs.iter().for_each(|each| self.glyph(pen, label, each, left + each.x, baseline, color));
            }
            _ => {
                if let Some(offset) = segment.divider_in(glyph) {
                    let line = pen.between(x + offset, x + offset);
                    // It need not be legible, so a selection leaves its colour alone.
                    pen.fill(Rect { left: line.right - ratio.stroke(Px::whole(1)).0, ..line }, style.face.foreground);
                }
            }
        }
    }
}
