//! Calls about text properties. A value goes back to the shim as its handle, or as 0 if there is none.

use wasm_bindgen::prelude::*;

use super::convert::{from_js, to_js};
use super::{EditorCore, transfer};
use crate::display::{PropertyChanges, read_changes, read_properties, read_styled_text};
use crate::editor::{BufferId, WindowId};
use crate::error::Result;
use crate::text::{self, Document, Handle, Meaning, Pos, PropertyList, PropertyName, PropertyValue, Scope, Visibility};

pub(super) fn handle_of(value: Option<&PropertyValue>) -> u32 {
    value.map_or(0, |value| value.handle().0)
}

pub(super) fn report_list(list: &PropertyList) -> Vec<(&'static str, u32)> {
    list.entries().iter().map(|(name, value)| (name.as_str(), value.handle().0)).collect()
}

fn scope_of(with_overlays: bool) -> Scope {
    if with_overlays { Scope::Char(None) } else { Scope::Text }
}

/// The handles that the core has let go of, with those of `untried` that it never took.
#[wasm_bindgen]
pub fn take_released_handles(untried: &[u32]) -> Vec<u32> {
    untried.iter().for_each(|&handle| drop(PropertyValue::new(Handle(handle), Meaning::Opaque)));
    text::take_released_handles().iter().map(|handle| handle.0).collect()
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
    /// Staged, unless there is `rich` text. Without an `end`, it inserts.
    pub fn replace(&mut self, buffer: u32, start: f64, end: Option<f64>, rich: &JsValue, inherits: bool) -> Result<()> {
        let (staged, text) = (transfer::take_staged(), self.text(buffer)?);
        let span = match end {
            Some(end) => text.check_span(start, end)?,
            None => text::Span::at(text.check_pos("pos", start)?),
        };
        let new = match rich.is_undefined() {
            true => staged.into(),
            false => read_styled_text(&from_js("text", rich)?.named("text"), self.0.browser())?,
        };
        let result = self.0.replace_styled(BufferId(buffer), span, new, inherits);
        self.committed(result)
    }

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

    pub fn text_properties(&self, buffer: u32, pos: f64) -> Result<JsValue> {
        let (document, pos) = self.place(buffer, pos)?;
        to_js(&report_list(&document.properties_with_layers(pos)))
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

    pub fn watch_hooks(&mut self, buffer: u32, may_hold_back: bool) -> Result<()> {
        self.document(buffer).map(|document| document.watch_hooks(may_hold_back))
    }

    /// Whether the edit was held back, and each call: the functions, the overlay, a range and its old length.
    pub fn take_hook_calls(&mut self, buffer: u32) -> Result<JsValue> {
        let watch = self.document(buffer)?.take_hook_calls();
        let calls = watch.calls.iter().map(|call| {
            let overlay = call.hook.overlay.map(|id| id.0);
            (call.hook.functions.handle().0, overlay, call.span.start, call.span.end, call.old_len)
        });
        to_js(&(watch.has_held_back, calls.collect::<Vec<_>>()))
    }
}
