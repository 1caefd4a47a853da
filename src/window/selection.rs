//! Selections. A caret is an empty one.

use crate::error::Result;
use crate::layout::Caret;
use crate::settings::Direction;
use crate::text::{ChangeSet, Document, Pos, Span, Text};
use crate::units::{Px, WidePx};
use crate::value::Arg;

/// Where a run of vertical moves started: an x in the frame, while the window was scrolled so far sideways.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Goal {
    pub x: Px,
    pub hscroll: WidePx,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Selection {
    pub anchor: Pos,
    pub head: Caret,
    pub goal: Option<Goal>,
    /// The direction of the line in which a run of moves to the left or right started.
    pub flow: Option<Direction>,
}

impl Selection {
    pub fn new(anchor: Pos, head: Pos) -> Selection {
        Selection { anchor, head: Caret { pos: head, trails: anchor < head }, goal: None, flow: None }
    }

    pub fn at(caret: Caret) -> Selection {
        Selection { anchor: caret.pos, head: caret, goal: None, flow: None }
    }

    pub fn span(&self) -> Span {
        Span::new(self.anchor, self.head.pos)
    }

    /// Text inserted at an edge of the selection stays outside it, and after a caret.
    fn follow(&mut self, changes: &ChangeSet) {
        let span = self.span();
        let end = changes.map(span.end, false);
        let map = |pos| if pos == span.end { end } else { changes.map(pos, true).min(end) };
        (self.anchor, self.head.pos) = (map(self.anchor), map(self.head.pos));
    }

    /// A caret within what cannot be parted goes to its nearer end, and a selection takes all of it.
    fn with_whole_atoms(self, document: &Document, window: Option<u32>) -> Selection {
        let (span, whole) = (self.span(), document.with_whole_atoms(self.span(), window));
        if whole == span {
            self
        } else if span.is_empty() {
            let is_nearer_start = span.start - whole.start <= whole.end - span.end;
            Selection::at(if is_nearer_start { Caret::leading(whole.start) } else { Caret::trailing(whole.end) })
        } else if self.anchor == span.start {
            Selection::new(whole.start, whole.end)
        } else {
            Selection::new(whole.end, whole.start)
        }
    }
}

/// Never empty, sorted, and with no two that overlap.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Selections {
    sorted: Vec<Selection>,
    main: usize,
}

impl Default for Selections {
    fn default() -> Selections {
        Selection::default().into()
    }
}

impl From<Selection> for Selections {
    fn from(only: Selection) -> Selections {
        Selections { sorted: vec![only], main: 0 }
    }
}

impl Selections {
    /// The first is the main one. None if there are none.
    pub fn new(all: Vec<Selection>) -> Option<Selections> {
        (!all.is_empty()).then(|| Selections::merged(all, 0))
    }

    pub fn from_pairs(pairs: &[(Pos, Pos)]) -> Option<Selections> {
        Selections::new(pairs.iter().map(|&(anchor, head)| Selection::new(anchor, head)).collect())
    }

    pub fn read(arg: &Arg, text: &Text) -> Result<Selections> {
        let position = |arg: Arg| text.check_pos(&arg.to_string(), arg.finite()?);
        let read = |item: Arg| Ok(Selection::new(position(item.field("anchor")?)?, position(item.field("head")?)?));
        Selections::new(arg.items()?.map(read).collect::<Result<_>>()?)
            .ok_or_else(|| arg.expected("an array that is not empty"))
    }

    fn merged(all: Vec<Selection>, main: usize) -> Selections {
        let mut order: Vec<u64> =
            all.iter().zip(0..).map(|(each, index)| u64::from(each.span().start.0) << 32 | index).collect();
        order.sort_unstable();
        let mut result = Selections { sorted: Vec::with_capacity(all.len()), main: 0 };
        for index in order.into_iter().map(|key| key as u32 as usize) {
            let (next, span) = (all[index], all[index].span());
            let meets =
                |last: Span| span.start < last.end || span.start == last.end && (span.is_empty() || last.is_empty());
            match result.sorted.last_mut().filter(|last| meets(last.span())) {
                Some(last) if span.end <= last.span().end => {}
                Some(last) if next.anchor <= next.head.pos => *last = Selection { anchor: last.span().start, ..next },
                Some(last) => *last = Selection::new(span.end, last.span().start),
                None => result.sorted.push(next),
            }
            if index == main {
                result.main = result.sorted.len() - 1;
            }
        }
        result
    }

    pub fn main(&self) -> Selection {
        self.sorted[self.main]
    }

    /// In the order of the text.
    pub fn all(&self) -> &[Selection] {
        &self.sorted
    }

    /// Anchors and heads, the main selection first.
    pub fn pairs(&self) -> Vec<(Pos, Pos)> {
        let others = self.sorted[..self.main].iter().chain(&self.sorted[self.main + 1..]);
        [self.main()].iter().chain(others).map(|each| (each.anchor, each.head.pos)).collect()
    }

    pub fn touching(&self, span: Span) -> &[Selection] {
        let first = self.sorted.partition_point(|each| each.span().end < span.start);
        &self.sorted[first..first + self.sorted[first..].partition_point(|each| each.span().start <= span.end)]
    }

    /// `change` is called in the order of the text.
    pub fn map(&self, change: &mut dyn FnMut(Selection) -> Selection) -> Selections {
        Selections::merged(self.sorted.iter().copied().map(change).collect(), self.main)
    }

    /// The last of `added` becomes the main one.
    pub fn with(&self, added: &[Selection]) -> Selections {
        let all = [&self.sorted, added].concat();
        let main = if added.is_empty() { self.main } else { all.len() - 1 };
        Selections::merged(all, main)
    }

    /// Without the caret at `pos`. None if there is no such caret, or no other selection.
    pub fn without_caret(&self, pos: Pos) -> Option<Selections> {
        let mut rest = self.sorted.clone();
        rest.retain(|each| each.span() != Span::at(pos));
        Selections::new(rest).filter(|rest| rest.sorted.len() < self.sorted.len())
    }

    pub fn follow(&mut self, changes: &ChangeSet) {
        let Some(first) = changes.ranges().first() else { return };
        let first = self.sorted.partition_point(|each| each.span().end < first.old.start);
        self.sorted[first..].iter_mut().for_each(|each| each.follow(changes));
        if !self.sorted[first..].is_sorted_by(|a, b| a.span().end < b.span().start) {
            *self = self.map(&mut |each| each);
        }
    }

    /// No end stays within atomic text or CR LF.
    pub fn keep_out_of_atoms(&mut self, document: &Document, window: Option<u32>) {
        if self.sorted.iter().any(|each| each.with_whole_atoms(document, window) != *each) {
            *self = self.map(&mut |each| each.with_whole_atoms(document, window));
        }
    }
}
