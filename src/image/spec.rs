//! The API's `ImageSpec`: where an image comes from, and how large it is shown.

use std::rc::Rc;

use crate::error::Result;
use crate::text::PropertyValue;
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

#[derive(Clone, Debug, PartialEq)]
pub enum Content {
    Text(Rc<str>),
    /// A `Blob` or bytes, which stay in JavaScript.
    Held(PropertyValue),
}

/// Specs with equal sources share one decoded image.
#[derive(Clone, Debug, PartialEq)]
pub struct Source {
    /// Whether `content` says where the file is, or is the file.
    pub is_address: bool,
    pub content: Content,
    pub media_type: Option<&'static str>,
}

#[derive(Clone, Debug, PartialEq)]
pub struct ImageSpec {
    pub ascent: Ascent,
    /// Blank room at each side, and above and below.
    pub margin: (Px, Px),
    pub alt: Option<Rc<str>>,
    pub(super) source: Source,
    width: Option<Px>,
    height: Option<Px>,
    scale: f64,
}

const FIELDS: [&str; 9] = ["src", "data", "type", "width", "height", "scale", "ascent", "margin", "alt"];

const MEDIA_TYPES: [(&str, &str); 7] = [
    ("svg", "image/svg+xml"),
    ("png", "image/png"),
    ("jpeg", "image/jpeg"),
    ("gif", "image/gif"),
    ("webp", "image/webp"),
    ("avif", "image/avif"),
    ("bmp", "image/bmp"),
];

/// In CSS pixels. A larger image is shrunk, keeping its shape.
const MAX_SIDE: f64 = 100_000.0;

impl ImageSpec {
    pub fn read(arg: &Arg) -> Result<ImageSpec> {
        arg.only_fields(&FIELDS)?;
        Ok(ImageSpec {
            source: Source::read(arg)?,
            ascent: arg.field("ascent")?.or_null(Ascent::read)?.unwrap_or(Ascent::Percent(50.0)),
            margin: arg.field("margin")?.or_null(read_margin)?.unwrap_or_default(),
            alt: arg.field("alt")?.or_null(Arg::text)?.map(Rc::from),
            width: arg.field("width")?.or_null(Arg::pixels)?,
            height: arg.field("height")?.or_null(Arg::pixels)?,
            scale: arg.field("scale")?.or_null(|scale| scale.number(0, 1000))?.unwrap_or(1.0),
        })
    }

    /// In whole CSS pixels. Where only one side is given, the other keeps the image's shape.
    pub(super) fn fit(&self, (own_width, own_height): (u32, u32)) -> (Px, Px) {
        let (own_width, own_height) = (f64::from(own_width.max(1)), f64::from(own_height.max(1)));
        let (width, height) = match (self.width.map(Px::css), self.height.map(Px::css)) {
            (Some(width), Some(height)) => (width, height),
            (Some(width), None) => (width, width * own_height / own_width),
            (None, Some(height)) => (height * own_width / own_height, height),
            (None, None) => (own_width, own_height),
        };
        let scale = self.scale.min(MAX_SIDE / width.max(height));
        let side = |length: f64| Px::from_css((length * scale).round().max(1.0));
        (side(width), side(height))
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

impl Source {
    fn read(spec: &Arg) -> Result<Source> {
        let (src, data) = (spec.field("src")?, spec.field("data")?);
        let is_address = *src.value != Value::Null;
        if is_address == (*data.value != Value::Null) {
            return Err(spec.expected("an object with either src or data"));
        }
        let content = match if is_address { src.value } else { data.value } {
            Value::Text(text) => Content::Text(text.as_str().into()),
            _ if is_address => return Err(src.expected("a string or a URL")),
            Value::Held(file) => Content::Held(file.clone()),
            _ => return Err(data.expected("SVG text, bytes or a Blob")),
        };
        let media_type = spec.field("type")?.or_null(|name| name.choice(&MEDIA_TYPES))?;
        Ok(Source { is_address, content, media_type })
    }

    /// Equal for equal sources, and ordered.
    pub(super) fn key(&self) -> (bool, Option<u32>, &str, Option<&str>) {
        match &self.content {
            Content::Text(text) => (self.is_address, None, text, self.media_type),
            Content::Held(value) => (self.is_address, Some(value.handle().0), "", self.media_type),
        }
    }
}
