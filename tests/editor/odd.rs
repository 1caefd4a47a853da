//! Odd but legal input shows something sensible, and stays editable.

use glyphrow::face::{Definition, FaceMeaning};
use glyphrow::layout::Caret;
use glyphrow::text::{NewOverlay, Pos};
use glyphrow::window::Selections;
use serde_json::{Value as Json, json};

use crate::support::{Bench, WINDOW, span, value};

fn shown(bench: &mut Bench) -> Vec<String> {
    let rows = bench.view().glyph_rows();
    rows.iter().map(|row| row.glyphs.iter().map(|glyph| glyph.text.as_str()).collect()).collect()
}

/// What is typed at the end can be seen there, and deleted again.
fn check_editable(bench: &mut Bench, what: &str) {
    let before = bench.contents();
    bench.pixels();
    let end = bench.run("moveDocumentEnd").pos;
    bench.type_text("x");
    bench.pixels();
    assert_eq!(bench.contents(), format!("{before}x"), "{what}");
    assert!(bench.view().coords_at(end + 1).is_some(), "the caret is out of view: {what}");
    bench.run("deleteBackward");
    assert_eq!(bench.contents(), before, "{what}");
}

#[test]
fn absurd_sizes_leave_the_text_editable() {
    let cases = json!([
        { "face": { "height": 1000 } },
        { "face": { "height": 1e-9 } },
        { "display": [{ "height": 1000 }, { "height": { "steps": 30 } }, { "raise": 1000 }, { "spaceWidth": 1000 }] },
        { "display": { "space": { "width": 1e308, "height": 1e308 } } },
        { "display": { "space": { "width": -1e308, "height": -1e308 } } },
        { "display": { "space": { "alignTo": ["-", ["*", 1e308, 1e308], ["*", 1e308, 1e308]] } } },
        { "display": { "minWidth": 1e308 } },
        { "display": { "image": { "src": "a", "width": 16000, "height": 16000 } } },
        { "lineHeight": [1000, { "px": 100000 }], "lineSpacing": 1000 },
        { "linePrefix": { "space": { "width": 1e308 } }, "wrapPrefix": { "space": { "height": 1e308 } } },
    ]);
    for properties in cases.as_array().unwrap() {
        for truncates in [false, true] {
            let mut bench = Bench::new("one two\nthree\nfour");
            bench.set(json!({ "truncateLines": truncates }));
            bench.put(span(0, 14), properties.clone());
            check_editable(&mut bench, &properties.to_string());
            assert_eq!(shown(&mut bench).last().unwrap(), "four", "{properties}");
        }
    }
}

#[test]
fn faces_that_inherit_from_each_other_give_what_each_has() {
    let mut bench = Bench::new("abc");
    let mut define = |name: &str, face: Json| {
        let definition = Definition::read(&value(&face).named("face"), bench.editor.browser()).unwrap();
        bench.editor.faces.names_mut().define(name, FaceMeaning::Defined(definition.into()));
    };
    define("a", json!({ "inherit": ["b", "a", "b"], "foreground": "#ff0000" }));
    define("b", json!({ "inherit": ["a", "b", "a"], "background": "#0000ff" }));
    bench.editor.faces.names_mut().define("c", FaceMeaning::Alias("c".into()));
    bench.put(span(0, 1), json!({ "face": ["a", "c"] }));
    bench.put(span(1, 2), json!({ "face": { "foreground": "#ff0000", "background": "#0000ff" } }));
    let glyphs = bench.view().glyph_rows().remove(0).glyphs;
    assert_eq!(glyphs[0].face, glyphs[1].face);
    check_editable(&mut bench, "faces");
}

#[test]
fn a_variable_that_is_defined_by_itself_counts_as_not_set() {
    let mut bench = Bench::new("abc");
    for (name, other) in [("a", "b"), ("b", "a")] {
        let sum = value(&json!(["+", { "var": other }, { "var": name }, 5]));
        bench.editor.set_variable(bench.buffer, name, &sum.named("value")).unwrap();
    }
    bench.put(span(0, 1), json!({ "display": { "space": { "width": { "var": "a" } } } }));
    assert_eq!(bench.view().glyph_rows()[0].glyphs[1].x, 12.0);
    check_editable(&mut bench, "variables");
}

