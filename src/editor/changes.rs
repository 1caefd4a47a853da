//! Edits, transactions and undo, kept in step with the windows that show the buffer.

use super::{BufferId, Editor, Pane, WindowId};
use crate::edit::Selections;
use crate::error::Result;
use crate::text::{Document, Grouping, Intent, Pos, Snippet, Span, Splice, StyledText};

impl Editor {
    pub(super) fn panes_of(&mut self, buffer: BufferId) -> impl Iterator<Item = (WindowId, &mut Pane)> {
        (0..).map(WindowId).zip(&mut self.panes).filter(move |(_, pane)| pane.buffer == buffer)
    }

    /// The window whose selections the buffer's history remembers.
    fn main_pane_of(&mut self, buffer: BufferId) -> Option<&mut Pane> {
        self.panes_of(buffer).next().map(|(_, pane)| pane)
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
        Ok(())
    }

    pub fn roll_back(&mut self, id: BufferId) -> Result<()> {
        self.buffer_mut(id)?.document.rollback();
        self.tell_windows(id)?;
        for (window, state) in self.buffer_mut(id)?.savepoints.pop().unwrap_or_default() {
            self.window_mut(window)?.state = state;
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

    /// Changes properties or overlays, but not the text.
    pub fn restyle(&mut self, id: BufferId, change: &mut dyn FnMut(&mut Document)) -> Result<()> {
        change(&mut self.buffer_mut(id)?.document);
        self.tell_windows(id)
    }

    /// Undoes or redoes one step. Returns false if there is none.
    pub fn travel(&mut self, id: BufferId, is_redo: bool) -> Result<bool> {
        let document = &mut self.buffer_mut(id)?.document;
        let selections = if is_redo { document.redo() } else { document.undo() };
        self.tell_windows(id)?;
        let Some(mut selections) = selections? else { return Ok(false) };
        let text = self.buffer(id)?.text();
        selections.iter_mut().for_each(|pair| *pair = (text.char_floor(pair.0), text.char_floor(pair.1)));
        if let (Some(pane), Some(selections)) = (self.main_pane_of(id), Selections::from_pairs(&selections)) {
            pane.window.state.selections = selections;
        }
        Ok(true)
    }
}

/// Which of two overlays of one priority wins depends on their ends, so an edit there can change the look of all
/// that they cover.
fn reordered_by(document: &Document, splices: &[Splice]) -> Option<Span> {
    let [splice] = splices else { return (splices.len() > 1).then(|| document.text().whole()) };
    let near = Span::new(splice.start - 1, (splice.new_end + 1).min(document.text().end()));
    let is_moved = |pos| (splice.start..=splice.new_end).contains(&pos);
    let spans = document.overlays_in(near).into_iter().map(|overlay| overlay.span);
    let moved: Vec<Span> = spans.filter(|span| is_moved(span.start) || is_moved(span.end)).collect();
    let all = moved.iter().copied().reduce(Span::hull);
    all.filter(|_| moved.len() > 1)
}
