//! The areas of a window. From left to right: scroll bar, fringe, body, fringe, scroll bar.

use serde::ser::{Serialize, SerializeMap, Serializer};

use super::Viewport;
use crate::face::Faces;
use crate::layout::TextArea;
use crate::settings::{Direction, Settings, Side};
use crate::text::Text;
use crate::units::{DevicePx, PixelRatio, Px};

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Edges {
    pub left: Px,
    pub top: Px,
    pub right: Px,
    pub bottom: Px,
}

impl Edges {
    pub fn width(&self) -> Px {
        self.right - self.left
    }

    pub fn height(&self) -> Px {
        self.bottom - self.top
    }

    fn inset(self, left: Px, right: Px) -> Edges {
        let left = (self.left + left).min(self.right);
        Edges { left, right: (self.right - right).max(left), ..self }
    }
}

impl Serialize for Edges {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let mut map = serializer.serialize_map(Some(4))?;
        for (name, edge) in [("left", self.left), ("top", self.top), ("right", self.right), ("bottom", self.bottom)] {
            map.serialize_entry(name, &edge.css())?;
        }
        map.end()
    }
}

/// All edges count from the frame's top left.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Geometry {
    pub ratio: PixelRatio,
    pub outer: Edges,
    /// What the core paints: the window without its scroll bars.
    pub canvas: Edges,
    /// The text and its line numbers.
    pub body: Edges,
    pub vertical_bar: Option<Edges>,
    pub horizontal_bar: Option<Edges>,
    /// Both zero without line numbers.
    pub number_digits: usize,
    pub numbers_width: Px,
    pub truncates: bool,
}

const SCROLL_BAR_THICKNESS: Px = Px::whole(12);

impl Geometry {
    /// A window that is scrolled sideways truncates its lines whatever the settings say.
    pub(super) fn new(
        viewport: Viewport,
        text: &Text,
        settings: &Settings,
        faces: &Faces,
        is_sideways: bool,
    ) -> Geometry {
        let outer = Edges { right: viewport.width, bottom: viewport.height, ..Edges::default() };
        let truncates = settings.truncate_lines || is_sideways;
        let has_horizontal_bar = truncates && settings.horizontal_scroll_bar;
        let bottom =
            if has_horizontal_bar { (outer.bottom - SCROLL_BAR_THICKNESS).max(outer.top) } else { outer.bottom };
        let bar_on = |side| if settings.vertical_scroll_bar == Some(side) { SCROLL_BAR_THICKNESS } else { Px::ZERO };
        let canvas = Edges { bottom, ..outer }.inset(bar_on(Side::Left), bar_on(Side::Right));
        let body = canvas.inset(settings.left_fringe_width, settings.right_fringe_width);

        // Wide enough for the last line, so that scrolling never moves the text.
        let digits = (text.line_count().max(1).ilog10() as i32 + 1).max(settings.line_numbers_width);
        let digits = settings.line_numbers.map(|_| digits);
        let width_of = |digits: i32| {
            faces.basic(&settings.face_remapping, "lineNumber").fonts.metrics().column_width * (digits + 2)
        };
        Geometry {
            ratio: viewport.ratio,
            outer,
            canvas,
            body,
            vertical_bar: settings.vertical_scroll_bar.map(|side| match side {
                Side::Left => Edges { left: outer.left, right: canvas.left, ..canvas },
                Side::Right => Edges { left: canvas.right, right: outer.right, ..canvas },
            }),
            horizontal_bar: has_horizontal_bar.then_some(Edges { top: bottom, bottom: outer.bottom, ..canvas }),
            number_digits: digits.unwrap_or(0) as usize,
            numbers_width: digits.map_or(Px::ZERO, width_of).min(body.width()),
            truncates,
        }
    }

    pub(super) fn text_area(&self) -> TextArea {
        TextArea { width: self.text_width(), truncates: self.truncates, ratio: self.ratio }
    }

    pub fn text_width(&self) -> Px {
        self.body.width() - self.numbers_width
    }

    /// Line numbers stand on the side where a row starts.
    pub fn text_left(&self, direction: Direction) -> Px {
        self.body.left + if direction == Direction::LeftToRight { self.numbers_width } else { Px::ZERO }
    }

    pub fn numbers_left(&self, direction: Direction) -> Px {
        if direction == Direction::LeftToRight { self.body.left } else { self.body.right - self.numbers_width }
    }

    pub fn height(&self) -> DevicePx {
        self.ratio.snap(self.body.height())
    }

    /// The distance from the frame's top of what is `y` below the body's.
    pub fn frame_y(&self, y: DevicePx) -> Px {
        self.body.top + self.ratio.px(y)
    }

    pub fn is_empty(&self) -> bool {
        self.height() <= DevicePx::ZERO || self.canvas.width() <= Px::ZERO
    }
}
