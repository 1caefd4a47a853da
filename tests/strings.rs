//! Holds column widths to Unicode's EastAsianWidth.txt, and copies with bidi context to the bidi algorithm.

use glyphrow::settings::{Direction, Settings};
use glyphrow::strings::{Columns, find_overridden, with_bidi_context};
use glyphrow::text::{Pos, Span, Text};
use unicode_bidi::{Level, ParagraphBidiInfo};

#[test]
fn letters_and_symbols_are_as_wide_as_unicode_says() {
    let reference = std::fs::read_to_string("/usr/share/unicode/EastAsianWidth.txt").expect("unicode-data");
    let (settings, mut checked) = (Settings::default(), 0);
    for line in reference.lines().filter(|line| line.starts_with(|first: char| first.is_ascii_hexdigit())) {
        let fields: Vec<&str> = line.split([';', '#', ' ']).filter(|field| !field.is_empty()).collect();
        let (first, last) = fields[0].split_once("..").unwrap_or((fields[0], fields[0]));
        let code = |hex| u32::from_str_radix(hex, 16).unwrap();
        let is_hangul_part = line.contains("JUNGSEONG") || line.contains("JONGSEONG");
        if fields[2].starts_with(['L', 'N', 'P', 'S']) && !is_hangul_part {
            for character in (code(first)..=code(last)).filter_map(char::from_u32) {
                let expected = if matches!(fields[1], "W" | "F") { 2 } else { 1 };
                assert_eq!(Columns(&settings).of_char(character), expected, "{line}");
                checked += 1;
            }
        }
    }
    assert!(checked > 100_000);
}

const EXPLICIT: &str = "\u{202a}\u{202b}\u{202c}\u{202d}\u{202e}\u{2066}\u{2067}\u{2069}";

fn random_line(rng: &mut fastrand::Rng, alphabet: &str) -> Vec<char> {
    let alphabet: Vec<char> = alphabet.chars().collect();
    (0..rng.usize(1..12)).map(|_| alphabet[rng.usize(..alphabet.len())]).collect()
}

/// The characters that `is_wanted` picks by index, from left to right.
fn visual_order(line: &[char], direction: Direction, is_wanted: impl Fn(usize) -> bool) -> String {
    let text: String = line.iter().collect();
    let level = if direction == Direction::RightToLeft { Level::rtl() } else { Level::ltr() };
    let by_byte = ParagraphBidiInfo::new(&text, Some(level)).levels;
    let levels: Vec<Level> = text.char_indices().map(|(byte, _)| by_byte[byte]).collect();
    let is_seen = |each: &char| !EXPLICIT.contains(*each) && !"\u{200e}\u{200f}\u{61c}".contains(*each);
    let order = ParagraphBidiInfo::reorder_visual(&levels);
    order.into_iter().filter(|&index| is_wanted(index)).map(|index| line[index]).filter(is_seen).collect()
}

#[test]
fn a_copy_with_context_keeps_its_order_among_any_text() {
    let directions = [Direction::LeftToRight, Direction::RightToLeft];
    for seed in 0..20_000 {
        let mut rng = fastrand::Rng::with_seed(seed);
        let alphabet = if rng.bool() { "abאבمر12!?".to_owned() } else { format!("abאבمر12!?{EXPLICIT}") };
        let (line, direction) = (random_line(&mut rng, &alphabet), directions[rng.usize(..2)]);
        let start = rng.usize(..line.len());
        let end = rng.usize(start + 1..=line.len());
        let text = Text::from(line.iter().collect::<String>().as_str());
        let copy = with_bidi_context(&text, Span::new(Pos(start as u32), Pos(end as u32)), &mut |_| direction).unwrap();

        let (before, after) = (random_line(&mut rng, "xשע7-"), random_line(&mut rng, "xשע7-"));
        let pasted = [before.clone(), copy.chars().collect(), after].concat();
        let place = before.len()..before.len() + copy.chars().count();
        assert_eq!(
            visual_order(&pasted, directions[rng.usize(..2)], |index| place.contains(&index)),
            visual_order(&line, direction, |index| (start..end).contains(&index)),
            "seed {seed}: {start}..{end} of {line:?}, {direction:?}, gave {:?}",
            copy.chars().collect::<Vec<_>>(),
        );
    }
}

#[test]
fn overrides_reach_as_far_as_the_algorithm_says() {
    let too_deep = format!("{}\u{202e}a", "\u{202b}".repeat(63));
    let cases = [
        ("ab\u{202e}cd\u{202c}ef", Some(3)),
        ("ab\u{202e}12 \u{202c}ef", None),
        ("ab\u{202d}cd אב", Some(6)),
        ("\u{202e}אב", None),
        ("a\u{202e}\nb", None),
        ("a\u{202e}\u{2066}b\u{2069}c", Some(5)),
        ("a\u{202e}\u{202a}b\u{202c}c", Some(5)),
        ("\u{202e}\u{2066}\u{202c}\u{2069}c", Some(4)),
        ("\u{2066}\u{202e}\u{2069}b", None),
        ("a\u{202b}b", None),
        (&too_deep, None),
    ];
    for (line, expected) in cases {
        let text = Text::from(line);
        assert_eq!(
            find_overridden(&text, text.whole(), &mut |_| Direction::LeftToRight),
            expected.map(Pos),
            "{line:?}"
        );
    }
}
