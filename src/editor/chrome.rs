//! What the shim shows around the canvases. The parts that seldom change are sent only when they do.

use serde::Serialize;

use crate::face::Color;
use crate::paint::ShownImage;
use crate::window::{Edges, ScrollBar};

#[derive(Debug, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub struct Chrome {
    #[serde(skip_serializing_if = "Option::is_none")]
    pub palette: Option<Palette>,
    pub windows: Vec<WindowChrome>,
}

#[derive(Clone, Debug, PartialEq, Serialize)]
#[serde(rename_all = "camelCase")]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub struct Palette {
    pub background: Color,
    pub foreground: Color,
    pub scroll_bar_thumb: Color,
    pub scroll_bar_track: Color,
    /// Its first pixel, its middle and its last pixel, then the line between windows that have no divider.
    pub divider: Vec<Color>,
}

#[derive(Debug, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub struct WindowChrome {
    pub window: u32,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub outline: Option<Outline>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub caret: Option<Edges>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub vertical: Option<ScrollBar>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub horizontal: Option<ScrollBar>,
}

#[derive(Clone, Debug, PartialEq, Serialize)]
#[serde(rename_all = "camelCase")]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify), tsify(missing_as_null))]
pub struct Outline {
    /// In its frame, with its dividers. All other edges count from the window's top left.
    pub edges: Edges,
    /// The thickness of the right and the bottom one. Null where there is no window beyond.
    pub dividers: Vec<Option<f64>>,
    /// What shows beside the canvas: level with the header line, with the text and with the mode line.
    pub grounds: Vec<Color>,
    pub canvas: Edges,
    pub body: Edges,
    pub row_height: f64,
    pub read_only: bool,
    pub images: Vec<ShownImage>,
}

/// `now`, unless that is what was `sent` last.
pub(super) fn if_new<T: Clone + PartialEq>(sent: &mut Option<T>, now: T) -> Option<T> {
    (sent.as_ref() != Some(&now)).then(|| sent.insert(now).clone())
}
