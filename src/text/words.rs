//! Where words start and end: where letters meet anything else, and where the browser's dictionaries say.
//!
//! The answer for a position depends on the text alone, so moves in both directions and searches agree.

use unicode_properties::{GeneralCategory, GeneralCategoryGroup, UnicodeGeneralCategory};
use unicode_script::{Script, UnicodeScript};

use super::{Pos, Span, Text};
use crate::browser::Browser;

/// Of a longer run of letters, the browser is shown the stretch of this many units that holds a position, and as
/// much again on each side.
const STRETCH: u32 = 128;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum WordClass {
    Space,
    LineBreak,
    Punctuation,
    /// Also a digit, a mark or an underscore.
    Letter,
    /// A picture or a chip, each of which is a word of its own.
    Object,
}

fn class_of(character: char) -> WordClass {
    use GeneralCategoryGroup::{Letter, Mark, Number};
    match character {
        '\n' | '\r' => WordClass::LineBreak,
        '_' | '\u{200c}' | '\u{200d}' => WordClass::Letter,
        _ if character.is_whitespace() || character == '\u{200b}' => WordClass::Space,
        _ if matches!(character.general_category_group(), Letter | Mark | Number) => WordClass::Letter,
        _ => WordClass::Punctuation,
    }
}

fn is_letter(character: &char) -> bool {
    class_of(*character) == WordClass::Letter
}

/// An accent, a vowel sign or a joiner.
pub fn is_mark(character: char) -> bool {
    character.general_category_group() == GeneralCategoryGroup::Mark || matches!(character, '\u{200c}' | '\u{200d}')
}

/// Its script, if that puts no spaces between words.
fn unspaced_script(letter: char) -> Option<Script> {
    use Script::{Han, Hiragana, Katakana, Khmer, Lao, Myanmar, Thai};
    let script = if letter == 'ー' { Katakana } else { letter.script() };
    matches!(script, Han | Hiragana | Katakana | Khmer | Lao | Myanmar | Thai).then_some(script)
}

/// Whether the cluster that starts at `pos` is a letter, a digit or an underscore.
pub fn is_in_word(text: &Text, pos: Pos) -> bool {
    text.chars_from(pos).next().as_ref().is_some_and(is_letter)
}

#[derive(Clone, Copy)]
pub struct Words<'a> {
    pub text: &'a Text,
    pub browser: &'a dyn Browser,
    /// Whether `don't` and `1,000` are one word each. In code and in searches, they are two.
    pub is_prose: bool,
}

impl Words<'_> {
    /// The class of the cluster that starts at `pos`. A sign within a word counts as a letter.
    pub fn class_at(self, pos: Pos) -> WordClass {
        let Some(first) = self.text.chars_from(pos).next() else { return WordClass::LineBreak };
        match class_of(first) {
            // A mark with nothing to stand on is no part of the word after it.
            WordClass::Letter if is_mark(first) && self.text.line_around(pos).start == pos => WordClass::Punctuation,
            WordClass::Punctuation if self.joins_letters(pos) => WordClass::Letter,
            class => class,
        }
    }

    /// Whether `pos` is between two characters of one word.
    pub fn is_inside(self, pos: Pos) -> bool {
        let is_letter = |pos| self.class_at(pos) == WordClass::Letter;
        pos > Pos(0) && is_letter(pos) && is_letter(self.text.previous_cluster(pos)) && !self.parts_letters(pos)
    }

    /// Whether one word ends and another starts at `pos`, which is between two letters.
    pub fn parts_letters(self, pos: Pos) -> bool {
        let sides = [self.text.chars_before(pos).next(), self.text.chars_from(pos).next()];
        let [Some(before), Some(after)] = sides else { return true };
        let (first, second) = (unspaced_script(before), unspaced_script(after));
        let is_hangul = |letter: char| letter.script() == Script::Hangul;
        let is_in_doubt = first.or(second).is_some() || self.is_prose && is_hangul(before) != is_hangul(after);
        // Without a dictionary, a change of script has to do.
        is_in_doubt && self.browser_parts(pos).unwrap_or(first != second)
    }

    /// Whether the sign at `pos` is part of the word around it, as in `צה"ל`.
    fn joins_letters(self, pos: Pos) -> bool {
        let (before, mut rest) = (self.text.chars_before(pos).next(), self.text.chars_from(pos));
        let (Some(before), Some(sign), Some(after)) = (before, rest.next(), rest.next()) else { return false };
        let may_join = match sign {
            // Some browsers take `foo.bar` for one word.
            '.' | ':' => self.is_prose && after.is_numeric(),
            _ if sign.general_category() == GeneralCategory::Format => true,
            _ => self.is_prose || !before.is_ascii() && !after.is_ascii(),
        };
        let joins = |pos| self.browser_parts(pos) == Some(false);
        may_join && is_letter(&before) && is_letter(&after) && joins(pos) && joins(pos + sign.len_utf16() as u32)
    }

    /// Shows the browser the two characters beside `pos`, with the letters that adjoin them.
    fn browser_parts(self, pos: Pos) -> Option<bool> {
        let stretch_start = Pos(pos.0 / STRETCH * STRETCH);
        let before = units_of_run(&mut self.text.chars_before(pos), pos - (stretch_start - STRETCH));
        let after = units_of_run(&mut self.text.chars_from(pos), stretch_start + 2 * STRETCH - pos);
        let ends = self.browser.word_ends(&self.text.string(Span::new(pos - before, pos + after)))?;
        Some(ends.contains(&before))
    }
}

/// The length of the first character and the letters after it, up to the one that reaches `most`.
fn units_of_run(characters: &mut dyn Iterator<Item = char>, most: u32) -> u32 {
    let mut units = 0;
    while let Some(next) = characters.next().filter(|next| units == 0 || units < most && is_letter(next)) {
        units += next.len_utf16() as u32;
    }
    units
}
