//! Edits, transactions and undo, kept in step with the windows that show the buffer.

use super::{BufferId, Editor, Pane, WindowId};
use crate::edit::{Selection, Selections};
use crate::error::Result;
use crate::text::{Document, Grouping, Intent, Pos, Snippet, Span, Splice, StyledText};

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
        let document = &mut self.buffer_mut(buffer)?.document;
        let (splices, mut restyled) = (document.take_splices(), document.take_restyled());
        restyled.extend(reordered_by(document, &splices));
        let conditions = &mut self.buffer_mut(buffer)?.conditions;
        splices.iter().for_each(|splice| conditions.splice(*splice));
        restyled.iter().for_each(|span| conditions.restyle(*span));
        for (_, state) in &mut self.buffer_mut(buffer)?.left_by {
            splices.iter().for_each(|splice| state.splice(*splice));
        }
        for (_, pane) in self.panes_of(buffer) {
            splices.iter().for_each(|splice| pane.window.splice(*splice));
            restyled.iter().for_each(|span| pane.window.restyle(*span));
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

    /// All of `edit`, or none of it.
    pub(super) fn transact(
        &mut self,
        id: BufferId,
        grouping: Grouping,
        edit: &mut dyn FnMut(&mut Editor) -> Result<()>,
    ) -> Result<()> {
        self.begin(id, true, grouping)?;
        match edit(self) {
            Ok(()) => self.commit(id),
            Err(error) => self.roll_back(id).and(Err(error)),
        }
    }

    /// For use inside a transaction. Text that `inherits` takes its neighbours' sticky properties.
    pub(super) fn splice(&mut self, id: BufferId, span: Span, new: StyledText, inherits: bool) -> Result<()> {
        let document = &mut self.buffer_mut(id)?.document;
        if inherits { document.replace_and_inherit(span, new) } else { document.replace_styled(span, new) }?;
        self.tell_windows(id)
    }

    pub fn replace(&mut self, id: BufferId, span: Span, text: Snippet) -> Result<()> {
        self.replace_styled(id, span, text.into(), false)
    }

    pub fn replace_styled(&mut self, id: BufferId, span: Span, mut new: StyledText, inherits: bool) -> Result<()> {
        let is_idle = span.is_empty() && new.text.is_empty();
        if is_idle || self.buffer_mut(id)?.document.holds_back(&[span]) {
            return Ok(());
        }
        self.transact(id, Grouping::Alone, &mut |editor| editor.splice(id, span, std::mem::take(&mut new), inherits))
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
        let document = &mut self.buffer_mut(id)?.document;
        let selections = if is_redo { document.redo() } else { document.undo() };
        self.note_committed(id);
        let text = self.buffer(id)?.text();
        let pairs =
            selections.iter().flatten().flatten().map(|pair| (text.char_floor(pair.0), text.char_floor(pair.1)));
        let restored = Selections::from_pairs(&pairs.collect::<Vec<_>>());
        // Or each of many carets would follow the edit at every other.
        self.restore_selections(id, restored.as_ref().map(|_| Selections::default()));
        self.tell_windows(id)?;
        self.restore_selections(id, restored);
        Ok(selections?.is_some())
    }

    fn restore_selections(&mut self, id: BufferId, selections: Option<Selections>) {
        if let (Some(pane), Some(selections)) = (self.main_pane_of(id), selections) {
            pane.window.state.selections = selections;
        }
    }
}

/// Which of two overlays of one priority wins depends on their ends, so an edit there can change the look of all
/// that they cover.
fn reordered_by(document: &Document, splices: &[Splice]) -> Option<Span> {
    let [splice] = splices else { return (splices.len() > 1).then(|| document.text().whole()) };
    let is_moved = |pos| (splice.start..=splice.new_end).contains(&pos);
    let spans = document.overlay_spans(Span::new(splice.start, splice.new_end)).into_iter();
    let moved: Vec<Span> = spans.filter(|span| is_moved(span.start) || is_moved(span.end)).collect();
    let all = moved.iter().copied().reduce(Span::hull);
    all.filter(|_| moved.len() > 1)
}
