//! Change sets, differences between texts, and history under edits in many places.

use fastrand::Rng;
use glyphrow::text::{ChangeSet, Document, Grouping, Intent, Pos, Span, Text};

use crate::support::*;

/// `old` with each range of `set` taken from `new`.
fn applied(set: &[glyphrow::text::Replaced], old: &str, new: &str) -> String {
    let (mut text, new) = (old.to_owned(), Text::from(new));
    set.iter().rev().for_each(|each| replace_in(&mut text, each.old, &new.string(each.new)));
    text
}

fn differences(old: &str, new: &str) -> Vec<(u32, u32, String)> {
    let new = Text::from(new);
    let found = Text::from(old).differences(&new).into_iter().filter(|it| !it.old.is_empty() || !it.new.is_empty());
    found.map(|each| (each.old.start.0, each.old.end.0, new.string(each.new))).collect()
}

/// Sorted spans that do not overlap.
fn random_spans(rng: &mut Rng, length: u32, longest: u32) -> Vec<Span> {
    let (mut spans, mut pos) = (Vec::new(), rng.u32(0..6));
    while pos <= length {
        let end = length.min(pos + rng.u32(0..=longest));
        spans.push(span(pos, end));
        pos = end + rng.u32(0..8);
    }
    spans
}

fn replace_all(document: &mut Document, intent: Intent, changes: &[(Span, String)]) {
    document.begin(intent);
    let mut growth = 0;
    for (span, text) in changes {
        document.replace(span.shifted(growth), text.as_str().into()).unwrap();
        growth += units(text) as i32 - span.len() as i32;
    }
    document.commit(Vec::new());
}

/// Every character is different, so each can be traced through the edits.
#[test]
fn a_change_set_of_any_edits_holds_exactly_the_characters_that_came_and_went() {
    for seed in 0..2000 {
        let (rng, mut fresh) = (&mut Rng::with_seed(seed), '一'..);
        let old: String = fresh.by_ref().take(20).collect();
        let mut document = document(&old);
        for _ in 0..rng.u32(1..12) {
            let start = random_pos(rng, &contents(&document));
            let new: String = fresh.by_ref().take(rng.usize(0..4)).collect();
            document.replace(Span::new(start, start + rng.u32(0..4)), new.as_str().into()).unwrap();
        }
        let (set, new) = (ChangeSet::of(&document.take_revision().splices), contents(&document));
        assert_eq!(applied(set.ranges(), &old, &new), new, "seed {seed}");
        assert!(set.ranges().is_sorted_by(|a, b| a.old.end <= b.old.start && a.new.end <= b.new.start), "seed {seed}");
        for (pos, kept) in (0..).map(Pos).zip(old.chars()) {
            let is_replaced = set.ranges().iter().any(|each| each.old.contains(pos));
            let now = new.chars().position(|each| each == kept).map(|index| Pos(index as u32));
            assert_eq!(now, (!is_replaced).then(|| set.map(pos, true)), "seed {seed}");
            let stepwise = set.splices().fold(pos, |pos, splice| splice.map(pos, false));
            assert_eq!(set.map(pos, false), stepwise, "seed {seed}");
        }
    }
}

#[test]
fn differences_are_the_least_replacements() {
    let change = |start, end, text: &str| (start, end, text.to_owned());
    assert_eq!(differences("same", "same"), []);
    assert_eq!(differences("a😀b", "a😁b"), [change(1, 3, "😁")]);
    assert_eq!(differences("a\r\nb", "a\nb"), [change(1, 3, "\n")]);
    assert_eq!(differences("a\rb", "a\r\nb"), [change(1, 2, "\r\n")]);
    assert_eq!(differences("xé", "x©"), [change(1, 2, "©")]);
    assert_eq!(differences("a\nmiddle\nz", "A\nmiddle\nZ"), [change(0, 1, "A"), change(9, 10, "Z")]);
    assert_eq!(differences("one two three", "One two threes"), [change(0, 1, "O"), change(13, 13, "s")]);
    assert_eq!(differences("a\nb\nc", "a\r\nb\r\nc"), [change(1, 2, "\r\n"), change(3, 4, "\r\n")]);
    assert_eq!(differences(&"lorem ipsum ".repeat(50), &"dolor sit amet ".repeat(50)).len(), 1, "a new text");
}

