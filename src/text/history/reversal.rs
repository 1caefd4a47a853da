//! What it takes to undo one change.

use crate::text::{PropertyName, PropertyValue, Run, Span, Splice, StyledText};

pub struct Reversal {
    pub span: Span,
    pub restore: Restore,
}

#[derive(Clone)]
pub enum Restore {
    /// In place of the span.
    Text(StyledText),
    /// All over the span.
    Property(PropertyName, Option<PropertyValue>),
}

impl Reversal {
    pub(super) fn deleting(span: Span) -> Reversal {
        Reversal { span, restore: Restore::Text(StyledText::default()) }
    }

    pub fn splice(&self) -> Splice {
        let new_end = self.old_text().map_or(self.span.end, |old| self.span.start + old.text.len());
        Splice { start: self.span.start, old_end: self.span.end, new_end }
    }

    pub(super) fn brings_text_back(&self) -> bool {
        self.old_text().is_some_and(|old| !old.text.is_empty())
    }

    /// Takes on `next` too, if it only does the same to the span right behind this one's.
    pub fn absorb(&mut self, next: &Reversal) -> bool {
        let is_alike = match (&self.restore, &next.restore) {
            (Restore::Text(_), Restore::Text(old)) => old.text.is_empty(),
            (Restore::Property(name, value), Restore::Property(next_name, next_value)) => {
                name == next_name && value == next_value
            }
            _ => false,
        };
        let absorbs = is_alike && self.span.end == next.span.start;
        if absorbs {
            self.span.end = next.span.end;
        }
        absorbs
    }

    pub(super) fn bytes(&self) -> usize {
        size_of::<Reversal>() + self.old_text().map_or(0, |old| old.text.byte_len() + old.runs.len() * Run::BYTES)
    }

    fn old_text(&self) -> Option<&StyledText> {
        match &self.restore {
            Restore::Text(old) => Some(old),
            Restore::Property(..) => None,
        }
    }
}
