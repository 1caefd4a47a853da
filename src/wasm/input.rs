//! Calls for what a person does with keys and mouse.

use serde::Serialize;
use tsify::Tsify;
use wasm_bindgen::prelude::*;

use super::EditorCore;
use super::convert::{Js, report};
use super::properties::{ReportedList, handle_of, report_list};
use super::windows::point_at;
use crate::edit::Command;
use crate::editor::{InputContext, InputKind, WindowId};
use crate::error::Result;
use crate::text::{Pos, PropertyName, Span};
use crate::value::Value;
use crate::window::Selection;

#[derive(Serialize, Tsify)]
pub struct ReportedRanges(Vec<ReportedRange>);

#[derive(Serialize, Tsify)]
struct ReportedRange {
    start: Pos,
    end: Pos,
}

/// Its start and end in the copied text, which has a line break between selections; the handles of its `atomic` and its
/// `display`, or 0; and all its properties.
#[derive(Serialize, Tsify)]
struct CopiedRun(Pos, Pos, u32, u32, ReportedList);

#[derive(Serialize, Tsify)]
pub struct CopiedRuns(Vec<CopiedRun>);

impl EditorCore {
    fn copied_spans(&self, window: u32) -> Result<impl Iterator<Item = Span>> {
        let selections = self.0.window(WindowId(window))?.state.selections.all();
        Ok(selections.iter().map(Selection::span))
    }
}

#[wasm_bindgen]
impl EditorCore {
    /// Returns false if the command did not apply.
    pub fn run_command(&mut self, window: u32, name: &str) -> Result<bool> {
        let command = Command::named(name).ok_or_else(|| Value::Null.named(name).unknown("command"))?;
        let result = self.0.run(WindowId(window), command);
        self.committed(result)
    }

    /// Staged, unless there is `rich` text. Replaces each selection, widened by `before` and `after` units. Returns false
    /// if that is refused.
    pub fn input_text(&mut self, window: u32, before: u32, after: u32, kind: &str, rich: &JsValue) -> Result<bool> {
        let kinds = [
            ("typing", InputKind::Typing),
            ("composition", InputKind::Composition),
            ("commit", InputKind::Commit),
            ("paste", InputKind::Paste),
        ];
        let (text, kind) = (self.new_text("text", rich)?, Value::from(kind).named("kind").choice(&kinds)?);
        let result = self.0.input(WindowId(window), before, after, text, kind);
        self.committed(result)
    }

    /// Moves the carets by `shift` units, and underlines the `length` units that end `after` units past the main one.
    pub fn set_composition(&mut self, window: u32, shift: i32, length: u32, after: u32) -> Result<()> {
        self.0.set_composition(WindowId(window), shift, length, after)
    }

    pub fn end_composition(&mut self, window: u32) -> Result<()> {
        self.0.end_composition(WindowId(window))
    }

    pub fn input_context(&self, window: u32) -> Result<Js<InputContext>> {
        report(&self.0.input_context(WindowId(window))?)
    }

    /// What copying takes, in the order of the text.
    pub fn clipboard_ranges(&self, window: u32) -> Result<Js<ReportedRanges>> {
        let spans = self.copied_spans(window)?;
        report(&ReportedRanges(spans.map(|span| ReportedRange { start: span.start, end: span.end }).collect()))
    }

    /// The runs in what copying takes that have `atomic` or `display`. None if there is no memory to list them.
    pub fn clipboard_runs(&self, window: u32) -> Result<Js<CopiedRuns>> {
        let document = &self.0.buffer_in(WindowId(window))?.document;
        let units = [PropertyName::ATOMIC, PropertyName::DISPLAY];
        let (mut copied, mut offset) = (Vec::new(), 0);
        for span in self.copied_spans(window)? {
            if document.is_touched_by(span, &units) && document.check_room_to_restyle(span, units.len()).is_ok() {
                for run in document.styled_text(span).runs {
                    let [atomic, display] = units.map(|name| handle_of(run.properties.get(name)));
                    if atomic != 0 || display != 0 {
                        let (start, end) = (run.span.start + offset, run.span.end + offset);
                        copied.push(CopiedRun(start, end, atomic, display, report_list(&run.properties)));
                    }
                }
            }
            offset += span.len() + 1;
        }
        report(&CopiedRuns(copied))
    }

    pub fn ends_lines_with_crlf(&self, buffer: u32) -> Result<bool> {
        Ok(self.text(buffer)?.line_ending() != "\n")
    }

    pub fn pointer_down(&mut self, window: u32, x: f64, y: f64, clicks: u32, extend: bool) -> Result<()> {
        self.view(window)?.press(point_at(x, y)?, clicks, extend);
        self.0.end_undo_group(WindowId(window))
    }

    pub fn pointer_drag(&mut self, window: u32, x: f64, y: f64) -> Result<()> {
        let point = point_at(x, y)?;
        self.view(window).map(|mut view| view.drag_to(point))
    }

    pub fn is_in_selection(&mut self, window: u32, x: f64, y: f64) -> Result<bool> {
        Ok(self.view(window)?.is_in_selection(point_at(x, y)?))
    }
}
