//! Runs a program on a text, by backtracking. Positions are bytes of that text.

use std::ops::Range;

use super::Pattern;
use super::budget::{Budget, STEPS_PER_REPORT, Stop, make_room};
use super::compile::{Column, Program, Step, round_slot};
use super::memo::Memo;
use super::set::{LINE_BREAKS, Set, WORD, is_in};
use super::tree::{Assertion, Backreference, Look, UNBOUNDED};
use crate::unicode::folded;

const EMPTY: usize = usize::MAX;

/// What to do when a step fails.
#[derive(Clone, Copy)]
enum Retreat {
    /// Go on at a step from `pos`, and then from each earlier character down to `least`.
    Resume {
        step: u16,
        pos: usize,
        least: usize,
    },
    Restore {
        slot: u32,
        value: usize,
    },
}

/// Where a step leaves the position, or None if it fails.
type Moved = Result<Option<usize>, Stop>;

pub struct Matcher<'a> {
    program: &'a Program,
    text: &'a str,
    /// Of `text` in all that the budget is for.
    offset: usize,
    /// Whether there is more before `text`, and after it.
    pub is_cut: [bool; 2],
    /// Whether a try has looked past each of those cuts. If so, it has to be made again with more of the text.
    pub needs_more: [bool; 2],
    pub budget: Budget<'a>,
    steps_to_report: isize,
    slots: Vec<usize>,
    retreats: Vec<Retreat>,
    memo: Memo,
}

