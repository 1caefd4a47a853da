//! What a face draws besides its text: lines, a box and a stipple.

use std::rc::Rc;

use super::Color;
use crate::browser::Browser;
use crate::error::Result;
use crate::units::Px;
use crate::value::{Arg, Value};

/// An underline, an overline or a strike-through.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub struct Line {
    /// None is the colour of the text.
    pub color: Option<Color>,
    pub is_wavy: bool,
}

impl Line {
    pub(super) fn read(arg: &Arg, browser: &dyn Browser) -> Result<Option<Line>> {
        let mut line = Line::default();
        match arg.value {
            Value::Bool(is_on) => return Ok(is_on.then_some(line)),
            Value::Text(_) => line.color = Some(Color::read(arg, browser)?),
            Value::Object(_) => {
                for (name, arg) in arg.fields()? {
                    match name {
                        "color" => line.color = Some(Color::read(&arg, browser)?),
                        "style" => line.is_wavy = arg.choice(&[("line", false), ("wave", true)])?,
                        _ => return Err(arg.unknown("part of a line")),
                    }
                }
            }
            _ => return Err(arg.expected("true, false, a colour or { color, style }")),
        }
        Ok(Some(line))
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum BoxStyle {
    Line,
    FlatButton,
    ReleasedButton,
    PressedButton,
}

pub(super) const BOX_STYLES: [(&str, BoxStyle); 4] = [
    ("line", BoxStyle::Line),
    ("flatButton", BoxStyle::FlatButton),
    ("releasedButton", BoxStyle::ReleasedButton),
    ("pressedButton", BoxStyle::PressedButton),
];

/// The attribute `box`. A line of negative width is drawn over the text's own room.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Border {
    /// The width of the lines at the left and right.
    pub vertical: Px,
    pub horizontal: Px,
    /// None is the colour of the text, or for a button that of the background.
    pub color: Option<Color>,
    pub style: BoxStyle,
}

const MAX_LINE_WIDTH: i32 = 1000;

impl Border {
    pub(super) fn read(arg: &Arg, browser: &dyn Browser) -> Result<Option<Border>> {
        let thin = Px::whole(1);
        let mut border = Border { vertical: thin, horizontal: thin, color: None, style: BoxStyle::Line };
        match arg.value {
            Value::Bool(is_on) => return Ok(is_on.then_some(border)),
            Value::Text(_) => border.color = Some(Color::read(arg, browser)?),
            Value::Object(_) => {
                for (name, arg) in arg.fields()? {
                    match name {
                        "lineWidth" => (border.vertical, border.horizontal) = read_line_widths(&arg)?,
                        "color" => border.color = Some(Color::read(&arg, browser)?),
                        "style" => border.style = arg.choice(&BOX_STYLES)?,
                        _ => return Err(arg.unknown("part of a box")),
                    }
                }
            }
            _ => return Err(arg.expected("true, false, a colour or { lineWidth, color, style }")),
        }
        Ok(Some(border))
    }
}

fn read_line_widths(arg: &Arg) -> Result<(Px, Px)> {
    let width = |arg: &Arg| arg.number(-MAX_LINE_WIDTH, MAX_LINE_WIDTH).map(Px::from_css);
    if let Value::Number(_) = arg.value {
        return width(arg).map(|width| (width.max(-width), width));
    }
    let [vertical, horizontal] = arg.tuple("a number or [vertical, horizontal]")?;
    Ok((width(&vertical)?, width(&horizontal)?))
}

/// A pattern that is repeated behind the text. It has at least one dot, and each dot is a CSS pixel.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Stipple {
    pub width: usize,
    /// Row by row.
    pub dots: Rc<[bool]>,
}

const MAX_STIPPLE_SIDE: usize = 64;

impl Stipple {
    pub(super) fn read(arg: &Arg) -> Result<Option<Stipple>> {
        if *arg.value == Value::Bool(false) {
            return Ok(None);
        }
        let sides = 1..=MAX_STIPPLE_SIDE;
        let rows = arg.items().ok().filter(|rows| sides.contains(&rows.len()));
        let (mut width, mut dots) = (None, Vec::new());
        for arg in rows.ok_or_else(|| arg.expected("false or an array of 1 to 64 strings"))? {
            let row = arg.text()?;
            let is_pattern = sides.contains(&row.len()) && row.bytes().all(|dot| matches!(dot, b'#' | b'.'));
            if !is_pattern || *width.get_or_insert(row.len()) != row.len() {
                return Err(arg.expected("1 to 64 of \"#\" and \".\", as many in each row"));
            }
            dots.extend(row.bytes().map(|dot| dot == b'#'));
        }
        Ok(width.map(|width| Stipple { width, dots: dots.into() }))
    }
}
