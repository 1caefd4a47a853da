//! The `lineHeight` and `lineSpacing` of a line break (the Emacs Lisp manual, Line Height).

use crate::browser::Browser;
use crate::error::Result;
use crate::face::FaceSpec;
use crate::value::{Arg, Size, Value};

#[derive(Clone, Debug, PartialEq)]
pub enum HeightSpec {
    /// A factor is of the default line height.
    Plain(Size),
    /// Of the height of a face, or with none, of the line break's own.
    OfFace(Option<FaceSpec>, f64),
    /// Of the height of what is in the row.
    OfContent(f64),
}

impl HeightSpec {
    pub fn read(arg: &Arg, browser: &dyn Browser) -> Result<HeightSpec> {
        if !arg.has_field("ratio") && !arg.has_field("face") {
            return Size::read(arg).map(HeightSpec::Plain);
        }
        arg.only_fields(&["face", "ratio"])?;
        let ratio = arg.field("ratio")?.or_null(|ratio| ratio.number(0, 1000))?.unwrap_or(1.0);
        let face = arg.field("face")?;
        Ok(match face.value {
            Value::Null => HeightSpec::OfContent(ratio),
            Value::Bool(true) => HeightSpec::OfFace(None, ratio),
            _ => HeightSpec::OfFace(Some(FaceSpec::read(&face, browser)?), ratio),
        })
    }
}

#[derive(Clone, Debug, PartialEq)]
pub enum LineHeight {
    /// The line break adds neither height nor spacing.
    OfContentAlone,
    /// Room is added above to reach `least`, and then below to reach `total`, which takes the place of any spacing.
    AtLeast { least: HeightSpec, total: Option<HeightSpec> },
}

impl LineHeight {
    pub fn read(arg: &Arg, browser: &dyn Browser) -> Result<LineHeight> {
        match arg.value {
            Value::Bool(true) => Ok(LineHeight::OfContentAlone),
            Value::List(_) => {
                let [least, total] = arg.tuple("[height, total]")?.map(|item| HeightSpec::read(&item, browser));
                Ok(LineHeight::AtLeast { least: least?, total: Some(total?) })
            }
            _ => Ok(LineHeight::AtLeast { least: HeightSpec::read(arg, browser)?, total: None }),
        }
    }
}
