//! The least edits that turn a text into one that differs from it only in whitespace.

use super::rewrite::too_much;
use super::sections::is_blank;
use crate::error::Result;
use crate::text::{Pos, Span};

/// Each is kept for undo, and all editors of a page share their memory.
const MAX_EDITS: usize = 1 << 21;

#[derive(Debug)]
pub struct Edit {
    /// In the text before any of the edits.
    pub span: Span,
    pub text: String,
    /// It parts two characters that had no whitespace between them.
    pub opens_gap: bool,
}

/// Turns rising byte offsets into positions.
pub struct Positions<'a> {
    text: &'a str,
    byte: usize,
    pos: Pos,
}

impl Positions<'_> {
    pub fn new(text: &str, start: Pos) -> Positions<'_> {
        Positions { text, byte: 0, pos: start }
    }

    pub fn span(&mut self, start: usize, end: usize) -> Span {
        let [start, end] = [start, end].map(|byte| {
            self.pos += self.text[self.byte..byte].encode_utf16().count() as u32;
            self.byte = byte;
            self.pos
        });
        Span { start, end }
    }
}

pub fn edits_between(old: &str, new: &str, start: Pos) -> Result<Vec<Edit>> {
    let blanks = |text: &str, from: usize| text.as_bytes()[from..].iter().take_while(|byte| is_blank(byte)).count();
    let (mut edits, mut positions, mut old_at, mut new_at) = (Vec::new(), Positions::new(old, start), 0, 0);
    while old_at <= old.len() {
        let (old_count, new_count) = (blanks(old, old_at), blanks(new, new_at));
        let (mut removed, mut added) = (&old.as_bytes()[old_at..][..old_count], &new.as_bytes()[new_at..][..new_count]);
        // The end of a gap is what stays, so that all that stands there goes with the next character.
        while !removed.is_empty() && removed.last() == added.last() {
            (removed, added) = (&removed[..removed.len() - 1], &added[..added.len() - 1]);
        }
        if removed != added {
            if edits.len() == MAX_EDITS {
                return Err(too_much());
            }
            let (span, text) =
                (positions.span(old_at, old_at + removed.len()), new[new_at..][..added.len()].to_owned());
            edits.push(Edit { span, text, opens_gap: old_count == 0 });
        }
        (old_at, new_at) = (old_at + old_count + 1, new_at + new_count + 1);
    }
    Ok(edits)
}
