//! The changes that a command asks for, and the selections that it leaves.

use super::{Selection, Selections};
use crate::layout::Caret;
use crate::text::{Grouping, Pos, Snippet, Span, StyledText};

pub struct Replacement {
    /// In the text as it is before the plan.
    pub span: Span,
    /// Where the new text is after the plan.
    pub made: Span,
    pub text: StyledText,
    /// It takes its neighbours' sticky properties, as typed text does.
    pub inherits: bool,
}

#[derive(Default)]
pub struct Plan {
    /// In the order of the text. None is idle, and no two overlap.
    pub replacements: Vec<Replacement>,
    pub selections: Selections,
    pub grouping: Grouping,
}

impl Plan {
    /// Calls must come in the order of the text. Returns where the new text will be.
    pub(super) fn replace(&mut self, span: Span, text: &str) -> Span {
        self.push(span, Snippet::from(text).into(), true)
    }

    /// As `replace`, for text that keeps its own properties.
    pub(super) fn place(&mut self, pos: Pos, text: StyledText) -> Span {
        self.push(Span::at(pos), text, false)
    }

    /// What an earlier replacement has taken of `span` is left out.
    pub(super) fn push(&mut self, span: Span, text: StyledText, inherits: bool) -> Span {
        let taken = self.replacements.last().map_or(Pos(0), |last| last.span.end);
        let span = Span::new(span.start.max(taken), span.end.max(taken));
        let start = self.moved(span.start, true);
        let made = Span::new(start, start + text.text.len());
        if !(span.is_empty() && made.is_empty()) {
            self.replacements.push(Replacement { span, made, text, inherits });
        }
        made
    }

    /// Replaces `span`, and returns the caret after the new text.
    pub(super) fn type_over(&mut self, span: Span, text: &str) -> Selection {
        Selection::at(Caret::trailing(self.replace(span, text).end))
    }

    /// Where `pos` will be. With `advance`, it goes after text that is inserted right there.
    pub(super) fn moved(&self, pos: Pos, advance: bool) -> Pos {
        let passed = self.replacements.partition_point(|each| each.span.start < pos || advance && each.span.end == pos);
        self.replacements[..passed].last().map_or(pos, |last| last.made.end + (pos - last.span.end))
    }

    /// Has `selections` stay with their text. One that starts a line takes in what is inserted there.
    pub(super) fn followed_by(mut self, selections: &Selections) -> Plan {
        self.selections = selections.map(&mut |old| {
            let moved = |pos| self.moved(pos, old.span().is_empty());
            Selection::new(moved(old.anchor), moved(old.head.pos))
        });
        self
    }
}
