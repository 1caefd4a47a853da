//! Values that use every form that the core reads, and ways to damage them. `steps::value` explains the odd strings.

use fastrand::Rng;
use serde_json::{Value as Json, json};

use crate::random::pick;

pub struct Samples {
    whole: Vec<Json>,
    /// Every value within them.
    parts: Vec<Json>,
}

/// Mostly at the edge of some limit.
pub fn odd_number(rng: &mut Rng) -> f64 {
    let size = pick(
        rng,
        &[0.0, 1e-300, 0.01, 0.5, 1.0, 2.0, 7.0, 30.0, 100.0, 255.0, 1e3, 1e4, 1e5, 3e7, 4294967296.0, 1e308],
    );
    if rng.u8(..4) == 0 { -size } else { size }
}

fn odd_text(rng: &mut Rng) -> &'static str {
    let texts = [
        "",
        "\n",
        "\n\n",
        "\r\n",
        "\t",
        "\u{301}",
        "\u{202e}x",
        "א ב",
        "😀",
        "\0",
        "#ééé",
        "#+12345",
        "#00000000",
        "300×ab ",
        "300×\n",
        "<function>",
        "<NaN>",
        "<Infinity>",
    ];
    pick(rng, &texts)
}

fn children(value: &mut Json) -> Vec<&mut Json> {
    match value {
        Json::Array(items) => items.iter_mut().collect(),
        Json::Object(fields) => fields.values_mut().collect(),
        _ => Vec::new(),
    }
}

impl Samples {
    fn new(source: &str) -> Samples {
        let whole: Vec<Json> = serde_json::from_str(source).unwrap();
        let (mut parts, mut waiting) = (Vec::new(), whole.clone());
        while let Some(mut part) = waiting.pop() {
            waiting.extend(children(&mut part).into_iter().map(|child| child.clone()));
            parts.push(part);
        }
        Samples { whole, parts }
    }

    pub fn whole(&self, rng: &mut Rng) -> Json {
        pick(rng, &self.whole)
    }

    /// Often still legal.
    pub fn damaged(&self, rng: &mut Rng) -> Json {
        let mut value = self.whole(rng);
        (0..rng.u8(..4)).for_each(|_| self.damage(&mut value, rng));
        value
    }

    fn damage(&self, value: &mut Json, rng: &mut Rng) {
        let mut inner = children(value);
        if !inner.is_empty() && rng.u8(..8) > 0 {
            return self.damage(inner.swap_remove(rng.usize(..inner.len())), rng);
        }
        match (rng.u8(..8), &mut *value) {
            (0, _) => *value = pick(rng, &self.parts),
            (1, Json::Object(_) | Json::Array(_)) => *value = json!([value, pick(rng, &self.parts)]),
            (_, Json::Number(_)) => *value = json!(odd_number(rng)),
            (_, Json::String(_)) => *value = json!(odd_text(rng)),
            (_, Json::Array(items)) => items.insert(rng.usize(..=items.len()), pick(rng, &self.parts)),
            (2, Json::Object(fields)) => fields.retain(|_, _| rng.bool()),
            (_, Json::Object(fields)) => fields.extend(self.whole(rng).as_object().cloned().unwrap_or_default()),
            _ => *value = json!(pick(rng, &[Some(true), Some(false), None])),
        }
    }

