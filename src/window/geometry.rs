//! The areas of a window. From the outside in: scroll bar, gutters, margin, fringe, padding, body. Above and below are
//! its bars, and beyond those the rest of the padding.

use serde::ser::{Serialize, SerializeMap, Serializer};

use super::Placement;
use crate::display::Side;
use crate::layout::{Extent, Scene, TextArea};
use crate::settings::Direction;
use crate::units::{DevicePx, PixelRatio, Px};

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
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

    pub fn extent(&self) -> Extent {
        Extent { left: self.left, right: self.right }
    }

    pub fn moved(self, right: Px, down: Px) -> Edges {
        Edges { left: self.left + right, top: self.top + down, right: self.right + right, bottom: self.bottom + down }
    }

    /// Takes a strip off each side, as far as there is room, and returns them.
    fn peel(&mut self, widths: [Px; 2]) -> [Extent; 2] {
        let outer = self.extent();
        self.left = (self.left + widths[0]).min(self.right);
        self.right = (self.right - widths[1]).max(self.left);
        [Extent { right: self.left, ..outer }, Extent { left: self.right, ..outer }]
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

/// All edges count from the window's top left. Pairs are left, then right.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Geometry {
    pub ratio: PixelRatio,
    pub outer: Edges,
    /// What the core paints: the window without its scroll bars, and without the padding above and below.
    pub canvas: Edges,
    /// The text and its line numbers.
    pub body: Edges,
    pub fringes: [Extent; 2],
    pub margins: [Extent; 2],
    /// The page's own, but for the inner ones.
    pub gutters: Extent,
    pub vertical_bar: Option<Edges>,
    pub horizontal_bar: Option<Edges>,
    /// Zero without line numbers.
    pub number_digits: usize,
    /// With the inner gutters, which follow the numbers.
    pub numbers_width: Px,
    pub inner_gutters_width: Px,
    /// What rows keep free for the sign that they go on, where there is no fringe to show it in.
    pub sign_width: Px,
    pub truncates: bool,
}

impl Geometry {
    /// A window that is scrolled sideways truncates its lines whatever the settings say.
    pub(super) fn new(placement: Placement, scene: &Scene, is_sideways: bool, greatest_number: u64) -> Geometry {
        let (settings, Placement { edges, dividers, ratio, is_partial_width }) = (scene.settings, placement);
        let outer = Edges {
            right: (edges.width() - dividers[0]).max(Px::ZERO),
            bottom: (edges.height() - dividers[1]).max(Px::ZERO),
            ..Edges::default()
        };
        let is_narrow = is_partial_width && edges.width() < scene.column_width() * settings.windows.truncates_below;
        let truncates = settings.truncate_lines || is_sideways || is_narrow;
        let has_horizontal_bar = truncates && settings.horizontal_scroll_bar;
        let bottom = (outer.bottom - settings.windows.scroll_bar_height * i32::from(has_horizontal_bar)).max(outer.top);
        let mut canvas = Edges { bottom, ..outer };
        let bar_width =
            |side| settings.windows.scroll_bar_width * i32::from(settings.vertical_scroll_bar == Some(side));
        let bars = canvas.peel(Side::BOTH.map(bar_width));

        let [above, right, below, left] = settings.padding;
        canvas.top = ratio.px(ratio.snap(above)).min(bottom);
        canvas.bottom = (bottom - below).max(canvas.top);

        let (mut body, column) = (canvas, scene.column_width());
        let mut gutter_widths = [Px::ZERO; 2];
        scene.gutters.iter().for_each(|gutter| gutter_widths[usize::from(gutter.is_inner)] += gutter.width);
        let [gutters, _] = body.peel([gutter_widths[0], Px::ZERO]);
        let margin_widths = settings.margin_widths.map(|columns| column.scaled(columns));
        let outer_fringes = settings.fringes_outside_margins.then(|| body.peel(settings.fringe_widths));
        let margins = body.peel(margin_widths);
        let fringes = outer_fringes.unwrap_or_else(|| body.peel(settings.fringe_widths));
        body.peel([left, right]);

        let digits = (greatest_number.max(1).ilog10() as i32 + 1).max(settings.line_numbers_width);
        let digits = settings.line_numbers.map(|_| digits);
        let width_of = |digits: i32| scene.face("lineNumber").fonts.metrics().column_width * (digits + 2);
        let has_sign = settings.display_table.wrap.as_ref().is_none_or(|sign| !sign.runs().is_empty());
        Geometry {
            ratio,
            outer,
            canvas,
            body,
            fringes,
            margins,
            gutters,
            vertical_bar: settings.vertical_scroll_bar.map(|side| Edges {
                left: bars[side as usize].left,
                right: bars[side as usize].right,
                ..canvas
            }),
            horizontal_bar: has_horizontal_bar.then_some(Edges { top: bottom, bottom: outer.bottom, ..canvas }),
            number_digits: digits.unwrap_or(0) as usize,
            numbers_width: (digits.map_or(Px::ZERO, width_of) + gutter_widths[1]).min(body.width()),
            inner_gutters_width: gutter_widths[1].min(body.width()),
            sign_width: if has_sign && settings.fringe_widths[1] == Px::ZERO { column } else { Px::ZERO },
            truncates,
        }
    }

