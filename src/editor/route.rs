//! The one route of every edit. A plan is proposed, may be amended by the page's filters, is held to the rules for a
//! person's edits, and is applied. No other code knows those rules.
//!
//! The core cannot call the page. So once the page has filters or hooks, a proposal waits in its buffer while the shim
//! asks them, and the shim then has it carried out.

use super::{Buffer, BufferId, Editor, WindowId};
use crate::edit::{Fit, Plan, Replacement};
use crate::error::{Code, Error, Result};
use crate::text::{Grouping, Pos, PropertyName, Span, Visibility};
use crate::window::{Selection, Selections};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Author {
    /// No rule holds the page's own edits back.
    Program {
        undoable: bool,
    },
    Person(WindowId),
    /// The replacements that break a rule are left out, and the others are made.
    PersonWherePossible(WindowId),
}

impl Author {
    pub const PROGRAM: Author = Author::Program { undoable: true };

    pub fn window(self) -> Option<WindowId> {
        match self {
            Author::Program { .. } => None,
            Author::Person(window) | Author::PersonWherePossible(window) => Some(window),
        }
    }
}

pub struct Proposal {
    pub plan: Plan,
    pub author: Author,
}

impl Buffer {
    /// Fails while the page is being asked about an edit, which rests on the text as it is.
    pub fn check_no_proposal(&self) -> Result<()> {
        let message = "a filter cannot edit the buffer, nor can a hook until it is called with after: true";
        self.proposal.as_ref().map_or(Ok(()), |_| Err(Error::new(Code::Argument, message)))
    }

    /// Leaves `plan` waiting, as far as the rules for `author` let it be.
    fn hold(&mut self, mut plan: Plan, author: Author) -> Result<()> {
        plan.check_whole()?;
        if let Some(WindowId(window)) = author.window() {
            if self.settings.single_line {
                plan = plan.on_one_line()?;
            }
            if let Author::PersonWherePossible(_) = author {
                let is_inside = |pos| self.document.atoms_over(pos, Some(window)).is_some();
                plan = plan.only(&|each| self.allows(each) && !is_inside(each.span.start) && !is_inside(each.span.end));
            }
            plan = plan.with_whole_atoms(&self.document, Some(window));
            plan.check_whole()?;
        }
        self.proposal = Some(Proposal { plan, author });
        Ok(())
    }

    fn allows(&self, replacement: &Replacement) -> bool {
        self.document.may_edit(replacement.span, !replacement.made.is_empty())
    }

    /// Those of the waiting proposal.
    pub fn proposed(&self) -> &[Replacement] {
        self.proposal.as_ref().map_or(&[], |proposal| &proposal.plan.replacements)
    }

    /// Whether read-only text lets the waiting proposal be carried out.
    pub fn allows_proposal(&self) -> bool {
        self.proposal.as_ref().is_some_and(|Proposal { plan, author }| {
            author.window().is_none() || !self.settings.read_only && plan.replacements.iter().all(|it| self.allows(it))
        })
    }

    /// Puts `plan` in the place of the waiting one, as a filter says.
    pub fn amend(&mut self, plan: Plan) -> Result<()> {
        plan.check_whole()?;
        self.proposal.take().map_or(Ok(()), |old| self.hold(old.plan.amended(plan), old.author))
    }

    /// For use inside a transaction.
    fn apply(&mut self, plan: Plan) -> Result<()> {
        plan.carried.iter().try_for_each(|carried| self.document.lift(carried.0))?;
        for Replacement { span, made, text, fit } in plan.replacements {
            let span = Span::new(made.start, made.start + span.len());
            let is_plain = text.runs.is_empty();
            let inherits = match fit {
                Fit::Gap { .. } => {
                    self.document.text_properties(span.start - 1) == self.document.text_properties(span.end)
                }
                _ => fit != Fit::Apart,
            };
            if inherits {
                self.document.replace_and_inherit(span, text)
            } else {
                self.document.replace_styled(span, text)
            }?;
            match fit {
                Fit::Typed if is_plain => self.show_behind_hidden(made),
                Fit::Gap { parts: true } => self.document.keep_clear_of(made),
                _ => {}
            }
        }
        plan.carried.iter().rev().for_each(|carried| self.document.put(carried.1));
        Ok(())
    }

