//! A buffer: a document with its settings.

use std::sync::atomic::{AtomicU32, Ordering};

use super::{Proposal, WindowId};
use crate::display::{Conditions, Gutter, Variables};
use crate::face::Faces;
use crate::image::Images;
use crate::layout::{Scene, TextArea};
use crate::settings::{Settings, SettingsLayer};
use crate::text::{Document, Past, Text};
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
    /// False for one that the editor uses itself, such as the echo area's.
    pub(super) follows_defaults: bool,
    pub(super) variables: Variables,
    pub conditions: Conditions,
    /// From left to right.
    pub gutters: Vec<Gutter>,
    /// The edit that the page is being asked about.
    pub proposal: Option<Proposal>,
    pub past: Past,
    /// For each open transaction, how its windows were when it began.
    pub(super) savepoints: Vec<Vec<(WindowId, WindowState)>>,
    /// How windows were when they stopped showing it, the latest last. These follow edits too.
    pub(super) left_by: Vec<(WindowId, WindowState)>,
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
            follows_defaults: true,
            variables: Variables::default(),
            conditions: Conditions::default(),
            gutters: Vec::new(),
            proposal: None,
            past: Past::default(),
            savepoints: Vec::new(),
            left_by: Vec::new(),
        }
    }

    /// With its own settings, and no room as yet.
    pub(super) fn scene<'a>(&'a self, faces: &'a Faces, images: &'a Images, window: WindowId) -> Scene<'a> {
        let Buffer { document, settings, variables, conditions, gutters, .. } = self;
        let area = TextArea::default();
        Scene { document, settings, variables, conditions, gutters, faces, images, window: window.0, hover: None, area }
    }

    pub fn text(&self) -> &Text {
        self.document.text()
    }
}
