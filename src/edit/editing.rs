//! The plan of each editing command.

use unicode_properties::{GeneralCategoryGroup, UnicodeGeneralCategory};

use super::comments::with_carets_inside;
use super::plan::Replacement;
use super::{Code, Fit, Plan, Reader};
use crate::layout::Caret;
use crate::text::{Grouping, Line, LineIndex, Pos, Run, Span, StyledText, Text};
use crate::window::{Selection, View};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Editing {
    DeleteBackward,
    DeleteForward,
    DeleteWordBackward,
    DeleteWordForward,
    DeleteToRowStart,
    DeleteToLineEnd,
    DeleteLines,
    Newline,
    Indent,
    IndentLines,
    Outdent,
    TransposeChars,
    MoveLines { is_down: bool },
    CopyLines { is_down: bool },
    ToggleComment,
}

impl<'a> View<'a> {
    pub(super) fn reader(&self) -> Reader<'a> {
        Reader { document: self.scene().document, window: Some(self.scene().window) }
    }

    pub(super) fn code(&self) -> Code<'a> {
        Code::new(self.reader(), self.scene().settings)
    }

    /// `edit` is called in the order of the text, and returns what becomes of the selection.
    pub(super) fn at_each(
        &mut self,
        grouping: Grouping,
        edit: &mut dyn FnMut(&mut View, &mut Plan, Selection) -> Selection,
    ) -> Plan {
        let mut plan = Plan::new(grouping);
        let old = self.state.selections.clone();
        let edited: Vec<_> =
            old.all().iter().map(|each| (edit(self, &mut plan, *each), plan.replacements.len())).collect();
        // A selection that changes nothing may lie in what a later one replaces.
        let mut edited = edited.into_iter().map(|(selection, later)| match plan.replacements.get(later) {
            Some(Replacement { made, .. }) if made.start < selection.span().end => {
                Selection::new(selection.anchor.min(made.start), selection.head.pos.min(made.start))
            }
            _ => selection,
        });
        let as_text_area = self.scene().settings.edits_as_text_area;
        plan.selections = Some(old.map(&mut |each| match edited.next().unwrap_or(each) {
            // A text area's caret stands before the text that follows it, and only typing ends a run of Up and Down.
            caret if as_text_area && caret.span().is_empty() => {
                let goal = each.goal.filter(|_| each.span().is_empty());
                Selection { goal, ..Selection::at(Caret::leading(caret.anchor)) }
            }
            selection => selection,
        }));
        plan
    }

    /// Deletes each selection, or from each caret to where `reach` says.
    fn deletion(&mut self, grouping: Grouping, reach: &dyn Fn(&mut View, Selection) -> Pos) -> Plan {
        self.at_each(grouping, &mut |view, plan, selection| {
            let span = selection.span();
            plan.type_over(if span.is_empty() { Span::new(span.start, reach(view, selection)) } else { span }, "")
        })
    }

    /// None if the command has no meaning here.
    pub fn plan(&mut self, editing: Editing) -> Option<Plan> {
        let (text, code) = (self.scene().text(), self.code());
        let (backward, forward) = (Grouping::DeletingBackward, Grouping::DeletingForward);
        let takes_lines = |each: &Selection| {
            let (span, line) = (each.span(), text.line_around(each.span().start));
            span.end > line.end || !span.is_empty() && span == Span::new(line.start, line.end)
        };
        Some(match editing {
            Editing::Newline | Editing::MoveLines { .. } | Editing::CopyLines { .. } if code.settings.single_line => {
                return None;
            }
            Editing::DeleteBackward => self.at_each(backward, &mut |_, plan, at| {
                let span = at.span();
                plan.type_over(if span.is_empty() { backspace_span(&code, span.start) } else { span }, "")
            }),
            Editing::DeleteForward => self.deletion(forward, &|_, at| text.next_cluster(at.anchor)),
            Editing::DeleteWordBackward => self.deletion(backward, &|view, at| view.word_scan().edge(at.anchor, false)),
            Editing::DeleteWordForward => self.deletion(forward, &|view, at| view.word_scan().edge(at.anchor, true)),
            Editing::DeleteToRowStart => self.deletion(Grouping::Alone, &|view, at| {
                let start = view.row_at(at.head).span.start.min(text.previous_cluster(at.anchor));
                view.within_field(at.anchor, Caret::leading(start)).pos
            }),
            Editing::DeleteToLineEnd => self.deletion(Grouping::Alone, &|view, at| {
                let end = text.line_around(at.anchor).end.max(text.next_cluster(at.anchor));
                view.within_field(at.anchor, Caret::leading(end)).pos
            }),
            Editing::DeleteLines => self.delete_lines(),
            Editing::Newline => self.at_each(Grouping::Typing, &mut |_, plan, at| code.break_line(plan, at.span())),
            Editing::Indent if !self.state.selections.all().iter().any(takes_lines) => {
                self.at_each(Grouping::Typing, &mut |_, plan, at| code.tab_to_stop(plan, at.span()))
            }
            Editing::Indent | Editing::IndentLines | Editing::Outdent => {
                self.edit_blocks(&mut |plan, block| code.shift_lines(plan, block, editing != Editing::Outdent))
            }
            Editing::TransposeChars => {
                self.at_each(Grouping::Alone, &mut |_, plan, at| transpose(text, plan, at.head.pos))
            }
            Editing::MoveLines { is_down } => self.move_lines(is_down),
            Editing::CopyLines { is_down } => self.copy_lines(is_down),
            Editing::ToggleComment => {
                let delimiters = code.comment_delimiters()?;
                let plan = self.edit_blocks(&mut |plan, block| code.toggle_comment(plan, block, delimiters));
                with_carets_inside(plan, delimiters)
            }
        })
    }

    /// Replaces each selection, widened by `before` and `after` units, as an input method asks.
    /// Pasted text, which is `Alone`, is dealt out if it has a line for each selection.
    pub fn plan_input(&mut self, before: u32, after: u32, input: &StyledText, grouping: Grouping) -> Plan {
        let (text, count) = (self.scene().text(), self.state.selections.all().len());
        self.state.selections = self.state.selections.map(&mut |each| Selection { goal: None, ..each });
        let mut lines = lines_to_deal(input, if grouping == Grouping::Alone { count } else { 1 }).into_iter();
        self.at_each(grouping, &mut |_, plan, selection| {
            let span = selection.span();
            let end = Pos(span.end.0.saturating_add(after));
            let span = Span::new(text.char_floor(span.start - before), text.char_floor(end));
            let new = lines.next().unwrap_or_else(|| input.clone());
            Selection::at(Caret::trailing(plan.push(span, new, Fit::Typed).end))
        })
    }

    /// Moves or copies the selected text to `to`, and selects it there. None if that is within it.
    pub fn plan_drop(&self, to: Pos, copies: bool) -> Option<Plan> {
        let (document, mut plan) = (self.scene().document, Plan::default());
        let span = self.state.selections.main().span();
        if !copies && (span.start..=span.end).contains(&to) {
            return None;
        }
        let removed = if copies { Span::at(to) } else { span };
        if removed.start < to {
            plan.replace(removed, "");
        }
        let made = plan.place(to, document.styled_text(span));
        if removed.start > to {
            plan.replace(removed, "");
        }
        plan.selections = Some(Selection::new(made.start, made.end).into());
        Some(plan)
    }
}

