//! Calls about a buffer.

use wasm_bindgen::prelude::*;

use super::convert::{from_js, to_js};
use super::{EditorCore, transfer};
use crate::editor::BufferId;
use crate::error::{Code, Error, Result};
use crate::text::{Document, LineIndex, MarkerId, Text, check_growth};

fn deleted_marker() -> Error {
    Error::new(Code::Dead, "the marker has been deleted")
}

impl EditorCore {
    pub(super) fn text(&self, buffer: u32) -> Result<&Text> {
        Ok(self.0.buffer(BufferId(buffer))?.text())
    }

    /// The present text, or with `past` an earlier version that `rewind` has made.
    fn text_at(&self, buffer: u32, past: Option<f64>) -> Result<&Text> {
        let buffer = self.0.buffer(BufferId(buffer))?;
        past.map_or(Ok(buffer.text()), |version| buffer.past.get(version as u64))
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

    pub fn forget_setting(&mut self, buffer: u32, name: &str) -> Result<()> {
        self.0.forget_setting(BufferId(buffer), name)
    }

    #[wasm_bindgen(skip_typescript)] // convert.rs declares it, with a type for each name.
    pub fn get_setting(&self, buffer: Option<u32>, name: &str) -> Result<JsValue> {
        to_js(self.0.setting(buffer.map(BufferId), name)?)
    }

    pub fn length(&self, buffer: u32) -> Result<u32> {
        Ok(self.text(buffer)?.end().0)
    }

    pub fn line_count(&self, buffer: u32, past: Option<f64>) -> Result<u32> {
        Ok(self.text_at(buffer, past)?.line_count())
    }

    pub fn line_start(&self, buffer: u32, line: f64, past: Option<f64>) -> Result<u32> {
        let text = self.text_at(buffer, past)?;
        let count = text.line_count();
        if line.fract() != 0.0 {
            return Err(Error::new(Code::Argument, "line must be an integer"));
        } else if !(1.0..=count.into()).contains(&line) {
            return Err(Error::new(Code::Range, format!("line must be from 1 to {count}")));
        }
        Ok(text.line_start(LineIndex(line as u32 - 1)).0)
    }

    pub fn line_at(&self, buffer: u32, pos: f64, past: Option<f64>) -> Result<u32> {
        let text = self.text_at(buffer, past)?;
        Ok(text.line_at(text.check_pos("pos", pos)?).0 + 1)
    }

    /// Fills the transfer area with the start of the range, and returns the number of bytes.
    pub fn read_text(&self, buffer: u32, start: f64, end: f64, past: Option<f64>) -> Result<usize> {
        let text = self.text_at(buffer, past)?;
        Ok(transfer::send(text, text.check_span(start, end)?))
    }

    pub fn is_bare(&mut self, buffer: u32, start: f64, end: f64) -> Result<bool> {
        self.0.is_bare(BufferId(buffer), self.text(buffer)?.check_span(start, end)?)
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
