//! From X's colours to those of CSS, which took most of its names from X.

use crate::image::number;

/// The names that mean something else in CSS, or nothing.
const OTHER_NAMES: [(&str, &str); 10] = [
    ("none", "transparent"),
    ("gray", "#bebebe"),
    ("grey", "#bebebe"),
    ("green", "#00ff00"),
    ("maroon", "#b03060"),
    ("purple", "#a020f0"),
    ("navyblue", "navy"),
    ("violetred", "#d02090"),
    ("lightgoldenrod", "#eedd82"),
    ("lightslateblue", "#8470ff"),
];

/// How much of a colour is left in its shades 1 to 4, such as "red3".
const SHADES: [&str; 4] = ["100%", "93.2%", "80.4%", "54.8%"];

fn hex(levels: [usize; 3]) -> String {
    format!("#{:02x}{:02x}{:02x}", levels[0], levels[1], levels[2])
}

/// X allows 1 to 4 digits for each of red, green and blue.
fn from_hex(digits: &[u8]) -> Option<String> {
    let each = Some(digits.len() / 3).filter(|each| (1..=4).contains(each) && each * 3 == digits.len())?;
    let level = |index: usize| {
        let level = number(&digits[index * each..][..each.min(2)], 16)?;
        Some(if each == 1 { level * 0x11 } else { level })
    };
    Some(hex([level(0)?, level(1)?, level(2)?]))
}

pub fn css_color(color: &str) -> String {
    if let Some(color) = color.strip_prefix('#').and_then(|digits| from_hex(digits.as_bytes())) {
        return color;
    }
    let name: String = color.chars().filter(char::is_ascii_alphanumeric).map(|c| c.to_ascii_lowercase()).collect();
    let stem = name.trim_end_matches(|letter: char| letter.is_ascii_digit());
    let base = OTHER_NAMES.iter().find(|other| other.0 == stem).map_or(stem, |other| other.1);
    match number(&name.as_bytes()[stem.len()..], 10) {
        Some(percent @ 0..=100) if matches!(stem, "gray" | "grey") => hex([(percent * 255 + 49) / 100; 3]),
        Some(shade @ 1..=4) => format!("color-mix(in srgb, {base} {}, black)", SHADES[shade - 1]),
        _ => base.to_owned(),
    }
}