#[test]
fn differences_give_the_new_text_and_part_no_character_or_line_break() {
    for seed in 0..300 {
        let rng = &mut Rng::with_seed(seed);
        let old = random_string(rng, [4, 5000][seed as usize % 2]);
        let (mut new, edited) = (old.clone(), random_span(rng, &old));
        replace_in(&mut new, edited, &random_string(rng, seed as usize % 5));
        let found = Text::from(old.as_str()).differences(&new.as_str().into());
        assert!(found.iter().map(|each| each.old.len()).sum::<u32>() <= edited.len() + 2, "seed {seed}");
        for _ in 0..rng.u32(0..20) {
            let start = random_pos(rng, &new);
            replace_in(&mut new, Span::new(start, start + rng.u32(0..5)), &random_string(rng, 2));
        }
        let texts = [Text::from(old.as_str()), Text::from(new.as_str())];
        let found = texts[0].differences(&texts[1]);
        assert_eq!(applied(&found, &old, &new), new, "seed {seed}");
        for (text, Span { start, end }) in found.iter().flat_map(|it| [(&texts[0], it.old), (&texts[1], it.new)]) {
            assert!(
                [start, end].iter().all(|&pos| text.char_floor(pos) == pos && text.line_break_around(pos).is_none())
            );
        }
    }
}

#[test]
fn differences_are_found_among_more_lines_than_are_compared_at_once() {
    let line = |index: u32, mark: &str| format!("line {index}{}\n", if index.is_multiple_of(1000) { mark } else { "" });
    let old: String = (0..200_000).map(|index| line(index, "")).collect();
    let new: String = (0..200_000).map(|index| line(index, "\nadded")).collect();
    let found = differences(&old, &new);
    assert_eq!(
        (found.len(), found.iter().filter(|(start, end, text)| start == end && text.len() == 6).count()),
        (200, 200)
    );
}

/// The model undoes by taking characters out and putting them back, which lasting insertions do not disturb.
#[test]
fn steps_and_lasting_edits_in_many_places_pass_each_other() {
    for seed in 0..500 {
        let (rng, mut fresh) = (&mut Rng::with_seed(seed), '一'..);
        let original: String = fresh.by_ref().take(30).collect();
        let (mut document, mut lasting, mut earlier) = (document(&original), String::new(), Vec::new());
        let own = |document: &Document, lasting: &str| contents(document).replace(|it| lasting.contains(it), "");
        for _ in 0..8 {
            let (undoable, text) = (rng.bool(), contents(&document));
            let spans = random_spans(rng, units(&text), if undoable { 3 } else { 0 }).into_iter();
            let changes: Vec<_> =
                spans.map(|span| (span, fresh.by_ref().take(rng.usize(1..3)).collect::<String>())).collect();
            match undoable {
                true => earlier.push(own(&document, &lasting)),
                false => lasting.extend(changes.iter().map(|change| change.1.as_str())),
            }
            replace_all(&mut document, Intent { undoable, ..Intent::default() }, &changes);
        }
        let last = contents(&document);
        while let Some(expected) = earlier.pop() {
            assert!(document.can_undo() && document.undo().unwrap().is_some());
            assert_eq!(own(&document, &lasting), expected, "seed {seed}");
        }
        assert!(!document.can_undo() && lasting.chars().all(|it| contents(&document).contains(it)), "seed {seed}");
        while document.redo().unwrap().is_some() {}
        assert_eq!(contents(&document), last, "seed {seed}");
    }
}

