//! Carries out a list of steps, each a name and its arguments, and checks what must hold whatever they are.

use std::rc::Rc;

use glyphrow::align::{Request, section_around};
use glyphrow::display::read_properties;
use glyphrow::error::{Code, Result};
use glyphrow::face::{Definition, FaceMeaning, Theme};
use glyphrow::handle::{Handle, Held};
use glyphrow::image::{Decoded, ImageId, Loading};
use glyphrow::search::Query;
use glyphrow::text::{Advance, NewOverlay, Pos, Span};
use glyphrow::units::Px;
use glyphrow::value::Value;
use glyphrow::window::{Point, Selection};
use serde_json::Value as Json;

use crate::support::{self, Bench, WINDOW};

/// JSON lacks "<function>", "<NaN>" and "<Infinity>", and "3×ab" is short for "ababab".
fn value(json: &Json) -> Value {
    match json {
        Json::String(text) => match text.as_str() {
            "<function>" => Value::Held(Held::new(Handle(1))),
            "<NaN>" => f64::NAN.into(),
            "<Infinity>" => f64::INFINITY.into(),
            _ => Value::Text(string(json)),
        },
        Json::Array(items) => Value::List(items.iter().map(value).collect()),
        Json::Object(fields) => Value::Object(fields.iter().map(|(name, it)| (name.clone(), value(it))).collect()),
        _ => support::value(json),
    }
}

fn string(json: &Json) -> String {
    let text = json.as_str().unwrap();
    text.split_once('×').map_or(text.to_owned(), |(count, piece)| piece.repeat(count.parse().unwrap()))
}

fn number(json: &Json) -> f64 {
    json.as_f64().unwrap()
}

fn point(json: &Json) -> Point {
    Point { x: Px::from_css(number(&json[0])), y: Px::from_css(number(&json[1])) }
}

/// From a start, which counts round the text, and a length.
fn span(bench: &mut Bench, json: &Json) -> Span {
    let text = bench.document().text();
    let start = Pos(number(&json[0]) as u32 % (text.end().0 + 1));
    Span::new(text.char_floor(start), text.char_floor(start + number(&json[1]) as u32))
}

/// A step that gives the core a value, which it may refuse. None for any other.
fn configure(bench: &mut Bench, step: &Json) -> Option<Result<()>> {
    let (buffer, given) = (bench.buffer, value(step.as_array()?.last()?));
    let (arg, name) = (given.named("value"), step[1].as_str().unwrap_or_default());
    Some(match step[0].as_str()? {
        "set" => bench.editor.set_settings(buffer, &arg),
        "variable" => bench.editor.set_variable(buffer, name, &arg),
        "theme" => Theme::read(&arg, bench.editor.browser()).map(|it| bench.editor.faces.names_mut().set_theme(it)),
        "face" => {
            let defined = || Definition::read(&arg, bench.editor.browser()).map(|it| FaceMeaning::Defined(it.into()));
            let meaning = arg.text().map(|target| FaceMeaning::Alias(target.into())).or_else(|_| defined());
            meaning.map(|meaning| bench.editor.faces.names_mut().define(name, meaning))
        }
        kind @ ("put" | "overlay") => read_properties(&arg, bench.editor.browser()).map(|properties| {
            let span = span(bench, &step[1]);
            let advance = Advance { front: span.start.0 % 2 == 1, rear: span.end.0 % 3 == 1 };
            match kind {
                "put" => bench.document().add_text_properties(span, &properties),
                _ => _ = bench.document().make_overlay(NewOverlay { span, properties, advance }),
            }
        }),
        "align" => align(bench, step),
        "search" => Query::read(&arg, true, false, false).map(|query| {
            let (span, mut last_end) = (span(bench, &step[1]), Pos(0));
            query.scan(bench.document().text(), span, &crate::support::PlainBrowser, &mut |found, _| {
                assert!(found.start >= span.start.max(std::mem::replace(&mut last_end, found.end)));
                true
            });
        }),
        _ => return None,
    })
}

fn align(bench: &mut Bench, step: &Json) -> Result<()> {
    let (span, before) = (span(bench, &step[1]), bench.contents());
    let buffer = bench.editor.buffer(bench.buffer)?;
    section_around(buffer.text(), &buffer.settings, span.end, bench.editor.browser())?;
    let mut request =
        Request::new(&buffer.document, &buffer.settings, span, span.end.0 % 2 == 0, bench.editor.browser())?;
    _ = request.parts_of(&Value::from("t").named("title"));
    if !step[2].is_null() {
        request.by_pattern(&value(&step[2]).named("pattern"), &value(&step[3]).named("options"))?;
    }
    let edits = request.plan(&[])?.0;
    bench.editor.align(bench.buffer, &edits, glyphrow::editor::Author::PROGRAM)?;
    assert_eq!(bench.contents().replace([' ', '\t'], ""), before.replace([' ', '\t'], ""), "only blanks may change");
    Ok(())
}

