//! Live alignment shows what the commands would write, and leaves the text alone.

use fastrand::Rng;
use glyphrow::layout::Caret;
use glyphrow::text::{NewOverlay, Pos};
use glyphrow::work;
use serde_json::json;

use crate::align::{ALIGNED, MODES, PIECES, squeezed};
use crate::random::{self, pick};
use crate::support::{Bench, MONO, MS_PER_READING, span};

const SANS: &str = "liberation2/LiberationSans-Regular.ttf";

fn live(mode: &str, text: &str, font: &str) -> Bench {
    let mut bench = Bench::with_font(text, font, 20);
    bench.resize(900, 300, 1.0);
    bench.set(json!({ "mode": mode, "alignLive": true }));
    bench
}

/// What is shown besides whitespace, with its x.
fn ink(bench: &mut Bench) -> Vec<(String, f64)> {
    let glyphs = bench.view().glyph_rows().into_iter().flat_map(|row| row.glyphs);
    glyphs.filter(|glyph| glyph.kind == "char" && glyph.text != " ").map(|glyph| (glyph.text, glyph.x)).collect()
}

fn xs_of(bench: &mut Bench, sign: &str) -> Vec<f64> {
    ink(bench).into_iter().filter(|glyph| glyph.0 == sign).map(|glyph| glyph.1).collect()
}

fn assert_lined_up(bench: &mut Bench, count: usize) -> f64 {
    let xs = xs_of(bench, "=");
    assert_eq!(xs, vec![xs[0]; count]);
    xs[0]
}

#[test]
fn in_a_fixed_font_it_looks_like_the_aligned_text() {
    let more = [
        ("c", "\tint *a=1; // x\n\tunsigned long   bb\t+= 2;/* y */\n#define A \\\n"),
        ("latex", "a&&b\\\\\n & cc & d \\\\\n"),
    ];
    let texts = ALIGNED.iter().map(|(mode, text)| (*mode, squeezed(text)));
    for (mode, text) in texts.chain(more.map(|(mode, text)| (mode, text.to_owned()))) {
        for uses_tabs in [false, true] {
            let mut bench = live(mode, &text, MONO);
            bench.set(json!({ "indentTabsMode": uses_tabs }));
            let shown = ink(&mut bench);
            bench.set(json!({ "alignLive": false }));
            assert_ne!(ink(&mut bench), shown, "{text}");
            bench.align_all("align", &[]);
            assert_eq!(ink(&mut bench), shown, "{text}");
        }
    }
}

#[test]
fn in_a_proportional_font_it_follows_typing_faces_and_strings() {
    let mut bench = live("python", "ill = 1\nWWW=2\nmix        = 3\n", SANS);
    let first = assert_lined_up(&mut bench, 3);
    bench.type_text("mmmm");
    let typed = assert_lined_up(&mut bench, 3);
    bench.put(span(12, 15), json!({ "face": { "height": 3 } }));
    let enlarged = assert_lined_up(&mut bench, 3);
    let properties = bench.properties(&json!({ "afterString": ": a rather long hint" }));
    bench.document().make_overlay(NewOverlay { span: span(18, 21), properties, advance: Default::default() });
    let hinted = assert_lined_up(&mut bench, 3);
    assert!(first < typed && typed < enlarged && enlarged < hinted);
}

#[test]
fn an_edit_reaches_the_sections_that_it_joins_or_turns_into_a_string() {
    let mut bench = live("python", "x\n\nlonger = 1\n\ny\n\na = 2\nbb = 3\n", MONO);
    let columns = |bench: &mut Bench| xs_of(bench, "=").iter().map(|x| x / 12.0).collect::<Vec<_>>();
    assert_eq!(columns(&mut bench), [7.0, 3.0, 3.0]);
    bench.replace(span(0, 1), "'''");
    assert_eq!(columns(&mut bench), [7.0, 2.0, 3.0]);
    bench.replace(span(0, 3), "x");
    assert_eq!(columns(&mut bench), [7.0, 3.0, 3.0]);
    bench.replace(span(14, 18), "");
    assert_eq!(columns(&mut bench), [7.0, 7.0, 7.0]);
}

#[test]
fn the_caret_stops_at_every_position() {
    let text = "a=1\nlonger     =\t2\n";
    let mut bench = live("python", text, SANS);
    let stops: Vec<u32> = (0..text.len()).map(|_| bench.run("moveRight").pos.0).collect();
    assert_eq!(stops, (1..=text.len() as u32).collect::<Vec<_>>());
}

#[test]
fn incremental_equals_fresh() {
    for seed in 0..26 {
        let mut rng = Rng::with_seed(seed);
        let (text, mode) = (random::text(&mut rng, PIECES, 120), MODES[seed as usize % MODES.len()]);
        let [mut kept, mut fresh] = [(); 2].map(|()| live(mode, &text, SANS));
        for step in 0..30 {
            let change = |rng: &mut Rng, bench: &mut Bench| match rng.u8(..8) {
                0..3 => {
                    let (span, text) = (random::span(rng, bench), random::text(rng, PIECES, 3));
                    bench.replace(span, &text);
                }
                3..5 => drop(random::decorate(rng, bench)),
                5 => bench.set(random::settings(rng)),
                6 => drop(bench.view().scroll_down(f64::from(rng.i32(-150..200)))),
                _ => drop(bench.run(pick(rng, &["moveDown", "selectRight", "moveRowEnd", "moveLeft", "undo"]))),
            };
            change(&mut rng.clone(), &mut fresh);
            change(&mut rng, &mut kept);
            fresh.start_afresh();
            assert_eq!(kept.view().glyph_rows(), fresh.view().glyph_rows(), "seed {seed}, step {step}");
        }
        assert!(kept.pixels() == fresh.pixels(), "seed {seed}");
    }
}

/// The rows that one key has laid out, in the middle of the text.
fn cost_of_a_key(text: &str) -> u64 {
    let mut bench = live("python", text, MONO);
    let caret = Caret::leading(Pos(text.len() as u32 / 2));
    bench.place_caret(caret);
    bench.view().state.scroll.reveal(caret);
    bench.pixels();
    let before = work::done().rows_laid_out;
    bench.pixels();
    assert_eq!(work::done().rows_laid_out, before);
    bench.type_text("x");
    bench.pixels();
    work::done().rows_laid_out - before
}

#[test]
fn cost_follows_the_sections_on_screen() {
    assert!(cost_of_a_key(&"a = 1\nbbb = 2\n\n".repeat(100_000)) < 10);
    assert!(cost_of_a_key(&"a = 1\nbbb = 2\n".repeat(100_000)) < 520);
}

#[test]
fn a_section_reaches_beyond_the_screen() {
    let mut bench = live("python", &("a = 1\n".repeat(249) + "longer = 2\n\nthe_next_one = 3\n"), MONO);
    assert_eq!(xs_of(&mut bench, "=")[0], 7.0 * 12.0);
}

#[test]
fn lines_on_which_a_pattern_is_too_slow_are_shown_as_they_are() {
    let mut bench = live("c", &format!("a = 1\nbbb = 2\n\na = 1\nbbb = 2\n{}", "-".repeat(500)), MONO);
    let rules = json!([{ "title": "equals", "regexp": "( *)=" }, { "title": "dashes", "regexp": "-(x)?" }]);
    MS_PER_READING.set(10.0);
    bench.set(json!({ "alignRulesList": rules }));
    assert_eq!(xs_of(&mut bench, "="), [4.0, 4.0, 2.0, 4.0].map(|column| column * 12.0));
}
