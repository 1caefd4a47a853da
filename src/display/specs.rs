//! The `display` property (the Emacs Lisp manual, Display Property).

use std::rc::Rc;

use super::{PixelExpr, RichText, Side};
use crate::browser::Browser;
use crate::error::Result;
use crate::face::FaceSpec;
use crate::handle::Held;
use crate::image::ImageSpec;
use crate::value::{Arg, Size, Value};

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Space {
    pub width: Option<PixelExpr>,
    pub relative_width: Option<f64>,
    pub align_to: Option<PixelExpr>,
    /// The share of the text after it that stands before `align_to`.
    pub justify: f64,
    /// The part of it that leads up to its dividing line, which is a glyph of its own.
    pub lead: Option<Rc<Space>>,
    /// It is such a part.
    pub ends_in_divider: bool,
    pub height: Option<PixelExpr>,
    pub relative_height: Option<f64>,
    /// A bare number is a percentage of the height.
    pub ascent: Option<PixelExpr>,
}

/// Something that takes room in a row or a margin.
#[derive(Clone, Debug, PartialEq)]
pub enum Content {
    Text(RichText),
    Space(Rc<Space>),
    Image(ImageSpec),
}

/// What a row starts with.
pub type Prefix = Content;

/// What is shown in place of the text.
#[derive(Clone, Debug, PartialEq)]
pub enum Replacement {
    Inline(Content),
    Margin(Side, Content),
    Fringe(Side, Rc<str>, Option<FaceSpec>),
}

#[derive(Clone, Debug, PartialEq)]
pub enum FontHeight {
    /// A factor is of the default font's size.
    Size(Size),
    /// A factor of the size that the text would have had.
    Relative(f64),
    Function(Held),
}

#[derive(Clone, Debug, PartialEq)]
pub enum DisplaySpec {
    Replace(Replacement),
    /// x, y, width and height, where a factor is of the whole image.
    Slice([Size; 4]),
    SpaceWidth(f64),
    Height(FontHeight),
    Raise(f64),
    MinWidth(PixelExpr),
    When(Held, DisplaySpecs),
}

#[derive(Clone, Debug, Default, PartialEq)]
pub struct DisplaySpecs(pub Vec<DisplaySpec>);

impl DisplaySpecs {
    pub fn read(arg: &Arg, browser: &dyn Browser) -> Result<DisplaySpecs> {
        let mut specs = DisplaySpecs::default();
        specs.add(arg, browser)?;
        Ok(specs)
    }

    /// Whether they replace their text, if every `when` function holds.
    pub fn may_replace(&self) -> bool {
        self.0.iter().any(|spec| match spec {
            DisplaySpec::When(_, specs) => specs.may_replace(),
            other => matches!(other, DisplaySpec::Replace(_)),
        })
    }

    fn add(&mut self, arg: &Arg, browser: &dyn Browser) -> Result<()> {
        if let Value::List(_) = arg.value {
            return arg.items()?.try_for_each(|item| self.add(&item, browser));
        } else if !arg.has_field("when") {
            self.0.push(read_spec(arg, browser)?);
            return Ok(());
        }
        arg.only_fields(&["when", "spec"])?;
        let (condition, specs) = (arg.field("when")?, DisplaySpecs::read(&arg.field("spec")?, browser)?);
        match condition.value {
            Value::Bool(holds) => self.0.extend(specs.0.into_iter().filter(|_| *holds)),
            Value::Held(function) => self.0.push(DisplaySpec::When(function.clone(), specs)),
            _ => return Err(condition.expected("true, false or a function")),
        }
        Ok(())
    }
}