    /// What is typed right behind hidden text must not vanish with it. Within that text, it stays hidden.
    fn show_behind_hidden(&mut self, typed: Span) {
        let Buffer { document, settings, .. } = self;
        let is_hidden = |pos| document.visibility(pos, &settings.invisibility_spec, None) != Visibility::Visible;
        if is_hidden(typed.start) && !is_hidden(typed.end) {
            document.put_text_properties(typed, &[(PropertyName::INVISIBLE, None)]);
        }
    }
}

impl Editor {
    /// Returns false if the edit is refused. If `is_reviewed`, it then waits for `carry_out`.
    pub fn propose(&mut self, id: BufferId, plan: Plan, author: Author) -> Result<bool> {
        let buffer = self.buffer_mut(id)?;
        buffer.check_no_proposal()?;
        if author.window().is_some() && buffer.settings.read_only {
            return Ok(false);
        }
        buffer.hold(plan, author)?;
        if self.is_reviewed { Ok(true) } else { self.carry_out(id) }
    }

    /// Makes the edit that is waiting, all of it or none. Returns false if read-only text refuses it.
    pub fn carry_out(&mut self, id: BufferId) -> Result<bool> {
        let buffer = self.buffer_mut(id)?;
        let is_allowed = buffer.allows_proposal();
        let Some(Proposal { mut plan, author }) = buffer.proposal.take().filter(|_| is_allowed) else {
            return Ok(false);
        };
        // A filter or a hook may have deleted the window, or given it another buffer.
        let window = author.window().filter(|window| self.pane(*window).is_ok_and(|pane| pane.buffer == id));
        self.was_revised = plan.is_revised;
        let (grouping, selections) = (plan.grouping, window.zip(plan.selections.take()));
        let parted = plan.replacements.iter().filter(|each| each.fit == Fit::Gap { parts: true });
        let gaps: Vec<Span> = parted.map(|each| each.made).collect();
        if let (Some(first), None) = (plan.replacements.first(), &selections) {
            self.keep_caret_in_view(id, first.span.start)?;
        }

        self.begin(id, author != Author::Program { undoable: false }, grouping)?;
        if let Err(error) = self.buffer_mut(id)?.apply(plan) {
            return self.roll_back(id).and(Err(error));
        }
        self.tell_windows(id)?;
        if !gaps.is_empty() {
            self.panes_of(id).for_each(|(_, pane)| keep_clear_of(&mut pane.window.state.selections, &gaps));
        }
        if let Some((window, selections)) = selections {
            let pane = self.pane_mut(window)?;
            pane.is_composing =
                grouping == Grouping::Composing || pane.is_composing && grouping == Grouping::Continuing;
            pane.window.state.selections = selections;
            self.keep_out_of_atoms(window)?;
            self.reveal_caret(window)?;
        }
        self.commit(id).and(Ok(true))
    }

    /// If a person is working at a caret that they can see, an edit from `start` on is not to push it out of view.
    pub(super) fn keep_caret_in_view(&mut self, id: BufferId, start: Pos) -> Result<()> {
        let pane = self.pane(self.selected)?;
        let (caret, scroll) = (pane.window.state.selections.main().head, &pane.window.state.scroll);
        if self.attention.is_focused && pane.buffer == id && start <= caret.pos && !scroll.knows_about(caret) {
            self.view(self.selected)?.hold_caret_in_view();
        }
        Ok(())
    }
}

/// A caret before one of `gaps` goes behind it, where its character is.
fn keep_clear_of(selections: &mut Selections, gaps: &[Span]) {
    *selections = selections.map(&mut |old| {
        let gap = gaps.get(gaps.partition_point(|gap| gap.start < old.anchor));
        gap.filter(|gap| old.span() == Span::at(gap.start)).map_or(old, |gap| Selection::new(gap.end, gap.end))
    });
}
