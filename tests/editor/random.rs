//! Seeded texts, properties and settings that use all of the display model together.

use fastrand::Rng;
use glyphrow::text::{Advance, NewOverlay, Pos, Span};
use glyphrow::units::Px;
use serde_json::{Value as Json, json};

use crate::support::Bench;

pub const LEFT_TO_RIGHT: &[&str] =
    &["a", "word", " ", " ", "    ", "\t", "\n", "\n", "\n\n", "\r\n", "\u{1}", "e\u{301}", "😀", "漢字", "(", "12"];
pub const MIXED: &[&str] =
    &["a", "word", " ", " ", "\t", "\n", "\n\n", "שלום", "אב", "(", ")", "12", "\u{202e}", "\r", "😀"];

pub fn pick<T: Clone>(rng: &mut Rng, items: &[T]) -> T {
    items[rng.usize(..items.len())].clone()
}

pub fn text(rng: &mut Rng, pieces: &[&str], count: usize) -> String {
    (0..count).map(|_| pick(rng, pieces)).collect()
}

/// On the edges of clusters, and mostly short.
pub fn span(rng: &mut Rng, bench: &mut Bench) -> Span {
    let text = bench.document().text();
    let start = rng.u32(..=text.end().0);
    let length = pick(rng, &[0, 1, 2, 5, 12, 60]);
    Span::new(text.cluster_floor(Pos(start)), text.cluster_floor(Pos(start + length).min(text.end())))
}

pub fn properties(rng: &mut Rng) -> Json {
    let choices = json!([
        { "face": { "foreground": "#ff0000" } },
        { "face": { "foreground": "#0000ff", "underline": true } },
        { "face": { "background": "#ffff00", "extend": true } },
        { "face": { "height": 1.7, "weight": "bold" } },
        { "face": { "box": { "lineWidth": 2 } } },
        { "invisible": true },
        { "invisible": "fold" },
        { "display": "XY" },
        { "display": "" },
        { "display": "ab אב" },
        { "display": "one\ntwo and a good deal more of it" },
        { "display": { "space": { "alignTo": 9 } } },
        { "display": { "space": { "width": 2, "height": 12 } } },
        { "display": [{ "height": 0.6 }, { "raise": 0.8 }] },
        { "display": { "minWidth": 7 } },
        { "display": { "margin": "left", "content": "M" } },
        { "display": { "leftFringe": "rightTriangle" } },
        { "linePrefix": "> ", "wrapPrefix": { "space": { "width": 3 } } },
        { "wrapPrefix": "a prefix that is wider than the whole window" },
        { "lineHeight": 2 },
        { "lineSpacing": { "px": 5 } },
    ]);
    pick(rng, choices.as_array().unwrap())
}

pub fn add_strings(rng: &mut Rng, properties: &mut Json) {
    for name in ["beforeString", "afterString"] {
        if rng.u8(..4) == 0 {
            properties[name] =
                json!(pick(rng, &["<", "note\n", "\n^ here", "a string that has to be wrapped over rows"]));
        }
    }
}

pub fn decorate(rng: &mut Rng, bench: &mut Bench) -> String {
    let (span, mut properties) = (span(rng, bench), properties(rng));
    if rng.bool() {
        bench.put(span, properties.clone());
        return format!("put {span:?} {properties}");
    }
    add_strings(rng, &mut properties);
    let advance = Advance { front: rng.bool(), rear: rng.bool() };
    let overlay = NewOverlay { span, advance, properties: bench.properties(&properties) };
    bench.document().add_overlays(vec![overlay]).unwrap();
    format!("overlay {span:?} {properties}")
}

/// Adds a block, or resizes or deletes one.
pub fn change_blocks(rng: &mut Rng, bench: &mut Bench) -> String {
    let (pos, height) = (span(rng, bench).start, Px::whole(pick(rng, &[0, 1, 17, 60, 700])));
    let document = bench.document();
    let next = document.blocks_from(pos).next();
    match (next, rng.u8(..5)) {
        (Some(block), 0) => document.delete_block(block.id),
        (Some(block), 1) => document.resize_block(block.id, height),
        _ => _ = document.add_block(pos, rng.bool(), height),
    }
    format!("block {pos:?} {height:?}")
}

pub fn settings(rng: &mut Rng) -> Json {
    let choices = json!([
        { "truncateLines": rng.bool() },
        { "wordWrap": rng.bool() },
        { "displayLineNumbers": pick(rng, &[json!(true), json!(false), json!("relative"), json!("visual")]) },
        { "invisibilitySpec": pick(rng, &[json!(true), json!([{ "name": "fold", "ellipsis": true }])]) },
        { "selectiveDisplay": pick(rng, &[json!(false), json!(true), json!(4)]) },
        { "leftMarginWidth": rng.u8(..3) },
        { "leftFringeWidth": 8 * rng.u8(..2), "rightFringeWidth": 8 * rng.u8(..2) },
        { "headerLineFormat": pick(rng, &[json!(null), json!("head")]), "modeLineFormat": pick(rng, &[json!(null), json!("mode")]) },
        { "indicateEmptyLines": rng.bool(), "indicateBufferBoundaries": "left" },
        { "overflowNewlineIntoFringe": rng.bool() },
        { "cursorType": pick(rng, &["bar", "box", "hollow"]) },
    ]);
    pick(rng, choices.as_array().unwrap())
}
