//! A window shows a buffer from some position on. Nothing here costs more for a longer text.

mod bands;
mod drag;
mod geometry;
mod guides;
mod gutters;
mod hit;
mod indicators;
mod line_numbers;
mod measure;
mod pinned;
mod report;
mod screen;
mod scroll;
mod scroll_bar;
mod selection;
mod tall;

use std::rc::Rc;

pub use bands::{Area, Band, Inset};
pub use drag::{Drag, DragUnit};
pub use geometry::{Edges, Geometry};
pub use gutters::GutterCell;
pub use hit::{Point, Target};
pub use line_numbers::{MappedNumbers, NumberLabel};
pub use report::GlyphRow;
pub use screen::{ScreenRow, caret_reach};
use scroll::Scroll;
pub use scroll::{Alignment, ScrollGoal, ScrollPosition};
pub use scroll_bar::ScrollBar;
pub use selection::{Goal, Selection, Selections};
pub use tall::MOST_PAINTED;

use crate::display::{Content, RichText};
use crate::face::Face;
use crate::fringe::FringeBitmaps;
use crate::layout::{Caret, Hover, Rows, Scene, Segment, SegmentCache, Style, lay_out_label};
use crate::settings::{LineFormat, Settings};
use crate::text::{ChangeSet, LineIndex, Pos, Span};
use crate::units::{DevicePx, PixelRatio, Px, WidePx};

/// Unique within an editor, even after the window is deleted.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct WindowId(pub u32);

#[derive(Default)]
pub struct Window {
    pub state: WindowState,
    cache: SegmentCache,
    hover: Option<Hover>,
    /// What the page's functions last gave for the header line and the mode line.
    line_texts: [Option<RichText>; 2],
    pub numbers: MappedNumbers,
    pub pinned: Vec<LineIndex>,
}

/// What a transaction that fails puts back.
#[derive(Clone, Default)]
pub struct WindowState {
    pub selections: Selections,
    /// The text that an input method is still working on.
    pub composition: Option<Span>,
    pub drag: Option<Drag>,
    pub scroll: Scroll,
}

impl WindowState {
    pub fn follow(&mut self, changes: &ChangeSet) {
        self.selections.follow(changes);
        self.composition =
            self.composition.map(|span| Span::new(changes.map(span.start, true), changes.map(span.end, false)));
        self.drag = self.drag.take().and_then(|drag| drag.follow(changes));
        self.scroll.follow(changes);
    }
}

/// The room that a frame is given.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Viewport {
    pub width: Px,
    pub height: Px,
    pub ratio: PixelRatio,
}

/// The room that a window has in its frame.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Placement {
    pub edges: Edges,
    /// How much of that goes to the dividers at its right and at its bottom.
    pub dividers: [Px; 2],
    pub ratio: PixelRatio,
    pub is_partial_width: bool,
}

impl Placement {
    pub fn filling(edges: Edges, ratio: PixelRatio) -> Placement {
        Placement { edges, ratio, ..Placement::default() }
    }
}

/// As an index, the header line is 0.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Bar {
    HeaderLine,
    ModeLine,
}

impl Bar {
    pub const BOTH: [Bar; 2] = [Bar::HeaderLine, Bar::ModeLine];

    pub fn name(self) -> &'static str {
        ["headerLine", "modeLine"][self as usize]
    }

    /// Whether it starts where the text does, and goes sideways with that.
    fn scrolls(self, settings: &Settings) -> bool {
        self == Bar::HeaderLine && settings.header_line_scrolls
    }

    fn face_name(self, is_selected: bool) -> &'static str {
        if self == Bar::ModeLine && !is_selected { "modeLineInactive" } else { self.name() }
    }
}

impl Window {
    /// Follows an edit of the buffer.
    pub fn follow(&mut self, changes: &ChangeSet) {
        self.set_hover(None);
        self.state.follow(changes);
        changes.splices().for_each(|splice| self.cache.splice(splice));
    }

    /// Follows a change of how `span` looks. Its ends count too.
    pub fn restyle(&mut self, span: Span) {
        self.cache.drop_touching(span);
        self.state.scroll.expect_other_heights();
    }

    pub fn restyle_all(&mut self) {
        self.numbers.forget_width();
        self.restyle(Span::new(Pos(0), Pos(u32::MAX)));
    }

    /// Follows a change of settings.
    pub fn reconfigure(&mut self, before: &Settings, now: &Settings) {
        self.restyle_all();
        if before.truncate_lines && !now.truncate_lines {
            self.state.scroll.set_hscroll(WidePx::ZERO);
        }
    }

    /// Returns whether that is a change.
    pub fn set_hover(&mut self, hover: Option<Hover>) -> bool {
        let is_new = hover != self.hover;
        if is_new {
            self.hover.iter().chain(&hover).for_each(|hover| self.cache.drop_touching(hover.span));
            self.hover = hover;
        }
        is_new
    }

    /// For a bar whose format is a function.
    pub fn set_line_text(&mut self, bar: Bar, text: Option<RichText>) {
        self.line_texts[bar as usize] = text;
    }

    /// The scene's area and hover are filled in here.
    pub fn view<'a>(
        &'a mut self,
        scene: Scene<'a>,
        bitmaps: &'a FringeBitmaps,
        placement: Placement,
        is_selected: bool,
        exposed: Option<[Px; 2]>,
    ) -> View<'a> {
        let mut geometry =
            Geometry::new(placement, &scene, self.state.scroll.is_sideways(), self.numbers.greatest(&scene));
        let scene = Scene { hover: self.hover.as_ref(), area: geometry.bar_area(), ..scene };
        let bars = Bar::BOTH.map(|bar| {
            let text = match scene.settings.line_formats[bar as usize].as_ref()? {
                LineFormat::Text(text) => text.clone(),
                LineFormat::Function(_) => self.line_texts[bar as usize].clone().unwrap_or_default(),
            };
            let area = if bar.scrolls(scene.settings) { geometry.text_area() } else { scene.area };
            Some(Rc::new(lay_out_label(
                &Scene { area, ..scene },
                Pos(0),
                &[(Content::Text(text), Style::new(&scene.face(bar.face_name(is_selected))))],
            )))
        });
        geometry.make_room_for_bars(
            bars.each_ref().map(|bar| bar.as_ref().map_or(DevicePx::ZERO, |bar| bar.rows[0].height)),
        );
        let rows = Rows::new(Scene { area: geometry.text_area(), ..scene }, &mut self.cache);
        let mut view = View {
            state: &mut self.state,
            rows,
            geometry,
            bitmaps,
            bars,
            numbers: &self.numbers,
            pinned: &self.pinned,
            is_selected,
            exposed,
        };
        view.settle();
        view
    }
}

/// A window together with what it shows: the place to scroll, to ask where things are and to move carets.
pub struct View<'a> {
    pub state: &'a mut WindowState,
    pub rows: Rows<'a>,
    pub geometry: Geometry,
    pub bitmaps: &'a FringeBitmaps,
    bars: [Option<Rc<Segment>>; 2],
    numbers: &'a MappedNumbers,
    pinned: &'a [LineIndex],
    is_selected: bool,
    /// The top and bottom of the part of the window that the page may show, unless all of it is painted.
    exposed: Option<[Px; 2]>,
}

impl<'a> View<'a> {
    pub fn scene(&self) -> Scene<'a> {
        self.rows.scene
    }

    pub fn bar_face(&self, bar: Bar) -> Rc<Face> {
        self.scene().face(bar.face_name(self.is_selected))
    }

    pub fn main_caret(&self) -> Caret {
        self.state.selections.main().head
    }
}
