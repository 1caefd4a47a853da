//! Positions count UTF-16 units, as the API does. Bytes and chars never leave `text`.

use std::ops::{Add, AddAssign, Sub};

use serde::Serialize;

/// A UTF-16 offset that is not inside a surrogate pair.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub struct Pos(pub u32);

impl Add<u32> for Pos {
    type Output = Pos;
    fn add(self, units: u32) -> Pos {
        Pos(self.0 + units)
    }
}

impl AddAssign<u32> for Pos {
    fn add_assign(&mut self, units: u32) {
        self.0 += units;
    }
}

/// Stops at the start of the text.
impl Sub<u32> for Pos {
    type Output = Pos;
    fn sub(self, units: u32) -> Pos {
        Pos(self.0.saturating_sub(units))
    }
}

/// The units from `earlier` to here, or 0 if it is not earlier.
impl Sub for Pos {
    type Output = u32;
    fn sub(self, earlier: Pos) -> u32 {
        self.0.saturating_sub(earlier.0)
    }
}

/// Counts from 0; the API's line numbers are one more.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub struct LineIndex(pub u32);

/// A range of text that excludes its end. `start <= end`.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Span {
    pub start: Pos,
    pub end: Pos,
}

impl Span {
    /// The ends may come in either order.
    pub fn new(a: Pos, b: Pos) -> Span {
        Span { start: a.min(b), end: a.max(b) }
    }

    pub fn at(pos: Pos) -> Span {
        Span { start: pos, end: pos }
    }

    pub fn len(self) -> u32 {
        self.end - self.start
    }

    pub fn is_empty(self) -> bool {
        self.start == self.end
    }

    /// The least span that holds both.
    pub fn hull(self, other: Span) -> Span {
        Span { start: self.start.min(other.start), end: self.end.max(other.end) }
    }

    pub fn shifted(self, units: i32) -> Span {
        Span { start: Pos(self.start.0.wrapping_add_signed(units)), end: Pos(self.end.0.wrapping_add_signed(units)) }
    }

    pub fn contains(self, pos: Pos) -> bool {
        self.start <= pos && pos < self.end
    }
}

/// The shape of one edit: `start..old_end` became `start..new_end`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Splice {
    pub start: Pos,
    pub old_end: Pos,
    pub new_end: Pos,
}

impl Splice {
    /// The shape of the edit that takes this one back.
    pub fn opposite(self) -> Splice {
        Splice { start: self.start, old_end: self.new_end, new_end: self.old_end }
    }

    pub fn growth(self) -> i32 {
        self.new_end.0 as i32 - self.old_end.0 as i32
    }

    /// Where `pos` is afterwards. `advance` only decides for an insertion exactly at `pos`.
    pub fn map(self, pos: Pos, advance: bool) -> Pos {
        let stays_before_insertion = pos == self.start && !advance;
        if pos < self.old_end || stays_before_insertion {
            pos.min(self.start)
        } else {
            self.new_end + (pos - self.old_end)
        }
    }
}
