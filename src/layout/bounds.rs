//! Where segments begin and end: only after a character that is shown as itself.
//!
//! A long line is cut into pieces at edges that follow from its text alone. Wrapping, tabs, shaping and bidi start
//! afresh at each, so any piece can be laid out without those before it.

use super::Scene;
use crate::text::{Line, Pos, PropertyName, PropertyValue, Span, Text, Visibility};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Bounds {
    /// With the line break, if the line ends here.
    pub span: Span,
    /// The line as it is shown: lines whose breaks are concealed are joined.
    pub line: Line,
}

impl Bounds {
    pub fn starts_line(&self) -> bool {
        self.span.start == self.line.start
    }

    pub fn ends_line(&self) -> bool {
        self.span.end == self.line.next
    }

    pub fn ends_text(&self, text: &Text) -> bool {
        self.ends_line() && self.line.end == text.end()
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
    let own = scene.text().line_around(pos);
    if !scene.may_conceal(Span::new(own.start - 1, own.next)) {
        return Bounds { span: piece_around(scene, &own, pos), line: own };
    }
    let line = shown_line_around(scene, pos);
    let is_whole = scene.document.char_property(line.start, PropertyName::WHOLE_LINE, Some(scene.window));
    if is_whole.is_some_and(PropertyValue::is_on) {
        return Bounds { span: Span::new(line.start, line.next), line };
    }
    let piece = |pos| piece_around(scene, &scene.text().line_around(pos), pos);
    let (mut start, mut end) = (piece(pos).start, piece(pos).end);
    while let Some(concealed) = (start > line.start).then(|| scene.concealed_around(start - 1)).flatten() {
        start = piece(concealed.start).start;
    }
    while let Some(concealed) = (end < line.next).then(|| scene.concealed_around(end - 1)).flatten() {
        end = piece(concealed.end).end;
    }
    Bounds { span: Span::new(start.max(line.start), end.min(line.next)), line }
}

pub fn shown_line_around(scene: &Scene, pos: Pos) -> Line {
    let text = scene.text();
    let mut start = text.line_around(pos).start;
    while let Some(joint) = joint_before(scene, start) {
        if joint.end <= pos && is_cut_after(scene, joint) {
            start = joint.end;
            break;
        }
        start = text.line_around(joint.start).start;
    }
    let around_pos = joint_before(scene, text.line_around(pos).start).filter(|joint| joint.end > pos);
    let mut last = text.line_around(pos);
    let mut joint = around_pos.or_else(|| joint_after(scene, &last));
    while let Some(passed) = joint {
        if is_cut_after(scene, passed) {
            return Line { start, end: passed.end, next: passed.end };
        }
        last = text.line_around(passed.end);
        joint = joint_after(scene, &last);
    }
    Line { start, ..last }
}

/// The concealed text that ties a line to the one before it.
fn joint_before(scene: &Scene, line_start: Pos) -> Option<Span> {
    (line_start > Pos(0)).then(|| scene.concealed_around(line_start - 1)).flatten()
}

fn joint_after(scene: &Scene, line: &Line) -> Option<Span> {
    (line.next > line.end).then(|| joint_before(scene, line.next)).flatten()
}

/// A text in which every line break is concealed would be one endless line. So a long chain of joined lines with
/// text showing between them is cut once in every so many units.
fn is_cut_after(scene: &Scene, joint: Span) -> bool {
    const LONG_CHAIN: usize = 16;
    const INTERVAL: u32 = 1 << 15;
    let earlier = |joint: &Span| joint_before(scene, scene.text().line_around(joint.start).start);
    let is_due = earlier(&joint).is_some_and(|last| last.end.0 / INTERVAL != joint.end.0 / INTERVAL);
    is_due
        && joint.end < scene.text().end()
        && scene.visibility(joint.end) == Visibility::Visible
        && std::iter::successors(Some(joint), earlier).nth(LONG_CHAIN).is_some()
}

fn piece_around(scene: &Scene, line: &Line, pos: Pos) -> Span {
    let piece = if scene.area.truncates { TRUNCATED_PIECE } else { WRAPPED_PIECE };
    let length = line.end - line.start;
    if length <= piece * PIECES_IN_A_LONG_LINE {
        return Span::new(line.start, line.next);
    }
    let last = (length - 2 * REACH) / piece;
    let edge = |index: u32| match index {
        0 => line.start,
        _ if index > last => line.next,
        _ => edge_after(scene.text(), line.start + index * piece),
    };
    let index = ((pos - line.start) / piece).min(last);
    let near = edge(index);
    Span::new(near, edge(if pos < near { index - 1 } else { index + 1 }))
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