fn read_spec(arg: &Arg, browser: &dyn Browser) -> Result<DisplaySpec> {
    let fringe = |side, name| {
        arg.only_fields(&[name, "face"])?;
        let face = arg.field("face")?.or_null(|face| FaceSpec::read(face, browser))?;
        Ok(DisplaySpec::Replace(Replacement::Fringe(side, arg.field(name)?.text()?.into(), face)))
    };
    if matches!(arg.value, Value::Text(_)) || arg.has_field("text") || arg.has_field("space") || ImageSpec::is_in(arg) {
        return Ok(DisplaySpec::Replace(Replacement::Inline(Content::read(arg, browser)?)));
    } else if arg.has_field("leftFringe") {
        return fringe(Side::Left, "leftFringe");
    } else if arg.has_field("rightFringe") {
        return fringe(Side::Right, "rightFringe");
    } else if arg.has_field("margin") {
        arg.only_fields(&["margin", "content"])?;
        let (side, content) = (Side::read(&arg.field("margin")?)?, Content::read(&arg.field("content")?, browser)?);
        return Ok(DisplaySpec::Replace(Replacement::Margin(side, content)));
    }
    let not_a_spec =
        || arg.expected("a display spec: a string, or an object such as { space }, { image } or { raise }");
    let (name, value) = arg.fields().ok().and_then(|mut fields| fields.next()).ok_or_else(not_a_spec)?;
    let spec = match name {
        "slice" => {
            let [x, y, width, height] = value.tuple("[x, y, width, height]")?.map(|item| Size::read(&item));
            DisplaySpec::Slice([x?, y?, width?, height?])
        }
        "spaceWidth" => DisplaySpec::SpaceWidth(value.number(0, 1000)?),
        "height" => DisplaySpec::Height(read_font_height(&value)?),
        "raise" => DisplaySpec::Raise(value.number(-1000, 1000)?),
        "minWidth" => DisplaySpec::MinWidth(PixelExpr::read(&value)?),
        _ => return Err(value.unknown("display spec")),
    };
    arg.only_fields(&[name]).map(|()| spec)
}

fn read_font_height(arg: &Arg) -> Result<FontHeight> {
    /// Scalable fonts have no sizes of their own to step through.
    const STEP: f64 = 1.2;
    match arg.value {
        Value::Held(function) => Ok(FontHeight::Function(function.clone())),
        _ if arg.has_field("steps") => Ok(FontHeight::Relative(STEP.powi(arg.field("steps")?.integer(-30, 30)?))),
        _ => Size::read_above_zero(arg).map(FontHeight::Size),
    }
}

impl Content {
    pub fn read(arg: &Arg, browser: &dyn Browser) -> Result<Content> {
        if arg.has_field("space") {
            arg.only_fields(&["space"])?;
            Ok(Content::Space(Rc::new(Space::read(&arg.field("space")?)?)))
        } else if ImageSpec::is_in(arg) {
            ImageSpec::read_shown_in(arg, browser).map(Content::Image)
        } else {
            RichText::read(arg, browser).map(Content::Text)
        }
    }

    /// A prefix is laid out for every row, so only as much is kept as a wide window could show.
    pub fn read_prefix(arg: &Arg, browser: &dyn Browser) -> Result<Prefix> {
        const MAX_CHARACTERS: usize = 500;
        Content::read(arg, browser).map(|content| match content {
            Content::Text(text) => Content::Text(text.start(MAX_CHARACTERS)),
            other => other,
        })
    }
}

impl Space {
    fn read(arg: &Arg) -> Result<Space> {
        let mut space = Space::default();
        let factor = |arg: &Arg| arg.number(0, 1000);
        for (name, arg) in arg.fields()? {
            match name {
                "width" => space.width = arg.or_null(PixelExpr::read)?,
                "relativeWidth" => space.relative_width = arg.or_null(factor)?,
                "alignTo" => space.align_to = arg.or_null(PixelExpr::read)?,
                "justify" => space.justify = arg.or_null(|arg| arg.number(0, 1))?.unwrap_or_default(),
                "divider" => {
                    let align_to = arg.or_null(PixelExpr::read)?;
                    let lead = Space { align_to, ends_in_divider: true, ..Space::default() };
                    space.lead = lead.align_to.is_some().then(|| Rc::new(lead));
                }
                "height" => space.height = arg.or_null(PixelExpr::read)?,
                "relativeHeight" => space.relative_height = arg.or_null(factor)?,
                "ascent" => space.ascent = arg.or_null(PixelExpr::read)?,
                _ => return Err(arg.unknown("property of a space")),
            }
        }
        Ok(space)
    }
}
