//! Reads properties: what each value means depends on the property's name.

use std::any::Any;
use std::cell::Cell;

use super::{DisplaySpecs, GutterMark, HeightSpec, LineHeight, OverlayArrow, Prefix, RichText};
use crate::browser::Browser;
use crate::error::Result;
use crate::face::FaceSpec;
use crate::handle::Handle;
use crate::syntax::Mark;
use crate::text::{Meaning, PropertyList, PropertyName, PropertyValue};
use crate::value::{Arg, Value};

/// None removes a property.
pub type PropertyChanges = Vec<(PropertyName, Option<PropertyValue>)>;

pub fn read_properties(arg: &Arg, browser: &dyn Browser) -> Result<PropertyList> {
    let entries = read_changes(arg, browser)?.into_iter().filter_map(|(name, value)| Some((name, value?)));
    Ok(PropertyList::new(&entries.collect::<Vec<_>>()))
}

pub fn read_changes(arg: &Arg, browser: &dyn Browser) -> Result<PropertyChanges> {
    let mut changes = Vec::new();
    for (name, value) in arg.fields()? {
        let name = PropertyName::try_intern(name)?;
        changes.push((name, value.or_null(|value| read_value(name, value, browser))?));
    }
    Ok(changes)
}

/// The shim passes a pair: the handle of the page's value, and as much of that as the core reads.
/// A bare value, which only native callers can pass, equals no other.
pub(super) fn read_value(name: PropertyName, arg: &Arg, browser: &dyn Browser) -> Result<PropertyValue> {
    thread_local! {
        static LAST_HANDLE: Cell<u32> = const { Cell::new(u32::MAX) };
    }
    if let Value::List(pair) = arg.value
        && let [Value::Held(held), copy] = &pair[..]
    {
        return Ok(PropertyValue::new(held.handle(), read_meaning(name, &arg.with_value(copy), browser)?));
    }
    Ok(PropertyValue::new(Handle(LAST_HANDLE.replace(LAST_HANDLE.get() - 1)), read_meaning(name, arg, browser)?))
}

fn read_meaning(name: PropertyName, arg: &Arg, browser: &dyn Browser) -> Result<Meaning> {
    Ok(match (name, arg.value) {
        (PropertyName::FACE | PropertyName::MOUSE_FACE | PropertyName::LINE_NUMBER_FACE, _) => {
            parsed(FaceSpec::read(arg, browser)?)
        }
        (PropertyName::DISPLAY, _) => parsed(DisplaySpecs::read(arg, browser)?),
        (PropertyName::BEFORE_STRING | PropertyName::AFTER_STRING, _) => parsed(RichText::read(arg, browser)?),
        (PropertyName::LINE_PREFIX | PropertyName::WRAP_PREFIX, _) => parsed(Prefix::read_prefix(arg, browser)?),
        (PropertyName::LINE_HEIGHT, _) => parsed(LineHeight::read(arg, browser)?),
        (PropertyName::LINE_SPACING, _) => parsed(HeightSpec::read(arg, browser)?),
        (PropertyName::OVERLAY_ARROW, Value::Bool(false)) => Meaning::Flag(false),
        (PropertyName::OVERLAY_ARROW, _) => parsed(OverlayArrow::read(arg, browser)?),
        (PropertyName::GUTTER_MARK, _) => parsed(GutterMark::read(arg, browser)?),
        (PropertyName::PRIORITY, _) => Meaning::Number(arg.finite()?),
        (PropertyName::WINDOW, _) => Meaning::Window(arg.integer(0, i32::MAX)? as u32),
        (PropertyName::CATEGORY, Value::Object(_)) => Meaning::Category(read_properties(arg, browser)?),
        (PropertyName::SYNTAX, _) => {
            parsed(Mark::named(arg.text()?).ok_or_else(|| arg.expected(r#""comment", "string" or "code""#))?)
        }
        (_, Value::Bool(flag)) => Meaning::Flag(*flag),
        (PropertyName::INVISIBLE | PropertyName::FRONT_STICKY | PropertyName::REAR_NONSTICKY, _) => read_names(arg)?,
        _ => Meaning::Opaque,
    })
}

fn parsed(value: impl Any) -> Meaning {
    Meaning::Parsed(Box::new(value))
}

fn read_names(arg: &Arg) -> Result<Meaning> {
    let read = |name: Arg| name.text().and_then(PropertyName::try_intern);
    Ok(Meaning::Names(match arg.value {
        Value::Text(_) => vec![read(*arg)?],
        Value::List(_) => arg.items()?.map(read).collect::<Result<_>>()?,
        _ => return Err(arg.expected("true, false, a name or an array of names")),
    }))
}
