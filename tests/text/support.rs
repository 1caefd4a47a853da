use fastrand::Rng;
use glyphrow::handle::Handle;
use glyphrow::text::{Document, Intent, Meaning, Pos, PropertyList, PropertyName, PropertyValue, Span};

pub fn span(start: u32, end: u32) -> Span {
    Span::new(Pos(start), Pos(end))
}

pub fn units(text: &str) -> u32 {
    text.encode_utf16().count() as u32
}

pub fn document(text: &str) -> Document {
    Document::new(text.into())
}

pub fn contents(document: &Document) -> String {
    document.text().string(document.text().whole())
}

/// Of ASCII, of characters without surrogates, or of anything, so that every fast path is taken.
pub fn random_string(rng: &mut Rng, pieces: usize) -> String {
    const PIECES: [&str; 16] = [
        "a", "b", " ", "\n", "\r\n", "\r", "é", "è", "\u{301}", "\u{2028}", "क", "\u{94d}", "\u{200d}", "😀", "😁", "🇩",
    ];
    let choices = [6, 13, 16][rng.usize(0..3)];
    (0..pieces).map(|_| PIECES[rng.usize(0..choices)]).collect()
}

/// The byte at which the character that holds `pos` starts.
pub fn byte_at(text: &str, pos: Pos) -> usize {
    let mut end = 0;
    let holder = text.char_indices().find(|(_, char)| {
        end += char.len_utf16() as u32;
        end > pos.0
    });
    holder.map_or(text.len(), |(byte, _)| byte)
}

pub fn random_pos(rng: &mut Rng, text: &str) -> Pos {
    Pos(units(&text[..byte_at(text, Pos(rng.u32(0..=units(text))))]))
}

pub fn random_span(rng: &mut Rng, text: &str) -> Span {
    let start = random_pos(rng, text);
    if rng.u32(0..3) == 0 { Span::at(start) } else { Span::new(start, random_pos(rng, text)) }
}

pub fn replace_in(text: &mut String, span: Span, new: &str) {
    text.replace_range(byte_at(text, span.start)..byte_at(text, span.end), new);
}

pub fn without_undo(document: &mut Document, change: impl FnOnce(&mut Document)) {
    document.begin(Intent { undoable: false, ..Intent::default() });
    change(document);
    document.commit(Vec::new());
}

/// As a priority, it counts from -1.
pub fn number(handle: u32) -> PropertyValue {
    PropertyValue::new(Handle(handle), Meaning::Number(f64::from(handle) - 1.0))
}

pub fn flag(on: bool) -> PropertyValue {
    PropertyValue::new(Handle(100 + u32::from(on)), Meaning::Flag(on))
}

pub fn list(entries: &[(PropertyName, PropertyValue)]) -> PropertyList {
    PropertyList::new(entries)
}

/// One character for each of the text's: the handle of its value, or a dot.
pub fn picture(document: &Document, name: PropertyName) -> String {
    let value = |pos| document.text_properties(Pos(pos)).get(name).map(|value| value.handle().0.to_string());
    (0..document.text().end().0).map(|pos| value(pos).unwrap_or(".".into())).collect()
}
