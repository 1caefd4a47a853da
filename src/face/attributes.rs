//! The attributes of one face, any of which may be unspecified.

use std::rc::Rc;

use super::Color;
use crate::browser::Browser;
use crate::error::Result;
use crate::font::{Slant, Weight};
use crate::value::{Arg, Size, Value};

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Attributes {
    pub family: Option<Rc<str>>,
    pub height: Option<Size>,
    pub weight: Option<Weight>,
    pub slant: Option<Slant>,
    pub foreground: Option<Color>,
    pub background: Option<Color>,
    pub inverse_video: Option<bool>,
    /// Earlier names win.
    pub inherit: Option<Vec<Rc<str>>>,
}

impl Attributes {
    pub fn read(arg: &Arg, browser: &dyn Browser) -> Result<Attributes> {
        let mut attributes = Attributes::default();
        attributes.update(arg, browser)?;
        Ok(attributes)
    }

    /// Sets the attributes that `arg` names; null makes one unspecified again.
    pub fn update(&mut self, arg: &Arg, browser: &dyn Browser) -> Result<()> {
        let color = |arg: &Arg| Color::read(arg, browser);
        for (name, arg) in arg.fields()? {
            match name {
                "family" => self.family = arg.or_null(Arg::text)?.map(Rc::from),
                "height" => self.height = arg.or_null(read_height)?,
                "weight" => self.weight = arg.or_null(Weight::read)?,
                "slant" => self.slant = arg.or_null(Slant::read)?,
                "foreground" => self.foreground = arg.or_null(color)?,
                "background" => self.background = arg.or_null(color)?,
                "inverseVideo" => self.inverse_video = arg.or_null(Arg::flag)?,
                "inherit" => self.inherit = arg.or_null(read_names)?,
                _ => return Err(arg.unknown("face attribute")),
            }
        }
        Ok(())
    }

    /// Lays `top` over these. A relative height multiplies the one below. `inherit` is the caller's to follow.
    pub fn merge(&mut self, top: &Attributes) {
        self.height = match (self.height, top.height) {
            (Some(Size::Factor(below)), Some(Size::Factor(factor))) => Some(Size::Factor(below * factor)),
            (Some(Size::Absolute(below)), Some(height)) => Some(Size::Absolute(height.of(below))),
            (below, height) => height.or(below),
        };
        self.family = top.family.clone().or(self.family.take());
        self.weight = top.weight.or(self.weight);
        self.slant = top.slant.or(self.slant);
        self.foreground = top.foreground.or(self.foreground);
        self.background = top.background.or(self.background);
        self.inverse_video = top.inverse_video.or(self.inverse_video);
    }
}

fn read_height(arg: &Arg) -> Result<Size> {
    let height = Size::read(arg)?;
    let is_zero = matches!(height, Size::Factor(0.0) | Size::Absolute(crate::units::Px::ZERO));
    if is_zero { Err(arg.expected("above zero")) } else { Ok(height) }
}

fn read_names(arg: &Arg) -> Result<Vec<Rc<str>>> {
    match arg.value {
        Value::Text(name) => Ok(vec![name.as_str().into()]),
        Value::List(_) => arg.items()?.map(|item| item.text().map(Rc::from)).collect(),
        _ => Err(arg.expected("a face name or an array of them")),
    }
}
