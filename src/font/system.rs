//! Text that no supplied font covers. The browser measures and draws it, a word at a time so that it still shapes.

use std::fmt::Write;

use unicode_script::Script;

use super::shape::ShapedCluster;
use super::{FontName, ShapedWord, Word};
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

/// The `font` property takes a width only by name. Each is here with the greatest percentage that is nearest to it.
const WIDTHS: [(u16, &str); 9] = [
    (56, "ultra-condensed"),
    (68, "extra-condensed"),
    (81, "condensed"),
    (93, "semi-condensed"),
    (106, "normal"),
    (118, "semi-expanded"),
    (137, "expanded"),
    (175, "extra-expanded"),
    (u16::MAX, "ultra-expanded"),
];

pub(super) fn css_font(families: &[&str], style: &FontName, size: Px) -> String {
    let slant = if style.slant.is_slanted() { "italic " } else { "" };
    let width = WIDTHS.iter().find(|named| style.width.0 <= named.0).map_or("", |named| named.1);
    let thousandths = (size.css() * 1000.0).round() as u32;
    let mut css = format!("{slant}{} {width} {}.{:03}px ", style.weight.0, thousandths / 1000, thousandths % 1000);
    for family in families {
        // What such a list lacks comes from the browser's usual fonts, as it does in the page.
        if is_css_list(family) {
            return css + &family[..family.len() - 1];
        }
        let _ = write!(css, "{}, ", css_family(family));
    }
    css + "monospace"
}

/// The host's families stand where one name usually does: as the value of `font-family`, with a semicolon after it.
pub(super) fn is_css_list(family: &str) -> bool {
    family.ends_with(';')
}

fn css_family(family: &str) -> String {
    let quote = if GENERIC_FAMILIES.contains(&family) { "" } else { "\"" };
    let name: String = family.chars().filter(|each| !matches!(each, '"' | '\\' | '\0'..' ')).collect();
    format!("{quote}{name}{quote}")
}

/// Browsers do not list their fonts. A family exists if text in it differs from text in what would replace it.
pub(super) fn has_family(family: &str, browser: &dyn Browser) -> bool {
    const SAMPLE: &str = "Mil0 \u{3b1}\u{434}\u{5d0}\u{639}\u{915}\u{e01}\u{3042}\u{4e2d}\u{d55c}\u{2192}\u{1f600}";
    let extent = |families: &str| browser.measure_text(&format!("100px {families}"), SAMPLE);
    let differs = |fallback: &str| extent(&format!("{}, {fallback}", css_family(family))) != extent(fallback);
    // An editor asks for no name until its fonts are declared, and the sample makes the browser load many fonts.
    !family.is_empty() && (GENERIC_FAMILIES.contains(&family) || differs("monospace") || differs("serif"))
}

/// Browsers do not say either. A character is missing if it measures like one that no font has.
pub(super) fn has_glyph(css: &str, character: char, browser: &dyn Browser) -> bool {
    // At the size of text, too many glyphs have the same extent.
    let large = format!("1000px {}", css.split_once("px ").map_or("", |(_, families)| families));
    let extent = |character: char| browser.measure_text(&large, character.encode_utf8(&mut [0; 4]));
    extent(character) != extent(if character.len_utf16() == 1 { '\u{ffff}' } else { char::MAX })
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
    // At the very end a joiner would have the direction of the page, and be shaped apart. The mark after it prevents that.
    let joiner = if is_cursive { "\u{200d}\u{200f}" } else { "" };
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
