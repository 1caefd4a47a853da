//! Holds `glyphrow::text` to plain strings and lists.

mod changes;
mod document;
mod history;
mod layers;
mod model;
mod overlays;
mod properties;
mod reading;
mod styling;
mod support;