    /// Takes the header line and the mode line off the body, and off the scroll bar beside it.
    pub(super) fn make_room_for_bars(&mut self, [header, mode]: [DevicePx; 2]) {
        self.body.top = (self.body.top + self.ratio.px(header)).min(self.body.bottom);
        if mode > DevicePx::ZERO {
            self.body.bottom = self.ratio.px(self.ratio.snap(self.body.bottom) - mode).max(self.body.top);
        }
        self.vertical_bar = self.vertical_bar.map(|bar| Edges { top: self.body.top, bottom: self.body.bottom, ..bar });
    }

    pub(super) fn text_area(&self) -> TextArea {
        let text = Extent { left: self.body.left + self.numbers_width, right: self.body.right };
        self.area_from(text.left, text, (self.text_width() - self.sign_width).max(Px::ZERO))
    }

    /// A bar spans the whole window, and does not make room for line numbers.
    pub(super) fn bar_area(&self) -> TextArea {
        self.area_from(self.canvas.left, self.body.extent(), self.canvas.width())
    }

    fn area_from(&self, origin: Px, text: Extent, width: Px) -> TextArea {
        let no_bar = Extent { left: self.outer.right, right: self.outer.right };
        TextArea {
            width,
            height: self.body.height(),
            truncates: self.truncates,
            ratio: self.ratio,
            text: text.seen_from(origin),
            fringes: self.fringes.map(|fringe| fringe.seen_from(origin)),
            margins: self.margins.map(|margin| margin.seen_from(origin)),
            scroll_bar: self.vertical_bar.map_or(no_bar, |bar| bar.extent()).seen_from(origin),
            numbers_width: self.numbers_width,
        }
    }

    /// Whether `x` is in the padding at either side of the body.
    pub fn is_in_padding(&self, x: Px) -> bool {
        let left = self.fringes[0].right.max(self.margins[0].right);
        let right = self.fringes[1].left.min(self.margins[1].left);
        (left..self.body.left).contains(&x) || self.body.right < x && x < right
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

    /// The body's.
    pub fn height(&self) -> DevicePx {
        self.ratio.snap(self.body.bottom) - self.ratio.snap(self.body.top)
    }

    /// The distance from the window's top of what is `y` below the body's.
    pub fn frame_y(&self, y: DevicePx) -> Px {
        self.body.top + self.ratio.px(y)
    }

    pub fn is_empty(&self) -> bool {
        self.height() <= DevicePx::ZERO || self.canvas.width() <= Px::ZERO
    }
}
