//! Fuzz targets. Each makes lists of steps, which `steps` carries out and checks; they differ in what they damage.

#[path = "../../support/fuzz.rs"]
mod driver;
mod found;
mod samples;
mod steps;
mod stops;

use driver::Target;
use fastrand::Rng;
use glyphrow::edit::Command;
use samples::{Samples, odd_number};
use serde_json::{Value as Json, json};

use crate::random::{self, LEFT_TO_RIGHT, MIXED, pick};

const ODD_TEXT: &[&str] = &[
    "a",
    "fi",
    " ",
    "\t",
    "\n",
    "\r",
    "\r\n",
    "\n    ",
    "\0",
    "\u{85}",
    "\u{301}",
    "\u{200d}",
    "\u{fe0f}",
    "\u{feff}",
    "\u{2028}",
    "\u{2029}",
    "\u{2066}",
    "\u{2067}",
    "\u{2069}",
    "\u{202b}",
    "\u{202c}",
    "\u{600}",
    "\u{a0}",
    "\u{ad}",
    "لا",
    "א",
    "١",
    "क्षि",
    "🇩",
    "👩‍👧",
    "\u{10ffff}",
    "[",
    "]",
];

const CODE: &[&str] = &[
    "a",
    "int *b",
    "é😀",
    " ",
    " ",
    "   ",
    "\t",
    "\n",
    "\n",
    "\n",
    "\r\n",
    "\n\n",
    " = ",
    "=",
    "=>",
    "+=",
    ",",
    ":",
    ";",
    "&",
    "|",
    "\\",
    "\\\\",
    "\"",
    "'",
    "//",
    "/*",
    "*/",
    "#",
    "#define x ",
    "(",
    ")",
    "{",
    "}",
    ".",
    "12.5",
    "אב",
    "\r",
];

const MODES: [&str; 12] =
    ["c", "c++", "javascript", "rust", "python", "perl", "makefile", "toml", "emacs-lisp", "latex", "markdown", "css"];

fn show(steps: &[Json]) -> String {
    steps.iter().map(|step| format!("    {step},\n")).collect()
}

fn fuzz(name: &str, quick_cases: u64, make: &(dyn Fn(&mut Rng) -> Vec<Json> + Sync)) {
    Target { name, quick_cases, make, check: steps::check, show }.run();
}

fn text(rng: &mut Rng, pieces: &[&str], most: usize) -> String {
    let count = rng.usize(..=most);
    random::text(rng, pieces, count)
}

/// Any number is a position, since the steps count round the text.
fn range(rng: &mut Rng) -> [u32; 2] {
    [rng.u32(..100_000), pick(rng, &[0, 1, 1, 2, 5, 12, 60, 100_000])]
}

fn decoration(rng: &mut Rng, properties: Json) -> Json {
    json!([pick(rng, &["put", "overlay"]), range(rng), properties])
}

/// What a person might do.
fn action(rng: &mut Rng, pieces: &[&str]) -> Json {
    let point = [rng.i32(-20..280), rng.i32(-20..250)];
    match rng.u8(..14) {
        0..6 => json!(["run", pick(rng, &Command::names())]),
        6 => json!(["type", text(rng, pieces, 3)]),
        7 => json!(["replace", range(rng), text(rng, pieces, 6)]),
        8 => json!(["select", range(rng)]),
        9 => json!(["press", point, rng.u8(1..4), rng.u8(..8)]),
        10 => json!(["drag", point]),
        11 => json!(["point", point]),
        12 => json!([pick(rng, &["scrollDown", "scrollRight", "dragThumbs"]), odd_number(rng)]),
        _ => json!([pick(rng, &["showAt", "answer", "arrive", "measure"]), range(rng), odd_number(rng)]),
    }
}

/// A text, and then steps of which about half are `special`.
fn case(rng: &mut Rng, pieces: &[&str], most_steps: usize, special: &dyn Fn(&mut Rng) -> Json) -> Vec<Json> {
    let mut steps: Vec<Json> = (0..4).map(|_| json!(["replace", [0, 0], text(rng, pieces, 20)])).collect();
    for _ in 0..rng.usize(1..=most_steps) {
        steps.push(if rng.bool() { special(rng) } else { action(rng, pieces) });
    }
    steps
}

#[test]
fn display() {
    let (properties, expressions) = (Samples::properties(), Samples::expressions());
    fuzz("display", 150, &|rng| {
        case(rng, LEFT_TO_RIGHT, 12, &|rng| match rng.u8(..6) {
            0 => json!(["variable", pick(rng, &["a", "b"]), expressions.damaged(rng)]),
            1 => {
                let space = json!({ pick(rng, &["width", "alignTo", "height", "ascent"]): expressions.damaged(rng) });
                decoration(rng, json!({ "display": { "space": space } }))
            }
            _ => {
                let properties = properties.damaged(rng);
                decoration(rng, properties)
            }
        })
    });
}

