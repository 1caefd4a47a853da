//! Weight, slant and width, as in CSS.

use serde::Serialize;

use crate::error::Result;
use crate::value::{Arg, Value};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub struct Weight(pub u16);

impl Default for Weight {
    fn default() -> Weight {
        Weight(400)
    }
}

impl Weight {
    pub const BOLD: Weight = Weight(700);

    pub fn read(arg: &Arg) -> Result<Weight> {
        match arg.value {
            Value::Text(name) if name == "normal" => Ok(Weight::default()),
            Value::Text(name) if name == "bold" => Ok(Weight::BOLD),
            Value::Number(_) => arg.number(1, 1000).map(|weight| Weight(weight as u16)),
            _ => Err(arg.expected("\"normal\", \"bold\" or a number from 1 to 1000")),
        }
    }

    pub fn is_bold(self) -> bool {
        self.0 >= 600
    }
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash, Serialize)]
#[serde(rename_all = "camelCase")]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub enum Slant {
    #[default]
    Normal,
    Italic,
    Oblique,
}

impl Slant {
    pub const NAMED: [(&str, Slant); 3] =
        [("normal", Slant::Normal), ("italic", Slant::Italic), ("oblique", Slant::Oblique)];

    pub fn read(arg: &Arg) -> Result<Slant> {
        arg.choice(&Slant::NAMED)
    }

    pub fn is_slanted(self) -> bool {
        self != Slant::Normal
    }
}

/// In percent of the normal width.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub struct Width(pub u16);

impl Default for Width {
    fn default() -> Width {
        Width(100)
    }
}

impl Width {
    pub fn read(arg: &Arg) -> Result<Width> {
        let named = arg.choice(&[("normal", 100), ("condensed", 75), ("expanded", 125)]);
        let percent = named.or_else(|_| arg.number(50, 200).map(|percent| percent as u16));
        percent
            .map(Width)
            .map_err(|_| arg.expected("\"normal\", \"condensed\", \"expanded\" or a number from 50 to 200"))
    }
}
