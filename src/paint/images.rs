//! Adds images, widgets and fringe bitmaps to a picture.

use std::rc::Rc;

use serde::Serialize;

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

/// A `Subject` as the shim reads it: the id, the look, the fit and the foreground. The fit is four pairs of CSS pixels:
/// the scaled size, the top left and the size of the crop, and the outer size.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub struct ReportedSubject(u32, #[cfg_attr(target_arch = "wasm32", tsify(type = "ImageLook"))] Value, [f64; 8], Color);

/// An image or a widget on screen: its subject, its edges, and those of the part that shows. Edges are left, top, right
/// and bottom, in CSS pixels from the top left of the canvas.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub struct ShownImage(ReportedSubject, [f64; 4], [f64; 4]);

impl Subject {
    pub fn describe(&self) -> ReportedSubject {
        let Fit { scaled, crop_start, cropped, outer } = self.fit;
        let pairs = [scaled, crop_start, cropped, outer];
        let fit = std::array::from_fn(|index| pairs.as_flattened()[index]);
        ReportedSubject(self.id.0, (*self.look).clone(), fit, self.foreground)
    }
}

pub fn shown_images(pictures: &[(DevicePx, Rc<Picture>)], ratio: PixelRatio) -> Vec<ShownImage> {
    let mut shown = Vec::new();
    for (y, picture) in pictures {
        let edges = |area: Rect| {
            let Rect { left, top, right, bottom } = area.lowered(y.0);
            [left, top, right, bottom].map(|edge| ratio.css(DevicePx(edge)))
        };
        for stroke in &picture.strokes {
            if let Shape::Image(image) = &stroke.shape {
                shown.push(ShownImage(image.subject.describe(), edges(image.whole), edges(stroke.bounds)));
            }
        }
    }
    shown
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
