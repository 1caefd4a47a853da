//! The two sides of the text, each with its margin and fringe.

use crate::error::Result;
use crate::value::Arg;

/// As an index, left is 0.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Side {
    Left,
    Right,
}

impl Side {
    pub const BOTH: [Side; 2] = [Side::Left, Side::Right];

    pub fn read(arg: &Arg) -> Result<Side> {
        arg.choice(&[("left", Side::Left), ("right", Side::Right)])
    }
}
