//! The cases in which fuzzing has found a fault, cut down.

use glyphrow::text::Pos;
use glyphrow::units::Px;
use glyphrow::window::Point;
use serde_json::json;

use super::{steps, stops};
use crate::support::{Bench, span};

#[test]
fn a_string_of_several_rows_in_a_run_of_the_other_direction_hides_no_stop() {
    stops::check(&[json!(["replace", [0, 0], "a\u{202e}-bcd"]), json!(["put", [2, 1], { "display": "one\ntwo" }])]);
}

#[test]
fn a_string_beside_a_number_in_a_right_to_left_row_hides_no_stop() {
    stops::check(&[json!(["replace", [0, 0], "😀12אב"]), json!(["put", [4, 2], { "display": "one\ntwo" }])]);
}

#[test]
fn a_click_finds_the_caret_after_a_string_in_place_of_a_carriage_return() {
    let mut bench = Bench::new("a\r\nb");
    bench.put(span(1, 2), json!({ "display": "XY" }));
    let past_the_end = Point { x: Px::whole(200), y: Px::whole(5) };
    assert_eq!(bench.view().spot_near(past_the_end).unwrap().caret().pos.0, 2);
}

#[test]
fn a_boxed_space_of_no_width_does_not_hold_the_caret() {
    stops::check(&[
        json!(["replace", [0, 0], "אa-b"]),
        json!(["put", [2, 1], { "display": { "space": { "width": 0 } }, "face": { "box": true } }]),
    ]);
}

#[test]
fn enter_in_code_replaces_a_selection_that_ends_within_a_line_break() {
    steps::check(&[
        json!(["replace", [0, 0], "ab\r\nc"]),
        json!(["set", { "mode": "rust" }]),
        json!(["select", [3, 0]]),
        json!(["run", "newline"]),
    ]);
}

#[test]
fn a_caret_before_hidden_text_and_a_string_is_drawn_in_the_top_row() {
    let mut bench = Bench::new(&"hidden text\n".repeat(20));
    steps::take(&mut bench, &json!(["overlay", [0, 6], { "afterString": "note\n", "invisible": true }]));
    bench.view().scroll_down(23.0);
    assert_eq!(bench.view().coords_at(Pos(0)).map(|edges| edges.top), Some(Px::ZERO));
}

#[test]
fn a_caret_stands_outside_the_box_of_a_space_of_no_width() {
    let mut bench = Bench::new("א-");
    bench.put(span(1, 2), json!({ "display": { "space": { "width": 0 } }, "face": { "box": { "lineWidth": 2 } } }));
    let edges = [1, 2].map(|pos| bench.view().coords_at(Pos(pos)).unwrap().left.css());
    assert_eq!(edges, [236.0, 232.0]);
}

#[test]
fn a_caret_at_a_string_within_a_line_break_is_drawn_in_the_bottom_row() {
    let mut bench = Bench::new(&format!("{}\r\n", "\n".repeat(9)));
    steps::take(&mut bench, &json!(["overlay", [0, 10], { "afterString": "note\n" }]));
    assert_eq!(bench.view().coords_at(Pos(10)).map(|edges| edges.top), Some(Px::whole(9 * 23)));
}

#[test]
fn the_side_of_a_box_is_no_stop_for_text_that_is_shown_in_the_fringe() {
    stops::check(&[
        json!(["replace", [0, 0], "אבa12\u{202e}שלום--"]),
        json!(["overlay", [8, 2], { "afterString": "note\n" }]),
        json!(["overlay", [10, 2], { "beforeString": "<", "display": { "leftFringe": "rightTriangle" } }]),
        json!(["put", [0, 12], { "face": { "box": true } }]),
    ]);
}

#[test]
fn a_row_whose_last_position_is_also_drawn_at_its_start_is_left() {
    stops::check(&[
        json!(["replace", [0, 0], "(\twordאב\t12\u{202e}"]),
        json!(["overlay", [5, 7], { "afterString": "note\n", "face": { "box": { "lineWidth": 2 } } }]),
    ]);
}
