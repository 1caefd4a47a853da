//! A buffer: a document with its settings.

use std::sync::atomic::{AtomicU32, Ordering};

use super::WindowId;
use crate::display::{Conditions, Variables};
use crate::settings::{Settings, SettingsLayer};
use crate::text::{Document, Text};
use crate::window::WindowState;

/// Unique among all editors of a page.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct BufferId(pub u32);

pub struct Buffer {
    pub id: BufferId,
    /// Change its text only through the editor, which tells the windows.
    pub document: Document,
    pub settings: Settings,
    pub(super) own_settings: SettingsLayer,
    pub(super) variables: Variables,
    pub conditions: Conditions,
    /// For each open transaction, how its windows were when it began.
    pub(super) savepoints: Vec<Vec<(WindowId, WindowState)>>,
}

impl Buffer {
    /// The editor has yet to give it its settings.
    pub(super) fn new(text: Text) -> Buffer {
        static NEXT_ID: AtomicU32 = AtomicU32::new(1);
        Buffer {
            id: BufferId(NEXT_ID.fetch_add(1, Ordering::Relaxed)),
            document: Document::new(text),
            settings: Settings::default(),
            own_settings: SettingsLayer::default(),
            variables: Variables::default(),
            conditions: Conditions::default(),
            savepoints: Vec::new(),
        }
    }

    pub fn text(&self) -> &Text {
        self.document.text()
    }
}
