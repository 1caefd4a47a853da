//! Lays out and paints every window, and tells the shim where its own elements go.

use serde::Serialize;

use super::{Editor, WindowId};
use crate::error::Result;
use crate::face::{Color, Remapping};
use crate::paint::{Surface, compose};
use crate::window::{Edges, ScrollBar};

/// What the shim shows around the canvases.
#[derive(Debug, Serialize)]
#[serde(rename_all = "camelCase")]
pub struct Chrome {
    pub background: Color,
    pub scroll_bar_thumb: Color,
    pub scroll_bar_track: Color,
    pub windows: Vec<WindowChrome>,
}

#[derive(Debug, Serialize)]
#[serde(rename_all = "camelCase")]
pub struct WindowChrome {
    pub window: u32,
    pub canvas: Edges,
    pub body: Edges,
    pub row_height: f64,
    pub read_only: bool,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub caret: Option<Edges>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub vertical: Option<ScrollBar>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub horizontal: Option<ScrollBar>,
}

impl Editor {
    pub fn attach(&mut self, window: WindowId, surface: Box<dyn Surface>) -> Result<()> {
        let pane = self.pane_mut(window)?;
        (pane.surface, pane.strips) = (Some(surface), Default::default());
        Ok(())
    }

    /// For when the surfaces have lost their pixels.
    pub fn repaint_all(&mut self) {
        self.panes.iter_mut().for_each(|pane| pane.strips.forget());
    }

    pub fn redisplay(&mut self) -> Result<Chrome> {
        let scroll_bar = self.faces.basic(&Remapping::default(), "scrollBar");
        Ok(Chrome {
            background: self.faces.basic(&Remapping::default(), "default").background,
            scroll_bar_thumb: scroll_bar.foreground,
            scroll_bar_track: scroll_bar.background,
            windows: (0..self.panes.len() as u32)
                .map(|id| self.redisplay_window(WindowId(id)))
                .collect::<Result<_>>()?,
        })
    }

    fn redisplay_window(&mut self, id: WindowId) -> Result<WindowChrome> {
        let attention = self.attention;
        let mut view = self.view(id)?;
        let screen = view.screen();
        let pictures = compose(&mut view, &screen, attention);
        view.state.scroll.mark_painted();
        let (geometry, travel) = (view.geometry, view.state.scroll.travel());
        let chrome = WindowChrome {
            window: id.0,
            canvas: geometry.canvas,
            body: geometry.body,
            row_height: geometry.ratio.css(view.default_row_height()),
            read_only: view.scene().settings.read_only,
            caret: view.caret_edges(&screen, view.main_caret()),
            vertical: view.vertical_bar(&screen),
            horizontal: view.horizontal_bar(),
        };
        let pane = self.pane_mut(id)?;
        if let Some(surface) = &mut pane.surface {
            pane.strips.present(
                surface.as_mut(),
                &pictures,
                geometry.ratio.snap(geometry.canvas.height()),
                travel,
                geometry.ratio,
            );
        }
        Ok(chrome)
    }
}
