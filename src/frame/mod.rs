//! A frame is a rectangle that windows tile exactly. This module knows their sizes, and nothing of what they show.

mod arrange;
mod resize;
mod sides;
mod tree;

use serde::Serialize;

pub use arrange::Limit;
pub use tree::{NodeId, Tree};

use crate::error::{Code, Error, Result};
use crate::units::Px;
use crate::value::Arg;
use crate::window::{Edges, Viewport, WindowId};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct FrameId(pub u32);

impl FrameId {
    /// The editor's host.
    pub const FIRST: FrameId = FrameId(0);
}

/// As an index, horizontal is 0.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Axis {
    #[default]
    Horizontal,
    Vertical,
}

impl Axis {
    pub const BOTH: [Axis; 2] = [Axis::Horizontal, Axis::Vertical];

    pub fn across(self) -> Axis {
        Axis::BOTH[1 - self as usize]
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[serde(rename_all = "camelCase")]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub enum Edge {
    Left,
    Top,
    Right,
    Bottom,
}

impl Edge {
    pub const ALL: [Edge; 4] = [Edge::Left, Edge::Top, Edge::Right, Edge::Bottom];

    pub fn read(arg: &Arg) -> Result<Edge> {
        use Edge::*;
        arg.choice(&[
            ("above", Top),
            ("below", Bottom),
            ("left", Left),
            ("right", Right),
            ("top", Top),
            ("bottom", Bottom),
        ])
    }

    pub fn name(self) -> &'static str {
        ["left", "top", "right", "bottom"][self as usize]
    }

    /// The one along which it can move.
    pub fn axis(self) -> Axis {
        Axis::BOTH[self as usize % 2]
    }

    pub fn is_end(self) -> bool {
        self as usize >= 2
    }

    pub fn opposite(self) -> Edge {
        Edge::ALL[(self as usize + 2) % 4]
    }

    pub fn of(self, edges: &Edges) -> Px {
        [edges.left, edges.top, edges.right, edges.bottom][self as usize]
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Visibility {
    Visible,
    Iconified,
    Hidden,
}

pub struct Frame {
    pub id: FrameId,
    pub tree: Tree,
    pub viewport: Viewport,
    pub parent: Option<FrameId>,
    pub visibility: Visibility,
    /// The one that was selected in it last.
    pub selected: WindowId,
    /// The thickness of the dividers at the right and at the bottom of its windows.
    pub dividers: [Px; 2],
    /// Whether a window that spans it may ask for another size. A host has the size that the page gives it.
    pub is_resizable: bool,
    /// What such a window has asked for, until the shim takes it.
    pub wanted_size: [Option<Px>; 2],
}

impl Frame {
    pub fn new(id: FrameId, window: WindowId, parent: Option<FrameId>) -> Frame {
        Frame {
            id,
            tree: Tree::new(window),
            viewport: Viewport::default(),
            parent,
            visibility: Visibility::Visible,
            selected: window,
            dividers: [Px::ZERO; 2],
            is_resizable: id != FrameId::FIRST,
            wanted_size: [None; 2],
        }
    }
}

pub fn refusal(why: &str) -> Error {
    Error::new(Code::Window, why)
}
