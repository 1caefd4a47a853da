//! Runs what a person asks for.

use super::{Buffer, BufferId, Editor, WindowId};
use crate::edit::{Code, Command, Plan, Replacement, Scrolling, Selection, Selections};
use crate::error::Result;
use crate::text::{Line, Pos, PropertyName, Span, Visibility};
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
            Command::Edit(editing) => return self.edit(window, &|view| view.plan(editing)),
            Command::Add(adding) => {
                self.end_undo_group(window)?;
                return Ok(self.view(window)?.add_carets(adding));
            }
            Command::Scroll(scrolling) => scroll(&mut self.view(window)?, scrolling),
            Command::SelectAll => self.select(window, Selection::new(Pos(0), end).into())?,
            Command::CollapseSelection => {
                let selections = &self.window(window)?.state.selections;
                let main = selections.main();
                if selections.all().len() == 1 && main.span().is_empty() {
                    return Ok(false);
                }
                let is_one = selections.all().len() == 1;
                self.select(window, if is_one { Selection::at(main.head) } else { main }.into())?;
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
        let may_make = |each: &Replacement| buffer.document.may_edit(each.span, !each.made.is_empty());
        if buffer.settings.read_only || !plan.replacements.iter().all(may_make) {
            return Ok(false);
        }
        let id = buffer.id;
        if self.holds_back(id, &plan)? {
            return Ok(false);
        }
        self.transact(id, plan.grouping, &mut |editor| {
            // Or each of many carets would follow the edit at every other.
            editor.window_mut(window)?.state.selections = Selections::default();
            editor.make_replacements(id, &plan)?;
            editor.window_mut(window)?.state.selections = plan.selections.clone();
            Ok(())
        })?;
        self.reveal_caret(window)?;
        Ok(true)
    }

    /// Runs `plan` if there is one.
    pub fn edit(&mut self, window: WindowId, plan: &dyn Fn(&mut View) -> Option<Plan>) -> Result<bool> {
        let plan = plan(&mut self.view(window)?);
        plan.map_or(Ok(false), |plan| self.carry_out(window, plan))
    }

    /// Gives `lines` the indentation of `column`, or else that of the built-in rule. It is the page's edit, so
    /// read-only text does not stop it.
    pub fn indent_lines(&mut self, id: BufferId, lines: Span, column: Option<u32>) -> Result<()> {
        let buffer = self.buffer(id)?;
        let block = Line { start: lines.start, ..buffer.text().line_around(lines.end) };
        let plan = Code::new(buffer.text(), &buffer.settings).reindent(block, column);
        if self.holds_back(id, &plan)? {
            return Ok(());
        }
        self.transact(id, plan.grouping, &mut |editor| editor.make_replacements(id, &plan))
    }

    fn holds_back(&mut self, id: BufferId, plan: &Plan) -> Result<bool> {
        let spans: Vec<Span> = plan.replacements.iter().map(|each| each.span).collect();
        Ok(self.buffer_mut(id)?.document.holds_back(&spans))
    }

    fn make_replacements(&mut self, id: BufferId, plan: &Plan) -> Result<()> {
        plan.replacements.iter().try_for_each(|Replacement { span, made, text, inherits }| {
            self.splice(id, Span::new(made.start, made.start + span.len()), text.clone(), *inherits)?;
            if *inherits && text.runs.is_empty() { self.show_behind_hidden(id, *made) } else { Ok(()) }
        })
    }

    /// What is typed right behind hidden text must not vanish with it. Within that text, it stays hidden.
    fn show_behind_hidden(&mut self, id: BufferId, typed: Span) -> Result<()> {
        let Buffer { document, settings, .. } = self.buffer_mut(id)?;
        let is_hidden = |pos| document.visibility(pos, &settings.invisibility_spec, None) != Visibility::Visible;
        if is_hidden(typed.start) && !is_hidden(typed.end) {
            document.put_text_properties(typed, &[(PropertyName::INVISIBLE, None)]);
        }
        self.tell_windows(id)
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
