//! A rope addressed in UTF-16 units.
//!
//! Readers never panic: a position past the end is the end, and one inside a surrogate pair is the pair's start.
//! They also never allocate on their own account, because they look each chunk up instead of using ropey's iterators.

use std::iter::from_fn;

use ropey::Rope;
use ropey::str_utils::char_to_byte_idx;

use super::{Fragment, LineIndex, Pos, Span};
use crate::error::{Code, Error, Result};

/// Cheap to clone. Lines end at LF only, and CR LF is one terminator.
#[derive(Clone, Debug, Default)]
pub struct Text {
    rope: Rope,
    // ropey sums these over the root's children each time that it is asked.
    bytes: usize,
    chars: usize,
    units: u32,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Line {
    pub start: Pos,
    /// Before the LF or CR LF.
    pub end: Pos,
    /// After the terminator. On the last line, which has none, it equals `end`.
    pub next: Pos,
}

/// Each character has one byte that is no continuation byte, and those of four bytes take two units.
fn utf16_length(utf8: &[u8]) -> u32 {
    utf8.iter().map(|&byte| u32::from(byte & 0xc0 != 0x80) + u32::from(byte >= 0xf0)).sum()
}

impl From<&str> for Text {
    fn from(text: &str) -> Text {
        Text::from_rope(Rope::from_str(text))
    }
}

impl Text {
    pub(super) fn from_rope(rope: Rope) -> Text {
        Text { bytes: rope.len_bytes(), chars: rope.len_chars(), units: rope.len_utf16_cu() as u32, rope }
    }

    pub fn end(&self) -> Pos {
        Pos(self.units)
    }

    pub fn whole(&self) -> Span {
        Span::new(Pos(0), self.end())
    }

    pub fn is_ascii(&self) -> bool {
        self.bytes == self.chars
    }

    pub fn line_count(&self) -> u32 {
        self.rope.len_lines() as u32
    }

    pub fn line_at(&self, pos: Pos) -> LineIndex {
        LineIndex(self.rope.byte_to_line(self.byte_at(pos)) as u32)
    }

    /// The end of the text for a line past the last.
    pub fn line_start(&self, line: LineIndex) -> Pos {
        if line.0 >= self.line_count() { self.end() } else { self.pos_of_byte(self.rope.line_to_byte(line.0 as usize)) }
    }

    pub fn line_around(&self, pos: Pos) -> Line {
        self.line_within_chunk(pos).unwrap_or_else(|| self.line_by_index(self.line_at(pos)))
    }

    /// Most lines lie within one chunk, and take one descent of the tree in place of three or more.
    fn line_within_chunk(&self, pos: Pos) -> Option<Line> {
        let (chunk, offset) = self.chunk_at(self.byte_at(pos));
        let (before, after) = chunk.as_bytes().split_at(offset);
        let start = before.iter().rposition(|byte| *byte == b'\n')? + 1;
        let feed = offset + after.iter().position(|byte| *byte == b'\n')?;
        let units = |bytes: &[u8]| if self.is_ascii() { bytes.len() as u32 } else { utf16_length(bytes) };
        let pos = self.char_floor(pos);
        let next = pos + units(&after[..=feed - offset]);
        let terminator = if chunk.as_bytes()[feed - 1] == b'\r' { 2 } else { 1 };
        Some(Line { start: pos - units(&before[start..]), end: next - terminator, next })
    }

    fn line_by_index(&self, line: LineIndex) -> Line {
        let start = self.line_start(line);
        if line.0 + 1 == self.line_count() {
            return Line { start, end: self.end(), next: self.end() };
        }
        let next_byte = self.rope.line_to_byte(line.0 as usize + 1);
        let next = self.pos_of_byte(next_byte);
        let terminator = if self.bytes_before(next_byte - 1).ends_with(b"\r") { 2 } else { 1 };
        Line { start, end: next - terminator, next }
    }

    /// The CR LF that `pos` is in the middle of.
    pub fn line_break_around(&self, pos: Pos) -> Option<Span> {
        let byte = self.byte_at(pos);
        let is_inside = self.bytes_from(byte).starts_with(b"\n") && self.bytes_before(byte).ends_with(b"\r");
        is_inside.then(|| Span::new(pos - 1, pos + 1))
    }

    /// That of the first line, or LF if there is only one line.
    pub fn line_ending(&self) -> &'static str {
        let first = self.line_around(Pos(0));
        if first.next - first.end == 2 { "\r\n" } else { "\n" }
    }

    /// No chunk is empty.
    pub fn chunks(&self, span: Span) -> impl Iterator<Item = &str> {
        let (mut byte, end) = (self.byte_at(span.start), self.byte_at(span.end));
        from_fn(move || {
            (byte < end).then(|| {
                let (chunk, offset) = self.chunk_at(byte);
                let piece = &chunk[offset..chunk.len().min(offset + end - byte)];
                byte += piece.len();
                piece
            })
        })
    }

    pub fn string(&self, span: Span) -> String {
        let mut string = String::with_capacity(span.len().min(self.units) as usize);
        self.chunks(span).for_each(|chunk| string.push_str(chunk));
        string
    }

    pub fn chars_from(&self, pos: Pos) -> impl Iterator<Item = char> {
        self.chunks(Span { start: pos.min(self.end()), end: self.end() }).flat_map(str::chars)
    }

