//! Earlier versions of a text, for snapshots that are being read.
//!
//! A snapshot holds nothing in the core, where the page's garbage collector could not see its size. The shim keeps what
//! each edit removed, and a version is made again from a later one when it is read. These are the few made last.

use super::limits::check_headroom;
use super::{Span, Text};
use crate::error::{Code, Error, Result};

const KEPT: usize = 4;

/// The newest last.
#[derive(Default)]
pub struct Past(Vec<(u64, Text)>);

impl Past {
    pub fn get(&self, version: u64) -> Result<&Text> {
        self.0.iter().find(|each| each.0 == version).map(|each| &each.1).ok_or_else(not_kept)
    }

    pub fn keep(&mut self, version: u64, text: Text) {
        self.0.drain(..self.0.len().saturating_sub(KEPT - 1));
        self.0.push((version, text));
    }

    /// Turns the text that was kept last into that of `version`. Each change is a span of it, and the length of the next
    /// piece of `removed`, which goes there.
    pub fn rewind(
        &mut self,
        version: u64,
        changes: &mut dyn Iterator<Item = (Span, u32)>,
        removed: &Text,
    ) -> Result<()> {
        let (_, mut text) = self.0.pop().ok_or_else(not_kept)?;
        let mut piece = Span::default();
        for (span, length) in changes {
            check_headroom(0)?;
            piece = Span::new(piece.end, piece.end + length);
            text.replace(span, &removed.fragment(piece));
        }
        self.keep(version, text);
        Ok(())
    }
}

fn not_kept() -> Error {
    Error::new(Code::Dead, "that version of the text is not at hand")
}
