//! Words, for moving, deleting and double-clicking. A run of punctuation is one too.

use super::{OBJECT, Reader};
use crate::text::{Pos, Span, WordClass, Words, is_mark};
use crate::window::View;

/// No word is taken to be longer than this many clusters, so that a key never walks megabytes.
pub const MAX_WORD: usize = 4096;

/// Follows a move by one word, cluster after cluster: over blanks, and then over one run. A line break stops it.
#[derive(Clone, Copy)]
pub struct WordScan<'a> {
    reader: Reader<'a>,
    words: Words<'a>,
    as_text_area: bool,
    run: Option<WordClass>,
    last: Option<Span>,
}

impl<'a> View<'a> {
    pub(super) fn word_scan(&self) -> WordScan<'a> {
        let scene = self.scene();
        let words = Words { text: scene.text(), browser: scene.faces.browser(), is_prose: scene.settings.is_prose() };
        WordScan {
            reader: self.reader(),
            words,
            as_text_area: scene.settings.edits_as_text_area,
            run: None,
            last: None,
        }
    }
}

impl WordScan<'_> {
    /// The class of the cluster that starts at `pos`, as it is shown.
    fn class_at(&self, pos: Pos) -> WordClass {
        let is_object = self.reader.chars_from(pos).next() == Some(OBJECT) || self.reader.is_atomic(pos);
        if is_object { WordClass::Object } else { self.words.class_at(pos) }
    }

    /// Whether the move goes on over this cluster.
    pub fn takes(&mut self, cluster: Span) -> bool {
        let (class, last) = (self.class_at(cluster.start), self.last.replace(cluster));
        let follows = last.is_some_and(|last| last.end == cluster.start);
        let seam = if follows { cluster.start } else { cluster.end };
        let Some(run) = self.run else {
            self.run = Some(class).filter(|_| class != WordClass::Space);
            return class != WordClass::LineBreak || last.is_none();
        };
        match run {
            WordClass::LineBreak if self.as_text_area && follows && class == WordClass::Space => {
                self.run = None;
                true
            }
            // After a vowel sign, Chromium's text area goes on over the punctuation.
            WordClass::Letter if self.as_text_area && follows && class == WordClass::Punctuation => {
                self.run = Some(class);
                self.reader.text().chars_before(seam).next().is_some_and(is_mark)
            }
            WordClass::LineBreak | WordClass::Object => false,
            // Where directions meet or text is hidden, the two clusters are no neighbours in the text.
            WordClass::Letter if follows || last.is_some_and(|last| last.start == seam) => {
                class == run && !self.words.parts_letters(seam)
            }
            _ => class == run,
        }
    }

    /// The far end of the next or the previous word.
    pub fn edge(mut self, mut pos: Pos, is_forward: bool) -> Pos {
        let text = self.reader.text();
        for _ in 0..MAX_WORD {
            let next = if is_forward { text.next_cluster(pos) } else { text.previous_cluster(pos) };
            if next == pos || !self.takes(Span::new(pos, next)) {
                break;
            }
            pos = next;
        }
        pos
    }

    /// The run that holds the cluster at `pos`, or that ends there if the line does. A text area takes a line break
    /// and each sign by itself.
    pub fn around(self, pos: Pos) -> Span {
        let text = self.reader.text();
        let is_at_end = self.words.class_at(pos) == WordClass::LineBreak && (!self.as_text_area || pos == text.end());
        let start = if is_at_end { text.previous_cluster(pos) } else { pos };
        let (cluster, class) = (Span::new(start, text.next_cluster(start)), self.class_at(start));
        match class {
            WordClass::Object => self.reader.document.with_whole_atoms(cluster, self.reader.window),
            WordClass::LineBreak if is_at_end => Span::at(pos),
            WordClass::LineBreak | WordClass::Punctuation if self.as_text_area => cluster,
            _ => {
                let within = WordScan { run: Some(class), last: Some(cluster), as_text_area: false, ..self };
                Span::new(within.edge(cluster.start, false), within.edge(cluster.end, true))
            }
        }
    }
}
