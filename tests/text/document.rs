use fastrand::Rng;
use glyphrow::error::Code;
use glyphrow::text::{Intent, MarkerId, Pos, Span, Splice};

use crate::support::*;

#[derive(Clone)]
struct Model {
    text: String,
    markers: Vec<(MarkerId, Pos, bool)>,
}

#[test]
fn transactions_equal_snapshots_of_a_string() {
    for seed in 0..120 {
        let mut rng = Rng::with_seed(seed);
        let original = random_string(&mut rng, 30);
        let mut document = document(&original);
        let mut model = Model { text: original.clone(), markers: Vec::new() };
        for _ in 0..20 {
            let (pos, advance) = (random_pos(&mut rng, &original), rng.bool());
            model.markers.push((document.make_marker(pos, advance), pos, advance));
        }
        let mut snapshots = Vec::new();
        let (mut from_changes, mut length_from_splices) = (original.clone(), units(&original));
        for step in 0..80 {
            match rng.u32(0..10) {
                0 | 1 => {
                    document.begin(Intent::default());
                    snapshots.push(model.clone());
                }
                2 | 3 => {
                    document.commit(Vec::new());
                    snapshots.pop();
                }
                4 => {
                    document.rollback();
                    model = snapshots.pop().unwrap_or(model);
                }
                5 => {
                    let marker = &mut model.markers[rng.usize(0..20)];
                    marker.1 = random_pos(&mut rng, &model.text);
                    assert!(document.set_marker(marker.0, marker.1));
                }
                _ => {
                    let pieces = [0, 1, 8, 8, 7000][rng.usize(0..if seed % 4 == 0 { 5 } else { 4 })];
                    let (range, new) = (random_span(&mut rng, &model.text), random_string(&mut rng, pieces));
                    document.replace(range, new.as_str().into()).unwrap();
                    replace_in(&mut model.text, range, &new);
                    let splice = Splice { start: range.start, old_end: range.end, new_end: range.start + units(&new) };
                    model.markers.iter_mut().for_each(|(_, pos, advance)| *pos = splice.map(*pos, *advance));
                }
            }
            assert_eq!(contents(&document), model.text, "seed {seed}, step {step}");
            assert_eq!(document.transaction_depth(), snapshots.len());
            for &(id, pos, _) in &model.markers {
                assert_eq!(document.marker_pos(id), Some(pos), "seed {seed}, step {step}");
            }
            for change in document.take_changes() {
                replace_in(&mut from_changes, change.span, &change.text.to_string());
            }
            assert_eq!(from_changes, snapshots.first().unwrap_or(&model).text);
            assert_eq!(document.committed_text().string(span(0, u32::MAX)), from_changes);
            for splice in document.take_splices() {
                length_from_splices = length_from_splices + splice.new_end.0 - splice.old_end.0;
            }
            assert_eq!(length_from_splices, units(&model.text));
        }
        snapshots.iter().for_each(|_| document.commit(Vec::new()));
        while document.undo().unwrap().is_some() {}
        assert_eq!(contents(&document), original, "seed {seed}");
        while document.redo().unwrap().is_some() {}
        assert_eq!(contents(&document), model.text, "seed {seed}");
    }
}

#[test]
fn rollback_does_not_mistake_a_new_marker_for_a_deleted_one() {
    let mut document = document("abcdef");
    let old = document.make_marker(Pos(2), false);
    document.begin(Intent::default());
    document.replace(span(1, 3), "".into()).unwrap();
    document.delete_marker(old);
    let new = document.make_marker(Pos(4), false);
    document.rollback();
    assert_eq!((document.marker_pos(old), document.marker_pos(new)), (None, Some(Pos(6))));
    assert!(!document.set_marker(MarkerId(99), Pos(0)));
}

#[test]
fn replacing_nothing_with_nothing_is_no_change() {
    let mut document = document("a");
    document.replace(span(1, 1), "".into()).unwrap();
    assert_eq!((document.version(), document.take_changes().len(), document.undo()), (0, 0, Ok(None)));
}

#[test]
fn an_edit_past_the_size_limit_changes_nothing() {
    let mut document = document(&"x".repeat(1 << 20));
    // The copies share their nodes, so this takes little memory.
    let error = loop {
        let (copy, end) = (document.text().fragment(document.text().whole()), document.text().end());
        if let Err(error) = document.replace(Span::at(end), copy) {
            break error;
        }
    };
    assert_eq!((error.code, document.text().end(), document.version()), (Code::Limit, Pos(1 << 28), 8));
}
