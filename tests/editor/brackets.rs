//! Pairing brackets. In the samples, `‸` stands before the bracket that is asked about.

use glyphrow::strings::pair_bracket;
use glyphrow::syntax::Syntax;
use glyphrow::text::{Document, Pos, Text};

fn pair_within(mode: &str, marked: &str, distance: u32) -> Option<(Option<u32>, bool)> {
    let pos = marked.split('‸').next().unwrap().encode_utf16().count() as u32;
    let text = Text::from(marked.replace('‸', "").as_str());
    let pairing = pair_bracket(&Document::new(text), Syntax::of(mode), Pos(pos), distance)?;
    Some((pairing.partner.map(|partner| partner.0), pairing.is_matched))
}

fn pair(mode: &str, marked: &str) -> Option<(Option<u32>, bool)> {
    pair_within(mode, marked, 100_000)
}

#[test]
fn a_bracket_pairs_across_nested_ones_in_both_directions() {
    assert_eq!(pair("text", "😀(a[b]\r\n{}‸)"), Some((Some(2), true)));
    assert_eq!(pair("text", "😀‸(a[b]\r\n{})"), Some((Some(11), true)));
    assert_eq!(pair("text", "[a‸)"), Some((Some(0), false)));
    assert_eq!(pair("text", "()‸)"), Some((None, false)));
    assert_eq!(pair("text", "‸(()"), Some((None, false)));
    assert_eq!([pair("text", "(‸a)"), pair("text", "()‸"), pair("text", "(‸ĩ")], [None; 3]);
}

#[test]
fn strings_comments_and_escapes_hide_brackets() {
    assert_eq!(pair("c", "f(\"(\", '[', /* {\n( */ // (\n‸)"), Some((Some(1), true)));
    assert_eq!(pair("c", "f(\"‸)\")"), None);
    assert_eq!(pair("latex", "{\\{\\\\‸}"), Some((Some(0), true)));
    assert_eq!(pair("latex", "{\\‸}}"), None);
}

#[test]
fn the_search_goes_as_far_as_the_distance_and_no_further() {
    let filler = "😀\n".repeat(2000);
    for (marked, partner) in [(format!("a({filler}‸)"), 1), (format!("‸({filler})a"), 6001)] {
        assert_eq!(pair_within("c", &marked, 6001), Some((Some(partner), true)));
        for distance in [0, 1, 2, 6000] {
            assert_eq!(pair_within("c", &marked, distance), None);
        }
    }
}
