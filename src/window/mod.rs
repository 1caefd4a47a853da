//! A window shows a buffer from some position on. Nothing here costs more for a longer text.

mod geometry;
mod hit;
mod line_numbers;
mod report;
mod screen;
mod scroll;
mod scroll_bar;

pub use geometry::{Edges, Geometry};
pub use hit::Point;
pub use line_numbers::NumberLabel;
pub use report::GlyphRow;
pub use screen::ScreenRow;
pub use scroll::ScrollPosition;
pub use scroll_bar::ScrollBar;

use crate::edit::{Drag, Selections};
use crate::face::Faces;
use crate::layout::{Caret, Rows, Scene, SegmentCache};
use crate::settings::Settings;
use crate::text::{Span, Splice, Text};
use crate::units::{PixelRatio, Px};
use scroll::Scroll;

#[derive(Default)]
pub struct Window {
    pub state: WindowState,
    cache: SegmentCache,
}

/// What a window remembers, apart from its cache.
#[derive(Clone, Default)]
pub struct WindowState {
    pub selections: Selections,
    /// The text that an input method is still working on.
    pub composition: Option<Span>,
    pub drag: Option<Drag>,
    pub scroll: Scroll,
}

/// The room that a window is given.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Viewport {
    pub width: Px,
    pub height: Px,
    pub ratio: PixelRatio,
}

impl Window {
    /// Follows an edit of the buffer.
    pub fn splice(&mut self, splice: Splice) {
        let state = &mut self.state;
        state.selections.splice(splice);
        state.composition =
            state.composition.map(|span| Span::new(splice.map(span.start, true), splice.map(span.end, false)));
        state.drag = None;
        state.scroll.splice(splice);
        self.cache.splice(splice);
    }

    /// Follows a change of the buffer's settings.
    pub fn reconfigure(&mut self, before: &Settings, now: &Settings) {
        self.cache.clear();
        if before.truncate_lines && !now.truncate_lines {
            self.state.scroll.return_to_margin();
        }
    }

    pub fn view<'a>(
        &'a mut self,
        text: &'a Text,
        settings: &'a Settings,
        faces: &'a Faces,
        viewport: Viewport,
    ) -> View<'a> {
        let geometry = Geometry::new(viewport, text, settings, faces, self.state.scroll.is_sideways());
        let scene = Scene { text, settings, faces, area: geometry.text_area() };
        let mut view = View { state: &mut self.state, rows: Rows::new(scene, &mut self.cache), geometry };
        view.settle();
        view
    }
}

/// A window together with what it shows: the place to scroll, to ask where things are and to move carets.
pub struct View<'a> {
    pub state: &'a mut WindowState,
    pub rows: Rows<'a>,
    pub geometry: Geometry,
}

impl<'a> View<'a> {
    pub fn scene(&self) -> Scene<'a> {
        self.rows.scene
    }

    pub fn main_caret(&self) -> Caret {
        self.state.selections.main().head
    }
}
