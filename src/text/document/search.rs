//! The value that a character has, and where values change. Each search sees only what has the name that it is after.

use super::Document;
use crate::text::intervals::{IntervalTree, Kinds};
use crate::text::{InvisibilitySpec, Pos, PropertyName, PropertyValue, Span, Visibility};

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
    /// Text properties alone.
    Text,
    /// Overlays first: all of them, or those that apply to a window.
    Char(Option<u32>),
}

impl Document {
    /// Overlays first, by priority, then the text.
    pub fn char_property(&self, pos: Pos, name: PropertyName, window: Option<u32>) -> Option<&PropertyValue> {
        self.overlay_value(pos, name, Scope::Char(window)).or_else(|| self.text_properties(pos).get(name))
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

    fn overlay_value(&self, pos: Pos, name: PropertyName, scope: Scope) -> Option<&PropertyValue> {
        let Scope::Char(window) = scope else { return None };
        self.overlays.winning_value(pos, name, &|overlay| overlay.span.contains(pos) && overlay.applies_to(window))
    }

    fn find_change(&self, way: Way, mut pos: Pos, name: Option<PropertyName>, scope: Scope, limit: Pos) -> Option<Pos> {
        let runs = name.map_or(self.properties.all(), |name| self.properties.for_name(name));
        let kinds = name.map_or(Kinds::ANY, PropertyName::kinds);
        let from_overlay = |pos| self.overlay_value(way.char_ahead(pos), name?, scope);
        let from_text = |pos| runs.at(way.char_ahead(pos)).get(name?);

        let mut overlay_value = from_overlay(pos);
        let first_value = overlay_value.or_else(|| from_text(pos));
        loop {
            // Changes in the text do not show under an overlay's value.
            let in_text = if overlay_value.is_none() { way.boundary(runs.tree(), pos, kinds) } else { None };
            let in_overlays = if scope == Scope::Text { None } else { way.boundary(self.overlays.tree(), pos, kinds) };
            pos = way.nearer(in_text, in_overlays).filter(|&pos| way.is_before(pos, limit))?;
            overlay_value = from_overlay(pos);
            if name.is_none() || overlay_value.or_else(|| from_text(pos)) != first_value {
                return Some(pos);
            }
        }
    }
}
