//! The text properties of one document.
//!
//! Invariant: each outline equals the full runs reduced to its one property. Ten megabytes of hidden text are thus
//! one run of the `invisible` outline, however many faces lie within them.

use super::runs::Runs;
use super::{PropertyList, PropertyName, Run};
use crate::text::intervals::Kinds;
use crate::text::{Pos, Span, Splice};

/// The properties whose far end is looked for on every redisplay or keystroke.
const OUTLINED: [PropertyName; 5] = [
    PropertyName::INVISIBLE,
    PropertyName::DISPLAY,
    PropertyName::FIELD,
    PropertyName::READ_ONLY,
    PropertyName::ATOMIC,
];

#[derive(Default)]
pub struct TextProperties {
    all: Runs,
    outlines: [Runs; OUTLINED.len()],
}

impl TextProperties {
    pub fn all(&self) -> &Runs {
        &self.all
    }

    /// The fewest runs that tell where `name` has which value.
    pub fn for_name(&self, name: PropertyName) -> &Runs {
        OUTLINED.iter().position(|&outlined| outlined == name).map_or(&self.all, |index| &self.outlines[index])
    }

    /// Covers `span` without gaps: text with no properties is a run too.
    pub fn tiling(&self, span: Span) -> Vec<Run> {
        let (mut tiles, mut covered) = (Vec::new(), span.start);
        let bare =
            |start, end| (start < end).then(|| Run { span: Span { start, end }, properties: Default::default() });
        for run in self.all.within(span, Kinds::ANY) {
            tiles.extend(bare(covered, run.span.start));
            covered = run.span.end;
            tiles.push(run);
        }
        tiles.extend(bare(covered, span.end));
        tiles
    }

    /// A later run replaces an earlier one that it overlaps.
    pub fn set(&mut self, runs: &[Run]) {
        self.all.set_all(runs);
        for (outline, name) in self.outlines.iter_mut().zip(OUTLINED) {
            let is_alike =
                |a: &Run, b: &Run| a.span.end == b.span.start && a.properties.get(name) == b.properties.get(name);
            for alike in runs.chunk_by(is_alike) {
                let (first, last) = (&alike[0], &alike[alike.len() - 1]);
                outline.set(first.span.hull(last.span), &PropertyList::EMPTY.with(name, first.properties.get(name)));
            }
        }
    }

    /// `runs` are those of the new text, and count from its start.
    pub fn splice(&mut self, splice: Splice, runs: &[Run]) {
        self.all.splice(splice);
        self.outlines.iter_mut().for_each(|outline| outline.splice(splice));
        let place = |offset: Pos| splice.start + offset.0.min(splice.new_end - splice.start);
        let mut placed = runs.to_vec();
        placed.iter_mut().for_each(|run| run.span = Span::new(place(run.span.start), place(run.span.end)));
        self.set(&placed);
    }
}
