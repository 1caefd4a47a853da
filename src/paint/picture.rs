//! What one row looks like, in device pixels from the top left of the row's part of the canvas.

use std::rc::Rc;

use super::PlacedImage;
use crate::face::Color;
use crate::font::{Font, Mask};

/// In device pixels.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Rect {
    pub left: i32,
    pub top: i32,
    pub right: i32,
    pub bottom: i32,
}

impl Rect {
    pub fn width(self) -> i32 {
        self.right - self.left
    }

    pub fn height(self) -> i32 {
        self.bottom - self.top
    }

    pub fn is_empty(self) -> bool {
        self.left >= self.right || self.top >= self.bottom
    }

    pub fn within(self, other: Rect) -> Rect {
        let (left, top) = (self.left.max(other.left), self.top.max(other.top));
        Rect { left, top, right: self.right.min(other.right), bottom: self.bottom.min(other.bottom) }
    }

    pub fn union(self, other: Rect) -> Rect {
        let (left, top) = (self.left.min(other.left), self.top.min(other.top));
        Rect { left, top, right: self.right.max(other.right), bottom: self.bottom.max(other.bottom) }
    }

    pub fn at_origin(self) -> Rect {
        Rect { left: 0, top: 0, right: self.width(), bottom: self.height() }
    }

    pub fn lowered(self, distance: i32) -> Rect {
        Rect { top: self.top + distance, bottom: self.bottom + distance, ..self }
    }
}

/// Text that the browser draws, after everything else.
#[derive(Clone, Debug, PartialEq)]
pub struct SystemText {
    pub font: Rc<Font>,
    pub text: Rc<str>,
    pub x: f32,
    pub baseline: i32,
}

#[derive(Clone, Debug, PartialEq)]
pub enum Shape {
    Solid,
    /// With the place of the mask's first pixel.
    Masked {
        mask: Rc<Mask>,
        left: i32,
        top: i32,
    },
    Text(Box<SystemText>),
    /// It has its own colours. The images of a picture do not overlap.
    Image(PlacedImage),
}

/// One colour put on the canvas.
#[derive(Clone, Debug, PartialEq)]
pub struct Stroke {
    /// It touches no pixel outside these.
    pub bounds: Rect,
    pub color: Color,
    pub shape: Shape,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Picture {
    pub bounds: Rect,
    pub background: Color,
    /// From back to front.
    pub strokes: Vec<Stroke>,
}

impl Picture {
    /// Where this may look different from `old`.
    pub fn damage(&self, old: &Picture) -> Option<Rect> {
        if std::ptr::eq(self, old) {
            return None;
        }
        if (self.bounds, self.background) != (old.bounds, old.background) {
            return Some(self.bounds);
        }
        let same_start = self.strokes.iter().zip(&old.strokes).take_while(|(new, old)| new == old).count();
        let (new, old) = (&self.strokes[same_start..], &old.strokes[same_start..]);
        let same_end = new.iter().rev().zip(old.iter().rev()).take_while(|(new, old)| new == old).count();
        let changed = new[..new.len() - same_end].iter().chain(&old[..old.len() - same_end]);
        changed.map(|stroke| stroke.bounds).reduce(Rect::union)
    }
}
