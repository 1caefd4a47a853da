//! The bitmaps that every editor has. A unit is one pixel of a fringe that is 8 wide.

use super::drawing::Drawing;
use super::drawing::Step::{Curve, Line, Move};
use super::{Align, Room};
use crate::font::Mask;

const ARROW: Drawing = Drawing::lines(&[Move(-3, 0), Line(3, 0), Move(0, -3), Line(3, 0), Line(0, 3)]);
const UP_ARROW: Drawing = Drawing::lines(&[Move(0, 4), Line(0, -4), Move(-3, -1), Line(0, -4), Line(3, -1)]);
/// Comes down from the row above, and turns right.
const CURLY_ARROW: Drawing =
    Drawing::lines(&[Move(-3, -4), Line(-3, -2), Curve(-3, 1, 0, 1), Line(3, 1), Move(1, -1), Line(3, 1), Line(1, 3)]);
const TRIANGLE: Drawing = Drawing::lines(&[Move(-2, -3), Line(2, 0), Line(-2, 3), Line(-2, -3)]).filled();
const ANGLE: Drawing = Drawing::lines(&[Move(-2, 2), Line(-2, -2), Line(3, -2)]);
const BRACKET: Drawing = Drawing::lines(&[Move(2, -5), Line(-2, -5), Line(-2, 5), Line(2, 5)]);
const RECTANGLE: Drawing = Drawing::lines(&[Move(-3, -6), Line(3, -6), Line(3, 6), Line(-3, 6), Line(-3, -6)]);
const SQUARE: Drawing = Drawing::lines(&[Move(-2, -2), Line(2, -2), Line(2, 2), Line(-2, 2), Line(-2, -2)]);
const CIRCLE: Drawing =
    Drawing::lines(&[Move(0, -3), Curve(3, -3, 3, 0), Curve(3, 3, 0, 3), Curve(-3, 3, -3, 0), Curve(-3, -3, 0, -3)]);
const VERTICAL_BAR: Drawing = Drawing::lines(&[Move(-3, -6), Line(-2, -6), Line(-2, 6), Line(-3, 6), Line(-3, -6)]);
const HORIZONTAL_BAR: Drawing = Drawing::lines(&[Move(-3, 0), Line(3, 0), Line(3, 1), Line(-3, 1), Line(-3, 0)]);
const DASH: Drawing = Drawing::lines(&[Move(-2, 0), Line(2, 0)]);
const EXCLAMATION_MARK: Drawing = Drawing::lines(&[
    Move(0, -5),
    Line(1, -5),
    Line(1, 1),
    Line(0, 1),
    Line(0, -5),
    Move(0, 4),
    Line(1, 4),
    Line(1, 5),
    Line(0, 5),
    Line(0, 4),
]);
const QUESTION_MARK: Drawing = Drawing::lines(&[
    Move(-3, -3),
    Curve(-2, -5, 0, -5),
    Curve(3, -5, 3, -2),
    Curve(3, -1, 1, 0),
    Curve(0, 1, 0, 2),
    Move(0, 4),
    Line(0, 5),
]);

/// Stands for an image that failed to load: hills and a sun, 14 units wide.
pub const BROKEN_IMAGE: Drawing = Drawing::lines(&[
    Move(-7, 5),
    Line(-3, -1),
    Line(1, 4),
    Line(3, 2),
    Line(7, 5),
    Line(-7, 5),
    Move(3, -6),
    Curve(5, -6, 5, -4),
    Curve(5, -2, 3, -2),
    Curve(1, -2, 1, -4),
    Curve(1, -6, 3, -6),
])
.filled();

pub struct Standard(&'static str, Align, Drawing);

static BITMAPS: [Standard; 24] = [
    Standard("leftArrow", Align::Center, ARROW.mirrored()),
    Standard("rightArrow", Align::Center, ARROW),
    Standard("upArrow", Align::Top, UP_ARROW),
    Standard("downArrow", Align::Bottom, UP_ARROW.upside_down()),
    Standard("leftCurlyArrow", Align::Center, CURLY_ARROW),
    Standard("rightCurlyArrow", Align::Center, CURLY_ARROW.mirrored()),
    Standard("leftTriangle", Align::Center, TRIANGLE.mirrored()),
    Standard("rightTriangle", Align::Center, TRIANGLE),
    Standard("topLeftAngle", Align::Top, ANGLE),
    Standard("topRightAngle", Align::Top, ANGLE.mirrored()),
    Standard("bottomLeftAngle", Align::Bottom, ANGLE.upside_down()),
    Standard("bottomRightAngle", Align::Bottom, ANGLE.mirrored().upside_down()),
    Standard("leftBracket", Align::Center, BRACKET),
    Standard("rightBracket", Align::Center, BRACKET.mirrored()),
    Standard("emptyLine", Align::Center, DASH),
    Standard("filledRectangle", Align::Center, RECTANGLE.filled()),
    Standard("hollowRectangle", Align::Center, RECTANGLE),
    Standard("filledSquare", Align::Center, SQUARE.filled()),
    Standard("hollowSquare", Align::Center, SQUARE),
    Standard("largeCircle", Align::Center, CIRCLE.filled()),
    Standard("verticalBar", Align::Center, VERTICAL_BAR.filled()),
    Standard("horizontalBar", Align::Bottom, HORIZONTAL_BAR.filled()),
    Standard("exclamationMark", Align::Center, EXCLAMATION_MARK.filled()),
    Standard("questionMark", Align::Center, QUESTION_MARK),
];

pub fn find(name: &str) -> Option<&'static Standard> {
    BITMAPS.iter().find(|bitmap| bitmap.0 == name)
}

impl Standard {
    /// It shrinks to fit its room, and grows a little in a wide fringe.
    pub(super) fn mask(&self, room: Room) -> Mask {
        const UNITS: (f32, f32) = (8.0, 14.0);
        const MOST_GROWTH: f32 = 1.25;
        let fitting = (room.width.0 as f32 / UNITS.0).min(room.height.0 as f32 / UNITS.1);
        room.place(self.2.mask(fitting.min(room.ratio.get() as f32 * MOST_GROWTH)), self.1)
    }
}
