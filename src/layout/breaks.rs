//! Where word wrap may start a new row: after a run of spaces or tabs, and around ideographs (as in UAX #14).
//!
//! The `unicode-linebreak` crate follows all of UAX #14, so it breaks after "-" and "/" and not after "( ", where Emacs
//! goes by the spaces alone. It would also add 5 KB to the first download.

use unicode_properties::{GeneralCategory, UnicodeGeneralCategory};
use unicode_script::{Script, UnicodeScript};

/// Each is the first character of a grapheme cluster.
pub fn may_break_between(before: char, after: char) -> bool {
    if is_space(after) {
        return false;
    }
    is_space(before) || (is_ideographic(before) || is_ideographic(after)) && may_end_row(before) && may_start_row(after)
}

fn is_space(character: char) -> bool {
    matches!(character, ' ' | '\t' | '\u{200b}' | '\u{3000}')
}

fn is_ideographic(character: char) -> bool {
    use Script::{Bopomofo, Han, Hangul, Hiragana, Katakana, Yi};
    match character {
        ..'\u{1100}' => false,
        '\u{3001}'..='\u{30ff}' | '\u{ff01}'..='\u{ff60}' | '\u{1f300}'..='\u{1faff}' => true,
        _ => matches!(character.script(), Han | Hiragana | Katakana | Hangul | Bopomofo | Yi),
    }
}

fn is_glue(character: char) -> bool {
    matches!(character, '\u{a0}' | '\u{202f}' | '\u{2060}' | '\u{feff}')
}

fn may_end_row(character: char) -> bool {
    use GeneralCategory::{CurrencySymbol, InitialPunctuation, OpenPunctuation};
    !is_glue(character)
        && !matches!(character.general_category(), OpenPunctuation | InitialPunctuation | CurrencySymbol)
}

fn may_start_row(character: char) -> bool {
    use GeneralCategory::{ClosePunctuation, DashPunctuation, FinalPunctuation, ModifierLetter, OtherPunctuation};
    let category = character.general_category();
    let clings =
        matches!(category, ClosePunctuation | FinalPunctuation | OtherPunctuation | DashPunctuation | ModifierLetter);
    !is_glue(character) && !clings
}
