//! Editing commands, on texts in which `|` is a caret and `^` the anchor of the selection beside it.

use glyphrow::edit::Command;
use glyphrow::editor::InputKind;
use glyphrow::text::Pos;
use glyphrow::units::Px;
use glyphrow::window::{Point, Selections};
use serde_json::{Value as Json, json};

use crate::support::{Bench, WINDOW, span};

fn open(marked: &str, settings: &Json) -> Bench {
    let (mut text, mut marks) = (String::new(), Vec::new());
    for each in marked.chars() {
        match each {
            '|' | '^' => marks.push((each, Pos(text.encode_utf16().count() as u32))),
            _ => text.push(each),
        }
    }
    let size = if marked.contains('^') { 2 } else { 1 };
    let pair = |marks: &[(char, Pos)]| match marks {
        [('|', head), (_, anchor)] => (*anchor, *head),
        _ => (marks[0].1, marks[size - 1].1),
    };
    let mut bench = Bench::new(&text);
    bench.set(settings.clone());
    let pairs: Vec<_> = marks.chunks(size).map(pair).collect();
    bench.editor.select(WINDOW, Selections::from_pairs(&pairs).unwrap()).unwrap();
    bench
}

fn marked(bench: &mut Bench) -> String {
    let text = bench.document().text().clone();
    let mut units: Vec<u16> = text.string(text.whole()).encode_utf16().collect();
    for each in bench.view().state.selections.all().iter().rev() {
        let mut marks = vec![(each.head.pos, b'|')];
        marks.extend((!each.span().is_empty()).then_some((each.anchor, b'^')));
        marks.sort();
        marks.into_iter().rev().for_each(|(pos, mark)| units.insert(pos.0 as usize, mark.into()));
    }
    String::from_utf16(&units).unwrap()
}

/// Each word is a command, or else is typed as the shim would.
fn act(bench: &mut Bench, actions: &str) {
    for word in actions.split(' ') {
        if Command::named(word).is_some() {
            bench.run(word);
            continue;
        }
        word.chars().for_each(|typed| bench.type_text(&typed.to_string()));
    }
}

/// Undoing all of it must give the first text again.
fn check(settings: Json, cases: &[(&str, &str, &str)]) {
    for (before, actions, after) in cases {
        let mut bench = open(before, &settings);
        act(&mut bench, actions);
        assert_eq!(marked(&mut bench), *after, "{actions} on {before:?}");
        while bench.editor.travel(bench.buffer, false).unwrap() {}
        assert_eq!(marked(&mut bench).replace(['|', '^'], ""), before.replace(['|', '^'], ""), "undoing {actions}");
    }
}

#[test]
fn plain_text_gets_no_help() {
    check(
        json!({}),
        &[
            ("  a {|", "newline", "  a {\n|"),
            ("|", "(\"", "(\"|"),
            ("{\n    |", "}", "{\n    }|"),
            ("    |", "deleteBackward", "   |"),
            ("(|)", "deleteBackward", "|)"),
            ("a|", "toggleComment", "a|"),
        ],
    );
}

#[test]
fn enter_indents_by_brackets() {
    check(
        json!({ "mode": "javascript", "tabWidth": 2 }),
        &[
            ("  a;|", "newline", "  a;\n  |"),
            ("if (a) {|", "newline", "if (a) {\n  |"),
            ("  f({|})", "newline", "  f({\n    |\n  })"),
            ("a {|}\r\nb", "newline", "a {\r\n  |\r\n}\r\nb"),
            ("a { // (|", "newline", "a { // (\n  |"),
            ("a = '{😀';|", "newline", "a = '{😀';\n|"),
            ("f(a,\n      b) {|", "newline", "f(a,\n      b) {\n  |"),
            ("f(a,\n      b,|", "newline", "f(a,\n      b,\n      |"),
            ("a {\n  b;| }", "newline", "a {\n  b;\n|}"),
            ("/*\n * (a|\n */", "newline", "/*\n * (a\n |\n */"),
            ("/*\n */|", "newline", "/*\n */\n|"),
            ("a\n  |", "newline", "a\n\n  |"),
            ("|  a", "newline", "\n|  a"),
            ("a {\n  b {\n  }\n  |", "}", "a {\n  b {\n  }\n}|"),
            ("  |", "}", "  }|"),
            ("     |", "deleteBackward deleteBackward", "  |"),
            ("a  |", "deleteBackward", "a |"),
        ],
    );
    check(json!({ "mode": "python" }), &[("if a:  # b|", "newline", "if a:  # b\n    |")]);
    check(json!({ "mode": "go", "indentTabsMode": true }), &[("\ta {|", "newline", "\ta {\n\t\t|")]);
    check(
        json!({ "mode": "c" }),
        &[
            ("int f() {\n\tg();|", "newline", "int f() {\n\tg();\n\t|"),
            ("int f() {|\n\tg();", "newline", "int f() {\n\t|\n\tg();"),
            ("\tif (a) {|}", "newline", "\tif (a) {\n\t\t|\n\t}"),
            ("\tif (a) {\n\t\tb;|", "newline }", "\tif (a) {\n\t\tb;\n\t}|"),
            ("\tf(a,\n\t  b,|", "newline", "\tf(a,\n\t  b,\n\t  |"),
        ],
    );
    check(json!({ "mode": "c", "autoIndent": false }), &[("  a|", "newline", "  a\n|")]);
    check(json!({ "autoIndent": true }), &[("  a :)|", "newline", "  a :)\n  |")]);
}

