//! Caret stops: the boundaries of extended grapheme clusters (UAX #29), found with bounded work.
//!
//! Whether a position is a stop depends on the text alone, so both directions agree. Only sequences longer than
//! `REACH` depart from the standard: a cluster is cut at multiples of `REACH`, and flags are paired from one of them.

use unicode_segmentation::GraphemeCursor;

use super::{Pos, Span, Text};

/// In UTF-16 units. A multiple of a flag's four, so that pairing from any multiple of it gives the same flags.
const REACH: u32 = 512;

/// A position with the characters on both sides of it.
#[derive(Clone, Copy)]
struct Gap {
    pos: Pos,
    before: char,
    after: char,
}

impl Text {
    /// The first stop after `pos`, or the end.
    pub fn next_cluster(&self, pos: Pos) -> Pos {
        let mut pos = self.char_floor(pos);
        let mut chars = self.chars_from(pos);
        let Some(mut before) = chars.next() else { return pos };
        for after in chars {
            pos += before.len_utf16() as u32;
            if self.is_stop(Gap { pos, before, after }) {
                return pos;
            }
            before = after;
        }
        self.end()
    }

    /// The last stop before `pos`, or the start.
    pub fn previous_cluster(&self, pos: Pos) -> Pos {
        self.cluster_floor(self.char_floor(pos) - 1)
    }

    /// The last stop at or before `pos`.
    pub fn cluster_floor(&self, pos: Pos) -> Pos {
        if pos >= self.end() {
            return self.end();
        }
        self.gaps_back_from(self.char_floor(pos)).find(|&gap| self.is_stop(gap)).map_or(Pos(0), |gap| gap.pos)
    }

    fn gaps_back_from(&self, mut pos: Pos) -> impl Iterator<Item = Gap> {
        let mut after = self.chars_from(pos).next().unwrap_or_default();
        self.chars_before(pos).map(move |before| {
            let gap = Gap { pos, before, after };
            (pos, after) = (pos - before.len_utf16() as u32, before);
            gap
        })
    }

    fn is_stop(&self, gap: Gap) -> bool {
        self.is_boundary(gap) || self.cuts_overlong_cluster(gap)
    }

    fn cuts_overlong_cluster(&self, gap: Gap) -> bool {
        let is_on_grid = gap.pos.0 >= REACH && gap.pos.0 % REACH < gap.before.len_utf16() as u32;
        let is_in_reach = |earlier: &Gap| gap.pos - earlier.pos < REACH;
        is_on_grid && !self.gaps_back_from(gap.pos).take_while(is_in_reach).any(|earlier| self.is_boundary(earlier))
    }

    fn is_boundary(&self, Gap { pos, before, after }: Gap) -> bool {
        if before.is_ascii() && after.is_ascii() {
            return (before, after) != ('\r', '\n');
        }
        // Two characters nearly always decide. Flags, joined emoji and Indic conjuncts ask for more.
        boundary_before(after, before.into(), false).unwrap_or_else(|| {
            let context = Span::new(Pos(pos.0 / REACH * REACH) - REACH, pos);
            boundary_before(after, self.string(context), true).unwrap_or(true)
        })
    }
}

/// Whether a cluster ends between `context` and `next`. `None` if that takes more context and there is more.
fn boundary_before(next: char, mut context: String, is_all_context: bool) -> Option<bool> {
    // The cursor takes a chunk at offset 0 for the start of the text.
    let chunk_start = usize::from(!is_all_context);
    let offset = chunk_start + context.len();
    context.push(next);
    GraphemeCursor::new(offset, chunk_start + context.len(), true).is_boundary(&context, chunk_start).ok()
}
