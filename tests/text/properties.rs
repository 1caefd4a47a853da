use glyphrow::handle::{Handle, take_released_handles};
use glyphrow::text::{Advance, Document, InvisibilitySpec, Meaning, NewOverlay, Pos, PropertyName as Name};
use glyphrow::text::{Fragment, PropertyValue, Scope, Visibility};

use crate::support::*;

fn names(handle: u32, names: &[Name]) -> PropertyValue {
    PropertyValue::new(Handle(handle), Meaning::Names(names.to_vec()))
}

fn put(document: &mut Document, start: u32, end: u32, name: Name, value: PropertyValue) {
    document.put_text_properties(span(start, end), &[(name, Some(value))]);
}

#[test]
fn names_are_interned() {
    assert_eq!(Name::intern("insertBehindHooks"), Name::INSERT_BEHIND_HOOKS);
    assert_eq!(Name::intern("mine"), Name::intern("mine"));
    assert_eq!(["face", "mine", "yours"].map(|text| Name::intern(text).as_str()), ["face", "mine", "yours"]);
}

#[test]
fn a_handle_is_released_when_text_and_history_have_let_go() {
    let mut document = document("abcd");
    put(&mut document, 0, 1, Name::FACE, number(7));
    put(&mut document, 2, 3, Name::FACE, number(7));
    document.replace(span(0, 4), "".into()).unwrap();
    assert_eq!(take_released_handles(), []);
    document.clear_history();
    assert_eq!(take_released_handles(), [Handle(7)]);

    drop(number(8));
    let again = number(8);
    assert_eq!(take_released_handles(), []);
    drop(again);
    drop(number(8));
    assert_eq!(take_released_handles(), [Handle(8)]);
}

#[test]
fn stickiness_can_be_given_by_name() {
    let mut document = document("ab");
    let before = [(Name::FACE, number(1)), (Name::FIELD, number(1)), (Name::REAR_NONSTICKY, names(9, &[Name::FIELD]))];
    let after = [(Name::FACE, number(2)), (Name::FIELD, number(2)), (Name::FRONT_STICKY, flag(true))];
    document.add_text_properties(span(0, 1), &list(&before));
    document.add_text_properties(span(1, 2), &list(&after));
    document.replace_and_inherit(span(1, 1), Fragment::from("x").into()).unwrap();
    assert_eq!([picture(&document, Name::FACE), picture(&document, Name::FIELD)], ["112", "122"]);
}

#[test]
fn a_category_gives_defaults() {
    let defaults = list(&[(Name::INVISIBLE, number(1)), (Name::FACE, number(2))]);
    let mut document = document("abcd");
    put(&mut document, 1, 3, Name::CATEGORY, PropertyValue::new(Handle(9), Meaning::Category(defaults)));
    put(&mut document, 2, 3, Name::FACE, number(3));
    assert_eq!([picture(&document, Name::FACE), picture(&document, Name::INVISIBLE)], [".23.", ".11."]);
    assert_eq!(document.next_property_change(Pos(0), Some(Name::FACE), Scope::Text, Pos(4)), Some(Pos(1)));
    assert_eq!([0, 1].map(|end| document.is_touched_by(span(0, end), &Name::CONCEALING)), [false, true]);
}

#[test]
fn undo_leaves_unrecorded_properties_and_text_alone() {
    let mut document = document("abcdef");
    put(&mut document, 0, 6, Name::FIELD, number(1));
    put(&mut document, 1, 5, Name::FIELD, number(2));
    without_undo(&mut document, |document| {
        document.replace(span(2, 3), "XY".into()).unwrap();
        document.replace(span(0, 0), "Z".into()).unwrap();
        put(document, 3, 5, Name::FIELD, number(3));
        put(document, 0, 7, Name::FACE, number(4));
    });
    assert_eq!(picture(&document, Name::FIELD), ".1233221");
    document.undo().unwrap();
    assert_eq!(picture(&document, Name::FIELD), ".1133111");
    document.undo().unwrap();
    assert_eq!([picture(&document, Name::FIELD), picture(&document, Name::FACE)], ["...33...", "4444444."]);
    assert_eq!(document.undo(), Ok(None));
}

