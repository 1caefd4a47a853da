//! Moving carets. Left, right, up and down mean what they do on the screen, whatever the text's direction,
//! but a selection grows in the order of the text. So does a caret move, if the editor is to act as a text area.

use super::Reader;
use super::indent::indentation_end;
use super::words::MAX_WORD;
use crate::layout::{Caret, Step};
use crate::settings::Direction;
use crate::text::Pos;
use crate::units::{DevicePx, Px};
use crate::window::{Goal, Selection, View};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Motion {
    Left,
    Right,
    Up,
    Down,
    WordLeft,
    WordRight,
    RowStart,
    RowEnd,
    RowLeft,
    RowRight,
    LineStart,
    LineEnd,
    ParagraphUp,
    ParagraphDown,
    PageUp,
    PageDown,
    DocumentStart,
    DocumentEnd,
}

/// How to take a step to the left or right.
#[derive(Clone, Copy)]
struct Way {
    rightwards: bool,
    flow: Direction,
    /// In the order of the text, not of the screen.
    is_in_order: bool,
}

impl View<'_> {
    /// With `extends`, the anchors stay where they are.
    pub fn move_carets(&mut self, motion: Motion, extends: bool) {
        self.state.selections = self.state.selections.clone().map(&mut |selection| {
            let moved = self.moved(selection, motion, extends);
            let (is_forward, Reader { document, window }) = (moved.head.pos > selection.head.pos, self.reader());
            let head = self.rows.outside_concealed(moved.head, is_forward);
            let head = match document.atom_around(head.pos, window) {
                Some(atom) if is_forward => Caret::trailing(atom.end),
                Some(atom) => Caret::leading(atom.start),
                None => head,
            };
            let moved = Selection { anchor: head.pos, head, ..moved };
            Selection { anchor: if extends { selection.anchor } else { moved.anchor }, ..moved }
        });
        match motion {
            Motion::PageUp => self.scroll_pages(-1),
            Motion::PageDown => self.scroll_pages(1),
            // The blocks beyond the first and the last line come into view too, as far as the caret leaves room.
            Motion::DocumentStart | Motion::DocumentEnd if self.scene().document.blocks().count > 0 => {
                self.drag_vertical_thumb(f64::from(u8::from(motion == Motion::DocumentEnd)));
            }
            _ => {}
        }
        self.state.scroll.reveal(self.main_caret());
    }

    pub fn default_row_height(&self) -> DevicePx {
        self.geometry.ratio.stroke(self.scene().row_height())
    }

    pub fn scroll_pages(&mut self, count: i32) {
        let page = self.page_height();
        self.scroll_rows(page * count);
    }

    /// Whole rows, with one of the last page still in view.
    pub fn page_height(&mut self) -> DevicePx {
        let row = self.default_row_height();
        row * ((self.geometry.height() - self.pinned_height()).0 / row.0 - 1).max(1)
    }

    fn moved(&mut self, selection: Selection, motion: Motion, extends: bool) -> Selection {
        let (text, head, span) = (self.scene().text(), selection.head, selection.span());
        let is_ltr = self.rows.spot(head).placed.direction == Direction::LeftToRight;
        let as_text_area = self.scene().settings.edits_as_text_area;
        let collapses = !extends && !span.is_empty();
        let edge = |is_end: bool| if is_end { Caret::trailing(span.end) } else { Caret::leading(span.start) };
        let vertical_start =
            |is_down: bool| if collapses && !as_text_area { Selection::at(edge(is_down)) } else { selection };
        let to = match motion {
            Motion::Left | Motion::Right if collapses && as_text_area => {
                Caret::leading(edge((motion == Motion::Right) == is_ltr).pos)
            }
            Motion::Left | Motion::Right if collapses => {
                let runs_rightwards = !self.rows.spot(edge(false)).glyph().steps_leftwards;
                let is_one_run = runs_rightwards != self.rows.spot(edge(true)).glyph().steps_leftwards;
                edge((motion == Motion::Right) == if is_one_run { runs_rightwards } else { is_ltr })
            }
            Motion::Left | Motion::Right | Motion::WordLeft | Motion::WordRight => {
                return self.sideways(selection, motion, extends);
            }
            Motion::Up => return self.vertically(vertical_start(false), DevicePx(-1)),
            Motion::Down => return self.vertically(vertical_start(true), DevicePx(1)),
            Motion::ParagraphUp => return self.past_paragraph(selection, false),
            Motion::ParagraphDown => return self.past_paragraph(selection, true),
            Motion::PageUp | Motion::PageDown => {
                let page = self.page_height();
                return self.vertically(selection, if motion == Motion::PageUp { -page } else { page });
            }
            Motion::RowStart => self.home(head),
            Motion::RowEnd => self.row_end(head),
            Motion::RowLeft | Motion::RowRight if is_ltr == (motion == Motion::RowLeft) => self.home(head),
            Motion::RowLeft | Motion::RowRight => self.row_end(head),
            Motion::LineStart => Caret::leading(self.rows.line_around(head.pos).start),
            Motion::LineEnd => Caret::leading(self.rows.line_around(head.pos).end),
            Motion::DocumentStart => Caret::leading(Pos(0)),
            Motion::DocumentEnd => Caret::leading(text.end()),
        };
        use Motion::{LineEnd, LineStart, RowEnd, RowLeft, RowRight, RowStart};
        let stops_at_fields = matches!(motion, RowStart | RowEnd | RowLeft | RowRight | LineStart | LineEnd);
        Selection::at(if stops_at_fields { self.within_field(head.pos, to) } else { to })
    }

    fn step(&mut self, from: Caret, Way { rightwards, flow, is_in_order }: Way) -> Option<Step> {
        match is_in_order {
            true => self.rows.step_in_order(from.pos, rightwards == (flow == Direction::LeftToRight)),
            false => self.rows.step(from, rightwards, flow),
        }
    }

    fn beside(&mut self, from: Caret, way: Way) -> Caret {
        let Some(step) = self.step(from, way) else { return from };
        if way.is_in_order {
            return step.to;
        }
        // Where a row wraps, the one stop is at the start of the next row.
        let (spot, rightwards) = (self.rows.spot(step.to), way.rightwards);
        let is_forward = rightwards == (spot.placed.direction == Direction::LeftToRight);
        let is_at_wrap =
            step.to.trails && is_forward && spot.step(rightwards).is_none() && spot.glyph_after().is_none();
        let next = self.rows.spot(Caret::leading(step.to.pos));
        let is_below = (next.placed.start, next.row()) > (spot.placed.start, spot.row());
        if is_at_wrap && is_below && next.step(!rightwards).is_none() { Caret::leading(step.to.pos) } else { step.to }
    }

    fn past_word(&mut self, mut caret: Caret, way: Way) -> Caret {
        let mut word = self.word_scan();
        for _ in 0..MAX_WORD {
            match self.step(caret, way) {
                Some(step) if step.over.is_empty() || word.takes(step.over) => caret = step.to,
                _ => break,
            }
        }
        caret
    }

    /// Left or right, by a cluster or a word. A selection grows in the order of the text, since it is one range of
    /// that, and the line where it started says which key is forward.
    fn sideways(&mut self, selection: Selection, motion: Motion, extends: bool) -> Selection {
        let as_text_area = self.scene().settings.edits_as_text_area;
        let origin = if extends { Caret::leading(selection.anchor) } else { selection.head };
        let flow = selection.flow.filter(|_| !extends).unwrap_or(self.rows.spot(origin).placed.direction);
        let rightwards = matches!(motion, Motion::Right | Motion::WordRight);
        let way = Way { rightwards, flow, is_in_order: extends || as_text_area };
        let to = match motion {
            Motion::Left | Motion::Right => self.beside(selection.head, way),
            _ => self.past_word(selection.head, way),
        };
        // A text area's caret stands before the text that follows it.
        let to = if as_text_area && !extends { Caret::leading(to.pos) } else { to };
        Selection { flow: Some(flow).filter(|_| !extends), ..Selection::at(to) }
    }

    /// To the last row of the line above or the first of the line below, keeping the x.
    fn past_paragraph(&mut self, from: Selection, is_down: bool) -> Selection {
        let (goal, line) = (from.goal.unwrap_or_else(|| self.goal_of(from.head)), self.rows.line_around(from.head.pos));
        let (edge, distance) = if is_down { (line.end, DevicePx(1)) } else { (line.start, DevicePx(-1)) };
        self.vertically(Selection { goal: Some(goal), ..Selection::at(Caret::leading(edge)) }, distance)
    }

    /// To the end of the indentation first, and from there to the very start. A text area goes straight there.
    fn home(&mut self, from: Caret) -> Caret {
        let row = self.row_at(from);
        let indented = indentation_end(self.reader(), row.span.start);
        let goes_to_text = !self.scene().settings.edits_as_text_area
            && row.starts_line
            && indented != from.pos
            && indented < row.span.end;
        Caret::leading(if goes_to_text { indented } else { row.span.start })
    }

    fn row_end(&mut self, from: Caret) -> Caret {
        let row = self.row_at(from);
        let line_end = self.rows.line_around(from.pos).end;
        if row.span.end >= line_end { Caret::leading(line_end) } else { Caret::trailing(row.span.end) }
    }

    /// By at least one row, and by as many more as fit in `distance`. Past the first or last row is the text's end.
    pub(super) fn vertically(&mut self, from: Selection, distance: DevicePx) -> Selection {
        let goal = from.goal.unwrap_or_else(|| self.goal_of(from.head));
        let start = self.row_at(from.head);
        let distance = if distance > DevicePx::ZERO { distance.max(start.height) } else { distance };
        let is_down = distance > DevicePx::ZERO;
        let mut next = Some(self.walk(start.clone(), distance).0).filter(|row| !row.is_same(&start));
        // Blocks and rows that hold only a string have no place for a caret, and are passed over.
        while let Some(row) = next {
            let near = self.caret_in(&row, goal);
            let sides = [near, Caret { trails: !near.trails, ..near }];
            if let Some(head) = sides.into_iter().find(|caret| self.row_at(*caret).is_same(&row)) {
                return Selection { goal: Some(goal), ..Selection::at(head) };
            }
            next = self.text_row_beyond(&row, is_down);
        }
        let end = if is_down { self.scene().text().end() } else { Pos(0) };
        Selection { goal: Some(goal), ..Selection::at(Caret::leading(end)) }
    }

    pub(super) fn goal_of(&mut self, caret: Caret) -> Goal {
        let spot = self.rows.spot(caret);
        let is_in_view = self.row_at(caret).x_of(&spot).is_some();
        let hscroll =
            if is_in_view { self.hscroll() } else { self.rows.hscroll_for(&spot, self.geometry.text_width().half()) };
        let x = self.rows.row_at(caret, hscroll).x_of(&spot).unwrap_or(Px::ZERO);
        let x = self.geometry.text_left(spot.placed.direction) + x;
        // A text area goes from the whole pixel at which it draws the caret.
        Goal { x: if self.scene().settings.edits_as_text_area { x.trunc() } else { x }, hscroll }
    }
}
