//! Line numbers. They are set beside the rows of each screen, so that a new line spoils no cached row.

use std::rc::Rc;

use unicode_script::Script;

use super::{ScreenRow, View};
use crate::face::{Face, FaceSpec};
use crate::font::{Font, ShapedWord, Word};
use crate::layout::{Row, Scene};
use crate::settings::LineNumbers;
use crate::text::{Line, LineIndex, Pos, PropertyName, PropertyValue};
use crate::units::Px;

/// What the page's `lineNumberFunction` last gave for the lines of one window.
#[derive(Default)]
pub struct MappedNumbers {
    given: Vec<(LineIndex, u64)>,
    /// Of all that it gave before, so that scrolling back does not move the text again.
    greatest_before: u64,
}

impl MappedNumbers {
    /// Lines that are left out have no number.
    pub fn set(&mut self, given: Vec<(LineIndex, u64)>) {
        self.greatest_before = given.iter().map(|given| given.1).fold(self.greatest_before, u64::max);
        self.given = given;
    }

    pub(super) fn forget_width(&mut self) {
        self.greatest_before = 0;
    }

    /// The number that there has to be room for.
    pub(super) fn greatest(&self, scene: &Scene) -> u64 {
        match scene.settings.line_number_function {
            Some(_) => self.given.iter().map(|given| given.1).fold(self.greatest_before, u64::max),
            None => scene.settings.first_line_number + u64::from(scene.text().line_count() - 1),
        }
    }

    fn of(&self, scene: &Scene, line: LineIndex) -> Option<u64> {
        match scene.settings.line_number_function {
            Some(_) => self.given.iter().find(|given| given.0 == line).map(|given| given.1),
            None => Some(scene.settings.first_line_number + u64::from(line.0)),
        }
    }
}

/// What stands beside one row.
pub struct NumberLabel {
    pub face: Rc<Face>,
    /// None leaves the columns blank.
    pub number: Option<u64>,
    /// The columns up to the number's end. A blank one follows.
    digits_end: usize,
    /// From the frame's left edge.
    pub left: Px,
    pub column_width: Px,
}

impl NumberLabel {
    /// Blanks and digits, each with its left edge.
    pub fn columns(&self) -> impl Iterator<Item = (Px, &'static str)> {
        let digits_end = self.digits_end.max(self.number.map_or(0, |number| number.max(1).ilog10() as usize + 1));
        (0..=digits_end).map(move |column| {
            let digit = (digits_end - column).checked_sub(1).and_then(|place| {
                let leading = self.number? / 10_u64.checked_pow(place as u32)?;
                (leading > 0 || place == 0).then_some((leading % 10) as usize)
            });
            (self.left + self.column_width * column as i32, digit.map_or(" ", |digit| &"0123456789"[digit..=digit]))
        })
    }
}

/// Where the first text that a row shows is, past any that is hidden.
fn first_shown(row: &Row) -> Pos {
    let part = row.outer_part(false);
    let glyphs = &part.placed.glyphs[part.segment_row().glyphs.clone()];
    let first = glyphs.iter().find(|glyph| glyph.units > 0).unwrap_or(&glyphs[glyphs.len() - 1]);
    part.placed.span_of(first).start
}

/// The line of the buffer that a row's number and marks are those of.
pub(super) fn shown_line(scene: &Scene, row: &Row) -> Line {
    scene.text().line_around(first_shown(row))
}

/// The `lineNumberFace` of the first character of the row's line, or else of an overlay that starts in that line.
fn own_face<'a>(scene: &Scene<'a>, row: &Row) -> Option<&'a PropertyValue> {
    let (line, name) = (shown_line(scene, row), PropertyName::LINE_NUMBER_FACE);
    let of_first = scene.document.char_property(line.start, name, Some(scene.window));
    of_first.or_else(|| scene.document.values_starting_in(&line, name, scene.window).first().copied())
}

impl View<'_> {
    /// One for each row, or none at all.
    pub fn number_labels(&mut self, screen: &[ScreenRow]) -> Vec<NumberLabel> {
        let scene = self.scene();
        let Some(kind) = scene.settings.line_numbers else { return Vec::new() };
        let (plain, current) = (scene.face("lineNumber"), scene.face("lineNumberCurrentLine"));
        let caret_line = scene.text().line_at(self.main_caret().pos).0;
        let first = screen.iter().find(|shown| kind == LineNumbers::Visual && !shown.row.is_block());
        let caret_row = first.map_or(0, |first| self.rows_to_caret(&first.row));
        let has_faces = scene.document.is_touched_by(scene.text().whole(), &[PropertyName::LINE_NUMBER_FACE]);
        let mut index = 0;
        let labels = screen.iter().map(|ScreenRow { row, .. }| {
            let line = scene.text().line_at(first_shown(row));
            let (distance, is_numbered) = match kind {
                _ if row.is_block() => (u32::MAX, false),
                LineNumbers::Visual => (caret_row.abs_diff(index), true),
                _ => (caret_line.abs_diff(line.0), row.starts_line),
            };
            index += i32::from(!row.is_block());
            let is_absolute = kind == LineNumbers::Absolute || distance == 0;
            let number = if is_absolute { self.numbers.of(&scene, line) } else { Some(distance.into()) };
            let face = if distance == 0 { &current } else { &plain };
            let own = (has_faces && !row.is_block()).then(|| own_face(&scene, row)).flatten();
            NumberLabel {
                face: match own.and_then(PropertyValue::parsed::<FaceSpec>) {
                    Some(own) => scene.faces.over(&scene.settings.face_remapping, face, own),
                    _ => face.clone(),
                },
                number: number.filter(|_| is_numbered),
                digits_end: self.geometry.number_digits + 1,
                left: self.geometry.numbers_left(row.direction()),
                column_width: plain.fonts.metrics().column_width,
            }
        });
        labels.collect()
    }

    /// Those on screen, and the last, whose number is likely to be the widest.
    pub fn numbered_lines(&mut self) -> Vec<LineIndex> {
        let mut lines: Vec<_> = self.screen().iter().map(|shown| self.line_of(&shown.row)).collect();
        lines.push(LineIndex(self.scene().text().line_count() - 1));
        lines.dedup();
        lines
    }

    /// How many rows of text the caret is below the first on screen. Far from the screen, lines stand in for rows.
    fn rows_to_caret(&mut self, first: &Row) -> i32 {
        const MAX_COUNTED: i32 = 1000;
        let target = self.row_at(self.main_caret());
        let is_below = target.rank() >= first.rank();
        let mut row = first.clone();
        let mut count = 0;
        while !row.is_same(&target) && count < MAX_COUNTED {
            let Some(next) = self.text_row_beyond(&row, is_below) else { break };
            (row, count) = (next, count + 1);
        }
        let line_of = |pos| self.scene().text().line_at(pos).0;
        count += line_of(row.span.start).abs_diff(line_of(target.span.start)) as i32;
        if is_below { count } else { -count }
    }

    /// A digit of a line number, and the font that has it.
    pub fn shape_digit(&self, face: &Face, digit: &str) -> (Rc<Font>, Rc<ShapedWord>) {
        let font = face.fonts.font_for(digit);
        let word = Word::alone(font, Script::Latin, digit);
        (font.clone(), self.scene().faces.catalog().library().shape(&word))
    }
}
