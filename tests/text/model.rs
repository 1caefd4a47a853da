//! Properties as a map for each character and overlays as a list, changed at random in step with a document.

use std::cmp::Reverse;
use std::collections::BTreeMap;

use fastrand::Rng;
use glyphrow::handle::Handle;
use glyphrow::text::{Advance, Document, Meaning, NewOverlay, OverlayId, Pos, PropertyList};
use glyphrow::text::{PropertyName as Name, PropertyValue, Run, Scope, Span, Splice, StyledText};

use crate::support::*;

/// Values are their handles.
pub type Map = BTreeMap<Name, u32>;

#[derive(Clone, Debug)]
pub struct PlainOverlay {
    pub id: OverlayId,
    pub span: Option<Span>,
    pub map: Map,
    advance: Advance,
}

#[derive(Clone, Default)]
pub struct Model {
    pub chars: Vec<Map>,
    /// Oldest first.
    pub overlays: Vec<PlainOverlay>,
}

/// Two with outlines, one without, and one that the core does not know.
pub fn watched_names() -> [Name; 4] {
    [Name::INVISIBLE, Name::DISPLAY, Name::FACE, Name::intern("kind")]
}

pub fn map_of(list: &PropertyList) -> Map {
    list.entries().iter().map(|(name, value)| (*name, value.handle().0)).collect()
}

fn random_list(rng: &mut Rng, rare: &[Name]) -> PropertyList {
    let mut entries = Vec::new();
    for (name, odds) in watched_names().map(|name| (name, 3)).into_iter().chain(rare.iter().map(|&name| (name, 4))) {
        if rng.u32(0..odds) == 0 {
            let handle = rng.u32(0..3);
            let window = || PropertyValue::new(Handle(handle), Meaning::Window(handle));
            entries.push((name, if name == Name::WINDOW { window() } else { number(handle) }));
        }
    }
    list(&entries)
}

const STICKINESS: [Name; 2] = [Name::FRONT_STICKY, Name::REAR_NONSTICKY];
const OF_OVERLAYS: [Name; 3] = [Name::PRIORITY, Name::EVAPORATE, Name::WINDOW];

impl Model {
    pub fn end(&self) -> u32 {
        self.chars.len() as u32
    }

    pub fn random_span(&self, rng: &mut Rng) -> Span {
        let (start, longest) = (rng.u32(0..=self.end()), [0, 4, 4, 20][rng.usize(0..4)]);
        span(start, self.end().min(start + rng.u32(0..=longest)))
    }

    pub fn at(&self, pos: u32) -> Map {
        self.chars.get(pos as usize).cloned().unwrap_or_default()
    }

    /// The live overlays that apply to `window` and pass `test`, by falling priority.
    pub fn ranked(&self, window: Option<u32>, test: impl Fn(Span) -> bool) -> Vec<&PlainOverlay> {
        let applies = |map: &Map| window.is_none() || map.get(&Name::WINDOW).is_none_or(|&only| Some(only) == window);
        let mut found: Vec<_> = self.overlays.iter().rev().filter(|each| each.span.is_some_and(&test)).collect();
        found.retain(|each| applies(&each.map));
        found.sort_by_key(|each| {
            let Span { start, end } = each.span.unwrap();
            (Reverse(*each.map.get(&Name::PRIORITY).unwrap_or(&1)), Reverse(start), end)
        });
        found
    }

    pub fn value(&self, pos: u32, name: Name, scope: Scope) -> Option<u32> {
        let overlays = match scope {
            Scope::Text => Vec::new(),
            Scope::Char(window) => self.ranked(window, |span| span.contains(Pos(pos))),
        };
        overlays.iter().find_map(|each| each.map.get(&name).copied()).or(self.at(pos).get(&name).copied())
    }

    pub fn mutate(&mut self, rng: &mut Rng, document: &mut Document) {
        match rng.u32(0..3) {
            0 => self.edit(rng, document),
            1 => self.restyle(rng, document),
            _ => self.change_overlays(rng, document),
        }
        for overlay in &mut self.overlays {
            overlay.span.take_if(|span| span.is_empty() && overlay.map.contains_key(&Name::EVAPORATE));
        }
    }

