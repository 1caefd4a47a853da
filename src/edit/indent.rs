//! Indentation.

use super::{Replacement, Selection, Selections};
use crate::layout::Scene;
use crate::text::{LineIndex, Pos, Span, Text};

/// Columns and indentation are followed no further than this into a line.
const REACH: usize = 4096;

pub fn indentation_end(text: &Text, line_start: Pos) -> Pos {
    line_start + text.chars_from(line_start).take(REACH).take_while(|each| matches!(each, ' ' | '\t')).count() as u32
}

fn one_level(scene: &Scene, from_column: usize) -> String {
    let width = scene.settings.tab_width as usize;
    if scene.settings.indent_tabs_mode { "\t".to_owned() } else { " ".repeat(width - from_column % width) }
}

/// What Tab types in place of a selection within one line.
pub fn to_next_stop(scene: &Scene, selection: Selection) -> Replacement {
    let span = selection.span();
    let since_stop = scene.text().chars_before(span.start).take(REACH).take_while(|each| !matches!(each, '\t' | '\n'));
    Replacement::new(span, &one_level(scene, since_stop.count()))
}

pub fn spans_lines(text: &Text, selection: &Selection) -> bool {
    text.line_at(selection.anchor) != text.line_at(selection.head.pos)
}

/// One level more or less on every selected line. A selection that ends at a line's start leaves that line alone.
pub fn shift_lines(scene: &Scene, selections: &Selections, is_inward: bool) -> Vec<Replacement> {
    let text = scene.text();
    let (mut replacements, mut next_line) = (Vec::new(), 0);
    for span in selections.all().iter().map(Selection::span) {
        let last = text.line_at(if span.is_empty() { span.end } else { span.end - 1 }).0;
        for line in text.line_at(span.start).0.max(next_line)..=last {
            let start = text.line_start(LineIndex(line));
            replacements.extend(if is_inward { indent(scene, start) } else { outdent(scene, start) });
        }
        next_line = last + 1;
    }
    replacements
}

fn indent(scene: &Scene, start: Pos) -> Option<Replacement> {
    let is_empty = scene.text().line_around(start).end == start;
    (!is_empty).then(|| Replacement::new(Span::at(start), &one_level(scene, 0)))
}

fn outdent(scene: &Scene, start: Pos) -> Option<Replacement> {
    let level: Vec<char> = scene.text().chars_from(start).take(scene.settings.tab_width as usize).collect();
    let spaces = level.iter().take_while(|each| **each == ' ').count();
    let removed = spaces + usize::from(level.get(spaces) == Some(&'\t'));
    (removed > 0).then(|| Replacement::new(Span::new(start, start + removed as u32), ""))
}
