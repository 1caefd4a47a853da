//! Attributes in the form that the page gives them, so that what it reads it can pass back.

use super::decoration::BOX_STYLES;
use super::{Attributes, Border, Color, Face, Faces, Height, Line, Remapping, Stipple};
use crate::font::Slant;
use crate::value::{Size, Value};

/// Without the fields that are None.
fn object(fields: &mut [(&str, Option<Value>)]) -> Value {
    Value::Object(fields.iter_mut().filter_map(|(name, value)| Some(((*name).to_owned(), value.take()?))).collect())
}

fn color(color: Color) -> Value {
    Value::Text(color.to_string())
}

fn height(height: Height) -> Value {
    match height.0 {
        Size::Factor(factor) => factor.into(),
        Size::Absolute(size) => object(&mut [("px", Some(size.css().into()))]),
    }
}

fn slant(slant: Slant) -> Value {
    Slant::NAMED.iter().find(|named| named.1 == slant).map_or(Value::Null, |named| named.0.into())
}

fn line(line: Option<Line>) -> Value {
    match line {
        None => false.into(),
        Some(line) if line.is_wavy => object(&mut [("color", line.color.map(color)), ("style", Some("wave".into()))]),
        Some(line) => line.color.map_or(true.into(), color),
    }
}

fn border(border: Option<Border>) -> Value {
    let Some(border) = border else { return false.into() };
    object(&mut [
        ("lineWidth", Some(Value::List(vec![border.vertical.css().into(), border.horizontal.css().into()]))),
        ("color", border.color.map(color)),
        ("style", BOX_STYLES.iter().find(|named| named.1 == border.style).map(|named| named.0.into())),
    ])
}

fn stipple(stipple: Option<Stipple>) -> Value {
    let Some(stipple) = stipple else { return false.into() };
    let row = |dots: &[bool]| Value::Text(dots.iter().map(|&dot| if dot { '#' } else { '.' }).collect());
    Value::List(stipple.dots.chunks(stipple.width).map(row).collect())
}

impl Attributes {
    fn report(self, documentation: Option<&str>) -> Value {
        object(&mut [
            ("family", self.family.as_deref().map(Value::from)),
            ("height", self.height.map(height)),
            ("weight", self.weight.map(|weight| f64::from(weight.0).into())),
            ("slant", self.slant.map(slant)),
            ("width", self.width.map(|width| f64::from(width.0).into())),
            ("foreground", self.foreground.map(color)),
            ("distantForeground", self.distant_foreground.map(color)),
            ("background", self.background.map(color)),
            ("underline", self.underline.map(line)),
            ("overline", self.overline.map(line)),
            ("strikeThrough", self.strike_through.map(line)),
            ("box", self.border.map(border)),
            ("stipple", self.stipple.map(stipple)),
            ("inverseVideo", self.inverse_video.map(Value::from)),
            ("extend", self.extend.map(Value::from)),
            ("inherit", self.inherit.map(|names| Value::List(names.iter().map(|name| Value::from(&**name)).collect()))),
            ("documentation", documentation.map(Value::from)),
        ])
    }
}

impl Face {
    /// `first_family` is the name of the family that a face has when it asks for none.
    pub fn report(&self, first_family: &str) -> Value {
        let family = self.fonts.request.family.clone().or(Some(first_family.into()));
        Attributes { family, ..self.attributes.clone() }.report(None)
    }
}

impl Faces {
    /// What the face `name` specifies, with what it inherits if `inherits`. Null if there is no such face.
    pub fn report(&self, name: &str, inherits: bool) -> Value {
        let names = self.names();
        let Some(face) = names.definition(names.resolve(name)) else { return Value::Null };
        let attributes =
            if inherits { self.specified(&Remapping::default(), name) } else { face.under(names.surroundings()) };
        attributes.report(face.documentation.as_deref())
    }
}
