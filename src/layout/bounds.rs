//! Where segments begin and end.
//!
//! A long line is cut into pieces at edges that follow from its text alone. Wrapping, tabs, shaping and bidi start
//! afresh at each, so any piece can be laid out without those before it.

use super::Scene;
use crate::text::{Line, Pos, Span, Text};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Bounds {
    /// With the line break, if the line ends here.
    pub span: Span,
    pub line: Line,
}

impl Bounds {
    pub fn starts_line(&self) -> bool {
        self.span.start == self.line.start
    }

    pub fn ends_line(&self) -> bool {
        self.span.end == self.line.next
    }
}

/// A wrapped row ends early at an edge, so wrapped pieces are long. Unwrapped, there can be one on every row.
const WRAPPED_PIECE: u32 = 8192;
const TRUNCATED_PIECE: u32 = 2048;
/// Lines of up to this many pieces stay whole.
const PIECES_IN_A_LONG_LINE: u32 = 4;
/// How far an edge moves on to find a space.
const REACH: u32 = 256;

pub fn bounds_around(scene: &Scene, pos: Pos) -> Bounds {
    let line = scene.text.line_around(pos);
    let piece = if scene.area.truncates { TRUNCATED_PIECE } else { WRAPPED_PIECE };
    let length = line.end - line.start;
    if length <= piece * PIECES_IN_A_LONG_LINE {
        return Bounds { span: Span::new(line.start, line.next), line };
    }
    let last = (length - 2 * REACH) / piece;
    let edge = |index: u32| match index {
        0 => line.start,
        _ if index > last => line.next,
        _ => edge_after(scene.text, line.start + index * piece),
    };
    let index = ((pos - line.start) / piece).min(last);
    let near = edge(index);
    Bounds { span: Span::new(near, edge(if pos < near { index - 1 } else { index + 1 })), line }
}

fn edge_after(text: &Text, nominal: Pos) -> Pos {
    let start = text.char_floor(nominal);
    let limit = text.char_floor(nominal + REACH);
    let mut pos = start;
    for character in text.chars_from(start) {
        if character == ' ' || pos >= limit {
            break;
        }
        pos += character.len_utf16() as u32;
    }
    text.next_cluster(if pos < limit { pos } else { start }).min(limit)
}
