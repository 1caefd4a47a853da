//! Finds text and patterns. The rope is read in pieces, so the cost follows the range that is searched and how far the
//! query looks. The matches are those that searching the whole text at once would give.

mod literal;

use std::ops::Range;

use literal::Literal;

use crate::browser::Browser;
use crate::error::Result;
use crate::pattern::{Budget, Matcher, Pattern};
use crate::text::{Pos, Span, Text, Words, check_headroom};
use crate::value::Arg;

const PIECE: u32 = 1 << 16;
/// A pattern is first shown so many units on each side of a piece. One that looks further is shown more.
const MARGIN: u32 = 1 << 10;
/// A piece as UTF-8, and its spelling for a plain search.
const BYTES_PER_UNIT: usize = 12;

enum Needle {
    Literal(Literal),
    Pattern(Pattern),
}

pub struct Query {
    needle: Needle,
    /// A match neither starts nor ends inside a word.
    whole_word: bool,
}

/// Takes a match and the text of its groups, and returns whether to go on.
type Visit<'a> = dyn FnMut(Span, &[Option<&str>]) -> bool + 'a;

/// A copy of some of the text.
struct Piece<'a> {
    text: &'a Text,
    browser: &'a dyn Browser,
    whole_word: bool,
    string: &'a str,
    /// Whether the text goes on before it, and after it.
    is_cut: [bool; 2],
    /// Where matches may start.
    starts: Range<Pos>,
    /// At the first of those places.
    first: Cursor<'a>,
}

/// What is left to do after a piece.
enum Progress {
    Done,
    From(Pos),
    /// Try again from here, with more of the text before it or after it.
    Again(Pos, [bool; 2]),
}

impl Query {
    pub fn literal(text: &str, whole_word: bool) -> Query {
        Query { needle: Needle::Literal(Literal::new(text, false)), whole_word }
    }

    /// `ignores_case` is for plain text. A pattern has a flag of its own.
    pub fn read(query: &Arg, is_pattern: bool, ignores_case: bool, whole_word: bool) -> Result<Query> {
        let needle = match is_pattern {
            true => Needle::Pattern(Pattern::read(query)?),
            false => Needle::Literal(Literal::new(query.text()?, ignores_case)),
        };
        Ok(Query { needle, whole_word })
    }

    /// Visits the matches that start in `span`, or at its end if the text ends there. No two overlap.
    /// It stops at a match that is too long for memory.
    pub fn scan(&self, text: &Text, span: Span, browser: &dyn Browser, visit: &mut Visit) {
        self.try_scan(text, span, browser, visit).ok();
    }

    /// As `scan`, but running out of memory or of time is an error.
    pub fn try_scan(&self, text: &Text, span: Span, browser: &dyn Browser, visit: &mut Visit) -> Result<()> {
        let stop = if span.end == text.end() { span.end + 1 } else { span.end };
        let mut margins = match &self.needle {
            Needle::Literal(literal) => [0, literal.most_units().min(text.end().0)],
            Needle::Pattern(_) => [MARGIN; 2],
        };
        let mut from = span.start;
        while from < stop {
            let starts = from..stop.min(from + PIECE.max(margins[0]).max(margins[1]));
            // With room for a pair of surrogates at the end.
            let seen = Span::new(text.char_floor(from - margins[0]), text.char_floor(starts.end + 2 + margins[1]));
            check_headroom((seen.len() as usize).saturating_mul(BYTES_PER_UNIT))?;
            let string = text.string(seen);
            let mut first = Cursor { rest: &string, pos: seen.start };
            first.go_to(from);
            let (is_cut, whole_word) = ([seen.start > Pos(0), seen.end < text.end()], self.whole_word);
            let piece = Piece { text, browser, whole_word, string: &string, is_cut, starts, first };
            let progress = match &self.needle {
                Needle::Literal(literal) => literal.scan(&piece, visit),
                Needle::Pattern(pattern) => piece.scan_for(pattern, visit)?,
            };
            match progress {
                Progress::Done => break,
                Progress::From(pos) => from = pos,
                Progress::Again(pos, sides) => {
                    from = pos;
                    for (margin, _) in margins.iter_mut().zip(sides).filter(|(_, is_short)| *is_short) {
                        *margin = margin.saturating_mul(4).min(text.end().0);
                    }
                }
            }
        }
        Ok(())
    }
}

impl Piece<'_> {
    fn scan_for(&self, pattern: &Pattern, visit: &mut Visit) -> Result<Progress> {
        let mut matcher = Matcher::new(pattern, self.string, Budget::new("query", Some(self.browser)));
        matcher.is_cut = self.is_cut;
        let byte_of = |cursor: Cursor| self.string.len() - cursor.rest.len();
        let (mut cursor, mut last) = (self.first, self.first);
        last.go_to(self.starts.end);
        let (stop, mut groups) = (byte_of(last) + usize::from(last.pos < self.starts.end), Vec::new());
        while matcher.find(byte_of(cursor)..stop)? {
            cursor.skip(matcher.whole().start - byte_of(cursor));
            if matcher.needs_more != [false; 2] {
                return Ok(Progress::Again(cursor.pos, matcher.needs_more));
            }
            let mut end = cursor;
            end.skip(matcher.whole().len());
            let found = Span::new(cursor.pos, end.pos);
            let counts = self.accepts(found) && !(found.is_empty() && self.text.line_break_around(end.pos).is_some());
            groups.clear();
            groups.extend((1..pattern.group_count()).map(|index| self.string.get(matcher.group(index)?)));
            if counts && !visit(found, &groups) {
                return Ok(Progress::Done);
            } else if counts && !found.is_empty() {
                cursor = end;
            } else if cursor.step().is_none() {
                return Ok(Progress::Done);
            }
        }
        Ok(Progress::From(cursor.pos.max(self.starts.end)))
    }

    fn accepts(&self, found: Span) -> bool {
        let words = Words { text: self.text, browser: self.browser, is_prose: false };
        !(self.whole_word && (words.is_inside(found.start) || words.is_inside(found.end)))
    }
}

/// A place in a piece: what follows it there, and its position in the text.
#[derive(Clone, Copy)]
struct Cursor<'a> {
    rest: &'a str,
    pos: Pos,
}

impl Cursor<'_> {
    fn skip(&mut self, bytes: usize) {
        let passed;
        (passed, self.rest) = self.rest.split_at(bytes);
        self.pos += if passed.is_ascii() { bytes } else { passed.encode_utf16().count() } as u32;
    }

    /// Over one character. None at the end.
    fn step(&mut self) -> Option<char> {
        let next = self.rest.chars().next()?;
        (self.rest, self.pos) = (&self.rest[next.len_utf8()..], self.pos + next.len_utf16() as u32);
        Some(next)
    }

    /// To the first character that starts at `pos` or later, or the end.
    fn go_to(&mut self, pos: Pos) {
        while self.pos < pos && !self.rest.is_empty() {
            // No character has fewer bytes than units.
            self.skip(self.rest.ceil_char_boundary((pos - self.pos) as usize));
        }
    }
}
