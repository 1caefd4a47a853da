//! The order of glyphs in a row, against Unicode's BidiCharacterTest.txt.

use glyphrow::layout::{Caret, GlyphKind};
use glyphrow::text::{Pos, Span};
use serde_json::json;

use crate::support::Bench;

#[test]
fn rows_are_in_the_order_that_unicode_gives() {
    let cases = std::fs::read_to_string("/usr/share/unicode/BidiCharacterTest.txt").expect("`npm test` installs it");
    let mut benches = [json!("ltr"), json!("rtl"), json!(null)].map(|direction| {
        let mut bench = Bench::new("");
        bench.set(json!({ "truncateLines": true, "bidiParagraphDirection": direction }));
        bench
    });
    let (mut checked, mut failures) = (0, Vec::new());
    for case in cases.lines().filter(|line| !line.is_empty() && !line.starts_with('#')) {
        let [characters, direction, level, _, order] = case.split(';').collect::<Vec<_>>()[..] else {
            panic!("{case}")
        };
        let characters: Vec<char> =
            characters.split(' ').map(|code| char::from_u32(u32::from_str_radix(code, 16).unwrap()).unwrap()).collect();
        let bench = &mut benches[direction.parse::<usize>().unwrap()];
        let (whole, text) = (Span::new(Pos(0), bench.end()), String::from_iter(&characters));
        bench.replace(whole, &text);
        bench.document().take_changes();
        let line = bench.view().rows.spot(Caret::leading(Pos(0))).placed;

        // A mark is part of its base's glyph, and the file leaves out the controls that rule X9 removes.
        let byte_of =
            |index: &str| characters[..index.parse().unwrap()].iter().map(|each| each.len_utf8() as u32).sum();
        let mut expected: Vec<u32> = order.split_whitespace().map(byte_of).collect();
        let glyphs = line.rows[0].glyphs.clone().map(|slot| &line.glyphs[line.at_slot(slot)]);
        let mut actual: Vec<u32> =
            glyphs.filter(|glyph| glyph.kind != GlyphKind::End).map(|glyph| glyph.bytes.start).collect();
        assert_eq!(line.text.trim_end_matches('\n'), text);
        expected.retain(|byte| actual.contains(byte));
        actual.retain(|byte| expected.contains(byte));
        if expected != actual || (line.direction as u8).to_string() != level {
            failures.push(format!("{case}\n  bytes {actual:?}, not {expected:?}"));
        }
        checked += 1;
    }
    assert!(checked > 90_000, "only {checked} cases");
    assert!(
        failures.is_empty(),
        "{} of {checked} differ:\n{}",
        failures.len(),
        failures[..failures.len().min(10)].join("\n")
    );
}
