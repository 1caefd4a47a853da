//! Finds where a large region can be cut: at runs of lines that each text has once, in the same order in both.

use rustc_hash::FxHashMap;

use crate::Region;
use crate::lines::Lines;

/// About so many runs are looked at. They are chosen by their content, so both texts choose the same ones.
const SAMPLES: usize = 1 << 15;
/// Anchors that stand for less than one part in so many of the shorter text may be a moved block, or chance.
const LEAST_SHARE: usize = 8;
const MULTIPLIER: u64 = 0x9e37_79b9_7f4a_7c15;

/// A line of the old text, and one of the new.
pub type Anchor = [u32; 2];

#[derive(Clone, Copy, Default)]
enum Seen {
    #[default]
    Never,
    At(u32),
    Often,
}

/// The first lines of runs that are `length` long, in order. None if there are too few to trust.
pub fn find(texts: &[Lines; 2], region: &Region, length: usize) -> Option<Vec<Anchor>> {
    let stride = ((region[0].len() + region[1].len()) / SAMPLES).next_power_of_two();
    let mut runs = FxHashMap::<u64, [Seen; 2]>::default();
    for (side, lines) in region.iter().enumerate() {
        let hashes = &texts[side].hashes[lines.start as usize..lines.end as usize];
        for (line, hash) in (lines.start..).zip(hashes_of_runs(hashes, length)) {
            if (hash >> 40) as usize & (stride - 1) == 0 {
                let seen = &mut runs.entry(hash).or_default()[side];
                *seen = if matches!(seen, Seen::Never) { Seen::At(line) } else { Seen::Often };
            }
        }
    }
    let unique = |seen: [Seen; 2]| if let [Seen::At(old), Seen::At(new)] = seen { Some([old, new]) } else { None };
    let mut anchors: Vec<Anchor> = runs.into_values().filter_map(unique).collect();
    anchors.sort_unstable();
    let is_trusted = anchors.len() * stride * LEAST_SHARE > region[0].len().min(region[1].len());
    is_trusted.then(|| longest_chain(&anchors))
}

fn hashes_of_runs(hashes: &[u32], length: usize) -> impl Iterator<Item = u64> {
    let weight_of_leaving = MULTIPLIER.wrapping_pow(length as u32);
    let rolled = hashes.iter().enumerate().scan(0_u64, move |sum, (index, &entering)| {
        let leaving = index.checked_sub(length).map_or(0, |at| u64::from(hashes[at]).wrapping_mul(weight_of_leaving));
        *sum = sum.wrapping_sub(leaving).wrapping_add(entering.into()).wrapping_mul(MULTIPLIER);
        Some(*sum)
    });
    rolled.skip(length - 1)
}

/// Of anchors in the old text's order, the most that are in the new text's order too.
fn longest_chain(anchors: &[Anchor]) -> Vec<Anchor> {
    // For each length, the anchor that ends a chain so long earliest. For each anchor, the one before it in its chain.
    let (mut ends, mut before) = (Vec::<usize>::new(), Vec::new());
    for (index, anchor) in anchors.iter().enumerate() {
        let length = ends.partition_point(|&end| anchors[end][1] < anchor[1]);
        before.push(length.checked_sub(1).map(|shorter| ends[shorter]));
        match ends.get_mut(length) {
            Some(end) => *end = index,
            None => ends.push(index),
        }
    }
    let backwards = std::iter::successors(ends.last().copied(), |&index| before[index]);
    let mut chain: Vec<_> = backwards.map(|index| anchors[index]).collect();
    chain.reverse();
    chain
}
