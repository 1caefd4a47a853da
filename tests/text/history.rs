use fastrand::Rng;
use glyphrow::error::Code;
use glyphrow::text::Grouping::{self, *};
use glyphrow::text::{Document, Intent, Pos, Span};

use crate::support::*;

fn edit(document: &mut Document, grouping: Grouping, time_ms: f64, range: Span, text: &str) {
    document.begin(Intent { grouping, time_ms, selections: vec![(range.start, range.end)], undoable: true });
    document.replace(range, text.into()).unwrap();
    document.commit(vec![(range.start + units(text), range.start + units(text))]);
}

fn lasting_edit(document: &mut Document, range: Span, text: &str) {
    without_undo(document, |document| document.replace(range, text.into()).unwrap());
}

/// The text after each undo that there is.
fn undo_all(document: &mut Document) -> Vec<String> {
    std::iter::from_fn(|| document.undo().unwrap().map(|_| contents(document))).collect()
}

#[test]
fn undo_and_redo_equal_two_stacks_of_strings() {
    for seed in 0..100 {
        let rng = &mut Rng::with_seed(seed);
        let mut text = random_string(rng, [5, 5, 5000][seed as usize % 3]);
        let (mut document, mut past, mut future) = (document(&text), Vec::new(), Vec::new());
        for step in 0..80 {
            match rng.u8(..5) {
                0 | 1 => {
                    assert_eq!(document.undo().unwrap().is_some(), !past.is_empty(), "seed {seed}, step {step}");
                    future.extend(past.pop().map(|old| std::mem::replace(&mut text, old)));
                }
                2 => {
                    assert_eq!(document.redo().unwrap().is_some(), !future.is_empty(), "seed {seed}, step {step}");
                    past.extend(future.pop().map(|new| std::mem::replace(&mut text, new)));
                }
                _ => {
                    past.push(text.clone());
                    future.clear();
                    document.begin(Intent::default());
                    for _ in 0..rng.u8(1..4) {
                        let (range, pieces) = (random_span(rng, &text), rng.usize(..6));
                        let new = random_string(rng, if range.is_empty() { pieces + 1 } else { pieces });
                        document.replace(range, new.as_str().into()).unwrap();
                        replace_in(&mut text, range, &new);
                    }
                    document.commit(Vec::new());
                }
            }
            assert_eq!(contents(&document), text, "seed {seed}, step {step}");
        }
    }
}

#[test]
fn typing_joins_until_a_pause_a_jump_or_a_break() {
    let mut document = document("");
    edit(&mut document, Typing, 0.0, span(0, 0), "a");
    edit(&mut document, Typing, 900.0, span(1, 1), "b");
    edit(&mut document, Typing, 1800.0, span(2, 2), "c");
    edit(&mut document, Typing, 3000.0, span(3, 3), "d");
    edit(&mut document, Typing, 3001.0, span(0, 0), "e");
    document.break_undo_group();
    edit(&mut document, Typing, 3002.0, span(1, 1), "f");
    assert_eq!(undo_all(&mut document), ["eabcd", "abcd", "abc", ""]);
}

#[test]
fn each_kind_of_edit_has_its_own_step() {
    let mut document = document("abcdef");
    edit(&mut document, DeletingBackward, 0.0, span(2, 3), "");
    edit(&mut document, DeletingBackward, 1.0, span(1, 2), "");
    edit(&mut document, DeletingForward, 2.0, span(1, 2), "");
    edit(&mut document, DeletingForward, 3.0, span(1, 2), "");
    edit(&mut document, Alone, 4.0, span(1, 1), "x");
    edit(&mut document, Alone, 5.0, span(2, 2), "y");
    assert_eq!(undo_all(&mut document), ["axf", "af", "adef", "abcdef"]);
}

#[test]
fn a_slow_composition_is_one_step_with_the_typing_around_it() {
    let mut document = document("");
    edit(&mut document, Typing, 0.0, span(0, 0), "a");
    edit(&mut document, Composing, 1.0, span(1, 1), "ni");
    edit(&mut document, Continuing, 9000.0, span(1, 3), "你");
    edit(&mut document, Typing, 9001.0, span(2, 2), "b");
    assert_eq!(undo_all(&mut document), [""]);
}

