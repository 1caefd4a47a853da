//! Completes a row whose glyphs are known: what stands beside it, how tall it is, and what fills its end.

use std::rc::Rc;

use super::{Glyph, GlyphKind, Object, Scene, Segment, SegmentRow, Style, lay_out_label};
use crate::display::{HeightSpec, LineHeight};
use crate::text::Pos;
use crate::units::{DevicePx, Px};

/// `start` is the segment's. A label has none, and so has nothing beside it and no line spacing.
pub fn finish_row(scene: &Scene, segment: &Segment, start: Option<Pos>, mut row: SegmentRow) -> SegmentRow {
    let glyphs = &segment.glyphs[row.glyphs.clone()];
    let last = &glyphs[glyphs.len() - 1];
    let line_break = Some(last).filter(|last| last.kind == GlyphKind::End);
    let content = &glyphs[..glyphs.len() - usize::from(line_break.is_some())];
    row.width = content.iter().map(|glyph| glyph.width).sum();
    let mut reach = Reach::of(segment, content);
    if let Some(start) = start.filter(|_| !segment.objects.is_empty()) {
        gather_asides(scene, segment, start, &mut row);
        row.margins.iter().flatten().for_each(|margin| reach = reach.max(Reach::of(margin, &margin.glyphs)));
    }
    let spacing = start.map_or(Px::ZERO, |_| scene.settings.line_spacing.of(scene.line_height()).trunc());
    let Reach { ascent, descent } = with_line_break(scene, segment, reach, line_break, spacing);
    row.height = scene.area.ratio.snap(ascent + descent).max(DevicePx(1));
    row.baseline = scene.area.ratio.snap(ascent);

    let extension = &segment.style_of(last).extension;
    let is_extended = line_break.is_some() || scene.settings.word_wrap;
    row.extension = (is_extended && !Rc::ptr_eq(extension, &scene.face("default"))).then(|| extension.clone());
    row
}

fn gather_asides(scene: &Scene, segment: &Segment, start: Pos, row: &mut SegmentRow) {
    let mut margins = [Vec::new(), Vec::new()];
    for glyph in &segment.glyphs[row.glyphs.clone()] {
        match segment.object_of(glyph) {
            Some(Object::Fringe(side, mark)) => row.fringes[*side as usize] = Some(mark.clone()),
            Some(Object::Arrow(arrow)) => row.arrow = Some(arrow.clone()),
            Some(Object::Margin(side, content)) if scene.area.margins[*side as usize].width() > Px::ZERO => {
                let properties = segment.style_of(glyph).properties.clone();
                let style = Style { properties, ..Style::new(&segment.style_of(glyph).face) };
                margins[*side as usize].push((content.clone(), style));
            }
            _ => {}
        }
    }
    for (side, contents) in margins.iter().enumerate().filter(|(_, contents)| !contents.is_empty()) {
        row.margins[side] = Some(Rc::new(lay_out_label(scene, start + row.offset, contents)));
    }
}

/// How far something reaches above and below the row's baseline.
#[derive(Clone, Copy, Default, PartialEq)]
struct Reach {
    ascent: Px,
    descent: Px,
}

impl Reach {
    fn of(segment: &Segment, glyphs: &[Glyph]) -> Reach {
        let of_run = |run: &[Glyph]| {
            let style = segment.style_of(&run[0]);
            Reach {
                ascent: style.ascent + style.raise.max(Px::ZERO),
                descent: style.descent - style.raise.min(Px::ZERO),
            }
        };
        glyphs.chunk_by(|a, b| a.style == b.style).map(of_run).fold(Reach::default(), Reach::max)
    }

    fn max(self, other: Reach) -> Reach {
        Reach { ascent: self.ascent.max(other.ascent), descent: self.descent.max(other.descent) }
    }

    fn height(self) -> Px {
        self.ascent + self.descent
    }

    fn spaced(self, spacing: Px) -> Reach {
        Reach { descent: self.descent + spacing, ..self }
    }
}

fn with_line_break(scene: &Scene, segment: &Segment, content: Reach, line_break: Option<&Glyph>, spacing: Px) -> Reach {
    let Some(glyph) = line_break else { return content.spaced(spacing) };
    let own = Reach::of(segment, std::slice::from_ref(glyph));
    let mut reach = content.max(own);
    let Some(Object::LineBreak { height, spacing: own_spacing }) = segment.object_of(glyph) else {
        return reach.spaced(spacing);
    };
    let content_height = reach.height();
    let length = |spec: &HeightSpec| {
        let of_face = |face| {
            scene.faces.over(&scene.settings.face_remapping, &scene.face("default"), face).fonts.metrics().height()
        };
        match spec {
            HeightSpec::Plain(size) => size.of(scene.line_height()),
            HeightSpec::OfFace(face, ratio) => face.as_ref().map_or(own.height(), of_face).scaled(*ratio),
            HeightSpec::OfContent(ratio) => content_height.scaled(*ratio),
        }
        .trunc()
    };
    match height {
        Some(LineHeight::OfContentAlone) if content != Reach::default() => return content,
        Some(LineHeight::OfContentAlone) => return own,
        Some(LineHeight::AtLeast { least, total }) => {
            reach.ascent = reach.ascent.max(length(least) - reach.descent);
            if let Some(total) = total {
                return reach.spaced((length(total) - reach.height()).max(Px::ZERO));
            }
        }
        None => {}
    }
    reach.spaced(own_spacing.as_ref().map_or(spacing, length))
}
