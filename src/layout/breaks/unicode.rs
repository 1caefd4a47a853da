//! Where a browser starts a new row: by the rules of UAX #14, with two departures that Chromium and WebKit share.
//! A row may start after any space, and simpler rules hold between two ASCII characters.

use super::classes::Class::{
    BreakAfter, BreakBefore, Close, Dash, Digit, Glue, Hebrew, Hyphen, Ideograph, Infix, Joiner, Letter, Mark, Open,
    Postfix, Prefix, Quote, Unspaced,
};
use super::classes::{class_of, is_space, is_wide};

/// The first characters of the two clusters on each side of a place. Beyond the ends of a line, they are spaces.
pub type Neighbours = [char; 4];

pub fn may_break_amid([earlier, before, after, later]: Neighbours) -> bool {
    if is_space(before) || is_space(after) {
        return !is_space(after);
    } else if before.is_ascii() && after.is_ascii() {
        return may_break_in_ascii(earlier, before, after);
    }
    // The numbers are those of the rules.
    match (class_of(before), class_of(after)) {
        // 9, 11 to 14, 21 and 22.
        (Joiner | Glue | Open | BreakBefore, _) | (_, Mark | Joiner | Close | Infix | BreakAfter | Hyphen) => false,
        (class, Glue) => matches!(class, BreakAfter | Hyphen),
        // 19: a quotation mark shows which way it faces only amid East Asian text.
        (_, Quote) => matches!(after, '“' | '‘' | '«') && is_wide(before) && is_wide(later),
        (Quote, _) => matches!(before, '”' | '’' | '»') && is_wide(earlier) && is_wide(after),
        // 17, 20a, 21a and 21b.
        (Dash, Dash) => false,
        (Hyphen, Letter | Hebrew | Unspaced) if is_space(earlier) || class_of(earlier) == Glue => false,
        (Hyphen, Digit) if before == '-' => false,
        (Hyphen, class) => class == Hebrew || class_of(earlier) != Hebrew,
        (Close, Hebrew) => before != '/',
        // 23 to 30.
        (Letter | Hebrew | Unspaced | Digit | Mark, Open) => is_wide(after),
        (Letter | Hebrew | Unspaced | Digit | Mark, Prefix | Postfix) => false,
        (Letter | Hebrew | Unspaced | Digit | Mark | Infix | Prefix | Postfix, Letter | Hebrew | Unspaced | Digit) => {
            false
        }
        (Prefix, Ideograph) | (Ideograph, Postfix) => false,
        (Prefix | Postfix, Open) => class_of(later) != Digit,
        (Infix, Prefix | Postfix) => class_of(earlier) != Digit,
        _ => true,
    }
}

fn may_break_in_ascii(earlier: char, before: char, after: char) -> bool {
    let is_among = |character: char, listed: &[u8]| listed.contains(&(character as u8));
    match before {
        // Elsewhere than in "A-1", it may be a minus sign.
        '-' if after.is_ascii_digit() => earlier.is_ascii_alphanumeric(),
        '-' => !is_among(after, b"!$),./:;?]}"),
        '?' => !is_among(after, b"!\"'),./:;?]}"),
        _ => is_among(after, b"(<[{") && is_among(before, b"!\"#%&)*+,.:;=>\\]|}~"),
    }
}