#[test]
fn typing_at_several_carets_joins() {
    let mut document = document("-");
    let carets = |typed: u32| vec![(Pos(typed), Pos(typed)), (Pos(2 * typed + 1), Pos(2 * typed + 1))];
    for typed in 0..3 {
        document.begin(Intent { grouping: Typing, selections: carets(typed), ..Intent::default() });
        carets(typed).iter().rev().for_each(|caret| document.replace(Span::at(caret.0), "x".into()).unwrap());
        document.commit(carets(typed + 1));
    }
    assert_eq!((document.undo(), contents(&document)), (Ok(Some(carets(0))), "-".into()));
    assert_eq!((document.redo(), contents(&document)), (Ok(Some(carets(3))), "xxx-xxx".into()));
}

#[test]
fn a_new_edit_ends_redo_and_a_transaction_forbids_undo() {
    let mut document = document("");
    edit(&mut document, Alone, 0.0, span(0, 0), "a");
    document.undo().unwrap();
    edit(&mut document, Alone, 0.0, span(0, 0), "b");
    assert_eq!(document.redo(), Ok(None));
    document.begin(Intent::default());
    assert_eq!(document.undo().unwrap_err().code, Code::Argument);
    document.replace(span(0, 0), "c".into()).unwrap();
    document.clear_history();
    document.replace(span(0, 0), "d".into()).unwrap();
    document.commit(Vec::new());
    assert_eq!(undo_all(&mut document), ["cb"]);
}

#[test]
fn lasting_edits_stay_and_move_the_selections() {
    let mut document = document("one ");
    edit(&mut document, Alone, 0.0, span(4, 4), "three");
    lasting_edit(&mut document, span(6, 6), "!");
    lasting_edit(&mut document, span(0, 0), ">> ");
    assert_eq!((document.undo(), contents(&document)), (Ok(Some(vec![(Pos(7), Pos(7))])), ">> one !".into()));
    lasting_edit(&mut document, span(0, 3), "");
    assert_eq!((document.redo(), contents(&document)), (Ok(Some(vec![(Pos(10), Pos(10))])), "one th!ree".into()));
    lasting_edit(&mut document, span(0, 10), "new");
    assert_eq!(document.undo(), Ok(None));
}

/// Every character is different, so each can be traced to the edit that made it.
#[test]
fn undoing_everything_leaves_exactly_the_lasting_edits() {
    for seed in 0..1500 {
        let mut rng = Rng::with_seed(seed);
        let mut fresh = '一'..;
        let original: String = fresh.by_ref().take(12).collect();
        let mut document = document(&original);
        let (mut lasting, mut removed_for_good) = (original, String::new());
        for _ in 0..10 {
            document.begin(Intent::default());
            for _ in 0..rng.u32(1..4) {
                let start = random_pos(&mut rng, &contents(&document));
                let range = Span::new(start, (start + rng.u32(0..4)).min(document.text().end()));
                let new: String = fresh.by_ref().take(rng.usize(0..5)).collect();
                if rng.u32(0..3) > 0 {
                    document.replace(range, new.as_str().into()).unwrap();
                    continue;
                }
                // On odd seeds lasting edits only insert, and then nothing may be lost.
                let range = if seed % 2 == 1 { Span::at(start) } else { range };
                removed_for_good += &document.text().string(range);
                lasting += &new;
                lasting_edit(&mut document, range, &new);
            }
            document.commit(Vec::new());
        }
        let last = contents(&document);
        undo_all(&mut document);
        let first = contents(&document);
        for char in '一'..fresh.start {
            let may_stay = lasting.contains(char) && !removed_for_good.contains(char);
            let must_stay = may_stay && (seed % 2 == 1 || last.contains(char));
            let count = first.matches(char).count();
            assert!((must_stay.into()..=may_stay.into()).contains(&count), "seed {seed}: {char} in {first}");
        }
        while document.redo().unwrap().is_some() {}
        assert_eq!(contents(&document), last, "seed {seed}");
    }
}

#[test]
fn history_drops_its_oldest_steps() {
    let count_undos = |document: &mut Document| std::iter::from_fn(|| document.undo().unwrap()).count();
    let mut small = document("");
    (0..10_050).for_each(|_| small.replace(span(0, 0), "x".into()).unwrap());
    assert_eq!((count_undos(&mut small), small.text().end()), (10_000, Pos(50)));

    let mut large = document(&"x".repeat(1 << 20));
    let whole = large.text().whole();
    (0..300).for_each(|_| large.replace(whole, large.text().fragment(whole)).unwrap());
    assert_eq!(count_undos(&mut large), 255);

    let mut huge = document(&"x".repeat(1 << 20));
    (0..8).for_each(|_| huge.replace(span(0, 0), huge.text().fragment(huge.text().whole())).unwrap());
    huge.replace(huge.text().whole(), "".into()).unwrap();
    assert_eq!((count_undos(&mut huge), huge.text().end()), (1, Pos(1 << 28)));
}
