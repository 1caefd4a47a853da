//! What kind of word each character belongs to.

use unicode_properties::{GeneralCategoryGroup, UnicodeGeneralCategory};
use unicode_script::{Script, UnicodeScript};

use super::{Pos, Text};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum WordClass {
    Space,
    LineBreak,
    Punctuation,
    Letter,
    /// A picture or a chip, each of which is a word of its own.
    Object,
    /// These scripts put no spaces between words, so a change of script has to do.
    Unspaced(Script),
}

/// The class of the cluster that starts at `pos`.
pub fn word_class_at(text: &Text, pos: Pos) -> WordClass {
    use GeneralCategoryGroup::{Letter, Mark, Number};
    match text.chars_from(pos).next() {
        None | Some('\n' | '\r') => WordClass::LineBreak,
        Some('_') => WordClass::Letter,
        Some('ー') => WordClass::Unspaced(Script::Katakana),
        Some(blank) if blank.is_whitespace() => WordClass::Space,
        Some(other) if !matches!(other.general_category_group(), Letter | Mark | Number) => WordClass::Punctuation,
        Some(letter) => match letter.script() {
            script @ (Script::Han | Script::Hiragana | Script::Katakana | Script::Thai) => WordClass::Unspaced(script),
            _ => WordClass::Letter,
        },
    }
}

/// Whether the cluster that starts at `pos` is a letter, a digit or an underscore.
pub fn is_in_word(text: &Text, pos: Pos) -> bool {
    matches!(word_class_at(text, pos), WordClass::Letter | WordClass::Unspaced(_))
}

/// Whether `pos` is between two characters of one word.
pub fn splits_word(text: &Text, pos: Pos) -> bool {
    pos > Pos(0) && is_in_word(text, pos) && word_class_at(text, pos - 1) == word_class_at(text, pos)
}
