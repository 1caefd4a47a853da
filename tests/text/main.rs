//! Holds `glyphrow::text` to plain strings and lists.

mod document;
mod history;
mod reading;
mod support;
