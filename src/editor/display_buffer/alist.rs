//! The entries of an action alist that decide where a buffer goes. The shim sees to those that are functions.

use crate::editor::{Dedication, WindowId, WindowSize};
use crate::error::Result;
use crate::frame::{Edge, FrameId};
use crate::value::{Arg, MAX_CELLS, Value};

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum FrameSet {
    #[default]
    Selected,
    Visible,
    VisibleOrIconified,
    All,
    Only(FrameId),
}

/// What an action places the new window next to.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Reference {
    Window(WindowId),
    /// The windows that the side windows surround.
    Main,
    /// All windows of the frame.
    Root,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum LeastSize {
    Cells(f64),
    /// No other window lies along that axis.
    Full,
}

/// Pairs are width, then height.
#[derive(Clone, Debug, Default)]
pub struct Alist {
    pub inhibits_same_window: bool,
    pub previous_window: Option<WindowId>,
    pub modes: Option<Vec<String>>,
    /// Those that `framePredicate` has accepted.
    pub accepted_frames: Option<Vec<FrameId>>,
    pub reusable_frames: FrameSet,
    pub least: [Option<LeastSize>; 2],
    pub sizes: [Option<WindowSize>; 2],
    /// Whether there is a size of any kind, a function too.
    pub is_sized: [bool; 2],
    pub dedication: Option<Dedication>,
    pub lru_frames: FrameSet,
    pub lru_time: Option<f64>,
    pub bumps_use_time: bool,
    pub parent_frame: Option<FrameId>,
    pub side: Option<Edge>,
    pub slot: i32,
    pub direction: Option<Edge>,
    pub reference: Option<Reference>,
}

impl Alist {
    /// Windows and frames are given by id, and a function as `true`. Other entries are for the page's own actions.
    pub fn read(arg: &Arg) -> Result<Alist> {
        let mut alist = Alist::default();
        let mut is_outermost = false;
        for (name, arg) in arg.fields()?.filter(|field| *field.1.value != Value::Null) {
            match name {
                "inhibitSameWindow" => alist.inhibits_same_window = arg.flag()?,
                "previousWindow" => alist.previous_window = Some(WindowId(read_id(&arg)?)),
                "mode" => alist.modes = Some(read_modes(&arg)?),
                "acceptedFrames" => {
                    let frames = arg.items()?.map(|frame| read_id(&frame).map(FrameId));
                    alist.accepted_frames = Some(frames.collect::<Result<_>>()?);
                }
                "reusableFrames" => alist.reusable_frames = read_frames(&arg)?,
                "windowMinWidth" => alist.least[0] = Some(read_least(&arg, "fullWidth")?),
                "windowMinHeight" => alist.least[1] = Some(read_least(&arg, "fullHeight")?),
                "windowWidth" | "windowHeight" => {
                    let is_function = *arg.value == Value::Bool(true);
                    let size = if is_function { None } else { Some(WindowSize::read(&arg)?) };
                    let axis = usize::from(name == "windowHeight");
                    (alist.sizes[axis], alist.is_sized[axis]) = (size, true);
                }
                "dedicated" => alist.dedication = Some(Dedication::read(&arg)?),
                "lruFrames" => alist.lru_frames = read_frames(&arg)?,
                "lruTime" => alist.lru_time = Some(arg.finite()?),
                "bumpUseTime" => alist.bumps_use_time = arg.flag()?,
                "parentFrame" => alist.parent_frame = Some(FrameId(read_id(&arg)?)),
                "side" => alist.side = Some(Edge::read(&arg)?),
                "slot" => alist.slot = arg.integer(-1_000_000, 1_000_000)?,
                "direction" => {
                    const NAMES: [&str; 8] =
                        ["left", "above", "right", "below", "leftmost", "top", "rightmost", "bottom"];
                    let index = arg.choice(&std::array::from_fn::<_, 8, _>(|index| (NAMES[index], index)))?;
                    (alist.direction, is_outermost) = (Some(Edge::ALL[index % 4]), index >= 4);
                }
                "window" => alist.reference = Some(read_reference(&arg)?),
                "inhibitSwitchFrame" | "allowNoWindow" => _ = arg.flag()?,
                _ => {}
            }
        }
        alist.reference = if is_outermost { Some(Reference::Main) } else { alist.reference };
        Ok(alist)
    }
}

impl Dedication {
    pub fn read(arg: &Arg) -> Result<Dedication> {
        match arg.value {
            Value::Bool(is_on) => Ok(if *is_on { Dedication::Strong } else { Dedication::None }),
            Value::Text(name) if name == "side" => Ok(Dedication::Side),
            _ => Err(arg.expected("true, false or \"side\"")),
        }
    }
}

fn read_id(arg: &Arg) -> Result<u32> {
    arg.integer(0, i32::MAX).map(|id| id as u32)
}

fn read_modes(arg: &Arg) -> Result<Vec<String>> {
    match arg.value {
        Value::List(_) => arg.items()?.map(|mode| mode.text().map(str::to_owned)).collect(),
        _ => Ok(vec![arg.text()?.to_owned()]),
    }
}

fn read_frames(arg: &Arg) -> Result<FrameSet> {
    use FrameSet::*;
    let names =
        [("selected", Selected), ("visible", Visible), ("visibleOrIconified", VisibleOrIconified), ("all", All)];
    read_id(arg).map(|id| Only(FrameId(id))).or_else(|_| arg.choice(&names))
}

fn read_least(arg: &Arg, full: &str) -> Result<LeastSize> {
    match arg.value {
        Value::Text(name) if name == full => Ok(LeastSize::Full),
        Value::Number(_) => arg.number(0, MAX_CELLS).map(LeastSize::Cells),
        _ => Err(arg.expected(&format!("a number or \"{full}\""))),
    }
}

fn read_reference(arg: &Arg) -> Result<Reference> {
    match arg.value {
        Value::Text(name) if name == "main" => Ok(Reference::Main),
        Value::Text(name) if name == "root" => Ok(Reference::Root),
        Value::Number(_) => read_id(arg).map(|id| Reference::Window(WindowId(id))),
        _ => Err(arg.expected("a window, \"main\" or \"root\"")),
    }
}
