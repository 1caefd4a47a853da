//! Calls about transactions and undo.

use wasm_bindgen::prelude::*;

use super::EditorCore;
use crate::editor::BufferId;
use crate::error::Result;
use crate::text::{Document, Grouping};

#[wasm_bindgen]
impl EditorCore {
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

    /// Undoes or redoes a step, and returns whether there was one.
    pub fn travel(&mut self, buffer: u32, is_redo: bool) -> Result<bool> {
        let result = self.0.travel(BufferId(buffer), is_redo);
        self.committed(result)
    }

    pub fn can_travel(&mut self, buffer: u32, is_redo: bool) -> Result<bool> {
        self.document(buffer).map(if is_redo { Document::can_redo } else { Document::can_undo })
    }

    pub fn clear_history(&mut self, buffer: u32) -> Result<()> {
        self.document(buffer).map(Document::clear_history)
    }

    pub fn is_modified(&mut self, buffer: u32) -> Result<bool> {
        self.document(buffer).map(|document| document.is_modified())
    }

    pub fn hold_undo_step(&mut self, buffer: u32, holds: bool) -> Result<()> {
        self.document(buffer).map(|document| document.hold_undo_step(holds))
    }

    pub fn mark_saved(&mut self, buffer: u32) -> Result<()> {
        self.document(buffer).map(Document::mark_saved)
    }
}
