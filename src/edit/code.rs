//! A buffer seen as code: what its mode and settings say, and which of its text is strings and comments.

use std::cell::RefCell;

use super::Reader;
use crate::settings::Settings;
use crate::syntax::{Kind, Syntax};
use crate::text::{Pos, Span, Text};

/// Lines are followed no further than this, so a key costs little in a line of megabytes.
pub(super) const REACH: u32 = 4096;

/// Whole lines, and their strings and comments.
type Scan = (Span, Vec<(Span, Kind)>);

pub struct Code<'a> {
    pub(super) text: &'a Text,
    pub(super) reader: Reader<'a>,
    pub(super) settings: &'a Settings,
    pub(super) syntax: Syntax,
    scanned: RefCell<Option<Scan>>,
}

impl<'a> Code<'a> {
    pub fn new(reader: Reader<'a>, settings: &'a Settings) -> Code<'a> {
        Code { text: reader.text(), reader, settings, syntax: Syntax::of(&settings.mode), scanned: RefCell::default() }
    }

    /// A line break at the end of the text.
    pub(super) fn char_at(&self, pos: Pos) -> char {
        self.reader.chars_from(pos).next().unwrap_or('\n')
    }

    /// A line break at the start of the text.
    pub(super) fn char_before(&self, pos: Pos) -> char {
        self.reader.chars_before(pos).next().unwrap_or('\n')
    }

    /// The strings and comments that touch `span`. None if its lines reach far beyond it.
    pub(super) fn regions(&self, span: Span) -> Option<Vec<(Span, Kind)>> {
        let lines_of = |span: Span| {
            let lines =
                Span::new(self.text.line_around(span.start).start, self.text.line_around(span.end).end).hull(span);
            Some(lines).filter(|lines| lines.len() - span.len() <= 2 * REACH)
        };
        let mut scanned = self.scanned.borrow_mut();
        if scanned.as_ref().is_none_or(|(known, _)| known.hull(span) != *known) {
            // A second question comes from one of many carets or lines, so the rest are on their way.
            let ahead = scanned.as_ref().map(|_| Span::new(span.start, self.text.char_floor(span.end + Syntax::NEAR)));
            let lines = ahead.and_then(lines_of).or_else(|| lines_of(span))?;
            *scanned = Some((lines, self.syntax.regions_in(self.reader.document, lines, Syntax::NEAR)));
        }
        let all = &scanned.as_ref()?.1;
        let rest = &all[all.partition_point(|region| region.0.end < span.start)..];
        Some(rest[..rest.partition_point(|region| region.0.start <= span.end)].to_vec())
    }
}
