//! Colours, in sRGB with straight alpha.

use std::fmt::{self, Display};

use serde::{Serialize, Serializer};

use crate::browser::Browser;
use crate::error::Result;
use crate::value::Arg;

/// Red, green, blue and alpha, in the byte order of `ImageData`.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub struct Color(pub [u8; 4]);

impl Color {
    pub const fn rgb(hex: u32) -> Color {
        Color::rgba(hex << 8 | 0xff)
    }

    pub const fn rgba(hex: u32) -> Color {
        Color(hex.to_be_bytes())
    }

    /// Reads `#rrggbb` and `#rrggbbaa`.
    pub fn from_hex(css: &str) -> Option<Color> {
        let digits = css.strip_prefix('#').filter(|digits| digits.bytes().all(|byte| byte.is_ascii_hexdigit()))?;
        let number = u32::from_str_radix(digits, 16).ok()?;
        match digits.len() {
            6 => Some(Color::rgb(number)),
            8 => Some(Color::rgba(number)),
            _ => None,
        }
    }

    pub fn read(arg: &Arg, browser: &dyn Browser) -> Result<Color> {
        let color =
            arg.text().ok().and_then(|css| Color::from_hex(css).or_else(|| browser.parse_color(css).map(Color)));
        color.ok_or_else(|| arg.expected("a CSS colour"))
    }

    pub fn alpha(self) -> u8 {
        self.0[3]
    }

    pub fn is_opaque(self) -> bool {
        self.alpha() == u8::MAX
    }

    pub fn is_light(self) -> bool {
        let [red, green, blue, _] = self.0;
        2 * u32::from(red) + 7 * u32::from(green) + u32::from(blue) > 1280
    }

    /// The contrast ratio of WCAG, from 1 to 21.
    pub fn contrast(self, other: Color) -> f32 {
        let (a, b) = (self.luminance() + 0.05, other.luminance() + 0.05);
        a.max(b) / a.min(b)
    }

    fn luminance(self) -> f32 {
        // A cubic that stays within 0.002 of sRGB's curve, and needs no `powf` in the download.
        let linear = |value: f32| value * (0.0125 + value * (0.6822 + value * 0.3053));
        let [red, green, blue, _] = self.0.map(|channel| linear(f32::from(channel) / 255.0));
        0.2126 * red + 0.7152 * green + 0.0722 * blue
    }

    /// `share` of the way to `other`.
    pub fn towards(self, other: Color, share: f32) -> Color {
        let between = |from: u8, to: u8| (f32::from(from) * (1.0 - share) + f32::from(to) * share + 0.5) as u8;
        Color([0, 1, 2, 3].map(|channel| between(self.0[channel], other.0[channel])))
    }
}

impl Display for Color {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        let number = u32::from_be_bytes(self.0);
        if self.alpha() == u8::MAX { write!(out, "#{:06x}", number >> 8) } else { write!(out, "#{number:08x}") }
    }
}

impl Serialize for Color {
    fn serialize<S: Serializer>(&self, serializer: S) -> std::result::Result<S::Ok, S::Error> {
        serializer.collect_str(self)
    }
}
