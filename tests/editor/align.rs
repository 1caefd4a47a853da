//! The alignment commands. tests/conformance has the cases that were recorded from Emacs.

use fastrand::Rng;
use glyphrow::align::{Request, section_around};
use glyphrow::error::{Code, Result};
use glyphrow::layout::Caret;
use glyphrow::text::{NewOverlay, Pos};
use serde_json::{Value as Json, json};

use crate::random::pick;
use crate::support::{Bench, MS_PER_READING, span, value};

impl Bench {
    /// As the package's method of that name.
    fn call(&mut self, call: &Json) -> Result<()> {
        let buffer = self.editor.buffer(self.buffer)?;
        let (text, settings, number) = (buffer.text(), &buffer.settings, |at: usize| call[at].as_u64().unwrap() as u32);
        let region = match call[0].as_str().unwrap() {
            "alignCurrent" => section_around(text, settings, Pos(number(1)), self.editor.browser())?,
            _ => span(number(1), number(2)),
        };
        let mut request =
            Request::new(&buffer.document, settings, region, call[3]["prefix"] == true, self.editor.browser())?;
        let (pattern, options) = (value(&call[3]), value(call.get(4).unwrap_or(&json!({}))));
        match call[0].as_str().unwrap() {
            "alignCurrent" => request.only_at(Pos(number(1))),
            "alignEntire" => request.in_one_section(),
            "alignRegexp" => request.by_pattern(&pattern.named("pattern"), &options.named("options"))?,
            _ => {}
        }
        let (edits, _) = request.plan(&[])?;
        self.editor.align(self.buffer, &edits, glyphrow::editor::Author::PROGRAM).map(drop)
    }

    /// Calls a method on the whole text, and returns the text.
    pub fn align_all(&mut self, method: &str, arguments: &[Json]) -> String {
        let call = [json!(method), json!(0), json!(self.end().0)].into_iter().chain(arguments.iter().cloned());
        self.call(&call.collect()).unwrap();
        self.whole_text()
    }

    fn whole_text(&mut self) -> String {
        let text = self.document().text();
        text.string(text.whole())
    }
}

fn in_mode(mode: &str, text: &str) -> Bench {
    let mut bench = Bench::new(text);
    bench.set(json!({ "mode": mode }));
    bench
}

/// Each is the aligned text. The text before it has one space wherever that has several after a character.
pub const ALIGNED: &[(&str, &str)] = &[
    ("javascript", "let a          = 1;      // one\nconst longer   = b => 2; // two\nthis.x       ??= c === d;\n"),
    (
        "javascript",
        "f({\n  a:       1,\n  \"bb cc\": x ? y : z,\n});\nfor (let i = 0; i < 1; i += 1) g(`\nk = 1\n`);\n",
    ),
    ("javascript", "const { p, q = 2 } = obj;\nlet r              = 1;\n\nid={a}\nonClick={go}\ntitle=\"x\" />\n"),
    ("typescript", "  id:            number;\n  readonly tag?: string;\n  <a href=\"x\" />\n  default: stop();\n"),
    ("rust", "    pub name: &'a str,\n    id:       u8,\n    std::mem::drop(x);\n"),
    ("rust", "    0..=9     => 'a',\n    Some(big) => \"=>\",\n\nlet n  = 1;\ntotal += n;\n"),
    ("toml", "name      = \"a = b\" # why\n\"x y\".key = 1       # so\ntext      = '''\nk = 1\n'''\n"),
    (
        "markdown",
        "P(a|b) or | not\n| a   | b      |\n| --- | :-:    |\n|     | `|` \\| |\n```\n| a | b |\n| ccc | d |\n```\n",
    ),
    ("python", "a       = 1\nlonger += 2\n# b = 3\n\"\"\"\nc = 4\n\"\"\"\n"),
    ("c", "a       = 1;\n// bb = 2;\n/*\n c = 3;\n */\nlonger %= 4;\nlast    =\n"),
    ("perl", "$a   =  <<END;\nb = 1\nEND\n$ccc =  2;\n$d   .= 3;\n"),
    ("perl", "$a      ||= 1;\n$longer =   2;\n$|=1;\nf($b <= $c);\n"),
    ("makefile", "A    += 1\nLONG ?= 2\n"),
    ("makefile", "export CC =   cc\nNOW       !=  date\n$(T)-y    ::= a=b\nall: X = 1\n"),
    ("makefile", "A_B = 1\nC   = 2\nall:\n\tD=1 run\n"),
    ("emacs-lisp", "((1.5 . a)\n (b   . c))\n"),
    ("css", "  --gap:       1px;\n  -moz-margin: 0;\n  a:hover { top: 0; }\n"),
];

