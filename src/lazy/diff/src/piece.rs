//! Compares a region that is small enough for one step.

use imara_diff::{Algorithm, Diff, InternedInput, Token};

use crate::Region;
use crate::lines::Lines;

/// The hunks of `region`, with their edges where git's indent heuristic would put them.
pub fn compare(texts: &[Lines; 2], region: &Region) -> Vec<Region> {
    let lines = |side: usize| region[side].clone().map(move |index| texts[side].line(index));
    let mut input = InternedInput::default();
    input.reserve(region[0].len() as u32, region[1].len() as u32);
    input.update_before(lines(0));
    input.update_after(lines(1));

    // A `Diff` can only be computed, so it is given texts whose one possible result is that of `pairs`.
    let (old_count, new_count) = (input.before.len() as u32, input.after.len() as u32);
    let old: Vec<_> = (0..old_count).map(Token).collect();
    let mut new: Vec<_> = (old_count..old_count + new_count).map(Token).collect();
    for (in_old, in_new) in pairs(&input) {
        new[in_new] = old[in_old];
    }
    let mut diff = Diff::default();
    diff.compute_with(Algorithm::Myers, &old, &new, old_count + new_count);
    diff.postprocess_lines(&input);

    let (old, new) = (region[0].start, region[1].start);
    let placed =
        |imara_diff::Hunk { before, after }| [old + before.start..old + before.end, new + after.start..new + after.end];
    diff.hunks().map(placed).collect()
}

/// The lines that stay, by their places in both texts.
///
/// Lines that only one text has are taken out first. Among those, imara-diff gives up frequent lines much sooner than
/// git does, which can make a small result half as large again.
fn pairs(input: &InternedInput<&[u8]>) -> impl Iterator<Item = (usize, usize)> {
    let (sides, kinds) = ([&input.before, &input.after], input.interner.num_tokens());
    let mut is_in = vec![[false; 2]; kinds as usize];
    for (side, tokens) in sides.iter().enumerate() {
        tokens.iter().for_each(|token| is_in[token.0 as usize][side] = true);
    }
    let [(old_places, old), (new_places, new)] = sides.map(|tokens| -> (Vec<usize>, Vec<Token>) {
        tokens.iter().copied().enumerate().filter(|(_, token)| is_in[token.0 as usize] == [true; 2]).unzip()
    });
    let mut diff = Diff::default();
    diff.compute_with(Algorithm::Myers, &old, &new, kinds);
    let kept = |places: Vec<usize>, is_changed: &dyn Fn(u32) -> bool| -> Vec<usize> {
        (0..).zip(places).filter(|(index, _)| !is_changed(*index)).map(|(_, place)| place).collect()
    };
    let old = kept(old_places, &|index| diff.is_removed(index));
    old.into_iter().zip(kept(new_places, &|index| diff.is_added(index)))
}
