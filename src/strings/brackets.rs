//! Which bracket pairs with which. Those in strings and comments, or after a backslash, do not count.

use serde::Serialize;

use crate::syntax::Syntax;
use crate::text::{Document, Pos, Span};

/// Each opener, then its closer.
const BRACKETS: &[u8] = b"()[]{}";
/// Nearly every partner is this near, so it is tried first.
const NEARBY: u32 = 1 << 10;
/// Strings are found by whole lines. The search gives up rather than read more than this outside its range.
const MAX_OVERHANG: u32 = 1 << 16;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[serde(rename_all = "camelCase")]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify), tsify(missing_as_null))]
pub struct Pairing {
    /// None if the text ends first.
    pub partner: Option<Pos>,
    /// Whether there is a partner, and of the same kind.
    pub is_matched: bool,
}

/// None if no bracket that counts is at `pos`, or if `distance` is not enough to tell.
pub fn pair_bracket(document: &Document, syntax: Syntax, pos: Pos, distance: u32) -> Option<Pairing> {
    let text = document.text();
    let own = text.chars_from(pos).next()?;
    let kind = BRACKETS.iter().position(|&bracket| char::from(bracket) == own)?;
    let opens = kind % 2 == 0;
    for reach in [distance.min(NEARBY), distance] {
        let (start, end) = if opens { (pos, pos + (reach + 1).min(text.end() - pos)) } else { (pos - reach, pos + 1) };
        let span = Span::new(text.char_floor(start), text.char_floor(end));
        let units = outline(document, syntax, span)?;
        let mut depth = 0;
        for step in 0..span.len() {
            let at = if opens { pos + step } else { pos - step };
            match BRACKETS.iter().position(|&bracket| bracket == units[(at - span.start) as usize]) {
                None if step == 0 => return None,
                None => {}
                Some(other) if other % 2 == kind % 2 => depth += 1,
                Some(other) if depth == 1 => return Some(Pairing { partner: Some(at), is_matched: other == kind ^ 1 }),
                Some(_) => depth -= 1,
            }
        }
        if if opens { span.end == text.end() } else { span.start == Pos(0) } {
            return Some(Pairing { partner: None, is_matched: false });
        }
    }
    None
}

/// A byte for each unit of `span`, which is 0 for whatever cannot be a bracket that counts.
fn outline(document: &Document, syntax: Syntax, span: Span) -> Option<Vec<u8>> {
    let text = document.text();
    let lines = Span::new(text.line_around(span.start).start, text.line_around(span.end).next);
    if lines.len() - span.len() > MAX_OVERHANG {
        return None;
    }
    let (mut units, mut is_escaped) = (Vec::new(), false);
    for unit in text.string(lines).encode_utf16() {
        units.push(if is_escaped { 0 } else { u8::try_from(unit).unwrap_or(0) });
        is_escaped = !is_escaped && unit == u16::from(b'\\');
    }
    for (region, _) in syntax.regions_in(document, span, Syntax::NEAR) {
        units[(region.start - lines.start) as usize..(region.end - lines.start) as usize].fill(0);
    }
    units.drain(..(span.start - lines.start) as usize);
    Some(units)
}
