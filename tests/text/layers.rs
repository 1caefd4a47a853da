use std::num::NonZeroU32;

use glyphrow::text::{Advance, Document, Intent, Layer, NewOverlay, Pos, PropertyName as Name, Scope, Span};

use crate::support::*;

fn layer(id: u32, priority: i32) -> Layer {
    Layer { id: NonZeroU32::new(id).unwrap(), priority }
}

fn face(start: u32, end: u32, handle: u32) -> NewOverlay {
    let properties = list(&[(Name::FACE, number(handle))]);
    NewOverlay { span: span(start, end), properties, advance: Advance { front: true, rear: false } }
}

fn faces(document: &Document, scope: Scope) -> String {
    let value = |pos| document.property(Pos(pos), Name::FACE, scope).map(|value| value.handle().0.to_string());
    (0..document.text().end().0).map(|pos| value(pos).unwrap_or(".".into())).collect()
}

fn spans(document: &Document, layer: Layer) -> Vec<Span> {
    document.decorations(layer, document.text().whole()).iter().map(|each| each.span).collect()
}

#[test]
fn layers_stack_around_the_text_and_its_overlays() {
    let mut document = document("abcdefgh");
    document.decorate(layer(6, 1), None, vec![face(6, 7, 7)]).unwrap();
    document.make_overlay(face(5, 7, 6));
    document.decorate(layer(4, 0), None, vec![face(4, 7, 5)]).unwrap();
    document.decorate(layer(3, 0), None, vec![face(3, 7, 4)]).unwrap();
    document.add_text_properties(span(2, 7), &face(0, 0, 3).properties);
    document.decorate(layer(1, -1), None, vec![face(1, 7, 2)]).unwrap();
    document.decorate(layer(2, -2), None, vec![face(0, 7, 1)]).unwrap();
    assert_eq!(faces(&document, Scope::Char(None)), "1234567.");
    assert_eq!(faces(&document, Scope::Text), "1233333.");
    let changes = |scope| {
        let next = |pos: &Pos| document.next_property_change(*pos, Some(Name::FACE), scope, Pos(8));
        std::iter::successors(Some(Pos(0)), next).map(|pos| pos.0).collect::<Vec<_>>()
    };
    assert_eq!(changes(Scope::Text), [0, 1, 2, 7]);
    assert_eq!(changes(Scope::Char(None)), [0, 1, 2, 3, 4, 5, 6, 7]);
    for pos in (0..8).map(Pos) {
        assert_eq!(document.property_cursor(pos, None).get(Name::FACE), document.char_property(pos, Name::FACE, None));
    }
}

#[test]
fn an_owner_changes_its_own_decorations_alone() {
    let mut document = document("abcdefgh");
    let (own, other) = (layer(1, 0), layer(2, 0));
    document.decorate(own, None, vec![face(0, 8, 1), face(2, 2, 1), face(5, 5, 1)]).unwrap();
    document.decorate(other, None, vec![face(3, 4, 2)]).unwrap();
    document.remove_overlays(span(0, 8), None);
    assert!(document.overlays_in(span(0, 8)).is_empty() && document.next_overlay_change(Pos(0)) == Pos(8));
    document.decorate(own, Some(span(2, 5)), vec![face(2, 3, 3)]).unwrap();
    assert_eq!(faces(&document, Scope::Char(None)), "1132.111");
    assert_eq!(spans(&document, own).iter().filter(|span| span.is_empty()).collect::<Vec<_>>(), [&span(5, 5)]);
    document.decorate(own, Some(span(0, 8)), Vec::new()).unwrap();
    assert_eq!((spans(&document, own), spans(&document, other)), (vec![], vec![span(3, 4)]));
    assert_eq!((document.undo(), document.take_deleted_overlays()), (Ok(None), vec![]));
}

#[test]
fn a_decoration_goes_with_its_text_unless_that_is_rolled_back() {
    let (mut document, own) = (document("abcdefgh"), layer(1, 0));
    document.decorate(own, None, vec![face(2, 4, 1), face(3, 3, 1)]).unwrap();
    document.begin(Intent::default());
    document.replace(span(2, 4), "xyz".into()).unwrap();
    assert_eq!(spans(&document, own), [span(2, 2)]);
    document.decorate(own, Some(span(0, 9)), vec![face(0, 1, 2)]).unwrap();
    document.rollback();
    assert_eq!(spans(&document, own), [span(2, 4), span(3, 3)]);
}
