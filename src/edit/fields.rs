//! Keeps moves to the edge of a row or line within a field (the Emacs Lisp manual, Fields).

use crate::layout::Caret;
use crate::text::Pos;
use crate::window::View;

impl View<'_> {
    /// The place nearest to `to` in the field that `from` is in.
    pub(super) fn within_field(&self, from: Pos, to: Caret) -> Caret {
        let scene = self.scene();
        let field = scene.document.field_around(from, Some(scene.window));
        if to.pos < field.start {
            Caret::leading(field.start)
        } else if to.pos > field.end {
            Caret::trailing(field.end)
        } else {
            to
        }
    }
}
