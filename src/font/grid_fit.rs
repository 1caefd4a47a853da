//! Light hinting: moves an outline's points up or down so that horizontal edges fall between pixels.
//!
//! Nothing moves sideways, so advances and subpixel positions stay exact.

use rustybuzz::Face;

/// A height that many letters share, such as the x-height, in font units.
#[derive(Clone, Copy)]
struct Zone {
    flat: f32,
    /// Round letters reach a little further.
    round: f32,
}

pub struct Zones {
    /// The most important is first.
    zones: Vec<Zone>,
    /// That of round letters.
    x_height: Option<f32>,
}

impl Zones {
    /// Measured on the font's own letters.
    pub fn of(face: &Face) -> Zones {
        let bounds = |letter| face.glyph_bounding_box(face.glyph_index(letter)?);
        let top = |flat, round| Some(Zone { flat: bounds(flat)?.y_max.into(), round: bounds(round)?.y_max.into() });
        let bottom = |flat, round| Some(Zone { flat: bounds(flat)?.y_min.into(), round: bounds(round)?.y_min.into() });
        let zones = [bottom('z', 'o'), top('z', 'o'), top('H', 'O'), top('d', 'd'), bottom('p', 'g')];
        Zones { x_height: top('z', 'o').map(|zone| zone.round), zones: zones.into_iter().flatten().collect() }
    }

    /// The factor that makes the x-height whole. The other zones follow it, so that letters keep their proportions.
    fn stretch(&self, scale: f32) -> f32 {
        // Small letters read better a little too tall than a little too short.
        const BIAS: f32 = 0.65;
        let x_height = self.x_height.map(|units| units * scale).filter(|pixels| *pixels >= 1.0);
        x_height.map_or(1.0, |pixels| (pixels + BIAS).floor() / pixels)
    }
}

/// A straight horizontal piece of an outline, in pixels.
pub struct FlatEdge {
    pub y: f32,
    pub from_x: f32,
    pub to_x: f32,
}

/// A rising, piecewise linear map of heights, in pixels.
#[derive(Default)]
pub struct GridFit {
    /// From and to, sorted.
    knots: Vec<(f32, f32)>,
}

impl GridFit {
    pub fn new(zones: &Zones, scale: f32, size: f32, edges: &[FlatEdge]) -> GridFit {
        let mut fit = GridFit::default();
        let stretch = zones.stretch(scale);
        for zone in &zones.zones {
            let (flat, round) = (zone.flat * scale, zone.round * scale);
            let target = (flat * stretch).round();
            fit.pin(flat, target);
            fit.pin(round, target + if (round - flat).abs() < 0.5 { 0.0 } else { (round - flat).round() });
        }
        for (lower, upper) in bars(edges, size) {
            fit.pin_bar(lower, upper);
        }
        fit
    }

    /// Keeps a bar's thickness, of at least a pixel, and gives it a sharp edge.
    fn pin_bar(&mut self, lower: f32, upper: f32) {
        let thickness = (upper - lower).max(1.0);
        let is_pinned = |y: f32| self.knots.iter().any(|knot| (knot.0 - y).abs() < 0.05);
        let centred = (self.apply(lower) + self.apply(upper) - thickness) / 2.0;
        let (by_lower, by_upper) = (centred.round(), (centred + thickness).round() - thickness);
        let bottom = match (is_pinned(lower), is_pinned(upper)) {
            (false, false) if (by_lower - centred).abs() <= (by_upper - centred).abs() => by_lower,
            (false, false) => by_upper,
            _ => return,
        };
        self.pin(lower, bottom);
        self.pin(upper, bottom + thickness);
    }

    /// Does nothing where that would turn part of the outline upside down.
    fn pin(&mut self, from: f32, to: f32) {
        let index = self.knots.partition_point(|knot| knot.0 < from);
        let clears_below = self.knots[..index].last().is_none_or(|below| below.1 <= to);
        let clears_above = self.knots.get(index).is_none_or(|above| from < above.0 && to <= above.1);
        if clears_below && clears_above {
            self.knots.insert(index, (from, to));
        }
    }

    pub fn apply(&self, y: f32) -> f32 {
        let index = self.knots.partition_point(|knot| knot.0 < y);
        match (self.knots[..index].last(), self.knots.get(index)) {
            (Some(below), Some(above)) => below.1 + (y - below.0) * (above.1 - below.1) / (above.0 - below.0),
            (Some(nearest), None) | (None, Some(nearest)) => y + nearest.1 - nearest.0,
            (None, None) => y,
        }
    }
}

/// Pairs of long edges that face each other closely, such as the bar of an `e`: their lower and upper heights.
fn bars(edges: &[FlatEdge], size: f32) -> impl Iterator<Item = (f32, f32)> {
    const MAX_EDGES: usize = 32;
    let edges = &edges[..edges.len().min(MAX_EDGES)];
    let extent = |edge: &FlatEdge| (edge.from_x.min(edge.to_x), edge.from_x.max(edge.to_x));
    edges.iter().filter_map(move |lower| {
        let upper = edges.iter().find(|upper| {
            let overlap = extent(lower).1.min(extent(upper).1) - extent(lower).0.max(extent(upper).0);
            let are_opposed = (lower.from_x < lower.to_x) != (upper.from_x < upper.to_x);
            are_opposed && overlap > 0.12 * size && (0.02 * size..0.125 * size).contains(&(upper.y - lower.y))
        })?;
        Some((lower.y, upper.y))
    })
}
