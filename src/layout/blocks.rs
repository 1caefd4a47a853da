//! Blocks as rows. The row of a block is a copy of the text row that it stands at, with a tier and a height of its own.
//!
//! Blocks are in no segment, so `Rows::row_after` and all that moves a caret pass them by.

use std::rc::Rc;

use super::{Row, Rows, Scene};
use crate::text::{Block, Line, MarkerId, Pos, Span, Tier};
use crate::units::{DevicePx, WidePx};
use crate::work;

#[derive(Clone, Copy)]
pub(super) struct Stacked {
    tier: Tier,
    id: MarkerId,
    /// The height of this block and of those before it in its line.
    bottom: DevicePx,
}

/// The blocks that one line shows, from top to bottom.
#[derive(Clone, Default)]
pub(super) struct Stack(Option<Rc<Vec<Stacked>>>);

impl Stack {
    fn all(&self) -> &[Stacked] {
        self.0.as_ref().map_or(&[], |blocks| blocks)
    }

    fn count_before(&self, tier: Tier) -> usize {
        self.all().partition_point(|block| block.tier < tier)
    }

    /// Of the first `count` blocks.
    fn height_of(&self, count: usize) -> DevicePx {
        count.checked_sub(1).map_or(DevicePx::ZERO, |last| self.all()[last].bottom)
    }
}

/// A text row together with the blocks that touch it.
pub struct RowGroup {
    pub height: DevicePx,
    /// From the group's top, to that of the text row and to that of the row that was asked about.
    pub text_top: DevicePx,
    pub own_top: DevicePx,
}

impl Rows<'_> {
    /// As `row_after` or `row_before`, but blocks count too.
    pub fn neighbour(&mut self, row: &Row, is_below: bool, hscroll: WidePx) -> Option<Row> {
        let (stack, own) = self.blocks_at(row);
        let index = stack.count_before(row.tier);
        let next = if is_below { index + usize::from(row.is_block()) } else { index.wrapping_sub(1) };
        let is_on_side = |tier: Tier| tier != Tier::TEXT && (tier > Tier::TEXT) == is_below;
        let leads_to_text = row.is_block() && !is_on_side(row.tier);
        if own.contains(&next) && is_on_side(stack.all()[next].tier) != leads_to_text {
            return Some(block_row(row, &stack, next));
        } else if leads_to_text {
            return Some(self.rescrolled(row, hscroll));
        }
        let text = if is_below { self.row_after(row, hscroll) } else { self.row_before(row, hscroll) }?;
        let (stack, own) = self.blocks_at(&text);
        let outermost = if is_below { own.clone().next() } else { own.clone().next_back() };
        let met_first = outermost.filter(|&index| !is_on_side(stack.all()[index].tier));
        Some(if let Some(index) = met_first { block_row(&text, &stack, index) } else { text })
    }

    /// In the line of `pos`, the row at `tier`, or else the nearest one below that. For text, as `first_row_at`.
    pub fn row_in_tier(&mut self, pos: Pos, tier: Tier, hscroll: WidePx) -> Row {
        if tier == Tier::TEXT || self.scene.document.blocks().count == 0 {
            return self.first_row_at(pos, hscroll);
        }
        let line = self.line_around(pos);
        let placed = self.segment_around(if tier < Tier::TEXT { line.start } else { last_pos(&self.scene, &line) });
        let index = if tier < Tier::TEXT { 0 } else { placed.rows.len() - 1 };
        let text = self.row(placed, index, hscroll);
        let (stack, _) = self.blocks_at(&text);
        let index = stack.count_before(tier);
        match stack.all().get(index) {
            Some(block) if (block.tier < Tier::TEXT) == (tier < Tier::TEXT) => block_row(&text, &stack, index),
            _ if tier < Tier::TEXT => text,
            _ => self.neighbour(&Row { tier, ..text.clone() }, true, hscroll).unwrap_or(text),
        }
    }

    pub fn group_of(&mut self, row: &Row, hscroll: WidePx) -> RowGroup {
        let (stack, own) = self.blocks_at(row);
        let text_height = if row.is_block() { self.rescrolled(row, hscroll).height } else { row.height };
        let top_of = |count| stack.height_of(count) - stack.height_of(own.start);
        RowGroup {
            height: top_of(own.end) + text_height,
            text_top: top_of(stack.count_before(Tier::TEXT)),
            own_top: top_of(stack.count_before(row.tier)) + text_height * i32::from(row.tier > Tier::TEXT),
        }
    }

    /// The block that `row` stands for, if it stands for one.
    pub fn block_in(&mut self, row: &Row) -> Option<MarkerId> {
        let (stack, _) = self.blocks_at(row);
        stack.all().get(stack.count_before(row.tier)).filter(|block| block.tier == row.tier).map(|block| block.id)
    }

    /// The blocks of a row's line, and which of them touch the row: some above its first, and the rest below its last.
    fn blocks_at(&mut self, row: &Row) -> (Stack, std::ops::Range<usize>) {
        if self.scene.document.blocks().count == 0 {
            return (Stack::default(), 0..0);
        }
        let (first, last) = (row.outer_part(false), row.outer_part(true));
        let is_whole = self.is_unwrapped_piece(&first.placed);
        let is_first = is_whole || first.placed.starts_line && first.row == 0;
        let is_last = is_whole || last.placed.ends_line && last.row + 1 == last.placed.rows.len();
        if !is_first && !is_last {
            return (Stack::default(), 0..0);
        }
        let stack = self.cache.stack_at(first.placed.start, &|| gather(&self.scene, first.placed.start));
        let above = stack.count_before(Tier::TEXT);
        let own = if is_first { 0 } else { above }..if is_last { stack.all().len() } else { above };
        (stack, own)
    }
}

