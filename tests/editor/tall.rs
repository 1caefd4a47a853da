//! A window that is too tall to paint whole has the rows that a plain walk finds, at a cost that does not grow with it.

use fastrand::Rng;
use glyphrow::layout::Caret;
use glyphrow::text::Pos;
use glyphrow::units::{DevicePx, Px};
use glyphrow::window::ScreenRow;
use glyphrow::work;

use crate::incremental::change;
use crate::random::{self, LEFT_TO_RIGHT, MIXED};
use crate::support::Bench;

const MOST: Px = Px::whole(1_000_000);

/// From the top row to the end of the text, one by one.
fn all_rows(bench: &mut Bench) -> Vec<ScreenRow> {
    let mut view = bench.view();
    let (row, offset) = view.top();
    let below = |above: &ScreenRow| Some(ScreenRow { row: view.row_after(&above.row)?, y: above.y + above.row.height });
    std::iter::successors(Some(ScreenRow { row, y: -offset }), below).collect()
}

#[test]
fn known_heights_equal_those_of_the_rows() {
    for seed in 0..12 {
        let (mut rng, pieces) = (Rng::with_seed(seed), if seed % 2 == 0 { LEFT_TO_RIGHT } else { MIXED });
        let mut bench = Bench::new(&random::text(&mut rng, pieces, 4500));
        for step in 0..60 {
            let what = format!("seed {seed}, step {step}: {}", change(&mut rng, &mut bench, pieces));
            bench.resize(256, rng.i32(16_001..17_000), 1.0);
            let top = rng.i32(-100..12_000);
            bench.editor.exposed = [top, top + 500].map(Px::whole);

            let (rows, exposed) = (all_rows(&mut bench), bench.view().exposed_body());
            let is_exposed = |each: &&ScreenRow| each.y < exposed.end && each.y + each.row.height > exposed.start;
            let expected: Vec<_> = rows.iter().filter(is_exposed).cloned().collect();
            assert!(expected.is_empty() || bench.view().screen() == expected, "the rows differ at {what}");

            let height = bench.view().content_height(MOST);
            if rows[0].y == DevicePx::ZERO && bench.view().row_before(&rows[0].row).is_none() {
                assert_eq!(height, Px::whole(rows.iter().map(|each| each.row.height.0).sum()), "{what}");
            }
        }
    }
}

#[test]
fn a_key_costs_no_more_in_a_taller_window() {
    let cost = |lines: u32| {
        let mut bench = Bench::new(&"a line\n".repeat(lines as usize));
        let middle = 23 * lines as i32 / 2;
        bench.editor.exposed = [middle - 300, middle + 300].map(Px::whole);
        bench.place_caret(Caret::leading(Pos(7 * lines / 2)));
        let mut type_and_fit = |text| {
            bench.type_text(text);
            let height = bench.view().content_height(MOST);
            bench.resize(256, height.css() as i32, 1.0);
            bench.editor.redisplay(None).unwrap();
            work::done()
        };
        let [_, before, _, after] = ["a", "b", "\n", "c"].map(&mut type_and_fit);
        (after.segments_sought - before.segments_sought, after.pixels_uploaded - before.pixels_uploaded)
    };
    let ((sought, pixels), (sought_in_taller, pixels_in_taller)) = (cost(1024), cost(32 * 1024));
    assert!(sought < 400 && sought_in_taller <= sought, "{sought} segments, then {sought_in_taller}");
    assert!(pixels.max(pixels_in_taller) < 256 * 600, "{pixels} pixels, then {pixels_in_taller}");
}
