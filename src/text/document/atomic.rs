//! What a person cannot part: a range with the property `atomic`, CR LF, and a surrogate pair.

use super::Document;
use crate::text::{Pos, PropertyName, Span};

impl Document {
    /// The range that `pos` is strictly inside, if there is one. Ranges that overlap count as one.
    pub fn atom_around(&self, pos: Pos, window: Option<u32>) -> Option<Span> {
        let pair = || (self.text.char_floor(pos) < pos && pos < self.text.end()).then(|| Span::new(pos - 1, pos + 1));
        let mut atom = self.atoms_over(pos, window).or_else(|| self.text.line_break_around(pos)).or_else(pair)?;
        while let Some(more) = self.atoms_over(atom.start, window).or_else(|| self.atoms_over(atom.end, window)) {
            atom = atom.hull(more);
        }
        Some(atom)
    }

    /// `span` with the whole of every such range that it has part of.
    pub fn with_whole_atoms(&self, span: Span, window: Option<u32>) -> Span {
        [span.start, span.end].into_iter().filter_map(|pos| self.atom_around(pos, window)).fold(span, Span::hull)
    }

    /// All the atomic ranges that `pos` is strictly inside.
    pub fn atoms_over(&self, pos: Pos, window: Option<u32>) -> Option<Span> {
        let (name, runs) = (PropertyName::ATOMIC, self.properties.for_name(PropertyName::ATOMIC));
        let run = runs.at_or_after(pos).filter(|run| runs.list(run.id).is_on(name)).map(|run| run.span);
        let overlays = self.overlays.touching(Span::at(pos), name.kinds()).into_iter();
        let spans =
            overlays.filter(|each| each.properties.is_on(name) && each.applies_to(window)).map(|each| each.span);
        spans.chain(run).filter(|span| span.start < pos && pos < span.end).reduce(Span::hull)
    }
}
