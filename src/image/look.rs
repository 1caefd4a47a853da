//! Checks the fields of an image that change no layout. The shim reads them when it draws.

use crate::browser::Browser;
use crate::error::Result;
use crate::face::Color;
use crate::value::{Arg, Value};

/// Of a spec, or of an object within it. With `kind`, every field is checked as if it had that name.
fn check_fields(object: &Arg, kind: Option<&str>, browser: &dyn Browser) -> Result<()> {
    for (name, arg) in object.fields()? {
        check_field(kind.unwrap_or(name), &arg, browser)?;
    }
    Ok(())
}

pub fn check(spec: &Arg, browser: &dyn Browser) -> Result<()> {
    check_fields(spec, None, browser)
}

fn check_field(name: &str, arg: &Arg, browser: &dyn Browser) -> Result<()> {
    match (name, arg.value) {
        (_, Value::Null) | ("mask", Value::Bool(false)) => Ok(()),
        ("mask", Value::Text(text)) if text == "heuristic" => Ok(()),
        ("mask" | "foreground" | "background", _) => Color::read(arg, browser).map(drop),
        ("alt" | "pointer" | "css" | "baseUri" | "helpEcho", _) => arg.text().map(drop),
        ("animate" | "transformSmoothing", _) => arg.flag().map(drop),
        ("index", _) => arg.integer(0, i32::MAX).map(drop),
        ("colorAdjust", _) => arg.number(-255, 255).map(drop),
        ("colorSymbols", _) => check_fields(arg, Some("foreground"), browser),
        ("conversion", Value::Object(_)) => {
            arg.only_fields(&["matrix", "colorAdjust"])?;
            check_numbers(&arg.field("matrix")?, 9, "9 numbers")?;
            check(arg, browser)
        }
        ("conversion", _) => arg.choice(&[("laplace", ()), ("emboss", ()), ("disabled", ())]),
        ("map", _) => arg.items()?.try_for_each(|spot| check_hot_spot(&spot).and_then(|()| check(&spot, browser))),
        _ => Ok(()),
    }
}

fn check_hot_spot(spot: &Arg) -> Result<()> {
    let (shape, count, form) = if spot.has_field("circle") {
        ("circle", 3, "[x, y, radius]")
    } else if spot.has_field("poly") {
        let count = spot.field("poly")?.items()?.len();
        ("poly", count.max(6) & !1, "the x and y of 3 or more corners")
    } else {
        ("rect", 4, "[left, top, right, bottom]")
    };
    spot.only_fields(&["id", shape, "helpEcho", "pointer", "alt"])?;
    spot.field("id")?.text()?;
    check_numbers(&spot.field(shape)?, count, form)
}

fn check_numbers(arg: &Arg, count: usize, form: &str) -> Result<()> {
    let is_number = |item: &Value| matches!(item, Value::Number(number) if number.is_finite());
    match arg.value {
        Value::List(items) if items.len() == count && items.iter().all(is_number) => Ok(()),
        _ => Err(arg.expected(form)),
    }
}