#[test]
fn the_rule_reindents_braces_and_leaves_the_rest() {
    for (mode, before, after) in [
        (
            "c",
            " f() {\nif (a) {\n#if X\nb;\n\n  } else {\nc;\n}\n  }",
            "f() {\n    if (a) {\n#if X\n        b;\n\n    } else {\n        c;\n    }\n}",
        ),
        ("javascript", "a(`\n x`,\nb);\n  c", "a(`\n x`,\n    b);\nc"),
        ("c", &"{\n/* }\n  */\na;\n }\n".repeat(2000), &"{\n    /* }\n  */\n    a;\n}\n".repeat(2000)),
        ("python", "if a:\n  b\nc", "if a:\n  b\nc"),
    ] {
        let mut bench = open(&format!("|{before}"), &json!({ "mode": mode }));
        let whole = bench.document().text().whole();
        bench.editor.indent_lines(bench.buffer, whole, None, glyphrow::editor::Author::PROGRAM).unwrap();
        assert_eq!(marked(&mut bench).replace('|', ""), after);
    }
}

#[test]
fn tab_counts_columns() {
    check(
        json!({ "tabWidth": 4 }),
        &[
            ("😀|", "indent", "😀  |"),
            ("日本語|", "indent", "日本語  |"),
            ("e\u{301}|", "indent", "e\u{301}   |"),
            ("a\t中|", "indent", "a\t中  |"),
        ],
    );
}

#[test]
fn a_closer_is_stepped_over_unless_it_belongs_to_an_outer_bracket() {
    let far = "let a = b;\n".repeat(1000);
    let long = "  a;\n".repeat(2000);
    check(
        json!({ "mode": "javascript", "closeBrackets": true }),
        &[
            ("f(|x)", "g( moveRight )", "f(g(x)|)"),
            ("f(g(x|))", "))", "f(g(x))|"),
            ("if (a) { b[c[0|]; }", "]", "if (a) { b[c[0]|]; }"),
            ("f(function(a|) {\n  b;\n});", ")", "f(function(a)| {\n  b;\n});"),
            ("for (i = f(x|); i; ) ;", ")", "for (i = f(x)|; i; ) ;"),
            ("f('(', x|) // (", ")", "f('(', x)| // ("),
            ("f(g(x|) // )", ")", "f(g(x)|) // )"),
            (&format!("f(g(x|);\n{far}"), ")", &format!("f(g(x)|);\n{far}")),
            (&format!("f((a|) => {{\n{long}}});"), ")", &format!("f((a)| => {{\n{long}}});")),
            (&format!("{{ {{|}}\n{long}}}"), "}", &format!("{{ {{}}|\n{long}}}")),
        ],
    );
}

#[test]
fn brackets_and_quotes_close() {
    check(
        json!({ "mode": "javascript", "closeBrackets": true }),
        &[
            ("|", "f([", "f([|])"),
            ("|", "f(\"a\");", "f(\"a\");|"),
            ("|a", "(", "(|a"),
            ("^a| |b^", "(", "(^a|) (|b^)"),
            ("|", "( deleteBackward", "|"),
            ("// it |", "'", "// it '|"),
            ("a|", "'", "a'|"),
            ("\"a\\|\"", "\"", "\"a\\\"|\""),
            ("|\"a\"", "\"", "\"|\"a\""),
            ("|\n|a", "(", "(|)\n(|a"),
        ],
    );
    check(json!({ "mode": "rust", "closeBrackets": true }), &[("&|", "'", "&'|")]);
    check(json!({ "mode": "python", "closeBrackets": true }), &[("|", "\"\"\"", "\"\"\"|")]);
}