impl<'a> Matcher<'a> {
    pub fn new(pattern: &'a Pattern, text: &'a str, budget: Budget<'a>) -> Matcher<'a> {
        let program = &*pattern.0;
        let mut matcher = Matcher {
            program,
            text,
            offset: 0,
            is_cut: [false; 2],
            needs_more: [false; 2],
            budget,
            steps_to_report: STEPS_PER_REPORT,
            slots: vec![EMPTY; round_slot(program.group_count) + 1],
            retreats: Vec::new(),
            memo: Memo::new(program.columns),
        };
        matcher.move_to(text, 0);
        matcher
    }

    /// Goes on with another text, such as the next line, which starts at `offset` of all that is matched.
    pub fn move_to(&mut self, text: &'a str, offset: usize) {
        (self.text, self.offset) = (text, offset);
        self.memo.clear();
        self.budget.allow_for(self.program.steps.len(), text.len());
    }

    /// Of the last match. None for a group that took no part.
    pub fn group(&self, index: usize) -> Option<Range<usize>> {
        let ends = self.slots.get(2 * index..2 * index + 2)?;
        (ends[0] != EMPTY && ends[1] != EMPTY).then(|| ends[0]..ends[1])
    }

    /// The last match, or if the text was not enough, an empty range where that try began.
    pub fn whole(&self) -> Range<usize> {
        self.slots[0]..self.slots[1]
    }

    /// Looks for the first match that starts in `starts`. It also returns true if it stops because it `needs_more`.
    pub fn find(&mut self, starts: Range<usize>) -> crate::error::Result<bool> {
        self.try_each(starts).map_err(|stop| self.budget.error(stop))
    }

    fn try_each(&mut self, Range { mut start, end: stop }: Range<usize>) -> Result<bool, Stop> {
        self.slots.fill(EMPTY);
        self.retreats.clear();
        let (stop, mut passed) = (stop.min(self.text.len() + 1), 0);
        while start < stop {
            start = self.program.shortcut.next_start(self.text.as_bytes(), start, &mut passed);
            if start >= stop {
                break;
            }
            self.slots[0] = start;
            let end = self.run(0, start, false)?;
            if end.is_some() || self.needs_more[0] || self.needs_more[1] {
                self.slots[1] = end.unwrap_or(start);
                self.memo.forget(self.whole());
                self.budget.check_clock([self.offset + self.slots[1], 0])?;
                return Ok(true);
            }
            start += 1;
        }
        Ok(false)
    }

    /// From the step `index` to its `Done`. If it fails, the slots and the retreats are as they were.
    fn run(&mut self, mut index: usize, mut pos: usize, is_backward: bool) -> Moved {
        let (program, floor) = (self.program, self.retreats.len());
        loop {
            self.spend(1, pos)?;
            let step = &program.steps[index];
            index += 1;
            let moved = match *step {
                Step::Char(wanted) => self.read(pos, is_backward).filter(|it| it.0 == wanted).map(|it| it.1),
                Step::Set(set) => self.take(&program.sets[set], pos, is_backward)?,
                Step::Run { set, min, max, column } => {
                    self.take_run(&program.sets[set], [min, max], column, index, pos)?
                }
                Step::Assert(assertion) => self.holds(assertion, pos).then_some(pos),
                Step::Backreference(reference) => self.take_again(reference, pos, is_backward)?,
                Step::Fork { first, second, column } => {
                    let is_new = self.is_first_try(column, pos)?;
                    if is_new {
                        self.push(Retreat::Resume { step: second as u16, pos, least: pos })?;
                    }
                    index = first;
                    is_new.then_some(pos)
                }
                Step::Jump(target) => {
                    index = target;
                    continue;
                }
                Step::Save(slot) => {
                    self.set_slot(slot, pos)?;
                    continue;
                }
                Step::Clear(first, end) => {
                    self.spend(end - first, pos)?;
                    (first..end).try_for_each(|slot| self.set_slot(slot, EMPTY))?;
                    continue;
                }
                Step::EndRound => (pos != self.round_start()).then_some(pos),
                Step::Look { look, next } => self.look(look, std::mem::replace(&mut index, next), pos)?.then_some(pos),
                Step::Done => return Ok(Some(pos)),
            };
            match moved.map(|pos| (index, pos)).or_else(|| self.retreat(floor)) {
                Some(next) => (index, pos) = next,
                None => return Ok(None),
            }
        }
    }

    /// The step and the position to go on with, if there is one above `floor`.
    fn retreat(&mut self, floor: usize) -> Option<(usize, usize)> {
        while self.retreats.len() > floor {
            match self.retreats.pop()? {
                Retreat::Restore { slot, value } => self.slots[slot as usize] = value,
                Retreat::Resume { step, mut pos, least } => {
                    if let Step::Char(next @ '\0'..='\x7f') = self.program.steps[usize::from(step)] {
                        while pos > least && self.text.as_bytes()[pos] != next as u8 {
                            pos -= 1;
                        }
                    }
                    if pos > least {
                        self.retreats.push(Retreat::Resume {
                            step,
                            pos: self.text.floor_char_boundary(pos - 1),
                            least,
                        });
                    }
                    return Some((step.into(), pos));
                }
            }
        }
        None
    }

    #[inline(always)]
    fn spend(&mut self, steps: usize, pos: usize) -> Result<(), Stop> {
        self.steps_to_report -= steps as isize;
        if self.steps_to_report > 0 {
            return Ok(());
        }
        let steps = STEPS_PER_REPORT - std::mem::replace(&mut self.steps_to_report, STEPS_PER_REPORT);
        self.budget.report(steps, [self.offset + self.slots[0], self.offset + pos])
    }

    fn push(&mut self, retreat: Retreat) -> Result<(), Stop> {
        let length = self.retreats.len();
        if length == self.retreats.capacity() {
            make_room(&mut self.retreats, length + 64)?;
        }
        self.retreats.push(retreat);
        Ok(())
    }

    fn set_slot(&mut self, slot: usize, value: usize) -> Result<(), Stop> {
        let old = std::mem::replace(&mut self.slots[slot], value);
        if old == value { Ok(()) } else { self.push(Retreat::Restore { slot: slot as u32, value: old }) }
    }

    fn round_start(&self) -> usize {
        self.slots[self.slots.len() - 1]
    }

    /// A round that has matched nothing so far has fewer ways on than another, so its tries are not noted.
    #[inline(always)]
    fn is_first_try(&mut self, column: Column, pos: usize) -> Result<bool, Stop> {
        match column {
            Some(column) if pos != self.round_start() => self.memo.is_first_try(column, pos),
            _ => Ok(true),
        }
    }

    /// The character after `pos` or before it, and the position on its other side.
    #[inline(always)]
    fn read(&mut self, pos: usize, is_backward: bool) -> Option<(char, usize)> {
        match self.text.as_bytes().get(pos.wrapping_sub(is_backward.into())) {
            Some(&byte) if byte.is_ascii() => Some((byte.into(), if is_backward { pos - 1 } else { pos + 1 })),
            _ => self.decode(pos, is_backward),
        }
    }

    fn decode(&mut self, pos: usize, is_backward: bool) -> Option<(char, usize)> {
        let (before, after) = self.text.split_at(pos);
        let Some(each) = (if is_backward { before.chars().next_back() } else { after.chars().next() }) else {
            let side = usize::from(!is_backward);
            self.needs_more[side] = self.is_cut[side];
            return None;
        };
        Some((each, if is_backward { pos - each.len_utf8() } else { pos + each.len_utf8() }))
    }

    #[inline(always)]
    fn take(&mut self, set: &Set, pos: usize, is_backward: bool) -> Moved {
        let Some((each, next)) = self.read(pos, is_backward) else { return Ok(None) };
        if each.is_ascii() {
            return Ok(set.bytes[each as usize].then_some(next));
        }
        self.spend(set.ranges.len() + set.classes.len(), pos)?;
        Ok(set.contains(each).then_some(next))
    }

    /// `next_step` is where to go on after giving a character back.
    fn take_run(&mut self, set: &Set, [min, max]: [u32; 2], column: Column, next_step: usize, mut pos: usize) -> Moved {
        let start = pos;
        self.spend((min as usize).min(self.text.len() - pos), pos)?;
        for _ in 0..min {
            let Some(next) = self.take(set, pos, false)? else { return Ok(None) };
            pos = next;
        }
        if !self.is_first_try(column, pos)? {
            return Ok(None);
        }
        let (least, mut last) = (pos, pos);
        // With no bound, to reach a place is the same as to start there.
        let column = column.filter(|_| max == UNBOUNDED);
        for _ in min..max {
            match self.take(set, pos, false)? {
                Some(next) if column.map_or(Ok(true), |column| self.memo.is_first_try(column, next))? => {
                    (last, pos) = (pos, next);
                }
                _ => break,
            }
        }
        self.spend(pos - start, pos)?;
        if pos > least {
            self.push(Retreat::Resume { step: next_step as u16, pos: last, least })?;
        }
        Ok(Some(pos))
    }

    fn take_again(&mut self, reference: Backreference, mut pos: usize, is_backward: bool) -> Moved {
        let mut chars = self.text[self.group(reference.group).unwrap_or(0..0)].chars();
        while let Some(wanted) = if is_backward { chars.next_back() } else { chars.next() } {
            self.spend(1, pos)?;
            match self.read(pos, is_backward) {
                Some((each, next)) if each == wanted || reference.ignores_case && folded(each) == folded(wanted) => {
                    pos = next;
                }
                _ => return Ok(None),
            }
        }
        Ok(Some(pos))
    }

    /// No line starts or ends between CR and LF.
    fn holds(&mut self, assertion: Assertion, pos: usize) -> bool {
        let [before, after] = [true, false].map(|is_backward| self.read(pos, is_backward).map(|it| it.0));
        let ends_line = |side: Option<char>| {
            side.is_none_or(|it| is_in(LINE_BREAKS, it)) && (before, after) != (Some('\r'), Some('\n'))
        };
        let is_in_word = |side: Option<char>| side.is_some_and(|it| is_in(WORD, it));
        match assertion {
            Assertion::TextStart => before.is_none(),
            Assertion::TextEnd => after.is_none(),
            Assertion::LineStart => ends_line(before),
            Assertion::LineEnd => ends_line(after),
            Assertion::WordEdge => is_in_word(before) != is_in_word(after),
            Assertion::NoWordEdge => is_in_word(before) == is_in_word(after),
        }
    }

    /// Only the first way in which a lookaround matches counts. Its groups stay until the matcher retreats past it.
    fn look(&mut self, look: Look, first_step: usize, pos: usize) -> Result<bool, Stop> {
        let (floor, round_start) = (self.retreats.len(), self.round_start());
        let is_found = self.run(first_step, pos, look.is_behind)?.is_some();
        let mut kept = floor;
        for index in floor..self.retreats.len() {
            self.retreats[kept] = self.retreats[index];
            kept += usize::from(matches!(self.retreats[kept], Retreat::Restore { .. }));
        }
        self.retreats.truncate(kept);
        self.set_slot(self.slots.len() - 1, round_start)?;
        Ok(is_found != look.is_negated)
    }
}
