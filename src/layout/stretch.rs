//! The sizes of blank room: tabs, spaces from display specs, and padding.

use unicode_script::Script;

use super::{Extent, Glyph, GlyphKind, Object, Scene, Segment, Style};
use crate::display::{Axis, Element, PixelExpr, Ruler, Space};
use crate::font::Word;
use crate::image::ImageSpec;
use crate::units::Px;

pub struct SceneRuler<'a> {
    scene: &'a Scene<'a>,
    style: &'a Style,
}

impl<'a> SceneRuler<'a> {
    pub fn new(scene: &'a Scene<'a>, style: &'a Style) -> SceneRuler<'a> {
        SceneRuler { scene, style }
    }

    fn extent(&self, element: Element) -> Extent {
        let area = &self.scene.area;
        let at = |x| Extent { left: x, right: x };
        match element {
            Element::LeftFringe => area.fringes[0],
            Element::RightFringe => area.fringes[1],
            Element::LeftMargin => area.margins[0],
            Element::RightMargin => area.margins[1],
            Element::ScrollBar => area.scroll_bar,
            Element::Text => area.text,
            Element::Left => at(area.text.left),
            Element::Center => at(area.text.left + area.text.width().half()),
            Element::Right => at(area.text.right),
        }
    }
}

impl Ruler for SceneRuler<'_> {
    fn variable(&self, name: &str) -> Option<PixelExpr> {
        let is_indent = matches!(name, "headerLineIndentWidth" | "headerLineIndent");
        let indent = is_indent.then(|| PixelExpr::Pixels(self.scene.area.numbers_width.css()));
        self.scene.variables.get(name).cloned().or(indent)
    }

    fn cell(&self, axis: Axis) -> Px {
        if axis == Axis::Horizontal { self.scene.column_width() } else { self.scene.line_height() }
    }

    fn font(&self, axis: Axis) -> Px {
        let metrics = self.style.face.fonts.metrics();
        if axis == Axis::Horizontal { metrics.column_width } else { metrics.height() }
    }

    fn image(&self, image: &ImageSpec, axis: Axis) -> Px {
        let (width, height) = self.scene.images.fit(image, self.style.font.size).size();
        if axis == Axis::Horizontal { width } else { height }
    }

    fn size_of(&self, element: Element, axis: Axis) -> Px {
        if (element, axis) == (Element::Text, Axis::Vertical) {
            self.scene.area.height
        } else {
            self.extent(element).width()
        }
    }

    fn position_of(&self, element: Element) -> Px {
        self.extent(element).left
    }
}

/// The ascent and descent of a space.
pub fn height_of(scene: &Scene, space: &Space, style: &Style) -> (Px, Px) {
    let (ruler, font) = (SceneRuler::new(scene, style), style.face.fonts.metrics());
    let length = |expression: &PixelExpr| expression.length(&ruler, Axis::Vertical);
    let relative = space.relative_height.map(|factor| font.height().scaled(factor).trunc());
    let height = space.height.as_ref().and_then(length).or(relative).unwrap_or(font.height()).max(Px::ZERO);
    let ascent = match &space.ascent {
        Some(PixelExpr::Cells(percent)) if (0.0..=100.0).contains(percent) => Some(height.scaled(percent / 100.0)),
        other => other.as_ref().and_then(length),
    };
    let ascent =
        ascent.unwrap_or(height.scaled(font.ascent.css() / font.height().css())).trunc().clamp(Px::ZERO, height);
    (ascent, height - ascent)
}

pub fn cluster_width(scene: &Scene, style: &Style, cluster: &str) -> Px {
    let text = if cluster.starts_with(char::is_control) || cluster.is_empty() { " " } else { cluster };
    let word = Word::alone(style.face.fonts.font_for(text), Script::Common, text);
    scene.faces.catalog().library().shape(&word).clusters[0].width
}

/// The width of the glyph at `index` if it starts at `x`, where that depends on its place. Tab stops count on
/// through the `earlier_rows` of its line.
pub fn width_at(scene: &Scene, segment: &Segment, index: usize, x: Px, earlier_rows: Px) -> Option<Px> {
    let glyph = &segment.glyphs[index];
    let style = segment.style_of(glyph);
    if glyph.kind == GlyphKind::Tab {
        return Some(tab_width(earlier_rows + x, style.font.metrics.space_width, scene.settings.tab_width));
    }
    let width = match segment.object_of(glyph)? {
        Object::Space(space, unit) if space.justify > 0.0 => {
            let is_text = |each: &&Glyph| !matches!(each.kind, GlyphKind::Stretch | GlyphKind::Tab | GlyphKind::End);
            let text: Px = segment.glyphs[index + 1..].iter().take_while(is_text).map(|each| each.width).sum();
            space_width(scene, space, *unit, style, x + text.scaled(space.justify))
        }
        Object::Space(space, unit) => space_width(scene, space, *unit, style, x),
        Object::Padding { since, width } => {
            let padded = segment.glyphs[..index].iter().rev().take_while(|each| each.bytes.start >= *since);
            *width - padded.map(|each| each.width).sum()
        }
        _ => return None,
    };
    // It stops at the end of a row that wraps.
    Some(if scene.area.truncates { width } else { width.min(scene.area.width - x) }.max(Px::ZERO))
}

/// To the next tab stop that is at least a space away.
fn tab_width(x: Px, space: Px, columns: i32) -> Px {
    let interval = (space * columns).max(Px(1));
    let width = interval - Px(x.0.rem_euclid(interval.0));
    if width < space { width + interval } else { width }
}

fn space_width(scene: &Scene, space: &Space, unit: Px, style: &Style, x: Px) -> Px {
    let ruler = SceneRuler::new(scene, style);
    let stated = space.width.as_ref().and_then(|width| width.length(&ruler, Axis::Horizontal));
    let relative = space.relative_width.map(|factor| unit.scaled(factor));
    let aligned = || {
        let (target, names_its_base) = space.align_to.as_ref()?.position(&ruler)?;
        Some(if names_its_base { target } else { scene.area.text.left + target } - x)
    };
    stated.or(relative).or_else(aligned).unwrap_or_else(|| scene.column_width())
}
