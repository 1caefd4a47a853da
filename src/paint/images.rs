//! Adds images, widgets and fringe bitmaps to a picture.

use std::rc::Rc;

use super::pen::Pen;
use super::picture::{Picture, Rect, Shape};
use crate::face::Color;
use crate::font::Mask;
use crate::fringe::{BROKEN_IMAGE, FringeBitmaps, Room};
use crate::image::{Fit, ImageId, ImageSpec, Images, Loading};
use crate::layout::Style;
use crate::units::{DevicePx, PixelRatio, Px};
use crate::value::Value;

/// Translucent greys, which show on any background.
const PLACEHOLDER_GROUND: Color = Color::rgba(0x8080_8020);
const PLACEHOLDER_INK: Color = Color::rgba(0x8080_80b0);

/// An image, which the browser draws to fill `whole`, or the room for a widget.
#[derive(Clone, Debug, PartialEq)]
pub struct PlacedImage {
    pub whole: Rect,
    pub subject: Rc<Subject>,
}

/// It holds no spec, since pictures outlive their rows and would keep a widget in the page.
#[derive(Debug, PartialEq)]
pub struct Subject {
    pub loading: Loading,
    id: ImageId,
    look: Rc<Value>,
    fit: Fit,
    foreground: Color,
}

fn numbers(numbers: &[f64]) -> Value {
    Value::List(numbers.iter().map(|number| Value::Number(*number)).collect())
}

impl Subject {
    /// The shim's `Subject`.
    pub fn describe(&self) -> Value {
        let Fit { scaled, crop_start, cropped, outer } = self.fit;
        Value::List(vec![
            f64::from(self.id.0).into(),
            (*self.look).clone(),
            numbers([scaled, crop_start, cropped, outer].as_flattened()),
            self.foreground.to_string().as_str().into(),
        ])
    }
}

/// The images and widgets on screen: each one's subject, its edges, and those of the part that shows, in CSS pixels
/// from the top left of the canvas.
pub fn shown_images(pictures: &[(DevicePx, Rc<Picture>)], ratio: PixelRatio) -> Value {
    let mut shown = Vec::new();
    for (y, picture) in pictures {
        let edges = |area: Rect| {
            let Rect { left, top, right, bottom } = area.lowered(y.0);
            numbers(&[left, top, right, bottom].map(|edge| ratio.css(DevicePx(edge))))
        };
        for stroke in &picture.strokes {
            if let Shape::Image(image) = &stroke.shape {
                shown.push(Value::List(vec![image.subject.describe(), edges(image.whole), edges(stroke.bounds)]));
            }
        }
    }
    Value::List(shown)
}

impl Pen<'_> {
    /// The image scaled into `whole`, and cut to `shown`. Nothing shows while it is on its way.
    pub fn image(&mut self, images: &Images, spec: &ImageSpec, style: &Style, whole: Rect, shown: Rect) {
        let (shown, (id, loading)) = (shown.within(whole), images.loading(spec));
        if loading == Loading::Failed {
            self.placeholder(whole, shown);
        }
        let (fit, foreground) = (images.fit(spec, style.font.size), style.face.foreground);
        let subject = Rc::new(Subject { loading, id, look: spec.look.clone(), fit, foreground });
        self.add(shown, Color::default(), Shape::Image(PlacedImage { whole, subject }));
    }

    fn placeholder(&mut self, whole: Rect, shown: Rect) {
        const SIGN_ROOM: f32 = 22.0;
        let clip = self.clip;
        self.clip_to(shown.within(clip));
        self.fill(whole, PLACEHOLDER_GROUND);
        self.outline(whole, self.ratio.stroke(Px::whole(1)), PLACEHOLDER_INK);
        let scale = (whole.width().min(whole.height()) as f32 / SIGN_ROOM).min(self.ratio.get() as f32);
        let sign = BROKEN_IMAGE.mask(scale.max(0.0));
        let (left, top) = ((whole.width() - sign.width) / 2, (whole.height() - sign.height) / 2);
        self.mask_in(whole, Rc::new(Mask { left, top, ..sign }), PLACEHOLDER_INK);
        self.clip_to(clip);
    }

    /// `fringe` is the row's part of the fringe. An unknown name draws nothing.
    pub fn bitmap(&mut self, bitmaps: &FringeBitmaps, name: &str, fringe: Rect, color: Color) {
        let room = Room { width: DevicePx(fringe.width()), height: DevicePx(fringe.height()), ratio: self.ratio };
        if !fringe.is_empty()
            && let Some(mask) = bitmaps.mask(name, room)
        {
            self.mask_in(fringe, mask, color);
        }
    }

    /// The mask's place counts from the top left of `area`, and it is cut to that.
    fn mask_in(&mut self, area: Rect, mask: Rc<Mask>, color: Color) {
        let (left, top) = (area.left + mask.left, area.top + mask.top);
        let bounds = Rect { left, top, right: left + mask.width, bottom: top + mask.height };
        self.add(bounds.within(area), color, Shape::Masked { mask, left, top });
    }
}
