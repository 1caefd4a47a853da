//! The page's functions inside display specs. The core cannot call them, so layout notes what it wants to know and
//! goes on with what it was last told.
//!
//! Invariant: whatever a cached row rests on is here, and marked as used.

use std::cell::RefCell;
use std::mem::take;

use rustc_hash::FxHashMap;

use crate::handle::Held;
use crate::text::{Pos, Span, Splice};
use crate::units::Px;

/// Beyond this many, those that are off screen are forgotten.
const MAX_KEPT: usize = 4096;

#[derive(Clone, Debug, PartialEq)]
pub struct Question {
    pub function: Held,
    pub pos: Pos,
    /// For a `height` function, the font size that it is given. None for a `when` function.
    pub font_size: Option<Px>,
}

type Key = (u32, Pos, i32);

impl Question {
    fn key(&self) -> Key {
        (self.function.handle().0, self.pos, self.font_size.map_or(0, |size| size.0))
    }
}

struct Entry {
    question: Question,
    /// A `when` function's answer is 0 or 1.
    answer: Option<f64>,
    /// Layout has asked since the text there last changed.
    is_used: bool,
    /// The redisplay for which the page was last asked.
    redisplay: u32,
}

#[derive(Default)]
pub struct Conditions {
    entries: RefCell<FxHashMap<Key, Entry>>,
    /// What the page is being asked. It may edit before it answers.
    open: Vec<Question>,
}

impl Conditions {
    /// None until the page has answered.
    pub fn ask(&self, question: Question) -> Option<f64> {
        let mut entries = self.entries.borrow_mut();
        let entry =
            entries.entry(question.key()).or_insert(Entry { question, answer: None, is_used: true, redisplay: 0 });
        entry.is_used = true;
        entry.answer
    }

    /// The questions in `shown` that have not been put for this redisplay. Call it just after layout.
    pub fn open(&mut self, shown: &[Span], redisplay: u32) -> &[Question] {
        self.open.clear();
        self.entries.get_mut().retain(|_, entry| {
            if entry.is_used && entry.redisplay != redisplay && touches(shown, entry.question.pos) {
                entry.redisplay = redisplay;
                self.open.push(entry.question.clone());
            }
            entry.is_used
        });
        &self.open
    }

    /// Takes the answer to one of the open questions. If it is news, returns where text must be laid out again.
    pub fn answer(&mut self, index: usize, answer: f64) -> Option<Pos> {
        let entry = self.entries.get_mut().get_mut(&self.open.get(index)?.key())?;
        (entry.answer.replace(answer).unwrap_or(0.0) != answer).then_some(entry.question.pos)
    }

    /// Returns whether it forgot any, in which case no cached row can be kept.
    pub fn trim(&mut self, shown: &[Span]) -> bool {
        let entries = self.entries.get_mut();
        let is_full = entries.values().filter(|entry| !touches(shown, entry.question.pos)).count() > MAX_KEPT;
        if is_full {
            entries.retain(|_, entry| touches(shown, entry.question.pos));
        }
        is_full
    }

    /// The rows that touch `span` have been dropped.
    pub fn restyle(&mut self, span: Span) {
        self.entries.get_mut().values_mut().for_each(|entry| entry.is_used &= !touches(&[span], entry.question.pos));
    }

    pub fn splice(&mut self, splice: Splice) {
        self.restyle(Span::new(splice.start, splice.old_end));
        self.open.iter_mut().for_each(|question| question.pos = splice.map(question.pos, true));
        let entries = self.entries.get_mut();
        for mut entry in take(entries).into_values() {
            entry.question.pos = splice.map(entry.question.pos, true);
            entries.insert(entry.question.key(), entry);
        }
    }
}

fn touches(spans: &[Span], pos: Pos) -> bool {
    spans.iter().any(|span| span.start <= pos && pos <= span.end)
}
