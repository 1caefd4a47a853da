//! How large an image is shown: it is scaled, then cropped, then rotated, and then gets its relief.

use crate::error::Result;
use crate::units::Px;
use crate::value::{Arg, Size};

/// In CSS pixels. A larger image is shrunk, keeping its shape.
const MAX_SIDE: f64 = 100_000.0;

/// What is asked of the width, or of the height. A factor is of the font size.
#[derive(Debug)]
struct Side {
    length: Option<Size>,
    most: Option<Size>,
    crop_length: Option<f64>,
    /// Negative from the far edge. Without it, the crop is centred.
    crop_start: Option<f64>,
}

#[derive(Debug)]
pub struct Sizing {
    sides: [Side; 2],
    scale: f64,
    /// In degrees.
    rotation: f64,
    relief: f64,
}

/// Each is across, then down, in whole CSS pixels.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Fit {
    pub scaled: [f64; 2],
    /// The part of the scaled image that is kept.
    pub crop_start: [f64; 2],
    pub cropped: [f64; 2],
    /// After rotation, with the relief.
    pub outer: [f64; 2],
}

impl Fit {
    pub fn size(&self) -> (Px, Px) {
        (Px::from_css(self.outer[0]), Px::from_css(self.outer[1]))
    }
}

fn read_number(object: &Arg, name: &str, least: i32, most: i32) -> Result<Option<f64>> {
    object.field(name)?.or_null(|number| number.number(least, most))
}

fn read_length(spec: &Arg, name: &str) -> Result<Option<Size>> {
    let arg = spec.field(name)?;
    if arg.has_field("em") {
        return Ok(read_number(&arg, "em", 0, 1000)?.map(Size::Factor));
    }
    Ok(read_number(spec, name, 0, MAX_SIDE as i32)?.map(|pixels| Size::Absolute(Px::from_css(pixels))))
}

impl Side {
    fn read(spec: &Arg, [length, most, start]: [&str; 3]) -> Result<Side> {
        let (length_name, crop) = (length, spec.field("crop")?);
        let (length, most) = (read_length(spec, length)?, read_length(spec, most)?);
        let mut side = Side { length, most, crop_length: None, crop_start: None };
        if crop.or_null(|crop| crop.only_fields(&["x", "y", "width", "height"]))?.is_some() {
            side.crop_length = read_number(&crop, length_name, 1, MAX_SIDE as i32)?;
            side.crop_start = read_number(&crop, start, -MAX_SIDE as i32, MAX_SIDE as i32)?;
        }
        Ok(side)
    }

    /// The start and the length of what is left of `whole`, which is never nothing.
    fn crop(&self, whole: f64) -> (f64, f64) {
        let length = self.crop_length.unwrap_or(whole).round();
        let start = match self.crop_start {
            Some(start) if start < 0.0 => whole - length + start,
            Some(start) => start,
            None => (whole - length) / 2.0,
        };
        let first = start.floor().max(0.0).min(whole - 1.0);
        (first, ((start.floor() + length).min(whole) - first).max(1.0))
    }
}

impl Sizing {
    pub fn read(spec: &Arg) -> Result<Sizing> {
        Ok(Sizing {
            sides: [Side::read(spec, ["width", "maxWidth", "x"])?, Side::read(spec, ["height", "maxHeight", "y"])?],
            scale: read_number(spec, "scale", 0, 1000)?.unwrap_or(1.0),
            rotation: read_number(spec, "rotation", -100_000, 100_000)?.unwrap_or(0.0),
            relief: read_number(spec, "relief", -100, 100)?.unwrap_or(0.0).abs().trunc(),
        })
    }

