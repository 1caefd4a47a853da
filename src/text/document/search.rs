//! The value that a character has, and where values change. Each search sees only what has the name that it is after.

use super::Document;
use crate::text::intervals::{IntervalTree, Kinds};
use crate::text::overlays::{sort_by_falling_priority, value_in_force};
use crate::text::{InvisibilitySpec, Overlay, Pos, PropertyList, PropertyName, PropertyValue, Span, Visibility};

#[derive(Clone, Copy)]
enum Way {
    Forward,
    Backward,
}

impl Way {
    fn boundary(self, tree: &IntervalTree, pos: Pos, kinds: Kinds) -> Option<Pos> {
        match self {
            Way::Forward => tree.next_boundary(pos, kinds),
            Way::Backward => tree.previous_boundary(pos, kinds),
        }
    }

    /// The character that a move from `pos` crosses first.
    fn char_ahead(self, pos: Pos) -> Pos {
        match self {
            Way::Forward => pos,
            Way::Backward => pos - 1,
        }
    }

    fn is_before(self, a: Pos, b: Pos) -> bool {
        match self {
            Way::Forward => a < b,
            Way::Backward => a > b,
        }
    }

    fn nearer(self, a: Option<Pos>, b: Option<Pos>) -> Option<Pos> {
        a.filter(|&a| b.is_none_or(|b| self.is_before(a, b))).or(b)
    }
}

/// Where a search looks.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Scope {
    /// Text properties, and the layers under them.
    Text,
    /// Overlays first: all of them, or those that apply to a window.
    Char(Option<u32>),
}

impl Document {
    /// Overlays first, by priority, then the text.
    pub fn char_property(&self, pos: Pos, name: PropertyName, window: Option<u32>) -> Option<&PropertyValue> {
        self.property(pos, name, Scope::Char(window))
    }

    pub fn property(&self, pos: Pos, name: PropertyName, scope: Scope) -> Option<&PropertyValue> {
        value_in_force(name, self.winner(pos, name, scope).as_ref(), &|| self.text_properties(pos).get(name))
    }

    /// All that `Scope::Text` finds at `pos`.
    pub fn properties_with_layers(&self, pos: Pos) -> PropertyList {
        let mut under = self.overlays.touching(Span::at(pos), Kinds::UNDER_TEXT);
        under.retain(|each| each.span.contains(pos));
        sort_by_falling_priority(&mut under);
        under.iter().fold(self.text_properties(pos).clone(), |above, each| each.properties.under(&above))
    }

    pub fn visibility(&self, pos: Pos, spec: &InvisibilitySpec, window: Option<u32>) -> Visibility {
        spec.visibility(self.char_property(pos, PropertyName::INVISIBLE, window))
    }

    /// Where `name` first differs from what it is after `pos`. With no name, the first edge of any run or overlay.
    /// `None` unless that is before both `limit` and the end.
    pub fn next_property_change(&self, pos: Pos, name: Option<PropertyName>, scope: Scope, limit: Pos) -> Option<Pos> {
        self.find_change(Way::Forward, pos, name, scope, limit.min(self.text.end()))
    }

    /// The mirror image of `next_property_change`: it compares with the character before `pos`.
    pub fn previous_property_change(
        &self,
        pos: Pos,
        name: Option<PropertyName>,
        scope: Scope,
        limit: Pos,
    ) -> Option<Pos> {
        self.find_change(Way::Backward, pos, name, scope, limit)
    }

    /// Whether a run or overlay with one of `names` overlaps `span` or meets it at an end, whatever its value.
    /// It is for names that the core knows, such as `PropertyName::CONCEALING`.
    pub fn is_touched_by(&self, span: Span, names: &[PropertyName]) -> bool {
        names.iter().any(|&name| {
            let trees = [self.properties.for_name(name).tree(), self.overlays.tree()];
            trees.iter().any(|tree| tree.any_touching(span, name.kinds()))
        })
    }

    /// Whether `span` and its edges are free of text properties, markers and the ends of overlays.
    pub fn is_bare(&self, span: Span) -> bool {
        let overlay_edge = self.overlays.tree().next_boundary(span.start - 1, Kinds::ANY);
        !self.properties.all().tree().any_touching(span, Kinds::ANY)
            && !self.markers.any_touching(span, Kinds::ANY)
            && overlay_edge.is_none_or(|edge| edge > span.end)
    }

    fn winner(&self, pos: Pos, name: PropertyName, scope: Scope) -> Option<Overlay<'_>> {
        self.overlays.winner(pos, name, &|overlay| {
            let is_in_scope = match scope {
                Scope::Text => overlay.is_under_text(),
                Scope::Char(window) => overlay.applies_to(window),
            };
            is_in_scope && overlay.span.contains(pos)
        })
    }

    /// No overlay of `kinds` that `scope` sees starts or ends before here.
    fn overlay_boundary(&self, way: Way, pos: Pos, kinds: Kinds, scope: Scope) -> Option<Pos> {
        let boundary = |kinds| way.boundary(self.overlays.tree(), pos, kinds);
        if scope != Scope::Text {
            return boundary(kinds);
        }
        let (under, of_kind) = (boundary(Kinds::UNDER_TEXT)?, boundary(kinds)?);
        Some(if way.is_before(under, of_kind) { of_kind } else { under })
    }

    fn find_change(&self, way: Way, mut pos: Pos, name: Option<PropertyName>, scope: Scope, limit: Pos) -> Option<Pos> {
        let runs = name.map_or(self.properties.all(), |name| self.properties.for_name(name));
        let kinds = name.map_or(Kinds::ANY, PropertyName::kinds);
        // The value, and whether an overlay hides the text's changes.
        let look = |pos| {
            let (Some(name), pos) = (name, way.char_ahead(pos)) else { return (None, false) };
            let winner = self.winner(pos, name, scope);
            let value = value_in_force(name, winner.as_ref(), &|| runs.at(pos).get(name));
            (value, winner.is_some_and(|winner| !winner.is_under_text()))
        };
        let (first_value, mut is_covered) = look(pos);
        loop {
            let in_text = if is_covered { None } else { way.boundary(runs.tree(), pos, kinds) };
            let in_overlays = self.overlay_boundary(way, pos, kinds, scope);
            pos = way.nearer(in_text, in_overlays).filter(|&pos| way.is_before(pos, limit))?;
            let value;
            (value, is_covered) = look(pos);
            if name.is_none() || value != first_value {
                return Some(pos);
            }
        }
    }
}
