//! Calls about a buffer.

use js_sys::JsString;
use serde::Serialize;
use wasm_bindgen::prelude::*;

use super::convert::{from_js, string_of, to_js};
use super::{EditorCore, transfer};
use crate::editor::BufferId;
use crate::error::{Code, Error, Result};
use crate::text::{Document, Grouping, LineIndex, MarkerId, Pos, Text, check_growth};

#[derive(Serialize)]
struct ReportedChange {
    start: Pos,
    end: Pos,
    #[serde(with = "serde_wasm_bindgen::preserve")]
    text: JsString,
}

fn deleted_marker() -> Error {
    Error::new(Code::Dead, "the marker has been deleted")
}

impl EditorCore {
    pub(super) fn text(&self, buffer: u32) -> Result<&Text> {
        Ok(self.0.buffer(BufferId(buffer))?.text())
    }

    pub(super) fn document(&mut self, buffer: u32) -> Result<&mut Document> {
        Ok(&mut self.0.buffer_mut(BufferId(buffer))?.document)
    }

    /// Every call that may commit an edit returns through this.
    pub(super) fn committed<T>(&mut self, result: Result<T>) -> Result<T> {
        self.keep_committed();
        result
    }

    fn keep_committed(&mut self) {
        for id in self.0.take_newly_committed() {
            self.0.buffer(id).into_iter().for_each(transfer::keep_committed);
        }
    }
}

#[wasm_bindgen]
impl EditorCore {
    /// Staged.
    pub fn create_buffer(&mut self) -> Result<u32> {
        let text = transfer::take_staged().into_text();
        check_growth(0)?;
        let result = self.0.create_buffer(text);
        self.committed(result).map(|id| id.0)
    }

    pub fn check_killable(&self, buffer: u32) -> Result<()> {
        self.0.check_killable(BufferId(buffer))
    }

    pub fn kill_buffer(&mut self, buffer: u32) -> Result<()> {
        self.0.kill_buffer(BufferId(buffer)).map(|()| transfer::forget_committed(BufferId(buffer)))
    }

    pub fn set_settings(&mut self, buffer: u32, settings: &JsValue) -> Result<()> {
        self.0.set_settings(BufferId(buffer), &from_js("settings", settings)?.named("settings"))
    }

    pub fn get_setting(&self, buffer: Option<u32>, name: &str) -> Result<JsValue> {
        to_js(self.0.setting(buffer.map(BufferId), name)?)
    }

    pub fn length(&self, buffer: u32) -> Result<u32> {
        Ok(self.text(buffer)?.end().0)
    }

    pub fn line_count(&self, buffer: u32) -> Result<u32> {
        Ok(self.text(buffer)?.line_count())
    }

    pub fn line_start(&self, buffer: u32, line: f64) -> Result<u32> {
        let text = self.text(buffer)?;
        let count = text.line_count();
        if line.fract() != 0.0 {
            return Err(Error::new(Code::Argument, "line must be an integer"));
        } else if !(1.0..=count.into()).contains(&line) {
            return Err(Error::new(Code::Range, format!("line must be from 1 to {count}")));
        }
        Ok(text.line_start(LineIndex(line as u32 - 1)).0)
    }

    pub fn line_at(&self, buffer: u32, pos: f64) -> Result<u32> {
        let text = self.text(buffer)?;
        Ok(text.line_at(text.check_pos("pos", pos)?).0 + 1)
    }

    /// Fills the transfer area with the start of the range, and returns the number of bytes.
    pub fn read_text(&self, buffer: u32, start: f64, end: f64) -> Result<usize> {
        let text = self.text(buffer)?;
        Ok(transfer::send(text, text.check_span(start, end)?))
    }

    /// Staged. Replaces only the part that differs.
    pub fn set_text(&mut self, buffer: u32) -> Result<()> {
        let (span, text) = self.text(buffer)?.difference(&transfer::take_staged().into_text());
        let result = self.0.replace(BufferId(buffer), span, text);
        self.committed(result)
    }

    pub fn is_bare(&mut self, buffer: u32, start: f64, end: f64) -> Result<bool> {
        self.0.is_bare(BufferId(buffer), self.text(buffer)?.check_span(start, end)?)
    }

    pub fn begin_transaction(&mut self, buffer: u32, undoable: bool) -> Result<()> {
        self.0.begin(BufferId(buffer), undoable, Grouping::Alone)
    }

    pub fn commit_transaction(&mut self, buffer: u32) -> Result<()> {
        let result = self.0.commit(BufferId(buffer));
        self.committed(result)
    }

    pub fn rollback_transaction(&mut self, buffer: u32) -> Result<()> {
        self.0.roll_back(BufferId(buffer))
    }

    pub fn undo(&mut self, buffer: u32) -> Result<bool> {
        let result = self.0.travel(BufferId(buffer), false);
        self.committed(result)
    }

    pub fn redo(&mut self, buffer: u32) -> Result<bool> {
        let result = self.0.travel(BufferId(buffer), true);
        self.committed(result)
    }

    pub fn clear_history(&mut self, buffer: u32) -> Result<()> {
        self.document(buffer).map(Document::clear_history)
    }

    /// The changes committed since the last call, or undefined if there are none. Unless `wanted`, the list is empty.
    pub fn take_changes(&mut self, buffer: u32, wanted: bool) -> Result<JsValue> {
        let changes = self.document(buffer)?.take_changes();
        if changes.is_empty() {
            return Ok(JsValue::UNDEFINED);
        }
        let report = changes.iter().filter(|_| wanted).map(|each| ReportedChange {
            start: each.span.start,
            end: each.span.end,
            text: string_of(&each.text),
        });
        to_js(&report.collect::<Vec<_>>())
    }

    pub fn make_marker(&mut self, buffer: u32, pos: f64, advance: bool) -> Result<u32> {
        let pos = self.text(buffer)?.check_pos("pos", pos)?;
        let document = self.document(buffer)?;
        document.check_room_for_marker().map(|()| document.make_marker(pos, advance).0)
    }

    pub fn marker_pos(&mut self, buffer: u32, marker: u32) -> Result<u32> {
        self.document(buffer)?.marker_pos(MarkerId(marker)).map(|pos| pos.0).ok_or_else(deleted_marker)
    }

    pub fn set_marker(&mut self, buffer: u32, marker: u32, pos: f64) -> Result<()> {
        let pos = self.text(buffer)?.check_pos("pos", pos)?;
        self.document(buffer)?.set_marker(MarkerId(marker), pos).then_some(()).ok_or_else(deleted_marker)
    }

    pub fn delete_marker(&mut self, buffer: u32, marker: u32) -> Result<()> {
        self.document(buffer).map(|document| document.delete_marker(MarkerId(marker)))
    }
}