#[test]
fn comments_toggle() {
    check(
        json!({ "mode": "rust" }),
        &[
            ("  a|b", "toggleComment", "  // a|b"),
            ("^  a\n\n    b\n|c", "toggleComment", "^  // a\n\n  //   b\n|c"),
            ("^  // a\n\n  //b|", "toggleComment", "^  a\n\n  b|"),
            ("^// a\nb|", "toggleComment", "^// // a\n// b|"),
            ("  |", "toggleComment", "  // |"),
            ("// |", "toggleComment", "|"),
        ],
    );
    check(
        json!({ "mode": "css" }),
        &[
            ("a|", "toggleComment", "/* a| */"),
            ("|", "toggleComment", "/* | */"),
            ("|", "toggleComment toggleComment", "|"),
            (" /* a| */ ", "toggleComment", " a| "),
            ("top|: 0; /* why */", "toggleComment", "/* top|: 0; /\\* why *\\/ */"),
            ("top|: 0; /* why */", "toggleComment toggleComment", "top|: 0; /* why */"),
            ("/* a */ b| /* c */", "toggleComment", "/* /\\* a *\\/ b| /\\* c *\\/ */"),
            ("a| *\\/ /*/", "toggleComment toggleComment", "a| *\\/ /*/"),
        ],
    );
    check(
        json!({ "mode": "html" }),
        &[
            ("<p|> <!-- a -->", "toggleComment", "<!-- <p|> <!-\\- a -\\-> -->"),
            ("^<p>\n<!-- a -->|", "toggleComment toggleComment", "^<p>\n<!-- a -->|"),
        ],
    );
    check(
        json!({ "commentDelimiters": "💬" }),
        &[("a|", "toggleComment", "💬 a|"), ("😀a|", "toggleComment", "💬 😀a|")],
    );
}

#[test]
fn lines_move_and_are_copied_and_deleted() {
    check(
        json!({}),
        &[
            ("a\nb|c\nd", "moveLinesUp", "b|c\na\nd"),
            ("a\r\nb|c\r\nd", "moveLinesDown", "a\r\nd\r\nb|c"),
            ("a|\nb", "moveLinesUp", "a|\nb"),
            ("a\nb|", "moveLinesDown", "a\nb|"),
            ("^a\nb\n|c\nd", "moveLinesDown", "c\n^a\nb\n|d"),
            ("^a\n|b", "moveLinesDown", "b\n^a|"),
            ("a|\nb\nc|\nd", "moveLinesDown", "b\na|\nd\nc|"),
            ("a\nb|\nc\nd|", "moveLinesUp", "b|\na\nd|\nc"),
            ("a|b", "copyLinesDown", "ab\na|b"),
            ("a|\nb\nc|", "copyLinesUp", "a|\na\nb\nc|\nc"),
            ("a|b\ncd", "deleteLines", "c|d"),
            ("ab\nc|d", "deleteLines", "a|b"),
            ("a|", "deleteLines", "|"),
            ("a|b", "indentLines", "    a|b"),
            ("^a\n\nb|", "indent", "^    a\n\n    b|"),
            ("a\n^bc|\nd", "indent", "a\n^    bc|\nd"),
            ("^a|b", "indent", "    |b"),
            ("^\ta\n      b|", "outdent", "^a\n  b|"),
        ],
    );
}

#[test]
fn a_line_moves_over_a_fold_as_one_and_read_only_text_stays() {
    let mut bench = open("a|\nb\nc\nd", &json!({}));
    bench.put(span(3, 5), json!({ "invisible": true }));
    act(&mut bench, "moveLinesDown");
    assert_eq!(marked(&mut bench), "b\nc\na|\nd");
    assert_eq!(bench.view().rows.line_around(Pos(0)).end, Pos(3), "the text that moved is still hidden");
    bench.put(span(6, 7), json!({ "readOnly": true }));
    act(&mut bench, "moveLinesDown");
    assert_eq!(marked(&mut bench), "b\nc\na|\nd");
}