fn block_row(at: &Row, stack: &Stack, index: usize) -> Row {
    let height = stack.height_of(index + 1) - stack.height_of(index);
    Row { tier: stack.all()[index].tier, height: height.max(DevicePx(1)), ..at.clone() }
}

/// The last position that belongs to `line`.
fn last_pos(scene: &Scene, line: &Line) -> Pos {
    if line.end == scene.text().end() { line.end } else { line.next - 1 }
}

/// Of the line around `pos` as it is shown. A fold is passed in one step, however many blocks it hides.
fn gather(scene: &Scene, pos: Pos) -> Stack {
    let (text, shown) = (scene.text(), super::bounds::shown_line_around(scene, pos));
    let (mut from, mut keys) = (shown.start, Vec::new());
    while let Some(first) = scene.document.blocks_from(from).next().filter(|at| at.pos <= last_pos(scene, &shown)) {
        let line = text.line_around(first.pos);
        let last = last_pos(scene, &line);
        from = last + 1;
        if let Some(hidden) = hiding(scene, &line) {
            from = from.max(text.line_around(hidden.end).start);
            continue;
        }
        for block in scene.document.blocks_from(first.pos).take_while(|block| block.pos <= last) {
            work::count(|work| work.blocks_gathered += 1);
            keys.push(u64::from(block.tier.0) << 32 | u64::from(block.id.0));
        }
    }
    keys.sort_unstable();
    let (mut stack, mut bottom) = (Vec::new(), DevicePx::ZERO);
    for Block { id, tier, height, .. } in keys.iter().filter_map(|&key| scene.document.block(MarkerId(key as u32))) {
        let height = scene.area.ratio.snap(height);
        if height > DevicePx::ZERO {
            bottom += height;
            stack.push(Stacked { tier, id, bottom });
        }
    }
    Stack((!stack.is_empty()).then(|| Rc::new(stack)))
}

/// The concealed text that holds all of `line` and one of the line breaks around it.
fn hiding(scene: &Scene, line: &Line) -> Option<Span> {
    let reaching = |from: Pos, to: Pos| {
        let mut hidden = scene.concealed_around(from)?;
        while hidden.end < to {
            hidden.end = scene.concealed_around(hidden.end)?.end;
        }
        Some(hidden)
    };
    let with_own_break = || reaching(line.start, line.next).filter(|_| line.next > line.end);
    // An empty line right after whole hidden lines is the first that shows again.
    let ends_fold =
        |hidden: &Span| line.end > line.start || scene.text().line_around(hidden.start).start < hidden.start;
    with_own_break()
        .or_else(|| reaching(line.start - 1, line.end).filter(|hidden| line.start > Pos(0) && ends_fold(hidden)))
}
