//! Structured arguments as the page passed them, and readers whose errors name the part at fault.

use std::fmt::{self, Display};

use serde::{Serialize, Serializer};

use crate::error::{Code, Error, Result};
use crate::handle::Held;
use crate::units::Px;

#[derive(Clone, Debug, PartialEq)]
pub enum Value {
    Null,
    Bool(bool),
    Number(f64),
    Text(String),
    List(Vec<Value>),
    /// Without the fields that were `undefined`.
    Object(Vec<(String, Value)>),
    /// A value that stays in JavaScript, such as a function.
    Held(Held),
    /// Anything else that the core cannot read.
    Opaque,
}

impl Value {
    pub fn object<const N: usize>(fields: [(&str, Value); N]) -> Value {
        Value::Object(fields.into_iter().map(|(name, value)| (name.to_owned(), value)).collect())
    }

    pub fn named<'a>(&'a self, name: &'a str) -> Arg<'a> {
        Arg { value: self, step: Step::Field(name), parent: None }
    }
}

impl From<bool> for Value {
    fn from(flag: bool) -> Value {
        Value::Bool(flag)
    }
}

impl From<f64> for Value {
    fn from(number: f64) -> Value {
        Value::Number(number)
    }
}

impl From<&str> for Value {
    fn from(text: &str) -> Value {
        Value::Text(text.to_owned())
    }
}

impl Serialize for Value {
    fn serialize<S: Serializer>(&self, serializer: S) -> std::result::Result<S::Ok, S::Error> {
        match self {
            Value::Null | Value::Held(_) | Value::Opaque => serializer.serialize_none(),
            Value::Bool(flag) => serializer.serialize_bool(*flag),
            Value::Number(number) => serializer.serialize_f64(*number),
            Value::Text(text) => serializer.serialize_str(text),
            Value::List(items) => serializer.collect_seq(items),
            Value::Object(fields) => serializer.collect_map(fields.iter().map(|(name, value)| (name, value))),
        }
    }
}

#[derive(Clone, Copy)]
enum Step<'a> {
    Field(&'a str),
    Index(usize),
}

/// A value with the path that leads to it, such as `theme.default.height`.
#[derive(Clone, Copy)]
pub struct Arg<'a> {
    pub value: &'a Value,
    step: Step<'a>,
    parent: Option<&'a Arg<'a>>,
}

impl Display for Arg<'_> {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        match (self.parent, self.step) {
            (None, Step::Field(name)) => out.write_str(name),
            (None, Step::Index(index)) => write!(out, "[{index}]"),
            (Some(parent), Step::Field(name)) => write!(out, "{parent}.{name}"),
            (Some(parent), Step::Index(index)) => write!(out, "{parent}[{index}]"),
        }
    }
}

/// No length that the page gives may pass this many CSS pixels.
/// Layout reads a list of faces, specs, names or terms again for each run of text, and so reads no more than this.
pub const MAX_LISTED: usize = 256;
const MAX_PIXELS: i32 = 100_000;
/// Nor may a number of lines or columns pass this.
pub const MAX_CELLS: i32 = 10_000;

impl<'a> Arg<'a> {
    pub fn expected(&self, what: &str) -> Error {
        Error::new(Code::Argument, format!("{self} must be {what}"))
    }

    pub fn unknown(&self, kind: &str) -> Error {
        Error::new(Code::Argument, format!("{self} is not a known {kind}"))
    }

    /// Another value under the same path.
    pub fn with_value(&self, value: &'a Value) -> Arg<'a> {
        Arg { value, ..*self }
    }

    pub fn held(&self) -> Result<Held> {
        match self.value {
            Value::Held(held) => Ok(held.clone()),
            _ => Err(self.expected("a function")),
        }
    }

    pub fn flag(&self) -> Result<bool> {
        match self.value {
            Value::Bool(flag) => Ok(*flag),
            _ => Err(self.expected("true or false")),
        }
    }

    pub fn text(&self) -> Result<&'a str> {
        match self.value {
            Value::Text(text) => Ok(text),
            _ => Err(self.expected("a string")),
        }
    }

    pub fn finite(&self) -> Result<f64> {
        match self.value {
            Value::Number(number) if number.is_finite() => Ok(*number),
            _ => Err(self.expected("a finite number")),
        }
    }

