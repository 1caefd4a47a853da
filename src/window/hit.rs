//! From positions to coordinates and back.

use super::{Area, Band, Edges, ScreenRow, View, caret_reach};
use crate::layout::{Caret, GlyphKind, Part, Spot};
use crate::text::{Pos, PropertyList, Tier};
use crate::units::{DevicePx, Px};

/// From the frame's top left.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Point {
    pub x: Px,
    pub y: Px,
}

impl Point {
    pub fn is_in(self, edges: &Edges) -> bool {
        (edges.left..=edges.right).contains(&self.x) && (edges.top..=edges.bottom).contains(&self.y)
    }
}

/// What is under the pointer.
pub struct Target {
    pub area: Area,
    /// That of the glyph there, or of the nearest one. Beside a row, where the row starts.
    pub pos: Pos,
    /// False in the blank room around glyphs, and over a line break.
    pub is_on_glyph: bool,
    /// Whether the glyph stands for the text at `pos`, whose properties then apply to it.
    pub is_text: bool,
    /// Those of the string that the glyph is in.
    pub properties: PropertyList,
}

impl Target {
    fn beside(area: Area, pos: Pos) -> Target {
        Target { area, pos, is_on_glyph: false, is_text: false, properties: PropertyList::default() }
    }

    fn glyph_at(area: Area, part: &Part, x: Px) -> Option<Target> {
        let glyph =
            part.glyphs_between(x, x + Px(1)).find(|glyph| glyph.width > Px::ZERO && glyph.kind != GlyphKind::End)?;
        let (pos, properties) = (part.placed.span_of(glyph).start, part.placed.style_of(glyph).properties.clone());
        Some(Target { area, pos, is_on_glyph: true, is_text: glyph.units > 0, properties })
    }
}

impl View<'_> {
    /// None outside the canvas, and over pinned lines.
    pub fn target_at(&mut self, point: Point) -> Option<Target> {
        let (geometry, screen) = (self.geometry, self.screen());
        let pinned = geometry.body.top..geometry.frame_y(self.pinned_height());
        (point.is_in(&geometry.canvas) && !pinned.contains(&point.y)).then_some(())?;
        let bands = self.bands(&screen);
        let holds =
            |band: &&Band| (geometry.frame_y(band.y)..geometry.frame_y(band.y + band.height)).contains(&point.y);
        let band = bands.iter().filter(|band| band.bar.is_some()).chain(&bands).find(holds);
        let pos = band.map_or(self.scene().text().end(), |band| band.span.start);
        if band.is_some_and(|band| band.is_block) {
            return Some(Target::beside(Area::Text, pos));
        }
        if let Some(inset) = band.and_then(|band| band.insets.iter().find(|inset| inset.extent.contains(point.x))) {
            return Target::glyph_at(inset.area, &inset.part, point.x - inset.extent.left)
                .or(Some(Target::beside(inset.area, pos)));
        }
        let extents = geometry.fringes.iter().chain(&geometry.margins).chain([&geometry.gutters]);
        let areas = [Area::LeftFringe, Area::RightFringe, Area::LeftMargin, Area::RightMargin, Area::LeftMargin];
        let mut sides = extents.zip(areas);
        if let Some((_, area)) = sides.find(|side| side.0.contains(point.x)) {
            return Some(Target::beside(area, pos));
        }
        let Some(row) = band.and_then(|band| band.row.as_ref()) else { return Some(Target::beside(Area::Text, pos)) };
        let x = point.x - geometry.text_left(row.direction());
        if (x < Px::ZERO || x > geometry.text_width()) && !geometry.is_in_padding(point.x) {
            return Some(Target::beside(Area::LineNumber, pos));
        }
        let on_glyph = row.parts.iter().find_map(|part| Target::glyph_at(Area::Text, part, x));
        Some(on_glyph.unwrap_or_else(|| Target::beside(Area::Text, row.spot_at(x).caret().pos)))
    }

    /// The glyph edge nearest to `point` among the rows on screen.
    pub fn spot_near(&mut self, point: Point) -> Option<Spot> {
        let screen = self.screen();
        let is_above_bottom = |shown: &&ScreenRow| point.y < self.geometry.frame_y(shown.y + shown.row.height);
        let row = &screen.iter().find(is_above_bottom).or(screen.last())?.row;
        let x = point.x - self.geometry.text_left(row.direction());
        Some(row.spot_at(if self.geometry.truncates { x.clamp(Px::ZERO, self.geometry.text_width()) } else { x }))
    }

    /// Whether `point` is below the last row of the text.
    pub fn is_past_end(&mut self, point: Point) -> bool {
        let Some(last) = self.screen().pop() else { return false };
        point.y >= self.geometry.frame_y(last.y + last.row.height) && last.row.ends_text && last.row.tier >= Tier::TEXT
    }

    /// The line of no width on which `caret` stands. None if it is not in the window, whose rows are `screen`.
    pub fn caret_edges(&mut self, screen: &[ScreenRow], caret: Caret) -> Option<Edges> {
        self.edges_among(screen, caret).or_else(|| {
            let row = self.exposed.map(|_| self.row_at(caret))?;
            let y =
                self.y_near_screen(&row).filter(|y| *y + row.height > DevicePx::ZERO && *y < self.geometry.height())?;
            self.edges_among(&[ScreenRow { row, y }], caret)
        })
    }

    fn edges_among(&mut self, screen: &[ScreenRow], caret: Caret) -> Option<Edges> {
        let reach = caret_reach(screen)?;
        let spot = (reach.start..=reach.end).contains(&caret.pos).then(|| self.rows.spot(caret))?;
        let (shown, x) = screen.iter().find_map(|shown| Some((shown, shown.row.x_of(&spot)?)))?;
        let width = self.geometry.text_width();
        if self.geometry.truncates && !(Px::ZERO..=width).contains(&x) {
            return None;
        }
        let x = self.geometry.text_left(shown.row.direction()) + x.clamp(Px::ZERO, width);
        let (top, bottom) = (self.geometry.frame_y(shown.y), self.geometry.frame_y(shown.y + shown.row.height));
        Some(Edges { left: x, top, right: x, bottom })
    }

    /// The position of the main caret takes that caret's side.
    pub fn caret_at(&self, pos: Pos) -> Caret {
        Some(self.main_caret()).filter(|caret| caret.pos == pos).unwrap_or(Caret::leading(pos))
    }

    pub fn coords_at(&mut self, pos: Pos) -> Option<Edges> {
        let screen = self.screen();
        self.caret_edges(&screen, self.caret_at(pos))
    }
}