/// The `count` lines of `input`, or none if it has another number of them. A final line break need not count.
fn lines_to_deal(input: &StyledText, count: usize) -> Vec<StyledText> {
    if count == 1 {
        return Vec::new();
    }
    let text = input.text.clone().into_text();
    let lines = text.line_count() as usize;
    let is_dealt = lines == count || lines == count + 1 && text.line_around(text.end()).start == text.end();
    let line = |index| {
        let Line { start, end, .. } = text.line_around(text.line_start(LineIndex(index as u32)));
        let runs = &input.runs[input.runs.partition_point(|run| run.span.end <= start)..];
        let runs = runs.iter().take_while(|run| run.span.start < end).map(|run| {
            let span = Span::new(run.span.start - start.0, run.span.end.min(end) - start.0);
            Run { span, properties: run.properties.clone() }
        });
        StyledText { text: text.fragment(Span { start, end }), runs: runs.collect() }
    };
    (0..if is_dealt { count } else { 0 }).map(line).collect()
}

/// In code, an empty pair of brackets or a level of indentation. Otherwise the last letter or mark of a cluster, since
/// each was typed with a key of its own. An emoji goes whole, and so does a character with its variation selector.
fn backspace_span(code: &Code, pos: Pos) -> Span {
    let is_typed_alone = |last: &char| match last {
        '\u{200c}' | '\u{200d}' => true,
        '\u{20e3}' | '\u{fe00}'..='\u{fe0f}' | '\u{e0100}'..='\u{e01ef}' => false,
        // The accent of a decomposed é is mostly not typed alone, though a text area takes it so.
        '\u{300}'..='\u{36f}' => code.settings.edits_as_text_area,
        _ => matches!(last.general_category_group(), GeneralCategoryGroup::Mark | GeneralCategoryGroup::Letter),
    };
    code.empty_pair_around(pos).or_else(|| code.level_before(pos)).unwrap_or_else(|| {
        let last = code.text.chars_before(pos).next().filter(is_typed_alone);
        Span::new(last.map_or_else(|| code.text.previous_cluster(pos), |last| pos - last.len_utf16() as u32), pos)
    })
}

/// Swaps the clusters around the caret, or the last two of the line, unless another caret has swapped one of them.
fn transpose(text: &Text, plan: &mut Plan, pos: Pos) -> Selection {
    let line = text.line_around(pos);
    let middle = if pos >= line.end { text.previous_cluster(line.end) } else { text.cluster_floor(pos) };
    let (start, end) = (text.previous_cluster(middle), text.next_cluster(middle));
    let is_taken = plan.replacements.last().is_some_and(|last| start < last.span.end);
    if middle <= line.start || is_taken {
        return plan.type_over(Span::at(pos), "");
    }
    let swapped = text.string(Span::new(middle, end)) + &text.string(Span::new(start, middle));
    plan.type_over(Span::new(start, end), &swapped)
}
