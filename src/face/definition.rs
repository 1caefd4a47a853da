//! A face's attributes together with what differs on a light ground, on a dark one and under forced colours.

use std::rc::Rc;

use super::{Attributes, Color};
use crate::browser::Browser;
use crate::error::Result;
use crate::value::{Arg, Value};

/// The CSS system colours that a face can name under forced colours.
pub(super) const SYSTEM_COLORS: [&str; 11] = [
    "Canvas",
    "CanvasText",
    "LinkText",
    "VisitedText",
    "GrayText",
    "Highlight",
    "HighlightText",
    "Mark",
    "MarkText",
    "ButtonFace",
    "ButtonText",
];

/// What the user has chosen for each of `SYSTEM_COLORS`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Palette([Color; SYSTEM_COLORS.len()]);

impl Palette {
    pub fn read(arg: &Arg, browser: &dyn Browser) -> Result<Palette> {
        let mut colors = [Color::default(); SYSTEM_COLORS.len()];
        for (color, name) in colors.iter_mut().zip(SYSTEM_COLORS) {
            *color = Color::read(&arg.field(name)?, browser)?;
        }
        Ok(Palette(colors))
    }

    pub(super) fn canvas(&self) -> Color {
        self.0[0]
    }
}

/// An index into `SYSTEM_COLORS`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(super) struct SystemColor(usize);

impl SystemColor {
    pub fn named(name: &str) -> Option<SystemColor> {
        SYSTEM_COLORS.iter().position(|known| known.eq_ignore_ascii_case(name)).map(SystemColor)
    }
}

/// What decides among a definition's variants.
#[derive(Clone, Copy, Debug, Default)]
pub(super) struct Surroundings {
    pub is_dark: bool,
    pub forced: Option<Palette>,
}

#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
pub struct Definition {
    pub(super) common: Attributes,
    pub(super) light: Attributes,
    pub(super) dark: Attributes,
    pub(super) forced: Attributes,
    /// The foreground and background under forced colours, where they are the user's.
    pub(super) system: [Option<SystemColor>; 2],
    /// What the face is for, in the page's words.
    pub(super) documentation: Option<Rc<str>>,
}

impl Definition {
    pub fn read(arg: &Arg, browser: &dyn Browser) -> Result<Definition> {
        Definition::default().updated(arg, browser)
    }

    /// With the attributes that `arg` names. One that is given for any ground replaces those given for each.
    pub fn updated(mut self, arg: &Arg, browser: &dyn Browser) -> Result<Definition> {
        let is_variant = |name: &str| matches!(name, "light" | "dark" | "forcedColors");
        for (name, arg) in arg.fields()?.filter(|field| !is_variant(field.0)) {
            if name == "documentation" {
                self.documentation = arg.or_null(Arg::text)?.map(Rc::from);
                continue;
            }
            self.common.set(name, &arg, browser)?;
            self.light.set(name, &Value::Null.named(name), browser)?;
            self.dark.set(name, &Value::Null.named(name), browser)?;
        }
        for (variant, arg) in arg.fields()?.filter(|field| is_variant(field.0)) {
            for (name, arg) in arg.fields()? {
                match variant {
                    "light" => self.light.set(name, &arg, browser)?,
                    "dark" => self.dark.set(name, &arg, browser)?,
                    _ => self.set_forced(name, &arg, browser)?,
                }
            }
        }
        Ok(self)
    }

    fn set_forced(&mut self, name: &str, arg: &Arg, browser: &dyn Browser) -> Result<()> {
        if let Some(index) = ["foreground", "background"].iter().position(|color| *color == name) {
            self.system[index] = arg.text().ok().and_then(SystemColor::named);
        }
        self.forced.set(name, arg, browser)
    }

    /// As in CSS, forced colours drop every colour that was not given for them.
    pub(super) fn under(&self, surroundings: &Surroundings) -> Attributes {
        let mut attributes = self.common.clone();
        attributes.replace_with(if surroundings.is_dark { &self.dark } else { &self.light });
        if let Some(Palette(colors)) = &surroundings.forced {
            attributes.drop_colors();
            attributes.replace_with(&self.forced);
            let [foreground, background] = self.system.map(|color| color.map(|color| colors[color.0]));
            attributes.replace_with(&Attributes { foreground, background, ..Attributes::default() });
        }
        attributes
    }
}
