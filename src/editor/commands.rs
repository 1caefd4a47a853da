//! Runs what a person asks for.

use super::{Author, BufferId, Editor, WindowId};
use crate::edit::{Code, Command, Plan, Reader, Scrolling};
use crate::error::Result;
use crate::text::{Line, Pos, Span};
use crate::window::{Selection, Selections, View};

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
        self.keep_out_of_atoms(window)?;
        self.end_undo_group(window)
    }

    /// What is typed after the caret has moved is a new undo step.
    pub fn end_undo_group(&mut self, window: WindowId) -> Result<()> {
        self.buffer_mut(self.pane(window)?.buffer)?.document.break_undo_group();
        Ok(())
    }

    pub(super) fn reveal_caret(&mut self, window: WindowId) -> Result<()> {
        let state = &mut self.window_mut(window)?.state;
        state.scroll.reveal(state.selections.main().head);
        Ok(())
    }

    /// Proposes a person's edit, if `plan` has one.
    pub fn edit(&mut self, window: WindowId, plan: &dyn Fn(&mut View) -> Option<Plan>) -> Result<bool> {
        let plan = plan(&mut self.view(window)?);
        plan.map_or(Ok(false), |plan| self.propose(self.pane(window)?.buffer, plan, Author::Person(window)))
    }

    /// Gives `lines` the indentation of `column`, or else that of the built-in rule.
    pub fn indent_lines(&mut self, id: BufferId, lines: Span, column: Option<u32>, author: Author) -> Result<bool> {
        let buffer = self.buffer(id)?;
        let block = Line { start: lines.start, ..buffer.text().line_around(lines.end) };
        let reader = Reader { document: &buffer.document, window: None };
        self.propose(id, Code::new(reader, &buffer.settings).reindent(block, column), author)
    }
}

fn scroll(view: &mut View, scrolling: Scrolling) {
    match scrolling {
        Scrolling::Lines(count) => drop(view.scroll_rows(view.default_row_height() * count)),
        Scrolling::Pages(count) => view.scroll_pages(count),
        Scrolling::ToStart => view.drag_vertical_thumb(0.0),
        Scrolling::ToEnd => view.drag_vertical_thumb(1.0),
    }
}
