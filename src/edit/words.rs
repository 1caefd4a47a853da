//! Words, for moving, deleting and double-clicking: runs of letters, or of punctuation.

use unicode_properties::{GeneralCategoryGroup, UnicodeGeneralCategory};
use unicode_script::{Script, UnicodeScript};

use super::{OBJECT, Reader};
use crate::text::{Pos, Span, Text};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Class {
    Space,
    LineBreak,
    Punctuation,
    Letter,
    /// A picture or a chip, each of which is a word of its own.
    Object,
    /// These scripts put no spaces between words, so a change of script has to do.
    Unspaced(Script),
}

/// No word is taken to be longer than this many clusters, so that a key never walks megabytes.
pub const MAX_WORD: usize = 4096;

/// The class of the cluster that starts at `pos`, as it is shown.
pub fn class_shown(reader: Reader, pos: Pos) -> Class {
    let is_object = reader.chars_from(pos).next() == Some(OBJECT) || reader.is_atomic(pos);
    if is_object { Class::Object } else { class_at(reader.text(), pos) }
}

fn class_at(text: &Text, pos: Pos) -> Class {
    use GeneralCategoryGroup::{Letter, Mark, Number};
    match text.chars_from(pos).next() {
        None | Some('\n' | '\r') => Class::LineBreak,
        Some('_') => Class::Letter,
        Some('ー') => Class::Unspaced(Script::Katakana),
        Some(blank) if blank.is_whitespace() => Class::Space,
        Some(other) if !matches!(other.general_category_group(), Letter | Mark | Number) => Class::Punctuation,
        Some(letter) => match letter.script() {
            script @ (Script::Han | Script::Hiragana | Script::Katakana | Script::Thai) => Class::Unspaced(script),
            _ => Class::Letter,
        },
    }
}

/// Whether the cluster that starts at `pos` is a letter, a digit or an underscore.
pub fn is_in_word(text: &Text, pos: Pos) -> bool {
    matches!(class_at(text, pos), Class::Letter | Class::Unspaced(_))
}

/// Whether `pos` is between two characters of one word.
pub fn splits_word(text: &Text, pos: Pos) -> bool {
    pos > Pos(0) && is_in_word(text, pos) && class_at(text, pos - 1) == class_at(text, pos)
}

/// Follows a move by one word, cluster after cluster: over blanks, and then over one run. A line break stops it.
#[derive(Default)]
pub struct WordScan {
    run: Option<Class>,
    has_begun: bool,
}

impl WordScan {
    /// Whether the move goes on over a cluster of this class.
    pub fn takes(&mut self, class: Class) -> bool {
        let is_taken = match self.run {
            None if class == Class::LineBreak => !self.has_begun,
            None => true,
            Some(run) => run == class && !matches!(run, Class::LineBreak | Class::Object),
        };
        self.has_begun = true;
        self.run = self.run.or(Some(class).filter(|_| class != Class::Space));
        is_taken
    }
}

fn scan(reader: Reader, mut pos: Pos, is_forward: bool, takes: &mut dyn FnMut(Class) -> bool) -> Pos {
    let text = reader.text();
    for _ in 0..MAX_WORD {
        let next = if is_forward { text.next_cluster(pos) } else { text.previous_cluster(pos) };
        if next == pos || !takes(class_shown(reader, pos.min(next))) {
            break;
        }
        pos = next;
    }
    pos
}

/// The far end of the next or the previous word.
pub fn word_edge(reader: Reader, pos: Pos, is_forward: bool) -> Pos {
    let mut word = WordScan::default();
    scan(reader, pos, is_forward, &mut |class| word.takes(class))
}

/// The run that holds the cluster at `pos`, or that ends there if the line does.
pub fn word_around(reader: Reader, pos: Pos) -> Span {
    let text = reader.text();
    let is_at_end = class_at(text, pos) == Class::LineBreak;
    let start = if is_at_end { text.previous_cluster(pos) } else { pos };
    let class = class_shown(reader, start);
    if class == Class::Object {
        return reader.document.with_whole_atoms(Span::new(start, text.next_cluster(start)), reader.window);
    }
    let mut is_same = |other| other == class && class != Class::LineBreak;
    Span::new(scan(reader, pos, false, &mut is_same), scan(reader, pos, true, &mut is_same))
}
