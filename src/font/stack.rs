//! The fonts that one face draws with, and the choice among them for each cluster.

use std::rc::Rc;

use serde::Serialize;

use super::selection::Characters;
use super::{Font, Metrics, Slant, Weight, Width, system};
use crate::browser::Browser;
use crate::units::Px;

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct FontRequest {
    /// None is the first declared family.
    pub family: Option<Rc<str>>,
    pub size: Px,
    pub weight: Weight,
    pub slant: Slant,
    pub width: Width,
}

/// One member of a family.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub struct FontName {
    pub family: String,
    pub weight: Weight,
    pub slant: Slant,
    pub width: Width,
}

#[derive(Debug, PartialEq)]
pub(super) struct Choice {
    pub font: Rc<Font>,
    pub name: FontName,
}

#[derive(Debug, PartialEq)]
pub struct FontStack {
    pub request: FontRequest,
    /// Tried first, each for the clusters that start with one of its characters.
    pub(super) fontset: Vec<(Characters, Choice)>,
    /// Tried in order. The last is the browser's, which covers everything.
    pub(super) choices: Vec<Choice>,
    /// Whether the first of them draws all printable ASCII, so that no choice has to be made for that.
    pub is_first_for_ascii: bool,
}

/// A font as the page is told of it. Lengths are CSS pixels.
#[derive(Debug, Serialize)]
#[serde(rename_all = "camelCase")]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub struct FontInfo {
    family: String,
    weight: Weight,
    slant: Slant,
    width: Width,
    is_supplied: bool,
    size: f64,
    ascent: f64,
    descent: f64,
    space_width: f64,
    column_width: f64,
}

impl FontStack {
    pub fn primary(&self) -> &Rc<Font> {
        &self.choices[0].font
    }

    pub fn metrics(&self) -> &Metrics {
        &self.primary().metrics
    }

    pub fn font_for(&self, cluster: &str) -> &Rc<Font> {
        &self.choice_for(cluster).font
    }

    fn choice_for(&self, cluster: &str) -> &Choice {
        for (characters, choice) in &self.fontset {
            if cluster.starts_with(|first| characters.contains(first)) && choice.font.covers(cluster) {
                return choice;
            }
        }
        self.choices.iter().find(|choice| choice.font.covers(cluster)).unwrap_or(&self.choices[0])
    }

    /// Of the font that draws `cluster`, or for an empty one, of the first font.
    pub fn info(&self, cluster: &str) -> FontInfo {
        let Choice { font, name } = self.choice_for(cluster);
        FontInfo {
            family: name.family.clone(),
            weight: name.weight,
            slant: name.slant,
            width: name.width,
            is_supplied: font.css().is_none(),
            size: font.size.css(),
            ascent: font.metrics.ascent.css(),
            descent: font.metrics.descent.css(),
            space_width: font.metrics.space_width.css(),
            column_width: font.metrics.column_width.css(),
        }
    }

    /// Whether `cluster` would be drawn as itself, and not as the box for a missing glyph.
    pub fn can_show(&self, cluster: &str, browser: &dyn Browser) -> bool {
        self.font_for(cluster).css().is_none_or(|css| cluster.chars().all(|each| system::has_glyph(css, each, browser)))
    }
}