    /// With `keeps_shape`, a side that is not given follows the other.
    pub fn fit(&self, own: (u32, u32), font_size: Px, keeps_shape: bool) -> Fit {
        let own = [f64::from(own.0.max(1)), f64::from(own.1.max(1))];
        let pixels = |size: Size| size.of(font_size).css();
        let (mut wanted, mut scale) = (own, self.scale);
        for (axis, side) in self.sides.iter().enumerate() {
            match (side.length, self.sides[1 - axis].length) {
                (Some(length), _) => wanted[axis] = pixels(length),
                (None, Some(other)) if keeps_shape => wanted[axis] *= pixels(other) / own[1 - axis],
                (None, _) => {}
            }
            let most = side.most.filter(|_| side.length.is_none()).map_or(MAX_SIDE, pixels);
            scale = scale.min(most.min(MAX_SIDE) / wanted[axis]);
        }
        let mut fit = Fit::default();
        for (axis, side) in self.sides.iter().enumerate() {
            fit.scaled[axis] = (wanted[axis] * scale).round().max(1.0);
            (fit.crop_start[axis], fit.cropped[axis]) = side.crop(fit.scaled[axis]);
        }
        let (sine, cosine) = (absolute_sine(self.rotation), absolute_sine(self.rotation + 90.0));
        for axis in 0..2 {
            fit.outer[axis] = (fit.cropped[axis] * cosine + fit.cropped[1 - axis] * sine).round() + 2.0 * self.relief;
        }
        fit
    }
}

/// By its power series, since `f64::sin` would add kilobytes to the download.
fn absolute_sine(degrees: f64) -> f64 {
    let angle = (degrees - (degrees / 180.0).round() * 180.0).abs().to_radians();
    angle * (1..8).rev().fold(1.0, |rest, term| 1.0 - rest * angle * angle / f64::from(2 * term * (2 * term + 1)))
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::value::Value;

    fn numbers(fields: &[(&str, f64)]) -> Value {
        Value::Object(fields.iter().map(|(name, number)| (name.to_string(), (*number).into())).collect())
    }

    /// Of an image of 200 by 100 pixels, in a font of 10.
    fn fit(spec: Value) -> Fit {
        Sizing::read(&spec.named("image")).unwrap().fit((200, 100), Px::whole(10), true)
    }

    fn outer(fields: &[(&str, f64)]) -> [f64; 2] {
        fit(numbers(fields)).outer
    }

    #[test]
    fn a_given_side_wins_over_its_own_limit_but_not_over_the_other() {
        assert_eq!(outer(&[("maxWidth", 100.0), ("maxHeight", 80.0)]), [100.0, 50.0]);
        assert_eq!(outer(&[("maxWidth", 500.0)]), [200.0, 100.0]);
        assert_eq!(outer(&[("width", 400.0), ("maxWidth", 100.0)]), [400.0, 200.0]);
        assert_eq!(outer(&[("width", 400.0), ("maxHeight", 150.0)]), [300.0, 150.0]);
        assert_eq!(outer(&[("scale", 3.0), ("maxWidth", 300.0)]), [300.0, 150.0]);
        assert_eq!(outer(&[("width", 0.0), ("maxHeight", 0.0)]), [1.0, 1.0]);
        assert_eq!(fit(Value::object([("height", numbers(&[("em", 1.5)]))])).outer, [30.0, 15.0]);
    }

    #[test]
    fn rotation_takes_the_room_of_its_bounds() {
        for degrees in [90.0, -90.0, 270.0, 450.0] {
            assert_eq!(outer(&[("rotation", degrees), ("scale", 500.0)]), [50_000.0, 100_000.0]);
        }
        assert_eq!(outer(&[("rotation", 180.0), ("relief", -3.0)]), [206.0, 106.0]);
        assert_eq!(outer(&[("rotation", 30.0)]), [223.0, 187.0]);
    }

    #[test]
    fn a_crop_stays_inside_the_scaled_image() {
        let crop = |fields: &[(&str, f64)]| {
            let fit = fit(Value::object([("scale", 0.5.into()), ("crop", numbers(fields))]));
            (fit.crop_start, fit.cropped)
        };
        assert_eq!(crop(&[("width", 20.0), ("height", 10.0)]), ([40.0, 20.0], [20.0, 10.0]));
        assert_eq!(crop(&[("width", 20.0), ("x", -5.0), ("y", 45.0)]), ([75.0, 45.0], [20.0, 5.0]));
        assert_eq!(crop(&[("width", 900.0), ("y", 900.0)]), ([0.0, 49.0], [100.0, 1.0]));
    }
}
