//! The changes that each editing command asks for.

use unicode_properties::{GeneralCategoryGroup, UnicodeGeneralCategory};

use super::words::word_edge;
use super::{Selection, indent};
use crate::layout::Caret;
use crate::text::{Grouping, Pos, Snippet, Span, Text};
use crate::window::View;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Editing {
    DeleteBackward,
    DeleteForward,
    DeleteWordBackward,
    DeleteWordForward,
    DeleteToRowStart,
    DeleteToLineEnd,
    Newline,
    Indent,
    Outdent,
    TransposeChars,
}

pub struct Replacement {
    pub span: Span,
    pub text: Snippet,
}

impl Replacement {
    pub fn new(span: Span, text: &str) -> Replacement {
        Replacement { span, text: text.into() }
    }
}

pub struct Plan {
    /// In the order of the text, and all in its present positions.
    pub replacements: Vec<Replacement>,
    /// There is one replacement for each selection, which becomes a caret after it. Otherwise selections follow their text.
    pub moves_carets: bool,
    pub grouping: Grouping,
}

impl View<'_> {
    fn at_each(&mut self, grouping: Grouping, replace: &dyn Fn(&mut View, Selection) -> Replacement) -> Plan {
        let selections = self.state.selections.clone();
        Plan {
            replacements: selections.all().iter().map(|each| replace(self, *each)).collect(),
            moves_carets: true,
            grouping,
        }
    }

    /// Deletes each selection, or from each caret to where `reach` says.
    fn deletion(&mut self, grouping: Grouping, reach: &dyn Fn(&mut View, Selection) -> Pos) -> Plan {
        self.at_each(grouping, &|view, selection| {
            let span = selection.span();
            Replacement::new(if span.is_empty() { Span::new(span.start, reach(view, selection)) } else { span }, "")
        })
    }

    pub fn plan(&mut self, editing: Editing) -> Plan {
        let scene = self.scene();
        let text = scene.text();
        let (backward, forward) = (Grouping::DeletingBackward, Grouping::DeletingForward);
        let shift_lines = |view: &View, is_inward| Plan {
            replacements: indent::shift_lines(&scene, &view.state.selections, is_inward),
            moves_carets: false,
            grouping: Grouping::Alone,
        };
        match editing {
            Editing::DeleteBackward => self.deletion(backward, &|_, at| backspace_reach(text, at.anchor)),
            Editing::DeleteForward => self.deletion(forward, &|_, at| text.next_cluster(at.anchor)),
            Editing::DeleteWordBackward => self.deletion(backward, &|_, at| word_edge(text, at.anchor, false)),
            Editing::DeleteWordForward => self.deletion(forward, &|_, at| word_edge(text, at.anchor, true)),
            Editing::DeleteToRowStart => self.deletion(Grouping::Alone, &|view, at| {
                let start = view.row_at(at.head).span.start.min(text.previous_cluster(at.anchor));
                view.within_field(at.anchor, Caret::leading(start)).pos
            }),
            Editing::DeleteToLineEnd => self.deletion(Grouping::Alone, &|view, at| {
                let end = text.line_around(at.anchor).end.max(text.next_cluster(at.anchor));
                view.within_field(at.anchor, Caret::leading(end)).pos
            }),
            Editing::Newline => {
                self.at_each(Grouping::Typing, &|_, at| Replacement::new(at.span(), text.line_ending()))
            }
            Editing::Indent if self.state.selections.all().iter().any(|each| indent::spans_lines(text, each)) => {
                shift_lines(self, true)
            }
            Editing::Indent => self.at_each(Grouping::Typing, &|_, at| indent::to_next_stop(&scene, at)),
            Editing::Outdent => shift_lines(self, false),
            Editing::TransposeChars => self.at_each(Grouping::Alone, &|_, at| transposition(text, at.head.pos)),
        }
    }

    /// Replaces each selection, widened by `before` and `after` units, as an input method asks.
    pub fn plan_input(&mut self, before: u32, after: u32, input: &Snippet, grouping: Grouping) -> Plan {
        let text = self.scene().text();
        self.at_each(grouping, &|_, selection| {
            let span = selection.span();
            let end = Pos(span.end.0.saturating_add(after));
            Replacement {
                span: Span::new(text.char_floor(span.start - before), text.char_floor(end)),
                text: input.clone(),
            }
        })
    }
}

/// A whole cluster, but for the vowel signs and letters of scripts in which each was typed with a key of its own.
fn backspace_reach(text: &Text, pos: Pos) -> Pos {
    let is_typed_alone = |last: &char| {
        let group = last.general_category_group();
        ('\u{590}'..'\u{1100}').contains(last)
            && matches!(group, GeneralCategoryGroup::Mark | GeneralCategoryGroup::Letter)
    };
    text.chars_before(pos).next().filter(is_typed_alone).map_or_else(|| text.previous_cluster(pos), |_| pos - 1)
}

/// Swaps the clusters around the caret, or the last two of the line.
fn transposition(text: &Text, pos: Pos) -> Replacement {
    let line = text.line_around(pos);
    let middle = if pos >= line.end { text.previous_cluster(line.end) } else { text.cluster_floor(pos) };
    if middle <= line.start {
        return Replacement::new(Span::at(pos), "");
    }
    let (start, end) = (text.previous_cluster(middle), text.next_cluster(middle));
    Replacement::new(
        Span::new(start, end),
        &(text.string(Span::new(middle, end)) + &text.string(Span::new(start, middle))),
    )
}
