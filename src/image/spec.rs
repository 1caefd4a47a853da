//! The API's `ImageSpec` and `Widget`.

use std::ops::Deref;
use std::rc::Rc;

use super::look;
use super::sizing::Sizing;
use super::source::Source;
use crate::browser::Browser;
use crate::error::Result;
use crate::units::Px;
use crate::value::{Arg, Value};

/// Where the baseline crosses an image.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Ascent {
    /// The part of its height that is above the baseline.
    Percent(f64),
    /// Its middle is level with the middle of the text.
    Center,
}

#[derive(Clone, Debug)]
pub struct ImageSpec(Rc<Fields>);

#[derive(Debug)]
pub struct Fields {
    pub ascent: Ascent,
    /// Blank room at each side, and above and below.
    pub margin: (Px, Px),
    /// All that was given but the source, for the shim.
    pub look: Rc<Value>,
    pub(super) source: Source,
    pub(super) sizing: Sizing,
}

/// The first ones are also a widget's.
const FIELDS: [&str; 30] = [
    "element",
    "width",
    "height",
    "ascent",
    "margin",
    "src",
    "data",
    "type",
    "dataWidth",
    "dataHeight",
    "stride",
    "maxWidth",
    "maxHeight",
    "scale",
    "crop",
    "rotation",
    "transformSmoothing",
    "relief",
    "mask",
    "conversion",
    "foreground",
    "background",
    "colorSymbols",
    "css",
    "baseUri",
    "index",
    "animate",
    "pointer",
    "map",
    "alt",
];

impl ImageSpec {
    /// Whether `arg` is `{ image }` or `{ widget }`.
    pub fn is_in(arg: &Arg) -> bool {
        arg.has_field("image") || arg.has_field("widget")
    }

    /// Reads `{ image }` or `{ widget }` to be measured, for which its look does not matter.
    pub fn read_in(arg: &Arg) -> Result<ImageSpec> {
        let is_widget = arg.has_field("widget");
        let name = if is_widget { "widget" } else { "image" };
        arg.only_fields(&[name])?;
        ImageSpec::read(&arg.field(name)?, is_widget)
    }

    /// Reads `{ image }` or `{ widget }` to be shown.
    pub fn read_shown_in(arg: &Arg, browser: &dyn Browser) -> Result<ImageSpec> {
        let spec = ImageSpec::read_in(arg)?;
        if !spec.is_widget() {
            look::check(&arg.field("image")?, browser)?;
        }
        Ok(spec)
    }

    /// Reads an image that stands alone.
    pub fn read_image(arg: &Arg, browser: &dyn Browser) -> Result<ImageSpec> {
        look::check(arg, browser)?;
        ImageSpec::read(arg, false)
    }

    pub(super) fn read(arg: &Arg, is_widget: bool) -> Result<ImageSpec> {
        arg.only_fields(if is_widget { &FIELDS[..5] } else { &FIELDS[1..] })?;
        let source = if is_widget { Source::of_widget(arg) } else { Source::of_image(arg) }?;
        let mut look = Vec::new();
        for (name, field) in arg.fields()? {
            if name != source.field && *field.value != Value::Null {
                look.push((name.to_owned(), field.value.clone()));
            }
        }
        let usual_ascent = if is_widget { Ascent::Center } else { Ascent::Percent(50.0) };
        Ok(ImageSpec(Rc::new(Fields {
            ascent: arg.field("ascent")?.or_null(Ascent::read)?.unwrap_or(usual_ascent),
            margin: arg.field("margin")?.or_null(read_margin)?.unwrap_or_default(),
            sizing: Sizing::read(arg)?,
            look: Rc::new(Value::Object(look)),
            source,
        })))
    }

    pub fn is_widget(&self) -> bool {
        self.source.field == "element"
    }
}

impl Deref for ImageSpec {
    type Target = Fields;

    fn deref(&self) -> &Fields {
        &self.0
    }
}

impl PartialEq for ImageSpec {
    fn eq(&self, other: &ImageSpec) -> bool {
        Rc::ptr_eq(&self.0, &other.0) || (self.look == other.look && self.source.key == other.source.key)
    }
}

impl Ascent {
    fn read(arg: &Arg) -> Result<Ascent> {
        let percent = || arg.number(0, 100).map_err(|_| arg.expected("a number from 0 to 100, or \"center\""));
        if arg.text() == Ok("center") { Ok(Ascent::Center) } else { percent().map(Ascent::Percent) }
    }
}

fn read_margin(arg: &Arg) -> Result<(Px, Px)> {
    let [x, y] = if let Value::Number(_) = arg.value { [*arg; 2] } else { arg.tuple("a number or [x, y]")? };
    Ok((x.pixels()?, y.pixels()?))
}
