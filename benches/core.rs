//! Times the core's main jobs natively: `cargo bench --bench core [-- WORD]`.

#[expect(dead_code, reason = "the tests use the rest")]
#[path = "../tests/editor/support.rs"]
mod support;

use std::time::{Duration, Instant};

use glyphrow::layout::Caret;
use glyphrow::text::{Pos, Text};
use serde_json::json;
use support::{Bench, MONO, WINDOW, span};

const TIME_FOR_EACH: Duration = Duration::from_secs(1);
/// So that what an operation adds to the text stays small beside it.
const MAX_SAMPLES: usize = 2000;
const LATIN: &str = "abcdefghijklmnopqrstuvwxyz";
const ARABIC: &str = "ابتثجحخدذرزسشصضطظعغفقكلمنهوي";

/// Sets up, and returns the operation to time.
type Case = fn() -> Box<dyn FnMut()>;

const CASES: [(&str, Case); 9] = [
    ("edit: open 10 MB", || {
        let text = code(10_000_000);
        Box::new(move || _ = std::hint::black_box(Text::from(text.as_str())))
    }),
    ("edit: insert and delete anywhere in 10 MB", || {
        let mut random = fastrand::Rng::with_seed(1);
        on(screen(&code(10_000_000), MONO), move |bench| {
            let at = random.u32(..9_000_000);
            bench.replace(span(at, at), "word");
            bench.replace(span(at, at + 4), "");
        })
    }),
    ("layout: a screen of code", || on(screen(&code(100_000), MONO), lay_out_again)),
    ("layout: a screen of wrapped Arabic", || {
        let mut bench = screen(&words(&mut fastrand::Rng::with_seed(1), ARABIC, 20_000, 200), "dejavu/DejaVuSans.ttf");
        bench.set(json!({ "truncateLines": false, "wordWrap": true }));
        on(bench, lay_out_again)
    }),
    ("shape: a screen of new Latin words", || new_words(LATIN, "liberation2/LiberationSans-Regular.ttf")),
    ("shape: a screen of new Arabic words", || new_words(ARABIC, "dejavu/DejaVuSans.ttf")),
    ("paint: a key in 10 MB", || {
        let mut bench = screen(&code(10_000_000), MONO);
        bench.place_caret(Caret::leading(Pos(5_000_000)));
        let mut keys = "the quick brown fox jumps over a lazy dog\n".split_inclusive(|_| true).cycle();
        on(bench, move |bench| {
            bench.type_text(keys.next().unwrap());
            bench.editor.redisplay(None).unwrap();
        })
    }),
    ("paint: scroll by 40 px", || scroll(40.0)),
    ("paint: scroll by a page", || scroll(800.0)),
];

fn on(mut bench: Bench, mut operation: impl FnMut(&mut Bench) + 'static) -> Box<dyn FnMut()> {
    Box::new(move || operation(&mut bench))
}

fn screen(text: &str, font: &str) -> Bench {
    let mut bench = Bench::with_font(text, font, 14);
    bench.resize(1200, 800, 1.0);
    bench.set(json!({ "displayLineNumbers": true }));
    bench
}

fn words(random: &mut fastrand::Rng, alphabet: &str, count: usize, per_line: usize) -> String {
    let letters: Vec<char> = alphabet.chars().collect();
    let mut text = String::new();
    for index in 1..=count {
        text.extend((0..random.usize(3..10)).map(|_| letters[random.usize(..letters.len())]));
        text.push(if index % per_line == 0 { '\n' } else { ' ' });
    }
    text
}

/// About `bytes` of short lines whose words recur, as they do in a program.
fn code(bytes: usize) -> String {
    let part = words(&mut fastrand::Rng::with_seed(1), LATIN, 3000, 10);
    part.repeat(bytes.div_ceil(part.len()))
}

fn lay_out_again(bench: &mut Bench) {
    bench.editor.window_mut(WINDOW).unwrap().restyle_all();
    std::hint::black_box(bench.view().glyph_rows());
}

fn new_words(alphabet: &'static str, font: &str) -> Box<dyn FnMut()> {
    let mut random = fastrand::Rng::with_seed(1);
    on(screen("", font), move |bench| {
        let end = bench.end().0;
        bench.replace(span(0, end), &words(&mut random, alphabet, 400, 10));
        lay_out_again(bench);
    })
}

fn scroll(pixels: f64) -> Box<dyn FnMut()> {
    on(screen(&code(10_000_000), MONO), move |bench| {
        bench.view().scroll_down(pixels);
        bench.editor.redisplay(None).unwrap();
    })
}

fn median_time(operation: &mut dyn FnMut()) -> Duration {
    let began = Instant::now();
    let mut samples = Vec::new();
    while samples.len() < 5 || samples.len() < MAX_SAMPLES && began.elapsed() < TIME_FOR_EACH {
        let start = Instant::now();
        operation();
        samples.push(start.elapsed());
    }
    samples.sort_unstable();
    samples[samples.len() / 2]
}

fn main() {
    let word = std::env::args().skip(1).find(|argument| !argument.starts_with('-')).unwrap_or_default();
    for (name, set_up) in CASES.into_iter().filter(|case| case.0.contains(&word)) {
        println!("{name:<44}{:>12.1?}", median_time(&mut set_up()));
    }
}
