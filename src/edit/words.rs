//! Words, for moving, deleting and double-clicking: runs of letters, or of punctuation.

use super::{OBJECT, Reader};
use crate::text::{Pos, Span, WordClass, word_class_at};

/// No word is taken to be longer than this many clusters, so that a key never walks megabytes.
pub const MAX_WORD: usize = 4096;

/// The class of the cluster that starts at `pos`, as it is shown.
pub fn class_shown(reader: Reader, pos: Pos) -> WordClass {
    let is_object = reader.chars_from(pos).next() == Some(OBJECT) || reader.is_atomic(pos);
    if is_object { WordClass::Object } else { word_class_at(reader.text(), pos) }
}

/// Follows a move by one word, cluster after cluster: over blanks, and then over one run. A line break stops it.
#[derive(Default)]
pub struct WordScan {
    run: Option<WordClass>,
    has_begun: bool,
}

impl WordScan {
    /// Whether the move goes on over a cluster of this class.
    pub fn takes(&mut self, class: WordClass) -> bool {
        let is_taken = match self.run {
            None if class == WordClass::LineBreak => !self.has_begun,
            None => true,
            Some(run) => run == class && !matches!(run, WordClass::LineBreak | WordClass::Object),
        };
        self.has_begun = true;
        self.run = self.run.or(Some(class).filter(|_| class != WordClass::Space));
        is_taken
    }
}

fn scan(reader: Reader, mut pos: Pos, is_forward: bool, takes: &mut dyn FnMut(WordClass) -> bool) -> Pos {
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
    let is_at_end = word_class_at(text, pos) == WordClass::LineBreak;
    let start = if is_at_end { text.previous_cluster(pos) } else { pos };
    let class = class_shown(reader, start);
    if class == WordClass::Object {
        return reader.document.with_whole_atoms(Span::new(start, text.next_cluster(start)), reader.window);
    }
    let mut is_same = |other| other == class && class != WordClass::LineBreak;
    Span::new(scan(reader, pos, false, &mut is_same), scan(reader, pos, true, &mut is_same))
}
