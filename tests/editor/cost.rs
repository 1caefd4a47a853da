//! Cost follows the screen, not the text. These count work; they time nothing.

use glyphrow::layout::Caret;
use glyphrow::text::Pos;
use glyphrow::work;
use serde_json::json;

use crate::support::{Bench, span};

/// The rows laid out and the pixels uploaded by `action` and the redisplay after it.
fn cost(bench: &mut Bench, action: impl FnOnce(&mut Bench)) -> (u64, u64) {
    bench.pixels();
    let before = work::done();
    action(bench);
    bench.pixels();
    (work::done().rows_laid_out - before.rows_laid_out, work::done().pixels_uploaded - before.pixels_uploaded)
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
