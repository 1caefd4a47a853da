//! Widths as a terminal counts them, whatever the font (Emacs manual, "Size of Displayed Text").

use std::iter::repeat_n;

use unicode_properties::{GeneralCategory, UnicodeGeneralCategory};
use unicode_segmentation::UnicodeSegmentation;

use super::wide::is_wide;
use crate::error::Result;
use crate::settings::Settings;
use crate::text::{Span, Text};
use crate::value::Arg;

/// Measures by a buffer's settings.
#[derive(Clone, Copy)]
pub struct Columns<'a>(pub &'a Settings);

/// Which columns of a text to keep, and what to put in place of the rest.
pub struct Truncation<'a> {
    start: u64,
    end: u64,
    padding: Option<char>,
    ellipsis: &'a str,
}

const FIELDS: [&str; 3] = ["startColumn", "padding", "ellipsis"];
const MAX_COLUMN: i32 = 10_000_000;

impl<'a> Truncation<'a> {
    pub fn read(width: &Arg, options: &'a Arg, columns: Columns) -> Result<Truncation<'a>> {
        options.only_fields(&FIELDS)?;
        let read_padding = |arg: &Arg| {
            let character = arg.text()?.parse().ok().filter(|&each| columns.of_char(each) == 1);
            character.ok_or_else(|| arg.expected("one character that is one column wide"))
        };
        let read_ellipsis = |arg: &Arg<'a>| match arg.flag() {
            Ok(is_wanted) => Ok(if is_wanted { "…" } else { "" }),
            Err(_) => arg.text().map_err(|_| arg.expected("a string, true or false")),
        };
        Ok(Truncation {
            start: options.field("startColumn")?.or_null(|arg| arg.integer(0, MAX_COLUMN))?.unwrap_or(0) as u64,
            end: width.integer(0, MAX_COLUMN)? as u64,
            padding: options.field("padding")?.or_null(read_padding)?,
            ellipsis: options.field("ellipsis")?.or_null(read_ellipsis)?.unwrap_or(""),
        })
    }
}

impl Columns<'_> {
    /// Without the display table. A tab counts as `tabWidth`, wherever it stands.
    pub fn of_char(self, character: char) -> u64 {
        use GeneralCategory::{EnclosingMark, Format, NonspacingMark};
        match character {
            ' '..='~' | '\u{ad}' => 1,
            '\n' => 0,
            '\t' => self.0.tab_width as u64,
            ..' ' | '\u{7f}' if self.0.ctl_arrow => 2,
            ..'\u{a0}' => 4,
            // The vowels and finals of Hangul, which join the initial before them.
            '\u{1160}'..='\u{11ff}' | '\u{d7b0}'..='\u{d7ff}' => 0,
            _ if matches!(character.general_category(), NonspacingMark | EnclosingMark | Format) => 0,
            _ => 1 + u64::from(is_wide(character)),
        }
    }

    fn of_cluster(self, cluster: &str) -> u64 {
        match self.0.display_table.entry(cluster) {
            Some(shown) => {
                shown.runs().iter().flat_map(|run| run.0.graphemes(true)).map(|each| self.as_usual(each)).sum()
            }
            None => self.as_usual(cluster),
        }
    }

    /// An emoji is two columns wide, however many characters make it up.
    fn as_usual(self, cluster: &str) -> u64 {
        let is_emoji_part = |each| matches!(each, '\u{fe0f}' | '\u{1f000}'..='\u{1faff}');
        match cluster {
            "\r\n" => 0,
            _ if cluster.chars().skip(1).any(is_emoji_part) => 2,
            _ => cluster.chars().map(|each| self.of_char(each)).sum(),
        }
    }

    /// The column at which part of a line ends if it starts at `column`. Here a tab goes to the next tab stop.
    pub fn after(self, mut column: i64, text: &str) -> i64 {
        let (stop, is_ascii, mut rest) = (i64::from(self.0.tab_width), text.is_ascii(), text);
        while let Some(cluster) = if is_ascii { rest.get(..1) } else { rest.graphemes(true).next() } {
            column += match cluster {
                " " => 1,
                "\t" => stop - column % stop,
                _ => self.of_cluster(cluster) as i64,
            };
            rest = &rest[cluster.len()..];
        }
        column
    }

    /// Calls `visit` with each cluster and its width, until it returns false.
    fn each_cluster(self, text: &Text, span: Span, visit: &mut dyn FnMut(&str, u64) -> bool) {
        let (mut chars, mut pos) = (text.chars_from(span.start).peekable(), span.start);
        let mut cluster = String::new();
        while pos < span.end
            && let Some(first) = chars.next()
        {
            // Looking for a cluster's end in the rope is slow, and ASCII seldom needs it.
            let stands_alone = first.is_ascii() && first != '\r' && chars.peek().is_none_or(char::is_ascii);
            let end = if stands_alone { pos + 1 } else { text.next_cluster(pos).min(span.end) };
            cluster.clear();
            cluster.push(first);
            pos += first.len_utf16() as u32;
            while let Some(next) = chars.next_if(|_| pos < end) {
                cluster.push(next);
                pos += next.len_utf16() as u32;
            }
            if !visit(&cluster, self.of_cluster(&cluster)) {
                return;
            }
        }
    }

    pub fn of_span(self, text: &Text, span: Span) -> u64 {
        self.counted_past(u64::MAX, text, span)
    }

    /// The width, or some width above `limit` if it is above that.
    fn counted_past(self, limit: u64, text: &Text, span: Span) -> u64 {
        let mut total = 0;
        self.each_cluster(text, span, &mut |_, width| {
            total += width;
            total <= limit
        });
        total
    }

    /// Never wider than the columns asked for. A cluster that they cut through is left out.
    pub fn truncate(self, text: &Text, &Truncation { start, end, padding, ellipsis }: &Truncation) -> String {
        let Some(room) = end.checked_sub(start) else { return String::new() };
        let ellipsis_text = Text::from(ellipsis);
        let ellipsis_width = self.of_span(&ellipsis_text, ellipsis_text.whole());
        let has_ellipsis = ellipsis_width <= room && self.counted_past(end, text, text.whole()) > end;
        let end = if has_ellipsis { end - ellipsis_width } else { end };

        let pad = |kept: &mut String, count: u64| {
            kept.extend(padding.iter().flat_map(|&each| repeat_n(each, count as usize)))
        };
        let (mut kept, mut column, mut filled) = (String::new(), 0, start);
        self.each_cluster(text, text.whole(), &mut |cluster, width| {
            if column >= start && column + width <= end {
                pad(&mut kept, column - filled);
                kept.push_str(cluster);
                filled = column + width;
            }
            column += width;
            column <= end
        });
        pad(&mut kept, end - filled);
        kept + if has_ellipsis { ellipsis } else { "" }
    }
}
