//! What a window remembers while the mouse selects in it.

use super::{Goal, Selection, Selections};
use crate::layout::Caret;
use crate::text::{ChangeSet, Span};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum DragUnit {
    Cluster,
    Word,
    Line,
}

/// A press of the button: what it selected stays selected, and dragging adds whole units.
#[derive(Clone, Debug)]
pub struct Drag {
    pub origin: Span,
    pub unit: DragUnit,
    /// What is selected so far. While that stays so, a press with Shift goes on by the same unit.
    pub selected: Option<Selection>,
    /// The selections that the new one is added to.
    pub kept: Option<Selections>,
    /// Where a rectangle starts, if leaving the origin is to select one.
    pub corner: Option<(Caret, Goal)>,
}

impl Drag {
    /// It goes on through an edit, such as a peer's, unless it adds to other selections.
    pub(super) fn follow(self, changes: &ChangeSet) -> Option<Drag> {
        let end = changes.map(self.origin.end, false);
        let origin = Span::new(changes.map(self.origin.start, true).min(end), end);
        self.kept.is_none().then_some(Drag { origin, selected: None, ..self })
    }
}
