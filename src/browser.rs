//! What the core has to ask the browser. Native tests answer with a stand-in.

use crate::units::Px;

/// None of these runs code of the page.
pub trait Browser {
    /// `font` is a value of the CSS `font` property.
    fn measure_text(&self, font: &str, text: &str) -> TextExtent;
    /// Red, green, blue and alpha.
    fn parse_color(&self, css: &str) -> Option<[u8; 4]>;
    fn now_ms(&self) -> f64;
    /// Where each word of `text` ends, and each blank or sign between words: rising UTF-16 offsets, the last of which
    /// is its length. The browser has dictionaries for the scripts that put no spaces between words. None if it has
    /// no `Intl.Segmenter`. The work grows with the text, so ask about a short piece.
    fn word_ends(&self, _text: &str) -> Option<Vec<u32>> {
        None
    }
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct TextExtent {
    pub width: Px,
    pub font_ascent: Px,
    pub font_descent: Px,
    pub ink_ascent: Px,
    pub ink_descent: Px,
}
