//! The text as commands are to read it. A picture that stands on a space is no blank.

use crate::display::{Content, DisplaySpec, DisplaySpecs, Replacement};
use crate::text::{Document, Pos, PropertyName, PropertyValue, Text};

/// Stands for a blank that is shown as something else, or is part of an atomic range.
pub const OBJECT: char = '\u{fffc}';

#[derive(Clone, Copy)]
pub struct Reader<'a> {
    pub document: &'a Document,
    pub window: Option<u32>,
}

impl<'a> Reader<'a> {
    pub fn text(self) -> &'a Text {
        self.document.text()
    }

    pub fn chars_from(self, mut pos: Pos) -> impl Iterator<Item = char> {
        self.text().chars_from(pos).map(move |each| {
            pos += each.len_utf16() as u32;
            self.shown(each, pos - 1)
        })
    }

    /// The nearest comes first.
    pub fn chars_before(self, mut pos: Pos) -> impl Iterator<Item = char> {
        self.text().chars_before(pos).map(move |each| {
            pos = pos - each.len_utf16() as u32;
            self.shown(each, pos)
        })
    }

    pub fn is_atomic(self, pos: Pos) -> bool {
        self.property(pos, PropertyName::ATOMIC).is_some_and(PropertyValue::is_on)
    }

    fn shown(self, character: char, pos: Pos) -> char {
        let is_object = |spec: &DisplaySpec| matches!(spec, DisplaySpec::Replace(it) if !matches!(it, Replacement::Inline(Content::Space(_))));
        let is_replaced = || {
            let specs = self.property(pos, PropertyName::DISPLAY).and_then(PropertyValue::parsed::<DisplaySpecs>);
            specs.is_some_and(|specs| specs.0.iter().any(is_object))
        };
        if matches!(character, ' ' | '\t') && (is_replaced() || self.is_atomic(pos)) { OBJECT } else { character }
    }

    fn property(self, pos: Pos, name: PropertyName) -> Option<&'a PropertyValue> {
        self.document.char_property(pos, name, self.window)
    }
}
