//! What is shown without being in the buffer: strings, spaces, images, and things for the margins and fringes.

use std::rc::Rc;

use super::characters::clusters;
use super::look::{Display, add_face_value, add_mouse_face};
use super::{Allowance, OBJECT, Source, Walk};
use crate::display::{Axis, Content, PixelExpr, Replacement, RichText, Space};
use crate::image::{Ascent, ImageSpec};
use crate::layout::stretch::{self, SceneRuler};
use crate::layout::{FringeMark, GlyphKind, Object, Origin, Scene, Segment, Style};
use crate::text::{Pos, PropertyList, PropertyName, Visibility};
use crate::units::Px;
use crate::value::Size;

/// Whether parts of a string may be replaced in their turn. Those of a display string may not.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Nesting {
    Allowed,
    Ignored,
}

/// Adds glyphs that stand for no text, at `offset` in the segment that starts at `start`.
pub fn walk_content(scene: &Scene, segment: &mut Segment, start: Pos, offset: u32, content: &Content, style: &Style) {
    let source = Source { origin: Origin::Label, offset, units: 0 };
    let mut walk = Walk { scene, segment, start, source, allowance: Allowance::for_label() };
    match content {
        Content::Text(text) => walk.string(text, style, Nesting::Allowed),
        Content::Space(space) => walk.space(space, style, " "),
        Content::Image(image) => walk.image(image, None, style),
    }
}

