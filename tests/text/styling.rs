//! Holds properties and overlays to the plain model, through random changes and transactions.

use fastrand::Rng;
use glyphrow::text::{Document, Intent, Overlay, OverlayId, Pos, PropertyName as Name, Scope, Span};

use crate::model::*;
use crate::support::*;

fn start() -> (Document, Model) {
    (document(&"x".repeat(30)), Model { chars: vec![Map::new(); 30], ..Model::default() })
}

/// Calls `check` after each step. A failure prints its seed last.
fn explore(check: impl Fn(&mut Rng, &Document, &Model)) {
    for seed in 0..60 {
        println!("seed {seed}");
        let (mut rng, (mut document, mut model), mut snapshots) = (Rng::with_seed(seed), start(), Vec::new());
        for _ in 0..120 {
            match rng.u32(0..16) {
                0 => {
                    document.begin(Intent::default());
                    snapshots.push(model.clone());
                }
                1 => {
                    document.commit(Vec::new());
                    snapshots.pop();
                }
                2 => {
                    document.rollback();
                    model = snapshots.pop().unwrap_or(model);
                }
                _ => model.mutate(&mut rng, &mut document),
            }
            check(&mut rng, &document, &model);
        }
    }
}

fn chars_of(document: &Document) -> Vec<Map> {
    (0..document.text().end().0).map(|pos| map_of(document.text_properties(Pos(pos)))).collect()
}

fn ids(overlays: &[Overlay]) -> Vec<OverlayId> {
    overlays.iter().map(|overlay| overlay.id).collect()
}

fn plain_ids(overlays: Vec<&PlainOverlay>) -> Vec<OverlayId> {
    overlays.iter().map(|overlay| overlay.id).collect()
}

/// Where a run or an overlay starts or ends.
fn is_edge(model: &Model, pos: u32, scope: Scope) -> bool {
    let is_overlay_edge = !model.ranked(None, |span| span.start.0 == pos || span.end.0 == pos).is_empty();
    model.at(pos - 1) != model.at(pos) || (scope != Scope::Text && is_overlay_edge)
}

#[test]
fn state_equals_the_model() {
    explore(|_, document, model| {
        assert_eq!(chars_of(document), model.chars);
        let runs = document.styled_text(document.text().whole()).runs;
        assert_eq!(runs.len(), model.chars.chunk_by(|a, b| a == b).filter(|run| !run[0].is_empty()).count());
        for overlay in &model.overlays {
            assert_eq!(document.overlay_span(overlay.id), overlay.span);
            assert_eq!(map_of(document.overlay_properties(overlay.id).unwrap()), overlay.map);
        }
        assert_eq!(document.overlays_in(document.text().whole()).len(), model.ranked(None, |_| true).len());
    });
}

#[test]
fn searches_equal_scans_of_the_model() {
    explore(|rng, document, model| {
        let (pos, limit, end) = (rng.u32(0..=model.end()), rng.u32(0..=model.end() + 2), model.end());
        let name = watched_names()[rng.usize(0..4)];
        let scope = [Scope::Text, Scope::Char(None), Scope::Char(Some(1))][rng.usize(0..3)];
        let changes = |&at: &u32| model.value(at - 1, name, scope) != model.value(at, name, scope);
        let is_edge = |&at: &u32| is_edge(model, at, scope);
        for (name, test) in [(Some(name), &changes as &dyn Fn(&u32) -> bool), (None, &is_edge)] {
            let next = document.next_property_change(Pos(pos), name, scope, Pos(limit));
            assert_eq!(next, (pos + 1..limit.min(end)).find(test).map(Pos));
            let previous = document.previous_property_change(Pos(pos), name, scope, Pos(limit));
            assert_eq!(previous, (limit + 1..pos).rfind(test).map(Pos));
        }
        let value = document.char_property(Pos(pos), name, Some(1)).map(|value| value.handle().0);
        assert_eq!(value, model.value(pos, name, Scope::Char(Some(1))));
        assert_eq!(ids(&document.overlays_at(Pos(pos))), plain_ids(model.ranked(None, |span| span.contains(Pos(pos)))));
    });
}