#[test]
fn the_spec_decides_what_is_hidden() {
    let [fold, link, note] = ["fold", "link", "note"].map(Name::intern);
    let listed = InvisibilitySpec::Names(vec![(fold, true), (link, false)]);
    for (value, by_default, by_list) in [
        (flag(true), Visibility::Hidden, Visibility::Visible),
        (flag(false), Visibility::Visible, Visibility::Visible),
        (names(1, &[]), Visibility::Visible, Visibility::Visible),
        (names(2, &[note, fold]), Visibility::Hidden, Visibility::Ellipsis),
        (names(3, &[link]), Visibility::Hidden, Visibility::Hidden),
    ] {
        let mut document = document("a");
        put(&mut document, 0, 1, Name::INVISIBLE, value);
        assert_eq!(document.visibility(Pos(0), &InvisibilitySpec::All, None), by_default);
        assert_eq!(document.visibility(Pos(0), &listed, None), by_list);
    }
}

#[test]
fn read_only_text_refuses_removal_and_insertions_that_would_inherit() {
    let mut document = document("ab> cd");
    let insertable = |document: &Document| [2, 3, 4, 5].map(|pos| document.may_edit(span(pos, pos), true));
    put(&mut document, 2, 4, Name::READ_ONLY, flag(true));
    put(&mut document, 4, 6, Name::READ_ONLY, flag(false));
    assert_eq!(insertable(&document), [true, false, false, true]);
    assert_eq!([(0, 2), (1, 3), (4, 6)].map(|(a, b)| document.may_edit(span(a, b), false)), [true, false, true]);
    put(&mut document, 2, 3, Name::FRONT_STICKY, flag(true));
    put(&mut document, 3, 4, Name::REAR_NONSTICKY, names(1, &[Name::READ_ONLY]));
    assert_eq!(insertable(&document), [false, false, true, true]);
}

#[test]
fn between_two_fields_stickiness_and_advance_decide() {
    let mut document = document("aaabbbccc");
    assert_eq!(document.field_around(Pos(4), None), span(0, 9));
    put(&mut document, 0, 3, Name::FIELD, number(1));
    put(&mut document, 3, 6, Name::FIELD, number(2));
    let fields = [1, 3, 6, 9].map(|pos| document.field_around(Pos(pos), None));
    assert_eq!(fields, [span(0, 3), span(0, 3), span(3, 6), span(6, 9)]);
    put(&mut document, 2, 3, Name::REAR_NONSTICKY, flag(true));
    assert_eq!(document.field_around(Pos(3), None), span(3, 3));
    put(&mut document, 3, 4, Name::FRONT_STICKY, flag(true));
    assert_eq!(document.field_around(Pos(3), None), span(3, 6));

    let properties = list(&[(Name::FIELD, number(3))]);
    document.make_overlay(NewOverlay { span: span(6, 8), properties, advance: Advance::default() });
    assert_eq!([6, 8].map(|pos| document.field_around(Pos(pos), None)), [span(6, 8), span(8, 9)]);
}

#[test]
fn hooks_are_those_of_the_characters_and_edges_that_an_edit_meets() {
    let hooks = |first: u32| {
        let names = [Name::MODIFICATION_HOOKS, Name::INSERT_IN_FRONT_HOOKS, Name::INSERT_BEHIND_HOOKS];
        list(&[0, 1, 2].map(|index| (names[index as usize], number(first + index))))
    };
    let mut document = document("abcdefghij");
    document.add_text_properties(span(1, 3), &hooks(1));
    put(&mut document, 1, 2, Name::FACE, number(0));
    let id = document.make_overlay(NewOverlay { span: span(5, 8), properties: hooks(4), ..NewOverlay::default() });
    let called = |start, end| -> Vec<_> {
        document.hooks_for(span(start, end)).iter().map(|hook| (hook.functions.handle().0, hook.overlay)).collect()
    };
    assert_eq!(called(0, 10), [(1, None), (4, Some(id))]);
    assert_eq!(called(3, 5), []);
    assert_eq!(called(2, 2), [(3, None), (2, None)]);
    assert_eq!([1, 3].map(|pos| called(pos, pos)), [[(2, None)], [(3, None)]]);
    assert_eq!([5, 6, 8].map(|pos| called(pos, pos)), [[(5, Some(id))], [(4, Some(id))], [(6, Some(id))]]);
}
