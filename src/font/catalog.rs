//! The fonts that one editor was given, and the choice among them.

use std::cell::{Cell, RefCell};
use std::rc::Rc;

use rustc_hash::FxHashMap;

use super::file::FontFile;
use super::instance::Synthetic;
use super::{Font, FontLibrary, Metrics, Slant, Weight, Width, system};
use crate::error::{Code, Error, Result};
use crate::units::Px;
use crate::value::Arg;

/// Names a declared font.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct FontSlot(pub u32);

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct FontRequest {
    /// None is the first declared family.
    pub family: Option<Rc<str>>,
    pub size: Px,
    pub weight: Weight,
    pub slant: Slant,
    pub width: Width,
}

/// The fonts to try for each cluster, in order. The last is the browser's, which covers everything.
#[derive(Debug, PartialEq)]
pub struct FontStack {
    pub request: FontRequest,
    fonts: Vec<Rc<Font>>,
}

impl FontStack {
    pub fn primary(&self) -> &Rc<Font> {
        &self.fonts[0]
    }

    pub fn metrics(&self) -> &Metrics {
        &self.primary().metrics
    }

    pub fn font_for(&self, cluster: &str) -> &Rc<Font> {
        self.fonts.iter().find(|font| font.covers(cluster)).unwrap_or(self.primary())
    }
}

struct Entry {
    family: Rc<str>,
    weight: Weight,
    slant: Slant,
    file: Option<Rc<FontFile>>,
    was_wanted: Cell<bool>,
}

impl Entry {
    /// Less is better. Slant outweighs weight, and a tie in weight goes away from normal.
    fn distance(&self, request: &FontRequest) -> (bool, bool, u16, bool) {
        (
            self.slant.is_slanted() != request.slant.is_slanted(),
            self.slant != request.slant,
            self.weight.0.abs_diff(request.weight.0),
            (self.weight.0 > request.weight.0) != (request.weight.0 > 500),
        )
    }
}

pub struct FontCatalog {
    library: Rc<FontLibrary>,
    entries: Vec<Entry>,
    wanted: RefCell<Vec<FontSlot>>,
    stacks: RefCell<FxHashMap<FontRequest, Rc<FontStack>>>,
}

const MAX_STACKS: usize = 1024;

impl FontCatalog {
    pub fn new(library: Rc<FontLibrary>) -> FontCatalog {
        FontCatalog { library, entries: Vec::new(), wanted: RefCell::default(), stacks: RefCell::default() }
    }

    pub fn library(&self) -> &FontLibrary {
        &self.library
    }

    pub fn declare(&mut self, description: &Arg) -> Result<FontSlot> {
        self.entries.push(Entry {
            family: description.field("family")?.text()?.into(),
            weight: description.field("weight")?.or_null(Weight::read)?.unwrap_or_default(),
            slant: description.field("slant")?.or_null(Slant::read)?.unwrap_or_default(),
            file: None,
            was_wanted: Cell::new(false),
        });
        self.stacks.get_mut().clear();
        Ok(FontSlot(self.entries.len() as u32 - 1))
    }

    /// Returns whether the font is one that only the browser can draw, which the caller should hand to it.
    pub fn load(&mut self, slot: FontSlot, bytes: Vec<u8>) -> Result<bool> {
        let entry = self.entries.get_mut(slot.0 as usize).ok_or_else(|| Error::new(Code::Font, "no such font"))?;
        let file = self.library.file(bytes)?;
        let is_coloured = file.is_coloured();
        entry.file = (!is_coloured).then_some(file);
        entry.was_wanted.set(true);
        self.stacks.get_mut().clear();
        Ok(is_coloured)
    }

    /// The fonts that layout has missed since the last call. Each is named once.
    pub fn take_wanted(&self) -> Vec<FontSlot> {
        self.wanted.take()
    }

    pub fn system_fonts_changed(&mut self) {
        self.library.forget_system_fonts();
        self.stacks.get_mut().clear();
    }

    pub fn stack(&self, request: &FontRequest) -> Rc<FontStack> {
        let mut stacks = self.stacks.borrow_mut();
        if stacks.len() > MAX_STACKS {
            stacks.clear();
        }
        stacks.entry(request.clone()).or_insert_with(|| Rc::new(self.choose(request))).clone()
    }

    fn choose(&self, request: &FontRequest) -> FontStack {
        let mut families: Vec<&str> = Vec::new();
        for family in request.family.iter().chain(self.entries.iter().map(|entry| &entry.family)) {
            if !families.iter().any(|known| known.eq_ignore_ascii_case(family)) {
                families.push(family);
            }
        }
        let is_undeclared = request.family.as_ref().is_some_and(|family| self.members(family).next().is_none());
        let supplied = if is_undeclared { &[] } else { &families[..] };
        let mut fonts: Vec<_> = supplied.iter().filter_map(|family| self.best_of(family, request)).collect();
        fonts.push(self.library.system_font(&system::css_font(&families, request), request.size));
        FontStack { request: request.clone(), fonts }
    }

    fn members<'a>(&'a self, family: &'a str) -> impl Iterator<Item = (usize, &'a Entry)> {
        self.entries.iter().enumerate().filter(move |(_, entry)| entry.family.eq_ignore_ascii_case(family))
    }

    /// The nearest loaded member of a family. A nearer one that is not loaded becomes wanted.
    fn best_of(&self, family: &str, request: &FontRequest) -> Option<Rc<Font>> {
        let (slot, nearest) = self.members(family).min_by_key(|(_, entry)| entry.distance(request))?;
        if !nearest.was_wanted.replace(true) {
            self.wanted.borrow_mut().push(FontSlot(slot as u32));
        }
        let loaded = self.members(family).filter_map(|(_, entry)| Some((entry, entry.file.as_ref()?)));
        let (entry, file) = loaded.min_by_key(|(entry, _)| entry.distance(request))?;
        let varied = self.library.varied(file, request.weight);
        let synthetic = Synthetic {
            bold: request.weight.is_bold() && !entry.weight.is_bold() && varied.is_none(),
            oblique: request.slant.is_slanted() && !entry.slant.is_slanted(),
        };
        Some(self.library.file_font(varied.as_ref().unwrap_or(file), request.size, synthetic))
    }
}
