//! What leads from one version of the text to the next, for whoever keeps snapshots.

use super::Document;
use crate::text::{Splice, Text};

/// The edits that have been made to `text`.
#[derive(Default)]
pub struct Revision {
    pub text: Text,
    pub version: u64,
    pub splices: Vec<Splice>,
}

impl Document {
    /// The text as it was at the last call, and the edits since.
    pub fn take_revision(&mut self) -> Revision {
        let next = Revision { text: self.text.clone(), version: self.version, splices: Vec::new() };
        std::mem::replace(&mut self.revision, next)
    }

    /// The last `count` splices cancel out. Unless some have been taken already, they need not be told.
    pub(super) fn forget_last_splices(&mut self, count: usize) {
        let splices = &mut self.revision.splices;
        splices.truncate(splices.len().checked_sub(count).unwrap_or(splices.len()));
    }
}
