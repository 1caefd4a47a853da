//! Where an image comes from. Specs with equal sources share one decoded image.

use crate::error::Result;
use crate::handle::Held;
use crate::value::{Arg, Value};

/// Sorted as text, and equal for equal sources. It holds no value of the page, so it keeps no element alive.
pub type Key = String;

const TYPES: [(&str, ()); 10] = [
    ("svg", ()),
    ("png", ()),
    ("jpeg", ()),
    ("gif", ()),
    ("webp", ()),
    ("avif", ()),
    ("bmp", ()),
    ("xbm", ()),
    ("xpm", ()),
    ("pbm", ()),
];

#[derive(Debug)]
pub struct Source {
    pub key: Key,
    /// Bytes, a `Blob` or an element, which stay in JavaScript.
    pub held: Option<Held>,
    /// What follows this many bytes of `key` is the address, or the file itself.
    text_start: usize,
    /// The field that gave it: "src", "data" or "element".
    pub field: &'static str,
}

impl Source {
    pub fn of_image(spec: &Arg) -> Result<Source> {
        let (src, data) = (spec.field("src")?, spec.field("data")?);
        let is_address = *src.value != Value::Null;
        if is_address == (*data.value != Value::Null) {
            return Err(spec.expected("an object with either src or data"));
        }
        let kind = spec.field("type")?;
        kind.or_null(|name| name.choice(&TYPES))?;
        let mut format = kind.text().unwrap_or_default().to_owned();
        for name in ["dataWidth", "dataHeight", "stride"] {
            let length = spec.field(name)?.or_null(|length| length.integer(1, 16_384))?;
            format += &format!(" {}", length.unwrap_or(0));
        }
        match if is_address { src.value } else { data.value } {
            Value::Text(text) => Ok(Source::new(if is_address { "src" } else { "data" }, &format, text, None)),
            _ if is_address => Err(src.expected("a string or a URL")),
            Value::Held(file) => Ok(Source::new("data", &format, "", Some(file))),
            _ => Err(data.expected("a string, bytes or a Blob")),
        }
    }

    pub fn of_widget(widget: &Arg) -> Result<Source> {
        let element = widget.field("element")?;
        let Value::Held(held) = element.value else { return Err(element.expected("an element")) };
        Ok(Source::new("element", "", "", Some(held)))
    }

    fn new(field: &'static str, format: &str, text: &str, held: Option<&Held>) -> Source {
        let key = format!("{field} {} {format};{text}", held.map_or(0, |held| held.handle().0));
        Source { text_start: key.len() - text.len(), key, held: held.cloned(), field }
    }

    pub fn text(&self) -> &str {
        self.key.get(self.text_start..).unwrap_or_default()
    }
}
