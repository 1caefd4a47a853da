//! Making more carets: at matches, on the next row, and down a rectangle.

use crate::layout::{Caret, Row};
use crate::search::Query;
use crate::text::{Pos, Span, is_in_word};
use crate::units::DevicePx;
use crate::window::{Goal, Selection, Selections, View};

/// No command makes more, since every key has work to do at each.
const MAX_CARETS: usize = 10_000;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Adding {
    NextMatch,
    AllMatches,
    Above,
    Below,
}

impl View<'_> {
    /// Returns whether the selections changed.
    pub fn add_carets(&mut self, adding: Adding) -> bool {
        let before = self.state.selections.clone();
        match adding {
            Adding::NextMatch if before.main().span().is_empty() => self.select_words(),
            Adding::NextMatch => self.select_matches(1),
            Adding::AllMatches => {
                self.select_words();
                let main = self.state.selections.main();
                self.select_matches(MAX_CARETS);
                self.state.selections = self.state.selections.with(&[main]);
            }
            Adding::Above | Adding::Below => self.add_beyond(adding == Adding::Below),
        }
        self.state.scroll.reveal(self.main_caret());
        self.state.selections != before
    }

    /// Of each caret. Between a word and something else, it is the word.
    fn select_words(&mut self) {
        let (text, words) = (self.scene().text(), self.word_scan());
        self.state.selections = self.state.selections.map(&mut |old| {
            let pos = old.head.pos;
            let word = [pos, text.previous_cluster(pos)].into_iter().find(|pos| is_in_word(text, *pos));
            let word = word.filter(|_| old.span().is_empty()).map(|pos| words.around(pos));
            word.map_or(old, |word| Selection::new(word.start, word.end))
        });
    }

    /// Adds the next `count` matches of the main selection, going round the end. A whole word matches whole words.
    fn select_matches(&mut self, count: usize) {
        let (text, selections) = (self.scene().text(), &self.state.selections);
        let main = selections.main().span();
        if main.is_empty() || main.len() > text.end().0 / 2 {
            return;
        }
        let is_word = is_in_word(text, main.start) && self.word_scan().around(main.start) == main;
        let query = Query::literal(&text.string(main), is_word);
        let (room, mut added) = (count.min(MAX_CARETS.saturating_sub(selections.all().len())), Vec::new());
        for span in [Span::new(main.end, text.end()), Span::new(Pos(0), main.start)] {
            query.scan(text, span, self.scene().faces.browser(), &mut |found, _| {
                let overlaps = |each: &Selection| each.span().start < found.end && found.start < each.span().end;
                if added.len() < room && !selections.touching(found).iter().any(overlaps) {
                    added.push(Selection::new(found.start, found.end));
                }
                added.len() < room
            });
        }
        self.state.selections = selections.with(&added);
    }

    fn add_beyond(&mut self, is_down: bool) {
        let all = self.state.selections.all();
        let outermost = all[if is_down { all.len() - 1 } else { 0 }];
        let added = self.vertically(outermost, DevicePx(if is_down { 1 } else { -1 }));
        if !self.row_at(added.head).is_same(&self.row_at(outermost.head)) {
            self.state.selections = self.state.selections.with(&[added]);
        }
    }

    /// One selection on each row from one corner to the other. Rows that end before the rectangle are left out.
    pub(super) fn rectangle(&mut self, from: (Caret, Goal), to: (Caret, Goal)) -> Option<Selections> {
        let last = self.row_at(to.0);
        let (mut next, mut all) = (Some(self.row_at(from.0)), Vec::new());
        let is_down = next.as_ref().is_some_and(|first| first.span.start < last.span.start);
        while let Some(row) = next.filter(|_| all.len() < MAX_CARETS) {
            let anchor = self.caret_in(&row, from.1).pos;
            all.push(Selection { anchor, ..Selection::at(self.caret_in(&row, to.1)) });
            next = match is_down {
                true if row.span.start < last.span.start => self.text_row_beyond(&row, true),
                false if row.span.start > last.span.start => self.text_row_beyond(&row, false),
                _ => None,
            };
        }
        if all.iter().any(|each| !each.span().is_empty()) {
            all.retain(|each| !each.span().is_empty());
        }
        all.reverse();
        Selections::new(all)
    }

    pub(super) fn caret_in(&mut self, row: &Row, goal: Goal) -> Caret {
        self.rows.rescrolled(row, goal.hscroll).spot_at(goal.x - self.geometry.text_left(row.direction())).caret()
    }
}
