//! The fonts that one editor was given, and the choice of a stack of them for each face.

use std::cell::{Cell, RefCell};
use std::rc::Rc;

use rustc_hash::FxHashMap;

use super::file::FontFile;
use super::instance::Synthetic;
use super::selection::Trait;
use super::stack::Choice;
use super::{
    FontLibrary, FontName, FontRequest, FontSelection, FontStack, MAX_FONT_SIZE, Slant, Weight, Width, system,
};
use crate::error::{Code, Error, Result};
use crate::units::Px;
use crate::value::Arg;

/// Names a declared font.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct FontSlot(pub u32);

struct Entry {
    slot: FontSlot,
    name: FontName,
    file: Option<Rc<FontFile>>,
    was_wanted: Cell<bool>,
}

impl Entry {
    /// Less is better. A tie goes away from normal, so that the face still stands out.
    fn distance(&self, request: &FontRequest, order: [Trait; 3]) -> [u16; 3] {
        let apart = |own: u16, wanted: u16, normal: u16| {
            2 * own.abs_diff(wanted) + u16::from((own > wanted) != (wanted > normal))
        };
        let FontName { weight, slant, width, .. } = self.name;
        order.map(|each| match each {
            Trait::Width => apart(width.0, request.width.0, Width::default().0),
            Trait::Weight => apart(weight.0, request.weight.0, Weight::default().0),
            Trait::Slant => {
                u16::from(slant != request.slant) + u16::from(slant.is_slanted() != request.slant.is_slanted())
            }
        })
    }
}

pub struct FontCatalog {
    library: Rc<FontLibrary>,
    entries: Vec<Entry>,
    selection: FontSelection,
    wanted: RefCell<Vec<FontSlot>>,
    stacks: RefCell<FxHashMap<FontRequest, Rc<FontStack>>>,
    /// Whether the browser has each family that it has been asked for.
    installed: RefCell<Vec<(String, bool)>>,
}

const MAX_STACKS: usize = 1024;
/// Asking is slow. Any further family is taken to be missing.
const MAX_ASKED_FAMILIES: usize = 1024;

impl FontCatalog {
    pub fn new(library: Rc<FontLibrary>) -> FontCatalog {
        let (entries, selection, wanted, stacks, installed) = Default::default();
        FontCatalog { library, entries, selection, wanted, stacks, installed }
    }

    pub fn library(&self) -> &FontLibrary {
        &self.library
    }

    pub fn declare(&mut self, description: &Arg) -> Result<FontSlot> {
        let name = FontName {
            family: description.field("family")?.text()?.into(),
            weight: description.field("weight")?.or_null(Weight::read)?.unwrap_or_default(),
            slant: description.field("slant")?.or_null(Slant::read)?.unwrap_or_default(),
            width: description.field("width")?.or_null(Width::read)?.unwrap_or_default(),
        };
        let slot = FontSlot(self.entries.len() as u32);
        self.entries.push(Entry { slot, name, file: None, was_wanted: Cell::new(false) });
        self.stacks.get_mut().clear();
        Ok(slot)
    }

    /// In the order of their slots.
    pub fn declared(&self) -> Vec<&FontName> {
        self.entries.iter().map(|entry| &entry.name).collect()
    }

    /// Returns whether the font is one that only the browser can draw, which the caller should hand to it.
    pub fn load(&mut self, slot: FontSlot, bytes: Vec<u8>) -> Result<bool> {
        let entry = self.entries.get_mut(slot.0 as usize).ok_or_else(|| Error::new(Code::Font, "no such font"))?;
        let is_for_browser = entry.file.insert(self.library.file(bytes)?).is_for_browser();
        entry.was_wanted.set(true);
        self.stacks.get_mut().clear();
        Ok(is_for_browser)
    }

    /// The fonts that layout has missed since the last call. Each is named once.
    pub fn take_wanted(&self) -> Vec<FontSlot> {
        self.wanted.take()
    }

    pub fn set_selection(&mut self, selection: FontSelection) {
        self.selection = selection;
        self.stacks.get_mut().clear();
    }

