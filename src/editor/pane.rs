//! A window with its buffer, its past and its place on the page.

use serde::Serialize;

use super::BufferId;
use super::chrome::Outline;
use crate::paint::{Album, Strips, Surface};
use crate::settings::{Settings, SettingsLayer};
use crate::text::{Pos, Span};
use crate::window::{Placement, Selections, Window, WindowId};

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize)]
#[serde(rename_all = "camelCase")]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub enum Dedication {
    #[default]
    None,
    /// `displayBuffer` leaves it alone, but the page may give it another buffer.
    Side,
    Strong,
}

/// What the page can say of a window.
#[derive(Clone, Copy, Debug, Default)]
pub struct Traits {
    pub dedication: Dedication,
    /// Cycling passes it over.
    pub is_skipped: bool,
    /// Deleting the other windows leaves it.
    pub is_kept: bool,
}

/// What `displayBuffer` did to show the present buffer, which quitting undoes.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Arrival {
    /// The window was made for the buffer, and has shown no other.
    pub is_new: bool,
    pub selected_before: WindowId,
}

pub(super) struct Pane {
    pub id: WindowId,
    pub buffer: BufferId,
    pub window: Window,
    pub placement: Placement,
    pub own_settings: SettingsLayer,
    /// Its own over its buffer's.
    pub settings: Settings,
    pub traits: Traits,
    /// When it was last selected, on the editor's count; 0 if never.
    pub use_time: u32,
    /// The other buffers that it has shown, the latest last.
    pub history: Vec<BufferId>,
    pub arrival: Option<Arrival>,
    pub album: Album,
    pub strips: Strips,
    pub surface: Option<Box<dyn Surface>>,
    pub sent_outline: Option<Outline>,
    /// The selections as of the last `take_window_events`.
    pub reported_selections: Vec<(Pos, Pos)>,
    /// Where the buffer has changed since the selections were last kept out of atoms.
    pub unsettled: Option<Span>,
    /// An input method has begun an undo step, and its next edit belongs to that.
    pub is_composing: bool,
}

impl Pane {
    /// The editor has yet to give it its settings and its place.
    pub fn new(id: WindowId, buffer: BufferId) -> Pane {
        Pane {
            id,
            buffer,
            window: Window::default(),
            placement: Placement::default(),
            own_settings: SettingsLayer::default(),
            settings: Settings::default(),
            traits: Traits::default(),
            use_time: 0,
            history: Vec::new(),
            arrival: None,
            album: Album::default(),
            strips: Strips::default(),
            surface: None,
            sent_outline: None,
            reported_selections: Selections::default().pairs(),
            unsettled: None,
            is_composing: false,
        }
    }
}