impl Walk<'_> {
    pub(super) fn string(&mut self, string: &RichText, base: &Style, nesting: Nesting) {
        let scene = self.scene;
        let display_of = |properties: &PropertyList| properties.get(PropertyName::DISPLAY).cloned();
        for unit in string.runs().chunk_by(|a, b| display_of(&a.1) == display_of(&b.1)) {
            let (value, since) = (display_of(&unit[0].1), self.segment.text.len() as u32);
            let mut padding = None;
            for (text, properties) in unit {
                if !self.allowance.spend_elsewhere(1) {
                    return;
                }
                let mut style = Style { properties: base.properties.under(properties), ..base.clone() };
                add_face_value(scene, &mut style, properties.get(PropertyName::FACE));
                add_mouse_face(scene, &mut style, properties.get(PropertyName::MOUSE_FACE), self.pos());
                let display = Display::resolve(scene, value.as_ref(), &style, self.pos());
                padding =
                    display.min_width.map(|width| (self.min_width(width, &style), self.segment.intern(style.clone())));
                if display.replacement.is_some() && nesting == Nesting::Allowed {
                    self.replace(&display, &style, clusters(text).next().unwrap_or_default());
                    break;
                }
                match scene.settings.invisibility_spec.visibility(properties.get(PropertyName::INVISIBLE)) {
                    Visibility::Visible => self.string_text(text, properties, display.style),
                    Visibility::Ellipsis => self.ellipsis(&style),
                    Visibility::Hidden => {}
                }
            }
            if let Some((width, style)) = padding {
                self.push_object(GlyphKind::Stretch, OBJECT, style, Object::Padding { since, width });
            }
        }
    }

    fn string_text(&mut self, text: &str, properties: &PropertyList, style: Style) {
        let index = self.segment.intern(style.clone());
        for line in text.split_inclusive('\n') {
            let ended = line.strip_suffix('\n').map(|line| line.strip_suffix('\r').unwrap_or(line));
            let shown = ended.unwrap_or(line);
            let mut done = 0;
            for cluster in clusters(shown) {
                if !self.allowance.spend(cluster.len()) {
                    break;
                }
                self.cluster(cluster, index);
                done += cluster.len();
            }
            // What was passed over has been read all the same.
            if !self.allowance.spend_elsewhere(line.len() - done) {
                return;
            }
            if ended.is_some() {
                self.before_line_break(&style);
                self.line_break(
                    &style,
                    properties.get(PropertyName::LINE_HEIGHT),
                    properties.get(PropertyName::LINE_SPACING),
                );
            }
        }
    }

    pub(super) fn min_width(&self, width: &PixelExpr, style: &Style) -> Px {
        width.length(&SceneRuler::new(self.scene, style), Axis::Horizontal).unwrap_or_default()
    }

    /// `style` is that of the replaced text, and `first` its first cluster.
    pub(super) fn replace(&mut self, display: &Display, style: &Style, first: &str) {
        match display.replacement {
            Some(Replacement::Inline(Content::Text(text))) => self.string(text, style, Nesting::Ignored),
            Some(Replacement::Inline(Content::Space(space))) => self.space(space, style, first),
            Some(Replacement::Inline(Content::Image(image))) => self.image(image, display.slice, &display.style),
            Some(Replacement::Margin(side, content)) => {
                let is_affordable = self.allowance.spend_elsewhere(self.most_bytes_of(content));
                if is_affordable {
                    self.aside(style, Object::Margin(*side, content.clone()));
                }
            }
            Some(Replacement::Fringe(side, bitmap, face)) => {
                let over_fringe =
                    |face| self.scene.faces.over(&self.scene.settings.face_remapping, &self.scene.face("fringe"), face);
                let mark = FringeMark { bitmap: bitmap.clone(), face: face.as_ref().map(over_fringe) };
                self.aside(style, Object::Fringe(*side, mark));
            }
            None => {}
        }
    }

    /// What laying out a margin's content may come to.
    fn most_bytes_of(&self, content: &Content) -> usize {
        match content {
            Content::Text(_) if self.scene.settings.display_table.has_entries() => Allowance::LABEL_BYTES,
            Content::Text(text) => text.runs().iter().map(|run| run.0.len()).sum::<usize>().min(Allowance::LABEL_BYTES),
            _ => 1,
        }
    }

    pub(super) fn aside(&mut self, style: &Style, object: Object) {
        let style = self.segment.intern(Style { ascent: Px::ZERO, descent: Px::ZERO, ..style.clone() });
        self.push_object(GlyphKind::Aside, OBJECT, style, object);
    }

    /// Its width is left for when its place in the row is known.
    fn space(&mut self, space: &Rc<Space>, style: &Style, first: &str) {
        let (ascent, descent) = stretch::height_of(self.scene, space, style);
        let unit = space.relative_width.map(|_| stretch::cluster_width(self.scene, style, first));
        let style = self.segment.intern(style.clone().around(ascent, descent));
        // Word wrap goes by the character that it replaces.
        let shown = if matches!(first, " " | "\t") { first } else { OBJECT };
        for part in space.lead.iter().chain([space]) {
            self.push_object(GlyphKind::Stretch, shown, style, Object::Space(part.clone(), unit.unwrap_or_default()));
        }
    }

    fn image(&mut self, spec: &ImageSpec, slice: Option<[Size; 4]>, style: &Style) {
        let (width, height) = self.scene.images.fit(spec, style.font.size).size();
        let [x, y, cut_width, cut_height] = slice.unwrap_or([0.0, 0.0, 1.0, 1.0].map(Size::Factor));
        let cut = |start: Size, length: Size, whole: Px| {
            let start = start.of(whole).trunc().min(whole);
            (start, if slice.is_some() { length.of(whole).trunc().min(whole - start) } else { whole })
        };
        let ((x, shown_width), (y, shown_height)) = (cut(x, cut_width, width), cut(y, cut_height, height));

        // A slice has margins only where it meets the image's own edges.
        let margin = |is_at_edge: bool, margin: Px| if is_at_edge { margin } else { Px::ZERO };
        let (left, right) = (margin(x == Px::ZERO, spec.margin.0), margin(x + shown_width == width, spec.margin.0));
        let (above, below) = (margin(y == Px::ZERO, spec.margin.1), margin(y + shown_height == height, spec.margin.1));
        let ascent = match spec.ascent {
            Ascent::Percent(percent) => (shown_height + above).scaled(percent / 100.0),
            Ascent::Center => (shown_height + above + style.ascent - style.descent + Px::whole(1)).half(),
        };
        let ascent = ascent.trunc();
        let descent = (above + shown_height + below - ascent).max(Px::ZERO);
        let top = above - ascent;
        let object = Object::Image {
            spec: spec.clone(),
            whole: [left - x, top - y, width, height],
            shown: [left, top, shown_width, shown_height],
        };
        let style = self.segment.intern(style.clone().around(ascent, descent));
        self.push_object(GlyphKind::Image, OBJECT, style, object).width = left + shown_width + right;
    }
}
