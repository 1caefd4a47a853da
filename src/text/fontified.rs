//! Which text the page's fontification functions have seen, and which they are to see next.

use super::{Pos, Span, Splice, Text};

/// A chunk is this long at most, before it is widened to whole lines.
const CHUNK_UNITS: u32 = 8000;
/// A line's edge that is further away than this is not looked for.
const LINE_REACH: u32 = 1000;
/// Beyond this many, the span furthest from the newest is forgotten.
const MAX_SPANS: usize = 1000;

#[derive(Default)]
pub struct Fontified {
    /// In order, and not overlapping.
    done: Vec<Span>,
    /// The chunk that the functions are working on. What they do to it, or before it, does not make them start again.
    current: Option<Span>,
}

impl Fontified {
    /// The first chunk of `shown` that is still to do. It counts as done from here on. `shown` is in order.
    pub fn begin(&mut self, text: &Text, shown: &[Span]) -> Option<Span> {
        let mut wanted: Vec<Span> = Vec::new();
        for &span in shown {
            let lines = whole_lines(text, span);
            match wanted.last_mut() {
                Some(last) if lines.start <= last.end => *last = last.hull(lines),
                _ => wanted.push(lines),
            }
        }
        let gap = wanted.into_iter().find_map(|span| self.first_gap(span))?;
        let cut = text.char_floor(gap.end.min(gap.start + CHUNK_UNITS));
        let chunk = Span::new(gap.start, whole_lines(text, Span::new(gap.start, cut)).end.min(gap.end));
        self.add(chunk);
        self.current = Some(chunk);
        self.current
    }

    /// Where the chunk is now.
    pub fn current(&self) -> Option<Span> {
        self.current
    }

    pub fn finish(&mut self) {
        self.current = None;
    }

    /// The lines that `span` touches are to be done again.
    pub fn forget(&mut self, text: &Text, span: Span) {
        if self.done.is_empty() {
            return;
        }
        let Span { start, end } = whole_lines(text, span);
        let start = self.current.map_or(start, |current| start.max(current.end));
        if start < end {
            self.remove(Span { start, end });
        }
    }

    pub fn splice(&mut self, splice: Splice) {
        for span in &mut self.done {
            *span = Span::new(splice.map(span.start, false), splice.map(span.end, false));
        }
        if let Some(current) = self.current {
            let grown = Span::new(splice.map(current.start, false), splice.map(current.end, true));
            self.current = Some(grown);
            self.add(grown);
        }
    }

    fn first_gap(&self, within: Span) -> Option<Span> {
        let mut start = within.start;
        for done in &self.done[self.done.partition_point(|done| done.end <= within.start)..] {
            if done.start > start {
                return (start < within.end).then(|| Span::new(start, done.start.min(within.end)));
            }
            start = done.end;
        }
        (start < within.end).then(|| Span::new(start, within.end))
    }

    fn add(&mut self, span: Span) {
        let first = self.done.partition_point(|done| done.end < span.start);
        let last = self.done.partition_point(|done| done.start <= span.end);
        let merged = self.done.drain(first..last).fold(span, Span::hull);
        self.done.insert(first, merged);
        if self.done.len() > MAX_SPANS {
            self.done.remove(if first > MAX_SPANS / 2 { 0 } else { MAX_SPANS });
        }
    }

    fn remove(&mut self, span: Span) {
        let first = self.done.partition_point(|done| done.end <= span.start);
        let last = self.done.partition_point(|done| done.start < span.end).max(first);
        let Some(Span { start, end }) = self.done.drain(first..last).reduce(Span::hull) else { return };
        for (start, end) in [(span.end, end), (start, span.start)] {
            if start < end {
                self.done.insert(first, Span { start, end });
            }
        }
    }
}

/// With the line break of the last line.
fn whole_lines(text: &Text, span: Span) -> Span {
    let last = if span.is_empty() { span.end } else { text.char_floor(span.end - 1) };
    let near = |edge: Pos, own: Pos| if edge.0.abs_diff(own.0) <= LINE_REACH { edge } else { own };
    Span::new(near(text.line_around(span.start).start, span.start), near(text.line_around(last).next, span.end))
}
