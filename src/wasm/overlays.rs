//! Calls about overlays.
//!
//! An overlay's `state` is one number: 1 for `frontAdvance`, plus 2 for `rearAdvance`, plus 4 times the index of its
//! properties where several lists cross together.

use js_sys::Array;
use rustc_hash::FxHashMap;
use serde::Serialize;
use tsify::Tsify;
use wasm_bindgen::prelude::*;

use super::EditorCore;
use super::convert::{Js, report};
use super::properties::{ReportedList, handle_of, report_list};
use crate::editor::BufferId;
use crate::error::{Error, Result};
use crate::handle::Handle;
use crate::text::{
    Advance, Meaning, NewOverlay, Overlay, OverlayId, PropertyList, PropertyName, PropertyValue, check_growth,
};

/// Overlays or decorations, as a few numbers for each. The last of those is a state, which names one of the lists.
#[derive(Serialize, Tsify)]
pub struct PackedOverlays(pub(super) Vec<u32>, pub(super) Vec<ReportedList>);

const BYTES_PER_LIST: usize = 64;

fn advance_in(state: u32) -> Advance {
    Advance { front: state & 1 != 0, rear: state & 2 != 0 }
}

fn state_of(list: u32, advance: Advance) -> u32 {
    list << 2 | u32::from(advance.rear) << 1 | u32::from(advance.front)
}

fn ids_of(overlays: &[Overlay]) -> Vec<u32> {
    overlays.iter().map(|overlay| overlay.id.0).collect()
}

/// The property lists of many overlays, each reported once.
#[derive(Default)]
pub(super) struct SharedLists {
    pub lists: Vec<ReportedList>,
    /// By address, which overlays that share a list share too.
    indices: FxHashMap<u32, u32>,
}

impl SharedLists {
    pub fn state_of(&mut self, list: &PropertyList, advance: Advance) -> u32 {
        let index = self.indices.entry(list.entries().as_ptr() as u32).or_insert_with(|| {
            self.lists.push(report_list(list));
            self.lists.len() as u32 - 1
        });
        state_of(*index, advance)
    }
}

impl EditorCore {
    /// `numbers` has the start, end and state of each. Errors call the array `name`.
    pub(super) fn read_overlays(
        &self,
        buffer: u32,
        name: &str,
        numbers: &[f64],
        lists: &Array,
    ) -> Result<Vec<NewOverlay>> {
        let (text, mut read) = (self.text(buffer)?, Vec::new());
        let mut added = Vec::with_capacity(numbers.len() / 3);
        for (index, entry) in numbers.chunks_exact(3).enumerate() {
            let named = |error: Error| Error::new(error.code, format!("{name}[{index}].{}", error.message));
            let state = entry[2] as u32;
            // The lists are in the order of their first use.
            let list = (state as usize >> 2).min(read.len());
            if list == read.len() {
                read.push(self.read_list("props", &lists.get(list as u32)).map_err(named)?);
                // This list and the table of handles may double.
                check_growth(read.len() * BYTES_PER_LIST)?;
            }
            let span = text.check_span(entry[0], entry[1]).map_err(named)?;
            added.push(NewOverlay { span, properties: read[list].clone(), advance: advance_in(state) });
        }
        Ok(added)
    }

    fn properties_of(&mut self, buffer: u32, overlay: u32) -> Result<&PropertyList> {
        Ok(self.document(buffer)?.overlay_properties(OverlayId(overlay)).unwrap_or(PropertyList::EMPTY))
    }
}

#[wasm_bindgen]
impl EditorCore {
    pub fn make_overlay(&mut self, buffer: u32, start: f64, end: f64, props: &JsValue, state: u32) -> Result<u32> {
        let (span, properties) = (self.text(buffer)?.check_span(start, end)?, self.read_list("props", props)?);
        self.check_room_for_overlays(buffer, 1)?;
        let id = self.document(buffer)?.make_overlay(NewOverlay { span, properties, advance: advance_in(state) });
        self.0.tell_windows(BufferId(buffer)).map(|()| id.0)
    }

    pub fn check_room_for_overlays(&mut self, buffer: u32, count: usize) -> Result<()> {
        self.document(buffer)?.check_room_for_overlays(count)
    }

    /// `check_room_for_overlays` comes first, as `numbers` is copied in.
    pub fn add_overlays(&mut self, buffer: u32, numbers: &[f64], lists: &Array) -> Result<Vec<u32>> {
        let added = self.read_overlays(buffer, "overlays", numbers, lists)?;
        let ids = self.document(buffer)?.add_overlays(added)?;
        self.0.tell_windows(BufferId(buffer)).map(|()| ids.iter().map(|id| id.0).collect())
    }

