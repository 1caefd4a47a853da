//! The faces that an editor starts with.

use super::{Attributes, Color};
use crate::browser::Browser;
use crate::error::Result;
use crate::value::{Arg, Value};

pub struct Theme {
    pub(super) faces: Vec<(String, Attributes)>,
}

/// Name, then foreground and background in the light theme, then in the dark one. Text colours meet WCAG AA.
const BASIC_FACES: &[(&str, [&str; 4])] = &[
    ("default", ["#1f2328", "#ffffff", "#e2e6ee", "#16181d"]),
    ("fringe", ["#8a919c", "", "#737c8c", ""]),
    ("lineNumber", ["#6b7380", "", "#828b9b", ""]),
    ("lineNumberCurrentLine", ["#1f2328", "", "#e2e6ee", ""]),
    ("region", ["", "#bcd9ff", "", "#2a4a78"]),
    ("regionInactive", ["", "#dfe3e9", "", "#343a46"]),
    ("cursor", ["", "#0b57d0", "", "#7fb4ff"]),
    ("escapeGlyph", ["#b3261e", "", "#ff9186", ""]),
    ("glyphlessChar", ["#9a5b00", "", "#e8b45a", ""]),
    ("scrollBar", ["#78808c80", "#00000000", "#8c96a870", "#00000000"]),
];

impl Theme {
    pub fn light() -> Theme {
        Theme::basic(0)
    }

    fn basic(column: usize) -> Theme {
        let faces = BASIC_FACES.iter().map(|(name, colors)| {
            let (foreground, background) = (Color::from_hex(colors[column]), Color::from_hex(colors[column + 1]));
            ((*name).to_owned(), Attributes { foreground, background, ..Attributes::default() })
        });
        Theme { faces: faces.collect() }
    }

    pub fn read(arg: &Arg, browser: &dyn Browser) -> Result<Theme> {
        match arg.value {
            Value::Text(name) if name == "light" => Ok(Theme::light()),
            Value::Text(name) if name == "dark" => Ok(Theme::basic(2)),
            Value::Object(_) => {
                let mut theme = Theme::light();
                for (name, attributes) in arg.fields()? {
                    theme.faces.retain(|face| face.0 != name);
                    theme.faces.push((name.to_owned(), Attributes::read(&attributes, browser)?));
                }
                Ok(theme)
            }
            _ => Err(arg.expected("\"auto\", \"light\", \"dark\" or an object of faces")),
        }
    }
}
