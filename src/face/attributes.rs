//! The attributes of one face, any of which may be unspecified.

use std::hash::{Hash, Hasher};
use std::rc::Rc;

use super::{Border, Color, Line, Stipple};
use crate::browser::Browser;
use crate::error::Result;
use crate::font::{Slant, Weight, Width};
use crate::units::Px;
use crate::value::{Arg, Size, Value};

/// None is unspecified. A decoration that is `Some(None)` is switched off, whatever lies below.
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
pub struct Attributes {
    pub foreground: Option<Color>,
    pub background: Option<Color>,
    pub distant_foreground: Option<Color>,
    /// The empty name is the editor's first family.
    pub family: Option<Rc<str>>,
    pub height: Option<Height>,
    pub weight: Option<Weight>,
    pub slant: Option<Slant>,
    pub width: Option<Width>,
    pub underline: Option<Option<Line>>,
    pub overline: Option<Option<Line>>,
    pub strike_through: Option<Option<Line>>,
    pub border: Option<Option<Border>>,
    pub stipple: Option<Option<Stipple>>,
    pub inverse_video: Option<bool>,
    pub extend: Option<bool>,
    /// Earlier names win.
    pub inherit: Option<Rc<[Rc<str>]>>,
}

impl Attributes {
    /// Null makes the attribute unspecified.
    pub(super) fn set(&mut self, name: &str, arg: &Arg, browser: &dyn Browser) -> Result<()> {
        let color = || arg.or_null(|arg| Color::read(arg, browser));
        let line = || arg.or_null(|arg| Line::read(arg, browser));
        match name {
            "foreground" => self.foreground = color()?,
            "background" => self.background = color()?,
            "distantForeground" => self.distant_foreground = color()?,
            "family" => self.family = arg.or_null(Arg::text)?.map(Rc::from),
            "height" => self.height = arg.or_null(Size::read_above_zero)?.map(Height),
            "weight" => self.weight = arg.or_null(Weight::read)?,
            "slant" => self.slant = arg.or_null(Slant::read)?,
            "width" => self.width = arg.or_null(Width::read)?,
            "underline" => self.underline = line()?,
            "overline" => self.overline = line()?,
            "strikeThrough" => self.strike_through = line()?,
            "box" => self.border = arg.or_null(|arg| Border::read(arg, browser))?,
            "stipple" => self.stipple = arg.or_null(Stipple::read)?,
            "inverseVideo" => self.inverse_video = arg.or_null(Arg::flag)?,
            "extend" => self.extend = arg.or_null(Arg::flag)?,
            "inherit" => self.inherit = arg.or_null(read_names)?,
            _ => return Err(arg.unknown("face attribute")),
        }
        Ok(())
    }

    /// Takes every attribute that `top` specifies.
    pub(super) fn replace_with(&mut self, top: &Attributes) {
        macro_rules! take {
            ($($field:ident),*) => {$(
                if top.$field.is_some() {
                    self.$field.clone_from(&top.$field);
                }
            )*};
        }
        take!(foreground, background, distant_foreground, family, height, weight, slant, width);
        take!(underline, overline, strike_through, border, stipple, inverse_video, extend, inherit);
    }

    /// Lays `top` over these. A relative height multiplies the one below. `inherit` is the caller's to follow.
    pub(super) fn merge(&mut self, top: &Attributes) {
        let height = self.height.zip(top.height).map(|(below, top)| top.over(below));
        self.replace_with(top);
        (self.height, self.inherit) = (height.or(self.height), None);
    }

    pub(super) fn drop_colors(&mut self) {
        (self.foreground, self.background, self.distant_foreground) = (None, None, None);
        for line in [&mut self.underline, &mut self.overline, &mut self.strike_through] {
            if let Some(Some(line)) = line {
                line.color = None;
            }
        }
        if let Some(Some(border)) = &mut self.border {
            border.color = None;
        }
    }
}

/// A font size, or a factor on the size below. Never NaN.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Height(pub Size);

impl Eq for Height {}

impl Hash for Height {
    fn hash<H: Hasher>(&self, state: &mut H) {
        self.0.of(Px::whole(1000)).hash(state);
    }
}

impl Height {
    fn over(self, below: Height) -> Height {
        Height(match (self.0, below.0) {
            (Size::Factor(factor), Size::Factor(below)) => Size::Factor((factor * below).min(f64::MAX)),
            (size, Size::Absolute(below)) => Size::Absolute(size.of(below)),
            (size, Size::Factor(_)) => size,
        })
    }
}

fn read_names(arg: &Arg) -> Result<Rc<[Rc<str>]>> {
    match arg.value {
        Value::Text(name) => Ok([name.as_str().into()].into()),
        Value::List(_) => arg.items()?.map(|item| item.text().map(Rc::from)).collect(),
        _ => Err(arg.expected("a face name or an array of them")),
    }
}
