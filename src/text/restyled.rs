//! The spans whose properties or overlays have changed, kept in the positions of the present text.

use std::mem::take;

use super::{Span, Splice};

/// Beyond this many, a new span is merged with the nearest.
const MAX_SPANS: usize = 32;

#[derive(Default)]
pub struct Restyled(Vec<Span>);

impl Restyled {
    pub fn add(&mut self, span: Span) {
        let gap = |other: &Span| other.start.max(span.start) - other.end.min(span.end);
        let is_full = self.0.len() == MAX_SPANS;
        match self.0.iter_mut().min_by_key(|other| gap(other)) {
            Some(nearest) if is_full || gap(nearest) == 0 => *nearest = nearest.hull(span),
            _ => self.0.push(span),
        }
    }

    pub fn splice(&mut self, splice: Splice) {
        for span in &mut self.0 {
            *span = Span::new(splice.map(span.start, false), splice.map(span.end, true));
        }
    }

    pub fn take(&mut self) -> Vec<Span> {
        take(&mut self.0)
    }
}