    pub fn number(&self, least: i32, most: i32) -> Result<f64> {
        let number = self.finite().ok().filter(|number| (least.into()..=most.into()).contains(number));
        number.ok_or_else(|| self.expected(&format!("a number from {least} to {most}")))
    }

    pub fn integer(&self, least: i32, most: i32) -> Result<i32> {
        let number = self.number(least, most).ok().filter(|number| number.fract() == 0.0);
        number.map(|number| number as i32).ok_or_else(|| self.expected(&format!("an integer from {least} to {most}")))
    }

    /// A number of CSS pixels that is not negative.
    pub fn pixels(&self) -> Result<Px> {
        self.number(0, MAX_PIXELS).map(Px::from_css)
    }

    pub fn choice<T: Clone>(&self, choices: &[(&str, T)]) -> Result<T> {
        let names: Vec<&str> = choices.iter().map(|choice| choice.0).collect();
        self.index_among(&names).map(|index| choices[index].1.clone())
    }

    fn index_among(&self, names: &[&str]) -> Result<usize> {
        let index = self.text().ok().and_then(|text| names.iter().position(|name| *name == text));
        index.ok_or_else(|| self.expected(&format!("one of \"{}\"", names.join("\", \""))))
    }

    pub fn or_null<T>(&self, read: impl FnOnce(&Self) -> Result<T>) -> Result<Option<T>> {
        if *self.value == Value::Null { Ok(None) } else { read(self).map(Some) }
    }

    pub fn items(&self) -> Result<impl ExactSizeIterator<Item = Arg<'_>>> {
        let Value::List(items) = self.value else { return Err(self.expected("an array")) };
        Ok(items.iter().enumerate().map(|(index, value)| Arg { value, step: Step::Index(index), parent: Some(self) }))
    }

    pub fn fields(&self) -> Result<impl Iterator<Item = (&str, Arg<'_>)>> {
        let Value::Object(fields) = self.value else { return Err(self.expected("an object")) };
        Ok(fields
            .iter()
            .map(|(name, value)| (name.as_str(), Arg { value, step: Step::Field(name), parent: Some(self) })))
    }

    /// An array of just `N` items. `form` describes it in the error.
    pub fn tuple<const N: usize>(&self, form: &str) -> Result<[Arg<'_>; N]> {
        let items = self.items().map(Vec::from_iter).unwrap_or_default();
        items.try_into().map_err(|_| self.expected(form))
    }

    pub fn has_field(&self, name: &str) -> bool {
        matches!(self.value, Value::Object(fields) if fields.iter().any(|field| field.0 == name))
    }

    /// Catches misspelt names, which would otherwise be ignored.
    pub fn only_fields(&self, names: &[&str]) -> Result<()> {
        let stray = self.fields()?.find(|field| !names.contains(&field.0));
        stray.map_or(Ok(()), |field| {
            Err(field.1.unknown(&format!("field here, where there can be {}", names.join(", "))))
        })
    }

    /// A field that is missing reads as null.
    pub fn field<'b>(&'b self, name: &'b str) -> Result<Arg<'b>> {
        let found = self.fields()?.find(|field| field.0 == name);
        Ok(Arg {
            value: found.map_or(&Value::Null, |field| field.1.value),
            step: Step::Field(name),
            parent: Some(self),
        })
    }
}

/// A length that is either a bare number, relative to something, or `{ px }`.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Size {
    Factor(f64),
    Absolute(Px),
}

impl Default for Size {
    fn default() -> Size {
        Size::Factor(0.0)
    }
}

impl Size {
    pub fn read(arg: &Arg) -> Result<Size> {
        match arg.value {
            Value::Number(_) => arg.number(0, 1000).map(Size::Factor),
            Value::Object(_) => arg.field("px")?.pixels().map(Size::Absolute),
            _ => Err(arg.expected("a number or { px }")),
        }
    }

    pub fn read_above_zero(arg: &Arg) -> Result<Size> {
        match Size::read(arg)? {
            Size::Factor(0.0) | Size::Absolute(Px::ZERO) => Err(arg.expected("above zero")),
            size => Ok(size),
        }
    }

    pub fn of(self, base: Px) -> Px {
        match self {
            Size::Factor(factor) => base.scaled(factor),
            Size::Absolute(length) => length,
        }
    }
}
