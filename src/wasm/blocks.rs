//! Calls about blocks. A block's id may be given out again once it is deleted.

use std::any::Any;
use std::rc::Rc;

use wasm_bindgen::prelude::*;

use super::EditorCore;
use super::convert::from_js;
use crate::error::Result;
use crate::face::FaceSpec;
use crate::text::{LineIndex, MarkerId};
use crate::units::Px;
use crate::value::Value;
use crate::window::ScreenRow;

const MAX_HEIGHT: i32 = 10_000_000;
/// How many lines above the screen count as near it, and how many of their blocks.
const NEAR: u32 = 100;

fn read_height(height: f64) -> Result<Px> {
    Value::Number(height).named("height").number(0, MAX_HEIGHT).map(Px::from_css)
}

#[wasm_bindgen]
impl EditorCore {
    pub fn add_block(&mut self, buffer: u32, pos: f64, is_above: bool, height: f64, face: &JsValue) -> Result<u32> {
        let face = from_js("face", face)?;
        let face = face.named("face").or_null(|arg| FaceSpec::read(arg, self.0.faces.browser()))?;
        let (pos, height) = (self.text(buffer)?.check_pos("pos", pos)?, read_height(height)?);
        let document = self.document(buffer)?;
        document.check_room_for_marker()?;
        let id = document.add_block(pos, is_above, height);
        document.set_block_face(id, face.map(|face| Rc::new(face) as Rc<dyn Any>));
        Ok(id.0)
    }

    /// Their ids, by position. Both ends count.
    pub fn blocks_in(&mut self, buffer: u32, start: f64, end: f64) -> Result<Vec<u32>> {
        let span = self.text(buffer)?.check_span(start, end)?;
        let blocks = self.document(buffer)?.blocks_from(span.start);
        Ok(blocks.take_while(|block| block.pos <= span.end).map(|block| block.id.0).collect())
    }

    pub fn measure_lines(&mut self, window: u32, pos: f64, distance: f64) -> Result<Vec<f64>> {
        let pos = self.pos_in(window, "pos", pos)?;
        let distance = Value::Number(distance).named("distance").number(-1_000_000, 1_000_000)?;
        Ok(self.view(window)?.measure_lines(pos, Px::from_css(distance)))
    }

    pub fn resize_block(&mut self, buffer: u32, block: u32, height: f64) -> Result<()> {
        let height = read_height(height)?;
        self.document(buffer).map(|document| document.resize_block(MarkerId(block), height))
    }

    pub fn delete_block(&mut self, buffer: u32, block: u32) -> Result<()> {
        self.document(buffer).map(|document| document.delete_block(MarkerId(block)))
    }

    /// Their width. Then the id and the top of each, from top to bottom.
    pub fn blocks_on_screen(&mut self, window: u32) -> Result<Vec<f64>> {
        let mut view = self.view(window)?;
        let mut numbers = vec![view.geometry.canvas.width().css()];
        for ScreenRow { row, y } in view.screen() {
            if let Some(block) = view.rows.block_in(&row) {
                numbers.extend([block.0.into(), view.geometry.frame_y(y).css()]);
            }
        }
        Ok(numbers)
    }

    /// The ids of those that scrolling up comes to next. Measured only once in view, they would push the text down.
    pub fn blocks_above_screen(&mut self, window: u32) -> Result<Vec<u32>> {
        let mut view = self.view(window)?;
        let (top, document) = (view.top().0.span.start, view.scene().document);
        let line = document.text().line_at(top).0.saturating_sub(NEAR);
        let near =
            document.blocks_from(document.text().line_start(LineIndex(line))).take_while(|block| block.pos <= top);
        Ok(near.take(2 * NEAR as usize).map(|block| block.id.0).collect())
    }

    /// Shows what lies between two distances from the block's top.
    pub fn reveal_block(&mut self, window: u32, block: u32, top: f64, bottom: f64) -> Result<()> {
        self.view(window).map(|mut view| view.reveal_block(MarkerId(block), Px::from_css(top), Px::from_css(bottom)))
    }
}
