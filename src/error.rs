//! The one error type. The shim rethrows it as a `GlyphrowError`.

use std::ops::Deref;

use serde::Serialize;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[serde(rename_all = "camelCase")]
pub enum Code {
    Argument,
    Range,
    Pattern,
    Dead,
    Limit,
    Font,
    Window,
}

/// One pointer wide, so that each of the many `?` passes on a single word. That makes the wasm much smaller.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
pub struct Error(Box<ErrorDetails>);

#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
pub struct ErrorDetails {
    pub code: Code,
    pub message: String,
}

pub type Result<T> = std::result::Result<T, Error>;

impl Error {
    #[cold]
    #[inline(never)]
    pub fn new(code: Code, message: impl Into<String>) -> Self {
        Self(Box::new(ErrorDetails { code, message: message.into() }))
    }
}

impl Deref for Error {
    type Target = ErrorDetails;

    fn deref(&self) -> &ErrorDetails {
        &self.0
    }
}