fn face_step(rng: &mut Rng, faces: &Samples) -> Json {
    let (name, face) = (pick(rng, &["a", "b", "default", "region", "lineNumber", "modeLine"]), faces.damaged(rng));
    match rng.u8(..8) {
        0 | 1 => json!(["face", name, face]),
        2 => json!(["face", name, pick(rng, &["a", "b", "default"])]),
        3 => json!(["theme", { name: face }]),
        4 => json!(["set", { "faceRemapping": { name: face } }]),
        _ => decoration(rng, json!({ "face": face })),
    }
}

#[test]
fn faces() {
    let faces = Samples::faces();
    fuzz("faces", 100, &|rng| case(rng, LEFT_TO_RIGHT, 12, &|rng| face_step(rng, &faces)));
}

#[test]
fn align() {
    const PARTS: &[&str] = &[
        r"(\s*)",
        r"(\s*)",
        r"(\s+)",
        "(",
        ")",
        "(.)",
        "(.*)",
        "()",
        "=",
        ",",
        "|",
        "?",
        "*",
        "^",
        "$",
        r"\b",
        r"\S",
        r"\w+",
        r"\n",
        "(?s:.)",
        "[^a]",
        "{2}",
        r"(\s*\d+)",
        "😀",
    ];
    let settings = Samples::alignment();
    fuzz("align", 150, &|rng| {
        case(rng, CODE, 12, &|rng| {
            let (pattern, group) = (text(rng, PARTS, 4), pick(rng, &[json!(1), json!(-1), json!(0), json!([1, 2])]));
            let rule = json!({ "title": "t", "regexp": pattern, "group": group, "repeat": rng.bool() });
            match rng.u8(..10) {
                0 => json!(["set", { "mode": pick(rng, &MODES), "alignLive": rng.bool() }]),
                1 | 2 => json!(["set", settings.damaged(rng)]),
                3 => json!(["set", { "alignRulesList": [rule], "alignLive": rng.bool() }]),
                4 => {
                    json!(["set", { "alignExcludeRulesList": [rule], "alignRegionSeparate": { "regexp": text(rng, PARTS, 3) } }])
                }
                5 => {
                    json!(["align", range(rng), pattern, { "group": group, "repeat": rng.bool(), "spacing": rng.i8(-9..4) }])
                }
                6 => json!(["search", range(rng), pattern]),
                _ => json!(["align", [0, 100_000]]),
            }
        })
    });
}

#[test]
fn layout() {
    let (properties, faces, settings) = (Samples::properties(), Samples::faces(), Samples::settings());
    fuzz("layout", 100, &|rng| {
        let pieces = pick(rng, &[LEFT_TO_RIGHT, MIXED, ODD_TEXT, ODD_TEXT]);
        case(rng, pieces, 40, &|rng| match rng.u8(..40) {
            0..20 => {
                let properties = if rng.u8(..4) == 0 { properties.damaged(rng) } else { properties.whole(rng) };
                decoration(rng, properties)
            }
            20..26 => json!(["set", random::settings(rng)]),
            26..32 => json!(["set", settings.damaged(rng)]),
            32 | 33 => face_step(rng, &faces),
            34 => json!(["replace", range(rng), format!("{}×{}", pick(rng, &[40, 600, 9000]), text(rng, pieces, 3))]),
            _ => json!([
                "resize",
                pick(rng, &[0, 1, 17, 30, 140, 301]),
                pick(rng, &[0, 1, 10, 150]),
                pick(rng, &[0.1, 1.0, 1.25, 3.0])
            ]),
        })
    });
}

#[test]
fn carets() {
    let make = |rng: &mut Rng| {
        let mut steps = vec![json!(["set", { "bidiParagraphStartRe": rng.bool().then_some("^") }])];
        steps.extend((0..rng.u8(..3)).map(|_| json!(["set", random::settings(rng)])));
        steps.extend((0..20).map(|_| json!(["replace", [0, 0], text(rng, MIXED, 4)])));
        for _ in 0..rng.u8(..8) {
            let mut properties = random::properties(rng);
            random::add_strings(rng, &mut properties);
            steps.push(decoration(rng, properties));
        }
        steps
    };
    Target { name: "carets", quick_cases: 150, make: &make, check: stops::check, show }.run();
}

#[test]
fn editing() {
    let mut commands = Command::names();
    commands.retain(|name| matches!(Command::named(name), Some(Command::Edit(_) | Command::Add(_))));
    fuzz("editing", 200, &|rng| {
        let pieces = pick(rng, &[CODE, CODE, ODD_TEXT]);
        case(rng, pieces, 30, &|rng| match rng.u8(..10) {
            0 | 1 => json!(["set", { "mode": pick(rng, &MODES), "closeBrackets": true, "indentTabsMode": rng.bool() }]),
            2 | 3 => json!(["add", range(rng)]),
            4 => json!(["bracket", pick(rng, &["(", "}", "\"", "'"])]),
            _ => json!(["run", pick(rng, &commands)]),
        })
    });
}
