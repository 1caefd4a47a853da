//! Calls that propose the page's edits, and that take a waiting proposal past the page's filters and hooks.
//!
//! A list of changes crosses as three numbers for each: its start, its end and the length of its text. The texts are
//! staged, joined. A length of -1 stands for the next entry of `rich`. `check_room` comes first, as numbers are copied.

use js_sys::{Array, JsString};
use serde::Serialize;
use tsify::Tsify;
use wasm_bindgen::prelude::*;

use super::convert::{Js, from_js, report, string_of};
use super::{EditorCore, transfer};
use crate::display::read_styled_text;
use crate::edit::{Fit, Plan};
use crate::editor::{Author, BufferId, WindowId};
use crate::error::{Code, Error, Result};
use crate::text::{Fragment, Grouping, HookCall, Pos, Span, StyledText, check_headroom};
use crate::window::Selections;

/// Its span, the span of its text and its place in the order.
const BYTES_PER_CHANGE: usize = 32;
const RICH: f64 = -1.0;

#[derive(Serialize, Tsify)]
pub struct ReportedChange {
    start: Pos,
    end: Pos,
    #[serde(with = "serde_wasm_bindgen::preserve")]
    #[tsify(type = "string")]
    text: JsString,
}

/// The handle of the functions, the overlay, a start, an end and the range's old length.
#[derive(Serialize, Tsify)]
#[tsify(missing_as_null)]
pub struct ReportedHookCall(u32, Option<u32>, Pos, Pos, u32);

/// One at a time, so that the core holds no second list of them.
fn report_changes(changes: &mut dyn Iterator<Item = (Span, &Fragment)>) -> Result<Array<Js<ReportedChange>>> {
    let list = Array::new_typed();
    for (Span { start, end }, text) in changes {
        list.push(&report(&ReportedChange { start, end, text: string_of(&mut text.chunks()) })?);
    }
    Ok(list)
}

fn report_calls(calls: &mut dyn Iterator<Item = HookCall>) -> Result<Array<Js<ReportedHookCall>>> {
    let list = Array::new_typed();
    for HookCall { hook, span, old_len } in calls {
        list.push(&report(&ReportedHookCall(
            hook.functions.handle().0,
            hook.overlay.map(|id| id.0),
            span.start,
            span.end,
            old_len,
        ))?);
    }
    Ok(list)
}

impl EditorCore {
    /// `rich`, or the staged text if that is undefined.
    pub(super) fn new_text(&self, name: &str, rich: &JsValue) -> Result<StyledText> {
        match rich.is_undefined() {
            true => Ok(transfer::take_staged().into()),
            false => read_styled_text(&from_js(name, rich)?.named(name), self.0.browser()),
        }
    }

    /// Insertions at one place keep their order, and go before a replacement that starts there.
    fn read_plan(&self, buffer: u32, numbers: &[f64], rich: &Array, fit: Fit) -> Result<Plan> {
        let (texts, text, changes) = (transfer::take_staged().into_text(), self.text(buffer)?, numbers.as_chunks().0);
        check_headroom(changes.len().saturating_mul(BYTES_PER_CHANGE))?;
        let (mut read, mut order) = (Vec::with_capacity(changes.len()), Vec::with_capacity(changes.len()));
        let (mut staged, mut rich_count) = (Pos(0), 0);
        for (&[start, end, length], index) in changes.iter().zip(0_u64..) {
            let named = |error: Error| Error::new(error.code, format!("changes[{index}].{}", error.message));
            let span = text.check_span(start, end).map_err(named)?;
            read.push((span, staged, rich_count));
            if length == RICH {
                rich_count += 1
            } else {
                staged += length as u32
            }
            order.push(u64::from(span.start.0) << 32 | u64::from(!span.is_empty()) << 31 | index);
        }
        order.sort_unstable();
        let (mut plan, mut last) = (Plan::default(), None::<(usize, Pos)>);
        for index in order.into_iter().map(|key| key as usize & i32::MAX as usize) {
            let ((span, staged, rich_index), length) = (read[index], changes[index][2]);
            if let Some((other, _)) = last.replace((index, span.end)).filter(|last| span.start < last.1) {
                return Err(Error::new(Code::Argument, format!("changes[{index}] overlaps changes[{other}]")));
            }
            let new = match length == RICH {
                true => self.new_text(&format!("changes[{index}].text"), &rich.get(rich_index))?,
                false => texts.fragment(Span::new(staged, staged + length as u32)).into(),
            };
            plan.push(span, new, fit);
        }
        Ok(plan)
    }

    fn propose(&mut self, buffer: u32, plan: Plan, author: Author) -> Result<bool> {
        let result = self.0.propose(BufferId(buffer), plan, author);
        self.committed(result)
    }
}

#[wasm_bindgen]
impl EditorCore {
    /// Staged, unless there is `rich` text. Without an `end`, it inserts.
    pub fn replace(
        &mut self,
        buffer: u32,
        start: f64,
        end: Option<f64>,
        rich: &JsValue,
        inherits: bool,
    ) -> Result<bool> {
        let (new, text, mut plan) = (self.new_text("text", rich), self.text(buffer)?, Plan::default());
        let span = match end {
            Some(end) => text.check_span(start, end)?,
            None => Span::at(text.check_pos("pos", start)?),
        };
        plan.push(span, new?, if inherits { Fit::Inheriting } else { Fit::Apart });
        self.propose(buffer, plan, Author::PROGRAM)
    }

