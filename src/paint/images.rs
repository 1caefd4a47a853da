//! Adds images and fringe bitmaps to a picture.

use std::rc::Rc;

use super::pen::Pen;
use super::picture::{PlacedImage, Rect, Shape};
use crate::face::Color;
use crate::font::Mask;
use crate::fringe::{BROKEN_IMAGE, FringeBitmaps, Room};
use crate::image::{ImageSpec, Images, Loading};
use crate::units::{DevicePx, Px};

/// Translucent greys, which show on any background.
const PLACEHOLDER_GROUND: Color = Color::rgba(0x8080_8020);
const PLACEHOLDER_INK: Color = Color::rgba(0x8080_80b0);

impl Pen<'_> {
    /// The image scaled into `whole`, and cut to `shown`. Nothing shows while it is on its way.
    pub fn image(&mut self, images: &Images, spec: &ImageSpec, whole: Rect, shown: Rect) {
        let shown = shown.within(whole);
        match images.loading(spec) {
            Loading::Pending => {}
            Loading::Done(image) => {
                self.add(shown, Color::default(), Shape::Image(Box::new(PlacedImage { image, whole })));
            }
            Loading::Failed => self.placeholder(whole, shown),
        }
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
