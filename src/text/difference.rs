//! The replacements that turn one text into another: the lines that differ, then the words in those, then their
//! characters. imara-diff compares. The bounds here only ever make the result coarser.

use std::ops::Range;

use imara_diff::{Algorithm, Diff, Token};
use rustc_hash::FxHashMap;

use super::limits::check_growth;
use super::{Pos, Replaced, Span, Text};

/// At once. A longer run of inserted or deleted lines or words is replaced together with what follows it.
const MAX_TOKENS: usize = 1 << 16;
/// Once so many lines or words have been found to differ, whatever differs further on is replaced whole.
const MAX_DIFFERING: usize = 1 << 20;
/// Past so many bytes, a stretch of which less than half is left counts as rewritten.
const SHORT: usize = 200;
/// For each of the tokens that can differ, and what the comparison makes of it.
const BYTES_PER_TOKEN: usize = 64;

/// Bytes of the old text, and of the new.
type Hunk = [Range<usize>; 2];

impl Text {
    /// In the order of the text. No end falls inside a surrogate pair or a CR LF of either text.
    pub fn differences(&self, new: &Text) -> Vec<Replaced> {
        let [old_span, new_span] = self.differing_middles(new);
        let bytes = |text: &Text, span: Span| span.len() as usize * if text.is_ascii() { 1 } else { 4 };
        let working = MAX_DIFFERING.min((old_span.len() + new_span.len()) as usize) * BYTES_PER_TOKEN;
        let needed = bytes(self, old_span).saturating_add(bytes(new, new_span)).saturating_add(working);
        if old_span.is_empty() || new_span.is_empty() || check_growth(needed).is_err() {
            return vec![Replaced { old: old_span, new: new_span }];
        }
        let (old_text, new_text) = (self.string(old_span), new.string(new_span));
        let mut comparison = Comparison { texts: [&old_text, &new_text], budget: MAX_DIFFERING };
        let (mut found, mut bytes, mut positions) = (Vec::new(), [0, 0], [old_span.start, new_span.start]);
        for lines in comparison.hunks([0..old_text.len(), 0..new_text.len()], line_length) {
            for hunk in comparison.words_of(lines) {
                let hunk = comparison.trimmed(hunk);
                let [old, new] = [0, 1].map(|side| {
                    let [start, end]: [Pos; 2] = [hunk[side].start, hunk[side].end].map(|byte| {
                        positions[side] += comparison.texts[side][bytes[side]..byte].encode_utf16().count() as u32;
                        bytes[side] = byte;
                        positions[side]
                    });
                    Span { start, end }
                });
                found.push(Replaced { old, new });
            }
        }
        found
    }

    /// What is left of the two texts without their common start and end.
    fn differing_middles(&self, new: &Text) -> [Span; 2] {
        let (old_len, new_len) = (self.byte_len(), new.byte_len());
        let can_cut = |old_byte, new_byte| self.can_cut_at(old_byte) && new.can_cut_at(new_byte);

        let mut prefix = common_prefix(self, new);
        while !can_cut(prefix, prefix) {
            prefix -= 1;
        }
        let mut suffix = common_suffix(self, new, old_len.min(new_len) - prefix);
        while !can_cut(old_len - suffix, new_len - suffix) {
            suffix -= 1;
        }

        let middle = |text: &Text| Span::new(text.pos_of_byte(prefix), text.pos_of_byte(text.byte_len() - suffix));
        [middle(self), middle(new)]
    }

    fn can_cut_at(&self, byte: usize) -> bool {
        match self.bytes_from(byte).first() {
            Some(b'\n') => !self.bytes_before(byte).ends_with(b"\r"),
            Some(0x80..=0xBF) => false,
            _ => true,
        }
    }
}

struct Comparison<'a> {
    texts: [&'a str; 2],
    /// How many more tokens may differ.
    budget: usize,
}

