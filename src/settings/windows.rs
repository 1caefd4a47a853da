//! The settings that say how windows are split and framed.

use crate::error::Result;
use crate::units::Px;
use crate::value::{Arg, MAX_CELLS, Value};

/// Pairs are width, then height, in columns and lines.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct WindowSettings {
    /// The least size of a window that `popUpWindow` will split along that axis.
    pub split_thresholds: [Option<i32>; 2],
    pub minimum: [i32; 2],
    /// A window that has another beside it truncates its lines while it has fewer columns than this.
    pub truncates_below: i32,
    pub scroll_bar_width: Px,
    pub scroll_bar_height: Px,
}

impl WindowSettings {
    pub(super) fn set(&mut self, name: &str, arg: &Arg) -> Result<()> {
        let cells = |arg: &Arg| arg.integer(0, MAX_CELLS);
        match name {
            "splitWidthThreshold" => self.split_thresholds[0] = arg.or_null(cells)?,
            "splitHeightThreshold" => self.split_thresholds[1] = arg.or_null(cells)?,
            "windowMinWidth" => self.minimum[0] = cells(arg)?,
            "windowMinHeight" => self.minimum[1] = cells(arg)?,
            "truncatePartialWidthWindows" => {
                self.truncates_below = match arg.value {
                    Value::Bool(always) => i32::from(*always) * MAX_CELLS,
                    _ => cells(arg).map_err(|_| arg.expected("true, false or a number of columns"))?,
                }
            }
            "scrollBarWidth" => self.scroll_bar_width = arg.pixels()?,
            "scrollBarHeight" => self.scroll_bar_height = arg.pixels()?,
            _ => return Err(arg.unknown("setting")),
        }
        Ok(())
    }
}
