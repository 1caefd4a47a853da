//! Runs of characters that have the same properties.
//!
//! Invariants: runs do not overlap, none is empty or has an empty list, and two that touch have different lists.

use super::PropertyList;
use crate::text::intervals::{Advance, Interval, IntervalId, IntervalTree, Kinds};
use crate::text::{Fragment, Pos, Span, Splice};

#[derive(Clone, Debug, PartialEq)]
pub struct Run {
    pub span: Span,
    pub properties: PropertyList,
}

impl Run {
    /// About what one takes in memory, with a list of its own.
    pub const BYTES: usize = 96;
}

/// Text with its properties. The runs count from its start, and a later one replaces an earlier one that it overlaps.
#[derive(Clone, Debug, Default)]
pub struct StyledText {
    pub text: Fragment,
    pub runs: Vec<Run>,
}

impl From<Fragment> for StyledText {
    fn from(text: Fragment) -> StyledText {
        StyledText { text, runs: Vec::new() }
    }
}

/// Text inserted at either end of a run stays outside it.
const EXCLUSIVE: Advance = Advance { front: true, rear: false };

#[derive(Default)]
pub struct Runs {
    tree: IntervalTree,
    /// By `IntervalId`.
    lists: Vec<PropertyList>,
}

impl Runs {
    pub fn tree(&self) -> &IntervalTree {
        &self.tree
    }

    pub fn list(&self, id: IntervalId) -> &PropertyList {
        &self.lists[id.0 as usize]
    }

    pub fn at(&self, pos: Pos) -> &PropertyList {
        self.holding(pos).map_or(PropertyList::EMPTY, |run| self.list(run.id))
    }

    /// The run that holds `pos`, or else the next one.
    pub fn at_or_after(&self, pos: Pos) -> Option<Interval> {
        self.holding(pos).or_else(|| self.tree.first_from(pos, Kinds::ANY))
    }

    /// Cut to `span`.
    pub fn within(&self, span: Span, kinds: Kinds) -> Vec<Run> {
        let cut = self.tree.touching(span, kinds).into_iter().filter_map(|run| {
            let (start, end) = (run.span.start.max(span.start), run.span.end.min(span.end));
            (start < end).then(|| Run { span: Span { start, end }, properties: self.list(run.id).clone() })
        });
        cut.collect()
    }

    pub fn set(&mut self, span: Span, list: &PropertyList) {
        if span.is_empty() {
            return;
        }
        match self.holding(span.start) {
            Some(run) if span.end <= run.span.end && self.list(run.id) == list => return,
            Some(run) if run.span == span && !list.is_empty() => {
                self.tree.set_kinds(run.id, list.kinds());
                run.id.store(&mut self.lists, list.clone());
            }
            _ => {
                self.clear(span);
                if list.is_empty() {
                    return;
                }
                self.add(span, list.clone());
            }
        }
        self.join_at(span.start);
        self.join_at(span.end);
    }

    /// A later run replaces an earlier one that it overlaps.
    pub fn set_all(&mut self, runs: &[Run]) {
        // Rebuilding visits every run once, and setting visits several paths for each new one.
        if runs.len() * 8 > self.lists.len() && runs.is_sorted_by(|a, b| a.span.end <= b.span.start) {
            self.rebuild_with(runs);
        } else {
            runs.iter().for_each(|run| self.set(run.span, &run.properties));
        }
    }

    fn rebuild_with(&mut self, runs: &[Run]) {
        let (old, mut intervals, mut done) = (std::mem::take(self), Vec::new(), Pos(0));
        let end = Run { span: Span::at(Pos(u32::MAX)), properties: PropertyList::default() };
        for run in runs.iter().chain([&end]) {
            if done < run.span.start {
                let kept = old.within(Span::new(done, run.span.start), Kinds::ANY);
                kept.iter().for_each(|kept| self.append(kept, &mut intervals));
            }
            self.append(run, &mut intervals);
            done = run.span.end;
        }
        self.tree.place_all(&intervals);
    }

    /// `unplaced` holds the runs so far, which are not yet in the tree.
    fn append(&mut self, Run { span, properties }: &Run, unplaced: &mut Vec<Interval>) {
        match unplaced.last_mut() {
            _ if span.is_empty() || properties.is_empty() => {}
            Some(last) if last.span.end == span.start && self.list(last.id) == properties => last.span.end = span.end,
            _ => {
                let id = self.tree.create(EXCLUSIVE, properties.kinds());
                id.store(&mut self.lists, properties.clone());
                unplaced.push(Interval { id, span: *span });
            }
        }
    }

    /// The new text has no properties.
    pub fn splice(&mut self, splice: Splice) {
        self.clear(Span::new(splice.start, splice.old_end));
        self.tree.splice(splice);
        self.join_at(splice.start);
    }

    fn holding(&self, pos: Pos) -> Option<Interval> {
        self.tree.last_before(pos + 1, Kinds::ANY).filter(|run| pos < run.span.end)
    }

    /// Even an empty span cuts the run around it in two.
    fn clear(&mut self, span: Span) {
        for Interval { id, span: run } in self.tree.touching(span, Kinds::ANY) {
            if run.end <= span.start || run.start >= span.end {
                continue;
            }
            if run.end > span.end {
                self.add(Span::new(span.end, run.end), self.list(id).clone());
            }
            if run.start < span.start {
                self.tree.place(id, Span::new(run.start, span.start));
            } else {
                self.remove(id);
            }
        }
    }

    fn join_at(&mut self, pos: Pos) {
        if let [left, right] = self.tree.touching(Span::at(pos), Kinds::ANY)[..]
            && self.list(left.id) == self.list(right.id)
        {
            self.remove(right.id);
            self.tree.place(left.id, Span::new(left.span.start, right.span.end));
        }
    }

    fn add(&mut self, span: Span, list: PropertyList) {
        let id = self.tree.create(EXCLUSIVE, list.kinds());
        self.tree.place(id, span);
        id.store(&mut self.lists, list);
    }

    fn remove(&mut self, id: IntervalId) {
        self.tree.free(id);
        id.store(&mut self.lists, PropertyList::default());
    }
}
