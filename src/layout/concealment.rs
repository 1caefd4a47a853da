//! Text that is not shown as itself: invisible, replaced by a display spec, or hidden by selective display.
//!
//! Properties are skipped by interval, so the length of what they conceal costs nothing.

use super::Scene;
use crate::display::DisplaySpecs;
use crate::settings::SelectiveDisplay;
use crate::text::{Line, Pos, PropertyName, PropertyValue, Scope, Span, Visibility};

impl Scene<'_> {
    fn scope(&self) -> Scope {
        Scope::Char(Some(self.window))
    }

    /// Quick, and false for nearly all text.
    pub fn may_conceal(&self, span: Span) -> bool {
        matches!(self.settings.selective_display, Some(SelectiveDisplay::Indented(_)))
            || self.document.is_touched_by(span, &PropertyName::CONCEALING)
    }

    pub(super) fn visibility(&self, pos: Pos) -> Visibility {
        self.document.visibility(pos, &self.settings.invisibility_spec, Some(self.window))
    }

    /// Where the value of `name` that the character at `pos` has ends.
    pub(super) fn end_of(&self, name: PropertyName, pos: Pos) -> Pos {
        let end = self.text().end();
        self.document.next_property_change(pos, Some(name), self.scope(), end).unwrap_or(end)
    }

    fn start_of(&self, name: PropertyName, pos: Pos) -> Pos {
        self.document.previous_property_change(pos + 1, Some(name), self.scope(), Pos(0)).unwrap_or(Pos(0))
    }

    /// The property that conceals the character at `pos`. A `when` function is taken to hold.
    fn concealer(&self, pos: Pos) -> Option<PropertyName> {
        let display = self.document.char_property(pos, PropertyName::DISPLAY, Some(self.window));
        if display.and_then(PropertyValue::parsed).is_some_and(DisplaySpecs::may_replace) {
            return Some(PropertyName::DISPLAY);
        }
        (self.visibility(pos) != Visibility::Visible).then_some(PropertyName::INVISIBLE)
    }

    /// A stretch of concealed text that holds the character at `pos`. More may lie right beside it.
    pub fn concealed_around(&self, pos: Pos) -> Option<Span> {
        match self.concealer(pos).filter(|_| pos < self.text().end()) {
            Some(name) => Some(Span::new(self.start_of(name, pos), self.end_of(name, pos))),
            None => self.selectively_hidden(pos),
        }
    }

    fn is_indented_away(&self, line: &Line) -> bool {
        let Some(SelectiveDisplay::Indented(limit)) = self.settings.selective_display else { return false };
        let (mut column, tab) = (0, self.settings.tab_width);
        line.start > Pos(0)
            && self.text().chars_from(line.start).take_while(|each| matches!(each, ' ' | '\t')).any(|blank| {
                column += if blank == '\t' { tab - column % tab } else { 1 };
                column >= limit
            })
    }

    /// The run of deeply indented lines around `pos`, from the line break before it up to the one after it.
    pub(super) fn selectively_hidden(&self, pos: Pos) -> Option<Span> {
        let Some(SelectiveDisplay::Indented(_)) = self.settings.selective_display else { return None };
        let text = self.text();
        let here = text.line_around(pos);
        let line = if pos < here.end { here } else { text.line_around(here.next) };
        if pos >= here.next || !self.is_indented_away(&line) {
            return None;
        }
        let mut before = text.line_around(line.start - 1);
        while self.is_indented_away(&before) {
            before = text.line_around(before.start - 1);
        }
        let mut last = line;
        while last.next > last.end && self.is_indented_away(&text.line_around(last.next)) {
            last = text.line_around(last.next);
        }
        Some(Span::new(before.end, last.end))
    }
}
