//! Text from the keyboard, an input method or the clipboard.

use serde::Serialize;

use super::{Editor, WindowId};
use crate::error::Result;
use crate::layout::Caret;
use crate::text::{Grouping, Pos, Span, StyledText};
use crate::window::Selection;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum InputKind {
    Typing,
    Composition,
    /// The outcome of a composition that has been taken back.
    Commit,
    Paste,
}

/// The text around the main selection, for input methods and screen readers.
#[derive(Debug, PartialEq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub struct InputContext {
    pub before: String,
    pub selected: String,
    pub after: String,
}

/// The browser lays the context out again for every key, so it is short.
const CONTEXT_UNITS: u32 = 200;

impl Editor {
    /// Replaces each selection, widened by `before` and `after` units. Returns false if that is refused.
    pub fn input(
        &mut self,
        window: WindowId,
        before: u32,
        after: u32,
        mut input: StyledText,
        kind: InputKind,
    ) -> Result<bool> {
        let line_ending = self.buffer_in(window)?.text().line_ending();
        if kind == InputKind::Typing && line_ending != "\n" {
            input.text = input.text.to_string().replace(line_ending, "\n").replace('\n', line_ending).as_str().into();
        }
        let was_composing = self.pane(window)?.is_composing;
        let grouping = match kind {
            InputKind::Typing if input.text.is_empty() && before > 0 => Grouping::DeletingBackward,
            InputKind::Typing => Grouping::Typing,
            InputKind::Composition if was_composing => Grouping::Continuing,
            InputKind::Composition => Grouping::Composing,
            InputKind::Commit => Grouping::Continuing,
            InputKind::Paste => Grouping::Alone,
        };
        let is_key = matches!(kind, InputKind::Typing | InputKind::Commit) && (before, after) == (0, 0);
        self.edit(window, &|view| {
            let mut bracket = is_key.then(|| view.plan_bracket(&input.text)).flatten();
            bracket.iter_mut().for_each(|plan| plan.grouping = grouping);
            bracket.or_else(|| Some(view.plan_input(before, after, &input, grouping)))
        })
    }

    /// Moves the carets by `shift` units, and marks the `length` units that end `after` units past the main one.
    pub fn set_composition(&mut self, window: WindowId, shift: i32, length: u32, after: u32) -> Result<()> {
        let text = self.buffer_in(window)?.text().clone();
        let state = &mut self.window_mut(window)?.state;
        if shift != 0 {
            let shifted = |old: Selection| text.char_floor(Pos(old.head.pos.0.saturating_add_signed(shift)));
            state.selections = state.selections.map(&mut |old| Selection::at(Caret::trailing(shifted(old))));
        }
        let end = Pos(state.selections.main().head.pos.0.saturating_add(after)).min(text.end());
        state.composition = Some(Span::new(end - length, end));
        Ok(())
    }

    pub fn end_composition(&mut self, window: WindowId) -> Result<()> {
        let pane = self.pane_mut(window)?;
        (pane.is_composing, pane.window.state.composition) = (false, None);
        Ok(())
    }

    /// From the line before the selection to the line after it, but never far from it.
    pub fn input_context(&self, window: WindowId) -> Result<InputContext> {
        let text = self.buffer_in(window)?.text();
        let span = self.window(window)?.state.selections.main().span();
        let (first, last) = (text.line_around(span.start), text.line_around(span.end));
        let (previous, next) = (text.line_around(first.start - 1), text.line_around(last.next));
        // The start moves in steps, so that typing mostly leaves the context as the browser has already edited it.
        let steps = (span.start - previous.start).saturating_sub(CONTEXT_UNITS / 2) / CONTEXT_UNITS;
        let start = text.cluster_floor(previous.start + steps * CONTEXT_UNITS);
        let end = text.cluster_floor(next.end.min(span.end + CONTEXT_UNITS)).max(span.end);
        let selected_end =
            if span.len() > 5 * CONTEXT_UNITS { text.cluster_floor(span.start + 5 * CONTEXT_UNITS) } else { span.end };
        Ok(InputContext {
            before: text.string(Span::new(start, span.start)),
            selected: text.string(Span::new(span.start, selected_end)),
            after: text.string(Span::new(span.end, end)),
        })
    }
}