pub fn squeezed(text: &str) -> String {
    let squeeze = |line: &str| {
        let words: Vec<&str> = line.split(' ').filter(|word| !word.is_empty()).collect();
        format!("{}{}\n", &line[..line.len() - line.trim_start_matches(' ').len()], words.join(" "))
    };
    text.lines().map(squeeze).collect()
}

#[test]
fn built_in_rules_go_past_emacs() {
    for (mode, aligned) in ALIGNED {
        for ending in ["\n", "\r\n"] {
            let text = squeezed(aligned).replace('\n', ending);
            assert_eq!(in_mode(mode, &text).align_all("align", &[]), aligned.replace('\n', ending), "{mode}");
        }
    }
}

pub const MODES: &[&str] = &[
    "c",
    "c++",
    "python",
    "perl",
    "emacs-lisp",
    "makefile",
    "latex",
    "css",
    "text",
    "javascript",
    "rust",
    "toml",
    "markdown",
];
pub const PIECES: &[&str] = &[
    "\n",
    "\n",
    "\n",
    "\n",
    "\r\n",
    "\n| ",
    "\nint ",
    "\n#define ",
    "\n  key:",
    "a",
    "name",
    "x_1",
    "名前",
    "😀",
    "e\u{301}",
    " ",
    " ",
    "   ",
    "\t",
    "=",
    " = ",
    "+=",
    "=>",
    "==",
    ",",
    ";",
    " . ",
    "&",
    "|",
    "*",
    "\\",
    "\\\\",
    "\"",
    "'",
    "(",
    ")",
    "}",
    "//",
    "/*",
    "*/",
    "#",
];

#[test]
fn only_whitespace_changes_and_one_call_settles() {
    let patterns = ["=", ",( *)", "()=", "( )=", "(\\s*\\w+)", "(\\s+)", "(=)", "(x)?a", "", "$", "(\\s*)&(\\s*)"];
    let ink = |text: &str| text.replace([' ', '\t'], "");
    let mut changed = 0;
    for seed in 0..800 {
        let mut rng = Rng::with_seed(seed);
        let text = crate::random::text(&mut rng, PIECES, 70);
        let mut bench = in_mode(pick(&mut rng, MODES), &text);
        bench.set(json!({
            "indentTabsMode": rng.bool(),
            "alignToTabStop": rng.u8(..3) == 0,
            "alignDefaultSpacing": rng.u8(1..4),
            "alignRegionSeparate": pick(&mut rng, &["entire", "group"]),
        }));
        let options =
            json!({ "group": pick(&mut rng, &[1, -1]), "spacing": pick(&mut rng, &[1, 2, -12]), "repeat": rng.bool() });
        let (method, arguments) = match rng.u8(..3) {
            0 => ("alignRegexp", vec![json!(pick(&mut rng, &patterns)), options]),
            _ => ("align", vec![json!({ "prefix": rng.bool() })]),
        };
        let aligned = bench.align_all(method, &arguments);
        assert_eq!(ink(&aligned), ink(&text), "seed {seed}");
        assert_eq!(bench.align_all(method, &arguments), aligned, "seed {seed}: {method} {arguments:?} on {text:?}");
        changed += usize::from(aligned != text);
        assert_eq!(bench.editor.travel(bench.buffer, false), Ok(aligned != text), "seed {seed}");
        assert_eq!(bench.whole_text(), text, "seed {seed}");
    }
    assert!(changed > 400, "only {changed} texts changed");
}

