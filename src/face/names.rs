//! What each face name stands for: the theme's definition, or the page's in its place.

use std::rc::Rc;

use rustc_hash::FxHashMap;

use super::definition::Surroundings;
use super::{Attributes, Definition, Height, Palette, Theme};
use crate::browser::Browser;
use crate::error::Result;
use crate::units::Px;
use crate::value::{Arg, Size};

pub enum FaceMeaning {
    Defined(Box<Definition>),
    /// Another name for the face of this name.
    Alias(Rc<str>),
}

/// The font that the page's style sheets give to the editor's host.
#[derive(Default)]
pub struct HostFont {
    pub(super) attributes: Attributes,
    /// As a factor on the font's size.
    pub line_height: Option<f64>,
}

impl HostFont {
    /// From face attributes, and `lineHeight`.
    pub fn read(arg: &Arg, browser: &dyn Browser) -> Result<HostFont> {
        let mut font = HostFont::default();
        for (name, arg) in arg.fields()? {
            match name {
                "lineHeight" => font.line_height = Some(arg.finite()?).filter(|factor| *factor > 0.0),
                _ => font.attributes.set(name, &arg, browser)?,
            }
        }
        Ok(font)
    }
}

pub struct NamedFaces {
    theme: Theme,
    /// The page's own, which outlast a change of theme.
    own: FxHashMap<String, FaceMeaning>,
    font_size: Px,
    pub host_font: HostFont,
    surroundings: Surroundings,
}

impl Default for NamedFaces {
    fn default() -> NamedFaces {
        let (theme, surroundings) = (Theme::light(), Surroundings::default());
        NamedFaces {
            theme,
            own: FxHashMap::default(),
            font_size: Px::whole(14),
            host_font: HostFont::default(),
            surroundings,
        }
    }
}

/// A longer chain is taken for a cycle.
const MAX_ALIASES: usize = 16;

impl NamedFaces {
    pub fn set_theme(&mut self, theme: Theme) {
        self.theme = theme;
        self.judge_ground();
    }

    pub fn force_colors(&mut self, palette: Option<Palette>) {
        self.surroundings.forced = palette;
        self.judge_ground();
    }

    pub fn set_font_size(&mut self, size: Px) {
        self.font_size = size;
    }

    pub fn define(&mut self, name: &str, meaning: FaceMeaning) {
        self.own.insert(name.to_owned(), meaning);
        self.judge_ground();
    }

    /// Leaves the theme's face of that name, if it has one.
    pub fn reset(&mut self, name: &str) {
        self.own.remove(name);
        self.judge_ground();
    }

    fn judge_ground(&mut self) {
        let forced = self.surroundings.forced.as_ref().map(Palette::canvas);
        let ground = forced.or_else(|| self.definition("default")?.common.background);
        let ground = ground.filter(|color| color.alpha() > u8::MAX / 2);
        self.surroundings.is_dark = ground.map_or(self.theme.is_dark, |color| !color.is_light());
    }

    pub(super) fn surroundings(&self) -> &Surroundings {
        &self.surroundings
    }

    /// The name that `name` is an alias of, or else itself.
    pub fn resolve<'a>(&'a self, mut name: &'a str) -> &'a str {
        for _ in 0..MAX_ALIASES {
            let Some(FaceMeaning::Alias(target)) = self.own.get(name) else { break };
            name = target;
        }
        name
    }

    /// In no order, and some twice.
    pub fn all(&self) -> Vec<&str> {
        self.theme.names().chain(self.own.keys().map(String::as_str)).collect()
    }

    pub fn definition(&self, name: &str) -> Option<&Definition> {
        match self.own.get(name) {
            Some(FaceMeaning::Defined(definition)) => Some(definition),
            Some(FaceMeaning::Alias(_)) => None,
            None => self.theme.definition(name),
        }
    }

    /// What the face itself specifies now.
    pub fn attributes(&self, name: &str) -> Option<Attributes> {
        self.definition(name).map(|definition| definition.under(&self.surroundings))
    }

    /// What the default face has where it specifies nothing.
    pub(super) fn ground(&self) -> Attributes {
        Attributes {
            family: Some("".into()),
            height: Some(Height(Size::Absolute(self.font_size))),
            weight: Some(Default::default()),
            slant: Some(Default::default()),
            width: Some(Default::default()),
            underline: Some(None),
            overline: Some(None),
            strike_through: Some(None),
            border: Some(None),
            stipple: Some(None),
            inverse_video: Some(false),
            extend: Some(false),
            ..Theme::plain().under(&self.surroundings)
        }
    }
}
