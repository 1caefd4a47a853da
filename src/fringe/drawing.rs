//! Line drawings that are sharp at any size: their points and the width of their line snap to device pixels.

use crate::font::Mask;

/// Coordinates count from the drawing's middle, to the right and down.
#[derive(Clone, Copy, Debug)]
pub(super) enum Step {
    Move(i8, i8),
    Line(i8, i8),
    /// A quadratic curve: its control point, and its end.
    Curve(i8, i8, i8, i8),
}

#[derive(Clone, Copy, Debug)]
pub struct Drawing {
    steps: &'static [Step],
    is_filled: bool,
    /// What x and y are multiplied by.
    flip: (i8, i8),
}

type Point = (f32, f32);

const LINES_PER_CURVE: u8 = 8;
/// In units of the drawing.
const LINE_WIDTH: f32 = 1.15;

impl Drawing {
    pub(super) const fn lines(steps: &'static [Step]) -> Drawing {
        Drawing { steps, is_filled: false, flip: (1, 1) }
    }

    /// The steps must end where they began.
    pub(super) const fn filled(self) -> Drawing {
        Drawing { is_filled: true, ..self }
    }

    pub(super) const fn mirrored(self) -> Drawing {
        Drawing { flip: (-self.flip.0, self.flip.1), ..self }
    }

    pub(super) const fn upside_down(self) -> Drawing {
        Drawing { flip: (self.flip.0, -self.flip.1), ..self }
    }

    /// `scale` is in device pixels for each unit. The drawing's middle is the mask's.
    pub fn mask(&self, scale: f32) -> Mask {
        let (lines, thickness) = (self.flattened(scale), (scale * LINE_WIDTH).round().max(1.0));
        let reach = lines
            .as_flattened()
            .iter()
            .fold((0.0, 0.0), |most: Point, at| (most.0.max(at.0.abs().ceil()), most.1.max(at.1.abs().ceil())));
        // With these sides, a level or upright line between whole coordinates covers whole pixels.
        let (width, height) = (2.0 * reach.0 + thickness, 2.0 * reach.1 + thickness);
        let mut coverage = Vec::new();
        for y in 0..height as i32 {
            for x in 0..width as i32 {
                let at = (x as f32 + 0.5 - width / 2.0, y as f32 + 0.5 - height / 2.0);
                let is_inside =
                    self.is_filled && lines.iter().filter(|line| passes_right_of(at, line)).count() % 2 == 1;
                let nearest = lines.iter().map(|line| distance(at, line)).fold(f32::MAX, f32::min);
                let area = if is_inside { 1.0 } else { thickness / 2.0 + 0.5 - nearest };
                coverage.push((area * 255.0).round() as u8);
            }
        }
        Mask { left: 0, top: 0, width: width as i32, height: height as i32, coverage }
    }

    fn flattened(&self, scale: f32) -> Vec<[Point; 2]> {
        let snap =
            |x: i8, y: i8| ((f32::from(x * self.flip.0) * scale).round(), (f32::from(y * self.flip.1) * scale).round());
        let (mut lines, mut pen) = (Vec::new(), (0.0, 0.0));
        for step in self.steps {
            let (control, end, pieces) = match *step {
                Step::Move(x, y) => (pen, snap(x, y), 0),
                Step::Line(x, y) => (pen, snap(x, y), 1),
                Step::Curve(control_x, control_y, x, y) => (snap(control_x, control_y), snap(x, y), LINES_PER_CURVE),
            };
            let along = |piece: u8| {
                let part = f32::from(piece) / f32::from(pieces);
                between(between(pen, control, part), between(control, end, part), part)
            };
            lines.extend((0..pieces).map(|piece| [along(piece), along(piece + 1)]));
            pen = end;
        }
        lines
    }
}

fn between(from: Point, to: Point, part: f32) -> Point {
    (from.0 + (to.0 - from.0) * part, from.1 + (to.1 - from.1) * part)
}

fn distance(at: Point, &[from, to]: &[Point; 2]) -> f32 {
    let (across, down) = (to.0 - from.0, to.1 - from.1);
    let part = ((at.0 - from.0) * across + (at.1 - from.1) * down) / (across * across + down * down).max(f32::EPSILON);
    let nearest = between(from, to, part.clamp(0.0, 1.0));
    ((at.0 - nearest.0).powi(2) + (at.1 - nearest.1).powi(2)).sqrt()
}

fn passes_right_of(at: Point, &[from, to]: &[Point; 2]) -> bool {
    (from.1 > at.1) != (to.1 > at.1) && between(from, to, (at.1 - from.1) / (to.1 - from.1)).0 > at.0
}
