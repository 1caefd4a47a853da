//! Makes the edits that align a buffer's text.

use super::{Author, BufferId, Editor};
use crate::align::Edit;
use crate::edit::{Fit, OBJECT, Plan, Reader};
use crate::error::Result;
use crate::text::Fragment;

impl Editor {
    /// One undo step. Returns false if it is refused. A gap that holds a picture stays as it is.
    pub fn align(&mut self, id: BufferId, edits: &[Edit], author: Author) -> Result<bool> {
        let (reader, mut plan) = (Reader { document: &self.buffer(id)?.document, window: None }, Plan::default());
        for Edit { span, text, opens_gap } in edits {
            if !reader.chars_from(span.start).take(span.len() as usize).any(|each| each == OBJECT) {
                plan.push(*span, Fragment::from(text.as_str()).into(), Fit::Gap { parts: *opens_gap });
            }
        }
        self.propose(id, plan, author)
    }
}
