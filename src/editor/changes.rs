//! Transactions and undo, kept in step with the windows that show the buffer.

use super::{Author, Buffer, BufferId, Editor, Pane, WindowId};
use crate::edit::{Fit, Plan};
use crate::error::Result;
use crate::text::{ChangeSet, Document, Fragment, Grouping, Intent, Pos, Replaced, Span, Text};
use crate::window::{Selection, Selections};

/// After an edit in more places than this, it is cheaper to lay out the screen again than to follow each.
const MAX_CHANGES_FOLLOWED: usize = 100;

impl Editor {
    pub(super) fn panes_of(&mut self, buffer: BufferId) -> impl Iterator<Item = (WindowId, &mut Pane)> {
        self.panes.iter_mut().filter(move |pane| pane.buffer == buffer).map(|pane| (pane.id, pane))
    }

    /// The window whose selections the buffer's history remembers.
    fn main_pane_of(&mut self, buffer: BufferId) -> Option<&mut Pane> {
        let selected = self.selected;
        self.panes_of(buffer).min_by_key(|(id, _)| *id != selected).map(|(_, pane)| pane)
    }

    fn selection_pairs(&mut self, buffer: BufferId) -> Vec<(Pos, Pos)> {
        self.main_pane_of(buffer).map(|pane| pane.window.state.selections.pairs()).unwrap_or_default()
    }

    /// Passes on what has changed in the buffer's text, properties and overlays since the last call.
    pub fn tell_windows(&mut self, buffer: BufferId) -> Result<()> {
        let Buffer { document, conditions, left_by, .. } = self.buffer_mut(buffer)?;
        let (changes, mut restyled) = (ChangeSet::of(&document.take_splices()), document.take_restyled());
        let is_edited = !changes.ranges().is_empty();
        if !is_edited && restyled.is_empty() {
            return Ok(());
        } else if changes.ranges().len() > MAX_CHANGES_FOLLOWED {
            (*conditions, restyled) = (Default::default(), vec![document.text().whole()]);
        } else {
            restyled.extend(changes.ranges().iter().filter_map(|each| reordered_by(document, each.new)));
            changes.splices().for_each(|splice| conditions.splice(splice));
        }
        restyled.iter().for_each(|span| conditions.restyle(*span));
        left_by.iter_mut().filter(|_| is_edited).for_each(|(_, state)| state.follow(&changes));
        let ends = changes.ranges().first().zip(changes.ranges().last());
        let hull = ends.map(|(first, last)| first.new.hull(last.new));
        for (_, pane) in self.panes_of(buffer) {
            if is_edited {
                pane.window.follow(&changes);
            }
            restyled.iter().for_each(|span| pane.window.restyle(*span));
            pane.unsettled = restyled.iter().copied().chain(hull).chain(pane.unsettled).reduce(Span::hull);
        }
        Ok(())
    }

    /// Moves the ends of a window's selections out of atomic text and CR LF.
    pub(super) fn keep_out_of_atoms(&mut self, window: WindowId) -> Result<()> {
        let (pane, buffer) = (self.pane_index(window)?, self.buffer_index(self.pane(window)?.buffer)?);
        let (pane, document) = (&mut self.panes[pane], &self.buffers[buffer].document);
        let selections = &mut pane.window.state.selections;
        let is_near_change = pane.unsettled.take().is_some_and(|span| !selections.touching(span).is_empty());
        if is_near_change || selections.pairs() != pane.reported_selections {
            selections.keep_out_of_atoms(document, Some(window.0));
        }
        Ok(())
    }

    pub fn begin(&mut self, id: BufferId, undoable: bool, grouping: Grouping) -> Result<()> {
        let intent =
            Intent { undoable, grouping, time_ms: self.browser().now_ms(), selections: self.selection_pairs(id) };
        let windows = self.panes_of(id).map(|(window, pane)| (window, pane.window.state.clone())).collect();
        let buffer = self.buffer_mut(id)?;
        buffer.document.begin(intent);
        buffer.savepoints.push(windows);
        Ok(())
    }

