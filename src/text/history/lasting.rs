//! A sorted set of lasting edits on its way through an undo step, whose reversals may come in any order.
//!
//! Each reversal moves all the edits behind it. Positions are therefore kept as sums, which take O(log n) to change.

use crate::text::{ChangeSet, Pos, Span, Splice};

/// A Fenwick tree.
struct Sums(Vec<i32>);

impl Sums {
    fn add(&mut self, mut index: usize, amount: i32) {
        while let Some(sum) = self.0.get_mut(index) {
            *sum += amount;
            index |= index + 1;
        }
    }

    /// Of the first `count` terms.
    fn sum(&self, mut count: usize) -> i32 {
        let mut sum = 0;
        while count > 0 {
            sum += self.0[count - 1];
            count &= count - 1;
        }
        sum
    }
}

/// Every edit counts in the text before any of them.
pub struct Lasting {
    /// The old and the new length of each.
    lengths: Vec<(u32, u32)>,
    /// From each start to the next.
    steps: Sums,
    growths: Sums,
}

impl Lasting {
    pub fn new(set: &ChangeSet) -> Lasting {
        let count = set.ranges().len();
        let mut all =
            Lasting { lengths: vec![(0, 0); count], steps: Sums(vec![0; count]), growths: Sums(vec![0; count]) };
        for (index, each) in set.ranges().iter().enumerate() {
            all.set(
                index,
                Splice { start: each.old.start, old_end: each.old.end, new_end: each.old.start + each.new.len() },
            );
        }
        all
    }

    pub fn get(&self, index: usize) -> Splice {
        let (start, (old, new)) = (Pos(self.steps.sum(index + 1) as u32), self.lengths[index]);
        Splice { start, old_end: start + old, new_end: start + new }
    }

    pub fn set(&mut self, index: usize, splice: Splice) {
        let old = self.get(index);
        let shift = splice.start.0 as i32 - old.start.0 as i32;
        self.shift_from(index, shift);
        self.shift_from(index + 1, -shift);
        self.growths.add(index, splice.growth() - old.growth());
        self.lengths[index] = (splice.old_end - splice.start, splice.new_end - splice.start);
    }

    pub fn shift_from(&mut self, index: usize, shift: i32) {
        self.steps.add(index, shift);
    }

    pub fn growth_before(&self, index: usize) -> i32 {
        self.growths.sum(index)
    }

    /// The indices of those that overlap `span` or meet it at an end.
    pub fn touching(&self, span: Span) -> std::ops::Range<usize> {
        let (mut first, mut limit) = (0, self.lengths.len());
        while first < limit {
            let middle = first.midpoint(limit);
            if self.get(middle).old_end < span.start { first = middle + 1 } else { limit = middle }
        }
        first..first + (first..self.lengths.len()).take_while(|index| self.get(*index).start <= span.end).count()
    }

    /// It has one range for each of those that this was made of.
    pub fn to_set(&self) -> ChangeSet {
        let mut set = ChangeSet::default();
        for each in (0..self.lengths.len()).map(|index| self.get(index)) {
            set.push(Span::new(each.start, each.old_end), each.new_end - each.start);
        }
        set
    }
}
