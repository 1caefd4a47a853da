//! How many indent guides cross a row. Like line numbers, they are in no cached row.

use super::View;
use crate::layout::Row;
use crate::settings::Direction;
use crate::text::Pos;

/// Indentation is read no further, and a blank line looks past so many others.
const MAX_BLANKS: usize = 256;
const MAX_BLANK_LINES: u32 = 8;

impl View<'_> {
    /// One for each level of the line's indentation. A blank line has those of the block that it is in.
    pub(super) fn guides_of(&self, row: &Row) -> i32 {
        let (settings, text) = (self.scene().settings, self.scene().text());
        if !settings.indent_guides || !row.starts_line || row.direction() != Direction::LeftToRight {
            return 0;
        }
        let beyond = |is_down: bool| {
            let mut line = text.line_around(row.span.start);
            let levels = (0..MAX_BLANK_LINES).find_map(|_| {
                line = text.line_around(if is_down { line.next } else { line.start - 1 });
                self.levels_at(line.start)
            });
            levels.unwrap_or(0)
        };
        self.levels_at(row.span.start).unwrap_or_else(|| {
            let below = beyond(true);
            below.min(beyond(false) + 1)
        })
    }

    /// None for a blank line.
    fn levels_at(&self, line_start: Pos) -> Option<i32> {
        let (level, mut column) = (self.scene().settings.tab_width, 0);
        for each in self.scene().text().chars_from(line_start).take(MAX_BLANKS) {
            column += match each {
                ' ' => 1,
                '\t' => level - column % level,
                '\r' | '\n' => break,
                _ => return Some((column + level - 1) / level),
            };
        }
        None
    }
}