#[test]
fn concealing_runs_and_overlays_are_found() {
    explore(|rng, document, model| {
        let mut spans = Vec::new();
        for name in Name::CONCEALING {
            spans
                .extend(model.overlays.iter().filter(|each| each.map.contains_key(&name)).filter_map(|each| each.span));
            let mut start = 0;
            for run in model.chars.chunk_by(|a, b| a.get(&name) == b.get(&name)) {
                spans.extend(run[0].get(&name).map(|_| span(start, start + run.len() as u32)));
                start += run.len() as u32;
            }
        }
        let range = model.random_span(rng);
        let is_touched = spans.iter().any(|span| span.start <= range.end && span.end >= range.start);
        assert_eq!(document.is_touched_by(range, &Name::CONCEALING), is_touched);
    });
}

#[test]
fn the_cursor_sees_what_the_model_has() {
    explore(|rng, document, model| {
        let window = rng.bool().then_some(1);
        let mut cursor = document.property_cursor(Pos(rng.u32(0..=model.end())), window);
        for _ in 0..12 {
            let pos = cursor.pos();
            let those = |test: &dyn Fn(Span) -> bool| plain_ids(model.ranked(window, test));
            assert_eq!(map_of(cursor.text_properties()), model.at(pos.0));
            assert_eq!(ids(cursor.covering()), those(&|span| span.contains(pos)));
            assert_eq!(ids(cursor.starting()), those(&|span| span.start == pos));
            assert_eq!(ids(cursor.ending()), those(&|span| span.start < pos && span.end == pos));
            assert_eq!(cursor.get(Name::FACE), document.char_property(pos, Name::FACE, window));
            if window.is_none() {
                let edge = (pos.0 + 1..model.end()).find(|&at| is_edge(model, at, Scope::Char(None)));
                assert_eq!(cursor.next_boundary().0, edge.unwrap_or(model.end()));
            }
            let (step, jump) = (Pos(model.end().min(pos.0 + 1)), Pos(rng.u32(0..=model.end())));
            cursor.seek([cursor.next_boundary(), cursor.next_boundary(), step, jump][rng.usize(0..4)]);
        }
    });
}

#[test]
fn undo_and_redo_pass_through_every_state_of_the_properties() {
    for seed in 0..100 {
        let (mut rng, (mut document, mut model)) = (Rng::with_seed(seed), start());
        let mut states = vec![model.chars.clone()];
        for _ in 0..20 {
            document.begin(Intent::default());
            (0..3).for_each(|_| model.mutate(&mut rng, &mut document));
            // Makes sure that the transaction is a step.
            document.replace(Span::at(Pos(model.end())), "x".into()).unwrap();
            model.chars.push(Map::new());
            document.commit(Vec::new());
            model.overlays.drain(..).for_each(|overlay| document.free_overlay(overlay.id));
            states.push(model.chars.clone());
        }
        for state in states.iter().rev().skip(1) {
            document.undo().unwrap();
            assert_eq!(&chars_of(&document), state, "seed {seed}");
        }
        for state in &states[1..] {
            document.redo().unwrap();
            assert_eq!(&chars_of(&document), state, "seed {seed}");
        }
    }
}

/// What a cache of rows relies on.
#[test]
fn a_character_looks_the_same_unless_it_was_spliced_or_restyled() {
    let looks = |document: &Document| -> Vec<_> {
        let overlays = |pos| document.overlays_at(pos).iter().map(|each| (each.id, map_of(each.properties))).collect();
        let look = |pos| -> (Map, Vec<_>) { (map_of(document.text_properties(pos)), overlays(pos)) };
        (0..document.text().end().0).map(Pos).map(look).collect()
    };
    for seed in 0..100 {
        let (mut rng, (mut document, mut model)) = (Rng::with_seed(seed), start());
        for step in 0..40 {
            let (mut cache, saved): (Vec<_>, _) = (looks(&document).into_iter().map(Some).collect(), model.clone());
            document.begin(Intent::default());
            (0..2).for_each(|_| model.mutate(&mut rng, &mut document));
            if rng.u32(0..4) == 0 {
                document.rollback();
                model = saved;
            }
            document.commit(Vec::new());
            for splice in document.take_splices() {
                let replaced = splice.start.0 as usize..splice.old_end.0 as usize;
                cache.splice(replaced, vec![None; (splice.new_end - splice.start) as usize]);
            }
            for restyled in document.take_restyled() {
                cache[restyled.start.0 as usize..restyled.end.0 as usize].fill(None);
            }
            for (cached, fresh) in cache.into_iter().zip(looks(&document)) {
                assert!(cached.is_none_or(|cached| cached == fresh), "seed {seed}, step {step}");
            }
        }
    }
}
