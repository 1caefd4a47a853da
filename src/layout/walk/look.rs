//! From properties to a style: faces are merged, and then display specs have their say.

use std::ops::Range;

use crate::display::{DisplaySpec, DisplaySpecs, FontHeight, PixelExpr, Question, Replacement};
use crate::face::FaceSpec;
use crate::handle::Held;
use crate::layout::{Scene, Style};
use crate::text::{Overlay, Pos, PropertyCursor, PropertyName, PropertyValue};
use crate::units::Px;
use crate::value::{MAX_LISTED, Size};

pub fn add_face(scene: &Scene, style: &mut Style, face: &FaceSpec) {
    let remapping = &scene.settings.face_remapping;
    style.extension = scene.faces.extension(remapping, &style.extension, face);
    style.set_face(scene.faces.over(remapping, &style.face, face));
}

pub fn add_face_value(scene: &Scene, style: &mut Style, value: Option<&PropertyValue>) {
    if let Some(face) = value.and_then(PropertyValue::parsed::<FaceSpec>) {
        add_face(scene, style, face);
    }
}

pub fn add_mouse_face(scene: &Scene, style: &mut Style, value: Option<&PropertyValue>, pos: Pos) {
    if scene
        .hover
        .is_some_and(|hover| Some(&hover.value) == value && (hover.span.start..=hover.span.end).contains(&pos))
    {
        add_face_value(scene, style, value);
    }
}

/// The text's own face over those of the layers under it, and the overlays whose faces go on top, the lowest last.
fn style_and_overlays<'a>(scene: &Scene, cursor: &'a PropertyCursor) -> (Style, Vec<&'a Overlay<'a>>) {
    let mut style = Style::new(&scene.face("default"));
    // Merging them all would make nested overlays cost the square of their number.
    let mut overlays: Vec<_> = cursor.overlays_with(PropertyName::FACE).take(MAX_LISTED).collect();
    while let Some(under) = overlays.pop_if(|lowest| lowest.is_under_text()) {
        add_face_value(scene, &mut style, under.properties.get(PropertyName::FACE));
    }
    add_face_value(scene, &mut style, cursor.text_properties().get(PropertyName::FACE));
    (style, overlays)
}

/// The text's own face, without those of overlays.
pub fn style_under_overlays(scene: &Scene, cursor: &PropertyCursor) -> Style {
    style_and_overlays(scene, cursor).0
}

pub fn style_of_text(scene: &Scene, cursor: &PropertyCursor) -> Style {
    let (mut style, overlays) = style_and_overlays(scene, cursor);
    for overlay in overlays.into_iter().rev() {
        add_face_value(scene, &mut style, overlay.properties.get(PropertyName::FACE));
    }
    if scene.hover.is_some() {
        add_mouse_face(scene, &mut style, cursor.get(PropertyName::MOUSE_FACE), cursor.pos());
    }
    style
}

/// What a `display` value comes to at one place.
pub struct Display<'a> {
    /// The first that applies.
    pub replacement: Option<&'a Replacement>,
    pub slice: Option<[Size; 4]>,
    pub min_width: Option<&'a PixelExpr>,
    /// The text's style with `height`, `raise` and `spaceWidth`.
    pub style: Style,
}

impl<'a> Display<'a> {
    pub fn resolve(scene: &Scene, value: Option<&'a PropertyValue>, style: &Style, pos: Pos) -> Display<'a> {
        let mut display = Display { replacement: None, slice: None, min_width: None, style: style.clone() };
        if let Some(specs) = value.and_then(PropertyValue::parsed::<DisplaySpecs>) {
            display.apply(scene, specs, pos, &mut (0..MAX_LISTED));
        }
        display
    }

    fn apply(&mut self, scene: &Scene, specs: &'a DisplaySpecs, pos: Pos, turns: &mut Range<usize>) {
        let ask =
            |function: &Held, font_size| scene.conditions.ask(Question { function: function.clone(), pos, font_size });
        for spec in &specs.0 {
            if turns.next().is_none() {
                return;
            }
            let size = self.style.font.size;
            match spec {
                DisplaySpec::Replace(replacement) => self.replacement = self.replacement.or(Some(replacement)),
                DisplaySpec::Slice(slice) => self.slice = Some(*slice),
                DisplaySpec::SpaceWidth(factor) => self.style.space_width = *factor,
                DisplaySpec::Raise(factor) => {
                    self.style.raise = self.style.font.metrics.height().scaled(*factor).trunc()
                }
                DisplaySpec::MinWidth(width) => self.min_width = Some(width),
                DisplaySpec::When(function, specs) if ask(function, None).is_some_and(|holds| holds != 0.0) => {
                    self.apply(scene, specs, pos, turns)
                }
                DisplaySpec::When(..) => {}
                DisplaySpec::Height(height) => {
                    let size = match height {
                        FontHeight::Size(height) => height.of(scene.face("default").fonts.primary().size),
                        FontHeight::Relative(factor) => size.scaled(*factor),
                        FontHeight::Function(function) => {
                            ask(function, Some(size)).filter(|px| *px > 0.0).map_or(size, Px::from_css)
                        }
                    };
                    self.style.set_face(scene.faces.resized(&self.style.face, size));
                }
            }
        }
    }
}
