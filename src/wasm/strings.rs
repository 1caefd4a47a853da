//! Calls about columns, brackets and directions.

use wasm_bindgen::prelude::*;

use super::convert::{Js, from_js, report};
use super::{EditorCore, transfer};
use crate::editor::BufferId;
use crate::error::Result;
use crate::strings::{self, Columns, Pairing, Truncation};
use crate::syntax::{Kind, Syntax};
use crate::text::{Span, check_headroom};
use crate::value::Value;

/// As UTF-8, in a string that doubles.
fn check_room_to_copy(span: Span) -> Result<()> {
    check_headroom((span.len() as usize).saturating_mul(6))
}

/// Staged.
#[wasm_bindgen]
pub fn has_right_to_left() -> bool {
    strings::has_right_to_left(&transfer::take_staged().into_text())
}

#[wasm_bindgen]
impl EditorCore {
    /// Staged.
    pub fn string_width(&self, buffer: u32) -> Result<f64> {
        let text = transfer::take_staged().into_text();
        Ok(Columns(&self.0.buffer(BufferId(buffer))?.settings).of_span(&text, text.whole()) as f64)
    }

    /// Staged.
    pub fn truncate_to_width(&self, buffer: u32, width: f64, options: &JsValue) -> Result<String> {
        let text = transfer::take_staged().into_text();
        let columns = Columns(&self.0.buffer(BufferId(buffer))?.settings);
        let (width, options) = (Value::Number(width), from_js("options", options)?);
        check_room_to_copy(text.whole())?;
        Ok(columns.truncate(&text, &Truncation::read(&width.named("width"), &options.named("options"), columns)?))
    }

    pub fn match_bracket(&self, buffer: u32, pos: f64, distance: f64) -> Result<Option<Js<Pairing>>> {
        let buffer = self.0.buffer(BufferId(buffer))?;
        let (text, syntax) = (buffer.text(), Syntax::of(&buffer.settings.mode));
        let distance = Value::Number(distance).named("options.distance").integer(0, 10_000_000)?;
        let pairing = strings::pair_bracket(&buffer.document, syntax, text.check_pos("pos", pos)?, distance as u32);
        pairing.as_ref().map(report).transpose()
    }

    /// For each: its start, its end, and 1 if it is a comment.
    pub fn comments_and_strings(&self, buffer: u32, start: f64, end: f64) -> Result<Vec<u32>> {
        let buffer = self.0.buffer(BufferId(buffer))?;
        let (text, syntax) = (buffer.text(), Syntax::of(&buffer.settings.mode));
        let span = text.check_span(start, end)?;
        let lines = Span::new(text.line_around(span.start).start, text.line_around(span.end).next);
        // Each unit may also be a region, here and in the list.
        check_headroom((lines.len() as usize).saturating_mul(32))?;
        let mut numbers = Vec::new();
        for (region, kind) in syntax.regions_in(&buffer.document, span, Syntax::NEAR) {
            numbers.extend_from_slice(&[region.start.0, region.end.0, u32::from(kind == Kind::Comment)]);
        }
        Ok(numbers)
    }

    pub fn find_overridden(&self, buffer: u32, start: f64, end: f64) -> Result<Option<u32>> {
        let buffer = self.0.buffer(BufferId(buffer))?;
        let span = buffer.text().check_span(start, end)?;
        Ok(strings::find_overridden(buffer.text(), span, &mut self.0.line_directions(buffer)).map(|pos| pos.0))
    }

    pub fn slice_with_bidi_context(&self, buffer: u32, start: f64, end: f64) -> Result<String> {
        let buffer = self.0.buffer(BufferId(buffer))?;
        let span = buffer.text().check_span(start, end)?;
        check_room_to_copy(span)?;
        strings::with_bidi_context(buffer.text(), span, &mut self.0.line_directions(buffer))
    }
}
