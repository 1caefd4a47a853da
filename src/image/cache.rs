//! The sizes of the images and widgets that one editor has asked the shim for. Their pixels are the shim's to keep.
//!
//! Invariant: one that was measured or painted since `revision` last rose is never dropped. Layout starts afresh
//! whenever it rises, so no cached row rests on a dropped size, and nothing on screen has to load twice.

use std::any::Any;
use std::cell::RefCell;
use std::mem::take;
use std::rc::Rc;

use serde::Serialize;

use super::source::Key;
use super::{Fit, ImageSpec};
use crate::handle::Held;
use crate::units::Px;
use crate::value::Value;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct ImageId(pub u32);

/// A new one stands for new pixels, and so has the image painted again.
#[derive(Debug)]
pub struct Decoded {
    /// In the image's own pixels.
    pub size: (u32, u32),
    /// What a `Surface` draws from.
    pub drawable: Box<dyn Any>,
}

impl PartialEq for Decoded {
    fn eq(&self, other: &Decoded) -> bool {
        std::ptr::eq(self, other)
    }
}

#[derive(Clone, Debug, PartialEq)]
pub enum Loading {
    Pending,
    Done(Rc<Decoded>),
    Failed,
}

/// The size of an image that has not come, where its spec gives none.
const PLACEHOLDER_SIZE: (u32, u32) = (24, 24);

impl Loading {
    fn size(&self) -> (u32, u32) {
        if let Loading::Done(image) = self { image.size } else { PLACEHOLDER_SIZE }
    }
}

struct Entry {
    id: ImageId,
    key: Key,
    /// Keeps the handle in `key` standing for the same bytes. An element is not kept, so that the shim sees it go.
    _file: Option<Held>,
    loading: Loading,
    /// The revision in which it was last needed.
    needed: u64,
}

/// For the shim: a source that must be answered with `Images::arrive`, or one that has been dropped.
#[derive(Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify), tsify(missing_as_null))]
pub struct ImageNews {
    id: u32,
    wanted: Option<WantedImage>,
}

#[derive(Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
struct WantedImage {
    #[cfg_attr(target_arch = "wasm32", tsify(type = r#""src" | "data" | "element""#))]
    field: &'static str,
    /// Its text, or the handle of what the shim holds.
    #[cfg_attr(target_arch = "wasm32", tsify(type = "string | number"))]
    content: Value,
    #[cfg_attr(target_arch = "wasm32", tsify(type = "ImageLook"))]
    look: Value,
}

#[derive(Default)]
struct Table {
    /// Sorted by key.
    entries: Vec<Entry>,
    news: Vec<ImageNews>,
    next_id: u32,
}

#[derive(Default)]
pub struct Images {
    table: RefCell<Table>,
    revision: u64,
}

/// How many that are not needed any more are kept.
const MAX_IDLE: usize = 512;

impl Images {
    /// How it is shown in a font of that size, without margins.
    pub fn fit(&self, spec: &ImageSpec, font_size: Px) -> Fit {
        spec.sizing.fit(self.loading(spec).1.size(), font_size, !spec.is_widget())
    }

    /// Rises when a size may have changed.
    pub fn revision(&self) -> u64 {
        self.revision
    }

    /// An image that is not known yet becomes wanted.
    pub fn loading(&self, spec: &ImageSpec) -> (ImageId, Loading) {
        let Table { entries, news, next_id } = &mut *self.table.borrow_mut();
        let source = &spec.source;
        let index = entries.binary_search_by(|entry| entry.key.cmp(&source.key)).unwrap_or_else(|index| {
            let id = ImageId(*next_id);
            *next_id = next_id.wrapping_add(1);
            let handle = source.held.as_ref().map(|held| f64::from(held.handle().0).into());
            let content = handle.unwrap_or_else(|| source.text().into());
            let wanted = WantedImage { field: source.field, content, look: (*spec.look).clone() };
            news.push(ImageNews { id: id.0, wanted: Some(wanted) });
            let _file = source.held.clone().filter(|_| !spec.is_widget());
            entries.insert(index, Entry { id, key: source.key.clone(), _file, loading: Loading::Pending, needed: 0 });
            index
        });
        let entry = &mut entries[index];
        entry.needed = self.revision;
        (entry.id, entry.loading.clone())
    }

    /// Only painting tells which are idle.
    pub fn take_news(&mut self, has_painted: bool) -> Vec<ImageNews> {
        let Table { entries, news, .. } = self.table.get_mut();
        while has_painted && entries.len() > MAX_IDLE {
            let is_idle = |entry: &Entry| entry.needed < self.revision && entry.loading != Loading::Pending;
            let idle = entries.iter().enumerate().filter(|(_, entry)| is_idle(entry));
            match idle.clone().min_by_key(|(_, entry)| entry.needed) {
                Some((oldest, _)) if idle.count() > MAX_IDLE => {
                    news.push(ImageNews { id: entries.remove(oldest).id.0, wanted: None });
                }
                _ => break,
            }
        }
        take(news)
    }

    /// It may arrive again and again, with other pixels or another size.
    pub fn arrive(&mut self, id: ImageId, loading: Loading) {
        let Some(entry) = self.table.get_mut().entries.iter_mut().find(|entry| entry.id == id) else { return };
        if !matches!((&entry.loading, &loading), (Loading::Done(old), Loading::Done(new)) if old.size == new.size) {
            self.revision += 1;
        }
        entry.loading = loading;
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn spec(number: usize) -> ImageSpec {
        let value = Value::object([("src", format!("{number}.png").as_str().into())]);
        ImageSpec::read(&value.named("image"), false).unwrap()
    }

    fn done(size: (u32, u32)) -> Loading {
        Loading::Done(Rc::new(Decoded { size, drawable: Box::new(()) }))
    }

    /// Measures `shown` until nothing more is wanted, as frames do. Returns how many images were loaded.
    fn show(images: &mut Images, shown: std::ops::Range<usize>) -> usize {
        let mut loads = 0;
        loop {
            let states: Vec<_> = shown.clone().map(|number| images.loading(&spec(number))).collect();
            images.take_news(true);
            let wanted: Vec<_> = states.into_iter().filter(|state| state.1 == Loading::Pending).collect();
            if wanted.is_empty() {
                return loads;
            }
            loads += wanted.len();
            wanted.iter().for_each(|(id, _)| images.arrive(*id, done((8, 8))));
        }
    }

    #[test]
    fn idle_images_are_dropped_oldest_first() {
        let mut images = Images::default();
        (0..200).for_each(|page| assert_eq!(show(&mut images, page * 10..page * 10 + 10), 10));
        assert_eq!(images.table.borrow().entries.len(), MAX_IDLE + 10);
        assert_eq!(show(&mut images, 1900..1910), 0);
        assert_eq!(show(&mut images, 0..10), 10);
    }

    #[test]
    fn images_on_screen_stay_however_many_they_are() {
        let mut images = Images::default();
        assert_eq!(show(&mut images, 0..900), 900);
        assert_eq!(show(&mut images, 0..900), 0);
    }

    #[test]
    fn new_pixels_of_the_same_size_cost_no_layout() {
        let mut images = Images::default();
        show(&mut images, 0..1);
        let ((id, before), revision) = (images.loading(&spec(0)), images.revision());
        images.arrive(id, done((8, 8)));
        assert_ne!(images.loading(&spec(0)).1, before);
        assert_eq!(images.revision(), revision);
        images.arrive(id, done((8, 9)));
        assert!(images.revision() > revision);
    }
}
