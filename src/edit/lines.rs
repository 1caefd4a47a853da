//! Commands on whole lines. A *block* is a run of selected lines as they are shown, so a fold goes with its line.

use super::Plan;
use crate::text::{Line, Pos, Span, Text};
use crate::window::{Selection, View};

/// Calls `visit` with each line of `block`.
pub(super) fn each_line(text: &Text, block: Line, visit: &mut dyn FnMut(Line)) {
    let mut line = text.line_around(block.start);
    visit(line);
    while line.end < block.end {
        line = text.line_around(line.next);
        visit(line);
    }
}

impl View<'_> {
    /// A selection that ends at a line's start leaves that line out.
    fn blocks(&self) -> Vec<Line> {
        let mut blocks: Vec<Line> = Vec::new();
        for span in self.state.selections.all().iter().map(Selection::span) {
            let start = self.rows.line_around(span.start).start;
            let last = self.rows.line_around(span.start.max(span.end - 1));
            match blocks.last_mut().filter(|block| start <= block.next) {
                Some(block) => *block = Line { start: block.start, ..last },
                None => blocks.push(Line { start, ..last }),
            }
        }
        blocks
    }

    /// The selections stay with their text.
    pub(super) fn edit_blocks(&self, edit: &mut dyn FnMut(&mut Plan, Line)) -> Plan {
        let mut plan = Plan::default();
        self.blocks().into_iter().for_each(|block| edit(&mut plan, block));
        plan.followed_by(&self.state.selections)
    }

    /// `edit` returns where the block will start, and the length of the line break that will follow it. Its selections
    /// go there with it.
    fn carry_blocks(&self, edit: &mut dyn FnMut(&mut Plan, Line) -> (Pos, u32)) -> Plan {
        let (mut plan, blocks) = (Plan::default(), self.blocks());
        let places: Vec<_> = blocks.iter().map(|block| edit(&mut plan, *block)).collect();
        plan.selections = Some(self.state.selections.map(&mut |old| {
            let index = blocks.partition_point(|block| block.start <= old.span().start).saturating_sub(1);
            let (block, (start, line_break)) = (blocks[index], places[index]);
            let moved = |pos: Pos| {
                let past_end = if pos > block.end { line_break } else { 0 };
                start + (pos.min(block.end) - block.start) + past_end
            };
            Selection::new(moved(old.anchor), moved(old.head.pos))
        }));
        plan
    }

    /// The neighbouring line is left alone, as someone else may be at work in it. The block is deleted and inserted on
    /// the other side, and its markers and overlays are carried there. Line breaks that differ keep their places.
    pub(super) fn move_lines(&self, is_down: bool) -> Plan {
        let styled = |span: Span| self.scene().document.styled_text(span);
        let ending = |line: Line| Span::new(line.end, line.next);
        // What stands at these must stay with its line when the block goes in before it, now or by undo.
        let mut line_starts = Vec::new();
        let mut plan = self.carry_blocks(&mut |plan, block| {
            let own = Span::new(block.start, block.end);
            let (made, neighbour) = if is_down && block.end < block.next {
                let below = self.rows.line_around(block.next);
                plan.replace(own.hull(ending(block)), "");
                line_starts.push(below.start);
                if ending(below).len() == ending(block).len() {
                    line_starts.push(below.next);
                    let made = plan.place(below.next, styled(own));
                    plan.place(below.next, styled(ending(block)));
                    (made, below)
                } else {
                    plan.place(below.end, styled(ending(block)));
                    (plan.place(below.end, styled(own)), below)
                }
            } else if !is_down && block.start > Pos(0) {
                let above = self.rows.line_around(block.start - 1);
                let takes_own_break = ending(above).len() == ending(block).len();
                let line_break = ending(if takes_own_break { block } else { above });
                let made = plan.place(above.start, styled(own));
                plan.place(above.start, styled(line_break));
                plan.replace(own.hull(line_break), "");
                line_starts.extend([above.start].into_iter().chain(takes_own_break.then_some(block.next)));
                (made, above)
            } else {
                return (block.start, ending(block).len());
            };
            plan.carried.push((own, made));
            (made.start, ending(neighbour).len())
        });
        let pinned: Vec<_> =
            line_starts.into_iter().map(|pos| (Span::at(pos), Span::at(plan.moved(pos, true)))).collect();
        plan.carried.extend(pinned);
        plan
    }

    pub(super) fn copy_lines(&self, is_down: bool) -> Plan {
        let scene = self.scene();
        self.carry_blocks(&mut |plan, block| {
            let upper = plan.place(block.start, scene.document.styled_text(Span::new(block.start, block.end))).start;
            let line_break = plan.replace(Span::at(block.start), scene.text().line_ending());
            if is_down { (line_break.end, block.next - block.end) } else { (upper, line_break.len()) }
        })
    }

    /// Each caret keeps its place in the line that takes over.
    pub(super) fn delete_lines(&self) -> Plan {
        let (text, blocks, mut plan) = (self.scene().text(), self.blocks(), Plan::default());
        for block in &blocks {
            let start = if block.end == block.next { text.line_around(block.start - 1).end } else { block.start };
            plan.replace(Span::new(start.min(block.start), block.next), "");
        }
        plan.followed_by(&self.state.selections.map(&mut |old| {
            let block = blocks[blocks.partition_point(|block| block.start <= old.span().start).saturating_sub(1)];
            let heir = text.line_around(if block.end == block.next { block.start - 1 } else { block.next });
            let offset = old.head.pos - text.line_around(old.head.pos).start;
            let pos = text.cluster_floor((heir.start + offset).min(heir.end));
            Selection::new(pos, pos)
        }))
    }
}
