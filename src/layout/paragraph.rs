//! The direction of a line: that of the first strong character of its paragraph.
//!
//! Paragraphs end at blank lines, unless the settings have other patterns. Both searches are bounded, and a line
//! that is further than that into its paragraph decides for itself.

use unicode_bidi::{BidiClass, bidi_class};

use super::Scene;
use crate::pattern::Pattern;
use crate::settings::Direction;
use crate::text::{Line, Pos, Span, Text};

const REACH_IN_LINES: u32 = 200;
const REACH_IN_UNITS: u32 = 4096;

/// What the last search found. Lines are mostly asked for in order, and then the next search is short.
#[derive(Default)]
pub struct Paragraphs {
    last: Option<Found>,
}

#[derive(Clone, Copy)]
struct Found {
    line_start: Pos,
    /// The paragraph's start and the lines since. None if it is out of reach.
    paragraph: Option<(Pos, u32)>,
    direction: Direction,
}

impl Paragraphs {
    pub fn forget(&mut self) {
        self.last = None;
    }

    pub fn direction(&mut self, scene: &Scene, line_start: Pos) -> Direction {
        match scene.settings.fixed_direction() {
            Some(direction) => return direction,
            None if scene.text().is_ascii() => return Direction::LeftToRight,
            None => {}
        }
        let line_start = scene.text().line_around(line_start).start;
        let paragraph = self.paragraph_of(scene, line_start).filter(|&(_, lines)| lines <= REACH_IN_LINES);
        let start = paragraph.map_or(line_start, |(start, _)| start);
        let known = self.last.filter(|last| last.paragraph.map_or(last.line_start, |(start, _)| start) == start);
        let direction = known.map_or_else(|| first_strong(scene, start), |last| last.direction);
        self.last = Some(Found { line_start, paragraph, direction });
        direction
    }

    fn paragraph_of(&self, scene: &Scene, mut start: Pos) -> Option<(Pos, u32)> {
        for lines in 0..=REACH_IN_LINES {
            if let Some(last) = self.last.filter(|last| last.line_start == start) {
                return last.paragraph.map(|(start, earlier)| (start, earlier + lines));
            }
            let before = scene.text().line_around(start - 1);
            if start == Pos(0) || matches(scene.text(), &before, scene.settings.paragraph_start.as_ref()) {
                return Some((start, lines));
            }
            start = before.start;
        }
        None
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

/// Rules P2 and P3 of UAX #9, up to the paragraph's end.
fn first_strong(scene: &Scene, start: Pos) -> Direction {
    let text = scene.text();
    let mut line = text.line_around(start);
    for _ in 0..REACH_IN_LINES {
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
