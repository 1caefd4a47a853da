use fastrand::Rng;

use super::*;
use crate::text::Splice;

/// Checks a subtree's links, balance and summaries, and lists it in order.
fn check(tree: &IntervalTree, id: IntervalId, parent: IntervalId, base: i32, listed: &mut Vec<Interval>) -> u8 {
    if id == NIL {
        return 0;
    }
    let node = tree.nodes[id];
    let (start, first) = (base + node.offset, listed.len());
    let left = check(tree, node.children[LEFT], id, start, listed);
    listed.push(tree.interval(id, start));
    let right = check(tree, node.children[RIGHT], id, start, listed);
    let subtree = &listed[first..];
    assert_eq!(node.parent, parent);
    assert!(left.abs_diff(right) <= 1);
    assert_eq!(node.height, left.max(right) + 1);
    assert_eq!(Some(start + node.reach), subtree.iter().map(|each| coordinate(each.span.end)).max());
    assert_eq!(node.subtree_kinds, subtree.iter().fold(Kinds(0), |all, each| all.with(tree.nodes[each.id].kinds)));
    node.height
}

fn checked_list(tree: &IntervalTree) -> Vec<Interval> {
    let mut listed = Vec::new();
    check(tree, tree.root, NIL, 0, &mut listed);
    assert!(listed.is_sorted_by_key(|each| each.span.start));
    listed
}

struct Plain {
    id: IntervalId,
    span: Span,
    advance: Advance,
    kinds: Kinds,
}

fn random_span(rng: &mut Rng) -> Span {
    let start = Pos(rng.u32(0..120));
    let longest = [0, 3, 10, 80][rng.usize(0..4)];
    Span::new(start, start + rng.u32(0..=longest))
}

fn random_kinds(rng: &mut Rng) -> Kinds {
    Kinds([1, 1, 1, 3, 5][rng.usize(0..5)])
}

fn create(rng: &mut Rng, tree: &mut IntervalTree, model: &mut Vec<Plain>) -> Interval {
    let (span, kinds) = (random_span(rng), random_kinds(rng));
    let advance = Advance { front: rng.bool(), rear: rng.bool() };
    let id = tree.create(advance, kinds);
    model.push(Plain { id, span, advance, kinds });
    Interval { id, span }
}

fn mutate(rng: &mut Rng, tree: &mut IntervalTree, model: &mut Vec<Plain>) {
    let chosen = rng.usize(0..model.len().max(1));
    match if model.is_empty() { 0 } else { rng.u32(0..12) } {
        0 => {
            let added: Vec<_> = (0..rng.u32(0..8)).map(|_| create(rng, tree, model)).collect();
            tree.place_all(&added);
        }
        1 | 2 => {
            let Interval { id, span } = create(rng, tree, model);
            tree.place(id, span);
        }
        3..=5 => tree.free(model.swap_remove(chosen).id),
        6 | 7 => {
            model[chosen].span = random_span(rng);
            tree.place(model[chosen].id, model[chosen].span);
        }
        8 => {
            model[chosen].kinds = random_kinds(rng);
            tree.set_kinds(model[chosen].id, model[chosen].kinds);
        }
        _ => {
            let Span { start, end } = random_span(rng);
            let splice = Splice { start, old_end: end, new_end: start + rng.u32(0..20) };
            let disturbed = tree.splice(splice);
            for Plain { id, span, advance, .. } in model {
                let is_disturbed = [span.start, span.end].iter().any(|pos| (start..=end).contains(pos));
                assert_eq!(disturbed.contains(&Interval { id: *id, span: *span }), is_disturbed);
                span.end = splice.map(span.end, advance.rear);
                span.start = splice.map(span.start, advance.front).min(span.end);
            }
        }
    }
}

#[test]
fn tree_equals_a_plain_list() {
    for seed in 0..60 {
        let (mut rng, mut tree, mut model) = (Rng::with_seed(seed), IntervalTree::default(), Vec::new());
        for step in 0..400 {
            mutate(&mut rng, &mut tree, &mut model);
            let mut listed = checked_list(&tree);
            assert_eq!(listed.len(), model.len(), "seed {seed}, step {step}");
            for plain in &model {
                assert_eq!(tree.span(plain.id), Some(plain.span), "seed {seed}, step {step}");
            }

            let (span, kinds) = (random_span(&mut rng), Kinds(1 << rng.u32(0..3)));
            let pos = span.start;
            listed.retain(|each| model.iter().any(|plain| plain.id == each.id && plain.kinds.meets(kinds)));
            let those = |test: &dyn Fn(Span) -> bool| listed.iter().copied().filter(|each| test(each.span)).collect();
            let touching: Vec<_> = those(&|other| other.start <= span.end && other.end >= span.start);
            assert_eq!(tree.any_touching(span, kinds), !touching.is_empty());
            assert_eq!(tree.touching(span, kinds), touching);
            assert_eq!(tree.starting_from(pos, kinds).collect::<Vec<_>>(), those(&|other| other.start >= pos));
            assert_eq!(tree.last_before(pos, kinds), those(&|other| other.start < pos).pop());
            let boundaries = || listed.iter().flat_map(|each| [each.span.start, each.span.end]);
            assert_eq!(tree.next_boundary(pos, kinds), boundaries().filter(|&other| other > pos).min());
            assert_eq!(tree.previous_boundary(pos, kinds), boundaries().filter(|&other| other < pos).max());
        }
    }
}

#[test]
fn an_edit_among_many_intervals_rewrites_one_path() {
    let mut tree = IntervalTree::default();
    for index in 0..100_000 {
        let id = tree.create(Advance::default(), Kinds::ANY);
        tree.place(id, Span::new(Pos(index * 10), Pos(index * 10 + 5)));
    }
    let before = tree.nodes.0.clone();
    tree.splice(Splice { start: Pos(333_333), old_end: Pos(333_333), new_end: Pos(333_334) });
    let numbers = |node: &Node| (node.offset, node.len, node.reach);
    let rewritten = before.iter().zip(&tree.nodes.0).filter(|(old, new)| numbers(old) != numbers(new)).count();
    assert!(rewritten <= 40, "{rewritten} nodes");
    assert_eq!(checked_list(&tree).last().unwrap().span.start, Pos(999_991));
}