    /// Undefined while it is deleted.
    pub fn overlay_edge(&mut self, buffer: u32, overlay: u32, is_end: bool) -> Result<Option<u32>> {
        let span = self.document(buffer)?.overlay_span(OverlayId(overlay));
        Ok(span.map(|span| if is_end { span.end.0 } else { span.start.0 }))
    }

    pub fn overlay_advance(&mut self, buffer: u32, overlay: u32) -> Result<u32> {
        Ok(state_of(0, self.document(buffer)?.overlay_advance(OverlayId(overlay))))
    }

    pub fn overlay_property(&mut self, buffer: u32, overlay: u32, name: &str) -> Result<u32> {
        Ok(handle_of(self.properties_of(buffer, overlay)?.get(PropertyName::find(name))))
    }

    pub fn overlay_properties(&mut self, buffer: u32, overlay: u32) -> Result<Js<ReportedList>> {
        report(&report_list(self.properties_of(buffer, overlay)?))
    }

    pub fn put_overlay(&mut self, buffer: u32, overlay: u32, props: &JsValue) -> Result<()> {
        let changes = self.read_changes(props)?;
        self.check_room_for_overlays(buffer, 0)?;
        self.0.restyle(BufferId(buffer), &mut |document| {
            for (name, value) in &changes {
                document.put_overlay_property(OverlayId(overlay), *name, value.as_ref());
            }
        })
    }

    pub fn move_overlay(&mut self, buffer: u32, overlay: u32, start: f64, end: f64) -> Result<()> {
        let span = self.text(buffer)?.check_span(start, end)?;
        self.0.restyle(BufferId(buffer), &mut |document| document.move_overlay(OverlayId(overlay), span))
    }

    pub fn delete_overlay(&mut self, buffer: u32, overlay: u32) -> Result<()> {
        self.0.restyle(BufferId(buffer), &mut |document| document.delete_overlay(OverlayId(overlay)))
    }

    /// For an overlay that lives on in another buffer.
    pub fn free_overlay(&mut self, buffer: u32, overlay: u32) -> Result<()> {
        self.0.restyle(BufferId(buffer), &mut |document| document.free_overlay(OverlayId(overlay)))
    }

    /// With a `name`, only those in which it has the value `handle`.
    pub fn remove_overlays(
        &mut self,
        buffer: u32,
        start: f64,
        end: f64,
        name: Option<String>,
        handle: u32,
    ) -> Result<()> {
        let span = self.text(buffer)?.check_span(start, end)?;
        self.document(buffer)?.check_room_to_remove_overlays(span)?;
        let value = (handle != 0).then(|| PropertyValue::new(Handle(handle), Meaning::Opaque));
        let only = name.map(|name| (PropertyName::find(&name), value.as_ref()));
        self.0.restyle(BufferId(buffer), &mut |document| document.remove_overlays(span, only))
    }

    /// The value of `name` in each overlay of the range.
    pub fn overlay_values(&mut self, buffer: u32, start: f64, end: f64, name: &str) -> Result<Vec<u32>> {
        let (span, name) = (self.text(buffer)?.check_span(start, end)?, PropertyName::find(name));
        Ok(self.document(buffer)?.overlays_in(span).iter().map(|each| handle_of(each.properties.get(name))).collect())
    }

    pub fn overlays_at(&self, buffer: u32, pos: f64) -> Result<Vec<u32>> {
        self.place(buffer, pos).map(|(document, pos)| ids_of(&document.overlays_at(pos)))
    }

    pub fn overlays_in(&mut self, buffer: u32, start: f64, end: f64) -> Result<Vec<u32>> {
        let span = self.text(buffer)?.check_span(start, end)?;
        Ok(ids_of(&self.document(buffer)?.overlays_in(span)))
    }

    pub fn overlay_change(&self, buffer: u32, pos: f64, is_forward: bool) -> Result<u32> {
        let (document, pos) = self.place(buffer, pos)?;
        Ok(if is_forward { document.next_overlay_change(pos) } else { document.previous_overlay_change(pos) }.0)
    }

    /// Frees the overlays that have been deleted. Returns the id and state of each and their lists, or undefined.
    pub fn take_deleted_overlays(&mut self, buffer: u32) -> Result<Option<Js<PackedOverlays>>> {
        let document = self.document(buffer)?;
        let deleted = document.take_deleted_overlays();
        if deleted.is_empty() {
            return Ok(None);
        }
        let (mut numbers, mut shared) = (Vec::new(), SharedLists::default());
        for &id in &deleted {
            let list = document.overlay_properties(id).unwrap_or(PropertyList::EMPTY);
            numbers.extend([id.0, shared.state_of(list, document.overlay_advance(id))]);
        }
        deleted.into_iter().for_each(|id| document.free_overlay(id));
        report(&PackedOverlays(numbers, shared.lists)).map(Some)
    }
}
