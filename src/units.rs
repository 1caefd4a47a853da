//! Lengths. Layout works in fractions of a CSS pixel, painting in the screen's own pixels.
//!
//! Arithmetic saturates, so absurd sizes give a strange picture and never a panic.

use std::iter::Sum;
use std::ops::{Add, AddAssign, Mul, Neg, Sub, SubAssign};

/// 1/64 of a CSS pixel.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Px(pub i32);

/// A `Px` that can span a whole unwrapped line, which may be megabytes long.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub struct WidePx(pub i64);

/// One pixel of the screen.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct DevicePx(pub i32);

macro_rules! length_arithmetic {
    ($($unit:ident($number:ty)),*) => {$(
        impl $unit {
            pub const ZERO: $unit = $unit(0);
        }
        impl Add for $unit {
            type Output = $unit;
            fn add(self, other: $unit) -> $unit {
                $unit(self.0.saturating_add(other.0))
            }
        }
        impl Sub for $unit {
            type Output = $unit;
            fn sub(self, other: $unit) -> $unit {
                $unit(self.0.saturating_sub(other.0))
            }
        }
        impl Mul<$number> for $unit {
            type Output = $unit;
            fn mul(self, factor: $number) -> $unit {
                $unit(self.0.saturating_mul(factor))
            }
        }
        impl Neg for $unit {
            type Output = $unit;
            fn neg(self) -> $unit {
                $unit(self.0.saturating_neg())
            }
        }
        impl AddAssign for $unit {
            fn add_assign(&mut self, other: $unit) {
                *self = *self + other;
            }
        }
        impl SubAssign for $unit {
            fn sub_assign(&mut self, other: $unit) {
                *self = *self - other;
            }
        }
        impl Sum for $unit {
            fn sum<I: Iterator<Item = $unit>>(lengths: I) -> $unit {
                lengths.fold($unit::ZERO, Add::add)
            }
        }
    )*};
}
length_arithmetic!(Px(i32), WidePx(i64), DevicePx(i32));

const PER_CSS_PIXEL: i32 = 64;

impl Px {
    pub const fn whole(pixels: i32) -> Px {
        Px(pixels.saturating_mul(PER_CSS_PIXEL))
    }

    pub fn from_css(pixels: f64) -> Px {
        Px((pixels * f64::from(PER_CSS_PIXEL)).round() as i32)
    }

    pub fn css(self) -> f64 {
        f64::from(self.0) / f64::from(PER_CSS_PIXEL)
    }

    pub fn scaled(self, factor: f64) -> Px {
        // `round` is a call in wasm, and this is done for every space and glyph.
        let exact = f64::from(self.0) * factor;
        Px((exact + 0.5f64.copysign(exact)) as i32)
    }

    pub fn half(self) -> Px {
        Px(self.0 / 2)
    }

    /// Up to a whole CSS pixel.
    pub fn ceil(self) -> Px {
        Px::whole(self.css().ceil() as i32)
    }

    /// Towards zero, to a whole CSS pixel.
    pub fn trunc(self) -> Px {
        Px::whole(self.0 / PER_CSS_PIXEL)
    }

    pub fn wide(self) -> WidePx {
        WidePx(self.0.into())
    }
}

impl WidePx {
    pub fn from_css(pixels: f64) -> WidePx {
        WidePx((pixels * f64::from(PER_CSS_PIXEL)).round() as i64)
    }

    pub fn css(self) -> f64 {
        self.0 as f64 / f64::from(PER_CSS_PIXEL)
    }

    /// What does not fit is far off any screen, and stays so after adding a row's own x.
    pub fn narrow(self) -> Px {
        const FAR: i64 = i32::MAX as i64 / 2;
        Px(self.0.clamp(-FAR, FAR) as i32)
    }
}

/// Device pixels per CSS pixel.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct PixelRatio(f64);

impl Default for PixelRatio {
    fn default() -> Self {
        PixelRatio(1.0)
    }
}

impl PixelRatio {
    pub fn new(ratio: f64) -> PixelRatio {
        if ratio > 0.0 { PixelRatio(ratio.clamp(0.1, 16.0)) } else { PixelRatio::default() }
    }

    pub fn get(self) -> f64 {
        self.0
    }

    /// In device pixels, with the fraction.
    pub fn exact(self, length: Px) -> f64 {
        length.css() * self.0
    }

    /// Snap edges, not widths, so that neighbours meet exactly.
    pub fn snap(self, length: Px) -> DevicePx {
        DevicePx((self.exact(length) + 0.5).floor() as i32)
    }

    /// The thickness of a rule, which never vanishes.
    pub fn stroke(self, length: Px) -> DevicePx {
        self.snap(length).max(DevicePx(1))
    }

    pub fn css(self, length: DevicePx) -> f64 {
        f64::from(length.0) / self.0
    }

    pub fn px(self, length: DevicePx) -> Px {
        Px::from_css(self.css(length))
    }
}
