//! Plain text to search for, in linear time. It and the text are compared in the one spelling that all canonically
//! equivalent ones share, and if case is ignored, after Unicode's full case folding.

use std::ops::Range;

use super::{Cursor, Piece, Progress, Visit};
use crate::text::Span;
use crate::unicode::{combining_class, spell};

pub struct Literal {
    spelling: String,
    ignores_case: bool,
}

impl Literal {
    pub fn new(text: &str, ignores_case: bool) -> Literal {
        Literal { spelling: spelling_of(text, ignores_case), ignores_case }
    }

    /// No match is longer.
    pub fn most_units(&self) -> u32 {
        self.spelling.len() as u32
    }

    /// The empty text is found nowhere.
    pub(super) fn scan(&self, piece: &Piece, visit: &mut Visit) -> Progress {
        let Some(first) = self.spelling.chars().next() else { return Progress::Done };
        let (mut from, text, string) = (piece.starts.start, piece.text, piece.first.rest);
        let spelling = spelling_of(string, self.ignores_case);
        let is_ascii = string.is_ascii();
        let (mut start, mut byte) = (Twin { cursor: piece.first, byte: 0, is_ascii }, 0);
        while let Some(Range { start: found, end: found_end }) = self.find(&spelling, byte) {
            start.advance(found, self.ignores_case);
            if start.cursor.pos >= piece.starts.end {
                break;
            }
            let mut end = start;
            end.advance(found_end, self.ignores_case);
            let span = Span::new(start.cursor.pos, end.cursor.pos);
            let counts = (start.byte, end.byte) == (found, found_end)
                && (text.cluster_floor(span.end) == span.end || text.line_break_around(span.end).is_some())
                // Putting marks in order may have moved another one to where the match starts.
                && (combining_class(first) == 0 || spelling_of(&text.string(span), self.ignores_case) == self.spelling)
                && piece.accepts(span);
            if !counts {
                byte = found + first.len_utf8();
            } else if visit(span, &[]) {
                (start, byte, from) = (end, found_end, span.end);
            } else {
                return Progress::Done;
            }
        }
        Progress::From(from.max(piece.starts.end))
    }

    fn find(&self, spelling: &str, from: usize) -> Option<Range<usize>> {
        let start = from + spelling[from..].find(self.spelling.as_str())?;
        Some(start..start + self.spelling.len())
    }
}

fn spelling_of(text: &str, ignores_case: bool) -> String {
    let mut spelling = String::with_capacity(text.len());
    if !text.is_ascii() {
        text.chars().for_each(|each| spell(each, ignores_case, &mut spelling));
        return spelling;
    }
    spelling.push_str(text);
    if ignores_case {
        spelling.make_ascii_lowercase();
    }
    spelling
}

/// A place in a piece, and the same place in its spelling.
#[derive(Clone, Copy)]
struct Twin<'a> {
    cursor: Cursor<'a>,
    byte: usize,
    /// The piece is, so its spelling has the same bytes.
    is_ascii: bool,
}

impl Twin<'_> {
    /// It goes further than `byte` if that is inside the spelling of a character.
    fn advance(&mut self, byte: usize, ignores_case: bool) {
        if self.is_ascii {
            self.cursor.skip(byte - self.byte);
            self.byte = byte;
        }
        let mut spelling = String::new();
        while self.byte < byte
            && let Some(each) = self.cursor.step()
        {
            spelling.clear();
            spell(each, ignores_case, &mut spelling);
            self.byte += spelling.len();
        }
    }
}
