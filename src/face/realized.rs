//! A face with nothing left unspecified, ready to lay out and paint with.

use std::rc::Rc;

use super::{Attributes, Border, Color, Line, Stipple};
use crate::font::{FontCatalog, FontRequest, FontStack, MAX_FONT_SIZE};
use crate::units::Px;

#[derive(Debug, PartialEq)]
pub struct Face {
    /// Both are as painted, after `inverseVideo` and `distantForeground`.
    pub foreground: Color,
    pub background: Color,
    /// Whether it has a line, a box or a stipple.
    pub is_decorated: bool,
    /// What other faces are merged over.
    pub(super) attributes: Attributes,
    pub fonts: Rc<FontStack>,
}

/// Lets `Rc<Face>` compare by address first.
impl Eq for Face {}

/// Text with less contrast than this takes its distant foreground. It is what WCAG asks of large text.
const LEAST_CONTRAST: f32 = 3.0;

fn readable(near: Color, distant: Option<Color>, background: Color) -> Color {
    distant.filter(|_| near.contrast(background) < LEAST_CONTRAST).unwrap_or(near)
}

impl Face {
    pub(super) fn new(attributes: Attributes, catalog: &FontCatalog) -> Face {
        let size = attributes.height.map_or(Px::ZERO, |height| height.0.of(Px::ZERO));
        let fonts = catalog.stack(&FontRequest {
            family: attributes.family.clone().filter(|family| !family.is_empty()),
            size: size.clamp(Px::whole(1), Px::whole(MAX_FONT_SIZE)),
            weight: attributes.weight.unwrap_or_default(),
            slant: attributes.slant.unwrap_or_default(),
            width: attributes.width.unwrap_or_default(),
        });
        let (near, mut background) =
            (attributes.foreground.unwrap_or_default(), attributes.background.unwrap_or_default());
        let mut foreground = readable(near, attributes.distant_foreground, background);
        if attributes.inverse_video == Some(true) {
            std::mem::swap(&mut foreground, &mut background);
        }
        let mut face = Face { foreground, background, is_decorated: false, attributes, fonts };
        let line = face.underline().or(face.overline()).or(face.strike_through());
        face.is_decorated = line.is_some() || face.border().is_some() || face.stipple().is_some();
        face
    }

    /// The colour of its text on another face's `background`. That face's `distant` foreground comes before its own.
    pub fn foreground_on(&self, background: Color, distant: Option<Color>) -> Color {
        readable(self.foreground, distant.or(self.attributes.distant_foreground), background)
    }

    pub fn underline(&self) -> Option<Line> {
        self.attributes.underline?
    }

    pub fn overline(&self) -> Option<Line> {
        self.attributes.overline?
    }

    pub fn strike_through(&self) -> Option<Line> {
        self.attributes.strike_through?
    }

    pub fn border(&self) -> Option<Border> {
        self.attributes.border?
    }

    pub fn stipple(&self) -> Option<&Stipple> {
        self.attributes.stipple.as_ref()?.as_ref()
    }

    /// If it has a box, the room that the box needs at each side, and above and below.
    pub fn box_room(&self) -> Option<(Px, Px)> {
        self.border().map(|border| (border.vertical.max(Px::ZERO), border.horizontal.max(Px::ZERO)))
    }

    /// Whether neighbours in these faces stand in one box.
    pub fn shares_box(&self, other: &Face) -> bool {
        self.border().is_some() && self.border() == other.border()
    }
}
