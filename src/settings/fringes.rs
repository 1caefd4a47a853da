//! Settings for what the fringes show (the Emacs Lisp manual, Fringe Indicators and Fringe Cursors).

use std::rc::Rc;

use super::CursorType;
use crate::display::Side;
use crate::error::Result;
use crate::value::{Arg, Value};

/// In falling order of precedence, where two want the same place.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Indicator {
    Truncation,
    TopBottom,
    Top,
    Bottom,
    Continuation,
    EmptyLine,
    Up,
    Down,
    OverlayArrow,
}

/// A name, then its bitmaps: left and right, and for some, left and right where the text lacks a final line break.
const INDICATORS: [&str; 9] = [
    "truncation leftArrow rightArrow",
    "topBottom leftBracket rightBracket topRightAngle topLeftAngle",
    "top topLeftAngle topRightAngle",
    "bottom bottomLeftAngle bottomRightAngle topRightAngle topLeftAngle",
    "continuation leftCurlyArrow rightCurlyArrow",
    "emptyLine emptyLine",
    "up upArrow",
    "down downArrow",
    "overlayArrow rightTriangle",
];

const CURSORS: [&str; 5] = [
    "bar verticalBar",
    "box filledRectangle",
    "hollow hollowRectangle",
    "hbar horizontalBar",
    "hollowSmall hollowSquare",
];

/// For each entry, its bitmaps. None draws nothing.
type Table = Vec<Vec<Option<Rc<str>>>>;

fn read_table(arg: &Arg, defaults: &[&str], kind: &str) -> Result<Table> {
    let mut table: Table =
        defaults.iter().map(|entry| entry.split(' ').skip(1).map(|name| Some(name.into())).collect()).collect();
    let bitmap = |arg: Arg| Ok(arg.or_null(Arg::text)?.map(Rc::from));
    for (name, arg) in arg.fields()? {
        let index =
            defaults.iter().position(|entry| entry.split(' ').next() == Some(name)).ok_or_else(|| arg.unknown(kind))?;
        table[index] = match arg.value {
            Value::List(_) => arg.items()?.map(bitmap).collect::<Result<_>>()?,
            _ => vec![bitmap(arg)?],
        };
    }
    Ok(table)
}

#[derive(Clone, Debug, Default, PartialEq)]
pub struct FringeIndicators(Table);

impl FringeIndicators {
    pub fn read(arg: &Arg) -> Result<FringeIndicators> {
        read_table(arg, &INDICATORS, "fringe indicator").map(FringeIndicators)
    }

    pub fn bitmap(&self, indicator: Indicator, side: Side, lacks_final_break: bool) -> Option<Rc<str>> {
        let bitmaps = self.0.get(indicator as usize)?;
        let special = bitmaps.get(2 + side as usize).filter(|_| lacks_final_break);
        special.or(bitmaps.get(side as usize)).or(bitmaps.first())?.clone()
    }
}

#[derive(Clone, Debug, Default, PartialEq)]
pub struct FringeCursors(Table);

impl FringeCursors {
    pub fn read(arg: &Arg) -> Result<FringeCursors> {
        read_table(arg, &CURSORS, "cursor type").map(FringeCursors)
    }

    pub fn bitmap(&self, cursor: CursorType, is_row_low: bool) -> Option<Rc<str>> {
        let index = if cursor == CursorType::Hollow && is_row_low { CURSORS.len() - 1 } else { cursor as usize };
        self.0.get(index)?.first()?.clone()
    }
}

/// In which fringe each sign of the text's ends is shown, if in any.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Boundaries {
    pub top: Option<Side>,
    pub bottom: Option<Side>,
    pub up: Option<Side>,
    pub down: Option<Side>,
}

impl Boundaries {
    pub fn read(arg: &Arg) -> Result<Boundaries> {
        let Value::Object(_) = arg.value else {
            return arg.or_null(Side::read).map(|side| Boundaries { top: side, bottom: side, up: side, down: side });
        };
        arg.only_fields(&["top", "bottom", "up", "down"])?;
        let side = |name| arg.field(name)?.or_null(Side::read);
        Ok(Boundaries { top: side("top")?, bottom: side("bottom")?, up: side("up")?, down: side("down")? })
    }
}
