//! What a highlighter has marked with the property `syntaxClass` wins over the table of the mode.

use std::ops::Range;

use super::{Kind, State, Syntax};
use crate::text::{Document, PropertyName, Span};

/// A value of the property. None is code.
pub struct Mark(Option<Kind>);

impl Mark {
    pub fn named(name: &str) -> Option<Mark> {
        match name {
            "string" => Some(Mark(Some(Kind::String))),
            "comment" => Some(Mark(Some(Kind::Comment))),
            "code" => Some(Mark(None)),
            _ => None,
        }
    }
}

/// A string or comment, by how many bytes other than blanks come before each end. Aligning does not change those.
pub(super) type Counted = (Range<usize>, Kind);

/// The marks that overlap `lines`, cut to them, by start.
fn marks_in(document: &Document, lines: Span) -> Vec<(Span, Option<Kind>)> {
    let mut marks = Vec::new();
    for each in document.overlays_with(lines, PropertyName::SYNTAX) {
        let (start, end) = (each.span.start.max(lines.start), each.span.end.min(lines.end));
        if let Some(Mark(kind)) = each.properties.get(PropertyName::SYNTAX).and_then(|value| value.parsed())
            && start < end
        {
            marks.push((Span { start, end }, *kind));
        }
    }
    marks
}

fn is_counted(byte: u8) -> bool {
    !matches!(byte, b' ' | b'\t')
}

impl Syntax {
    /// As `regions`. The table finds only those that start where nothing is marked, and reach into no marked one.
    pub fn regions_in(self, document: &Document, span: Span, reach: u32) -> Vec<(Span, Kind)> {
        let text = document.text();
        let lines = Span::new(text.line_around(span.start).start, text.line_around(span.end).next);
        let marks = marks_in(document, lines);
        let mut covered = lines.start;
        for (mark, _) in &marks {
            covered = if mark.start <= covered { covered.max(mark.end) } else { covered };
        }
        let guesses = if covered < lines.end { self.regions(text, span, reach) } else { Vec::new() };
        let (mut marks, mut regions) = (marks.into_iter().peekable(), Vec::<(Span, Kind)>::new());
        let mut marked_to = lines.start;
        for guess in guesses.into_iter().map(Some).chain([None]) {
            let mut is_free = guess.is_some_and(|guess| marked_to <= guess.0.start);
            while let Some((mark, kind)) = marks.next_if(|mark| guess.is_none_or(|guess| mark.0.start < guess.0.end)) {
                marked_to = marked_to.max(mark.end);
                is_free &= guess.is_some_and(|guess| mark.end <= guess.0.start)
                    || kind.is_none() && guess.is_some_and(|guess| guess.0.start < mark.start);
                match (regions.last_mut(), kind) {
                    (_, None) => {}
                    (Some(last), Some(kind))
                        if mark.start < last.0.end || (last.0.end, last.1) == (mark.start, kind) =>
                    {
                        last.0.end = last.0.end.max(mark.end);
                    }
                    (_, Some(kind)) => regions.push((mark, kind)),
                }
            }
            regions.extend(guess.filter(|_| is_free));
        }
        regions
    }

    /// What `scan` needs for the text of `lines`, which may be given other blanks meanwhile.
    pub fn state_for(self, document: &Document, lines: Span, reach: u32) -> State {
        let text = document.text();
        if marks_in(document, lines).is_empty() {
            return self.state_at(text, lines.start, reach);
        }
        let (mut pos, mut count, mut counted) = (lines.start, 0, Vec::new());
        for (region, kind) in self.regions_in(document, lines, reach) {
            let [start, end] = [region.start, region.end].map(|next| {
                count += text.string(Span::new(pos, next)).bytes().filter(|&byte| is_counted(byte)).count();
                pos = next;
                count
            });
            counted.push((start..end, kind));
        }
        let before = Span::new(lines.start - 1, lines.start);
        let goes_on = marks_in(document, before).iter().any(|mark| mark.1.is_some());
        State { marked: Some((counted, goes_on)), ..State::default() }
    }
}

/// `goes_on`: the first one started before the text, and so has the blanks that the text starts with.
pub(super) fn visit_counted(text: &[u8], all: &[Counted], goes_on: bool, visit: &mut dyn FnMut(Range<usize>, Kind)) {
    let (mut at, mut count) = (0, 0);
    let mut pass = |goal: usize, with_blanks: bool| {
        while at < text.len() && (count < goal || with_blanks && !is_counted(text[at])) {
            count += usize::from(is_counted(text[at]));
            at += 1;
        }
        at
    };
    for (range, kind) in all {
        visit(pass(range.start, range.start > 0 || !goes_on)..pass(range.end, false), *kind);
    }
}
