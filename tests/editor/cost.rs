//! Cost follows the screen, not the text. These count work; they time nothing.

use glyphrow::layout::Caret;
use glyphrow::text::Pos;
use glyphrow::work::{self, Work};
use serde_json::json;

use crate::support::{Bench, span, value};

/// The counts before `action`, and after it and a redisplay.
fn work_around(bench: &mut Bench, action: impl FnOnce(&mut Bench)) -> (Work, Work) {
    bench.pixels();
    let before = work::done();
    action(bench);
    bench.pixels();
    (before, work::done())
}

/// The rows laid out and the pixels uploaded.
fn cost(bench: &mut Bench, action: impl FnOnce(&mut Bench)) -> (u64, u64) {
    let (before, after) = work_around(bench, action);
    (after.rows_laid_out - before.rows_laid_out, after.pixels_uploaded - before.pixels_uploaded)
}

fn go_to(bench: &mut Bench, pos: u32) {
    bench.place_caret(Caret::leading(Pos(pos)));
    bench.view().state.scroll.reveal(Caret::leading(Pos(pos)));
}

#[test]
fn a_key_lays_out_and_paints_one_row() {
    let mut bench = Bench::new(&"a short line\n".repeat(200_000));
    go_to(&mut bench, 1_300_005);
    let (rows, pixels) = cost(&mut bench, |bench| bench.type_text("x"));
    assert_eq!(rows, 1);
    assert!((1..=256 * 23).contains(&pixels), "{pixels}");
    assert_eq!(cost(&mut bench, |_| ()), (0, 0));
}

#[test]
fn rows_that_stay_are_neither_sought_nor_composed_again() {
    let mut bench = Bench::new(&"a short line\n".repeat(1000));
    bench.set(json!({ "displayLineNumbers": true }));
    go_to(&mut bench, 6505);
    let mut sought_and_composed = |action: fn(&mut Bench)| {
        let (before, after) = work_around(&mut bench, action);
        (after.segments_sought - before.segments_sought, after.pictures_composed - before.pictures_composed)
    };
    // The caret's row is always composed.
    assert_eq!(sought_and_composed(|_| ()), (0, 1));
    assert_eq!(sought_and_composed(|bench| bench.type_text("x")), (10, 1));
    assert_eq!(sought_and_composed(|bench| _ = bench.view().scroll_down(46.0)), (2, 3));
}

#[test]
fn a_key_does_not_search_a_long_paragraph_again() {
    let mut bench = Bench::new(&"é short line\n".repeat(1000));
    go_to(&mut bench, 6505);
    let (before, after) = work_around(&mut bench, |bench| bench.type_text("x"));
    assert!(before.lines_searched > 100);
    assert!(after.lines_searched - before.lines_searched <= 10);
}

#[test]
fn lines_with_no_letters_do_not_each_search_the_lines_below() {
    let mut bench = Bench::new(&"1,5 €\n".repeat(1000));
    go_to(&mut bench, 3000);
    let (before, after) = work_around(&mut bench, |bench| bench.type_text("1"));
    assert!(after.lines_searched - before.lines_searched <= 20);
}

#[test]
fn the_shim_is_told_of_colours_and_edges_only_when_they_change() {
    let mut bench = Bench::new("text");
    let mut news_of = |action: fn(&mut Bench)| {
        action(&mut bench);
        let chrome = bench.editor.redisplay(None).unwrap();
        (chrome.palette.is_some(), chrome.windows[0].outline.is_some())
    };
    assert_eq!(news_of(|_| ()), (true, true));
    assert_eq!(news_of(|bench| bench.type_text("x")), (false, false));
    assert_eq!(news_of(|bench| bench.set(json!({ "readOnly": true }))), (false, true));
    assert_eq!(news_of(|bench| bench.resize(300, 230, 1.0)), (false, true));
}

#[test]
fn a_word_is_shaped_once() {
    let mut bench = Bench::new(&"a short line\n".repeat(1000));
    let (before, after) = work_around(&mut bench, |bench| go_to(bench, 6505));
    assert!(after.rows_laid_out - before.rows_laid_out >= 10);
    assert_eq!(after.words_shaped, before.words_shaped);
}

#[test]
fn a_fringe_bitmap_that_changes_shows_in_rows_that_did_not() {
    let mut bench = Bench::new(&"a line that is too long for one row\n".repeat(3));
    let before = bench.pixels();
    for name in ["rightCurlyArrow", "leftCurlyArrow"] {
        bench.editor.bitmaps.define(name, &value(&json!({ "bits": [255, 255] })).named("bitmap")).unwrap();
    }
    let after = bench.pixels();
    bench.start_afresh();
    assert!(after != before && after == bench.pixels());
}

#[test]
fn scrolling_paints_only_what_comes_into_view() {
    let mut bench = Bench::new(&(0..1000).map(|line| format!("line {line}\n")).collect::<String>());
    assert_eq!(cost(&mut bench, |bench| _ = bench.view().scroll_down(46.0)), (2, 2 * 256 * 23));
}

#[test]
fn hidden_text_is_not_laid_out() {
    let mut bench = Bench::new(&"a short line\n".repeat(200_000));
    bench.put(span(12, 2_599_011), json!({ "invisible": true }));
    assert_eq!(cost(&mut bench, |bench| bench.type_text("x")).0, 1);
    assert_eq!(bench.view().glyph_rows()[1].start, Pos(2_599_013));
}

#[test]
fn a_text_whose_every_line_break_is_concealed_is_laid_out_in_parts() {
    let mut bench = Bench::new(&"a line that takes some forty columns up.\n".repeat(10_000));
    (1..=10_000).for_each(|line| bench.put(span(41 * line - 1, 41 * line), json!({ "invisible": true })));
    bench.resize(1216, 230, 1.0);
    let rows = cost(&mut bench, |bench| go_to(bench, 200_000)).0;
    assert!((10..1000).contains(&rows), "{rows} of some 4000 rows");
    assert!(bench.view().coords_at(Pos(200_000)).is_some());
}

#[test]
fn all_of_an_unwrapped_line_can_be_reached_in_any_font() {
    for font in [crate::support::MONO, "liberation2/LiberationSans-Regular.ttf"] {
        let mut bench = Bench::with_font(&"WWW iii 漢字\tmm ".repeat(300_000), font, 20);
        bench.set(json!({ "truncateLines": true }));
        let end = bench.end().0;
        for pos in (0..=end).step_by(299_993).chain([end, 2048, 2049, 2052, 0]) {
            assert!(cost(&mut bench, |bench| go_to(bench, pos)).0 <= 5);
            assert!(bench.view().coords_at(Pos(pos)).is_some(), "{pos} in {font}");
        }
    }
}
