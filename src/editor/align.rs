//! Makes the edits that align a buffer's text.

use super::{BufferId, Editor};
use crate::align::Edit;
use crate::edit::Selection;
use crate::error::Result;
use crate::text::{Grouping, Pos, Snippet, Span};

impl Editor {
    /// One undo step. Nothing changes if a person asked for it and any of the text is read-only, or if hooks are to be
    /// called first. Returns false then.
    pub fn align(&mut self, id: BufferId, edits: &[Edit], is_by_person: bool) -> Result<bool> {
        let buffer = self.buffer_mut(id)?;
        let may_edit = |edit: &Edit| buffer.document.may_edit(edit.span, !edit.text.is_empty());
        if is_by_person && (buffer.settings.read_only || !edits.iter().all(may_edit))
            || buffer.document.holds_back(&edits.iter().map(|edit| edit.span).collect::<Vec<_>>())
        {
            return Ok(false);
        }
        self.transact(id, Grouping::Alone, &mut |editor| {
            // The last edit's end, before and after it was made. What follows it has moved by the difference.
            let (mut old_end, mut new_end) = (Pos(0), Pos(0));
            for edit in edits {
                let start = new_end + (edit.span.start - old_end);
                (old_end, new_end) = (edit.span.end, start + edit.text.len() as u32);
                editor.change_gap(id, Span::new(start, start + edit.span.len()), edit)?;
            }
            Ok(())
        })?;
        Ok(true)
    }

    fn change_gap(&mut self, id: BufferId, span: Span, edit: &Edit) -> Result<()> {
        // New whitespace fills a run of properties, but does not lengthen one, such as that of an underlined name.
        let document = &self.buffer(id)?.document;
        let inherits = document.text_properties(span.start - 1) == document.text_properties(span.end);
        self.splice(id, span, Snippet::from(edit.text.as_str()).into(), inherits)?;
        if edit.opens_gap {
            let gap = Span::new(span.start, span.start + edit.text.len() as u32);
            self.buffer_mut(id)?.document.keep_clear_of(gap);
            let is_left_behind = |selection: &Selection| selection.span() == Span::at(gap.start);
            for (_, pane) in self.panes_of(id) {
                let selections = &mut pane.window.state.selections;
                if selections.all().iter().any(is_left_behind) {
                    let moved = Selection::new(gap.end, gap.end);
                    *selections = selections.map(&mut |each| if is_left_behind(&each) { moved } else { each });
                }
            }
        }
        Ok(())
    }
}
