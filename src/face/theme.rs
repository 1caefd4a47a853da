//! The faces that an editor starts with.

use super::definition::SystemColor;
use super::{Attributes, Border, BoxStyle, Color, Definition, Line};
use crate::browser::Browser;
use crate::error::Result;
use crate::font::{Slant, Weight};
use crate::units::Px;
use crate::value::{Arg, Value};

pub struct Theme {
    faces: Vec<(String, Definition)>,
    pub(super) is_dark: bool,
}

/// A name, then foreground and background on a light ground, on a dark one, and under forced colours; or else `<` and
/// the face that it inherits. Their contrasts meet WCAG AA, which `tests/editor/themes.rs` checks.
const BASIC_FACES: &str = "\
default               #1f2328   #ffffff   #e2e6ee   #16181d   CanvasText    Canvas
bold
italic
boldItalic
underline
fixedPitch
fixedPitchSerif
variablePitch
shadow                #636b77   -         #939cab   -         GrayText
link                  #0b57d0   -         #7fb4ff   -         LinkText
linkVisited           #7b35b8   -         #cfa6ff   -         VisitedText
error                 #c0261c   -         #ff9186
warning               #8f5a00   -         #e8b45a
success               #17722f   -         #6fd08c
highlight             -         #dcf2e0   -         #21402e   HighlightText Highlight
match                 -         #fff0a8   -         #4d4212   MarkText      Mark
isearch               #1f2328   #ffb454   #16181d   #ffb454   HighlightText Highlight
lazyHighlight         -         #ffe7bd   -         #54401c   MarkText      Mark
region                -         #bcd9ff   -         #2a4a78   HighlightText Highlight
regionInactive        -         #dfe3e9   -         #343a46   Canvas        GrayText
secondarySelection    -         #ece0ff   -         #3f3260   MarkText      Mark
trailingWhitespace    -         #ffc9c4   -         #6b2722   MarkText      Mark
cursor                -         #0b57d0   -         #7fb4ff   -             CanvasText
fringe                #7d8590   -         #737c8c
lineNumber            #6b7380   -         #828b9b
lineNumberCurrentLine #1f2328   -         #e2e6ee   -         LinkText
headerLine            #1f2328   #f1f3f6   #e2e6ee   #20232b   ButtonText    ButtonFace
modeLine              #1f2328   #dde2ea   #e2e6ee   #2f3542   ButtonText    ButtonFace
modeLineInactive      #59616d   #f1f3f6   #9aa3b2   #20232b   GrayText      ButtonFace
escapeGlyph           #b3261e   -         #ff9186   -         LinkText
nobreakSpace          <escapeGlyph
nobreakHyphen         <escapeGlyph
glyphlessChar         #9a5b00   -         #e8b45a   -         LinkText
scrollBar             #78808c80 #00000000 #8c96a870 #00000000 CanvasText    Canvas
verticalBorder          #858d99  -        #6a7383  -        CanvasText
windowDivider           #858d99  -        #6a7383  -        CanvasText
windowDividerFirstPixel #8b939f  -        #848d9d  -        CanvasText
windowDividerLastPixel  #6b7380  -        #626a79  -        CanvasText
tooltip                 #1f2328  #f8f9fb  #e2e6ee  #20232b  CanvasText    Canvas
currentLine             -        #f6f8fb  -        #1d2027
indentGuide             -        #d8dce3  -        #343a46  -             GrayText
matchingParen           -        #d5f0ec  -        #1b4143  MarkText      Mark
mismatchedParen         #ffffff  #c0261c  #16181d  #ff9186  HighlightText Highlight
keyword                 #6d35d0  -        #c3a6ff
string                  #0a6b4a  -        #7fd8b0
comment                 #5b636f  -        #a8b1bf  -        GrayText
number                  #9e4309  -        #f5b97a
constant                #a8235f  -        #ff9ec6
typeName                #09667a  -        #74d3e6
functionName            #0b57d0  -        #8fbdff
variableName            #263c57  -        #cfdcf0
propertyName            #3d52a3  -        #b0bffa
operator                #535b67  -        #b4bcc9
heading                 #123f8c  -        #a9cbff
button                  <link
placeholder             <shadow
currentMatch            <isearch
alignChange             <highlight
alignNoChange           <secondarySelection";

