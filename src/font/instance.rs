//! A font at one size: from a file, or one of the browser's.

use std::fmt::{self, Debug};
use std::rc::Rc;

use unicode_properties::{GeneralCategory, UnicodeGeneralCategory};

use super::file::FontFile;
use crate::browser::Browser;
use crate::units::Px;

pub struct Font {
    /// Never used twice, so caches can key on it.
    pub(super) id: u32,
    pub(super) source: Source,
    pub size: Px,
    pub metrics: Metrics,
}

pub(super) enum Source {
    File { file: Rc<FontFile>, synthetic: Synthetic },
    System { css: String },
}

/// What has to be faked because the family has no such style.
#[derive(Clone, Copy, Default, PartialEq, Eq)]
pub(super) struct Synthetic {
    pub bold: bool,
    pub oblique: bool,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Metrics {
    /// Ascent and descent are whole CSS pixels.
    pub ascent: Px,
    pub descent: Px,
    pub space_width: Px,
    /// The width of a digit. Never zero.
    pub column_width: Px,
}

impl Metrics {
    fn new(ascent: Px, descent: Px, space_width: Px, digit_width: Px) -> Metrics {
        Metrics {
            ascent: ascent.max(Px(1)).ceil(),
            descent: descent.max(Px::ZERO).ceil(),
            space_width,
            column_width: digit_width.max(Px(1)),
        }
    }

    pub fn height(&self) -> Px {
        self.ascent + self.descent
    }
}

impl Font {
    pub(super) fn from_file(id: u32, file: Rc<FontFile>, size: Px, synthetic: Synthetic) -> Font {
        let face = file.face();
        let scale = |units: i32| size.scaled(f64::from(units) / f64::from(face.units_per_em()));
        let advance = |character| Some(scale(face.glyph_hor_advance(file.glyph(character)?)?.into()));
        let space_width = advance(' ').unwrap_or(size.half());
        let (ascent, descent) = (scale(face.ascender().into()), -scale(face.descender().into()));
        let metrics = Metrics::new(ascent, descent, space_width, advance('0').unwrap_or(size.half()));
        Font { id, source: Source::File { file, synthetic }, size, metrics }
    }

    pub(super) fn from_system(id: u32, css: String, size: Px, browser: &dyn Browser) -> Font {
        let (space, digit) = (browser.measure_text(&css, " "), browser.measure_text(&css, "0"));
        let metrics = Metrics::new(digit.font_ascent, digit.font_descent, space.width, digit.width);
        Font { id, source: Source::System { css }, size, metrics }
    }

    /// The value of the CSS `font` property, if the browser draws this font.
    pub fn css(&self) -> Option<&str> {
        match &self.source {
            Source::File { .. } => None,
            Source::System { css } => Some(css),
        }
    }

    /// Whether this font can show the grapheme cluster. The browser's can show anything.
    pub fn covers(&self, cluster: &str) -> bool {
        const EMOJI_PRESENTATION: char = '\u{fe0f}';
        let Source::File { file, .. } = &self.source else { return true };
        cluster.chars().all(|each| each != EMOJI_PRESENTATION && (file.has(each) || needs_no_glyph(each)))
    }
}

/// Joiners, direction marks and variation selectors steer shaping and are not drawn.
fn needs_no_glyph(character: char) -> bool {
    let is_drawn_format = matches!(character, '\u{600}'..='\u{605}' | '\u{6dd}' | '\u{70f}' | '\u{8e2}');
    let is_selector = matches!(character, '\u{34f}' | '\u{fe00}'..='\u{fe0e}');
    is_selector || character.general_category() == GeneralCategory::Format && !is_drawn_format
}

impl PartialEq for Font {
    fn eq(&self, other: &Font) -> bool {
        self.id == other.id
    }
}

impl Debug for Font {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        write!(out, "Font({})", self.id)
    }
}
