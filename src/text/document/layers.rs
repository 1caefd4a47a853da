//! Layers: overlays with an owner, which replaces them in bulk. Calls about the page's own overlays pass them by.

use super::{Document, NewOverlay};
use crate::error::Result;
use crate::text::{Layer, Overlay, OverlayId, PropertyName, Span};

impl Document {
    /// Those that overlap `span` or meet it at an end, by start.
    pub fn decorations(&self, layer: Layer, span: Span) -> Vec<Overlay<'_>> {
        let mut found = self.overlays.touching(span, layer.kinds());
        found.retain(|each| each.layer == Some(layer));
        found
    }

    /// Overlays and decorations that touch `span` and may have the property, by start.
    pub fn overlays_with(&self, span: Span, name: PropertyName) -> Vec<Overlay<'_>> {
        self.overlays.touching(span, name.kinds())
    }

    /// Takes the layer's decorations off `cleared`, trimming those that stick out, and adds `added`: all or nothing.
    /// An id may be given out again once its decoration has left the text, which an empty one does only on request.
    pub fn decorate(&mut self, layer: Layer, cleared: Option<Span>, added: Vec<NewOverlay>) -> Result<Vec<OverlayId>> {
        if !added.is_empty() {
            self.check_room_for_overlays(added.len())?;
        }
        if let Some(cleared) = cleared {
            self.check_room_for_layer(layer, cleared)?;
            self.clear_layer(layer, cleared);
        }
        let ids = self.add_to(Some(layer), added);
        self.free_deleted();
        Ok(ids)
    }

    pub fn delete_decoration(&mut self, id: OverlayId) {
        self.delete_overlay(id);
        self.free_deleted();
    }

    /// An empty decoration at the end of `cleared` belongs to the range that follows, if there is one.
    fn clear_layer(&mut self, layer: Layer, cleared: Span) {
        let takes_end = cleared.is_empty() || cleared.end == self.text.end();
        let is_hit = |span: Span| match span.is_empty() {
            true => span.start < cleared.end || takes_end,
            false => span.start.max(cleared.start) < span.end.min(cleared.end),
        };
        let found = self.decorations(layer, cleared).into_iter();
        let hit: Vec<_> = found.filter(|each| is_hit(each.span)).map(|each| (each.id, each.span)).collect();
        hit.into_iter().for_each(|(id, span)| self.cut_out(id, span, cleared, Some(layer)));
    }
}
