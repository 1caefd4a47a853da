//! Caret motion and hit testing, through every kind of text and display.

use fastrand::Rng;
use glyphrow::layout::Caret;
use glyphrow::text::{Advance, NewOverlay, Pos, PropertyName};
use glyphrow::units::Px;
use glyphrow::window::Point;
use serde_json::{Value as Json, json};

use crate::random::{self, LEFT_TO_RIGHT, MIXED};
use crate::support::{Bench, span};

/// The positions that repeating a command visits, until it stays where it is.
fn visited(bench: &mut Bench, command: &str) -> Vec<u32> {
    try_visiting(bench, command).unwrap_or_else(|circle| panic!("{circle}"))
}

pub fn try_visiting(bench: &mut Bench, command: &str) -> Result<Vec<u32>, String> {
    let mut carets = vec![bench.view().main_caret()];
    loop {
        let next = bench.run(command);
        if carets.last() == Some(&next) {
            return Ok(carets.iter().map(|caret| caret.pos.0).collect());
        }
        if let Some(first) = carets.iter().position(|caret| *caret == next) {
            return Err(format!("{command} goes round in a circle: {:?}", &carets[first..]));
        }
        carets.push(next);
    }
}

fn add_overlay(bench: &mut Bench, start: u32, end: u32, properties: Json) {
    let overlay =
        NewOverlay { span: span(start, end), advance: Advance::default(), properties: bench.properties(&properties) };
    bench.document().add_overlays(vec![overlay]).unwrap();
}

fn x_of(bench: &mut Bench, caret: Caret) -> f64 {
    bench.view().rows.spot(caret).x().css()
}

#[test]
fn arrow_keys_stop_where_unicode_ends_a_cluster() {
    let cases =
        std::fs::read_to_string("/usr/share/unicode/auxiliary/GraphemeBreakTest.txt").expect("`npm test` installs it");
    let mut bench = Bench::new("");
    bench.set(json!({ "bidiDisplayReordering": false }));
    let mut checked = 0;
    for case in cases.lines().filter_map(|line| line.split('#').next()).filter(|case| !case.is_empty()) {
        let text: String =
            case.split_whitespace().filter_map(|code| char::from_u32(u32::from_str_radix(code, 16).ok()?)).collect();
        let whole = bench.document().text().whole();
        bench.replace(whole, &text);
        // tests/grapheme_break.rs holds these stops to the file.
        let text = bench.document().text().clone();
        let next = |pos: &u32| Some(text.next_cluster(Pos(*pos)).0).filter(|next| next > pos);
        let mut stops: Vec<u32> = std::iter::successors(Some(0), next).collect();
        bench.place_caret(Caret::leading(Pos(0)));
        assert_eq!(visited(&mut bench, "moveRight"), stops, "{case}");
        stops.reverse();
        assert_eq!(visited(&mut bench, "moveLeft"), stops, "{case}");
        checked += 1;
    }
    assert!(checked > 500);
}

#[test]
fn replaced_and_hidden_text_is_one_step_or_none() {
    let mut bench = Bench::new("a1234b5678c90d");
    bench.set(json!({ "invisibilitySpec": ["quiet", { "name": "fold", "ellipsis": true }] }));
    bench.put(span(1, 5), json!({ "display": "a string that needs\nthree rows to be shown in" }));
    bench.put(span(6, 10), json!({ "invisible": "quiet" }));
    bench.put(span(11, 13), json!({ "invisible": "fold" }));
    assert_eq!(visited(&mut bench, "moveRight"), [0, 1, 5, 6, 11, 13, 14]);
    assert_eq!(visited(&mut bench, "moveLeft"), [14, 13, 11, 10, 5, 1, 0]);
}

#[test]
fn up_and_down_pass_over_rows_that_only_hold_a_string() {
    let mut bench = Bench::new("abc\ndef\nghi");
    add_overlay(&mut bench, 0, 3, json!({ "afterString": "\n^ error" }));
    add_overlay(&mut bench, 8, 9, json!({ "beforeString": "one\ntwo\n" }));
    bench.place_caret(Caret::leading(Pos(2)));
    assert_eq!(visited(&mut bench, "moveDown"), [2, 6, 10, 11]);
    assert_eq!(visited(&mut bench, "moveUp"), [11, 6, 2, 0]);
}

