//! The directions of a buffer's lines, for callers that have no window.

use super::{Buffer, Editor};
use crate::layout::{Paragraphs, Scene, TextArea};
use crate::settings::Direction;
use crate::text::Pos;

impl Editor {
    /// Gives the direction of the line around a position. It is quickest when lines are asked for in order.
    pub fn line_directions<'a>(&'a self, buffer: &'a Buffer) -> impl FnMut(Pos) -> Direction {
        let scene = Scene {
            document: &buffer.document,
            settings: &buffer.settings,
            variables: &buffer.variables,
            conditions: &buffer.conditions,
            faces: &self.faces,
            images: &self.images,
            window: self.selected_window().0,
            hover: None,
            area: TextArea::default(),
        };
        let mut paragraphs = Paragraphs::default();
        move |pos| paragraphs.direction(&scene, pos)
    }
}
