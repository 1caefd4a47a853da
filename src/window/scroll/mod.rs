//! Scrolling. A window is anchored at a position and an offset, so no height of the whole text is ever needed.

mod blocks;
mod reveal;

use serde::Serialize;

pub use self::reveal::{Alignment, ScrollGoal};
use super::tall::NO_LIMIT;
use super::{Geometry, ScreenRow, View};
use crate::layout::{Caret, Part, Row};
use crate::settings::Direction;
use crate::text::{ChangeSet, LineIndex, Pos, Span, Tier};
use crate::units::{DevicePx, Px, WidePx};

#[derive(Clone, Default)]
pub struct Scroll {
    /// A position in the top row. It stays as it is while the text is wrapped anew, so that resizing does not drift.
    anchor: Pos,
    /// Tells the text at `anchor` from the blocks of its line.
    tier: Tier,
    /// How far above the window the first such row starts. It is negative where a block above that row is cut.
    offset: Px,
    hscroll: WidePx,
    /// What was left of the last scrolling, in device pixels below one.
    remainder: f64,
    /// Device pixels scrolled so far. The painter moves its strips by the difference between two frames.
    travel: i64,
    /// To be shown as soon as the window has a size.
    target: Option<ScrollGoal>,
    /// The last target, until it has been painted or the window scrolls. Fontification may yet push it out of view.
    reached: Option<ScrollGoal>,
    /// A caret that was found not to be in view, until the window scrolls. It spares a run of edits a layout each.
    out_of_view: Option<Pos>,
    /// The geometry and faces for which the text is known not to end needlessly early.
    filled_for: Option<(Geometry, u64)>,
    has_moved: bool,
}

impl Scroll {
    pub(super) fn follow(&mut self, changes: &ChangeSet) {
        self.out_of_view = self.out_of_view.map(|pos| changes.map(pos, false));
        self.anchor = changes.map(self.anchor, false);
        self.reached = None;
        self.target = self.target.map(|target| target.map(|pos| changes.map(pos, false)));
        self.expect_other_heights();
    }

    pub(super) fn expect_other_heights(&mut self) {
        self.filled_for = None;
        self.target = self.target.or(self.reached.take());
    }

    pub fn mark_painted(&mut self) {
        (self.reached, self.out_of_view) = (None, None);
    }

    /// Whether `View::hold_caret_in_view` has nothing to add.
    pub fn knows_about(&self, caret: Caret) -> bool {
        self.target.is_some() || self.out_of_view == Some(caret.pos)
    }

    pub fn is_sideways(&self) -> bool {
        self.hscroll > WidePx::ZERO
    }

    pub fn hscroll(&self) -> WidePx {
        self.hscroll
    }

    pub fn set_hscroll(&mut self, hscroll: WidePx) {
        let hscroll = hscroll.max(WidePx::ZERO);
        if hscroll != self.hscroll {
            (self.has_moved, self.reached, self.out_of_view) = (true, None, None);
            self.expect_other_heights();
        }
        self.hscroll = hscroll;
    }

    pub fn travel(&self) -> i64 {
        self.travel
    }

    /// Has the next view scroll as little as it takes to show `caret`.
    pub fn reveal(&mut self, caret: Caret) {
        self.reveal_range(ScrollGoal { start: caret, end: caret.pos, alignment: Alignment::Nearest });
    }

    pub fn reveal_range(&mut self, target: ScrollGoal) {
        self.target = Some(target);
    }

    pub fn take_moved(&mut self) -> bool {
        std::mem::take(&mut self.has_moved)
    }
}

/// A position, and where its row starts from the top left of the body, in CSS pixels.
#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub struct ScrollPosition {
    pub pos: Pos,
    pub x: f64,
    pub y: f64,
}

/// Further than this, scrolling goes by the scroll bar's estimate and does not lay out the rows in between.
const MAX_WALKED: Px = Px::whole(40_000);

/// The height of the rows before this one that start at the same position.
fn height_above_in_string(row: &Row) -> DevicePx {
    let Part { placed, row: index, .. } = &row.parts[0];
    let alike = placed.rows[..*index].iter().rev().take_while(|earlier| earlier.offset == placed.rows[*index].offset);
    alike.map(|earlier| earlier.height).sum()
}

