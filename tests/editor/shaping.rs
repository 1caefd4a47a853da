//! The glyphs that a row paints, and their places, against HarfBuzz's for the whole line.

use std::process::Command;

use glyphrow::layout::{Caret, Ink};
use glyphrow::text::Pos;
use serde_json::{Value as Json, json};

use crate::support::{Bench, font_path};

/// A glyph's id, x and rise, in 1/64 px.
type Placed = (i64, i64, i64);

const SIZE: i32 = 500;

/// Also returns the line's width.
fn by_harfbuzz(font: &str, text: &str) -> (Vec<Placed>, i64) {
    let size = format!("--font-size={}", SIZE * 64);
    let arguments = ["--output-format=json", "--no-glyph-names", "--font-funcs=ot", &size, &font_path(font), text];
    let output = Command::new("hb-shape")
        .args(arguments)
        .env("LC_ALL", "C.UTF-8")
        .output()
        .expect("`npm test` installs hb-shape");
    let glyphs: Vec<Json> = serde_json::from_slice(&output.stdout).unwrap();
    let (mut pen, mut placed) = (0, Vec::new());
    for glyph in glyphs {
        let field = |name: &str| glyph[name].as_i64().unwrap();
        if text.chars().nth(field("cl") as usize) != Some(' ') {
            placed.push((field("g"), pen + field("dx"), field("dy")));
        }
        pen += field("ax");
    }
    (placed, pen)
}

fn by_glyphrow(font: &str, text: &str) -> (Vec<Placed>, i64) {
    let mut bench = Bench::with_font(text, font, SIZE);
    bench.set(json!({ "truncateLines": true }));
    let line = bench.view().rows.spot(Caret::leading(Pos(0))).placed;
    let glyphs = &line.glyphs[..line.glyphs.len() - 1];
    let left = glyphs.iter().map(|glyph| glyph.x).min().unwrap();
    let mut placed = Vec::new();
    for glyph in glyphs {
        assert!(line.style_of(glyph).font.css().is_none(), "{font} lacks {:?}", line.text_of(glyph));
        if let Ink::Stamps { first, count } = glyph.ink {
            let stamps = &line.stamps[first as usize..][..count as usize];
            placed.extend(
                stamps
                    .iter()
                    .map(|stamp| (stamp.glyph.into(), (glyph.x - left + stamp.x).0.into(), stamp.rise.0.into())),
            );
        }
    }
    (placed, line.rows[0].width.0.into())
}

fn check(font: &str, texts: &[&str]) {
    // Each side rounds every advance to 1/64 px. A font unit is at least 15 of those.
    const ROUNDING: i64 = 12;
    for text in texts {
        let ((mut expected, expected_width), (mut actual, width)) = (by_harfbuzz(font, text), by_glyphrow(font, text));
        expected.sort();
        actual.sort();
        let is_near =
            |(a, b): (&Placed, &Placed)| a.0 == b.0 && (a.1 - b.1).abs() <= ROUNDING && (a.2 - b.2).abs() <= 1;
        assert!(
            !expected.is_empty() && expected.len() == actual.len() && expected.iter().zip(&actual).all(is_near),
            "{text} in {font}:\n{expected:?}\n{actual:?}"
        );
        assert!((width - expected_width).abs() <= ROUNDING, "{text} in {font}: {width} wide, not {expected_width}");
    }
}

#[test]
fn latin_has_ligatures_kerning_and_marks() {
    let texts = ["office affluent fjord", "AVATAR To Wave, A Y T A", "Vie\u{323}\u{302}t a\u{30a}\u{301} x\u{302}"];
    for font in ["noto/NotoSerif-Regular.ttf", "liberation2/LiberationSans-Regular.ttf", "dejavu/DejaVuSans.ttf"] {
        check(font, &texts);
    }
}

#[test]
fn arabic_joins() {
    for font in ["noto/NotoSansArabic-Regular.ttf", "noto/NotoNaskhArabic-Regular.ttf", "dejavu/DejaVuSans.ttf"] {
        check(font, &["مرحبا بالعالم", "لا إله السلام عليكم", "بِسْمِ اللَّهِ الرَّحْمَٰنِ"]);
    }
}

#[test]
fn devanagari_reorders() {
    check("noto/NotoSansDevanagari-Regular.ttf", &["हिन्दी किताब", "क्षत्रिय श्री द्वार कर्मी", "स्त्री राष्ट्र र्कि"]);
}

#[test]
fn thai_stacks() {
    check("noto/NotoSansThai-Regular.ttf", &["สวัสดีครับ", "น้ำ ที่นี่ ป่า ญู ฐุ กำ"]);
}

#[test]
fn a_change_of_colour_moves_no_glyph() {
    for (font, text) in [("noto/NotoSansArabic-Regular.ttf", "بالعالم"), ("noto/NotoSerif-Regular.ttf", "AVoffice")]
    {
        let mut bench = Bench::with_font(text, font, 20);
        let layout = |bench: &mut Bench| {
            let line = bench.view().rows.spot(Caret::leading(Pos(0))).placed;
            (line.stamps.clone(), line.glyphs.iter().map(|glyph| glyph.x).collect::<Vec<_>>(), line.styles.len())
        };
        let plain = layout(&mut bench);
        bench.put(crate::support::span(1, 4), json!({ "face": { "foreground": "#ff0000" } }));
        let coloured = layout(&mut bench);
        assert_eq!((&plain.0, &plain.1), (&coloured.0, &coloured.1));
        assert!(coloured.2 > plain.2);
    }
}