#[test]
fn a_stream_is_one_step_under_what_is_typed_meanwhile() {
    let mut document = document("Q: \nA: ?");
    let stream = Intent { grouping: Grouping::Stream(7), ..Intent::default() };
    let typing = Intent { grouping: Grouping::Typing, ..Intent::default() };
    replace_all(&mut document, stream.clone(), &[(span(7, 7), "one".into())]);
    for (typed, (letter, replaced, word)) in (0..).zip([("w", 0, " two"), ("h", 0, " three"), ("y", 1, "!")]) {
        replace_all(&mut document, typing.clone(), &[(span(3 + typed, 3 + typed), letter.into())]);
        let start = document.text().end() - 1;
        replace_all(&mut document, stream.clone(), &[(Span::new(start, start + replaced), word.into())]);
    }
    assert_eq!(contents(&document), "Q: why\nA: one two three!");
    let undone: Vec<_> = std::iter::from_fn(|| document.undo().unwrap().map(|_| contents(&document))).collect();
    assert_eq!(undone, ["Q: \nA: one two three!", "Q: \nA: ?"]);
    assert!(!document.is_modified());
}

#[test]
fn undoing_streams_and_what_overlaps_them_gives_the_first_text() {
    for seed in 0..1000 {
        let (rng, mut fresh) = (&mut Rng::with_seed(seed), '一'..);
        let original: String = fresh.by_ref().take(20).collect();
        let (mut document, mut streams, mut steps) = (document(&original), [0; 2], 0);
        for _ in 0..8 {
            let spans = random_spans(rng, document.text().end().0 + 5, 4).into_iter().take(rng.usize(1..4));
            let spans =
                spans.map(|it| Span::new(it.start.min(document.text().end()), it.end.min(document.text().end())));
            let changes: Vec<_> = spans.map(|span| (span, fresh.by_ref().take(rng.usize(1..3)).collect())).collect();
            let which = rng.usize(0..3);
            streams.get_mut(which).map_or_else(|| steps += 1, |used| *used = 1);
            let grouping = if which < 2 { Grouping::Stream(which as u32) } else { Grouping::Alone };
            replace_all(&mut document, Intent { grouping, ..Intent::default() }, &changes);
        }
        let last = contents(&document);
        let undone = std::iter::from_fn(|| document.undo().unwrap()).count();
        assert!(undone <= steps + streams[0] + streams[1], "seed {seed}");
        assert_eq!((contents(&document), document.is_modified()), (original, false), "seed {seed}");
        while document.redo().unwrap().is_some() {}
        assert_eq!(contents(&document), last, "seed {seed}");
    }
}

#[test]
fn a_text_is_unmodified_only_where_it_was_saved() {
    for seed in 0..500 {
        let (rng, mut fresh) = (&mut Rng::with_seed(seed), '一'..);
        let (mut document, mut saved) = (document(""), String::new());
        for step in 0..30 {
            let change = [(Span::at(document.text().end()), String::from(fresh.next().unwrap()))];
            match rng.u32(0..12) {
                0..3 => replace_all(&mut document, Intent { grouping: Grouping::Typing, ..Intent::default() }, &change),
                3 => replace_all(&mut document, Intent { undoable: false, ..Intent::default() }, &change),
                4 => document
                    .add_text_properties(span(0, 1), &list(&[(glyphrow::text::PropertyName::FACE, number(step))])),
                5..8 => drop(document.undo()),
                8..10 => drop(document.redo()),
                _ => (saved, ()) = (contents(&document), document.mark_saved()),
            }
            assert_eq!(document.is_modified(), contents(&document) != saved, "seed {seed}, step {step}");
        }
    }
}

#[test]
fn the_selections_of_many_carets_count_towards_the_size_of_history() {
    let (mut document, carets) = (document(""), vec![(Pos(0), Pos(0)); 1 << 20]);
    for _ in 0..20 {
        document.begin(Intent { selections: carets.clone(), ..Intent::default() });
        document.replace(span(0, 0), "x".into()).unwrap();
        document.commit(carets.clone());
    }
    assert_eq!(std::iter::from_fn(|| document.undo().unwrap()).count(), 15);
}
