//! Times aligning at two sizes, to show that it is linear: `cargo bench --bench align [-- WORD]`.

#[expect(dead_code, reason = "the tests use the rest")]
#[path = "../tests/editor/support.rs"]
mod support;

use std::time::{Duration, Instant};

use glyphrow::align::Request;
use glyphrow::layout::Caret;
use glyphrow::text::LineIndex;
use glyphrow::value::Value;
use serde_json::json;
use support::{Bench, MONO, value};

const LINES: [usize; 2] = [10_000, 100_000];
const SECTION: usize = 10;
const KEYS: u32 = 50;

/// Is given the number of lines, and returns the time.
type Case = fn(usize) -> Duration;

const CASES: [(&str, Case); 6] = [
    ("align: C in sections of 10 lines", |lines| command(&code(lines, SECTION), None)),
    ("align: C in one section", |lines| command(&code(lines, lines), None)),
    ("alignRegexp: three commas a line", |lines| command(&cells(lines, 4), Some(",( *)"))),
    ("alignRegexp: as many cells in 2 lines", |lines| command(&cells(2, 2 * lines), Some(",( *)"))),
    ("live: a key, in sections of 10 lines", |lines| key(&code(lines, SECTION))),
    ("live: a key, in one section", |lines| key(&code(lines, lines))),
];

fn name(random: &mut fastrand::Rng) -> String {
    (0..random.usize(2..12)).map(|_| random.lowercase()).collect()
}

fn code(lines: usize, section: usize) -> String {
    let mut random = fastrand::Rng::with_seed(1);
    let line = |number: usize| match number % section {
        0 => "\n".to_owned(),
        _ => format!("{}_t {} = {number}; // note\n", name(&mut random), name(&mut random)),
    };
    (1..=lines).map(line).collect()
}

fn cells(lines: usize, per_line: usize) -> String {
    let mut random = fastrand::Rng::with_seed(1);
    (1..=lines * per_line).map(|cell| name(&mut random) + if cell % per_line == 0 { "\n" } else { "," }).collect()
}

fn editor(text: &str) -> Bench {
    let mut bench = Bench::with_font(text, MONO, 14);
    bench.resize(1200, 800, 1.0);
    bench.set(json!({ "mode": "c" }));
    bench
}

fn command(text: &str, pattern: Option<&str>) -> Duration {
    let mut bench = editor(text);
    let start = Instant::now();
    let buffer = bench.editor.buffer(bench.buffer).unwrap();
    let mut request =
        Request::new(&buffer.document, &buffer.settings, buffer.text().whole(), false, bench.editor.browser()).unwrap();
    if let Some(pattern) = pattern {
        let options = value(&json!({ "repeat": true }));
        request.by_pattern(&Value::from(pattern).named("pattern"), &options.named("options")).unwrap();
    }
    let (edits, _) = request.plan(&[]).unwrap();
    assert!(!edits.is_empty());
    bench.editor.align(bench.buffer, &edits, glyphrow::editor::Author::PROGRAM).unwrap();
    start.elapsed()
}

fn key(text: &str) -> Duration {
    let mut bench = editor(text);
    bench.set(json!({ "alignLive": true }));
    let caret = Caret::leading(bench.document().text().line_start(LineIndex(5125)));
    bench.place_caret(caret);
    bench.view().state.scroll.reveal(caret);
    bench.editor.redisplay(None).unwrap();
    let start = Instant::now();
    for _ in 0..KEYS {
        bench.type_text("x");
        bench.editor.redisplay(None).unwrap();
    }
    start.elapsed() / KEYS
}

/// As wasm does. Each edit takes a block and frees it, to check for room, and glibc would map a large one every time.
#[cfg(target_env = "gnu")]
fn keep_freed_memory() {
    const M_TRIM_THRESHOLD: i32 = -1;
    const M_MMAP_MAX: i32 = -4;
    unsafe extern "C" {
        safe fn mallopt(parameter: i32, value: i32) -> i32;
    }
    mallopt(M_TRIM_THRESHOLD, i32::MAX);
    mallopt(M_MMAP_MAX, 0);
}

fn main() {
    #[cfg(target_env = "gnu")]
    keep_freed_memory();
    let word = std::env::args().skip(1).find(|argument| !argument.starts_with('-')).unwrap_or_default();
    println!("{:<40}{:>12}{:>12}{:>8}", "lines", LINES[0], LINES[1], "ratio");
    for (name, time) in CASES.into_iter().filter(|case| case.0.contains(&word)) {
        let [small, large] = LINES.map(time);
        println!("{name:<40}{small:>12.1?}{large:>12.1?}{:>8.1}", large.div_duration_f64(small));
    }
}
