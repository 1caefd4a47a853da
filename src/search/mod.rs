//! Finds text and patterns. The rope is read in pieces, so the cost follows the range that is searched.

mod literal;

use std::ops::Range;

use literal::Literal;
use regex_lite::Regex;

use crate::browser::Browser;
use crate::error::Result;
use crate::pattern::{Pace, Pattern};
use crate::text::{Pos, Span, Text, Words, check_headroom};
use crate::value::Arg;

const PIECE: u32 = 1 << 16;
/// A pattern sees at least so many units past the start of a match. One that matches all of them is shown more.
const LOOKAHEAD: u32 = 1 << 14;
/// A piece as UTF-8, and its copy without case.
const BYTES_PER_UNIT: usize = 6;

enum Needle {
    Literal(Literal),
    Pattern(Regex),
}

pub struct Query {
    needle: Needle,
    /// A match neither starts nor ends inside a word.
    whole_word: bool,
}

/// Takes a match and the text of its groups, and returns whether to go on.
type Visit<'a> = dyn FnMut(Span, &[Option<&str>]) -> bool + 'a;

impl Query {
    pub fn literal(text: &str, whole_word: bool) -> Query {
        Query { needle: Needle::Literal(Literal::new(text, None)), whole_word }
    }

    /// With `cases`, which `Literal::new` describes, case does not count.
    pub fn read(query: &Arg, is_pattern: bool, cases: Option<&str>, whole_word: bool) -> Result<Query> {
        let needle = match is_pattern {
            true => Needle::Pattern(Pattern::read(query)?.into_regex()),
            false => Needle::Literal(Literal::new(query.text()?, cases)),
        };
        Ok(Query { needle, whole_word })
    }

    /// Visits the matches that start in `span`, or at its end if the text ends there. No two overlap.
    /// It stops at a match that is too long for memory.
    pub fn scan(&self, text: &Text, span: Span, browser: &dyn Browser, visit: &mut Visit) {
        self.try_scan(text, span, browser, &|| 0.0, visit).ok();
    }

    /// As `scan`, but running out of memory or of time is an error.
    pub fn try_scan(
        &self,
        text: &Text,
        span: Span,
        browser: &dyn Browser,
        now_ms: &dyn Fn() -> f64,
        visit: &mut Visit,
    ) -> Result<()> {
        let stop = if span.end == text.end() { span.end + 1 } else { span.end };
        let mut lookahead = match &self.needle {
            Needle::Literal(literal) => literal.most_units().min(text.end().0),
            Needle::Pattern(_) => LOOKAHEAD,
        };
        let (mut from, words) = (span.start, Words { text, browser, is_prose: false });
        'pieces: while from < stop {
            let piece_end = stop.min(from + PIECE.max(lookahead));
            // What `^` and `\b` look back at, and room for a pair of surrogates at the end.
            let seen = Span::new(text.char_floor(from - 1), text.char_floor(piece_end + 2 + lookahead));
            check_headroom((seen.len() as usize).saturating_mul(BYTES_PER_UNIT))?;
            let mut pace = Pace::starting_at(0, now_ms());
            let mut piece = text.string(seen);
            if let Needle::Literal(literal) = &self.needle {
                piece = literal.fold(piece);
            }
            let mut cursor = Cursor { piece: &piece, byte: 0, pos: seen.start };
            while cursor.pos < from && cursor.step() {}
            while let Some(groups) = self.find(&piece, cursor.byte) {
                let whole = groups[0].clone().unwrap_or_default();
                cursor.advance(whole.start);
                let mut end = cursor;
                end.advance(whole.end);
                if cursor.pos >= piece_end {
                    break;
                } else if end.pos == seen.end && seen.end < text.end() {
                    (from, lookahead) = (cursor.pos, lookahead.saturating_mul(4).clamp(1, text.end().0));
                    continue 'pieces;
                }
                let found = Span::new(cursor.pos, end.pos);
                let is_partial = self.whole_word && (words.is_inside(found.start) || words.is_inside(found.end));
                let counts = !(is_partial || found.is_empty() && text.line_break_around(found.start).is_some());
                let groups: Vec<_> = groups[1..].iter().map(|group| piece.get(group.clone()?)).collect();
                if counts && !visit(found, &groups) {
                    return Ok(());
                }
                if matches!(self.needle, Needle::Pattern(_)) {
                    pace.check("query", end.byte, now_ms())?;
                }
                if counts && !found.is_empty() {
                    (cursor, from) = (end, end.pos);
                } else if !cursor.step() {
                    return Ok(());
                }
            }
            from = from.max(piece_end);
        }
        Ok(())
    }

    /// The bytes of the first match from `start` on, and then those of its groups.
    fn find(&self, piece: &str, start: usize) -> Option<Vec<Option<Range<usize>>>> {
        match &self.needle {
            Needle::Literal(literal) => Some(vec![Some(literal.find(piece, start)?)]),
            Needle::Pattern(regex) => {
                Some(regex.captures_at(piece, start)?.iter().map(|it| Some(it?.range())).collect())
            }
        }
    }
}

/// A place in a piece, both as its byte and as a position of the text.
#[derive(Clone, Copy)]
struct Cursor<'a> {
    piece: &'a str,
    byte: usize,
    pos: Pos,
}

impl Cursor<'_> {
    fn advance(&mut self, byte: usize) {
        self.pos += self.piece[self.byte..byte].encode_utf16().count() as u32;
        self.byte = byte;
    }

    /// Over one character. False at the end.
    fn step(&mut self) -> bool {
        let next = self.piece[self.byte..].chars().next();
        next.map(|next| self.advance(self.byte + next.len_utf8())).is_some()
    }
}
