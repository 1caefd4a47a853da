//! Calls that change which windows and frames there are, what they show and how large they are.

use serde::Serialize;
use tsify::Tsify;
use wasm_bindgen::prelude::*;

use super::EditorCore;
use super::convert::{Js, finite, from_js, report};
use crate::editor::{Action, Alist, BufferId, Dedication, WindowId, WindowSize};
use crate::error::Result;
use crate::frame::{Axis, Edge, FrameId, Visibility};
use crate::pattern::Pattern;
use crate::units::Px;
use crate::value::Value;
use crate::window::Geometry;

/// Which windows there are, frame by frame and in cyclic order.
#[derive(Serialize, Tsify)]
pub struct Tiles {
    selected: u32,
    windows: Vec<Tile>,
}

#[derive(Serialize, Tsify)]
#[tsify(missing_as_null)]
#[serde(rename_all = "camelCase")]
pub struct Tile {
    window: u32,
    buffer: u32,
    frame: u32,
    parent_frame: Option<u32>,
    /// These two are a side window's.
    side: Option<Edge>,
    slot: i32,
    dedication: Dedication,
    /// What the window asks of its frame's size.
    wanted_width: Option<f64>,
    wanted_height: Option<f64>,
}

fn axis(is_vertical: bool) -> Axis {
    Axis::BOTH[usize::from(is_vertical)]
}

fn read_alist(alist: &JsValue) -> Result<Alist> {
    Alist::read(&from_js("action", alist)?.named("action"))
}

#[wasm_bindgen]
pub fn pattern_matches(name: &str, pattern: &str, text: &str) -> Result<bool> {
    Pattern::read(&Value::from(pattern).named(name))?.is_in(name, text)
}

/// Throws if the alist or one of the names is bad.
#[wasm_bindgen]
pub fn check_action(alist: &JsValue) -> Result<()> {
    let alist = from_js("action", alist)?;
    let alist = alist.named("action");
    alist.field("actions")?.items()?.try_for_each(|name| Action::read(&name).map(drop))?;
    Alist::read(&alist).map(drop)
}

#[wasm_bindgen]
impl EditorCore {
    /// A wish for a size is told only once.
    pub fn take_tiles(&mut self) -> Result<Js<Tiles>> {
        let mut windows = Vec::new();
        for index in 0..self.0.frames().len() {
            let id = self.0.frames()[index].id;
            let wanted = std::mem::take(&mut self.0.frame_mut(id)?.wanted_size).map(|size| size.map(Px::css));
            for window in self.0.windows_of(id) {
                let (frame, node) = self.0.locate(window)?;
                windows.push(Tile {
                    window: window.0,
                    buffer: self.0.buffer_in(window)?.id.0,
                    frame: id.0,
                    parent_frame: frame.parent.map(|parent| parent.0),
                    side: frame.tree[node].side,
                    slot: frame.tree[node].slot,
                    dedication: self.0.traits(window)?.dedication,
                    wanted_width: wanted[0],
                    wanted_height: wanted[1],
                });
            }
        }
        report(&Tiles { selected: self.0.selected_window().0, windows })
    }

    pub fn split(&mut self, window: u32, side: &str, size: Option<f64>) -> Result<u32> {
        let size = size.map(|size| Value::Number(size).named("size").number(0, 10_000)).transpose()?;
        Ok(self.0.split(WindowId(window), Edge::read(&Value::from(side).named("side"))?, size)?.0)
    }

    pub fn delete_window(&mut self, window: u32) -> Result<()> {
        self.0.delete_window(WindowId(window))
    }

    pub fn delete_other_windows(&mut self, window: u32) -> Result<()> {
        self.0.delete_other_windows(WindowId(window))
    }

    pub fn quit_window(&mut self, window: u32) -> Result<()> {
        self.0.quit_window(WindowId(window))
    }

    pub fn select_window(&mut self, window: u32) -> Result<()> {
        self.0.select_window(WindowId(window))
    }

    pub fn use_time(&self, window: u32) -> u32 {
        self.0.use_time(WindowId(window))
    }

    pub fn window_after(&self, window: u32, steps: i32) -> Result<u32> {
        Ok(self.0.window_after(WindowId(window), steps)?.0)
    }

    pub fn window_towards(&mut self, window: u32, side: &str) -> Result<Option<u32>> {
        let edge = Edge::read(&Value::from(side).named("side"))?;
        Ok(self.0.window_towards(WindowId(window), edge)?.map(|window| window.0))
    }

    pub fn set_window_buffer(&mut self, window: u32, buffer: u32) -> Result<()> {
        self.0.set_window_buffer(WindowId(window), BufferId(buffer))
    }

    pub fn dedicate(&mut self, window: u32, dedicated: &JsValue) -> Result<()> {
        self.0.traits(WindowId(window))?.dedication =
            Dedication::read(&from_js("dedicated", dedicated)?.named("dedicated"))?;
        Ok(())
    }

