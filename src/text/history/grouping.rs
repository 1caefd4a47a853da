//! Which transactions make one undo step.

use super::Selections;

/// A longer pause ends a run of typing or deleting.
const PAUSE_MS: f64 = 1000.0;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Grouping {
    #[default]
    Alone,
    Typing,
    DeletingBackward,
    DeletingForward,
    /// The first edit of a composition, which counts as typing. The later ones are `Continuing`.
    Composing,
    /// Joins the step before it, whatever that was, unless something has been undone since.
    Continuing,
    /// Joins the step of the same number, whatever has been done since. Its changes must come in the order of the text.
    Stream(u32),
}

/// What a transaction is for. Of a nested one, only `undoable` counts.
#[derive(Clone, Debug)]
pub struct Intent {
    /// If not, its edits stay when those around them are undone.
    pub undoable: bool,
    pub grouping: Grouping,
    pub time_ms: f64,
    /// As they are before the edit, for undo to restore. May be empty.
    pub selections: Selections,
}

impl Default for Intent {
    fn default() -> Intent {
        Intent { undoable: true, grouping: Grouping::Alone, time_ms: 0.0, selections: Vec::new() }
    }
}

/// How the latest step was made, and when it last grew.
#[derive(Clone, Copy, Default)]
pub struct Group {
    kind: Grouping,
    time_ms: f64,
}

impl Group {
    /// Whether an edit next to the group's last one belongs to it.
    pub fn accepts(self, intent: &Intent) -> bool {
        !matches!(self.kind, Grouping::Alone | Grouping::Stream(_))
            && self.kind == self.after(intent).kind
            && intent.time_ms - self.time_ms <= PAUSE_MS
    }

    pub fn after(self, intent: &Intent) -> Group {
        let kind = match intent.grouping {
            Grouping::Composing => Grouping::Typing,
            Grouping::Continuing => self.kind,
            kind => kind,
        };
        Group { kind, time_ms: intent.time_ms }
    }
}
