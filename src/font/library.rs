//! The fonts, shaped words and glyph masks that all editors of a page share. Every cache here is bounded.

use std::cell::{Cell, RefCell};
use std::rc::Rc;

use super::file::{Axes, FontFile};
use super::instance::{Source, Synthetic};
use super::raster::MaskCache;
use super::shape::Shaper;
use super::{Font, Mask, MaskRequest, ShapedWord, Word};
use crate::browser::Browser;
use crate::error::Result;
use crate::units::Px;

/// A variable file, values for its axes, and the file set to those.
type Variation = (Rc<FontFile>, Axes, Rc<FontFile>);

pub struct FontLibrary {
    browser: Box<dyn Browser>,
    files: RefCell<Vec<Rc<FontFile>>>,
    variations: RefCell<Vec<Variation>>,
    fonts: RefCell<Vec<Rc<Font>>>,
    next_font_id: Cell<u32>,
    shaper: RefCell<Shaper>,
    masks: RefCell<MaskCache>,
}

/// Files that no editor uses stay for a while, as pages often replace one editor with the next.
const MAX_IDLE_FILES: usize = 4;
const MAX_IDLE_FONTS: usize = 64;

/// Drops the oldest entries that nothing else holds, until at most `most` of those are left.
fn drop_idle<T>(entries: &mut Vec<Rc<T>>, most: usize) {
    let mut surplus = entries.iter().filter(|entry| Rc::strong_count(entry) == 1).count().saturating_sub(most);
    entries.retain(|entry| {
        let is_dropped = surplus > 0 && Rc::strong_count(entry) == 1;
        surplus -= usize::from(is_dropped);
        !is_dropped
    });
}

impl FontLibrary {
    pub fn new(browser: Box<dyn Browser>) -> FontLibrary {
        FontLibrary {
            browser,
            files: RefCell::default(),
            variations: RefCell::default(),
            fonts: RefCell::default(),
            next_font_id: Cell::new(0),
            shaper: RefCell::default(),
            masks: RefCell::default(),
        }
    }

    pub fn browser(&self) -> &dyn Browser {
        &*self.browser
    }

    pub(super) fn file(&self, bytes: Vec<u8>) -> Result<Rc<FontFile>> {
        let mut files = self.files.borrow_mut();
        if let Some(known) = files.iter().find(|file| is_same(file.bytes(), &bytes)) {
            return Ok(known.clone());
        }
        let file = Rc::new(FontFile::parse(bytes)?);
        // Idle fonts and variations would keep their files alive.
        drop_idle(&mut self.fonts.borrow_mut(), 0);
        self.variations.borrow_mut().retain(|(.., varied)| Rc::strong_count(varied) > 1);
        drop_idle(&mut files, MAX_IDLE_FILES);
        files.push(file.clone());
        Ok(file)
    }

    /// `file` set to `axes`, if it is a variable font.
    pub(super) fn varied(&self, file: &Rc<FontFile>, axes: Axes) -> Option<Rc<FontFile>> {
        let mut variations = self.variations.borrow_mut();
        if let Some((.., varied)) = variations.iter().find(|known| Rc::ptr_eq(&known.0, file) && known.1 == axes) {
            return Some(varied.clone());
        }
        let varied = Rc::new(file.varied(axes)?);
        variations.retain(|(.., idle)| Rc::strong_count(idle) > 1);
        variations.push((file.clone(), axes, varied.clone()));
        Some(varied)
    }

    pub(super) fn file_font(&self, file: &Rc<FontFile>, size: Px, synthetic: Synthetic) -> Rc<Font> {
        let is_wanted = |font: &Font| match &font.source {
            Source::File { file: own, synthetic: faked } => {
                Rc::ptr_eq(own, file) && *faked == synthetic && font.size == size
            }
            Source::System { .. } => false,
        };
        self.font(&is_wanted, &|id| Font::from_file(id, file.clone(), size, synthetic))
    }

    pub(super) fn system_font(&self, css: &str, size: Px) -> Rc<Font> {
        self.font(&|font| font.css() == Some(css), &|id| Font::from_system(id, css.to_owned(), size, self.browser()))
    }

    fn font(&self, is_wanted: &dyn Fn(&Font) -> bool, make: &dyn Fn(u32) -> Font) -> Rc<Font> {
        let mut fonts = self.fonts.borrow_mut();
        if let Some(known) = fonts.iter().find(|font| is_wanted(font)) {
            return known.clone();
        }
        drop_idle(&mut fonts, MAX_IDLE_FONTS);
        let font = Rc::new(make(self.next_font_id.replace(self.next_font_id.get() + 1)));
        fonts.push(font.clone());
        font
    }

    /// The browser's fonts are measured afresh from here on.
    pub(super) fn forget_system_fonts(&self) {
        self.fonts.borrow_mut().retain(|font| font.css().is_none());
    }

    pub fn shape(&self, word: &Word) -> Rc<ShapedWord> {
        self.shaper.borrow_mut().shape(word, self.browser())
    }

    /// None for a glyph with no ink.
    pub fn mask(&self, font: &Font, request: MaskRequest) -> Option<Rc<Mask>> {
        self.masks.borrow_mut().get(font, request)
    }
}

/// Each editor hands in its fonts again, and in wasm `==` compares them a byte at a time.
fn is_same(a: &[u8], b: &[u8]) -> bool {
    let ((a, a_rest), (b, b_rest)) = (a.as_chunks(), b.as_chunks());
    a.len() == b.len()
        && a_rest == b_rest
        && a.iter().zip(b).all(|(a, b)| u64::from_ne_bytes(*a) == u64::from_ne_bytes(*b))
}
