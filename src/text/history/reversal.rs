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
    /// Takes up the markers and overlays of the span, whose text is about to be moved.
    Lift,
    /// Puts those that were lifted last on the span.
    Put,
}

/// The least that the allocator takes for a string.
const STRING_BYTES: usize = 16;

impl Reversal {
    pub(super) fn deleting(span: Span) -> Reversal {
        Reversal { span, restore: Restore::Text(StyledText::default()) }
    }

    pub fn splice(&self) -> Splice {
        let new_end = self.old_text().map_or(self.span.end, |old| self.span.start + old.text.len());
        Splice { start: self.span.start, old_end: self.span.end, new_end }
    }

    pub(super) fn is_idle(&self) -> bool {
        self.span.is_empty()
            && match &self.restore {
                Restore::Text(old) => old.text.is_empty(),
                Restore::Property(..) => true,
                Restore::Lift | Restore::Put => false,
            }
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

    /// With its share of a list that may have doubled.
    pub(super) fn bytes(&self) -> usize {
        let held = |old: &StyledText| STRING_BYTES + old.text.byte_len() + old.runs.len() * Run::BYTES;
        2 * size_of::<Reversal>() + self.old_text().filter(|old| !old.text.is_empty()).map_or(0, held)
    }

    pub(super) fn old_text(&self) -> Option<&StyledText> {
        match &self.restore {
            Restore::Text(old) => Some(old),
            _ => None,
        }
    }
}
