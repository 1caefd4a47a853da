//! The direction of a line: that of the first strong character of its paragraph. Paragraphs end at blank lines.
//!
//! Both searches are bounded. A line further than that into its paragraph decides for itself.

use unicode_bidi::{BidiClass, bidi_class};

use super::Scene;
use crate::settings::Direction;
use crate::text::{Pos, Span, Text};

const REACH: u32 = 8192;

/// What the last search found. Lines are mostly asked for in order, and then the next search is short.
#[derive(Default)]
pub struct Paragraphs {
    last: Option<Found>,
}

#[derive(Clone, Copy)]
struct Found {
    line_start: Pos,
    /// None if it is out of reach.
    paragraph_start: Option<Pos>,
    direction: Direction,
}

impl Paragraphs {
    pub fn forget(&mut self) {
        self.last = None;
    }

    pub fn direction(&mut self, scene: &Scene, line_start: Pos) -> Direction {
        let Scene { text, settings, .. } = scene;
        match settings.paragraph_direction {
            _ if !settings.bidi_reordering => return Direction::LeftToRight,
            Some(direction) => return direction,
            None if text.is_ascii() => return Direction::LeftToRight,
            None => {}
        }
        let last = self.last.filter(|last| last.line_start <= line_start && line_start - last.line_start < REACH);
        if let Some(last) = last.filter(|last| last.line_start == line_start) {
            return last.direction;
        }
        // One unit further back than the last line's start, to see the break before it.
        let floor = last.map_or(line_start - (2 * REACH), |last| last.line_start - 1);
        let paragraph_start = paragraph_start(text, Span::new(floor, line_start))
            .or_else(|| last.map_or((floor == Pos(0)).then_some(floor), |last| last.paragraph_start))
            .filter(|&start| line_start - start <= REACH);
        let direction = match last {
            Some(last) if paragraph_start.is_some() && last.paragraph_start == paragraph_start => last.direction,
            _ => first_strong(text, paragraph_start.unwrap_or(line_start)),
        };
        self.last = Some(Found { line_start, paragraph_start, direction });
        direction
    }
}

fn is_blank(character: char) -> bool {
    matches!(character, ' ' | '\t' | '\r' | '\u{c}')
}

/// The end of the last blank line within `span`, which ends at a line's start.
fn paragraph_start(text: &Text, span: Span) -> Option<Pos> {
    let mut pos = span.end;
    let mut blank_line_end = None;
    for character in text.chars_before(span.end) {
        if pos <= span.start {
            break;
        }
        if character == '\n' {
            if blank_line_end.is_some() {
                return blank_line_end;
            }
            blank_line_end = Some(pos);
        } else if !is_blank(character) {
            blank_line_end = None;
        }
        pos = pos - character.len_utf16() as u32;
    }
    blank_line_end.filter(|_| pos == Pos(0))
}

/// Rules P2 and P3 of UAX #9, up to the paragraph's end.
fn first_strong(text: &Text, start: Pos) -> Direction {
    let mut isolates = 0u32;
    let mut is_line_blank = true;
    for character in text.chars_from(start).take(REACH as usize) {
        match bidi_class(character) {
            BidiClass::L if isolates == 0 => break,
            BidiClass::R | BidiClass::AL if isolates == 0 => return Direction::RightToLeft,
            BidiClass::LRI | BidiClass::RLI | BidiClass::FSI => isolates += 1,
            BidiClass::PDI => isolates = isolates.saturating_sub(1),
            _ if character == '\n' && is_line_blank => break,
            _ if character == '\n' => isolates = 0,
            _ => {}
        }
        is_line_blank = character == '\n' || is_line_blank && is_blank(character);
    }
    Direction::LeftToRight
}