impl View<'_> {
    pub fn hscroll(&self) -> WidePx {
        self.state.scroll.hscroll
    }

    /// If all of the main caret is in view, it will still be after the next edit or change of looks.
    pub fn hold_caret_in_view(&mut self) {
        let (screen, caret, body) = (self.screen(), self.main_caret(), self.geometry.body);
        match self.caret_edges(&screen, caret).filter(|edges| body.top <= edges.top && edges.bottom <= body.bottom) {
            Some(_) => self.state.scroll.reveal(caret),
            None => self.state.scroll.out_of_view = Some(caret.pos),
        }
    }

    pub fn row_at(&mut self, caret: Caret) -> Row {
        self.rows.row_at(caret, self.hscroll())
    }

    /// It may be a block.
    pub fn row_after(&mut self, row: &Row) -> Option<Row> {
        self.rows.neighbour(row, true, self.hscroll())
    }

    /// It may be a block.
    pub fn row_before(&mut self, row: &Row) -> Option<Row> {
        self.rows.neighbour(row, false, self.hscroll())
    }

    /// The nearest row of text below or above `row`.
    pub fn text_row_beyond(&mut self, row: &Row, is_below: bool) -> Option<Row> {
        match is_below {
            _ if row.is_block() && is_below == (row.tier < Tier::TEXT) => {
                Some(self.rows.rescrolled(row, self.hscroll()))
            }
            true => self.rows.row_after(row, self.hscroll()),
            false => self.rows.row_before(row, self.hscroll()),
        }
    }

    /// Whether nothing at all stands above `row`.
    fn is_first(&mut self, row: &Row) -> bool {
        row.starts_text() && self.row_before(row).is_none()
    }

    /// The top row, and how much of it is above the window.
    pub fn top(&mut self) -> (Row, DevicePx) {
        let Scroll { anchor, tier, offset, hscroll, .. } = self.state.scroll;
        let (mut row, mut offset) = (self.rows.row_in_tier(anchor, tier, hscroll), self.geometry.ratio.snap(offset));
        if offset < DevicePx::ZERO {
            (row, offset, _) = self.walk(row, offset);
        }
        while offset >= row.height {
            match self.row_after(&row).filter(|next| next.span.start == row.span.start) {
                Some(next) => (offset, row) = (offset - row.height, next),
                None => offset = row.height - DevicePx(1),
            }
        }
        (row, offset)
    }

    fn set_top(&mut self, row: &Row, offset: DevicePx) {
        let (top, top_offset) = self.top();
        self.state.scroll.has_moved |= !top.is_same(row) || top_offset != offset;
        // A block that the top edge cuts hangs from the row below it, which then stays put when the block is resized.
        let hangs = row.is_block() && offset > DevicePx::ZERO && row.height - offset < self.geometry.height();
        let below = if hangs { self.row_after(row) } else { None };
        let (row, offset) = below.as_ref().map_or((row, offset), |below| (below, offset - row.height));
        // At the very top, a block that is added above the first line comes into view.
        let tier = if offset == DevicePx::ZERO && self.is_first(row) { Tier::TOP } else { row.tier };
        let in_string = if row.is_block() { DevicePx::ZERO } else { height_above_in_string(row) };
        let scroll = &mut self.state.scroll;
        (scroll.anchor, scroll.tier, scroll.reached) = (row.span.start, tier, None);
        scroll.offset = self.geometry.ratio.px(offset + in_string);
        scroll.out_of_view = None;
    }

    /// The row that is `distance` below the top of `row`, and how far into it that is. Stops at the ends of the text.
    /// The last value is the part of `distance` that was not covered.
    pub fn walk(&mut self, mut row: Row, mut distance: DevicePx) -> (Row, DevicePx, DevicePx) {
        while distance < DevicePx::ZERO {
            let Some(before) = self.row_before(&row) else { return (row, DevicePx::ZERO, distance) };
            distance += before.height;
            row = before;
        }
        let (mut row, passed) = self.skip(row, distance, NO_LIMIT);
        distance -= passed;
        while distance >= row.height {
            let last = row.height - DevicePx(1);
            let Some(after) = self.row_after(&row) else { return (row, last, distance - last) };
            distance -= row.height;
            row = after;
        }
        (row, distance, DevicePx::ZERO)
    }

    /// Puts the top of `row` at `y` below the top of the window, or as near as the start of the text allows.
    pub(super) fn place(&mut self, row: Row, y: DevicePx) {
        let (top, offset, _) = self.walk(row, -y);
        self.set_top(&top, offset);
    }

    /// Returns how far it went. It stops where the last row is at the bottom of the window.
    pub fn scroll_rows(&mut self, distance: DevicePx) -> DevicePx {
        self.rows.begin_walk();
        let (top, offset) = self.top();
        let mut distance = distance;
        if distance > DevicePx::ZERO {
            let last_pixel = offset + distance + self.geometry.height() - DevicePx(1);
            distance = (distance - self.walk(top.clone(), last_pixel).2).max(DevicePx::ZERO);
        }
        let (top, offset, short) = self.walk(top, offset + distance);
        self.set_top(&top, offset);
        self.state.scroll.travel += i64::from((distance - short).0);
        distance - short
    }

    /// Returns whether there was room to move.
    pub fn scroll_down(&mut self, css_pixels: f64) -> bool {
        if css_pixels == 0.0 {
            return false;
        } else if css_pixels.abs() > MAX_WALKED.css() {
            let before = self.scroll_position();
            self.jump_by_estimate(css_pixels);
            return self.scroll_position() != before;
        }
        let exact = css_pixels * self.geometry.ratio.get() + self.state.scroll.remainder;
        let whole = DevicePx(exact.round() as i32);
        let moved = self.scroll_rows(whole);
        self.state.scroll.remainder = if moved == whole { exact - exact.round() } else { 0.0 };
        moved != DevicePx::ZERO || whole == DevicePx::ZERO && self.has_room(css_pixels > 0.0)
    }

    fn has_room(&mut self, is_downwards: bool) -> bool {
        let (top, offset) = self.top();
        let probe = if is_downwards { offset + self.geometry.height() } else { offset - DevicePx(1) };
        self.walk(top, probe).2 == DevicePx::ZERO
    }

    /// Returns whether there was room to move.
    pub fn scroll_right(&mut self, css_pixels: f64) -> bool {
        if css_pixels == 0.0 || !self.geometry.truncates {
            return false;
        }
        let before = self.hscroll();
        let screen = self.screen();
        let (limit, direction) = self.sideways_extent(&screen);
        let distance = WidePx::from_css(if direction == Direction::LeftToRight { css_pixels } else { -css_pixels });
        self.state.scroll.set_hscroll((before + distance).min(limit.max(before)));
        self.hscroll() != before
    }

    /// The offset at which the widest row on screen ends, and that row's direction.
    pub(super) fn sideways_extent(&mut self, screen: &[ScreenRow]) -> (WidePx, Direction) {
        let width = self.geometry.text_width();
        let margin = width - self.scene().column_width();
        let extents = screen.iter().map(|ScreenRow { row, .. }| {
            // A row that reaches the edge, as one that is filled up to it does, has nothing to scroll to.
            let Part { placed, row: index, .. } = &row.parts[0];
            let fits = placed.starts_line && placed.ends_line && placed.rows[*index].width <= width;
            (if fits { WidePx::ZERO } else { self.rows.hscroll_for_end(row, margin) }, row.direction())
        });
        extents.max_by_key(|extent| extent.0).unwrap_or_default()
    }

    pub fn scroll_position(&mut self) -> ScrollPosition {
        let (top, offset) = self.top();
        let group = self.rows.group_of(&top, self.hscroll());
        let y = self.geometry.ratio.css(group.text_top - group.own_top - offset - height_above_in_string(&top));
        ScrollPosition { pos: top.span.start, x: (-self.hscroll()).css(), y }
    }

    /// Unlike a person's scrolling, this may leave room below the end of the text.
    pub fn show_at(&mut self, pos: Pos, y: Px) {
        let row = self.rows.first_row_at(pos, self.hscroll());
        let reach = MAX_WALKED + self.geometry.ratio.px(self.rows.group_of(&row, self.hscroll()).height - row.height);
        self.place(row, self.geometry.ratio.snap(y.clamp(-reach, reach)));
        if y == Px::ZERO && pos > Pos(0) {
            (self.state.scroll.anchor, self.state.scroll.tier) = (pos, Tier::TEXT);
        }
        self.state.scroll.target = None;
        self.state.scroll.filled_for = Some((self.geometry, self.scene().revision()));
    }

    /// Starts the window with the row of `pos`. The start of the text comes with the blocks above it.
    pub fn start_at(&mut self, pos: Pos) {
        self.show_at(pos, Px::ZERO);
        if pos == Pos(0) {
            self.state.scroll.has_moved |= self.state.scroll.tier != Tier::TOP;
            self.state.scroll.tier = Tier::TOP;
        }
    }

    /// Whether more lines show from `pos` on than there are pixels. That takes no layout, which leaves the page free to
    /// restyle the rows that a window has jumped to before they are laid out.
    fn is_far_from_end(&self, pos: Pos, pixels: DevicePx) -> bool {
        let (scene, text) = (self.scene(), self.scene().text());
        let line = text.line_at(pos).0 + pixels.0.unsigned_abs() + 2;
        line < text.line_count() && !scene.may_conceal(Span::new(pos, text.line_start(LineIndex(line))))
    }

    /// Scrolls back if that fills room below the end of the text.
    pub(super) fn fill_window(&mut self) {
        let (top, offset) = self.top();
        if offset > DevicePx::ZERO || !self.is_first(&top) {
            let last_pixel = offset + self.geometry.height() - DevicePx(1);
            if self.is_far_from_end(top.span.start, last_pixel) {
                return;
            }
            let room = self.walk(top, last_pixel).2;
            if room > DevicePx::ZERO {
                self.scroll_rows(-room);
            }
        } else if self.state.scroll.anchor == Pos(0) {
            // A deletion has brought the window to the very top.
            self.state.scroll.tier = Tier::TOP;
        }
    }
}
