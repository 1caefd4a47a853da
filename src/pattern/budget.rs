//! Ends matching that has run away, in time or in memory.

use crate::browser::Browser;
use crate::error::{Code, Error};

/// A matcher reports after so many steps.
pub const STEPS_PER_REPORT: isize = 1 << 12;
/// How far matching may fall behind. Being quick earns no more, or a slow part could hold up the page for long.
const SLACK_MS: f64 = 2000.0;
/// Usual patterns are thousands of times as fast.
const MS_PER_BYTE: f64 = SLACK_MS / 65_536.0;
/// For each of a matcher's lists.
const MAX_BYTES: usize = 1 << 29;

#[derive(Clone, Copy)]
pub enum Stop {
    Time,
    Memory,
}

pub struct Budget<'a> {
    /// What an error calls the pattern.
    name: &'a str,
    clock: Option<&'a dyn Browser>,
    due_ms: f64,
    /// The furthest that a try has started, and the furthest that one has read. Both earn time.
    progress: [usize; 2],
    /// For the present text.
    steps_left: f64,
}

impl<'a> Budget<'a> {
    pub fn new(name: &'a str, clock: Option<&'a dyn Browser>) -> Budget<'a> {
        let mut budget = Budget { name, clock, due_ms: 0.0, progress: [0; 2], steps_left: 0.0 };
        budget.restart_clock();
        budget
    }

    /// The time so far is not held against the pattern.
    pub fn restart_clock(&mut self) {
        self.due_ms = self.clock.map_or(0.0, Browser::now_ms) + SLACK_MS;
    }

    /// Steps are limited too, so that a short text is given up long before the time is over. With no clock they are
    /// the only limit, and grow no faster than the text.
    pub(super) fn allow_for(&mut self, steps: usize, bytes: usize) {
        let bytes = bytes as f64 + 1.0;
        let (least, tries_per_byte) = if self.clock.is_some() { (4e6, bytes) } else { (6e4, 8.0) };
        self.steps_left = least + steps as f64 * bytes * tries_per_byte;
    }

    pub(super) fn report(&mut self, steps: isize, progress: [usize; 2]) -> Result<(), Stop> {
        self.steps_left -= steps as f64;
        if self.steps_left < 0.0 { Err(Stop::Time) } else { self.check_clock(progress) }
    }

    pub(super) fn check_clock(&mut self, progress: [usize; 2]) -> Result<(), Stop> {
        let Some(now_ms) = self.clock.map(Browser::now_ms) else { return Ok(()) };
        for (furthest, byte) in self.progress.iter_mut().zip(progress) {
            self.due_ms += byte.saturating_sub(*furthest) as f64 * MS_PER_BYTE;
            *furthest = byte.max(*furthest);
        }
        self.due_ms = self.due_ms.min(now_ms + SLACK_MS);
        if now_ms > self.due_ms { Err(Stop::Time) } else { Ok(()) }
    }

    pub(super) fn error(&self, stop: Stop) -> Error {
        let amount = match stop {
            Stop::Time => "long",
            Stop::Memory => "much memory",
        };
        Error::new(Code::Limit, format!("{} takes too {amount} to match this text", self.name))
    }
}

/// For so many items in all.
pub fn make_room<T>(list: &mut Vec<T>, length: usize) -> Result<(), Stop> {
    let has_room = length <= MAX_BYTES / size_of::<T>() && list.try_reserve(length - list.len()).is_ok();
    if has_room { Ok(()) } else { Err(Stop::Memory) }
}
