use std::iter::successors;

use fastrand::Rng;
use glyphrow::error::Code;
use glyphrow::text::{FragmentBuilder, Line, LineIndex, Pos, Text};
use unicode_segmentation::UnicodeSegmentation;

use crate::support::*;

#[test]
fn readers_equal_those_of_a_string() {
    for seed in 0..90 {
        let mut rng = Rng::with_seed(seed);
        let string = random_string(&mut rng, [0, 5, 3000][seed as usize % 3]);
        let text = Text::from(string.as_str());
        let pos_of = |byte: usize| Pos(units(&string[..byte]));
        assert_eq!(text.is_ascii(), string.is_ascii());
        assert_eq!(text.line_count() as usize, string.split('\n').count());
        assert_eq!(text.line_start(LineIndex(text.line_count())), text.end());
        for _ in 0..60 {
            let range = span(rng.u32(0..units(&string) + 3), rng.u32(0..units(&string) + 3));
            let (pos, byte) = (range.start, byte_at(&string, range.start));
            let (before, after) = string.split_at(byte);
            assert_eq!(text.char_floor(pos), pos_of(byte), "seed {seed}");
            assert!(text.chars_from(pos).eq(after.chars()));
            assert!(text.chars_before(pos).eq(before.chars().rev()));

            let start = before.rfind('\n').map_or(0, |newline| newline + 1);
            let next = after.find('\n').map_or(string.len(), |newline| byte + newline + 1);
            let end = start + string[start..next].lines().next().map_or(0, str::len);
            assert_eq!(text.line_at(pos).0 as usize, before.matches('\n').count());
            assert_eq!(text.line_around(pos), Line { start: pos_of(start), end: pos_of(end), next: pos_of(next) });

            let slice = &string[byte..byte_at(&string, range.end)];
            assert_eq!(text.string(range), slice);
            assert_eq!(text.fragment(range).to_string(), slice);
            let mut out = vec![0; rng.usize(0..2500)];
            let fitting = (0..=out.len()).rfind(|&length| slice.is_char_boundary(length)).unwrap();
            assert_eq!(text.copy_utf8(range, &mut out), fitting);
            assert_eq!(out[..fitting], slice.as_bytes()[..fitting]);
        }
    }
}

/// ropey knows of more line breaks, if any crate in the build turns on its `cr_lines` or `unicode_lines`.
#[test]
fn of_all_characters_only_a_line_feed_breaks_a_line() {
    let text = Text::from(('\0'..=char::MAX).collect::<String>().as_str());
    assert_eq!((text.line_count(), text.line_start(LineIndex(1))), (2, Pos(11)));
}

/// Also checks that both directions agree.
fn stops(text: &Text) -> Vec<u32> {
    let stops: Vec<_> = successors(Some(Pos(0)), |&pos| (pos < text.end()).then(|| text.next_cluster(pos))).collect();
    for pair in stops.windows(2) {
        assert_eq!(text.previous_cluster(pair[1]), pair[0]);
        assert_eq!(text.cluster_floor(pair[0]), pair[0]);
        assert_eq!(text.cluster_floor(pair[1] - 1), pair[0]);
    }
    stops.iter().map(|pos| pos.0).collect()
}

#[test]
fn clusters_equal_those_of_a_string() {
    for seed in 0..30 {
        let string = random_string(&mut Rng::with_seed(seed), 2500);
        let starts = string.grapheme_indices(true).map(|(byte, _)| units(&string[..byte]));
        assert_eq!(stops(&string.as_str().into()), starts.chain([units(&string)]).collect::<Vec<_>>(), "seed {seed}");
    }
}

#[test]
fn endless_clusters_are_cut_and_long_ones_are_not() {
    for endless in ["\u{301}", "\u{e0100}", "👩\u{200d}", "क\u{94d}", "🇩"] {
        let stops = stops(&format!("abc{}", endless.repeat(4000)).as_str().into());
        assert!(stops.windows(2).all(|pair| pair[1] - pair[0] <= 1025), "{endless}");
    }
    let long = format!("{}e{}x", " ".repeat(300), "\u{301}".repeat(500));
    assert_eq!(stops(&long.as_str().into())[300..], [300, 801, 802]);
}

#[test]
fn bad_positions_are_refused_by_name() {
    let text = Text::from("a😀");
    for (value, code) in [(f64::NAN, Code::Argument), (0.5, Code::Argument), (-1.0, Code::Range), (2.0, Code::Range)] {
        let error = text.check_pos("anchor", value).unwrap_err();
        assert_eq!((error.code, error.message.starts_with("anchor")), (code, true));
    }
    assert_eq!(text.check_span(0.0, 4.0).unwrap_err().code, Code::Range);
    assert_eq!(text.check_span(1.0, 0.0).unwrap_err().code, Code::Range);
    assert_eq!(text.check_span(-0.0, 3.0), Ok(span(0, 3)));
}

#[test]
fn the_first_line_decides_the_line_ending() {
    for (text, ending) in [("", "\n"), ("a\r", "\n"), ("\n\r\n", "\n"), ("a\r\nb\n", "\r\n")] {
        assert_eq!(Text::from(text).line_ending(), ending);
    }
}

#[test]
fn a_builder_joins_its_pieces() {
    let mut rng = Rng::with_seed(1);
    for count in [0, 3, 2000] {
        let pieces: Vec<_> = (0..count).map(|index| random_string(&mut rng, index % 50)).collect();
        let whole = pieces.concat();
        let mut builder = FragmentBuilder::new(units(&whole).into()).unwrap();
        pieces.iter().for_each(|piece| builder.try_push(piece).unwrap());
        let fragment = builder.finish();
        assert_eq!((fragment.len(), fragment.to_string()), (units(&whole), whole));
    }
    assert_eq!(FragmentBuilder::new(1e12).err().map(|error| error.code), Some(Code::Limit));
}
