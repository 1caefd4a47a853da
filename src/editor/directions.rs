//! The directions of a buffer's lines, for callers that have no window.

use super::{Buffer, Editor};
use crate::layout::Paragraphs;
use crate::settings::Direction;
use crate::text::Pos;

impl Editor {
    /// Gives the direction of the line around a position. It is quickest when lines are asked for in order.
    pub fn line_directions<'a>(&'a self, buffer: &'a Buffer) -> impl FnMut(Pos) -> Direction {
        let scene = buffer.scene(&self.faces, &self.images, self.selected);
        let mut paragraphs = Paragraphs::default();
        move |pos| paragraphs.direction(&scene, pos)
    }
}