    /// The nearest comes first.
    pub fn chars_before(&self, pos: Pos) -> impl Iterator<Item = char> {
        let mut byte = self.byte_at(pos);
        let chunks = from_fn(move || {
            let (chunk, offset) = self.chunk_at(byte.checked_sub(1)?);
            byte -= offset + 1;
            Some(&chunk[..=offset])
        });
        chunks.flat_map(|chunk| chunk.chars().rev())
    }

    pub fn char_floor(&self, pos: Pos) -> Pos {
        if self.has_surrogates() { self.pos_of_char(self.char_at(pos)) } else { pos.min(self.end()) }
    }

    /// Turns a number from the page into a position. Errors call it `name`.
    pub fn check_pos(&self, name: &str, value: f64) -> Result<Pos> {
        let pos = Pos(value as u32);
        if f64::from(pos.0) == value && self.char_floor(pos) == pos {
            return Ok(pos);
        }
        Err(self.refusal(name, value))
    }

    #[cold]
    fn refusal(&self, name: &str, value: f64) -> Error {
        if !value.is_finite() || value.trunc() != value {
            Error::new(Code::Argument, format!("{name} must be an integer"))
        } else if value < 0.0 || value > f64::from(self.units) {
            Error::new(Code::Range, format!("{name} must be from 0 to {}, but is {}", self.units, value as i64))
        } else {
            Error::new(Code::Range, format!("{name} ({}) is inside a surrogate pair", value as u32))
        }
    }

    pub fn check_span(&self, start: f64, end: f64) -> Result<Span> {
        let (start, end) = (self.check_pos("start", start)?, self.check_pos("end", end)?);
        if start > end {
            return Err(Error::new(Code::Range, format!("start ({}) is after end ({})", start.0, end.0)));
        }
        Ok(Span { start, end })
    }

    /// Copies as many whole characters as fit, and returns their bytes. Must not allocate: it runs after a trap.
    pub fn copy_utf8(&self, span: Span, out: &mut [u8]) -> usize {
        let mut written = 0;
        for chunk in self.chunks(span) {
            let mut fitting = chunk.len().min(out.len() - written);
            while !chunk.is_char_boundary(fitting) {
                fitting -= 1;
            }
            out[written..written + fitting].copy_from_slice(&chunk.as_bytes()[..fitting]);
            written += fitting;
            if fitting < chunk.len() {
                break;
            }
        }
        written
    }

    /// A large fragment shares the rope's nodes, so this is O(log n) for any span.
    pub fn fragment(&self, span: Span) -> Fragment {
        if span.len() <= Fragment::MAX_SMALL_UNITS {
            return Fragment::small(self.string(span));
        }
        let mut rope = self.rope.clone();
        rope.split_off(self.char_at(span.end));
        Fragment::Large(Text::from_rope(rope.split_off(self.char_at(span.start))))
    }

    pub fn replace(&mut self, span: Span, fragment: &Fragment) {
        let (start, end) = (self.char_at(span.start), self.char_at(span.end));
        let rope = &mut self.rope;
        if start < end {
            rope.remove(start..end);
        }
        match fragment {
            Fragment::Small { text, .. } => rope.insert(start, text),
            Fragment::Large(text) => {
                let tail = rope.split_off(start);
                rope.append(text.rope.clone());
                rope.append(tail);
            }
        }
        *self = Text::from_rope(rope.clone());
    }

    pub(super) fn byte_len(&self) -> usize {
        self.bytes
    }

    /// Some of the bytes that start at `byte`: none only at the end.
    pub(super) fn bytes_from(&self, byte: usize) -> &[u8] {
        let (chunk, offset) = self.chunk_at(byte);
        &chunk.as_bytes()[offset..]
    }

    /// Some of the bytes that end at `byte`: none only at the start.
    pub(super) fn bytes_before(&self, byte: usize) -> &[u8] {
        let Some(last) = byte.checked_sub(1) else { return &[] };
        let (chunk, offset) = self.chunk_at(last);
        &chunk.as_bytes()[..=offset]
    }

    pub(super) fn pos_of_byte(&self, byte: usize) -> Pos {
        if self.is_ascii() { Pos(byte as u32) } else { self.pos_of_char(self.rope.byte_to_char(byte)) }
    }

    /// The chunk that holds `byte`, and the offset of `byte` in it.
    fn chunk_at(&self, byte: usize) -> (&str, usize) {
        let (chunk, chunk_start, ..) = self.rope.chunk_at_byte(byte);
        (chunk, byte - chunk_start)
    }

    fn has_surrogates(&self) -> bool {
        self.units as usize != self.chars
    }

    fn char_at(&self, pos: Pos) -> usize {
        if pos >= self.end() {
            self.chars
        } else if self.has_surrogates() {
            self.rope.utf16_cu_to_char(pos.0 as usize)
        } else {
            pos.0 as usize
        }
    }

    fn pos_of_char(&self, index: usize) -> Pos {
        Pos(if self.has_surrogates() { self.rope.char_to_utf16_cu(index) } else { index } as u32)
    }

    fn byte_at(&self, pos: Pos) -> usize {
        if pos >= self.end() {
            return self.bytes;
        }
        if self.is_ascii() {
            return pos.0 as usize;
        }
        let index = self.char_at(pos);
        let (chunk, first_byte, first_char, _) = self.rope.chunk_at_char(index);
        first_byte + char_to_byte_idx(chunk, index - first_char)
    }
}