#[test]
fn the_caret_stays_before_a_note_at_the_end_of_its_line() {
    let mut bench = Bench::new("abc\ndef");
    add_overlay(&mut bench, 0, 3, json!({ "afterString": " // note" }));
    let end = bench.run("moveRowEnd");
    assert_eq!((end.pos, x_of(&mut bench, end)), (Pos(3), 36.0));
    assert_eq!(bench.run("moveRight").pos, Pos(4));
}

#[test]
fn vertical_moves_keep_their_x_across_sizes_and_prefixes() {
    let mut bench = Bench::new("abcdefgh\nijklmnop\nqrstuvwx\nab\nabcdefgh");
    bench.put(span(9, 17), json!({ "face": { "height": 2 } }));
    bench.put(span(18, 26), json!({ "linePrefix": "> " }));
    bench.place_caret(Caret::leading(Pos(4)));
    assert_eq!(visited(&mut bench, "moveDown"), [4, 11, 20, 29, 34, 38]);
}

#[test]
fn no_key_or_click_puts_the_caret_inside_concealed_text() {
    const MOTIONS: [&str; 8] = ["Right", "Left", "Down", "Up", "WordRight", "WordLeft", "PageDown", "PageUp"];
    for seed in 0..500 {
        let rng = &mut Rng::with_seed(seed);
        let mut bench = Bench::new(&random::text(rng, if seed % 2 == 0 { LEFT_TO_RIGHT } else { MIXED }, 40));
        bench.set(random::settings(rng));
        let changes: Vec<String> = (0..8).map(|_| random::decorate(rng, &mut bench)).collect();
        let what =
            format!("seed {seed}: {:?} \n{}", bench.document().text().string(span(0, u32::MAX)), changes.join("\n"));
        let mut reached = Vec::new();
        for motion in MOTIONS {
            reached.extend(
                try_visiting(&mut bench, &format!("move{motion}")).unwrap_or_else(|circle| panic!("{circle}\n{what}")),
            );
        }
        for _ in 0..30 {
            let point = Point { x: Px::whole(rng.i32(0..256)), y: Px::whole(rng.i32(0..230)) };
            bench.view().press(point, rng.u32(1..3), false);
            reached.extend(bench.view().state.selections.pairs().iter().flat_map(|pair| [pair.0.0, pair.1.0]));
            reached.push(
                bench.run(random::pick(rng, &["moveRowStart", "moveRowEnd", "moveLineStart", "moveLineEnd"])).pos.0,
            );
        }
        let view = bench.view();
        let scene = view.scene();
        let display = |pos| scene.document.char_property(Pos(pos), PropertyName::DISPLAY, None);
        let is_inside = |&&pos: &&u32| {
            let is_in_unit = pos > 0 && display(pos) == display(pos - 1);
            is_in_unit
                && scene.concealed_around(Pos(pos)).is_some_and(|span| span.start < Pos(pos))
                && scene.concealed_around(Pos(pos - 1)) == scene.concealed_around(Pos(pos))
                && scene.document.char_property(Pos(pos), PropertyName::INVISIBLE, None)
                    == scene.document.char_property(Pos(pos - 1), PropertyName::INVISIBLE, None)
                && scene.settings.selective_display.is_none()
        };
        assert_eq!(reached.iter().find(is_inside), None, "{what}");
    }
}

#[test]
fn selecting_stops_where_moving_does_and_never_turns_back() {
    for seed in 0..200 {
        let (rng, is_mixed) = (&mut Rng::with_seed(seed), seed % 2 == 1);
        let mut bench = Bench::new(&random::text(rng, if is_mixed { MIXED } else { LEFT_TO_RIGHT }, 40));
        bench.set(json!({ "bidiParagraphDirection": "ltr" }));
        let changes: Vec<String> = (0..4).map(|_| random::decorate(rng, &mut bench)).collect();
        let what = format!("seed {seed}: {:?}\n{}", bench.contents(), changes.join("\n"));
        for (motion, start) in [("Right", "Start"), ("WordRight", "Start"), ("Left", "End"), ("WordLeft", "End")] {
            let [moved, selected] = ["move", "select"].map(|verb| {
                bench.run(&format!("moveDocument{start}"));
                let mut stops = visited(&mut bench, &format!("{verb}{motion}"));
                stops.dedup();
                stops
            });
            assert!(selected.is_sorted_by(|first, next| (first < next) == (start == "Start")), "{motion}, {what}");
            // Where an overlay's string leads to another row, a move also stops at the far end of hidden text.
            if !is_mixed && !changes.iter().any(|change| change.contains("String")) {
                assert_eq!(selected, moved, "{motion}, {what}");
            }
        }
    }
}

