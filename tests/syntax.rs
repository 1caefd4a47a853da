//! Strings and comments, marked as ‹string› and «comment».

use glyphrow::syntax::{Kind, State, Syntax};
use glyphrow::text::{Pos, Span, Text};

const MARKED: &[(&str, &str)] = &[
    ("c", "a = ‹\"x \\\" // y\"›; «// it's»\n«/* \"a\n b */» c = ‹'\"'› + ‹'\\''› + 1'000'000;"),
    ("c", "‹\"open›\r\nb ‹\"goes \\\r\n on\"› «// c»\r\n"),
    ("c++", "‹R\"(a \" \n b)\"› BAR‹\"(\"›"),
    ("rust", "fn f<'a>(x: &'a str) «/* a /* b */ c */» ‹'é'› ‹r#\"a \" b\"#› ‹\"two\nlines\"›"),
    ("javascript", "a / b / c; x = ‹/[/\"]\\//›g; ‹`a ${b ? `c` : 1}\n d`› «// e»"),
    ("python", "‹'''it's\n\"a\"'''› ‹\"#\"› «# 'b»\n‹''›"),
    ("perl", "$#a; print <<EOT, 1 << 2; «# c»‹\nit's\nEOT›\n‹q{a{b}c}›;\n«=pod\n a =cut\n=cut»\n$s/2"),
    ("emacs-lisp", "(a ‹?\"› ?\\; ‹\"b\n;\"›) «; c»"),
    ("latex", "5\\% a\\\\«% b»"),
    ("toml", "a = ‹'c:\\'› «# b»"),
    ("markdown", "a ‹`b`› \\`\n‹```js\n x ``` y\n```›\n«<!-- c -->»"),
    ("text", "it's \"plain\" // text"),
];

fn unmarked(marked: &str) -> String {
    marked.replace(['‹', '›', '«', '»'], "")
}

#[test]
fn each_mode_has_its_strings_and_comments() {
    for (mode, marked) in MARKED {
        let text = Text::from(unmarked(marked).as_str());
        let (mut found, mut pos) = (String::new(), Pos(0));
        for (span, kind) in Syntax::of(mode).regions(&text, text.whole(), Syntax::NEAR) {
            let (open, close) = if kind == Kind::String { ('‹', '›') } else { ('«', '»') };
            found += &format!("{}{open}{}{close}", text.string(Span::new(pos, span.start)), text.string(span));
            pos = span.end;
        }
        assert_eq!(found + &text.string(Span::new(pos, text.end())), *marked, "{mode}");
    }
}

#[test]
fn line_by_line_equals_all_at_once() {
    let characters: Vec<char> = MARKED.iter().flat_map(|entry| entry.1.chars()).collect();
    for seed in 0..3000 {
        let mut rng = fastrand::Rng::with_seed(seed);
        let syntax = Syntax::of(MARKED[rng.usize(..MARKED.len())].0);
        let starts = (0..12).map(|_| rng.usize(..characters.len() - 12));
        let text: String = starts.flat_map(|start| &characters[start..start + 12]).collect();
        let kinds = |pieces: &[&str]| {
            let (mut kinds, mut state, mut start) = (vec![None; text.len()], State::default(), 0);
            for piece in pieces {
                syntax.scan(piece, &mut state, &mut |range, kind| {
                    assert!(piece.get(range.clone()).is_some(), "seed {seed} splits a character");
                    kinds[start..][range].fill(Some(kind));
                });
                start += piece.len();
            }
            kinds
        };
        assert_eq!(kinds(&text.split_inclusive('\n').collect::<Vec<_>>()), kinds(&[&text]), "seed {seed}: {text:?}");
    }
}

#[test]
fn far_into_a_text_it_starts_from_a_top_level_line() {
    let function = "def f():\n    \"\"\"One.\n\n    Two.\n    \"\"\"\n    return 1\n\n";
    let text = Text::from(function.repeat(3000).as_str());
    for start in (0..3000).step_by(37).map(|index| Pos(index * function.len() as u32)) {
        let count_at = |word| {
            let pos = start + function.find(word).unwrap() as u32;
            Syntax::of("python").regions(&text, Span::at(pos), Syntax::NEAR).len()
        };
        assert_eq!((count_at("Two"), count_at("return")), (1, 0), "at {start:?}");
    }
}

#[test]
fn comment_delimiters_are_known() {
    let of = |mode| (Syntax::of(mode).line_comment(), Syntax::of(mode).block_comment());
    assert_eq!(of("rust"), (Some("//"), Some(("/*", "*/"))));
    assert_eq!(of("perl"), (Some("#"), None));
    assert_eq!(of("css"), (None, Some(("/*", "*/"))));
    assert_eq!(of("text"), (None, None));
}
