//! Calls about text properties. A value goes back to the shim as its handle, or as 0 if there is none.

use serde::Serialize;
use tsify::Tsify;
use wasm_bindgen::prelude::*;

use super::EditorCore;
use super::convert::{Js, from_js, report};
use crate::display::{PropertyChanges, read_changes, read_properties};
use crate::editor::{BufferId, WindowId};
use crate::error::Result;
use crate::handle::{self, Handle, Hold};
use crate::text::{self, Document, Pos, PropertyList, PropertyName, PropertyValue, Scope, Visibility};

/// Each property's name, and the handle of its value.
#[derive(Serialize, Tsify)]
pub struct ReportedList(Vec<(&'static str, u32)>);

pub(super) fn handle_of(value: Option<&PropertyValue>) -> u32 {
    value.map_or(0, |value| value.handle().0)
}

pub(super) fn report_list(list: &PropertyList) -> ReportedList {
    ReportedList(list.entries().iter().map(|(name, value)| (name.as_str(), value.handle().0)).collect())
}

fn scope_of(with_overlays: bool) -> Scope {
    if with_overlays { Scope::Char(None) } else { Scope::Text }
}

/// The handles that the core has let go of, with those of `untried` that it never took.
#[wasm_bindgen]
pub fn take_released_handles(untried: &[u32]) -> Vec<u32> {
    untried.iter().for_each(|&handle| drop(Hold::new(Handle(handle))));
    handle::take_released_handles().iter().map(|handle| handle.0).collect()
}

impl EditorCore {
    pub(super) fn read_list(&self, name: &str, props: &JsValue) -> Result<PropertyList> {
        read_properties(&from_js(name, props)?.named(name), self.0.browser())
    }

    pub(super) fn read_changes(&self, props: &JsValue) -> Result<PropertyChanges> {
        read_changes(&from_js("props", props)?.named("props"), self.0.browser())
    }

    /// A buffer's document, and a checked position in it.
    pub(super) fn place(&self, buffer: u32, pos: f64) -> Result<(&Document, Pos)> {
        let document = &self.0.buffer(BufferId(buffer))?.document;
        Ok((document, document.text().check_pos("pos", pos)?))
    }
}

#[wasm_bindgen]
impl EditorCore {
    pub fn check_properties(&self, props: &JsValue) -> Result<()> {
        self.read_changes(props).map(drop)
    }

    /// A value of null removes its property.
    pub fn put_text_properties(&mut self, buffer: u32, start: f64, end: f64, props: &JsValue) -> Result<()> {
        let (span, changes) = (self.text(buffer)?.check_span(start, end)?, self.read_changes(props)?);
        self.document(buffer)?.check_room_to_restyle(span, changes.len())?;
        self.0.restyle(BufferId(buffer), &mut |document| document.put_text_properties(span, &changes))
    }

    pub fn set_text_properties(&mut self, buffer: u32, start: f64, end: f64, props: &JsValue) -> Result<()> {
        let (span, list) = (self.text(buffer)?.check_span(start, end)?, self.read_list("props", props)?);
        self.document(buffer)?.check_room_to_restyle(span, list.entries().len() + 1)?;
        self.0.restyle(BufferId(buffer), &mut |document| document.set_text_properties(span, &list))
    }

    pub fn text_properties(&self, buffer: u32, pos: f64) -> Result<Js<ReportedList>> {
        let (document, pos) = self.place(buffer, pos)?;
        report(&report_list(&document.properties_with_layers(pos)))
    }

    pub fn property(&self, buffer: u32, pos: f64, name: &str, with_overlays: bool) -> Result<u32> {
        let ((document, pos), name) = (self.place(buffer, pos)?, PropertyName::find(name));
        Ok(handle_of(document.property(pos, name, scope_of(with_overlays))))
    }

    pub fn property_change(
        &self,
        buffer: u32,
        pos: f64,
        name: Option<String>,
        with_overlays: bool,
        is_forward: bool,
    ) -> Result<Option<u32>> {
        let ((document, pos), name) = (self.place(buffer, pos)?, name.as_deref().map(PropertyName::find));
        let scope = scope_of(with_overlays);
        let change = match is_forward {
            true => document.next_property_change(pos, name, scope, document.text().end()),
            false => document.previous_property_change(pos, name, scope, Pos(0)),
        };
        Ok(change.map(|pos| pos.0))
    }

    pub fn is_invisible(&self, buffer: u32, pos: f64) -> Result<bool> {
        let ((document, pos), settings) = (self.place(buffer, pos)?, &self.0.buffer(BufferId(buffer))?.settings);
        Ok(document.visibility(pos, &settings.invisibility_spec, None) != Visibility::Visible)
    }

    /// Its start and end.
    pub fn field_at(&self, buffer: u32, pos: f64) -> Result<Vec<u32>> {
        let (document, pos) = self.place(buffer, pos)?;
        let field = document.field_around(pos, None);
        Ok(vec![field.start.0, field.end.0])
    }

    /// That of the character after the caret, or else the one that typing there would inherit.
    pub fn keymap_at_caret(&self, window: u32) -> Result<u32> {
        let document = &self.0.buffer_in(WindowId(window))?.document;
        let (pos, name) = (self.0.window(WindowId(window))?.state.selections.main().head.pos, PropertyName::KEYMAP);
        let after = document.char_property(pos, name, Some(window));
        Ok(handle_of(after.or_else(|| document.pos_property(pos, name, Some(window)))))
    }

    pub fn refontify(&mut self, buffer: u32, start: f64, end: f64) -> Result<()> {
        let span = self.text(buffer)?.check_span(start, end)?;
        self.document(buffer).map(|document| document.refontify(span))
    }

    pub fn set_variable(&mut self, buffer: u32, name: &str, value: &JsValue) -> Result<()> {
        text::check_growth(0)?;
        self.0.set_variable(BufferId(buffer), name, &from_js("value", value)?.named("value"))
    }
}
