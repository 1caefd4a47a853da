//! Runs what a person asks for.

use super::{Editor, WindowId};
use crate::edit::{Command, Plan, Scrolling, Selection, Selections};
use crate::error::Result;
use crate::layout::Caret;
use crate::text::{Pos, Span};
use crate::window::View;

impl Editor {
    /// Returns false if the command did not apply, so that the key can do something else.
    pub fn run(&mut self, window: WindowId, command: Command) -> Result<bool> {
        let buffer = self.buffer_in(window)?;
        let (id, end, is_read_only) = (buffer.id, buffer.text().end(), buffer.settings.read_only);
        match command {
            Command::Move(motion) | Command::Select(motion) => {
                self.view(window)?.move_carets(motion, command == Command::Select(motion));
                self.end_undo_group(window)?;
            }
            Command::Edit(editing) => {
                let plan = self.view(window)?.plan(editing);
                return self.carry_out(window, plan);
            }
            Command::Scroll(scrolling) => scroll(&mut self.view(window)?, scrolling),
            Command::SelectAll => self.select(window, Selection::new(Pos(0), end).into())?,
            Command::CollapseSelection => {
                let selections = &self.window(window)?.state.selections;
                let main = selections.main();
                if selections.all().len() == 1 && main.span().is_empty() {
                    return Ok(false);
                }
                self.select(window, Selection::at(main.head).into())?;
            }
            Command::Undo | Command::Redo => {
                if is_read_only || !self.travel(id, command == Command::Redo)? {
                    return Ok(false);
                }
                self.reveal_caret(window)?;
            }
        }
        Ok(true)
    }

    pub fn select(&mut self, window: WindowId, selections: Selections) -> Result<()> {
        self.window_mut(window)?.state.selections = selections;
        self.end_undo_group(window)
    }

    /// What is typed after the caret has moved is a new undo step.
    pub fn end_undo_group(&mut self, window: WindowId) -> Result<()> {
        self.buffer_mut(self.pane(window)?.buffer)?.document.break_undo_group();
        Ok(())
    }

    fn reveal_caret(&mut self, window: WindowId) -> Result<()> {
        let state = &mut self.window_mut(window)?.state;
        state.scroll.reveal(state.selections.main().head);
        Ok(())
    }

    /// Returns false if the buffer or the text is read-only, or if hooks are to be called first.
    pub(super) fn carry_out(&mut self, window: WindowId, plan: Plan) -> Result<bool> {
        let buffer = self.buffer_in(window)?;
        let changes = || plan.replacements.iter().filter(|each| !(each.span.is_empty() && each.text.is_empty()));
        if buffer.settings.read_only
            || !changes().all(|each| buffer.document.may_edit(each.span, !each.text.is_empty()))
        {
            return Ok(false);
        }
        let (id, before) = (buffer.id, self.window(window)?.state.selections.clone());
        if self.buffer_mut(id)?.document.holds_back(&changes().map(|each| each.span).collect::<Vec<_>>()) {
            return Ok(false);
        }
        self.transact(id, plan.grouping, &mut |editor| {
            // The last replacement's end, before and after it was made. What follows it has moved by the difference.
            let (mut old_end, mut new_end) = (Pos(0), Pos(0));
            let mut ends = Vec::new();
            for replacement in &plan.replacements {
                let moved = |pos: Pos| new_end + (pos - old_end);
                let span = Span::new(moved(replacement.span.start), moved(replacement.span.end));
                editor.splice(id, span, replacement.text.clone().into(), true)?;
                (old_end, new_end) = (old_end.max(replacement.span.end), span.start + replacement.text.len());
                ends.push(new_end);
            }
            if plan.moves_carets {
                let mut ends = ends.into_iter();
                let carets = before.map(&mut |old| ends.next().map_or(old, |end| Selection::at(Caret::trailing(end))));
                editor.window_mut(window)?.state.selections = carets;
            }
            Ok(())
        })?;
        self.reveal_caret(window)?;
        Ok(true)
    }
}

fn scroll(view: &mut View, scrolling: Scrolling) {
    match scrolling {
        Scrolling::Lines(count) => drop(view.scroll_rows(view.default_row_height() * count)),
        Scrolling::Pages(count) => drop(view.scroll_rows(view.page_height() * count)),
        Scrolling::ToStart => view.drag_vertical_thumb(0.0),
        Scrolling::ToEnd => view.drag_vertical_thumb(1.0),
    }
}
