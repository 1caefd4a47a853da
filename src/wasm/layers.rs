//! Calls about layers. The shim names each by an id and its priority. Decorations cross as overlays do.

use std::num::NonZeroU32;

use js_sys::Array;
use wasm_bindgen::prelude::*;

use super::EditorCore;
use super::convert::{Js, report};
use super::overlays::{PackedOverlays, SharedLists};
use crate::editor::BufferId;
use crate::error::Result;
use crate::text::Layer;

pub(super) fn layer_of(id: u32, priority: i32) -> Layer {
    Layer { id: NonZeroU32::new(id).unwrap_or(NonZeroU32::MIN), priority }
}

#[wasm_bindgen]
impl EditorCore {
    /// `cleared` is a start and an end, or nothing. `check_room_for_overlays` comes first, as `numbers` is copied in.
    pub fn decorate(
        &mut self,
        buffer: u32,
        layer: u32,
        priority: i32,
        cleared: &[f64],
        numbers: &[f64],
        lists: &Array,
    ) -> Result<()> {
        let cleared = match *cleared {
            [start, end] => Some(self.text(buffer)?.check_span(start, end)?),
            _ => None,
        };
        let added = self.read_overlays(buffer, "decorations", numbers, lists)?;
        self.document(buffer)?.decorate(layer_of(layer, priority), cleared, added)?;
        self.0.tell_windows(BufferId(buffer))
    }

    /// The start, end and state of each that touches a range, and their lists.
    pub fn decorations(
        &mut self,
        buffer: u32,
        layer: u32,
        priority: i32,
        start: f64,
        end: f64,
    ) -> Result<Js<PackedOverlays>> {
        let span = self.text(buffer)?.check_span(start, end)?;
        let document = self.document(buffer)?;
        document.check_room_for_layer(layer_of(layer, priority), span)?;
        let (mut numbers, mut shared) = (Vec::new(), SharedLists::default());
        for each in document.decorations(layer_of(layer, priority), span) {
            let state = shared.state_of(each.properties, document.overlay_advance(each.id));
            numbers.extend([each.span.start.0, each.span.end.0, state]);
        }
        report(&PackedOverlays(numbers, shared.lists))
    }
}
