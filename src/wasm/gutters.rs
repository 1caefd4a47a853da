//! Calls about gutters and line numbers. Lines count from 1 here.

use js_sys::Array;
use wasm_bindgen::prelude::*;

use super::EditorCore;
use super::convert::from_js;
use super::layers::layer_of;
use super::properties::handle_of;
use super::windows::point_at;
use crate::display::{Gutter, GutterMark};
use crate::editor::{BufferId, WindowId};
use crate::error::Result;
use crate::settings::read_line_number;
use crate::text::{Layer, LineIndex, PropertyList, PropertyName, Text, check_growth};
use crate::value::{Arg, Value};
use crate::window::{GutterCell, ScreenRow};

/// Its id is far above those of the page's layers.
fn layer_for(gutter: u32) -> Layer {
    layer_of(gutter | 1 << 31, 0)
}

fn read_line(arg: &Arg, text: &Text) -> Result<LineIndex> {
    arg.integer(1, text.line_count() as i32).map(|line| LineIndex(line as u32 - 1))
}

/// With neither, all lines.
fn read_lines(first: Option<f64>, last: Option<f64>, text: &Text) -> Result<[LineIndex; 2]> {
    let Some((first, last)) = first.zip(last) else { return Ok([LineIndex(0), LineIndex(text.line_count() - 1)]) };
    let first = read_line(&Value::Number(first).named("lines.first"), text)?;
    let last = Value::Number(last).named("lines.last").integer(first.0 as i32 + 1, text.line_count() as i32)?;
    Ok([first, LineIndex(last as u32 - 1)])
}

#[wasm_bindgen]
impl EditorCore {
    pub fn add_gutter(&mut self, buffer: u32, options: &JsValue) -> Result<()> {
        let gutter = Gutter::read(&from_js("options", options)?.named("options"), self.0.browser())?;
        let gutters = self.gutters(buffer)?;
        gutters.insert(gutters.partition_point(|other| other.order <= gutter.order), gutter);
        Ok(())
    }

    pub fn resize_gutter(&mut self, buffer: u32, gutter: u32, width: f64) -> Result<()> {
        let width = Value::Number(width).named("width").pixels()?;
        self.gutters(buffer)?.iter_mut().filter(|each| each.id == gutter).for_each(|each| each.width = width);
        Ok(())
    }

    pub fn delete_gutter(&mut self, buffer: u32, gutter: u32) -> Result<()> {
        self.set_gutter_marks(buffer, gutter, None, None, &[], &Array::new())?;
        self.gutters(buffer).map(|gutters| gutters.retain(|each| each.id != gutter))
    }

    /// `numbers` has the line of each and an index into `marks`, which are in the order of their first use.
    pub fn set_gutter_marks(
        &mut self,
        buffer: u32,
        gutter: u32,
        first: Option<f64>,
        last: Option<f64>,
        numbers: &[f64],
        marks: &Array,
    ) -> Result<()> {
        let (text, mut lists, mut added) = (self.text(buffer)?, Vec::new(), Vec::new());
        for (index, entry) in numbers.chunks_exact(2).enumerate() {
            let line = read_line(&Value::Number(entry[0]).named(&format!("marks[{index}].line")), text)?;
            let list = (entry[1] as usize).min(lists.len());
            if list == lists.len() {
                let name = format!("marks[{index}].mark");
                let mark = from_js(&name, &marks.get(list as u32))?;
                let mark = GutterMark::read_value(&mark.named(&name), self.0.browser())?;
                lists.push(PropertyList::new(&[(PropertyName::GUTTER_MARK, mark)]));
                check_growth(0)?;
            }
            added.push(self.0.buffer(BufferId(buffer))?.document.on_line(line, lists[list].clone()));
        }
        let lines = read_lines(first, last, text)?;
        self.document(buffer)?.decorate_lines(layer_for(gutter), lines, added)
    }

    /// The line and the handle of each.
    pub fn gutter_marks(
        &mut self,
        buffer: u32,
        gutter: u32,
        first: Option<f64>,
        last: Option<f64>,
    ) -> Result<Vec<u32>> {
        let (document, mut numbers) = (&*self.document(buffer)?, Vec::new());
        let text = document.text();
        for each in document.decorations_of_lines(layer_for(gutter), read_lines(first, last, text)?) {
            let mark = handle_of(each.properties.get(PropertyName::GUTTER_MARK));
            numbers.extend([text.line_at(each.span.start).0 + 1, mark]);
        }
        Ok(numbers)
    }

    /// The caret's line. Then for each mark on screen: its gutter, handle and line, and its four edges.
    pub fn marks_on_screen(&mut self, window: u32) -> Result<Vec<f64>> {
        let mut view = self.view(window)?;
        let caret_row = view.row_at(view.main_caret());
        let mut numbers = vec![f64::from(view.line_of(&caret_row).0 + 1)];
        for ScreenRow { row, y } in view.screen() {
            for GutterCell { gutter, extent, mark, .. } in view.gutter_cells(Some(&row)) {
                let Some(mark) = mark else { continue };
                let edges =
                    [extent.left, view.geometry.frame_y(y), extent.right, view.geometry.frame_y(y + row.height)];
                numbers.extend([gutter, mark.handle().0, view.line_of(&row).0 + 1].map(f64::from));
                numbers.extend(edges.map(|edge| edge.css()));
            }
        }
        Ok(numbers)
    }

    /// The line that a point is beside, and the gutter that it is in or else 0. Nothing where there is no such line.
    pub fn line_beside(&mut self, window: u32, x: f64, y: f64) -> Result<Vec<u32>> {
        let found = self.view(window)?.line_beside(point_at(x, y)?);
        Ok(found.map_or(Vec::new(), |(line, gutter)| vec![line.0 + 1, gutter.unwrap_or(0)]))
    }

    /// Those to ask `lineNumberFunction` about.
    pub fn numbered_lines(&mut self, window: u32) -> Result<Vec<u32>> {
        Ok(self.view(window)?.numbered_lines().iter().map(|line| line.0 + 1).collect())
    }

    /// `numbers` has a number or null for each of `lines`.
    pub fn set_line_numbers(&mut self, window: u32, lines: &[u32], numbers: &JsValue) -> Result<()> {
        const NAME: &str = "lineNumberFunction()";
        let (numbers, mut given) = (from_js(NAME, numbers)?, Vec::new());
        for (line, number) in lines.iter().zip(numbers.named(NAME).items()?) {
            given.extend(
                number.value.named(NAME).or_null(read_line_number)?.map(|number| (LineIndex(line - 1), number)),
            );
        }
        self.0.window_mut(WindowId(window)).map(|window| window.numbers.set(given))
    }
}

impl EditorCore {
    fn gutters(&mut self, buffer: u32) -> Result<&mut Vec<Gutter>> {
        Ok(&mut self.0.buffer_mut(BufferId(buffer))?.gutters)
    }
}