#[test]
fn what_is_typed_behind_hidden_text_shows_and_within_it_does_not() {
    for (text, hidden, shown) in [("abc|d", span(1, 3), 4), ("abc|", span(1, 3), 3), ("ab|cd", span(1, 3), 2)] {
        let mut bench = open(text, &json!({}));
        bench.put(hidden, json!({ "invisible": true }));
        "xy".chars().for_each(|letter| bench.type_text(&letter.to_string()));
        let screen = bench.view().screen();
        // The end of the text is a glyph too.
        assert_eq!(screen[0].row.parts[0].placed.glyphs.len() - 1, shown, "{text}");
        act(&mut bench, "undo");
        assert_eq!(marked(&mut bench), text);
    }
}

#[test]
fn carets_are_added_and_all_of_them_edit() {
    check(
        json!({}),
        &[
            ("ab| abc ab", "selectNextMatch", "^ab| abc ab"),
            ("ab| abc ab", "selectNextMatch selectNextMatch selectNextMatch", "^ab| abc ^ab|"),
            ("ab ^a|b", "selectNextMatch", "^a|b ^a|b"),
            ("a b a| a", "selectAllMatches xy", "xy| b xy| xy|"),
            ("a b a| a", "selectAllMatches collapseSelection", "a b ^a| a"),
            ("ab|c\n\nabc", "addCaretBelow addCaretBelow addCaretBelow", "ab|c\n|\nab|c"),
            ("a\nb|", "addCaretAbove addCaretAbove xy undo", "a|\nb|"),
            ("a|b|c", "deleteBackward", "|c"),
            ("ab|cd| e", "deleteWordBackward", "| e"),
        ],
    );
    for (pasted, after) in
        [("1\r\n2", "a1|b2|"), ("1\n2\n", "a1|b2|"), ("1", "a1|b1|"), ("1\n2\n3", "a1\n2\n3|b1\n2\n3|")]
    {
        let mut bench = open("a|b|", &json!({}));
        bench.editor.input(WINDOW, 0, 0, glyphrow::text::Fragment::from(pasted).into(), InputKind::Paste).unwrap();
        assert_eq!(marked(&mut bench), after);
    }
}

#[test]
fn the_pointer_adds_carets_and_selects_rectangles() {
    let at = |column: i32, row: i32| Point { x: Px::whole(8 + 12 * column), y: Px::whole(10 + 23 * row) };
    let mut bench = open("|abcd\n\nabcd\nab", &json!({}));
    bench.view().press_to_add(at(2, 2), 1, false, true);
    assert_eq!(marked(&mut bench), "|abcd\n\nab|cd\nab");
    bench.view().press_to_add(at(0, 0), 1, false, true);
    assert_eq!(marked(&mut bench), "abcd\n\nab|cd\nab");
    bench.view().press_to_add(at(3, 3), 1, false, true);
    bench.view().drag_to(at(1, 0));
    assert_eq!(marked(&mut bench), "a|bc^d\n\na|bc^d\na|b^");
    bench.view().drag_to(at(3, 0));
    assert_eq!(marked(&mut bench), "abc|d\n|\nabc|d\nab|");
}

#[test]
fn neighbouring_carets_transpose_no_character_twice() {
    let mut bench = open("a|b|cd|e|", &json!({}));
    act(&mut bench, "transposeChars");
    assert_eq!(marked(&mut bench), "ba|ced|");
}

#[test]
fn a_caret_that_edits_nothing_goes_before_what_a_later_one_replaces() {
    let mut bench = open("e|\u{301}😀|", &json!({}));
    act(&mut bench, "transposeChars");
    assert_eq!(marked(&mut bench), "|😀e\u{301}|");
}

#[test]
fn a_selected_line_takes_the_line_break_that_it_comes_to_have() {
    for (before, command, after) in [
        ("^a\r\n|\n😀", "moveLinesDown", "\r\n^a\n|😀"),
        ("b\n^a\r\n|😀", "moveLinesUp", "^a\n|b\r\n😀"),
        ("\n^😀\r\n|", "copyLinesUp", "\n^😀\n|😀\r\n"),
    ] {
        let mut bench = open(before, &json!({}));
        act(&mut bench, command);
        assert_eq!(marked(&mut bench), after);
    }
}
