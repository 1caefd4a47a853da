//! Blocks: where they stand, and how scrolling and carets get past them.

use fastrand::Rng;
use glyphrow::layout::Caret;
use glyphrow::text::{MarkerId, Pos};
use glyphrow::units::{DevicePx, Px};
use glyphrow::window::Point;
use glyphrow::work;
use serde_json::json;

use crate::random::{self, LEFT_TO_RIGHT, MIXED};
use crate::support::{Bench, span};

const ABOVE: bool = true;
const BELOW: bool = false;

fn add(bench: &mut Bench, pos: u32, is_above: bool, height: i32) -> MarkerId {
    bench.document().add_block(Pos(pos), is_above, Px::whole(height))
}

/// The rows on screen: the start of each one of text, and the height of each block in brackets.
fn rows(bench: &mut Bench) -> String {
    let screen = bench.view().screen();
    let names = screen.iter().map(|shown| match shown.row.is_block() {
        true => format!("[{}]", shown.row.height.0),
        false => shown.row.span.start.0.to_string(),
    });
    names.collect::<Vec<_>>().join(" ")
}

fn top_of(bench: &mut Bench, pos: u32) -> Option<f64> {
    bench.view().coords_at(Pos(pos)).map(|edges| edges.top.css())
}

/// Each is four units long.
fn lines(count: usize) -> Bench {
    Bench::new(&"abc\n".repeat(count))
}

#[test]
fn blocks_stand_around_their_whole_line_in_the_order_of_their_making() {
    let mut bench = Bench::new(&format!("a\n{}\n\nz", "x".repeat(30)));
    for (pos, side, height) in [(30, ABOVE, 1), (2, BELOW, 2), (2, ABOVE, 3), (32, BELOW, 4), (33, ABOVE, 5)] {
        add(&mut bench, pos, side, height);
    }
    for (pos, side, height) in [(1, ABOVE, 6), (35, BELOW, 7), (33, BELOW, 8), (0, BELOW, 0)] {
        add(&mut bench, pos, side, height);
    }
    assert_eq!(rows(&mut bench), "[6] 0 [1] [3] 2 22 [2] [4] [5] 33 [8] 34 [7]");
    bench.set(json!({ "truncateLines": true }));
    assert_eq!(rows(&mut bench), "[6] 0 [1] [3] 2 [2] [4] [5] 33 [8] 34 [7]");
    bench.replace(span(0, 35), "");
    assert_eq!(rows(&mut bench), "[1] [3] [5] [6] 0 [2] [4] [7] [8]");
}

#[test]
fn a_line_in_pieces_has_its_blocks_at_its_ends() {
    for (word, truncates) in [("word ", false), ("word ", true), ("שלום ", false), ("שלום ", true)] {
        let mut bench = Bench::new(&format!("{}\nz", word.repeat(10_000)));
        bench.set(json!({ "truncateLines": truncates }));
        add(&mut bench, 25_000, ABOVE, 5);
        add(&mut bench, 25_000, BELOW, 6);
        assert!(rows(&mut bench).starts_with("[5] 0 "));
        bench.view().scroll_right(200_000.0);
        bench.view().drag_vertical_thumb(1.0);
        assert!(rows(&mut bench).ends_with(" [6] 50001"), "{}", rows(&mut bench));
        let whole = bench.view().size_of_text(span(0, 50_002), None, Px::whole(1_000_000)).1;
        assert_eq!(whole.css() % 23.0, 11.0);
    }
}

#[test]
fn a_line_break_at_a_block_leaves_it_with_its_text() {
    let mut bench = Bench::new("abc\nz");
    add(&mut bench, 0, ABOVE, 1);
    add(&mut bench, 3, BELOW, 2);
    bench.replace(span(3, 3), "\n");
    bench.replace(span(0, 0), "\n");
    assert_eq!(rows(&mut bench), "0 [1] 1 [2] 5 6");
}

