//! The built-in faces against the contrast ratios of WCAG 2, level AA.

use glyphrow::face::{Color, FaceSpec, Faces, Palette, Remapping, Theme};
use serde_json::{Value as Json, json};

use crate::support::{Bench, value};

const CODE: &str =
    "keyword string comment number constant typeName functionName variableName propertyName operator heading";
/// Lines and signs, of which 3:1 is asked.
const GRAPHICS: &str = "fringe verticalBorder windowDivider windowDividerFirstPixel windowDividerLastPixel";
const OTHERS: &str = "modeLineInactive tooltip button link error warning success shadow match currentMatch \
    currentLine placeholder matchingParen mismatchedParen alignChange alignNoChange";

/// By the formula of the standard, which the core only approximates.
fn contrast(first: Color, second: Color) -> f64 {
    let luminance = |color: Color| {
        let linear = |level: f64| if level <= 0.04045 { level / 12.92 } else { ((level + 0.055) / 1.055).powf(2.4) };
        let [red, green, blue, _] = color.0.map(|channel| linear(f64::from(channel) / 255.0));
        0.2126 * red + 0.7152 * green + 0.0722 * blue + 0.05
    };
    luminance(first).max(luminance(second)) / luminance(first).min(luminance(second))
}

fn faces(theme: Json, palette: Option<Json>) -> Faces {
    let mut faces = Bench::new("").editor.faces;
    let theme = Theme::read(&value(&theme).named("theme"), faces.browser()).unwrap();
    let palette = palette.map(|palette| Palette::read(&value(&palette).named("palette"), faces.browser()).unwrap());
    faces.names_mut().set_theme(theme);
    faces.names_mut().force_colors(palette);
    faces
}

fn both_themes_and_forced_colors() -> [(&'static str, Faces); 3] {
    let palette = json!({
        "Canvas": "#000000", "CanvasText": "#ffffff", "LinkText": "#ffff00", "VisitedText": "#ffff00",
        "GrayText": "#3ff23f", "Highlight": "#1aebff", "HighlightText": "#000000", "Mark": "#ffff00",
        "MarkText": "#000000", "ButtonFace": "#000000", "ButtonText": "#ffffff",
    });
    [
        ("light", faces(json!("light"), None)),
        ("dark", faces(json!("dark"), None)),
        ("forced", faces(json!("light"), Some(palette))),
    ]
}

/// Of text that has these faces, of which the first wins.
fn contrast_of(faces: &Faces, names: &[&str]) -> f64 {
    let none = Remapping::default();
    let face = names.iter().rfold(faces.basic(&none, "default"), |below, name| {
        assert!(faces.names().definition(name).is_some(), "{name} is not defined");
        faces.over(&none, &below, &FaceSpec::named(name))
    });
    contrast(face.foreground, face.background)
}

#[test]
fn every_face_can_be_read_on_its_own_background() {
    for (theme, faces) in both_themes_and_forced_colors() {
        let required = [CODE, GRAPHICS, OTHERS].into_iter().flat_map(str::split_whitespace);
        // No text is drawn in the caret, a scroll bar or an indent guide.
        for name in
            required.chain(faces.names().all()).filter(|name| !["cursor", "scrollBar", "indentGuide"].contains(name))
        {
            let least = if GRAPHICS.split(' ').any(|graphic| graphic == name) { 3.0 } else { 4.5 };
            let ratio = contrast_of(&faces, &[name]);
            assert!(ratio >= least, "{name} has {ratio:.2} in {theme}");
        }
    }
}

#[test]
fn code_can_be_read_under_every_highlight() {
    for (theme, faces) in both_themes_and_forced_colors() {
        for highlight in ["currentLine", "match", "currentMatch", "matchingParen", "mismatchedParen", "highlight"] {
            for name in CODE.split(' ').chain(["button", "error"]) {
                let ratio = contrast_of(&faces, &[highlight, name]);
                assert!(ratio >= 4.5, "{name} under {highlight} has {ratio:.2} in {theme}");
            }
        }
    }
}

#[test]
fn code_suits_the_ground_of_a_theme_that_leaves_it_out() {
    let faces = faces(json!({ "default": { "foreground": "#ffc46b", "background": "#1d1408" } }), None);
    for name in CODE.split(' ').chain(["currentLine", "matchingParen", "tooltip"]) {
        assert!(contrast_of(&faces, &[name]) >= 4.5, "{name}");
    }
}
