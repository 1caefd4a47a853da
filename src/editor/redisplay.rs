//! Lays out and paints every window, and tells the shim where its own elements go.

use super::chrome::{Chrome, Outline, Palette, WindowChrome, if_new};
use super::{Editor, WindowId};
use crate::error::Result;
use crate::face::Remapping;
use crate::frame::Edge;
use crate::paint::{Attention, Surface, compose, shown_images};
use crate::text::check_headroom;
use crate::units::{DevicePx, Px};
use crate::window::Bar;

const ROOM_FOR_A_FRAME: usize = 2 << 20;

impl Editor {
    pub fn attach(&mut self, window: WindowId, surface: Box<dyn Surface>) -> Result<()> {
        let pane = self.pane_mut(window)?;
        (pane.surface, pane.strips, pane.sent_outline) = (Some(surface), Default::default(), None);
        Ok(())
    }

    /// For when the surfaces have lost their pixels.
    pub fn repaint_all(&mut self) {
        self.panes.iter_mut().for_each(|pane| pane.strips.forget());
    }

    /// With `only`, other windows are left as they are, and are not reported.
    pub fn redisplay(&mut self, only: Option<&[u32]>) -> Result<Chrome> {
        let before: Vec<_> = self.panes.iter().map(|pane| (pane.id, pane.placement)).collect();
        // Each growth of wasm memory is a costly call, so it grows here in large steps. Painting may yet fit if not.
        let _ = check_headroom(ROOM_FOR_A_FRAME);
        self.arrange()?;
        let mut windows = Vec::new();
        for (id, placement) in before {
            if only.is_none_or(|only| only.contains(&id.0)) || self.pane(id)?.placement != placement {
                windows.push(self.redisplay_window(id)?);
            }
        }
        let face = |name| self.faces.basic(&Remapping::default(), name);
        let dividers = ["windowDividerFirstPixel", "windowDivider", "windowDividerLastPixel", "verticalBorder"];
        let palette = Palette {
            background: face("default").background,
            foreground: face("default").foreground,
            scroll_bar_thumb: face("scrollBar").foreground,
            scroll_bar_track: face("scrollBar").background,
            divider: dividers.iter().map(|name| face(name).foreground).collect(),
        };
        Ok(Chrome { palette: if_new(&mut self.sent_palette, palette), windows })
    }

    fn redisplay_window(&mut self, id: WindowId) -> Result<WindowChrome> {
        let has_keyboard = id == self.selected || Some(id) == self.echo_area;
        let attention = Attention { is_focused: self.attention.is_focused && has_keyboard, ..self.attention };
        let placement = self.pane(id)?.placement;
        let divider = |edge: Edge| {
            let (thickness, (frame, node)) = (placement.dividers[edge.axis() as usize], self.locate(id).ok()?);
            (thickness > Px::ZERO || !frame.tree.touches(node, edge)).then_some(thickness.css())
        };
        let dividers = vec![divider(Edge::Right), divider(Edge::Bottom)];
        let mut album = std::mem::take(&mut self.pane_mut(id)?.album);
        let mut view = self.view(id)?;
        let screen = view.screen();
        let pictures = compose(&mut view, &screen, attention, &mut album);
        view.state.scroll.mark_painted();
        let (geometry, travel) = (view.geometry, view.state.scroll.travel());
        // Bars count where the body is exposed up to them.
        let (exposed, body_top) = (view.exposed_body(), geometry.ratio.snap(geometry.body.top - geometry.canvas.top));
        let top = if exposed.start > DevicePx::ZERO { body_top + exposed.start } else { DevicePx::ZERO };
        let bottom = geometry.ratio.snap(geometry.canvas.height());
        let painted = top..if exposed.end < geometry.height() { body_top + exposed.end } else { bottom };
        let outline = Outline {
            edges: placement.edges,
            dividers,
            grounds: [view.bar_face(Bar::HeaderLine), view.scene().face("default"), view.bar_face(Bar::ModeLine)]
                .map(|face| face.background)
                .into(),
            canvas: geometry.canvas,
            body: geometry.body,
            row_height: geometry.ratio.css(view.default_row_height()),
            read_only: view.scene().settings.read_only,
            images: shown_images(&pictures, geometry.ratio),
        };
        let caret = view.caret_edges(&screen, view.main_caret());
        let (vertical, horizontal) = (view.vertical_bar(&screen), view.horizontal_bar(&screen));
        let pane = self.pane_mut(id)?;
        pane.album = album;
        if let Some(surface) = &mut pane.surface {
            pane.strips.present(surface.as_mut(), &pictures, painted, travel, geometry.ratio);
        }
        Ok(WindowChrome { window: id.0, outline: if_new(&mut pane.sent_outline, outline), caret, vertical, horizontal })
    }
}
