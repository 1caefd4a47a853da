//! Holds caret stops, in both directions, to Unicode's GraphemeBreakTest.txt from the `unicode-data` package.

use std::iter::successors;

use glyphrow::text::{Pos, Text};

const REFERENCE: &str = "/usr/share/unicode/auxiliary/GraphemeBreakTest.txt";

/// Lines of Unicode 15.0 that later versions changed, each with what they say instead.
const SUPERSEDED: [(&str, &str); 1] = [
    // U+2701 is not an emoji and is no longer Extended_Pictographic, so a joiner does not join it.
    ("÷ 2701 × 200D × 2701 ÷", "÷ 2701 × 200D ÷ 2701 ÷"),
];

/// The text of a line such as `÷ 0061 × 0308 ÷`, and its stops.
fn parse(line: &str) -> (Text, Vec<Pos>) {
    let (mut string, mut stops) = (String::new(), Vec::new());
    for token in line.split_whitespace() {
        match token {
            "÷" => stops.push(Pos(string.encode_utf16().count() as u32)),
            "×" => {}
            hex => string.push(char::from_u32(u32::from_str_radix(hex, 16).unwrap()).unwrap()),
        }
    }
    (string.as_str().into(), stops)
}

fn agrees(line: &str) -> bool {
    let (text, stops) = parse(line);
    let forward = successors(Some(Pos(0)), |&pos| (pos < text.end()).then(|| text.next_cluster(pos)));
    let backward = successors(Some(text.end()), |&pos| (pos > Pos(0)).then(|| text.previous_cluster(pos)));
    let floor = |pos| stops.iter().copied().rfind(|&stop| stop <= pos);
    forward.eq(stops.iter().copied())
        && backward.eq(stops.iter().copied().rev())
        && (0..=text.end().0).map(Pos).all(|pos| Some(text.cluster_floor(pos)) == floor(pos))
}

#[test]
fn caret_stops_are_grapheme_boundaries() {
    let reference = std::fs::read_to_string(REFERENCE).expect("the package unicode-data should be installed");
    let lines = reference.lines().filter_map(|line| line.split('#').next()).map(str::trim);
    let cases: Vec<_> = lines
        .filter(|line| !line.is_empty())
        .map(|line| SUPERSEDED.iter().find(|(old, _)| *old == line).map_or(line, |(_, new)| new))
        .collect();
    assert!(cases.len() > 500);
    assert_eq!(cases.into_iter().filter(|line| !agrees(line)).collect::<Vec<_>>(), [""; 0]);
}