    pub fn expressions() -> Samples {
        Samples::new(
            r#"[
            3, { "px": 20 }, "in", "width", "height", "text", "right", { "var": "a" }, { "var": "b" },
            ["+", { "var": "a" }, { "var": "b" }, 1], ["-", "center", ["*", 0.5, { "px": 30 }]], ["-", "leftFringe"],
            ["*", 2, ["*", 3, ["+", "scrollBar", "rightMargin", "mm"]]], ["+"], { "image": { "src": "a", "scale": 2 } }
        ]"#,
        )
    }

    pub fn properties() -> Samples {
        Samples::new(
            r##"[
            { "invisible": true }, { "invisible": ["fold", "other"] }, { "invisible": "fold", "priority": 2 },
            { "display": "XY" }, { "display": "" }, { "display": "ab אב\ncd" },
            { "display": { "text": ["a", { "text": "b\n", "props": { "face": "bold", "lineHeight": 2 } }] } },
            { "display": { "space": { "width": 2, "height": 3, "ascent": 50 } } },
            { "display": { "space": { "relativeWidth": 2, "relativeHeight": 2 } } },
            { "display": { "space": { "alignTo": ["-", "right", 2] } } },
            { "display": { "space": { "divider": 4, "alignTo": 12, "justify": 1 } }, "wholeLine": true },
            { "display": [{ "height": 2 }, { "raise": 0.5 }, { "spaceWidth": 3 }] },
            { "display": [{ "height": { "steps": 2 } }, { "minWidth": 7 }] }, { "display": { "height": "<function>" } },
            { "display": { "when": "<function>", "spec": ["X", { "raise": -1 }] } },
            { "display": { "margin": "left", "content": "M" } },
            { "display": { "margin": "right", "content": { "image": { "src": "a" } } } },
            { "display": { "leftFringe": "rightTriangle", "face": "error" } }, { "display": { "rightFringe": "nothing" } },
            { "display": { "image": { "src": "a", "width": 30, "margin": [2, 3], "ascent": 80, "relief": 2, "rotation": 30 } } },
            { "display": [{ "slice": [0.1, { "px": 3 }, 0.5, 1] }, { "image": { "src": "b", "scale": 2, "crop": { "x": 1, "height": 9 } } }] },
            { "display": { "image": { "data": "P1", "maxHeight": { "em": 2 }, "map": [{ "id": "a", "rect": [0, 0, 5, 5] }] } } },
            { "display": { "widget": { "element": "<function>", "width": 40, "height": 20 } } },
            { "beforeString": "note\n", "afterString": "\n^ here" }, { "beforeString": "אב" }, { "afterString": "a\tlong one, to be wrapped" },
            { "afterString": { "text": "x", "props": { "display": { "space": { "alignTo": 9 } }, "mouseFace": "match" } } },
            { "beforeString": { "text": "x", "props": { "display": { "margin": "left", "content": "N" } } } },
            { "beforeString": { "text": "x\ny", "props": { "invisible": "fold", "linePrefix": "-" } } },
            { "linePrefix": "> ", "wrapPrefix": { "space": { "width": 3 } } }, { "wrapPrefix": "a prefix that is wider than the window" },
            { "linePrefix": { "image": { "src": "a" } }, "wrapPrefix": { "text": "א\t", "props": { "face": { "box": true } } } },
            { "lineHeight": 2 }, { "lineHeight": true }, { "lineHeight": [{ "px": 30 }, { "face": "a", "ratio": 2 }] },
            { "lineSpacing": { "ratio": 1.5 } }, { "overlayArrow": { "bitmap": "leftArrow", "string": "=>" } },
            { "face": { "height": 2, "box": { "lineWidth": [2, 3] }, "underline": { "style": "wave" } } },
            { "face": { "background": "#ffff00", "extend": true }, "mouseFace": { "height": 2 } },
            { "category": { "display": "C", "face": "b" }, "evaporate": true, "window": 0 },
            { "field": 1, "frontSticky": true, "rearNonsticky": ["face"] }
        ]"##,
        )
    }

    pub fn faces() -> Samples {
        Samples::new(
            r##"[
            "a", ["a", "b", "default"], { "inherit": ["a", "b"], "height": 1.5 }, { "inherit": "a", "extend": true },
            { "foreground": "#ff0000", "background": "#00ff0080", "distantForeground": "#000000", "inverseVideo": true },
            { "height": { "px": 30 }, "weight": 700, "slant": "italic", "width": 100, "family": "Test" },
            { "height": 0.5, "weight": "bold", "family": "serif", "documentation": "Small" },
            { "underline": { "color": "#0000ff", "style": "wave" }, "overline": true, "strikeThrough": "#123456" },
            { "box": { "lineWidth": [2, -1], "color": "#112233", "style": "pressedButton" } }, { "box": { "lineWidth": 3 } },
            { "stipple": ["#.", ".#"], "extend": true },
            { "light": { "height": 2 }, "dark": { "box": true }, "forcedColors": { "foreground": "#ffffff" } }
        ]"##,
        )
    }

    pub fn settings() -> Samples {
        Samples::new(
            r##"[
            { "tabWidth": 3 }, { "lineSpacing": 0.5 }, { "lineSpacing": { "px": 3 } }, { "selectiveDisplay": 2 },
            { "selectiveDisplay": true, "selectiveDisplayEllipses": false }, { "truncateLines": true, "scrollBarHeight": 5, "horizontalScrollBar": true },
            { "linePrefix": "> ", "wrapPrefix": "  " }, { "wrapPrefix": { "space": { "alignTo": 5, "height": 2 } } },
            { "leftMarginWidth": 2, "rightMarginWidth": 3, "fringesOutsideMargins": true }, { "leftFringeWidth": 0, "rightFringeWidth": 20 },
            { "verticalScrollBar": "left", "scrollBarWidth": 9 }, { "displayLineNumbers": "visual", "displayLineNumbersWidth": 3 },
            { "displayTable": { "chars": { "a": "", "\n": "$", " ": "··", "\t": "→\t" }, "selectiveDisplay": "…" } },
            { "displayTable": { "truncation": ">", "wrap": "\\", "escape": "E", "control": "C" }, "rightFringeWidth": 0, "ctlArrow": false },
            { "glyphlessCharDisplay": { "noFont": "hexCode", "c0Control": "thinSpace", "a": { "text": "A" }, "bidiControl": null } },
            { "glyphlessCharDisplay": { "formatControl": "zeroWidth", " ": "emptyBox" }, "nobreakCharDisplay": true, "showTrailingWhitespace": true },
            { "bidiParagraphDirection": "rtl" }, { "bidiDisplayReordering": false }, { "bidiParagraphStartRe": "^", "bidiParagraphSeparateRe": "^" },
            { "headerLineFormat": { "text": "head", "props": { "face": { "height": 2 }, "display": { "raise": 1 } } }, "modeLineFormat": "a\tb\nc" },
            { "underlineMinimumOffset": 2, "cursorType": "hbar" }, { "mode": "rust", "closeBrackets": true, "indentTabsMode": true },
            { "mode": "c", "alignLive": true }, { "commentDelimiters": ["<", ">"], "autoIndent": true },
            { "fringeIndicators": { "continuation": ["upArrow", null] }, "fringeCursors": { "bar": "hollowSquare" } }
        ]"##,
        )
    }

    pub fn alignment() -> Samples {
        Samples::new(
            r##"[
            { "alignRulesList": [{ "title": "t", "regexp": "(\\s*)=(\\s*)", "group": [1, 2], "spacing": [1, 0], "repeat": true }] },
            { "alignModeRulesList": [{ "title": "t", "regexp": ",(\\s*\\S+)", "justify": true, "tabStop": true, "separate": "group" }] },
            { "alignRulesList": [
                { "title": "t", "regexp": "A", "caseFold": true, "column": 12, "lines": "=", "modes": ["text", "c"], "prefix": true },
                { "title": "u", "regexp": "((\\s*):)", "group": [2, -1], "spacing": -8, "separate": "<function>" }
            ] },
            { "alignExcludeRulesList": [{ "title": "t", "regexp": "\\(([^)]*)\\)" }, { "title": "s", "regexp": "", "syntax": "string" }] },
            { "alignRegionSeparate": "group", "alignDefaultSpacing": 2 }, { "alignRegionSeparate": "entire", "alignToTabStop": true },
            { "alignRegionSeparate": { "regexp": "^\\s*$" } }, { "indentTabsMode": true, "tabWidth": 3 }, { "alignLive": true }
        ]"##,
        )
    }
}
