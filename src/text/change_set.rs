//! Which ranges differ between two texts. However many edits it stands for, whatever follows it takes one pass.

use super::{Pos, Span, Splice};

/// `old`, in the earlier text, became `new`, in the later one.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Replaced {
    pub old: Span,
    pub new: Span,
}

impl Replaced {
    /// As it applies once those before it have.
    pub fn splice(self) -> Splice {
        Splice { start: self.new.start, old_end: self.new.start + self.old.len(), new_end: self.new.end }
    }

    fn growth(self) -> i32 {
        self.new.len() as i32 - self.old.len() as i32
    }
}

/// In the order of the text. Two may meet, but none overlap.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct ChangeSet(Vec<Replaced>);

impl ChangeSet {
    /// Of edits that were made one after another.
    pub fn of(splices: &[Splice]) -> ChangeSet {
        if !splices.is_sorted_by(|a, b| a.new_end <= b.start) {
            let (earlier, later) = splices.split_at(splices.len() / 2);
            return ChangeSet::of(earlier).then(&ChangeSet::of(later));
        }
        let mut set = ChangeSet::default();
        for &Splice { start, old_end, new_end } in splices {
            match set.0.last_mut() {
                Some(last) if last.new.end == start && start == old_end => last.new.end = new_end,
                last => {
                    let old_start = last.map_or(start, |last| last.old.end + (start - last.new.end));
                    set.push(Span::new(old_start, old_start + (old_end - start)), new_end - start);
                }
            }
        }
        set
    }

    /// Adds that `old`, which lies after all so far, became so many units.
    pub fn push(&mut self, old: Span, new_len: u32) {
        let start = self.0.last().map_or(old.start, |last| last.new.end + (old.start - last.old.end));
        self.0.push(Replaced { old, new: Span { start, end: start + new_len } });
    }

    pub fn ranges(&self) -> &[Replaced] {
        &self.0
    }

    /// Edits that have the same effect, one after another.
    pub fn splices(&self) -> impl Iterator<Item = Splice> {
        self.0.iter().map(|each| each.splice())
    }

    /// As `Splice::map` through each of `splices`.
    pub fn map(&self, pos: Pos, advance: bool) -> Pos {
        let passed = self
            .0
            .partition_point(|each| each.old.end < pos || each.old.end == pos && (advance || each.old.start < pos));
        match self.0.get(passed) {
            Some(next) if next.old.start <= pos => next.new.start,
            _ => self.0[..passed].last().map_or(pos, |last| last.new.end + (pos - last.old.end)),
        }
    }

    /// The effect of this and then `next`. Changes that overlap in the text between them become one, as does an
    /// insertion with the change that it follows.
    fn then(&self, next: &ChangeSet) -> ChangeSet {
        let (mut firsts, mut seconds) = (&self.0[..], &next.0[..]);
        let mut set = ChangeSet(Vec::with_capacity(firsts.len() + seconds.len()));
        // How much each of the two has added before the place that has been reached.
        let mut growths = [0, 0];
        // The span in the text between that is being gathered, and the growths before it.
        let mut open: Option<(Span, [i32; 2])> = None;
        loop {
            let (first, second) = (firsts.first().map(|it| it.new), seconds.first().map(|it| it.old));
            let is_second = second.is_some_and(|b| first.is_none_or(|a| (b.start, b.end) < (a.start, a.end)));
            let span = if is_second { second } else { first };
            let joins = |open: Span| span.is_some_and(|it| it.start < open.end || is_second && it.end == open.end);
            if let Some((between, before)) = open.take_if(|open| !joins(open.0)) {
                let moved = |pos: Pos, by: i32| Pos(pos.0.wrapping_add_signed(by));
                let old = Span { start: moved(between.start, -before[0]), end: moved(between.end, -growths[0]) };
                let new = Span { start: moved(between.start, before[1]), end: moved(between.end, growths[1]) };
                set.0.extend((!old.is_empty() || !new.is_empty()).then_some(Replaced { old, new }));
            }
            let Some(span) = span else { return set };
            open = Some(open.map_or((span, growths), |(between, before)| (between.hull(span), before)));
            let rest = if is_second { &mut seconds } else { &mut firsts };
            growths[usize::from(is_second)] += rest[0].growth();
            *rest = &rest[1..];
        }
    }
}
