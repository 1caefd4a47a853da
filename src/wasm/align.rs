//! Calls about aligning.

use wasm_bindgen::prelude::*;

use super::EditorCore;
use super::convert::from_js;
use super::editing::author_in;
use crate::align::{Request, section_around};
use crate::editor::BufferId;
use crate::error::Result;
use crate::text::check_headroom;
use crate::value::{Arg, Value};

/// A copy of the text, and the gaps that are found in it.
const BYTES_PER_UNIT: usize = 16;

#[wasm_bindgen]
impl EditorCore {
    /// `how` has any of `prefix`, `entire`, `at`, and `pattern` with `options`. With a `window`, it is a person's edit.
    /// Returns the questions that `answers` leaves open, four numbers to each; if there are none, the edit is proposed.
    /// Undefined for a refusal.
    pub fn align(
        &mut self,
        buffer: u32,
        start: f64,
        end: f64,
        how: &JsValue,
        answers: &[u32],
        window: Option<u32>,
    ) -> Result<Option<Vec<u32>>> {
        let (buffer, how) = (self.0.buffer(BufferId(buffer))?, from_js("options", how)?);
        let (id, text, how) = (buffer.id, buffer.text(), how.named("options"));
        let is_on = |name| Ok(how.field(name)?.or_null(Arg::flag)? == Some(true));
        let mut request = Request::new(
            &buffer.document,
            &buffer.settings,
            text.check_span(start, end)?,
            is_on("prefix")?,
            self.0.browser(),
        )?;
        check_headroom(((end - start) as usize).saturating_mul(BYTES_PER_UNIT))?;
        if is_on("entire")? {
            request.in_one_section();
        }
        if let Value::Number(pos) = how.field("at")?.value {
            request.only_at(text.check_pos("pos", *pos)?);
        }
        if how.has_field("options") {
            request.by_pattern(
                &how.field("pattern")?.value.named("pattern"),
                &how.field("options")?.value.named("options"),
            )?;
        }
        let (edits, questions) = request.plan(answers.as_chunks().0)?;
        if !questions.is_empty() {
            return Ok(Some(questions.into_flattened()));
        }
        let result = self.0.align(id, &edits, author_in(window));
        self.committed(result.map(|is_done| is_done.then(Vec::new)))
    }

    /// Its start and end.
    pub fn align_section(&self, buffer: u32, pos: f64) -> Result<Vec<u32>> {
        let buffer = self.0.buffer(BufferId(buffer))?;
        let span =
            section_around(buffer.text(), &buffer.settings, buffer.text().check_pos("pos", pos)?, self.0.browser())?;
        Ok(vec![span.start.0, span.end.0])
    }

    /// 1 if the rule is an exclusion rule, and then the start and end of each part of the text that it is about.
    pub fn align_rule_parts(&self, buffer: u32, start: f64, end: f64, title: &str) -> Result<Vec<u32>> {
        let buffer = self.0.buffer(BufferId(buffer))?;
        let span = buffer.text().check_span(start, end)?;
        let mut request = Request::new(&buffer.document, &buffer.settings, span, true, self.0.browser())?;
        let (spans, is_exclusion) = request.parts_of(&Value::from(title).named("title"))?;
        let mut numbers = vec![is_exclusion.into()];
        spans.iter().for_each(|span| numbers.extend_from_slice(&[span.start.0, span.end.0]));
        Ok(numbers)
    }
}
