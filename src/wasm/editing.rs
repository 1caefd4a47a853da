//! Calls for searching, for several carets and for editing code.

use serde::Serialize;
use tsify::Tsify;
use wasm_bindgen::prelude::*;

use super::EditorCore;
use super::convert::{Js, report};
use super::windows::point_at;
use crate::editor::{Author, BufferId, WindowId};
use crate::error::Result;
use crate::search::Query;
use crate::text::{Grouping, Pos, Span, check_headroom};
use crate::value::Value;

/// The person who is working in `window`, or else the page.
pub(super) fn author_in(window: Option<u32>) -> Author {
    window.map_or(Author::PROGRAM, |window| Author::Person(WindowId(window)))
}

#[derive(Serialize, Tsify)]
pub struct Matches(#[tsify(type = "[start: number, end: number, ...groups: (string | null)[]][]")] Value);

#[wasm_bindgen]
impl EditorCore {
    /// Up to `limit` matches, each as its start, its end and the text of its groups. The shim has checked the range.
    #[expect(clippy::too_many_arguments, reason = "an object would cost more to read than the search of a slice")]
    pub fn search(
        &self,
        buffer: u32,
        query: &str,
        is_pattern: bool,
        ignores_case: bool,
        whole_word: bool,
        start: u32,
        end: u32,
        limit: usize,
    ) -> Result<Js<Matches>> {
        let query = Query::read(&Value::from(query).named("query"), is_pattern, ignores_case, whole_word)?;
        let mut matches = Vec::<Value>::new();
        let mut room = Ok(());
        let browser = self.0.browser();
        query.try_scan(self.text(buffer)?, Span::new(Pos(start), Pos(end)), browser, &mut |span, groups| {
            // The list may double.
            let bytes = groups.iter().flatten().map(|group| group.len()).sum::<usize>();
            room = check_headroom(bytes.saturating_add(2 * size_of_val(&matches[..])));
            if room.is_err() {
                return false;
            }
            let mut parts = vec![f64::from(span.start.0).into(), f64::from(span.end.0).into()];
            groups.iter().for_each(|group| parts.push(group.map_or(Value::Null, Value::from)));
            matches.push(Value::List(parts));
            matches.len() < limit
        })?;
        room.and_then(|()| report(&Matches(Value::List(matches))))
    }

    /// Starts and ends in turn.
    pub fn visible_ranges(&mut self, window: u32) -> Result<Vec<u32>> {
        Ok(self.view(window)?.visible_spans().iter().flat_map(|span| [span.start.0, span.end.0]).collect())
    }

    /// The numbers of the first and last line of a range. One that ends at a line's start leaves that line out.
    pub fn lines_of(&self, buffer: u32, start: f64, end: f64) -> Result<Vec<u32>> {
        let text = self.text(buffer)?;
        let span = text.check_span(start, end)?;
        Ok(vec![text.line_at(span.start).0 + 1, text.line_at(span.start.max(span.end - 1)).0 + 1])
    }

    /// With no `column`, by the built-in rule. With a `window`, it is a person's edit.
    pub fn indent_lines(
        &mut self,
        buffer: u32,
        first: f64,
        last: f64,
        column: Option<u32>,
        window: Option<u32>,
    ) -> Result<bool> {
        let lines = Span::new(Pos(self.line_start(buffer, first, None)?), Pos(self.line_start(buffer, last, None)?));
        let result = self.0.indent_lines(BufferId(buffer), lines, column, author_in(window));
        self.committed(result)
    }

    /// Indents each caret's line to its entry in `columns`, unless that is negative, as part of the last undo step.
    pub fn indent_at_carets(&mut self, window: u32, columns: &[i32]) -> Result<bool> {
        let result = self.0.edit(WindowId(window), &|view| Some(view.plan_indentation(columns, Grouping::Continuing)));
        self.committed(result)
    }

    pub fn pointer_add(&mut self, window: u32, x: f64, y: f64, clicks: u32, extend: bool, alt: bool) -> Result<()> {
        self.view(window)?.press_to_add(point_at(x, y)?, clicks, extend, alt);
        self.0.end_undo_group(WindowId(window))
    }

    pub fn grabs_selection(&mut self, window: u32, x: f64, y: f64) -> Result<bool> {
        Ok(self.view(window)?.grabs_selection(point_at(x, y)?))
    }

    pub fn drop_selection(&mut self, window: u32, pos: f64, copies: bool) -> Result<bool> {
        let pos = self.pos_in(window, "pos", pos)?;
        let result = self.0.edit(WindowId(window), &|view| view.plan_drop(pos, copies));
        self.committed(result)
    }
}
