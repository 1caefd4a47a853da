use glyphrow::text::{Advance, Document, Intent, NewOverlay, OverlayId, Pos, PropertyName as Name, Span};

use crate::support::*;

fn overlay(document: &mut Document, start: u32, end: u32, face: u32) -> OverlayId {
    let properties = list(&[(Name::FACE, number(face))]);
    document.make_overlay(NewOverlay { span: span(start, end), properties, advance: Advance::default() })
}

fn spans_in(document: &Document, start: u32, end: u32) -> Vec<Span> {
    document.overlays_in(span(start, end)).iter().map(|overlay| overlay.span).collect()
}

#[test]
fn empty_overlays_count_at_the_start_of_a_range_and_the_end_of_the_text() {
    let mut document = document("abcdef");
    for (start, end) in [(0, 2), (1, 5), (2, 2), (4, 4), (6, 6)] {
        overlay(&mut document, start, end, 0);
    }
    assert_eq!(spans_in(&document, 2, 4), [span(1, 5), span(2, 2)]);
    assert_eq!(spans_in(&document, 4, 4), [span(1, 5), span(4, 4)]);
    assert_eq!(spans_in(&document, 5, 6), [span(6, 6)]);
    assert_eq!([2, 6].map(|pos| document.next_overlay_change(Pos(pos))), [Pos(4), Pos(6)]);
    assert_eq!([0, 6].map(|pos| document.previous_overlay_change(Pos(pos))), [Pos(0), Pos(5)]);
}

#[test]
fn removing_overlays_deletes_trims_and_splits() {
    let mut document = document("abcdefghij");
    let ids = [(4, 5), (1, 4), (5, 8), (0, 9)].map(|(start, end)| overlay(&mut document, start, end, 1));
    let other = overlay(&mut document, 4, 5, 2);
    document.remove_overlays(span(3, 6), Some((Name::FACE, Some(&number(1)))));
    assert_eq!(ids.map(|id| document.overlay_span(id)), [None, Some(span(1, 3)), Some(span(6, 8)), Some(span(6, 9))]);
    assert_eq!(document.overlay_span(other), Some(span(4, 5)));
    let copy = document.overlays_at(Pos(0))[0];
    assert_eq!((copy.span, Some(copy.properties)), (span(0, 3), document.overlay_properties(ids[3])));
    document.remove_overlays(span(0, 10), None);
    assert_eq!(spans_in(&document, 0, 10), []);
}

#[test]
fn deleted_overlays_are_reported_once_they_cannot_come_back() {
    let mut document = document("abcdef");
    let [evaporating, revived, freed] = [0, 2, 4].map(|start| overlay(&mut document, start, start + 1, 0));
    document.put_overlay_property(evaporating, Name::EVAPORATE, Some(&flag(true)));
    document.replace(span(0, 1), "".into()).unwrap();
    document.begin(Intent::default());
    document.delete_overlay(revived);
    document.move_overlay(freed, span(0, 2));
    document.free_overlay(freed);
    let abandoned = overlay(&mut document, 0, 3, 0);
    assert_eq!(document.take_deleted_overlays(), []);
    document.rollback();
    assert_eq!(document.take_deleted_overlays(), [evaporating, abandoned]);
    assert_eq!(document.take_deleted_overlays(), []);
    assert_eq!(spans_in(&document, 0, 5), [span(1, 2)]);
}

#[test]
fn many_restyled_spans_are_merged_into_few() {
    let mut document = document(&"x".repeat(10_000));
    for index in 0..1000 {
        overlay(&mut document, index * 10, index * 10 + 1, 0);
    }
    let restyled = document.take_restyled();
    assert!(restyled.len() <= 32);
    assert!((0..1000).all(|index| restyled.iter().any(|span| span.contains(Pos(index * 10)))));
    assert_eq!(document.take_restyled(), []);
}