    pub fn set_traits(&mut self, window: u32, is_skipped: bool, is_kept: bool) -> Result<()> {
        self.0.traits(WindowId(window)).map(|traits| (traits.is_skipped, traits.is_kept) = (is_skipped, is_kept))
    }

    /// `size` may have `width` and `height`.
    pub fn resize_window(&mut self, window: u32, size: &JsValue) -> Result<()> {
        let size = from_js("size", size)?;
        let size = size.named("size");
        size.only_fields(&["width", "height"])?;
        let of = |name| size.field(name)?.or_null(WindowSize::read);
        self.0.resize_window(WindowId(window), [of("width")?, of("height")?])
    }

    pub fn fit_window(&mut self, window: u32, is_vertical: bool, least: f64, most: f64) -> Result<()> {
        let mut sizes = [None; 2];
        sizes[usize::from(is_vertical)] = Some(WindowSize::Fitting { least, most, only_shrinks: false });
        self.0.resize_window(WindowId(window), sizes)
    }

    /// By lines or columns.
    pub fn enlarge_window(&mut self, window: u32, is_vertical: bool, cells: i32) -> Result<bool> {
        self.0.enlarge_window(WindowId(window), axis(is_vertical), cells)
    }

    pub fn preserve_size(&mut self, window: u32, is_vertical: bool, preserves: bool) -> Result<()> {
        self.0.preserve_size(WindowId(window), axis(is_vertical), preserves)
    }

    /// `to` counts from the frame's top left.
    pub fn move_edge(&mut self, window: u32, is_bottom: bool, to: f64) -> Result<()> {
        self.0.move_edge(WindowId(window), axis(is_bottom), Px::from_css(finite("to", to)?))
    }

    /// The thickness of its scroll bars at the left, right and bottom, then that of its two dividers.
    pub fn window_bars(&mut self, window: u32) -> Result<Vec<f64>> {
        let edges = self.0.edges(WindowId(window))?;
        let Geometry { outer, canvas, horizontal_bar, .. } = self.view(window)?.geometry;
        let bars = [canvas.left, outer.right - canvas.right, horizontal_bar.map_or(Px::ZERO, |bar| bar.height())];
        let dividers = [edges.width() - outer.right, edges.height() - outer.bottom];
        Ok(bars.iter().chain(&dividers).map(|length| length.css()).collect())
    }

    pub fn balance_windows(&mut self, window: u32) -> Result<()> {
        self.0.balance_windows(WindowId(window))
    }

    /// Nothing if the action fails. Else the window, and 1 if the alist's sizes apply to it.
    pub fn display(&mut self, buffer: u32, action: &str, alist: &JsValue) -> Result<Vec<u32>> {
        let action = Action::read(&Value::from(action).named("action"))?;
        let chosen = self.0.display(BufferId(buffer), action, &read_alist(alist)?)?;
        Ok(chosen.map(|(window, is_sizable)| vec![window.0, is_sizable.into()]).unwrap_or_default())
    }

    pub fn size_displayed(&mut self, window: u32, is_vertical: bool, alist: &JsValue) -> Result<()> {
        self.0.size_displayed(WindowId(window), axis(is_vertical), &read_alist(alist)?)
    }

    /// Returns its window.
    pub fn make_frame(&mut self, buffer: u32, parent: Option<u32>) -> Result<u32> {
        Ok(self.0.make_frame(BufferId(buffer), parent.map(FrameId))?.0)
    }

    pub fn delete_frame(&mut self, frame: u32) -> Result<()> {
        self.0.delete_frame(FrameId(frame))
    }

    pub fn frame_selected_window(&self, frame: u32) -> Result<u32> {
        Ok(self.0.frame(FrameId(frame))?.selected.0)
    }

    /// `visibility` counts visible, iconified, hidden.
    pub fn set_frame(&mut self, id: u32, visibility: u32, is_resizable: bool, right: f64, bottom: f64) -> Result<()> {
        let frame = self.0.frame_mut(FrameId(id))?;
        frame.visibility = [Visibility::Visible, Visibility::Iconified, Visibility::Hidden][visibility.min(2) as usize];
        (frame.is_resizable, frame.dividers) = (is_resizable, [right, bottom].map(Px::from_css));
        self.0.arrange()
    }

    /// The width of a column and the height of a line, and how many lines the echo area grows to.
    pub fn cell_size(&mut self) -> Result<Vec<f64>> {
        self.0.arrange()?;
        let [column, line] = self.0.frames()[0].tree.cell;
        Ok(vec![column.css(), line.css(), self.0.echo_area_lines().into()])
    }

    pub fn add_echo_area(&mut self, buffer: u32) -> Result<u32> {
        Ok(self.0.add_echo_area(BufferId(buffer))?.0)
    }

    pub fn show_echo_area(&mut self, is_shown: bool) -> Result<()> {
        self.0.show_echo_area(is_shown)
    }
}