#[test]
fn a_prefix_wider_than_the_window_leaves_a_column_and_bounded_work() {
    let mut bench = Bench::new(&"abc".repeat(10_000));
    bench.set(json!({ "wrapPrefix": ">".repeat(200_000) }));
    assert_eq!(shown(&mut bench)[1..3], ["c", "a"].map(|letter| ">".repeat(19) + letter));
    let bytes = bench.view().rows.spot(Caret::leading(Pos(0))).placed.text.len();
    assert!(bytes < 200_000, "{bytes} bytes were laid out");
    check_editable(&mut bench, "prefix");
}

/// The bytes of all that the first line shows, in its margins too.
fn bytes_laid_out(bench: &mut Bench) -> usize {
    let placed = bench.view().rows.spot(Caret::leading(Pos(0))).placed;
    let margins = placed.rows.iter().flat_map(|row| row.margins.iter().flatten());
    placed.text.len() + margins.map(|margin| margin.text.len()).sum::<usize>()
}

#[test]
fn a_long_string_that_stands_in_thousands_of_places_is_shown_only_so_far() {
    let long = "x".repeat(100_000);
    let of_overlays = [
        json!({ "afterString": long }),
        json!({ "beforeString": "\n".repeat(100_000) }),
        json!({ "afterString": { "text": " ", "props": { "display": long } } }),
        json!({ "afterString": { "text": " ", "props": { "display": { "margin": "left", "content": long } } } }),
    ];
    for truncates in [false, true] {
        let open = |settings: Json| {
            let mut bench = Bench::new(&format!("{}\nend", "a".repeat(5000)));
            bench.set(json!({ "truncateLines": truncates, "leftMarginWidth": 2 }));
            bench.set(settings);
            bench
        };
        let mut benches = vec![open(json!({ "displayTable": { "chars": { "a": long } } }))];
        for properties in &of_overlays {
            let mut bench = open(json!({}));
            let properties = bench.properties(properties);
            let overlay =
                |at| NewOverlay { span: span(at, at + 1), properties: properties.clone(), ..Default::default() };
            bench.document().add_overlays((0..5000).map(overlay).collect()).unwrap();
            benches.push(bench);
        }
        for (index, mut bench) in benches.into_iter().enumerate() {
            let bytes = bytes_laid_out(&mut bench);
            assert!((30_000..600_000).contains(&bytes), "{bytes} bytes in case {index}");
            check_editable(&mut bench, "strings");
        }
    }
}

#[test]
fn the_longest_string_is_shown_whole_in_rows_of_any_kind() {
    for (truncates, line) in [(false, "word"), (true, "a line of text.\n")] {
        let mut bench = Bench::new("a");
        bench.set(json!({ "truncateLines": truncates }));
        bench.put(span(0, 1), json!({ "display": line.repeat((1 << 18) / line.len()) }));
        assert_eq!(bytes_laid_out(&mut bench), (1 << 18) + 1);
    }
}

#[test]
fn of_thousands_of_nested_overlays_the_innermost_give_the_face() {
    let mut bench = Bench::new(&"x".repeat(4001));
    let [outer, inner] = [json!({ "background": "#0000ff" }), json!({ "foreground": "#ff0000" })]
        .map(|face| bench.properties(&json!({ "face": face })));
    let overlay = |at| {
        let properties = if at == 0 { outer.clone() } else { inner.clone() };
        NewOverlay { span: span(at, 4001 - at), properties, ..Default::default() }
    };
    bench.document().add_overlays((0..2000).map(overlay).collect()).unwrap();
    let placed = bench.view().rows.spot(Caret::leading(Pos(0))).placed;
    let face_at = |pos: usize| &placed.style_of(&placed.glyphs[pos]).face;
    assert_eq!([255, 3745].map(|pos| face_at(pos).background.to_string()), ["#0000ff"; 2]);
    assert_eq!([256, 2000].map(|pos| face_at(pos).background.to_string()), ["#ffffff"; 2]);
    assert_eq!(face_at(2000).foreground.to_string(), "#ff0000");
}

