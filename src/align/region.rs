//! Which lines have to be looked at to align one place.

use crate::browser::Browser;
use crate::error::Result;
use crate::settings::{Separator, Settings};
use crate::text::{LineIndex, Pos, Span, Text};

/// Live alignment cuts a longer run of lines wherever the line's index is a multiple of this.
const MAX_BLOCK_LINES: u32 = 250;
/// It leaves longer lines as they are.
const MAX_LINE_UNITS: u32 = 1000;

/// From the last separator that ends by `pos` to the next one. For groups that is an empty line, and a function or
/// "entire" leaves the whole text.
pub fn section_around(text: &Text, settings: &Settings, pos: Pos, clock: &dyn Browser) -> Result<Span> {
    let regexp = match &settings.align.separator {
        Separator::Regexp(regexp) => Some(regexp),
        Separator::Group => None,
        _ => return Ok(text.whole()),
    };
    let mut reach = 1 << 10;
    loop {
        let near = Span::new(text.line_around(pos - reach).start, text.line_around(pos + reach).next);
        let lines = text.string(near);
        let byte = text.chunks(Span::new(near.start, pos)).map(str::len).sum();
        let empty_lines = || {
            let pairs = lines.as_bytes().windows(2).enumerate();
            Ok(pairs.filter(|pair| matches!(pair.1, b"\n\n" | b"\n\r")).map(|pair| [pair.0 + 1; 2]).collect())
        };
        let mut dividers = regexp.map_or_else(empty_lines, |regexp| regexp.matches(&lines, clock))?;
        // The end of the copy looks like an empty line.
        dividers.retain(|divider| divider[0] < lines.len());
        let (before, after) = dividers.split_at(dividers.partition_point(|divider| divider[1] <= byte));
        let pos_of = |byte: usize| near.start + lines[..byte].encode_utf16().count() as u32;
        let start = before.last().map(|divider| pos_of(divider[1]));
        let end = after.first().map(|divider| text.line_around(pos_of(divider[0])).start.max(pos));
        let is_last_try = reach > 1 << 24;
        if (start.is_some() || near.start == Pos(0)) && (end.is_some() || near.end == text.end()) || is_last_try {
            return Ok(Span::new(start.unwrap_or(near.start), end.unwrap_or(near.end)));
        }
        reach *= 8;
    }
}

/// The lines that live alignment works out together with the one at `pos`. The answer is the same for all of them, and
/// follows from the text alone. None for a line that is left as it is.
pub fn block_around(text: &Text, settings: &Settings, pos: Pos) -> Option<Span> {
    let rules = settings.align.rules(&settings.mode, false);
    let mut separators = Vec::new();
    for separator in rules.iter().map(|rule| rule.separator.as_ref().unwrap_or(&settings.align.separator)) {
        if !separators.contains(&separator) {
            separators.push(separator);
        }
    }
    let content = |index| {
        let line = text.line_around(text.line_start(LineIndex(index)));
        (line.end - line.start <= MAX_LINE_UNITS).then(|| text.string(Span::new(line.start, line.end)))
    };
    let separates = |line: &str| {
        separators.iter().all(|separator| match separator {
            Separator::Entire => false,
            Separator::Regexp(regexp) => regexp.is_in(line),
            Separator::Group | Separator::Function(_) => line.trim_ascii().is_empty(),
        })
    };
    let own = text.line_at(pos).0;
    content(own).filter(|_| !rules.is_empty())?;
    let (mut first, mut end) = (own, own + 1);
    while first > 0 && own - first < MAX_BLOCK_LINES && !separates(&content(first)?) && content(first - 1).is_some() {
        first -= 1;
    }
    while end < text.line_count() && end - own <= MAX_BLOCK_LINES && content(end).is_some_and(|it| !separates(&it)) {
        end += 1;
    }
    if end - first > MAX_BLOCK_LINES {
        let cut = own - own % MAX_BLOCK_LINES;
        (first, end) = (first.max(cut), end.min(cut + MAX_BLOCK_LINES));
    }
    Some(Span::new(text.line_start(LineIndex(first)), text.line_start(LineIndex(end))))
}
