//! Changing a person's plan before it is carried out: as a filter says, to keep to one line, and to part nothing that
//! is atomic. The selections that it was to leave go along.

use super::{Plan, Replacement};
use crate::error::Result;
use crate::text::{Document, Fragment, Pos, Span, StyledText, check_headroom};
use crate::window::Selection;

const BREAKS: [char; 2] = ['\r', '\n'];
/// Three copies as UTF-8, in strings that double.
const BYTES_PER_JOINED_UNIT: usize = 16;

impl Plan {
    /// `other` in its place. A replacement that is in both keeps its properties.
    pub fn amended(self, mut other: Plan) -> Plan {
        let mut kept = 0;
        for new in &mut other.replacements {
            let rest = &self.replacements[self.replacements.partition_point(|old| old.span.start < new.span.start)..];
            let mut alike = rest.iter().take(2).filter(|old| old.span == new.span);
            if let Some(old) = alike.find(|old| old.text.text == new.text.text && new.text.runs.is_empty()) {
                (new.text, new.fit, kept) = (old.text.clone(), old.fit, kept + 1);
            }
        }
        if kept == self.replacements.len() && kept == other.replacements.len() {
            self
        } else {
            self.giving_way_to(other)
        }
    }

    /// Each replacement that takes part of an atomic range takes all of it. An insertion within one goes to its end,
    /// and one within CR LF goes before that.
    pub fn with_whole_atoms(self, document: &Document, window: Option<u32>) -> Plan {
        let text = document.text();
        let whole = |Replacement { span, .. }: &Replacement| {
            let Some(atom) = document.atom_around(span.start, window).filter(|_| span.is_empty()) else {
                // To take the CR alone is to change the line's ending.
                let end = if text.line_break_around(span.end).is_some() { span.end - 1 } else { span.end };
                return document.with_whole_atoms(Span::new(span.start, end), window).hull(*span);
            };
            Span::at(if text.line_break_around(span.start) == Some(atom) { atom.start } else { atom.end })
        };
        if self.replacements.iter().all(|each| whole(each) == each.span) {
            return self;
        }
        self.revised(&|each| Some((whole(each), each.text.clone())))
    }

    /// As in an `<input>`: line breaks at the end of new text are dropped, and the others become spaces.
    pub fn on_one_line(self) -> Result<Plan> {
        if !self.adds_line_break() {
            return Ok(self);
        }
        let longest = self.replacements.iter().map(|each| each.made.len()).max().unwrap_or_default();
        check_headroom((longest as usize).saturating_mul(BYTES_PER_JOINED_UNIT))?;
        Ok(self.revised(&|Replacement { span, text: old, .. }| {
            let lines = old.text.to_string();
            // Properties count by position, so text that has some keeps its length.
            let lines = if old.runs.is_empty() { lines.trim_end_matches(BREAKS).replace("\r\n", " ") } else { lines };
            let text = Fragment::from(lines.replace(BREAKS, " ").as_str());
            Some((*span, StyledText { text, runs: old.runs.clone() }))
        }))
    }

    pub fn adds_line_break(&self) -> bool {
        self.replacements.iter().any(|each| each.text.text.chunks().any(|chunk| chunk.contains(BREAKS)))
    }

    /// Without the replacements that fail `test`.
    pub fn only(self, test: &dyn Fn(&Replacement) -> bool) -> Plan {
        if self.replacements.iter().all(test) {
            return self;
        }
        self.revised(&|each| test(each).then(|| (each.span, each.text.clone())))
    }

    fn revised(self, revise: &dyn Fn(&Replacement) -> Option<(Span, StyledText)>) -> Plan {
        let mut new = Plan::default();
        for each in &self.replacements {
            revise(each).into_iter().for_each(|(span, text)| _ = new.push(span, text, each.fit));
        }
        self.giving_way_to(new)
    }

    /// A selection's end in or beside new text goes to the same side of what is inserted instead.
    fn giving_way_to(self, mut new: Plan) -> Plan {
        let is_same_shape = self.replacements.iter().map(shape).eq(new.replacements.iter().map(shape));
        let moved = |pos: Pos, is_start: bool| {
            let passed = self.replacements.partition_point(|each| each.made.start <= pos);
            match self.replacements[..passed].last() {
                Some(last) if is_start && pos < last.made.end => new.moved(last.span.start, false),
                Some(last) => new.moved(last.span.end + (pos - last.made.end), !is_start),
                None => new.moved(pos, !is_start),
            }
        };
        let follow = &mut |old: Selection| {
            let moved = |pos| moved(pos, pos < old.span().end);
            if is_same_shape { old } else { Selection::new(moved(old.anchor), moved(old.head.pos)) }
        };
        let selections = self.selections.as_ref().map(|selections| selections.map(follow));
        (new.selections, new.grouping, new.is_revised) = (selections, self.grouping, true);
        new.carried = if is_same_shape { self.carried } else { Vec::new() };
        new
    }
}

fn shape(replacement: &Replacement) -> (Span, Span) {
    (replacement.span, replacement.made)
}
