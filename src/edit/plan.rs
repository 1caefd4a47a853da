//! The one form of every edit: the replacements to make, and the selections to leave.

use crate::error::{Error, Result};
use crate::layout::Caret;
use crate::text::{Fragment, Grouping, Pos, Run, Span, StyledText, check_headroom, check_length};
use crate::window::{Selection, Selections};

/// A replacement's place in a list that doubles, and the least that its text takes.
const BYTES_PER_REPLACEMENT: usize = 3 * size_of::<Replacement>() + 16;

/// The check that each edit makes covers a plan of this size.
const UNCHECKED_BYTES: usize = 32 << 10;

/// How new text fits in with what is around it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Fit {
    /// It has its own properties and no others.
    Apart,
    /// It takes its neighbours' sticky properties.
    Inheriting,
    /// As `Inheriting`, but right behind hidden text it still shows.
    Typed,
    /// Whitespace, which fills a run of properties but does not lengthen one. If it `parts` two characters, whatever
    /// stands between them goes with the second.
    Gap { parts: bool },
}

pub struct Replacement {
    /// In the text as it is before the plan.
    pub span: Span,
    /// Where the new text is after the plan.
    pub made: Span,
    pub text: StyledText,
    pub fit: Fit,
}

#[derive(Default)]
pub struct Plan {
    /// In the order of the text. None is idle, and no two overlap.
    pub replacements: Vec<Replacement>,
    /// Without these, the selections stay with their text and the window does not scroll to them.
    pub selections: Option<Selections>,
    pub grouping: Grouping,
    /// The markers and overlays of each first span go to the second.
    pub carried: Vec<(Span, Span)>,
    /// It does something other than what was typed or asked for.
    pub is_revised: bool,
    /// About what it takes in memory, and how much of that is known to fit.
    bytes: usize,
    room: usize,
    /// Why it takes no more replacements.
    failure: Option<Error>,
}

impl Plan {
    pub fn new(grouping: Grouping) -> Plan {
        Plan { grouping, ..Plan::default() }
    }

    /// Fails if it has outgrown memory, and so lacks some of its replacements.
    pub fn check_whole(&self) -> Result<()> {
        self.failure.clone().map_or(Ok(()), Err)
    }

    /// Calls must come in the order of the text. Returns where the new text will be.
    pub(super) fn replace(&mut self, span: Span, text: &str) -> Span {
        self.push(span, Fragment::from(text).into(), Fit::Typed)
    }

    /// As `replace`, for text that keeps its own properties.
    pub(super) fn place(&mut self, pos: Pos, text: StyledText) -> Span {
        self.push(Span::at(pos), text, Fit::Apart)
    }

    /// What an earlier replacement has taken of `span` is left out.
    pub fn push(&mut self, span: Span, text: StyledText, fit: Fit) -> Span {
        let last = self.replacements.last();
        let taken = last.map_or(Pos(0), |last| last.span.end);
        let span = Span::new(span.start.max(taken), span.end.max(taken));
        let start = last.map_or(span.start, |last| last.made.end + (span.start - taken));
        let made = Span::new(start, start + text.text.len());
        if !(span.is_empty() && made.is_empty()) && self.has_room_for(made.end, &text) {
            self.replacements.push(Replacement { span, made, text, fit });
        }
        made
    }

    /// A large text shares the nodes of a rope, but for those at its edges.
    fn has_room_for(&mut self, end: Pos, new: &StyledText) -> bool {
        let own = 3 * new.text.len().min(2 * Fragment::MAX_SMALL_UNITS) as usize + new.runs.len() * Run::BYTES;
        self.bytes = self.bytes.saturating_add(BYTES_PER_REPLACEMENT + own);
        if self.failure.is_none() {
            self.failure = check_length(end.0.into()).err();
        }
        if self.failure.is_none() && self.bytes > self.room.max(UNCHECKED_BYTES) {
            self.room = self.bytes.saturating_add(self.bytes / 4);
            self.failure = check_headroom(self.room).err();
        }
        self.failure.is_none()
    }

    /// Whether memory has room for a copy of `span` to work on. If not, the plan fails.
    pub(super) fn has_room_to_read(&mut self, span: Span) -> bool {
        let bytes = (span.len() as usize).saturating_mul(4);
        if self.failure.is_none() && bytes > UNCHECKED_BYTES {
            self.failure = check_headroom(bytes).err();
        }
        self.failure.is_none()
    }

    /// Replaces `span`, and returns the caret after the new text.
    pub(super) fn type_over(&mut self, span: Span, text: &str) -> Selection {
        Selection::at(Caret::trailing(self.replace(span, text).end))
    }

    /// Where `pos` will be. With `advance`, it goes after text that is inserted right there.
    pub fn moved(&self, pos: Pos, advance: bool) -> Pos {
        let passed = self.replacements.partition_point(|each| each.span.start < pos || advance && each.span.end == pos);
        self.replacements[..passed].last().map_or(pos, |last| last.made.end + (pos - last.span.end))
    }

    /// Has `selections` stay with their text. One that starts a line takes in what is inserted there.
    pub fn followed_by(mut self, selections: &Selections) -> Plan {
        self.selections = Some(selections.map(&mut |old| {
            let moved = |pos| self.moved(pos, old.span().is_empty());
            Selection::new(moved(old.anchor), moved(old.head.pos))
        }));
        self
    }
}
