//! What the core has to ask the browser. Native tests answer with a stand-in.

use crate::units::Px;

/// None of these runs code of the page.
pub trait Browser {
    /// `font` is a value of the CSS `font` property.
    fn measure_text(&self, font: &str, text: &str) -> TextExtent;
    /// Red, green, blue and alpha.
    fn parse_color(&self, css: &str) -> Option<[u8; 4]>;
    fn now_ms(&self) -> f64;
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct TextExtent {
    pub width: Px,
    pub font_ascent: Px,
    pub font_descent: Px,
    pub ink_ascent: Px,
    pub ink_descent: Px,
}