/// Reads one line of that table.
fn basic_face(line: &str) -> (String, Definition) {
    let mut words = line.split_ascii_whitespace();
    let mut next = || words.next().unwrap_or_default();
    let name = next();
    let mut colors = || {
        let (foreground, background) = (Color::from_hex(next()), Color::from_hex(next()));
        Attributes { foreground, background, ..Attributes::default() }
    };
    let (light, dark) = (colors(), colors());
    let system = [SystemColor::named(next()), SystemColor::named(next())];
    let mut face = Definition { light, dark, system, ..Definition::default() };
    face.common.inherit = line.split_once('<').map(|(_, parent)| [parent.into()].into());
    add_shape(name, &mut face);
    (name.to_owned(), face)
}

/// Gives a basic face what it has besides colours.
fn add_shape(name: &str, Definition { common, light, dark, forced, .. }: &mut Definition) {
    let (bold, italic, line) = (Some(Weight::BOLD), Some(Slant::Italic), Some(Some(Line::default())));
    let outline =
        |vertical| Some(Some(Border { vertical, horizontal: Px::whole(-1), color: None, style: BoxStyle::Line }));
    match name {
        "bold" | "error" | "warning" | "success" | "heading" => common.weight = bold,
        "italic" => common.slant = italic,
        "boldItalic" => (common.weight, common.slant) = (bold, italic),
        "underline" | "link" | "linkVisited" | "nobreakSpace" => common.underline = line,
        "fixedPitch" => common.family = Some("monospace".into()),
        "fixedPitchSerif" => common.family = Some("Courier New".into()),
        "variablePitch" => common.family = Some("sans-serif".into()),
        "region" | "regionInactive" | "secondarySelection" => {
            common.extend = Some(true);
            (light.distant_foreground, dark.distant_foreground) = (Some(Color::rgb(0)), Some(Color::rgb(0xffffff)));
        }
        "currentLine" => (common.extend, forced.border) = (Some(true), outline(Px::ZERO)),
        // Forced colours leave too few to tell code by.
        "keyword" => forced.weight = bold,
        // Under forced colours, their background is often that of the text.
        "headerLine" | "modeLine" | "modeLineInactive" => forced.border = outline(Px::whole(-1)),
        _ => {}
    }
}

impl Theme {
    pub fn light() -> Theme {
        thread_local! {
            static FACES: Vec<(String, Definition)> = BASIC_FACES.lines().map(basic_face).collect();
        }
        Theme { faces: FACES.with(Vec::clone), is_dark: false }
    }

    /// The built-in default face.
    pub(super) fn plain() -> Definition {
        basic_face(BASIC_FACES.lines().next().unwrap_or_default()).1
    }

    pub fn read(arg: &Arg, browser: &dyn Browser) -> Result<Theme> {
        let mut theme = Theme::light();
        match arg.value {
            Value::Text(name) if name == "light" || name == "dark" => theme.is_dark = name == "dark",
            Value::Object(_) => {
                // The faces that it leaves out take the colours that suit its background.
                for (name, attributes) in arg.fields()? {
                    theme.faces.retain(|face| face.0 != name);
                    theme.faces.push((name.to_owned(), Definition::read(&attributes, browser)?));
                }
            }
            _ => return Err(arg.expected("\"auto\", \"light\", \"dark\" or an object of faces")),
        }
        Ok(theme)
    }

    pub(super) fn names(&self) -> impl Iterator<Item = &str> {
        self.faces.iter().map(|face| face.0.as_str())
    }

    pub(super) fn definition(&self, name: &str) -> Option<&Definition> {
        self.faces.iter().find(|face| face.0 == name).map(|face| &face.1)
    }
}
