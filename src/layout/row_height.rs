//! Completes a row whose glyphs are known: what stands beside it, how tall it is, and what fills its end.

use std::rc::Rc;

use super::{Glyph, GlyphKind, Object, Origin, Part, Scene, Segment, SegmentRow, Style, lay_out_label};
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
    if let Some(start) = start.filter(|_| !segment.objects.is_empty()) {
        gather_asides(scene, segment, start, &mut row);
    }
    let spacing = if start.is_some() { line_spacing(scene) } else { Px::ZERO };
    (row.height, row.baseline) = height_and_baseline(scene, segment, &row, &mut glyphs.iter(), spacing);

    let extension = &segment.style_of(last).extension;
    let next = || segment.glyphs[row.glyphs.end..].iter().find(|glyph| glyph.origin != Origin::Label);
    let goes_on = || next().is_none_or(|next| segment.style_of(next).extension == *extension);
    let is_extended = line_break.is_some() || scene.settings.word_wrap && goes_on();
    row.extension = (is_extended && !Rc::ptr_eq(extension, &scene.face("default"))).then(|| extension.clone());
    row
}

fn line_spacing(scene: &Scene) -> Px {
    scene.settings.line_spacing.of(scene.line_height()).trunc()
}

/// An unwrapped row is as tall as what is in view of it. Returns the height and the baseline.
pub fn height_in_view(scene: &Scene, part: &Part) -> (DevicePx, DevicePx) {
    let (segment, row, width) = (&*part.placed, part.segment_row(), scene.area.text.width());
    let is_cut = scene.area.truncates && (part.outer_edge(false) < Px::ZERO || part.outer_edge(true) > width);
    let is_even = || {
        segment.objects.is_empty()
            && segment.styles.iter().all(|style| Reach::of(style) == Reach::of(&segment.styles[0]))
    };
    if !is_cut || is_even() {
        return (row.height, row.baseline);
    }
    // The line break counts unless it lies beyond the far edge.
    let last = &segment.glyphs[row.glyphs.end - 1];
    let line_break = Some(last).filter(|last| last.kind == GlyphKind::End && part.width_from_near_edge() <= width);
    let content = part.glyphs_between(Px::ZERO, width).filter(|glyph| glyph.kind != GlyphKind::End);
    height_and_baseline(scene, segment, row, &mut content.chain(line_break), line_spacing(scene))
}

fn height_and_baseline(
    scene: &Scene,
    segment: &Segment,
    row: &SegmentRow,
    glyphs: &mut dyn Iterator<Item = &Glyph>,
    spacing: Px,
) -> (DevicePx, DevicePx) {
    let in_margins =
        row.margins.iter().flatten().flat_map(|margin| margin.glyphs.iter().map(|glyph| margin.style_of(glyph)));
    let mut reach = in_margins.map(Reach::of).fold(Reach::default(), Reach::max);
    let (mut line_break, mut last_style) = (None, None);
    for glyph in glyphs {
        if glyph.kind == GlyphKind::End {
            line_break = Some(glyph);
        } else if last_style.replace(glyph.style) != Some(glyph.style) {
            reach = reach.max(Reach::of(segment.style_of(glyph)));
        }
    }
    let Reach { ascent, descent } = with_line_break(scene, segment, reach, line_break, spacing);
    (scene.area.ratio.snap(ascent + descent).max(DevicePx(1)), scene.area.ratio.snap(ascent))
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
    fn of(style: &Style) -> Reach {
        Reach { ascent: style.ascent + style.raise.max(Px::ZERO), descent: style.descent - style.raise.min(Px::ZERO) }
    }

    fn max(self, other: Reach) -> Reach {
        Reach { ascent: self.ascent.max(other.ascent), descent: self.descent.max(other.descent) }
    }

    fn height(self) -> Px {
        self.ascent + self.descent
    }

    /// As in CSS, half of the leading goes above the default font and half below, and no row is lower than that.
    fn with_leading(self, scene: &Scene) -> Reach {
        let leading = scene.leading();
        if leading == Px::ZERO {
            return self;
        }
        let above = -(-leading.half()).ceil();
        let led = |reach: Reach| Reach { ascent: reach.ascent + above, descent: reach.descent + leading - above };
        let least = led(Reach::of(&Style::new(&scene.face("default"))));
        least.max(if leading < Px::ZERO { led(self) } else { self })
    }

    fn spaced(self, spacing: Px) -> Reach {
        Reach { descent: self.descent + spacing, ..self }
    }
}

fn with_line_break(scene: &Scene, segment: &Segment, content: Reach, line_break: Option<&Glyph>, spacing: Px) -> Reach {
    let Some(glyph) = line_break else { return content.with_leading(scene).spaced(spacing) };
    let own = Reach::of(segment.style_of(glyph));
    let mut reach = content.max(own).with_leading(scene);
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
