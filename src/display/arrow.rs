//! The overlay arrow, which points at the row where its overlay starts, as a debugger's does.

use std::rc::Rc;

use super::RichText;
use crate::browser::Browser;
use crate::error::Result;
use crate::value::{Arg, Value};

#[derive(Clone, Debug, PartialEq)]
pub struct OverlayArrow {
    /// None is the one that the fringe indicators name.
    pub bitmap: Option<Rc<str>>,
    /// Covers the start of the row where there is no left fringe.
    pub string: RichText,
}

impl OverlayArrow {
    pub fn read(arg: &Arg, browser: &dyn Browser) -> Result<OverlayArrow> {
        let (bitmap, string) = match arg.value {
            Value::Bool(true) => (None, None),
            Value::Object(_) => {
                arg.only_fields(&["bitmap", "string"])?;
                (
                    arg.field("bitmap")?.or_null(Arg::text)?.map(Rc::from),
                    arg.field("string")?.or_null(|arg| RichText::read(arg, browser))?,
                )
            }
            _ => return Err(arg.expected("true or { bitmap, string }")),
        };
        Ok(OverlayArrow { bitmap, string: string.unwrap_or_else(|| "=>".into()) })
    }
}