fn act(bench: &mut Bench, step: &Json) {
    let (first, second) = (&step[1], &step[2]);
    match step[0].as_str().unwrap() {
        "run" => _ = bench.run(&string(first)),
        "type" => bench.type_text(&string(first)),
        "bracket" => bench.type_text(&string(first)),
        "resize" => bench.resize(number(first) as i32, number(second) as i32, number(&step[3])),
        "press" => match (number(second) as u32, number(&step[3]) as u8) {
            (clicks, keys @ ..4) => bench.view().press(point(first), clicks, keys == 0),
            (clicks, keys) => bench.view().press_to_add(point(first), clicks, keys & 1 > 0, keys & 2 > 0),
        },
        "drag" => bench.view().drag_to(point(first)),
        "point" => _ = bench.editor.hover(WINDOW, Some(point(first))).unwrap(),
        "scrollDown" => _ = bench.view().scroll_down(number(first)),
        "scrollRight" => _ = bench.view().scroll_right(number(first)),
        "dragThumbs" => {
            bench.view().drag_vertical_thumb(number(first));
            bench.view().drag_horizontal_thumb(number(first));
        }
        name => {
            let span = span(bench, first);
            act_on(bench, name, span, second);
        }
    }
}

fn act_on(bench: &mut Bench, name: &str, span: Span, with: &Json) {
    match name {
        "replace" => bench.replace(span, &string(with)),
        "select" => bench.editor.select(WINDOW, Selection::new(span.start, span.end).into()).unwrap(),
        "add" => {
            let more = bench.view().state.selections.with(&[Selection::new(span.end, span.start)]);
            bench.editor.select(WINDOW, more).unwrap();
        }
        "showAt" => bench.view().show_at(span.start, Px::from_css(number(with))),
        "measure" => {
            let width = Px::from_css(number(with).clamp(0.0, 1e5));
            bench.view().size_of_text(span, Some(width), Px::whole(1000));
            bench.view().coords_at(span.end);
            bench.view().visible_spans();
        }
        "answer" => {
            let count = bench.editor.open_questions(WINDOW, span.end.0 + 1).unwrap().len();
            (0..count).for_each(|index| bench.editor.answer(WINDOW, index, number(with)).unwrap());
        }
        "arrive" => {
            let image = Decoded { size: (span.len(), number(with) as u32), drawable: Box::new(()) };
            bench.editor.images.arrive(ImageId(span.start.0 % 2), Loading::Done(Rc::new(image)));
        }
        _ => panic!("{name} is not a step"),
    }
}

/// A refusal names its cause.
pub fn take(bench: &mut Bench, step: &Json) {
    match configure(bench, step) {
        Some(Err(error)) => {
            let is_named = ["value", "pattern", "options"].iter().any(|name| error.message.starts_with(name));
            assert!(is_named || step[0] == "set" || error.code == Code::Limit, "{error:?}");
        }
        Some(Ok(())) => {}
        None => act(bench, step),
    }
}

fn check_selections(bench: &mut Bench) {
    let view = bench.view();
    for (anchor, head) in view.state.selections.pairs() {
        let text = view.scene().text();
        assert_eq!((text.char_floor(anchor), text.char_floor(head)), (anchor, head), "a selection is out of place");
    }
}

fn check_caches(bench: &mut Bench) {
    let (pixels, rows, state) = (bench.pixels(), bench.view().glyph_rows(), bench.view().state.clone());
    bench.start_afresh();
    bench.editor.window_mut(WINDOW).unwrap().state = state;
    assert!(bench.view().glyph_rows() == rows, "cached rows differ from fresh ones");
    assert!(bench.pixels() == pixels, "painted pixels differ from fresh ones");
}

/// Nothing panics, caches hold what is true, typing works, and undo goes all the way back.
pub fn check(steps: &[Json]) {
    let bench = &mut Bench::new("");
    for step in steps {
        take(bench, step);
        check_selections(bench);
        bench.editor.redisplay(None).unwrap();
    }
    check_caches(bench);
    bench.run("moveDocumentEnd");
    let before = bench.contents();
    bench.type_text("typed");
    assert!(bench.contents().replace("typed", "") == before && bench.contents() != before, "typing has failed");
    while bench.editor.travel(bench.buffer, false).unwrap() {
        check_selections(bench);
    }
    assert_eq!(bench.contents(), "");
}
