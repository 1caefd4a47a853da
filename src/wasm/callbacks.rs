//! Calls that let the shim run the page's functions for a redisplay, and tell the page about the pointer.

use serde::Serialize;
use tsify::Tsify;
use wasm_bindgen::prelude::*;

use super::EditorCore;
use super::convert::{Js, from_js, report};
use super::properties::{ReportedList, handle_of, report_list};
use super::windows::point_at;
use crate::display::RichText;
use crate::editor::WindowId;
use crate::error::Result;
use crate::font::MAX_FONT_SIZE;
use crate::settings::LineFormat;
use crate::text::{Document, Pos, PropertyName};
use crate::window::{Area, Bar};

#[derive(Serialize, Tsify)]
#[tsify(missing_as_null)]
#[serde(rename_all = "camelCase")]
pub struct Hover {
    looks_different: bool,
    area: Option<Area>,
    /// The handle of the `pointer` property there, or 0.
    pointer: u32,
}

#[derive(Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub struct PointerTarget {
    area: Area,
    pos: Pos,
    is_on_text: bool,
    /// The properties of the string there.
    string: ReportedList,
    /// The handle of the `helpEcho` in force, or 0.
    help: u32,
}

fn bar(is_mode_line: bool) -> Bar {
    Bar::BOTH[usize::from(is_mode_line)]
}

#[wasm_bindgen]
impl EditorCore {
    /// Returns false if all that the window shows has been fontified.
    pub fn begin_fontifying(&mut self, window: u32) -> Result<bool> {
        self.0.begin_fontifying(WindowId(window))
    }

    /// The start and end of the chunk.
    pub fn fontifying(&mut self, buffer: u32) -> Result<Vec<u32>> {
        let chunk = self.document(buffer)?.fontifying().unwrap_or_default();
        Ok(vec![chunk.start.0, chunk.end.0])
    }

    pub fn finish_fontifying(&mut self, buffer: u32) -> Result<()> {
        self.document(buffer).map(Document::finish_fontifying)
    }

    /// Three numbers for each: the function's handle, the position, and a font size or else 0.
    pub fn open_questions(&mut self, window: u32, redisplay: u32) -> Result<Vec<f64>> {
        let mut numbers = Vec::new();
        for question in self.0.open_questions(WindowId(window), redisplay)? {
            let font_size = question.font_size.unwrap_or_default().css();
            numbers.extend([question.function.handle().0.into(), question.pos.0.into(), font_size]);
        }
        Ok(numbers)
    }

    pub fn answer(&mut self, window: u32, index: usize, answer: f64) -> Result<()> {
        let answer = if answer > 0.0 { answer.min(MAX_FONT_SIZE.into()) } else { 0.0 };
        self.0.answer(WindowId(window), index, answer)
    }

    /// The handle of the bar's format, if that is a function.
    pub fn line_function(&mut self, window: u32, is_mode_line: bool) -> Result<u32> {
        Ok(match &self.view(window)?.scene().settings.line_formats[bar(is_mode_line) as usize] {
            Some(LineFormat::Function(function)) => function.handle().0,
            _ => 0,
        })
    }

    pub fn set_line_text(&mut self, window: u32, is_mode_line: bool, text: &JsValue) -> Result<()> {
        let name = format!("{}Format()", bar(is_mode_line).name());
        let text = from_js(&name, text)?.named(&name).or_null(|text| RichText::read(text, self.0.browser()))?;
        self.0.window_mut(WindowId(window)).map(|window| window.set_line_text(bar(is_mode_line), text))
    }

    pub fn force_update(&mut self, window: u32) -> Result<()> {
        self.0.repaint_all();
        self.0.window_mut(WindowId(window)).map(|window| window.restyle_all())
    }

    /// Without a point, the pointer has left.
    pub fn hover(&mut self, window: u32, x: Option<f64>, y: Option<f64>) -> Result<Js<Hover>> {
        let (window, point) = (WindowId(window), x.zip(y).map(|(x, y)| point_at(x, y)).transpose()?);
        let (target, looks_different) = self.0.hover(window, point)?;
        let pointer = target.as_ref().and_then(|target| self.0.property_under(window, target, PropertyName::POINTER));
        report(&Hover { looks_different, area: target.map(|target| target.area), pointer: handle_of(pointer.as_ref()) })
    }

    pub fn target_at(&mut self, window: u32, x: f64, y: f64) -> Result<Option<Js<PointerTarget>>> {
        let Some(target) = self.view(window)?.target_at(point_at(x, y)?) else { return Ok(None) };
        let string = report_list(&target.properties);
        let help = handle_of(self.0.property_under(WindowId(window), &target, PropertyName::HELP_ECHO).as_ref());
        report(&PointerTarget { area: target.area, pos: target.pos, is_on_text: target.is_text, string, help })
            .map(Some)
    }
}
