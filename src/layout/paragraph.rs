//! The direction of a line: that of the first strong character of its paragraph.
//!
//! Paragraphs end at blank lines, unless the settings have other patterns. Both searches are bounded, and a line
//! that is further than that into its paragraph decides for itself.

use unicode_bidi::{BidiClass, bidi_class};

use super::Scene;
use crate::pattern::Pattern;
use crate::settings::Direction;
use crate::text::{Line, Pos, Span, Text};
use crate::work;

const REACH_IN_LINES: u32 = 200;
const REACH_IN_UNITS: u32 = 4096;
/// Past this many, what is known is dropped.
const MAX_KNOWN: usize = 4096;

/// What searches have found, since each frame asks about the same lines again and again.
#[derive(Default)]
pub struct Paragraphs {
    /// Sorted.
    known: Vec<Found>,
}

#[derive(Clone, Copy)]
struct Found {
    line_start: Pos,
    /// The paragraph's start and the lines since. None if it is out of reach.
    paragraph: Option<(Pos, u32)>,
    /// Of the text from this line on, once that has been asked for.
    first_strong: Option<Direction>,
}

impl Paragraphs {
    /// Where a line's paragraph starts follows from the text before it, but its direction from the text after.
    pub fn forget_after(&mut self, pos: Pos) {
        self.known.truncate(self.known.partition_point(|found| found.line_start <= pos));
        self.known.iter_mut().for_each(|found| found.first_strong = None);
    }

    pub fn direction(&mut self, scene: &Scene, line_start: Pos) -> Direction {
        match scene.settings.fixed_direction() {
            Some(direction) => return direction,
            None if scene.text().is_ascii() => return Direction::LeftToRight,
            None if self.known.len() > MAX_KNOWN => self.known.clear(),
            None => {}
        }
        let line = self.index_of(line_start).unwrap_or_else(|_| self.search(scene, line_start));
        let start = self.known[line].paragraph.and_then(|(start, _)| self.index_of(start).ok()).unwrap_or(line);
        let Found { line_start, first_strong: known, .. } = &mut self.known[start];
        *known.get_or_insert_with(|| first_strong(scene, *line_start))
    }

    fn index_of(&self, line_start: Pos) -> Result<usize, usize> {
        self.known.binary_search_by_key(&line_start, |found| found.line_start)
    }

    /// Goes back to a known line or a paragraph's start, and notes the lines on the way. Returns the index for `pos`.
    fn search(&mut self, scene: &Scene, pos: Pos) -> usize {
        let (text, mut starts) = (scene.text(), Vec::new());
        let line_start = text.line_around(pos).start;
        let mut start = line_start;
        // What is true of the last of `starts`. Twice the reach settles the lines above too, for scrolling up.
        let mut paragraph = loop {
            if let Ok(index) = self.index_of(start) {
                break self.known[index].paragraph.map(|(start, lines)| (start, lines + 1));
            }
            starts.push(start);
            work::count(|work| work.lines_searched += 1);
            let before = text.line_around(start - 1);
            if start == Pos(0) || matches(text, &before, scene.settings.paragraph_start.as_ref()) {
                break Some((start, 0));
            } else if starts.len() > 2 * REACH_IN_LINES as usize {
                starts.truncate(REACH_IN_LINES as usize);
                break None;
            }
            start = before.start;
        };
        let at = self.index_of(line_start).unwrap_or_else(|at| at);
        for (index, line_start) in (at..).zip(starts.into_iter().rev()) {
            paragraph = paragraph.filter(|(_, lines)| *lines <= REACH_IN_LINES);
            self.known.insert(index, Found { line_start, paragraph, first_strong: None });
            paragraph = paragraph.map(|(start, lines)| (start, lines + 1));
        }
        self.index_of(line_start).unwrap_or(0)
    }
}

/// With no pattern, whether the line is blank.
fn matches(text: &Text, line: &Line, pattern: Option<&Pattern>) -> bool {
    let span = Span::new(line.start, line.end.min(line.start + REACH_IN_UNITS));
    match pattern {
        Some(pattern) => pattern.matches_at_start(&text.string(span)),
        None => text.chunks(span).flat_map(str::bytes).all(|byte| matches!(byte, b' ' | b'\t' | b'\x0c')),
    }
}

fn has_right_to_left(text: &Text, span: Span) -> bool {
    let is_right_to_left = |each: char| each >= '\u{590}' && matches!(bidi_class(each), BidiClass::R | BidiClass::AL);
    text.chunks(span).any(|chunk| !chunk.is_ascii() && chunk.chars().any(is_right_to_left))
}

/// Rules P2 and P3 of UAX #9, up to the paragraph's end.
fn first_strong(scene: &Scene, start: Pos) -> Direction {
    let text = scene.text();
    let mut line = text.line_around(start);
    for passed in 0..REACH_IN_LINES {
        // In a table of numbers, one pass over all that is in reach is much quicker than going line by line.
        if passed == 1 && !has_right_to_left(text, Span::new(start, start + REACH_IN_UNITS)) {
            break;
        }
        work::count(|work| work.lines_searched += 1);
        let mut isolates = 0u32;
        for character in text
            .chunks(Span::new(line.start, line.end.min(start + REACH_IN_UNITS).max(line.start)))
            .flat_map(str::chars)
        {
            match bidi_class(character) {
                BidiClass::L if isolates == 0 => return Direction::LeftToRight,
                BidiClass::R | BidiClass::AL if isolates == 0 => return Direction::RightToLeft,
                BidiClass::LRI | BidiClass::RLI | BidiClass::FSI => isolates += 1,
                BidiClass::PDI => isolates = isolates.saturating_sub(1),
                _ => {}
            }
        }
        if line.next == line.end || matches(text, &line, scene.settings.paragraph_separator.as_ref()) {
            break;
        }
        line = text.line_around(line.next);
    }
    Direction::LeftToRight
}