    pub fn system_fonts_changed(&mut self) {
        self.library.forget_system_fonts();
        self.installed.get_mut().clear();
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
        let declared = || self.entries.iter().map(|entry| entry.name.family.as_str());
        let asked = request.family.as_deref().or(declared().next()).unwrap_or_default();
        let mut families: Vec<&str> = Vec::new();
        let first = if system::is_css_list(asked) { Some(asked) } else { self.available(asked) };
        for family in first.into_iter().chain(declared()) {
            if !families.iter().any(|known| known.eq_ignore_ascii_case(family)) {
                families.push(family);
            }
        }
        // The browser does not say what its font lacks, so no other can come after it.
        let supplied = if families.first().is_some_and(|first| self.is_browsers(first)) { &[] } else { &families[..] };
        let mut choices: Vec<_> = supplied.iter().filter_map(|family| self.supplied(family, request)).collect();
        choices.push(self.browsers(&families, request));

        let mut fontset = Vec::new();
        for rule in &self.selection.fontset {
            let applies = rule.within.as_ref().is_none_or(|within| within.eq_ignore_ascii_case(asked));
            let choice = match applies.then(|| self.available(&rule.family)).flatten() {
                Some(family) if self.is_browsers(family) => Some(self.browsers(&[family], request)),
                Some(family) => self.supplied(family, request),
                None => None,
            };
            fontset.extend(choice.map(|choice| (rule.characters.clone(), choice)));
        }
        let is_first_for_ascii = (' '..='~').all(|character| {
            choices[0].font.covers(character.encode_utf8(&mut [0]))
                && !fontset.iter().any(|(characters, _)| characters.contains(character))
        });
        FontStack { request: request.clone(), fontset, choices, is_first_for_ascii }
    }

    /// The first of `family` and its alternatives that exists. "monospace" is a supplied family if one is of that kind.
    fn available<'a>(&'a self, family: &'a str) -> Option<&'a str> {
        let is_declared = |family: &str| self.members(family).next().is_some();
        let exists = |family: &&str| is_declared(family) || self.is_installed(family);
        let family = self.selection.candidates(family).find(exists)?;
        let is_monospace = |entry: &&Entry| entry.file.as_ref().is_some_and(|file| file.is_monospace());
        let stand_in = (family == "monospace").then(|| self.entries.iter().find(is_monospace)).flatten();
        Some(stand_in.map_or(family, |entry| &entry.name.family))
    }

    fn is_installed(&self, family: &str) -> bool {
        let mut installed = self.installed.borrow_mut();
        match installed.iter().find(|known| known.0 == family) {
            Some(known) => known.1,
            None if installed.len() == MAX_ASKED_FAMILIES => false,
            None => installed.push_mut((family.to_owned(), system::has_family(family, self.library.browser()))).1,
        }
    }

    fn members<'a>(&'a self, family: &'a str) -> impl Iterator<Item = &'a Entry> {
        self.entries.iter().filter(move |entry| entry.name.family.eq_ignore_ascii_case(family))
    }

    /// Whether it is installed, or one that the core leaves to the browser.
    fn is_browsers(&self, family: &str) -> bool {
        self.members(family).all(|entry| entry.file.as_ref().is_some_and(|file| file.is_for_browser()))
    }

    fn size(&self, family: &str, request: &FontRequest) -> Px {
        request.size.scaled(self.selection.scale(family)).clamp(Px::whole(1), Px::whole(MAX_FONT_SIZE))
    }

    /// The browser's font for a list of families. It goes by the name and the scale of the first, if that is its own.
    fn browsers(&self, families: &[&str], request: &FontRequest) -> Choice {
        let family = families.first().copied().filter(|first| self.is_browsers(first)).unwrap_or_default();
        let FontRequest { weight, slant, width, .. } = *request;
        let family = family.strip_suffix(';').unwrap_or(family);
        let (name, size) = (FontName { family: family.to_owned(), weight, slant, width }, self.size(family, request));
        Choice { font: self.library.system_font(&system::css_font(families, &name, size), size), name }
    }

    /// The nearest loaded member of a family. A nearer one that is not loaded becomes wanted.
    fn supplied(&self, family: &str, request: &FontRequest) -> Option<Choice> {
        let order = self.selection.order();
        let nearest = |is_fit: &dyn Fn(&Entry) -> bool| {
            self.members(family).filter(|entry| is_fit(entry)).min_by_key(|entry| entry.distance(request, order))
        };
        let ideal = nearest(&|_| true)?;
        if !ideal.was_wanted.replace(true) {
            self.wanted.borrow_mut().push(ideal.slot);
        }
        let entry = nearest(&|entry| entry.file.as_ref().is_some_and(|file| !file.is_for_browser()))?;
        let file = entry.file.as_ref()?;
        let axes = file.axes_for(request.weight, request.width);
        let (weight, width) = (axes.weight.unwrap_or(entry.name.weight), axes.width.unwrap_or(entry.name.width));
        let synthetic = Synthetic {
            bold: request.weight.is_bold() && !weight.is_bold(),
            oblique: request.slant.is_slanted() && !entry.name.slant.is_slanted(),
        };
        let varied = self.library.varied(file, axes);
        let font = self.library.file_font(varied.as_ref().unwrap_or(file), self.size(family, request), synthetic);
        Some(Choice { font, name: FontName { weight, width, ..entry.name.clone() } })
    }
}