    pub fn commit(&mut self, id: BufferId) -> Result<()> {
        let selections = self.selection_pairs(id);
        let buffer = self.buffer_mut(id)?;
        buffer.document.commit(selections);
        buffer.savepoints.pop();
        self.note_committed(id);
        Ok(())
    }

    pub(super) fn note_committed(&mut self, id: BufferId) {
        if !self.newly_committed.contains(&id) {
            self.newly_committed.push(id);
        }
    }

    pub fn roll_back(&mut self, id: BufferId) -> Result<()> {
        self.buffer_mut(id)?.document.rollback();
        self.tell_windows(id)?;
        for (window, state) in self.buffer_mut(id)?.savepoints.pop().unwrap_or_default() {
            // The transaction may have deleted the window, or given it another buffer.
            if let Some((_, pane)) = self.panes_of(id).find(|each| each.0 == window) {
                pane.window.state = state;
            }
        }
        Ok(())
    }

    pub fn replace(&mut self, id: BufferId, span: Span, text: Fragment) -> Result<()> {
        let mut plan = Plan::default();
        plan.push(span, text.into(), Fit::Apart);
        self.propose(id, plan, Author::PROGRAM).map(drop)
    }

    /// Replaces only what differs.
    pub fn set_text(&mut self, id: BufferId, text: &Text) -> Result<bool> {
        let mut plan = Plan::default();
        for Replaced { old, new } in self.buffer(id)?.text().differences(text) {
            plan.push(old, text.fragment(new).into(), Fit::Apart);
        }
        self.propose(id, plan, Author::PROGRAM)
    }

    /// Whether `span` has nothing but its text to lose: as `Document::is_bare`, and no selection ends there.
    pub fn is_bare(&mut self, id: BufferId, span: Span) -> Result<bool> {
        let ends_there = |each: &Selection| each.span().start >= span.start || each.span().end <= span.end;
        let is_selected =
            self.panes_of(id).any(|(_, pane)| pane.window.state.selections.touching(span).iter().any(ends_there));
        Ok(!is_selected && self.buffer(id)?.document.is_bare(span))
    }

    /// Changes properties or overlays, but not the text.
    pub fn restyle(&mut self, id: BufferId, change: &mut dyn FnMut(&mut Document)) -> Result<()> {
        change(&mut self.buffer_mut(id)?.document);
        self.tell_windows(id)
    }

    /// Undoes or redoes one step. Returns false if there is none.
    pub fn travel(&mut self, id: BufferId, is_redo: bool) -> Result<bool> {
        self.buffer(id)?.check_no_proposal()?;
        let document = &mut self.buffer_mut(id)?.document;
        let selections = if is_redo { document.redo() } else { document.undo() };
        self.note_committed(id);
        let text = self.buffer(id)?.text();
        let pairs =
            selections.iter().flatten().flatten().map(|pair| (text.char_floor(pair.0), text.char_floor(pair.1)));
        let restored = Selections::from_pairs(&pairs.collect::<Vec<_>>());
        self.tell_windows(id)?;
        if let (Some(pane), Some(restored)) = (self.main_pane_of(id), restored) {
            pane.window.state.selections = restored;
        }
        Ok(selections?.is_some())
    }
}

/// Which of two overlays of one priority wins depends on their ends, so an edit there can change the look of all
/// that they cover.
fn reordered_by(document: &Document, made: Span) -> Option<Span> {
    let is_moved = |pos| (made.start..=made.end).contains(&pos);
    let spans = document.overlay_spans(made).into_iter();
    let moved: Vec<Span> = spans.filter(|span| is_moved(span.start) || is_moved(span.end)).collect();
    let all = moved.iter().copied().reduce(Span::hull);
    all.filter(|_| moved.len() > 1)
}