#[test]
fn carets_markers_and_overlays_stay_on_their_characters() {
    let text = "a=1\nbb     =\t2\n😀long = 3\n";
    let places = |text: &str| -> Vec<u32> {
        let units = text.encode_utf16().zip(0..);
        units.filter(|(unit, _)| ![9, 32, 0xde00].contains(unit)).map(|(_, pos)| pos).collect()
    };
    for index in 0..places(text).len() {
        let (mut bench, pos) = (in_mode("python", text), places(text)[index]);
        let length = bench.document().text().next_cluster(Pos(pos)) - Pos(pos);
        let markers = [false, true].map(|advance| bench.document().make_marker(Pos(pos), advance));
        let new =
            NewOverlay { span: span(pos, pos + length), advance: Default::default(), properties: Default::default() };
        let overlay = bench.document().make_overlay(new);
        bench.place_caret(Caret::leading(Pos(pos)));
        let pos = places(&bench.align_all("align", &[]))[index];
        assert_eq!(markers.map(|marker| bench.document().marker_pos(marker)), [Some(Pos(pos)); 2]);
        assert_eq!(bench.document().overlay_span(overlay), Some(span(pos, pos + length)));
        assert_eq!(bench.view().main_caret().pos, Pos(pos));
    }
}

#[test]
fn the_current_section_is_found_however_long_it_is() {
    let (short, long) = ("a = 1\nbbb = 2\n", "c = 1\n".repeat(3000) + "dd = 2\n");
    let mut bench = in_mode("python", &format!("{short}\n{long}\n{short}"));
    bench.call(&json!(["alignCurrent", 9000])).unwrap();
    assert_eq!(bench.whole_text(), format!("{short}\n{}\n{short}", long.replace("c =", "c  =")));
}

#[test]
fn a_region_that_starts_inside_a_string_is_left_alone() {
    let text = "s = '''\n=1\nlonger = 2\n'''\n";
    let mut bench = in_mode("python", text);
    bench.call(&json!(["align", 8, 22])).unwrap();
    assert_eq!(bench.whole_text(), text);
}

#[test]
fn padding_without_bound_is_refused() {
    let text = "x".repeat(100_000) + &"=\n".repeat(2000);
    let mut bench = Bench::new(&text);
    assert_eq!(bench.call(&json!(["alignRegexp", 0, text.len(), "="])).unwrap_err().code, Code::Limit);
    assert_eq!(bench.whole_text(), text);
}

#[test]
fn slow_matches_are_given_up_in_a_rule_an_exclusion_and_a_separator() {
    let text = format!("a = 1\nbbb = 2\n{}\n", "-".repeat(1000));
    let aligned = text.replace("a =", "a   =");
    let equals = json!({ "title": "equals", "regexp": "( *)=" });
    let dashes = json!({ "title": "dashes", "regexp": "-(x)?", "repeat": true });
    for settings in [
        json!({ "alignRulesList": [equals, dashes] }),
        json!({ "alignRulesList": [equals], "alignExcludeRulesList": [dashes] }),
        json!({ "alignRulesList": [equals], "alignRegionSeparate": { "regexp": "-" } }),
    ] {
        let mut bench = Bench::new(&text);
        bench.set(settings.clone());
        MS_PER_READING.set(10.0);
        for call in [json!(["align", 0, text.len()]), json!(["alignCurrent", 0])] {
            assert_eq!(bench.call(&call).unwrap_err().code, Code::Limit, "{call} with {settings}");
        }
        assert_eq!(bench.whole_text(), text);
        MS_PER_READING.set(1.0);
        assert_eq!(bench.align_all("align", &[]), aligned, "{settings}");
    }
}

#[test]
fn matching_may_go_on_while_it_gets_ahead_but_saves_up_no_time() {
    // Matching all of these lines takes five times as long as matching may fall behind.
    let sparse = format!("{} = 1\n", "x".repeat(1000)).repeat(1000);
    MS_PER_READING.set(10.0);
    assert_eq!(Bench::new(&sparse).align_all("alignRegexp", &[json!("=")]), sparse);
    let text = sparse + &"a = 1\n".repeat(300);
    assert_eq!(Bench::new(&text).call(&json!(["alignRegexp", 0, text.len(), "="])).unwrap_err().code, Code::Limit);
}