#[test]
fn the_blocks_of_hidden_lines_are_hidden() {
    let folded = |text: &str, start, end| {
        let mut bench = Bench::new(text);
        for line in 0..bench.document().text().line_count() {
            let pos = bench.document().text().line_start(glyphrow::text::LineIndex(line));
            add(&mut bench, pos.0, BELOW, line as i32 + 1);
        }
        bench.put(span(start, end), json!({ "invisible": true }));
        rows(&mut bench)
    };
    assert_eq!(folded("aa\nbb\ncc\ndd", 2, 8), "0 [1] 9 [4]");
    assert_eq!(folded("aa\nbb\ncc\ndd", 3, 9), "0 [1] 3 [4]");
    assert_eq!(folded("aa\nbb\ncc\ndd", 1, 7), "0 [1] [3] 9 [4]", "the third line shows in part");
    assert_eq!(folded("aa\nbb\ncc\ndd", 3, 5), "0 [1] 3 [2] 6 [3] 9 [4]", "no line break is hidden");
    assert_eq!(folded("aa\nbb\n\ndd", 2, 6), "0 [1] 7 [4]");
    assert_eq!(folded("aa\nbb\n\ndd", 3, 6), "0 [1] 3 [3] 7 [4]");
    assert_eq!(folded("aa\nbb\ncc", 2, 8), "0 [1]");
}

#[test]
fn carets_pass_over_blocks_and_stay_in_view() {
    let mut bench = lines(30);
    add(&mut bench, 0, ABOVE, 40);
    add(&mut bench, 4, BELOW, 1000);
    add(&mut bench, 8, ABOVE, 30);
    add(&mut bench, 120, BELOW, 50);
    bench.place_caret(Caret::leading(Pos(5)));
    assert_eq!((bench.run("moveDown").pos, top_of(&mut bench, 9)), (Pos(9), Some(207.0)));
    assert_eq!((bench.run("moveUp").pos, top_of(&mut bench, 5)), (Pos(5), Some(0.0)));
    assert_eq!(bench.run("movePageDown").pos, Pos(9));
    assert_eq!(bench.run("movePageUp").pos, Pos(5));
    assert_eq!((bench.run("moveDocumentEnd").pos, top_of(&mut bench, 120)), (Pos(120), Some(157.0)));
    assert_eq!(bench.run("moveDown").pos, Pos(120));
    assert_eq!((bench.run("moveDocumentStart").pos, top_of(&mut bench, 0)), (Pos(0), Some(40.0)));

    let at = |y| Point { x: Px::whole(20), y: Px::whole(y) };
    bench.view().press(at(10), 1, false);
    bench.view().drag_to(at(200));
    assert_eq!(bench.view().state.selections.pairs(), [(Pos(1), Pos(5))]);
}

#[test]
fn the_text_in_view_stays_put_when_a_block_above_it_changes() {
    let mut bench = lines(100);
    let block = add(&mut bench, 8, BELOW, 100);
    for distance in [100.0, 300.0] {
        bench.view().start_at(Pos(0));
        bench.document().resize_block(block, Px::whole(100));
        bench.view().scroll_down(distance);
        let pos = if distance < 200.0 { 12 } else { 60 };
        let before = top_of(&mut bench, pos).unwrap();
        for height in [400, 10, 0] {
            bench.document().resize_block(block, Px::whole(height));
            assert_eq!(top_of(&mut bench, pos), Some(before), "{height} at {distance}");
        }
    }
}

#[test]
fn a_block_that_is_added_at_the_very_top_comes_into_view() {
    let mut bench = lines(100);
    bench.view().scroll_down(230.0);
    bench.replace(span(0, 80), "");
    assert_eq!(top_of(&mut bench, 0), Some(0.0));
    add(&mut bench, 0, ABOVE, 30);
    assert_eq!(top_of(&mut bench, 0), Some(30.0));
}

