//! Searching in pieces gives what searching the whole text does.

use glyphrow::search::Query;
use glyphrow::text::{Pos, Span, Text};
use glyphrow::value::Value;

use crate::support::PlainBrowser;

fn find(text: &Text, query: &Query, span: Span) -> Vec<(u32, u32)> {
    let mut all = Vec::new();
    query.scan(text, span, &PlainBrowser, &mut |found, _| {
        all.push((found.start.0, found.end.0));
        true
    });
    all
}

fn query(source: &str, is_pattern: bool, cases: Option<&str>, whole_word: bool) -> Query {
    Query::read(&Value::from(source).named("query"), is_pattern, cases, whole_word).unwrap()
}

#[test]
fn pieces_equal_the_whole() {
    for seed in 0..3 {
        let mut rng = fastrand::Rng::with_seed(seed);
        let string: String = (0..110_000).map(|_| ["a", "a", "b", "😀", "é", "\n", " "][rng.usize(..7)]).collect();
        let (text, mut units) = (Text::from(string.as_str()), vec![0; string.len() + 1]);
        string.char_indices().for_each(|(at, each)| units[at + each.len_utf8()] = units[at] + each.len_utf16() as u32);
        for (source, is_pattern) in [("aa", false), ("😀a", false), ("^", true), ("a*", true), ("[^\n]+$", true)] {
            let (regex, mut expected, mut from) =
                (regex_lite::Regex::new(&format!("(?m){source}")).unwrap(), vec![], 0);
            while let Some(found) = (from <= string.len()).then(|| regex.find_at(&string, from)).flatten() {
                expected.push((units[found.start()], units[found.end()]));
                let next = string[found.end()..].chars().next().map_or(1, char::len_utf8);
                from = found.end() + if found.is_empty() { next } else { 0 };
            }
            let found = find(&text, &query(source, is_pattern, None, false), text.whole());
            assert!(found == expected, "seed {seed}, {source}");
        }
    }
}

#[test]
fn a_match_may_be_longer_than_a_piece() {
    let text = Text::from(format!("b{}b", "a".repeat(200_000)).as_str());
    assert_eq!(find(&text, &query("a+", true, None, false), Span::new(Pos(0), Pos(2))), [(1, 200_001)]);
}

#[test]
fn case_and_whole_words_hold_in_every_script() {
    let text = Text::from("Éa éA éab aaa aa кот котик");
    assert_eq!(find(&text, &query("éa", false, Some("Éé"), true), text.whole()), [(0, 2), (3, 5)]);
    assert_eq!(find(&text, &query("éa", false, None, false), text.whole()), [(6, 8)]);
    assert_eq!(find(&text, &query("aa", false, None, true), text.whole()), [(14, 16)]);
    assert_eq!(find(&text, &query("ко.", true, None, true), text.whole()), [(17, 20)]);
    assert_eq!(find(&text, &query("", false, None, false), text.whole()), []);
}
