//! A page's own columns beside the text, and the marks in them.

use super::RichText;
use crate::browser::Browser;
use crate::error::Result;
use crate::face::FaceSpec;
use crate::text::{PropertyName, PropertyValue};
use crate::units::Px;
use crate::value::Arg;

pub struct Gutter {
    pub id: u32,
    pub width: Px,
    /// The lowest is furthest left.
    pub order: f64,
    /// It stands between the line numbers and the text.
    pub is_inner: bool,
    pub face: Option<FaceSpec>,
    /// For each line that has no mark of its own.
    pub default_mark: Option<PropertyValue>,
}

/// It belongs to the line in which its overlay starts.
#[derive(Debug)]
pub struct GutterMark {
    pub gutter: u32,
    pub text: Option<RichText>,
    pub bitmap: Option<String>,
    pub face: Option<FaceSpec>,
}

fn read_face(arg: &Arg, browser: &dyn Browser) -> Result<Option<FaceSpec>> {
    arg.field("face")?.or_null(|face| FaceSpec::read(face, browser))
}

fn read_id(arg: &Arg) -> Result<u32> {
    Ok(arg.field("gutter")?.integer(0, i32::MAX)? as u32)
}

impl Gutter {
    pub fn read(arg: &Arg, browser: &dyn Browser) -> Result<Gutter> {
        let default_mark = arg.field("defaultMark")?.or_null(|mark| GutterMark::read_value(mark, browser))?;
        Ok(Gutter {
            id: read_id(arg)?,
            order: arg.field("order")?.finite()?,
            is_inner: arg.field("afterNumbers")?.or_null(Arg::flag)?.unwrap_or(false),
            width: arg.field("width")?.pixels()?,
            face: read_face(arg, browser)?,
            default_mark,
        })
    }
}

impl GutterMark {
    pub(super) fn read(arg: &Arg, browser: &dyn Browser) -> Result<GutterMark> {
        let text = arg.field("text")?.or_null(|text| RichText::read(text, browser))?;
        let bitmap = arg.field("bitmap")?.or_null(|name| Ok(name.text()?.to_owned()))?;
        Ok(GutterMark { gutter: read_id(arg)?, text, bitmap, face: read_face(arg, browser)? })
    }

    pub fn read_value(arg: &Arg, browser: &dyn Browser) -> Result<PropertyValue> {
        super::properties::read_value(PropertyName::GUTTER_MARK, arg, browser)
    }

    pub fn of(value: &PropertyValue) -> Option<&GutterMark> {
        value.parsed()
    }
}
