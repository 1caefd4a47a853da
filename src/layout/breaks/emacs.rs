//! Where Emacs starts a new row: after a run of spaces or tabs, and around ideographs.

use unicode_properties::{GeneralCategory, UnicodeGeneralCategory};

use super::classes::{is_ideographic, is_space};

/// Each is the first character of a grapheme cluster.
pub fn may_break_between(before: char, after: char) -> bool {
    if is_space(after) {
        return false;
    }
    is_space(before) || (is_ideographic(before) || is_ideographic(after)) && may_end_row(before) && may_start_row(after)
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
