//! Cuts two texts into regions that one step can compare. Wherever the cuts fall, the lines outside the hunks are
//! equal: the bounds here only ever make the result coarser.

use crate::lines::Lines;
use crate::{Region, anchors, piece};

/// The most lines, of both texts together, that are compared at once.
const MAX_PIECE: usize = 8192;
/// Cuts at anchors are at least so many of those lines apart.
const MIN_PIECE: u32 = 2048;
/// Single lines make the most anchors. Where those repeat, longer runs may not.
const RUN_LENGTHS: [usize; 3] = [1, 8, 48];
/// Once so many lines have been compared and found to differ, each region that is left is one hunk.
const MAX_DIFFERING: usize = 400_000;
/// A blank line or a lone bracket between two hunks of this size is equal by chance, and they read better as one.
const REWRITTEN: usize = 10;

#[derive(Default)]
pub struct Comparison {
    pub texts: [Lines; 2],
    pub hunks: Vec<Region>,
    /// The first is on top. Each has the number of run lengths that have found no anchors in it.
    waiting: Option<Vec<(Region, usize)>>,
    differing: usize,
}

fn size([old, new]: &Region) -> usize {
    old.len() + new.len()
}

impl Comparison {
    /// Returns whether there is more to do.
    pub fn step(&mut self) -> bool {
        let mut waiting =
            self.waiting.take().unwrap_or_else(|| vec![(self.texts.each_ref().map(|it| 0..it.count()), 0)]);
        if let Some((region, tried)) = waiting.pop() {
            waiting.extend(self.work_on(region, tried).into_iter().rev());
        }
        !self.waiting.insert(waiting).is_empty()
    }

    /// Returns the parts of `region` that are left to do, in order.
    fn work_on(&mut self, region: Region, tried: usize) -> Vec<(Region, usize)> {
        let has_budget = self.differing < MAX_DIFFERING;
        if has_budget && size(&region) <= MAX_PIECE {
            piece::compare(&self.texts, &region).into_iter().for_each(|hunk| self.add_compared(hunk));
            return Vec::new();
        }
        let region = self.trimmed(region);
        if !has_budget || region.iter().any(|lines| lines.is_empty()) {
            self.add(region);
            return Vec::new();
        }
        match RUN_LENGTHS.get(tried) {
            _ if size(&region) <= MAX_PIECE => vec![(region, tried)],
            Some(&length) => match anchors::find(&self.texts, &region, length) {
                Some(anchors) => cut(region, &anchors, tried),
                None => vec![(region, tried + 1)],
            },
            None => vec![(self.compare_front(region), tried)],
        }
    }

    /// Without the lines that both sides start or end with.
    fn trimmed(&self, [old, new]: Region) -> Region {
        let is_equal = |(old, new): &(u32, u32)| self.texts[0].line(*old) == self.texts[1].line(*new);
        let start = old.clone().zip(new.clone()).take_while(is_equal).count() as u32;
        let (old, new) = (old.start + start..old.end, new.start + start..new.end);
        let end = old.clone().rev().zip(new.clone().rev()).take_while(is_equal).count() as u32;
        [old.start..old.end - end, new.start..new.end - end]
    }

    /// Compares the start of a region that has no anchors, and returns the rest.
    fn compare_front(&mut self, region: Region) -> Region {
        let front = region.clone().map(|lines| lines.start..lines.end.min(lines.start + MAX_PIECE as u32 / 2));
        // Hunks in the second half may be due to the cut, so they are compared again with what follows.
        let middle = front[0].start + front[1].start + size(&front) as u32 / 2;
        let mut reached = [front[0].end, front[1].end];
        for hunk in piece::compare(&self.texts, &front) {
            if hunk[0].start + hunk[1].start > middle {
                reached = [hunk[0].start, hunk[1].start];
                break;
            }
            self.add_compared(hunk);
        }
        [reached[0]..region[0].end, reached[1]..region[1].end]
    }

    fn add_compared(&mut self, hunk: Region) {
        self.differing += size(&hunk);
        self.add(hunk);
    }

    fn add(&mut self, hunk: Region) {
        let joins = |last: &Region| match hunk[0].start - last[0].end {
            0 => true,
            1 => size(last).min(size(&hunk)) >= REWRITTEN && self.texts[0].line(last[0].end).trim_ascii().len() <= 2,
            _ => false,
        };
        match self.hunks.last_mut() {
            Some(last) if joins(last) => (last[0].end, last[1].end) = (hunk[0].end, hunk[1].end),
            _ if size(&hunk) > 0 => self.hunks.push(hunk),
            _ => {}
        }
    }
}

fn cut(region: Region, anchors: &[anchors::Anchor], tried: usize) -> Vec<(Region, usize)> {
    let (mut parts, mut from) = (Vec::new(), [region[0].start, region[1].start]);
    let end = [region[0].end, region[1].end];
    for (&anchor, next) in anchors.iter().zip(anchors.iter().skip(1).chain([&end])) {
        // The anchor before a long stretch with none is needed too.
        if next[0] + next[1] - from[0] - from[1] > MIN_PIECE && anchor != from {
            parts.push([from[0]..anchor[0], from[1]..anchor[1]]);
            from = anchor;
        }
    }
    parts.push([from[0]..end[0], from[1]..end[1]]);
    // A part that is nearly all of the region is not searched in the same way again, which bounds the searches.
    let tried_in = |part: &Region| if size(part) > size(&region) / 8 * 7 { tried + 1 } else { 0 };
    parts.into_iter().map(|part| (part.clone(), tried_in(&part))).collect()
}
