//! Hands out the text that is to be fontified, a chunk at a time.

use super::Document;
use crate::text::Span;

impl Document {
    /// Starts on the first chunk of `shown` that needs it. Returns false if none does.
    pub fn begin_fontifying(&mut self, shown: &[Span]) -> bool {
        self.fontified.begin(&self.text, shown).is_some()
    }

    /// It follows the edits that the page's functions make.
    pub fn fontifying(&self) -> Option<Span> {
        self.fontified.current()
    }

    pub fn finish_fontifying(&mut self) {
        self.fontified.finish();
    }

    pub fn refontify(&mut self, span: Span) {
        self.fontified.forget(&self.text, span);
    }
}
