//! Pixel expressions (the Emacs Lisp manual, Pixel Specification).

use std::rc::Rc;

use rustc_hash::FxHashMap;

use crate::error::Result;
use crate::image::ImageSpec;
use crate::units::Px;
use crate::value::{Arg, MAX_LISTED, Value};

/// A part of the window, or of the text area.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Element {
    LeftFringe,
    RightFringe,
    LeftMargin,
    RightMargin,
    ScrollBar,
    Text,
    Left,
    Center,
    Right,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Axis {
    Horizontal,
    Vertical,
}

#[derive(Clone, Debug, PartialEq)]
pub enum PixelExpr {
    /// Columns or lines of the default font.
    Cells(f64),
    Pixels(f64),
    Variable(Rc<str>),
    /// The width or height of the font at that place.
    Font(Axis),
    Element(Element),
    Image(ImageSpec),
    Times(f64, Box<PixelExpr>),
    Sum(Vec<PixelExpr>),
}

pub type Variables = FxHashMap<String, PixelExpr>;

/// The lengths that an expression can name.
pub trait Ruler {
    fn variable(&self, name: &str) -> Option<PixelExpr>;
    fn cell(&self, axis: Axis) -> Px;
    fn font(&self, axis: Axis) -> Px;
    fn image(&self, image: &ImageSpec, axis: Axis) -> Px;
    fn size_of(&self, element: Element, axis: Axis) -> Px;
    /// From where the text area starts.
    fn position_of(&self, element: Element) -> Px;
}

const PIXELS_PER_INCH: f64 = 96.0;
const NAMES: [(&str, PixelExpr); 14] = [
    ("in", PixelExpr::Pixels(PIXELS_PER_INCH)),
    ("cm", PixelExpr::Pixels(PIXELS_PER_INCH / 2.54)),
    ("mm", PixelExpr::Pixels(PIXELS_PER_INCH / 25.4)),
    ("width", PixelExpr::Font(Axis::Horizontal)),
    ("height", PixelExpr::Font(Axis::Vertical)),
    ("leftFringe", PixelExpr::Element(Element::LeftFringe)),
    ("rightFringe", PixelExpr::Element(Element::RightFringe)),
    ("leftMargin", PixelExpr::Element(Element::LeftMargin)),
    ("rightMargin", PixelExpr::Element(Element::RightMargin)),
    ("scrollBar", PixelExpr::Element(Element::ScrollBar)),
    ("text", PixelExpr::Element(Element::Text)),
    ("left", PixelExpr::Element(Element::Left)),
    ("center", PixelExpr::Element(Element::Center)),
    ("right", PixelExpr::Element(Element::Right)),
];

impl PixelExpr {
    pub fn read(arg: &Arg) -> Result<PixelExpr> {
        match arg.value {
            Value::Number(_) => arg.finite().map(PixelExpr::Cells),
            Value::Text(_) => arg.choice(&NAMES),
            Value::List(_) => PixelExpr::read_operation(arg),
            _ if arg.has_field("px") => arg.field("px")?.finite().map(PixelExpr::Pixels),
            _ if arg.has_field("var") => Ok(PixelExpr::Variable(arg.field("var")?.text()?.into())),
            _ if ImageSpec::is_in(arg) => ImageSpec::read_in(arg).map(PixelExpr::Image),
            _ => {
                Err(arg.expected("a number, a unit, a part of the window, { px }, { var }, { image } or an operation"))
            }
        }
    }

    fn read_operation(arg: &Arg) -> Result<PixelExpr> {
        let mut items = arg.items()?;
        let operator = items.next().ok_or_else(|| arg.expected("an array that starts with \"+\", \"-\" or \"*\""))?;
        let Some(sign) = operator.choice(&[("+", Some(1.0)), ("-", Some(-1.0)), ("*", None)])? else {
            let [_, factor, operand] = arg.tuple("[\"*\", number, expression]")?;
            return Ok(PixelExpr::Times(factor.finite()?, Box::new(PixelExpr::read(&operand)?)));
        };
        let is_unary = items.len() == 1;
        let terms = items.enumerate().map(|(index, item)| {
            let term = PixelExpr::read(&item)?;
            Ok(if index == 0 && !is_unary { term } else { PixelExpr::Times(sign, Box::new(term)) })
        });
        terms.collect::<Result<_>>().map(PixelExpr::Sum)
    }

    /// None if a variable is not set or is defined by itself, or if there are too many terms.
    pub fn length(&self, ruler: &dyn Ruler, axis: Axis) -> Option<Px> {
        Evaluation::new(ruler, axis, false).run(self)
    }

    /// For `alignTo`, where the first element named stands for its place. Also tells whether one was named.
    pub fn position(&self, ruler: &dyn Ruler) -> Option<(Px, bool)> {
        let mut evaluation = Evaluation::new(ruler, Axis::Horizontal, true);
        let offset = evaluation.run(self)?;
        Some((evaluation.base.unwrap_or_default() + offset, evaluation.base.is_some()))
    }
}

struct Evaluation<'a> {
    ruler: &'a dyn Ruler,
    axis: Axis,
    seeks_base: bool,
    base: Option<Px>,
    variables_left: u32,
    terms_left: usize,
}

/// No length comes out larger than this many CSS pixels.
const MAX_LENGTH: f64 = 1e6;

impl<'a> Evaluation<'a> {
    fn new(ruler: &'a dyn Ruler, axis: Axis, seeks_base: bool) -> Evaluation<'a> {
        Evaluation { ruler, axis, seeks_base, base: None, variables_left: 32, terms_left: MAX_LISTED }
    }

    /// Cut down to whole pixels, unless the font's columns are not whole: text must stay in step with those.
    fn run(&mut self, expression: &PixelExpr) -> Option<Px> {
        let length = Px::from_css(self.value(expression)?.clamp(-MAX_LENGTH, MAX_LENGTH));
        let cell = self.ruler.cell(self.axis);
        Some(if cell == cell.trunc() { length.trunc() } else { length })
    }

    fn value(&mut self, expression: &PixelExpr) -> Option<f64> {
        let (ruler, axis) = (self.ruler, self.axis);
        Some(match expression {
            PixelExpr::Cells(count) => count * ruler.cell(axis).css(),
            PixelExpr::Pixels(pixels) => *pixels,
            PixelExpr::Font(axis) => ruler.font(*axis).css(),
            PixelExpr::Image(image) => ruler.image(image, axis).css(),
            PixelExpr::Times(factor, operand) => factor * self.value(operand)?,
            PixelExpr::Sum(terms) => {
                self.terms_left = self.terms_left.checked_sub(terms.len())?;
                terms.iter().map(|term| self.value(term)).sum::<Option<f64>>()?
            }
            PixelExpr::Variable(name) => {
                self.variables_left = self.variables_left.checked_sub(1)?;
                self.value(&ruler.variable(name)?)?
            }
            PixelExpr::Element(element) if self.seeks_base && self.base.is_none() && *element != Element::Text => {
                self.base = Some(ruler.position_of(*element));
                0.0
            }
            PixelExpr::Element(element) => ruler.size_of(*element, axis).css(),
        })
    }
}
