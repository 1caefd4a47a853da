//! Text that no supplied font covers. The browser measures and draws it, a word at a time so that it still shapes.

use std::fmt::Write;

use unicode_script::Script;

use super::shape::ShapedCluster;
use super::{FontRequest, ShapedWord, Word};
use crate::browser::Browser;
use crate::units::Px;

const GENERIC_FAMILIES: [&str; 9] = [
    "serif",
    "sans-serif",
    "monospace",
    "cursive",
    "fantasy",
    "system-ui",
    "ui-serif",
    "ui-sans-serif",
    "ui-monospace",
];

pub(super) fn css_font(families: &[&str], request: &FontRequest) -> String {
    let slant = if request.slant.is_slanted() { "italic " } else { "" };
    let thousandths = (request.size.css() * 1000.0).round() as u32;
    let mut css = format!("{slant}{} {}.{:03}px ", request.weight.0, thousandths / 1000, thousandths % 1000);
    for family in families {
        let quote = if GENERIC_FAMILIES.contains(family) { "" } else { "\"" };
        let name: String = family.chars().filter(|each| !matches!(each, '"' | '\\' | '\0'..' ')).collect();
        let _ = write!(css, "{quote}{name}{quote}, ");
    }
    css + "monospace"
}

/// Whether clusters of this script look the same whatever stands beside them, so that each can be a word of its own.
pub fn stands_alone(script: Script) -> bool {
    use Script::{Bopomofo, Common, Han, Hangul, Hiragana, Katakana, Yi};
    matches!(script, Common | Han | Hiragana | Katakana | Hangul | Bopomofo | Yi)
}

/// What to hand the browser so that it keeps the direction that layout has resolved.
pub fn drawn_text(text: &str, is_rtl: bool) -> String {
    let direction_override = if is_rtl { '\u{202e}' } else { '\u{202d}' };
    format!("{direction_override}{text}\u{202c}")
}

/// The browser tells only widths of whole strings, so cluster edges come from measuring the word's beginnings.
pub(super) fn measure(word: &Word, css: &str, browser: &dyn Browser) -> ShapedWord {
    let whole = browser.measure_text(css, &drawn_text(word.text, word.is_rtl));
    let is_cursive = matches!(word.script, Script::Arabic | Script::Syriac | Script::Nko | Script::Mongolian);
    let joiner = if is_cursive { "\u{200d}" } else { "" };
    let width_before = |&byte: &u32| {
        let beginning = [&word.text[..byte as usize], joiner].concat();
        browser.measure_text(css, &drawn_text(&beginning, word.is_rtl)).width
    };
    let mut edge = Px::ZERO;
    let clusters = word.clusters[1..].iter().map(width_before).chain([whole.width]).map(|end| {
        let width = (end.min(whole.width) - edge).max(Px::ZERO);
        edge += width;
        ShapedCluster { width, ..ShapedCluster::default() }
    });
    ShapedWord {
        clusters: clusters.collect(),
        ink_ascent: whole.ink_ascent,
        ink_descent: whole.ink_descent,
        ..ShapedWord::default()
    }
}
