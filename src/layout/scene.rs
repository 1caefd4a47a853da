//! All that the rows of a window depend on.

use std::rc::Rc;

use crate::display::{Conditions, Gutter, Variables};
use crate::face::{Face, Faces};
use crate::image::Images;
use crate::settings::Settings;
use crate::text::{Document, PropertyValue, Span, Text};
use crate::units::{PixelRatio, Px};

#[derive(Clone, Copy)]
pub struct Scene<'a> {
    pub document: &'a Document,
    pub settings: &'a Settings,
    pub variables: &'a Variables,
    pub conditions: &'a Conditions,
    /// From left to right.
    pub gutters: &'a [Gutter],
    pub faces: &'a Faces,
    pub images: &'a Images,
    /// The window's id, for overlays that apply to one window only.
    pub window: u32,
    pub hover: Option<&'a Hover>,
    pub area: TextArea,
}

/// The `mouseFace` under the pointer. It shows wherever that same value is within `span`, or in a string at its ends.
#[derive(Clone, Debug, PartialEq)]
pub struct Hover {
    pub span: Span,
    pub value: PropertyValue,
}

/// A stretch of the x axis.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Extent {
    pub left: Px,
    pub right: Px,
}

impl Extent {
    pub fn width(self) -> Px {
        self.right - self.left
    }

    pub fn contains(self, x: Px) -> bool {
        self.left <= x && x < self.right
    }

    pub fn seen_from(self, origin: Px) -> Extent {
        Extent { left: self.left - origin, right: self.right - origin }
    }
}

/// The room for rows, and where the parts of the window are from the place at which a row starts.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct TextArea {
    pub width: Px,
    pub height: Px,
    pub truncates: bool,
    pub ratio: PixelRatio,
    pub text: Extent,
    /// Left, then right.
    pub fringes: [Extent; 2],
    pub margins: [Extent; 2],
    pub scroll_bar: Extent,
    pub numbers_width: Px,
}

impl<'a> Scene<'a> {
    pub fn text(&self) -> &'a Text {
        self.document.text()
    }

    /// One of the faces that the editor itself draws with.
    pub fn face(&self, name: &'static str) -> Rc<Face> {
        self.faces.basic(&self.settings.face_remapping, name)
    }

    pub fn column_width(&self) -> Px {
        self.face("default").fonts.metrics().column_width
    }

    pub fn line_height(&self) -> Px {
        self.face("default").fonts.metrics().height() + self.leading()
    }

    /// What the host's `line-height` adds to the height of the default font, or takes from it.
    pub fn leading(&self) -> Px {
        let factor = self.faces.names().host_font.line_height.filter(|_| self.settings.face_remapping.inherits_font);
        factor.map_or(Px::ZERO, |factor| {
            let fonts = &self.face("default").fonts;
            fonts.request.size.scaled(factor) - fonts.metrics().height()
        })
    }

    /// That of a row of plain text.
    pub fn row_height(&self) -> Px {
        self.line_height() + self.settings.line_spacing.of(self.line_height()).trunc()
    }

    /// Rises whenever the same text and properties may come out differently.
    pub fn revision(&self) -> u64 {
        self.faces.revision() + self.images.revision()
    }
}
