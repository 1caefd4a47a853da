//! Searching in pieces gives what searching the whole text does.

use glyphrow::pattern::Pattern;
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

fn query(source: &str, is_pattern: bool, ignores_case: bool, whole_word: bool) -> Query {
    Query::read(&Value::from(source).named("query"), is_pattern, ignores_case, whole_word).unwrap()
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
            let found = find(&text, &query(source, is_pattern, false, false), text.whole());
            assert!(found == expected, "seed {seed}, {source}");
        }
    }
}

#[test]
fn a_match_may_be_longer_than_a_piece() {
    let text = Text::from(format!("b{}b", "a".repeat(200_000)).as_str());
    assert_eq!(find(&text, &query("a+", true, false, false), Span::new(Pos(0), Pos(2))), [(1, 200_001)]);
}

#[test]
fn case_and_whole_words_hold_in_every_script() {
    let text = Text::from("Éa éA éab aaa aa кот котик");
    assert_eq!(find(&text, &query("éa", false, true, true), text.whole()), [(0, 2), (3, 5)]);
    assert_eq!(find(&text, &query("éa", false, false, false), text.whole()), [(6, 8)]);
    assert_eq!(find(&text, &query("aa", false, false, true), text.whole()), [(14, 16)]);
    assert_eq!(find(&text, &query("ко.", true, false, true), text.whole()), [(17, 20)]);
    assert_eq!(find(&text, &query("", false, false, false), text.whole()), []);
}

/// The text with each match in brackets.
fn marked(source: &str, is_pattern: bool, ignores_case: bool, string: &str) -> String {
    let (text, mut marked, mut end) = (Text::from(string), String::new(), Pos(0));
    for (start, next) in find(&text, &query(source, is_pattern, ignores_case, false), text.whole()) {
        let [before, found] = [Span::new(end, Pos(start)), Span::new(Pos(start), Pos(next))].map(|it| text.string(it));
        (marked, end) = (format!("{marked}{before}[{found}]"), Pos(next));
    }
    marked + &text.string(Span::new(end, text.end()))
}

fn assert_marks(cases: &[(&str, &str)], is_pattern: bool) {
    for (source, expected) in cases {
        assert_eq!(marked(source, is_pattern, true, &expected.replace(['[', ']'], "")), *expected, "{source}");
    }
}

#[test]
fn a_pattern_sees_as_far_as_it_looks_in_both_directions() {
    let text = Text::from(format!("({})x", "a)😀".repeat(175_000)).as_str());
    let found = |source| find(&text, &query(source, true, false, false), text.whole());
    assert_eq!(found(r"\(.*\)"), [(0, 700_002)]);
    assert_eq!(found(r"\((?:.|\n)*?x"), [(0, 700_003)]);
    assert_eq!(found(r"\((?=.*x)"), [(0, 1)]);
    assert_eq!(found(r"x(?<=\(.*)"), [(700_002, 700_003)]);
    assert_eq!(found(r"\A.|.\z"), [(0, 1), (700_002, 700_003)]);
}

/// With no clock, the steps that a matcher may take grow only as the text does.
#[test]
fn patterns_that_make_a_backtracker_explode_stay_linear() {
    let text = "a".repeat(100_000);
    let optional = "a?".repeat(30) + r"a{30}\B\b";
    for source in
        [r"(a+)+\B\b", r"(a*)*\B\b", r"(a|aa)+\B\b", r".*a*.*?\B\b", r"(\w{1,4}\s?)+\B\b", r"(a)\1(a+)+\B\b", &optional]
    {
        assert_eq!(Pattern::new(source).unwrap().is_in("pattern", &text), Ok(false), "{source}");
    }
}

#[test]
fn a_pattern_that_runs_away_is_an_error() {
    let text = Text::from("a".repeat(100).as_str());
    for source in [r"(a+)+\1\B\b", r"(?=(a+)+b)"] {
        let outcome = query(source, true, false, false).try_scan(&text, text.whole(), &PlainBrowser, &mut |_, _| true);
        assert_eq!(outcome.unwrap_err().message, "query takes too long to match this text");
    }
}

#[test]
fn what_other_engines_add_to_the_syntax_is_understood() {
    let cases = [
        ("(?i)a(?-i)b", "[Ab] AB"),
        ("(?i:a)b|c", "[Ab] AB C"),
        ("(?s)a.b", "[a\nb]"),
        ("(?-m)^a|b$", "[a]b\na[b]"),
        ("(?x) a + # many\n b", "[aab]"),
        ("(?U)a+", "[a][a]"),
        (r"(?P<x>\x{e9})[[:digit:][:^ascii:]]+", "[é1é]a"),
    ];
    assert_marks(&cases, true);
}

#[test]
fn ignoring_case_follows_unicode() {
    let cases = [("ΤΗΣ", "[της] [ΤΗΣ] [Της]"), ("kır", "[kır] kir KIR"), ("kir", "kır [KIR] [\u{212a}ir]")];
    for (text, expected) in cases.into_iter().chain([("ǆ", "[Ǆ][ǅ]"), ("𐐨", "[𐐀]"), ("ß", "[ẞ]")]) {
        assert_marks(&[(text, expected)], false);
        assert_marks(&[(&format!("(?i){text}"), expected)], true);
    }
    assert_marks(&[("straße", "[STRASSE] [Straße]"), ("s", "ß[S]")], false);
    assert_marks(&[("(?i)[а-я]+", "[Привет], [МИР]"), ("(?i)[^ς]", "Σσ[a]"), (r"(?i)(.)\1", "[Ωω]")], true);
}

#[test]
fn no_plain_match_ends_inside_a_cluster() {
    let cases = [
        ("cafe", "cafe\u{301} [cafe]"),
        ("👩", "👩🏽 [👩]"),
        ("\r", "a[\r]\n"),
        ("e\u{323}\u{301}", "[e\u{301}\u{323}]"),
        ("\u{301}", "e[\u{301}] e\u{301}\u{323}"),
    ];
    assert_marks(&cases, false);
}

#[test]
fn no_source_panics() {
    let signs = ["(", ")", "(?", "[", "]", "\\", "{", "}", "<", ">", "=", "!", "*", "?", "|", "^", "-", ":", ",", "1"];
    let pieces = [&signs[..], &["0", "k", "c", "u", "x", "p", "i", "v", "é", "😀", "d83d", "99999999999"]].concat();
    let text = Text::from("aé😀1\r\nk<");
    for seed in 0..20_000 {
        let mut rng = fastrand::Rng::with_seed(seed);
        let source: String = (0..rng.usize(..10)).map(|_| pieces[rng.usize(..pieces.len())]).collect();
        if let Ok(query) = Query::read(&Value::from(source.as_str()).named("query"), true, false, false) {
            find(&text, &query, text.whole());
        }
    }
}