impl Comparison<'_> {
    /// The parts of `rest` that differ, when it is cut into tokens by `token_length`.
    fn hunks(&mut self, mut rest: Hunk, token_length: fn(&str) -> usize) -> Vec<Hunk> {
        let mut hunks = Vec::new();
        while self.budget > 0 && !rest[0].is_empty() && !rest[1].is_empty() {
            let mut ids = FxHashMap::<&str, u32>::default();
            // For each side, its tokens, and the bytes at which they start and the last one ends.
            let sides = [0, 1].map(|side| {
                let (mut tokens, mut edges) = (Vec::new(), vec![rest[side].start]);
                let mut left = &self.texts[side][rest[side].clone()];
                while !left.is_empty() && tokens.len() < MAX_TOKENS {
                    let (token, unused);
                    ((token, left), unused) = (left.split_at(token_length(left)), ids.len() as u32);
                    tokens.push(Token(*ids.entry(token).or_insert(unused)));
                    edges.push(rest[side].end - left.len());
                }
                (tokens, edges)
            });
            let [(old, old_edges), (new, new_edges)] = &sides;
            let mut diff = Diff::default();
            diff.compute_with(Algorithm::Myers, old, new, ids.len() as u32);
            let mut ends = [old_edges[old.len()], new_edges[new.len()]];
            let is_cut_short = ends != [rest[0].end, rest[1].end];
            for imara_diff::Hunk { before, after } in diff.hunks() {
                let bytes =
                    |edges: &[usize], tokens: &Range<u32>| edges[tokens.start as usize]..edges[tokens.end as usize];
                let hunk = [bytes(old_edges, &before), bytes(new_edges, &after)];
                self.budget = self.budget.saturating_sub(before.len() + after.len());
                // The last hunk may be due to the cut, so it is compared again with what follows.
                let is_last = [hunk[0].end, hunk[1].end] == ends;
                if is_cut_short && is_last && before.start + after.start > MAX_TOKENS as u32 / 4 {
                    ends = [hunk[0].start, hunk[1].start];
                } else {
                    hunks.push(hunk);
                }
            }
            (rest[0].start, rest[1].start) = (ends[0], ends[1]);
        }
        hunks.extend((!rest[0].is_empty() || !rest[1].is_empty()).then_some(rest));
        hunks
    }

    fn words_of(&mut self, lines: Hunk) -> Vec<Hunk> {
        let words = self.hunks(lines.clone(), word_length);
        let size = |hunk: &Hunk| hunk[0].len() + hunk[1].len();
        let is_rewritten = size(&lines) > SHORT && 2 * words.iter().map(size).sum::<usize>() > size(&lines);
        if is_rewritten { vec![lines] } else { words }
    }

    /// Without the characters that both sides start or end with. A line break stays whole.
    fn trimmed(&self, [mut old, mut new]: Hunk) -> Hunk {
        let is_common = |(a, b): &(char, char)| a == b && !matches!(a, '\r' | '\n');
        let chars = |side: usize, bytes: &Range<usize>| self.texts[side][bytes.clone()].chars();
        let start: usize = chars(0, &old).zip(chars(1, &new)).take_while(is_common).map(|it| it.0.len_utf8()).sum();
        (old.start, new.start) = (old.start + start, new.start + start);
        let pairs = chars(0, &old).rev().zip(chars(1, &new).rev());
        let end: usize = pairs.take_while(is_common).map(|it| it.0.len_utf8()).sum();
        [old.start..old.end - end, new.start..new.end - end]
    }
}

fn line_length(text: &str) -> usize {
    text.find('\n').map_or(text.len(), |feed| feed + 1)
}

/// A run of ASCII letters and digits, a line break, or any other character.
fn word_length(text: &str) -> usize {
    let letters = text.bytes().take_while(u8::is_ascii_alphanumeric).count();
    if text.starts_with("\r\n") { 2 } else { letters.max(text.chars().next().map_or(0, char::len_utf8)) }
}

/// In bytes.
fn common_prefix(a: &Text, b: &Text) -> usize {
    let mut length = 0;
    loop {
        let (a, b) = (a.bytes_from(length), b.bytes_from(length));
        let equal = a.iter().zip(b).take_while(|(a, b)| a == b).count();
        if equal == 0 {
            return length;
        }
        length += equal;
    }
}

/// In bytes, and no more than `limit`.
fn common_suffix(a: &Text, b: &Text, limit: usize) -> usize {
    let mut length = 0;
    while length < limit {
        let (a, b) = (a.bytes_before(a.byte_len() - length), b.bytes_before(b.byte_len() - length));
        let equal = a.iter().rev().zip(b.iter().rev()).take_while(|(a, b)| a == b).count();
        if equal == 0 {
            break;
        }
        length += equal;
    }
    length.min(limit)
}
