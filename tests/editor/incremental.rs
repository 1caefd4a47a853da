//! Whatever has happened, cached rows and painted pixels equal fresh ones.

use fastrand::Rng;
use glyphrow::display::Gutter;
use glyphrow::units::Px;
use serde_json::json;

use crate::random::{self, LEFT_TO_RIGHT, MIXED, pick};
use crate::support::Bench;

const COMMANDS: &[&str] = &[
    "moveRight",
    "moveLeft",
    "selectDown",
    "moveUp",
    "selectWordRight",
    "movePageDown",
    "moveRowEnd",
    "moveDocumentEnd",
    "deleteBackward",
    "deleteWordForward",
    "newline",
    "indent",
    "undo",
    "undo",
    "redo",
];

/// Gives one of two gutters a width, and marks a line in it or gives that line's number a face.
fn change_gutters(rng: &mut Rng, bench: &mut Bench) -> String {
    let (id, width) = (rng.u32(1..3), Px::whole(pick(rng, &[0, 10, 25])));
    let gutters = &mut bench.editor.buffer_mut(bench.buffer).unwrap().gutters;
    gutters.retain(|gutter| gutter.id != id);
    gutters.push(Gutter { id, width, order: 0.0, is_inner: id % 2 == 0, face: None, default_mark: None });
    let face = json!({ "background": pick(rng, &["#ff0000", "#00ff00"]) });
    let mark = json!({ "gutter": id, "face": face, "text": pick(rng, &[json!(null), json!("x")]) });
    let properties =
        if rng.bool() { json!({ "glyphrow:gutterMark": mark }) } else { json!({ "lineNumberFace": face }) };
    let (pos, list) = (random::span(rng, bench).start, bench.properties(&properties));
    let document = bench.document();
    document.make_overlay(document.on_line(document.text().line_at(pos), list));
    format!("gutter {id} {width:?} {pos:?} {properties}")
}

pub fn change(rng: &mut Rng, bench: &mut Bench, pieces: &[&str]) -> String {
    match rng.u8(..15) {
        0..3 => {
            let count = rng.usize(..4);
            let (span, text) = (random::span(rng, bench), random::text(rng, pieces, count));
            bench.replace(span, &text);
            format!("replace {span:?} {text:?}")
        }
        3..6 => random::decorate(rng, bench),
        6 => {
            let span = random::span(rng, bench);
            bench.document().remove_overlays(span, None);
            bench.document().set_text_properties(span, &Default::default());
            format!("clear {span:?}")
        }
        7 => {
            let settings = random::settings(rng);
            bench.set(settings.clone());
            format!("set {settings}")
        }
        8 => {
            let size =
                (pick(rng, &[0, 30, 140, 256, 301]), pick(rng, &[10, 150, 230, 400]), pick(rng, &[1.0, 1.25, 2.0]));
            bench.resize(size.0, size.1, size.2);
            format!("resize {size:?}")
        }
        9 => {
            let (down, right) = (f64::from(rng.i32(-150..200)), f64::from(rng.i32(-50..80)));
            bench.view().scroll_down(down);
            bench.view().scroll_right(right);
            format!("scroll {down} {right}")
        }
        10..12 => random::change_blocks(rng, bench),
        12 => change_gutters(rng, bench),
        _ => {
            let command = pick(rng, COMMANDS);
            bench.run(command);
            command.to_owned()
        }
    }
}

fn check(seed: u64, text: &str, pieces: &[&str], steps: usize) {
    check_with(&json!({}), seed, text, pieces, steps);
}

fn check_with(settings: &serde_json::Value, seed: u64, text: &str, pieces: &[&str], steps: usize) {
    // One editor keeps its caches throughout. The other is given the same changes, and drops them after each.
    let (mut kept, mut fresh) = (Bench::new(text), Bench::new(text));
    kept.set(settings.clone());
    fresh.set(settings.clone());
    let mut rng = Rng::with_seed(seed);
    for step in 0..steps {
        change(&mut rng.clone(), &mut fresh, pieces);
        let what = change(&mut rng, &mut kept, pieces);
        fresh.start_afresh();
        assert_eq!(kept.view().glyph_rows(), fresh.view().glyph_rows(), "seed {seed}, step {step}: {what}");
        assert!(kept.pixels() == fresh.pixels(), "the pixels differ at seed {seed}, step {step}: {what}");
    }
}

#[test]
fn incremental_equals_fresh() {
    for seed in 0..150 {
        let pieces = if seed % 2 == 0 { LEFT_TO_RIGHT } else { MIXED };
        check(seed, &random::text(&mut Rng::with_seed(seed), pieces, 90), pieces, 60);
    }
}

#[test]
fn incremental_equals_fresh_in_prose() {
    let pieces = ["word", "long\u{ad}er", "\u{ad}", " ", "    ", "-", "\t", "\n", "אב", "漢。", "ภาษา", "\u{200f}"];
    for seed in 0..40 {
        let prose = json!({
            "lineBreaking": "unicode",
            "padding": { "top": 3, "left": 5, "right": 2 },
            "glyphlessCharDisplay": { "formatControl": (seed % 2 == 0).then_some("zeroWidth") },
        });
        check_with(&prose, seed, &random::text(&mut Rng::with_seed(seed), &pieces, 120), &pieces, 60);
    }
}

#[test]
fn incremental_equals_fresh_in_a_long_line() {
    let pieces = ["word ", "longer-word ", "\t", "אב ", "😀"];
    for seed in 0..4 {
        check(seed, &random::text(&mut Rng::with_seed(seed), &pieces, 9000), &pieces, 40);
    }
}
