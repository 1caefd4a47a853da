//! The look and the extent that a run of glyphs shares.

use std::rc::Rc;

use crate::face::Face;
use crate::font::Font;
use crate::text::PropertyList;
use crate::units::Px;

#[derive(Clone, Debug, PartialEq)]
pub struct Style {
    pub face: Rc<Face>,
    /// What fills the rest of the row if the row ends here.
    pub extension: Rc<Face>,
    pub font: Rc<Font>,
    /// With its box, from its own baseline, which is `raise` above the row's.
    pub ascent: Px,
    pub descent: Px,
    pub raise: Px,
    /// A factor for the width of spaces.
    pub space_width: f64,
    /// Those of the string that it is in. Empty for the buffer's text.
    pub properties: PropertyList,
}

impl Style {
    pub fn new(face: &Rc<Face>) -> Style {
        let font = face.fonts.primary();
        let style = Style {
            face: face.clone(),
            extension: face.clone(),
            font: font.clone(),
            ascent: Px::ZERO,
            descent: Px::ZERO,
            raise: Px::ZERO,
            space_width: 1.0,
            properties: PropertyList::default(),
        };
        style.around(font.metrics.ascent, font.metrics.descent)
    }

    /// For something of this extent.
    pub fn around(mut self, ascent: Px, descent: Px) -> Style {
        self.set_extent(ascent, descent);
        self
    }

    fn set_extent(&mut self, ascent: Px, descent: Px) {
        let frame = self.face.box_room().map_or(Px::ZERO, |room| room.1);
        (self.ascent, self.descent) = (ascent + frame, descent + frame);
    }

    pub fn set_font(&mut self, font: Rc<Font>) {
        self.set_extent(font.metrics.ascent, font.metrics.descent);
        self.font = font;
    }

    pub fn set_face(&mut self, face: Rc<Face>) {
        self.face = face;
        self.set_font(self.face.fonts.primary().clone());
    }

    /// Equality that does not look into faces, for speed.
    pub(super) fn is_identical(&self, other: &Style) -> bool {
        let metrics = |style: &Style| (style.ascent, style.descent, style.raise, style.space_width);
        Rc::ptr_eq(&self.face, &other.face)
            && Rc::ptr_eq(&self.extension, &other.extension)
            && (&self.font, metrics(self), &self.properties) == (&other.font, metrics(other), &other.properties)
    }
}