#[test]
fn a_tall_block_is_scrolled_through_with_an_even_thumb() {
    for (pos, side) in [(0, ABOVE), (4, ABOVE), (4, BELOW), (8, BELOW)] {
        let mut bench = lines(2);
        bench.set(json!({ "verticalScrollBar": "right", "truncateLines": true }));
        add(&mut bench, pos, side, 100_161);
        let thumb = |bench: &mut Bench| {
            let screen = bench.view().screen();
            bench.view().vertical_bar(&screen).unwrap().position
        };
        assert_eq!(thumb(&mut bench), 0.0);
        for step in 1..=10 {
            assert_eq!(bench.view().scroll_rows(DevicePx(10_000)), DevicePx(10_000));
            assert!((thumb(&mut bench) - f64::from(step) / 10.0).abs() < 0.001);
            let (saved, screen) = (bench.view().scroll_position(), bench.view().screen());
            bench.view().drag_vertical_thumb(0.35);
            assert!((thumb(&mut bench) - 0.35).abs() < 0.001);
            bench.view().show_at(saved.pos, Px::from_css(saved.y));
            assert_eq!(bench.view().screen(), screen);
        }
        assert_eq!((bench.view().scroll_down(1.0), thumb(&mut bench)), (false, 1.0));
    }
}

#[test]
fn a_block_is_revealed_by_the_least_scrolling() {
    let mut bench = lines(100);
    let block = add(&mut bench, 200, BELOW, 100);
    bench.view().reveal_block(block, Px::ZERO, Px::whole(100));
    assert_eq!(top_of(&mut bench, 200), Some(107.0));
    bench.view().scroll_down(1000.0);
    bench.view().reveal_block(block, Px::whole(60), Px::whole(80));
    assert_eq!(top_of(&mut bench, 204), Some(40.0));
}

/// Scrolling meets the same rows in both directions, and their heights add up to the text's.
#[test]
fn every_walk_meets_the_same_blocks() {
    for seed in 0..200 {
        let rng = &mut Rng::with_seed(seed);
        let mut bench = Bench::new(&random::text(rng, if seed % 2 == 0 { LEFT_TO_RIGHT } else { MIXED }, 50));
        bench.set(random::settings(rng));
        for _ in 0..8 {
            random::decorate(rng, &mut bench);
            random::change_blocks(rng, &mut bench);
        }
        let mut view = bench.view();
        let first = view.top().0;
        let down: Vec<_> = std::iter::successors(Some(first), |row| view.row_after(row)).collect();
        let mut up: Vec<_> = std::iter::successors(down.last().cloned(), |row| view.row_before(row)).collect();
        up.reverse();
        assert!(down == up && down.is_sorted_by(|a, b| a.rank() < b.rank()), "seed {seed}");
        let height: DevicePx = down.iter().map(|row| row.height).sum();
        let mut scrolled = DevicePx::ZERO;
        while let step @ DevicePx(1..) = view.scroll_rows(DevicePx(rng.i32(1..90))) {
            scrolled += step;
        }
        assert_eq!(scrolled, (height - view.geometry.height()).max(DevicePx::ZERO), "seed {seed}");
        assert_eq!(view.scroll_rows(DevicePx(-100_000)), -scrolled, "seed {seed}");
    }
}

#[test]
fn cost_follows_the_screen() {
    let gathered = |bench: &mut Bench, action: &dyn Fn(&mut Bench)| {
        let before = work::done().blocks_gathered;
        action(bench);
        bench.pixels();
        work::done().blocks_gathered - before
    };
    let mut bench = lines(100_000);
    (0..100_000).for_each(|line| _ = add(&mut bench, 4 * line, BELOW, 10));
    assert!(gathered(&mut bench, &|bench| bench.view().drag_vertical_thumb(0.5)) < 30);
    assert!(gathered(&mut bench, &|bench| bench.type_text("x")) < 30);
    assert!(gathered(&mut bench, &|bench| bench.put(span(4, 399_000), json!({ "invisible": true }))) < 30);
    // All at one line, they are gathered once for each change, and not for scrolling.
    assert_eq!(gathered(&mut bench, &|bench| bench.replace(span(0, 400_001), "")), 100_000);
    assert_eq!(gathered(&mut bench, &|bench| _ = bench.view().scroll_down(5000.0)), 0);
}