    fn edit(&mut self, rng: &mut Rng, document: &mut Document) {
        let (range, length, own) = (self.random_span(rng), rng.u32(0..8), random_list(rng, &STICKINESS));
        let styled = span(rng.u32(0..=length), rng.u32(0..=length));
        let text = "x".repeat(length as usize).as_str().into();
        let new = StyledText { text, runs: vec![Run { span: styled, properties: own.clone() }] };
        let mut inherited = Map::new();
        if rng.bool() {
            document.replace_and_inherit(range, new).unwrap();
            let (before, after) = (self.at(range.start.0.wrapping_sub(1)), self.at(range.end.0));
            if after.contains_key(&Name::FRONT_STICKY) {
                inherited = after;
            }
            if !before.contains_key(&Name::REAR_NONSTICKY) {
                inherited.extend(before.into_iter().filter(|(name, _)| *name != Name::DISPLAY));
            }
        } else {
            document.replace_styled(range, new).unwrap();
        }
        let own_at = |offset| if styled.contains(Pos(offset)) { map_of(&own) } else { Map::new() };
        let chars = (0..length).map(|offset| inherited.clone().into_iter().chain(own_at(offset)).collect());
        self.chars.splice(range.start.0 as usize..range.end.0 as usize, chars);

        let splice = Splice { start: range.start, old_end: range.end, new_end: range.start + length };
        for PlainOverlay { span, advance, .. } in &mut self.overlays {
            if let Some(Span { start, end }) = span {
                *end = splice.map(*end, advance.rear);
                *start = splice.map(*start, advance.front).min(*end);
            }
        }
    }

    fn restyle(&mut self, rng: &mut Rng, document: &mut Document) {
        let (range, given) = (self.random_span(rng), random_list(rng, &STICKINESS));
        let (map, chars) = (map_of(&given), &mut self.chars[range.start.0 as usize..range.end.0 as usize]);
        match rng.u32(0..3) {
            0 => {
                document.add_text_properties(range, &given);
                chars.iter_mut().for_each(|char| char.extend(&map));
            }
            1 => {
                document.set_text_properties(range, &given);
                chars.fill(map);
            }
            _ => {
                document.put_text_properties(range, &map.keys().map(|&name| (name, None)).collect::<Vec<_>>());
                chars.iter_mut().for_each(|char| char.retain(|name, _| !map.contains_key(name)));
            }
        }
    }

    fn change_overlays(&mut self, rng: &mut Rng, document: &mut Document) {
        let (range, count) = (self.random_span(rng), self.overlays.len());
        if count == 0 || rng.u32(0..3) == 0 {
            return self.add_overlays(rng, document);
        }
        let overlay = &mut self.overlays[rng.usize(0..count)];
        match rng.u32(0..3) {
            0 => {
                document.move_overlay(overlay.id, range);
                overlay.span = Some(range);
            }
            1 => {
                document.delete_overlay(overlay.id);
                overlay.span = None;
            }
            _ => {
                let name = [Name::PRIORITY, Name::EVAPORATE, Name::INVISIBLE][rng.usize(0..3)];
                let handle = rng.bool().then(|| rng.u32(0..3));
                document.put_overlay_property(overlay.id, name, handle.map(number).as_ref());
                overlay.map.remove(&name);
                overlay.map.extend(handle.map(|handle| (name, handle)));
            }
        }
    }

    fn add_overlays(&mut self, rng: &mut Rng, document: &mut Document) {
        let new = |_| NewOverlay {
            span: self.random_span(rng),
            properties: random_list(rng, &OF_OVERLAYS),
            advance: Advance { front: rng.bool(), rear: rng.bool() },
        };
        let added: Vec<_> = (0..3).map(new).collect();
        let mut ids = document.add_overlays(added[..2].to_vec()).unwrap();
        ids.push(document.make_overlay(added[2].clone()));
        for (id, NewOverlay { span, properties, advance }) in ids.into_iter().zip(added) {
            self.overlays.push(PlainOverlay { id, span: Some(span), map: map_of(&properties), advance });
        }
    }
}
