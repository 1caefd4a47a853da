//! The images that one editor has asked the shim for.
//!
//! Invariant: an image that was measured or painted since `revision` last rose is never dropped. Layout starts afresh
//! whenever it rises, so no cached row rests on a dropped image, and none on screen has to load twice.

use std::any::Any;
use std::cell::RefCell;
use std::mem::take;
use std::rc::Rc;

use super::{ImageSpec, Source};
use crate::units::Px;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct ImageId(pub u32);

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

struct Entry {
    id: ImageId,
    source: Source,
    loading: Loading,
    /// The revision in which it was last needed.
    needed: u64,
}

#[derive(Default)]
struct Table {
    /// Sorted by the source's key.
    entries: Vec<Entry>,
    wanted: Vec<(ImageId, Source)>,
    next_id: u32,
}

#[derive(Default)]
pub struct Images {
    table: RefCell<Table>,
    revision: u64,
    /// The revision as of the last `trim`.
    trimmed: u64,
}

/// The size of an image that has not come, where its spec gives none.
const PLACEHOLDER_SIZE: (u32, u32) = (24, 24);
/// Images that are not needed any more are kept up to this many pixels in all.
const MAX_IDLE_PIXELS: u64 = 64 << 20;
/// What even the smallest counts as, which bounds their number.
const LEAST_PIXELS: u64 = MAX_IDLE_PIXELS / 512;

impl Images {
    /// As shown, without margins.
    pub fn size(&self, spec: &ImageSpec) -> (Px, Px) {
        spec.fit(match self.loading(spec) {
            Loading::Done(image) => image.size,
            Loading::Pending | Loading::Failed => PLACEHOLDER_SIZE,
        })
    }

    /// Rises when a size may have changed.
    pub fn revision(&self) -> u64 {
        self.revision
    }

    /// An image that is not known yet becomes wanted.
    pub fn loading(&self, spec: &ImageSpec) -> Loading {
        let Table { entries, wanted, next_id } = &mut *self.table.borrow_mut();
        let key = spec.source.key();
        let index = entries.binary_search_by(|entry| entry.source.key().cmp(&key)).unwrap_or_else(|index| {
            let id = ImageId(*next_id);
            *next_id = next_id.wrapping_add(1);
            wanted.push((id, spec.source.clone()));
            entries.insert(index, Entry { id, source: spec.source.clone(), loading: Loading::Pending, needed: 0 });
            index
        });
        entries[index].needed = self.revision;
        entries[index].loading.clone()
    }

    /// To be called after painting. Each image returned must be answered with `arrive`.
    pub fn take_wanted(&mut self) -> Vec<(ImageId, Source)> {
        if self.trimmed != self.revision {
            self.trim();
        }
        take(&mut self.table.get_mut().wanted)
    }

    /// `None` says that it could not be loaded.
    pub fn arrive(&mut self, id: ImageId, image: Option<Decoded>) {
        if let Some(entry) = self.table.get_mut().entries.iter_mut().find(|entry| entry.id == id) {
            entry.loading = image.map_or(Loading::Failed, |image| Loading::Done(Rc::new(image)));
            self.revision += 1;
        }
    }

    /// Drops the images that have been idle longest, until the rest are within bounds.
    fn trim(&mut self) {
        self.trimmed = self.revision;
        let entries = &mut self.table.get_mut().entries;
        let is_idle = |entry: &&Entry| entry.needed < self.revision && entry.loading != Loading::Pending;
        while entries.iter().filter(is_idle).map(Entry::pixels).sum::<u64>() > MAX_IDLE_PIXELS {
            let oldest = entries.iter().filter(is_idle).map(|entry| entry.needed).min();
            entries.retain(|entry| !is_idle(&entry) || Some(entry.needed) != oldest);
        }
    }
}

impl Entry {
    fn pixels(&self) -> u64 {
        match &self.loading {
            Loading::Done(image) => (u64::from(image.size.0) * u64::from(image.size.1)).max(LEAST_PIXELS),
            Loading::Pending | Loading::Failed => LEAST_PIXELS,
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::value::Value;

    fn spec(number: usize) -> ImageSpec {
        let value = Value::object([("src", format!("{number}.png").as_str().into())]);
        ImageSpec::read(&value.named("image")).unwrap()
    }

    /// Measures `shown` until nothing more is wanted, as frames do. Returns how many images were loaded.
    fn show(images: &mut Images, shown: std::ops::Range<usize>, size: (u32, u32)) -> usize {
        let mut loads = 0;
        loop {
            shown.clone().for_each(|number| _ = images.size(&spec(number)));
            let wanted = images.take_wanted();
            if wanted.is_empty() {
                return loads;
            }
            loads += wanted.len();
            wanted.iter().for_each(|(id, _)| images.arrive(*id, Some(Decoded { size, drawable: Box::new(()) })));
        }
    }

    #[test]
    fn idle_images_are_dropped_oldest_first() {
        let mut images = Images::default();
        (0..200).for_each(|page| assert_eq!(show(&mut images, page * 10..page * 10 + 10, (8, 8)), 10));
        assert!(images.table.borrow().entries.len() <= 512 + 10);
        assert_eq!(show(&mut images, 1900..1910, (8, 8)), 0);
        assert_eq!(show(&mut images, 0..10, (8, 8)), 10);
    }

    #[test]
    fn images_on_screen_stay_however_large_they_are() {
        let mut images = Images::default();
        assert_eq!(show(&mut images, 0..50, (8000, 8000)), 50);
        assert_eq!(show(&mut images, 50..51, (8000, 8000)), 1);
        assert_eq!(images.table.borrow().entries.len(), 1);
    }
}