#[test]
fn a_list_is_read_as_far_as_its_256th_entry() {
    let is_read = |properties: &dyn Fn(usize) -> Json| {
        let look = |properties: Json| {
            let mut bench = Bench::new("abc");
            bench.set(json!({ "invisibilitySpec": ["hidden"] }));
            bench.put(span(0, 1), properties);
            bench.pixels()
        };
        [256, 257].map(|length| look(properties(length)) != look(json!({})))
    };
    let list = |length: usize, idle: Json, last: Json| [vec![idle; length - 1], vec![last]].concat();
    let cases: [&dyn Fn(usize) -> Json; 4] = [
        &|length| json!({ "face": list(length, json!({}), json!("error")) }),
        &|length| json!({ "display": list(length, json!({ "raise": 0 }), json!("x")) }),
        &|length| json!({ "invisible": list(length, json!("shown"), json!("hidden")) }),
        &|length| json!({ "display": { "minWidth": ([vec![json!("+")], list(length, json!(0), json!(5))].concat()) } }),
    ];
    for (index, case) in cases.into_iter().enumerate() {
        assert_eq!(is_read(case), [true, false], "case {index}");
    }
}

#[test]
fn thousands_of_marks_on_one_letter_can_be_passed_and_deleted() {
    for marks in [5000, 100_000] {
        let mut bench = Bench::new(&format!("a{}b", "\u{301}".repeat(marks)));
        check_editable(&mut bench, "marks");
        bench.run("moveDocumentStart");
        let steps = (0..1000).position(|_| bench.run("moveRight").pos == bench.end());
        assert!(steps.is_some_and(|steps| steps <= marks / 500 + 2), "{steps:?}");
        bench.run("deleteBackward");
        bench.run("deleteBackward");
        assert!((1..=1025).contains(&(marks + 1 - bench.end().0 as usize)));
    }
}

#[test]
fn a_window_of_no_size_takes_every_command_and_shows_the_caret_once_it_has_one() {
    for (width, height) in [(0, 0), (0, 230), (256, 0), (1, 1)] {
        let mut bench = Bench::new(&"a line\n".repeat(50));
        bench.resize(width, height, 1.0);
        for command in glyphrow::edit::Command::names() {
            bench.run(&command);
            bench.pixels();
        }
        bench.run("collapseSelection");
        let end = bench.run("moveDocumentEnd").pos;
        bench.resize(256, 230, 1.0);
        assert!(bench.view().coords_at(end).is_some(), "{width} by {height}");
        check_editable(&mut bench, "no size");
    }
}

#[test]
fn thousands_of_carets_move_type_and_undo_together() {
    let mut bench = Bench::new(&"é = 1\n".repeat(10_000));
    let pairs: Vec<_> = (0..10_000).map(|line| (Pos(6 * line), Pos(6 * line))).collect();
    bench.editor.select(WINDOW, Selections::from_pairs(&pairs).unwrap()).unwrap();
    bench.run("moveRight");
    bench.type_text("x");
    bench.pixels();
    assert!(bench.contents() == "éx = 1\n".repeat(10_000));
    bench.run("moveDown");
    bench.run("undo");
    assert!(bench.contents() == "é = 1\n".repeat(10_000));
    assert_eq!(bench.view().state.selections.all().len(), 10_000);
}

#[test]
fn a_property_is_put_across_many_runs_and_undone() {
    let mut bench = Bench::new(&"ab c".repeat(50_000));
    let faces = ["bold", "italic"].map(|face| bench.properties(&json!({ "face": face })));
    (0..100_000)
        .for_each(|run| bench.document().add_text_properties(span(2 * run, 2 * run + 1), &faces[run as usize % 2]));
    let (all, added) = (span(0, 200_000), bench.properties(&json!({ "helpEcho": "x" })));
    let before = bench.document().styled_text(all).runs;
    bench.document().add_text_properties(all, &added);
    let after = bench.document().styled_text(all).runs;
    let lists = [faces[0].under(&added), added.clone(), faces[1].under(&added), added];
    assert!(
        after.len() == 200_000 && after.iter().zip(lists.iter().cycle()).all(|(run, list)| run.properties == *list)
    );
    bench.run("undo");
    assert!(bench.document().styled_text(all).runs == before);
}
