//! X pixmaps, version 3: C source with an array of strings, which are a header, the colours and the rows.

use std::collections::BTreeMap;

use crate::colors::css_color;
use crate::image::{CUT_SHORT, Image, Result, after_comment, number};

const MAX_COLORS: usize = 1 << 16;
const MAX_CHARS_PER_PIXEL: usize = 16;
/// The kinds of display that a colour may be given for, the best first, and then the key of its symbolic name.
const KEYS: [&[u8]; 5] = [b"c", b"g", b"g4", b"m", b"s"];

/// The contents of the string literals in C source. The format has no escapes.
fn strings(mut text: &[u8]) -> impl Iterator<Item = &[u8]> {
    std::iter::from_fn(move || {
        while !text.starts_with(b"\"") {
            text = after_comment(text).or(text.get(1..))?;
        }
        let length = text[1..].iter().position(|byte| *byte == b'"')?;
        let string = &text[1..=length];
        text = &text[length + 2..];
        Some(string)
    })
}

fn words(text: &[u8]) -> impl Iterator<Item = &[u8]> {
    text.split(u8::is_ascii_whitespace).filter(|word| !word.is_empty())
}

/// A line of the palette, from keys that are each followed by a value of one or more words.
fn palette_line(definition: &[u8]) -> Result<String> {
    let mut values: [String; KEYS.len()] = Default::default();
    let mut current: Option<usize> = None;
    for word in words(definition) {
        let awaits_value = current.is_some_and(|key| values[key].is_empty());
        if let Some(key) = KEYS.iter().position(|key| *key == word).filter(|_| !awaits_value) {
            values[key].clear();
            current = Some(key);
        } else if let Some(key) = current {
            values[key].extend((!awaits_value).then_some(' '));
            values[key].extend(word.iter().map(|byte| char::from(*byte)));
        }
    }
    let [colors @ .., symbol] = &values;
    let color = match colors.iter().find(|color| !color.is_empty()) {
        Some(color) => css_color(color),
        None if symbol.is_empty() => return Err("one of its colours has no value"),
        None => "currentColor".to_owned(),
    };
    Ok([symbol, "\t", &color, "\n"].concat())
}

pub fn decode(file: &[u8]) -> Result<Image> {
    const BAD_HEADER: &str = "its first string must give its width, height, colours and characters for a pixel";
    let mut strings = strings(file);
    let mut header = words(strings.next().ok_or(BAD_HEADER)?);
    let mut next = || header.next().and_then(|word| number(word, 10)).ok_or(BAD_HEADER);
    let (width, height, color_count, chars) = (next()?, next()?, next()?, next()?);
    if color_count > MAX_COLORS || !(1..=MAX_CHARS_PER_PIXEL).contains(&chars) {
        return Err("it has too many colours, or characters for a pixel");
    }
    let (mut palette, mut indices) = (String::new(), BTreeMap::new());
    for index in 0..color_count as u32 {
        let line = strings.next().and_then(|line| line.split_at_checked(chars));
        let (code, definition) = line.ok_or("it has fewer colours than its header says")?;
        palette += &palette_line(definition)?;
        indices.insert(code, index);
    }
    let mut row: &[u8] = &[];
    Image::build(width, height, &palette, &mut |x, _| {
        if x == 0 {
            row = strings.next().ok_or(CUT_SHORT)?;
        }
        let code = row.get(x * chars..(x + 1) * chars).ok_or(CUT_SHORT)?;
        indices.get(code).copied().ok_or("one of its pixels has a colour that it does not define")
    })
}
