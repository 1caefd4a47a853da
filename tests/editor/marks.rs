//! The settings that mark trailing whitespace and no-break characters, and the one that lowers underlines.

use glyphrow::face::Color;
use serde_json::json;

use crate::support::{Bench, span};

/// The positions of the glyphs whose colours are not those of the first.
fn marked(bench: &mut Bench) -> Vec<u32> {
    let glyphs: Vec<_> = bench.view().glyph_rows().into_iter().flat_map(|row| row.glyphs).collect();
    glyphs.iter().filter(|glyph| glyph.face != glyphs[0].face).map(|glyph| glyph.pos.0).collect()
}

#[test]
fn trailing_whitespace_is_marked_until_text_follows_it() {
    let mut bench = Bench::new("a b \t\r\n  \nc \u{301}\nd ");
    assert_eq!(marked(&mut bench), [0; 0]);
    bench.set(json!({ "showTrailingWhitespace": true }));
    assert_eq!(marked(&mut bench), [3, 4, 7, 8, 15]);
    bench.put(span(4, 5), json!({ "face": { "underline": true } }));
    assert_eq!(marked(&mut bench), [3, 4, 7, 8, 15]);
    bench.replace(span(8, 8), "x");
    assert_eq!(marked(&mut bench), [3, 4, 9, 16]);
}

#[test]
fn characters_that_pass_for_a_space_or_a_hyphen_are_marked() {
    let mut bench = Bench::new("a \u{a0}-\u{2011}é\u{202f}");
    assert_eq!(marked(&mut bench), [0; 0]);
    bench.set(json!({ "nobreakCharDisplay": true }));
    assert_eq!(marked(&mut bench), [2, 4, 6]);
}

#[test]
fn an_underline_keeps_its_least_distance_and_stays_in_its_row() {
    let mut bench = Bench::new("  a");
    bench.put(span(0, 3), json!({ "face": { "underline": "#ff0000" } }));
    bench.set(json!({ "lineSpacing": { "px": 10 } }));
    let row = bench.view().glyph_rows().remove(0);
    let mut distance = |offset: i32| {
        bench.set(json!({ "underlineMinimumOffset": offset }));
        let is_red = |line: &Vec<u8>| line[4 * 24..][..4] == Color::rgb(0xff0000).0;
        bench.pixels().iter().position(is_red).unwrap() as f64 - row.baseline
    };
    assert_eq!([distance(0), distance(1), distance(5)], [2.0, 2.0, 5.0]);
    assert!((5.0..row.height - row.baseline).contains(&distance(500)));
}
