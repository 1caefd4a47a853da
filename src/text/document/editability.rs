//! What properties say about a coming edit: its field, whether a person may make it, and which hooks it calls.

use super::{Document, Scope};
use crate::text::overlays::value_in_force;
use crate::text::{Overlay, OverlayId, Pos, PropertyList, PropertyName, PropertyValue, Span};

#[derive(Clone, Debug, PartialEq)]
pub struct Hook {
    /// The page's list of functions.
    pub functions: PropertyValue,
    /// `None` for a text property or a decoration.
    pub overlay: Option<OverlayId>,
}

impl Document {
    /// The value that a character typed at `pos` would have, by the overlays' advance and the text's stickiness.
    pub fn pos_property(&self, pos: Pos, name: PropertyName, window: Option<u32>) -> Option<&PropertyValue> {
        let would_cover = |overlay: &Overlay| {
            let advance = self.overlays.advance(overlay.id);
            (overlay.span.start < pos || !advance.front)
                && (pos < overlay.span.end || advance.rear)
                && overlay.applies_to(window)
        };
        let winner = self.overlays.winner(pos, name, &would_cover);
        value_in_force(name, winner.as_ref(), &|| self.inherited_value(Span::at(pos), name))
    }

    /// The characters around `pos` with the same `field`. Between two fields it is the one that typing would extend,
    /// or an empty one if typing would extend neither.
    pub fn field_around(&self, pos: Pos, window: Option<u32>) -> Span {
        let (name, scope, end) = (PropertyName::FIELD, Scope::Char(window), self.text.end());
        let before = if pos == Pos(0) { None } else { self.char_property(pos - 1, name, window) };
        let after = self.char_property(pos, name, window);
        let own = if before == after { after } else { self.pos_property(pos, name, window) };
        let mut field = Span::at(pos);
        if before == own {
            field.start = self.previous_property_change(pos, Some(name), scope, Pos(0)).unwrap_or_default();
        }
        if after == own {
            field.end = self.next_property_change(pos, Some(name), scope, end).unwrap_or(end);
        }
        field
    }

    /// Whether `readOnly`, in the text or a layer, lets a person replace `span`: none of its characters may have it,
    /// and new text, if there is any, must not inherit it.
    pub fn may_edit(&self, span: Span, inserts: bool) -> bool {
        let name = PropertyName::READ_ONLY;
        let removed = self.properties.for_name(name).within(span, name.kinds());
        let forbids = |it: &Overlay| {
            it.layer.is_some() && it.properties.is_on(name) && it.span.start < span.end && span.start < it.span.end
        };
        !(removed.iter().any(|run| run.properties.is_on(name))
            || self.overlays.touching(span, name.kinds()).iter().any(forbids)
            || inserts && self.inherited_value(span, name).is_some_and(PropertyValue::is_on))
    }

    /// The hooks to call for replacing `span`, or for inserting at it if it is empty. The text's come first.
    pub fn hooks_for(&self, span: Span) -> Vec<Hook> {
        let [modify, in_front, behind] =
            [PropertyName::MODIFICATION_HOOKS, PropertyName::INSERT_IN_FRONT_HOOKS, PropertyName::INSERT_BEHIND_HOOKS];
        let mut hooks = Vec::new();
        let mut add = |properties: &PropertyList, name, overlay| {
            let hook = properties.get(name).map(|functions| Hook { functions: functions.clone(), overlay });
            // Neighbouring runs that differ only in other properties make one call.
            hooks.extend(hook.filter(|hook| hook.functions.is_on() && hooks.last() != Some(hook)));
        };

        if span.is_empty() {
            let (before, after) = self.neighbours(span);
            add(before, behind, None);
            add(after, in_front, None);
        }
        for run in self.properties.all().within(span, modify.kinds()) {
            add(&run.properties, modify, None);
        }
        for overlay in self.overlays.touching(span, modify.kinds().with(in_front.kinds()).with(behind.kinds())) {
            let Span { start, end } = overlay.span;
            let is_modified = start < span.end && span.start < end;
            for (name, applies) in
                [(in_front, span == Span::at(start)), (behind, span == Span::at(end)), (modify, is_modified)]
            {
                if applies {
                    add(overlay.properties, name, overlay.layer.is_none().then_some(overlay.id));
                }
            }
        }
        hooks
    }

    fn inherited_value(&self, span: Span, name: PropertyName) -> Option<&PropertyValue> {
        let (before, after) = self.neighbours(span);
        PropertyList::inherited_value(before, after, name)
    }
}