#[test]
fn without_a_dictionary_a_change_of_script_ends_a_word() {
    let mut bench = Bench::new("ab漢字かなカーナ12 ພາສາx");
    assert_eq!(visited(&mut bench, "moveWordRight"), [0, 2, 4, 6, 9, 11, 16, 17]);
    assert_eq!(visited(&mut bench, "moveWordLeft"), [17, 16, 12, 9, 6, 4, 2, 0]);
}

#[test]
fn an_arrow_key_keeps_its_way_through_a_paragraph_of_the_other_direction() {
    let mut bench = Bench::new("ab\n\nאב\n\ncd");
    assert_eq!(visited(&mut bench, "moveRight"), [0, 1, 2, 3, 6, 5, 4, 7, 8, 9, 10]);
    assert_eq!(visited(&mut bench, "moveLeft"), [10, 9, 8, 7, 4, 5, 6, 3, 2, 1, 0]);
    bench.place_caret(Caret::leading(Pos(4)));
    assert_eq!(visited(&mut bench, "moveLeft"), [4, 5, 6, 7, 10, 9, 8]);
}

#[test]
fn a_string_keeps_its_place_beside_text_that_runs_its_own_way() {
    let mut bench = Bench::new("א12-+");
    bench.put(span(3, 4), json!({ "display": "ab" }));
    bench.put(span(4, 5), json!({ "display": "cd" }));
    let shown: String = bench.view().glyph_rows()[0].glyphs.iter().map(|glyph| glyph.text.as_str()).collect();
    assert_eq!(shown, "cdab12א");
}

#[test]
fn a_long_line_of_the_other_direction_is_crossed_piece_by_piece() {
    let mut bench = Bench::new(&format!("a\n\n{}\n\nb", "שלום ".repeat(1700)));
    bench.set(json!({ "truncateLines": true }));
    let expected: Vec<u32> = (0..3).chain((3..=8503).rev()).chain(8504..=8506).collect();
    assert!(visited(&mut bench, "moveRight") == expected);
}

#[test]
fn a_click_where_the_caret_is_drawn_leaves_it_drawn_there() {
    for seed in 0..100 {
        let rng = &mut Rng::with_seed(seed);
        let mut bench = Bench::new(&random::text(rng, MIXED, 30));
        // Split over two rows, `^M` has an edge that no caret can be at.
        bench.set(json!({ "displayTable": { "chars": { "\r": "R" } } }));
        bench.set(json!({ "wordWrap": rng.bool(), "displayLineNumbers": rng.bool() }));
        for _ in 0..60 {
            let caret =
                bench.run(random::pick(rng, &["moveRight", "moveLeft", "moveDown", "moveWordRight", "moveWordLeft"]));
            let mut view = bench.view();
            let screen = view.screen();
            let drawn =
                view.caret_edges(&screen, caret).unwrap_or_else(|| panic!("seed {seed}: {caret:?} is out of view"));
            let hit = view.spot_near(Point { x: drawn.left, y: drawn.top + drawn.height().half() }).unwrap().caret();
            assert_eq!(view.caret_edges(&screen, hit), Some(drawn), "seed {seed}: {caret:?} and {hit:?}");
        }
    }
}

#[test]
fn a_revealed_caret_stays_in_view_when_rows_grow_before_they_are_painted() {
    let mut bench = Bench::new(&"line\n".repeat(100));
    let end = bench.run("moveDocumentEnd").pos;
    bench.put(span(450, 500), json!({ "face": { "height": 2 } }));
    assert!(bench.view().coords_at(end).is_some());
    bench.view().scroll_down(-200.0);
    bench.put(span(400, 450), json!({ "face": { "height": 2 } }));
    assert!(bench.view().coords_at(end).is_none());
}
