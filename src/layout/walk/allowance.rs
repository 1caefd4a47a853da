//! A bound on what a walk shows beside the buffer's own text. One string can be shared by any number of overlays, or
//! stand for each character, so no limit on the input bounds that.

/// In bytes of strings.
#[derive(Clone, Copy)]
pub(super) struct Allowance {
    left: usize,
    left_in_row: usize,
    per_row: usize,
}

impl Allowance {
    /// More than the widest window can show in one row.
    pub const LABEL_BYTES: usize = 1 << 13;

    pub fn for_label() -> Allowance {
        Allowance::new(Self::LABEL_BYTES, usize::MAX)
    }

    /// Unwrapped, a long string takes one row, so a screen can hold many.
    pub fn for_segment(truncates: bool) -> Allowance {
        Allowance::new(1 << 19, if truncates { 1 << 15 } else { usize::MAX })
    }

    fn new(left: usize, per_row: usize) -> Allowance {
        Allowance { left, left_in_row: per_row, per_row }
    }

    pub fn is_spent(&self) -> bool {
        self.left == 0 || self.left_in_row == 0
    }

    /// Returns whether anything was left.
    pub fn spend(&mut self, bytes: usize) -> bool {
        let is_allowed = !self.is_spent();
        self.left_in_row = self.left_in_row.saturating_sub(bytes);
        self.spend_elsewhere(bytes) && is_allowed
    }

    /// As `spend`, for what does not lengthen the row.
    pub fn spend_elsewhere(&mut self, bytes: usize) -> bool {
        let before = self.left;
        self.left = before.saturating_sub(bytes);
        before > 0
    }

    pub fn start_row(&mut self) {
        self.left_in_row = self.per_row;
    }
}
