//! Calls about the versions of a buffer's text, and what lies between them.
//!
//! A change set crosses as four numbers for each range: its start and end in the earlier text, and in the later.

use js_sys::{JsString, Uint32Array};
use serde::Serialize;
use tsify::Tsify;
use wasm_bindgen::prelude::*;

use super::convert::{Js, report, string_of};
use super::{EditorCore, transfer};
use crate::editor::BufferId;
use crate::error::Result;
use crate::text::{ChangeSet, Past, Pos, Replaced, Revision, Span, check_headroom};

/// For each splice that is composed: its place in the lists of a merge, and in the result.
const BYTES_PER_SPLICE: usize = 96;

fn numbers_of(set: &ChangeSet) -> Vec<u32> {
    set.ranges().iter().flat_map(|Replaced { old, new }| [old.start.0, old.end.0, new.start.0, new.end.0]).collect()
}

fn ranges_in(numbers: &[u32]) -> impl Iterator<Item = Replaced> {
    let span = |start, end| Span::new(Pos(start), Pos(end));
    numbers.as_chunks().0.iter().map(move |&[a, b, c, d]| Replaced { old: span(a, b), new: span(c, d) })
}

/// One change set for several, which follow each other in `numbers`. `check_room` comes first.
#[wasm_bindgen]
pub fn compose_changes(numbers: &[u32]) -> Result<Vec<u32>> {
    check_headroom((numbers.len() / 4).saturating_mul(BYTES_PER_SPLICE))?;
    Ok(numbers_of(&ChangeSet::of(&ranges_in(numbers).map(Replaced::splice).collect::<Vec<_>>())))
}

/// See `take_revision`.
#[derive(Serialize, Tsify)]
pub struct ReportedRevision(
    f64,
    Pos,
    #[serde(with = "serde_wasm_bindgen::preserve")] Uint32Array,
    #[serde(with = "serde_wasm_bindgen::preserve")]
    #[tsify(type = "string")]
    JsString,
);

#[wasm_bindgen]
impl EditorCore {
    pub fn version(&self, buffer: u32) -> Result<f64> {
        Ok(self.0.buffer(BufferId(buffer))?.document.version() as f64)
    }

    /// Of the text as it was at the last call: its version, its length, the change set since, and what that removed,
    /// joined. If that is more than `allowance` units, all of that text comes in its place.
    pub fn take_revision(&mut self, buffer: u32, allowance: f64) -> Result<Js<ReportedRevision>> {
        let Revision { text, version, splices } = self.document(buffer)?.take_revision();
        let set = ChangeSet::of(&splices);
        let removed = set.ranges().iter().map(|each| each.old);
        let string = match f64::from(removed.clone().map(Span::len).sum::<u32>()) > allowance {
            true => string_of(&mut text.chunks(text.whole())),
            false => string_of(&mut removed.filter(|span| !span.is_empty()).flat_map(|span| text.chunks(span))),
        };
        let ranges = Uint32Array::from(&numbers_of(&set)[..]);
        report(&ReportedRevision(version as f64, text.end(), ranges, string))
    }

    /// As `take_revision`, when nobody has asked for one.
    pub fn skip_revision(&mut self, buffer: u32) -> Result<()> {
        self.document(buffer).map(|document| drop(document.take_revision()))
    }

    pub fn has_past(&self, buffer: u32, version: f64) -> Result<bool> {
        Ok(self.0.buffer(BufferId(buffer))?.past.get(version as u64).is_ok())
    }

    /// Keeps the staged text, or else the present one, as `version`, for `rewind` to start from.
    pub fn start_past(&mut self, buffer: u32, version: f64, is_staged: bool) -> Result<()> {
        let buffer = self.0.buffer_mut(BufferId(buffer))?;
        let text = if is_staged { transfer::take_staged().into_text() } else { buffer.text().clone() };
        buffer.past.keep(version as u64, text);
        Ok(())
    }

    /// Staged: what a change set removed. Takes that set back in the text that was kept last, which gives `version`.
    pub fn rewind(&mut self, buffer: u32, version: f64, numbers: &[u32]) -> Result<()> {
        let removed = transfer::take_staged().into_text();
        let back = |Replaced { old, new }| (Span::new(old.start, old.start + new.len()), old.len());
        self.0.buffer_mut(BufferId(buffer))?.past.rewind(version as u64, &mut ranges_in(numbers).map(back), &removed)
    }

    /// The buffer may have been killed.
    pub fn forget_past(&mut self, buffer: u32) {
        self.0.buffer_mut(BufferId(buffer)).into_iter().for_each(|buffer| buffer.past = Past::default());
    }
}
