//! Line numbers. They are set beside the rows of each screen, so that a new line spoils no cached row.

use std::rc::Rc;

use unicode_script::Script;

use super::{ScreenRow, View};
use crate::face::Face;
use crate::font::{Font, ShapedWord, Word};
use crate::layout::Row;
use crate::settings::LineNumbers;
use crate::text::Pos;
use crate::units::Px;

/// What stands beside one row.
pub struct NumberLabel {
    pub face: Rc<Face>,
    /// None leaves the columns blank.
    pub number: Option<u32>,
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
                let leading = self.number? / 10_u32.checked_pow(place as u32)?;
                (leading > 0 || place == 0).then_some(leading as usize % 10)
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

impl View<'_> {
    /// One for each row, or none at all.
    pub fn number_labels(&mut self, screen: &[ScreenRow]) -> Vec<NumberLabel> {
        let scene = self.scene();
        let (Some(kind), Some(first)) = (scene.settings.line_numbers, screen.first()) else { return Vec::new() };
        let (plain, current) = (scene.face("lineNumber"), scene.face("lineNumberCurrentLine"));
        let caret_line = scene.text().line_at(self.main_caret().pos).0;
        let caret_row = if kind == LineNumbers::Visual { self.rows_to_caret(first) } else { 0 };
        let labels = screen.iter().zip(0..).map(|(ScreenRow { row, .. }, index)| {
            let line = scene.text().line_at(first_shown(row)).0;
            let (distance, is_numbered) = match kind {
                LineNumbers::Visual => (caret_row.abs_diff(index), true),
                _ => (caret_line.abs_diff(line), row.starts_line),
            };
            let number = if kind == LineNumbers::Absolute || distance == 0 { line + 1 } else { distance };
            NumberLabel {
                face: if distance == 0 { current.clone() } else { plain.clone() },
                number: is_numbered.then_some(number),
                digits_end: self.geometry.number_digits + 1,
                left: self.geometry.numbers_left(row.direction()),
                column_width: plain.fonts.metrics().column_width,
            }
        });
        labels.collect()
    }

    /// How many rows the caret is below `first`. Far from the screen, lines stand in for rows.
    fn rows_to_caret(&mut self, first: &ScreenRow) -> i32 {
        const MAX_COUNTED: i32 = 1000;
        let target = self.row_at(self.main_caret());
        let is_below = target.rank() >= first.row.rank();
        let mut row = first.row.clone();
        let mut count = 0;
        while !row.is_same(&target) && count < MAX_COUNTED {
            let Some(next) = (if is_below { self.row_after(&row) } else { self.row_before(&row) }) else { break };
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
