//! Structured values on their way into and out of the core.

use js_sys::{Array, JsString, Object, Reflect};
use serde::Serialize;
use serde_wasm_bindgen::Serializer;
use tsify::Tsify;
use wasm_bindgen::prelude::*;

use crate::error::{Code, Error, Result};
use crate::handle::{Handle, Held};
use crate::text::check_growth;
use crate::value::Value;

/// What the generated declarations name, but cannot derive: types with a `Serialize` of their own, and the shapes of
/// `Value`s, which are those of the public API.
#[wasm_bindgen(typescript_custom_section)]
const DECLARATIONS: &str = r#"
import type { Glyph as PublicGlyph, GlyphRow as PublicGlyphRow } from "../../www/src/types/glyphs.js";
import type { FaceAttributes } from "../../www/src/types/faces.js";
import type { ImageSpec } from "../../www/src/types/pictures.js";
import type { Settings } from "../../www/src/types/settings.js";

export type Px = number;
export type Color = string;
/** A checked spec without its source, and with no field that is null. */
export type ImageLook = Omit<ImageSpec, "src" | "data">;

export interface EditorCore {
    get_setting<Name extends keyof Settings>(buffer: number | undefined, name: Name): Settings[Name];
}
"#;

/// A `T` in JavaScript. The glue's declarations give it the type that `Tsify` derives, so the two cannot drift apart.
pub type Js<T> = <T as Tsify>::JsType;

/// How every structured result leaves the core. A `None` inside it becomes null, so give its type `missing_as_null`.
pub fn report<T: Serialize + Tsify>(value: &T) -> Result<Js<T>> {
    to_js(value).map(JsCast::unchecked_from_js)
}

/// With no type. Prefer `report`.
pub fn to_js(value: &impl Serialize) -> Result<JsValue> {
    value.serialize(&Serializer::json_compatible()).map_err(|_| Error::new(Code::Limit, "the result is too large"))
}

/// A few pieces at a time, so that a large text is never copied whole inside the core.
pub fn string_of(pieces: &mut dyn Iterator<Item = &str>) -> JsString {
    const GATHERED_BYTES: usize = 1 << 14;
    let (mut string, mut gathered) = (None::<JsString>, String::new());
    loop {
        let piece = pieces.next();
        gathered += piece.unwrap_or_default();
        if piece.is_none() || gathered.len() > GATHERED_BYTES {
            let next = JsString::from(gathered.as_str());
            let joined = string.map_or_else(|| next.clone(), |string| string.concat(&next));
            if piece.is_none() {
                return joined;
            }
            string = Some(joined);
            gathered.clear();
        }
    }
}

impl From<Error> for JsValue {
    fn from(error: Error) -> JsValue {
        to_js(&error).unwrap_or(JsValue::NULL)
    }
}

/// A value that contains itself runs into one of these.
const MAX_DEPTH: usize = 64;
const MAX_VALUES: usize = 1_000_000;
/// Memory is checked once for so many values, and for each string that is longer.
const UNCHECKED: usize = 256;
/// In a list that doubles, and again in what it is read into.
const BYTES_PER_VALUE: usize = 128;

/// `name` is the argument's, for errors. A bigint is the handle of a value that the shim holds.
pub fn from_js(name: &str, value: &JsValue) -> Result<Value> {
    Reader { name, values_left: MAX_VALUES, text_bytes: 0 }.read(value, 0)
}

struct Reader<'a> {
    name: &'a str,
    values_left: usize,
    /// Of the strings so far, which whatever reads the value may copy.
    text_bytes: usize,
}

impl Reader<'_> {
    fn read(&mut self, value: &JsValue, depth: usize) -> Result<Value> {
        if depth > MAX_DEPTH || self.values_left == 0 {
            return Err(Error::new(
                Code::Limit,
                format!("{} is too large, too deeply nested or contains itself", self.name),
            ));
        }
        self.values_left -= 1;
        let count = MAX_VALUES - self.values_left;
        if count.is_multiple_of(UNCHECKED) {
            check_growth(self.text_bytes.saturating_add((count + UNCHECKED) * BYTES_PER_VALUE))?;
        }
        Ok(if let Some(number) = value.as_f64() {
            Value::Number(number)
        } else if value.is_string() {
            Value::Text(self.text(value)?)
        } else if let Some(flag) = value.as_bool() {
            Value::Bool(flag)
        } else if value.is_null() || value.is_undefined() {
            Value::Null
        } else if Array::is_array(value) {
            let mut items = Vec::new();
            for index in 0..value.unchecked_ref::<Array>().length() {
                items.push(self.read(&self.get(value, &index.into())?, depth + 1)?);
            }
            Value::List(items)
        } else if value.is_object() {
            let mut fields = Vec::new();
            for key in Object::keys(value.unchecked_ref::<Object>()) {
                let field = self.get(value, &key)?;
                if !field.is_undefined() {
                    fields.push((self.text(&key)?, self.read(&field, depth + 1)?));
                }
            }
            Value::Object(fields)
        } else if let Ok(handle) = u64::try_from(value.clone()) {
            Value::Held(Held::new(Handle(handle as u32)))
        } else {
            Value::Opaque
        })
    }

    fn text(&mut self, string: &JsValue) -> Result<String> {
        let units = string.unchecked_ref::<JsString>().length() as usize;
        self.text_bytes = self.text_bytes.saturating_add(units.saturating_mul(3));
        if units > UNCHECKED {
            check_growth(self.text_bytes.saturating_mul(2))?;
        }
        Ok(string.as_string().unwrap_or_default())
    }

    /// A getter that throws must not unwind through the core.
    fn get(&self, object: &JsValue, key: &JsValue) -> Result<JsValue> {
        Reflect::get(object, key).map_err(|_| Error::new(Code::Argument, format!("{} could not be read", self.name)))
    }
}

pub fn finite(name: &str, number: f64) -> Result<f64> {
    Value::Number(number).named(name).finite()
}