    /// Staged.
    pub fn set_text(&mut self, buffer: u32) -> Result<bool> {
        let result = self.0.set_text(BufferId(buffer), &transfer::take_staged().into_text());
        self.committed(result)
    }

    /// A program's changes. Those of one `stream` are one undo step.
    pub fn apply_changes(
        &mut self,
        buffer: u32,
        numbers: &[f64],
        rich: &Array,
        undoable: bool,
        stream: Option<u32>,
    ) -> Result<bool> {
        let mut plan = self.read_plan(buffer, numbers, rich, Fit::Apart)?;
        plan.grouping = stream.map_or(Grouping::Alone, Grouping::Stream);
        self.propose(buffer, plan, Author::Program { undoable })
    }

    /// A person's changes. `selections` has the anchor and head of each that they leave, or nothing.
    pub fn edit_changes(
        &mut self,
        window: u32,
        numbers: &[f64],
        rich: &Array,
        selections: &[u32],
        skips: bool,
        joins_last_step: bool,
    ) -> Result<bool> {
        let (window, buffer) = (WindowId(window), self.0.buffer_in(WindowId(window))?);
        let mut plan = self.read_plan(buffer.id.0, numbers, rich, Fit::Typed)?;
        let (end, own) = (plan.moved(buffer.text().end(), true), &self.0.window(window)?.state.selections);
        if selections.iter().any(|pos| *pos > end.0) {
            return Err(Error::new(Code::Range, format!("options.selections must be from 0 to {}", end.0)));
        }
        let pairs: Vec<_> = selections.as_chunks().0.iter().map(|&[anchor, head]| (Pos(anchor), Pos(head))).collect();
        plan.selections = Selections::from_pairs(&pairs);
        if joins_last_step {
            plan.grouping = Grouping::Continuing;
        }
        if pairs.is_empty() && plan.replacements.iter().any(|each| !own.touching(each.span).is_empty()) {
            plan = plan.followed_by(own);
        }
        self.propose(
            buffer.id.0,
            plan,
            if skips { Author::PersonWherePossible(window) } else { Author::Person(window) },
        )
    }

    /// Whether proposals are to wait for `carry_out`.
    pub fn set_reviewed(&mut self, is_reviewed: bool) {
        self.0.is_reviewed = is_reviewed;
    }

    /// Whether the last edit did something other than what was typed.
    pub fn was_revised(&self) -> bool {
        self.0.was_revised
    }

    pub fn has_proposal(&self, buffer: u32) -> Result<bool> {
        Ok(self.0.buffer(BufferId(buffer))?.proposal.is_some())
    }

    /// In the order of the text.
    #[wasm_bindgen(unchecked_return_type = "ReportedChange[]")]
    pub fn proposed_changes(&self, buffer: u32) -> Result<Array<Js<ReportedChange>>> {
        let replacements = self.0.buffer(BufferId(buffer))?.proposed();
        report_changes(&mut replacements.iter().map(|each| (each.span, &each.text.text)))
    }

    pub fn amend(&mut self, buffer: u32, numbers: &[f64], rich: &Array) -> Result<()> {
        let plan = self.read_plan(buffer, numbers, rich, Fit::Typed)?;
        self.0.buffer_mut(BufferId(buffer))?.amend(plan)
    }

    pub fn withdraw(&mut self, buffer: u32) -> Result<()> {
        self.0.buffer_mut(BufferId(buffer)).map(|buffer| buffer.proposal = None)
    }

    /// The hooks to call before the proposal is carried out: none if it will be refused.
    #[wasm_bindgen(unchecked_return_type = "ReportedHookCall[]")]
    pub fn hooks_before(&self, buffer: u32) -> Result<Array<Js<ReportedHookCall>>> {
        let buffer = self.0.buffer(BufferId(buffer))?;
        let replacements = if buffer.allows_proposal() { buffer.proposed() } else { &[] };
        report_calls(&mut replacements.iter().flat_map(|each| buffer.document.hook_calls_before(each.span)))
    }

    /// Returns false if read-only text refuses it.
    pub fn carry_out(&mut self, buffer: u32) -> Result<bool> {
        let result = self.0.carry_out(BufferId(buffer));
        self.committed(result)
    }

    /// Lasts until `hooks_after`.
    pub fn watch_hooks(&mut self, buffer: u32) -> Result<()> {
        self.document(buffer).map(|document| document.watch_hooks())
    }

    #[wasm_bindgen(unchecked_return_type = "ReportedHookCall[]")]
    pub fn hooks_after(&mut self, buffer: u32) -> Result<Array<Js<ReportedHookCall>>> {
        report_calls(&mut self.document(buffer)?.take_hook_calls())
    }

    /// The changes committed since the last call, or undefined if there are none. Unless `wanted`, the list is empty.
    #[wasm_bindgen(unchecked_return_type = "ReportedChange[] | undefined")]
    pub fn take_changes(&mut self, buffer: u32, wanted: bool) -> Result<Option<Array<Js<ReportedChange>>>> {
        let changes = self.document(buffer)?.take_changes();
        let mut reported = changes.iter().filter(|_| wanted).map(|each| (each.span, &each.text));
        (!changes.is_empty()).then(|| report_changes(&mut reported)).transpose()
    }
}
