//! An editor's named faces, and their realization into fonts and colours.

use std::cell::RefCell;
use std::rc::Rc;

use rustc_hash::FxHashMap;

use super::{Attributes, Color, Theme};
use crate::font::{FontCatalog, FontRequest, FontStack, MAX_FONT_SIZE};
use crate::units::Px;

/// A face with nothing left unspecified, ready to lay out and paint with.
#[derive(Debug, PartialEq)]
pub struct Face {
    pub fonts: Rc<FontStack>,
    pub foreground: Color,
    pub background: Color,
}

pub struct Faces {
    theme: Theme,
    /// The page's own definitions, which outlast a change of theme.
    defined: FxHashMap<String, Attributes>,
    font_size: Px,
    catalog: FontCatalog,
    realized: RefCell<FxHashMap<&'static str, Rc<Face>>>,
    /// Rises whenever a face may have come to look different.
    revision: u64,
}

/// One merge follows no more `inherit` links than this, however they branch.
const MAX_INHERITED: usize = 256;

impl Faces {
    pub fn new(catalog: FontCatalog) -> Faces {
        Faces {
            theme: Theme::light(),
            defined: FxHashMap::default(),
            font_size: Px::whole(14),
            catalog,
            realized: RefCell::default(),
            revision: 0,
        }
    }

    pub fn revision(&self) -> u64 {
        self.revision
    }

    fn forget_realized(&mut self) {
        self.realized.get_mut().clear();
        self.revision += 1;
    }

    pub fn catalog(&self) -> &FontCatalog {
        &self.catalog
    }

    pub fn catalog_mut(&mut self) -> &mut FontCatalog {
        self.forget_realized();
        &mut self.catalog
    }

    pub fn set_theme(&mut self, theme: Theme) {
        self.theme = theme;
        self.forget_realized();
    }

    pub fn set_font_size(&mut self, size: Px) {
        self.font_size = size;
        self.forget_realized();
    }

    pub fn define(&mut self, name: &str, attributes: Attributes) {
        self.defined.insert(name.to_owned(), attributes);
        self.forget_realized();
    }

    pub fn definition(&self, name: &str) -> Option<&Attributes> {
        self.defined.get(name).or_else(|| self.theme.faces.iter().find(|face| face.0 == name).map(|face| &face.1))
    }

    /// What the face `name` specifies, itself or by inheritance.
    pub fn specified(&self, name: &str) -> Attributes {
        let mut merged = Attributes::default();
        self.merge_named(&mut merged, name, &mut Vec::new(), &mut { MAX_INHERITED });
        merged
    }

    fn merge_named<'a>(&'a self, merged: &mut Attributes, name: &'a str, path: &mut Vec<&'a str>, budget: &mut usize) {
        let Some(attributes) = self.definition(name).filter(|_| *budget > 0 && !path.contains(&name)) else { return };
        *budget -= 1;
        path.push(name);
        for parent in attributes.inherit.iter().flatten().rev() {
            self.merge_named(merged, parent, path, budget);
        }
        path.pop();
        merged.merge(attributes);
    }

    /// One of the faces that the editor itself draws with, over the default face.
    pub fn basic(&self, name: &'static str) -> Rc<Face> {
        let mut realized = self.realized.borrow_mut();
        let face = realized.entry(name).or_insert_with(|| {
            let mut merged = self.specified("default");
            if name != "default" {
                merged.merge(&self.specified(name));
            }
            Rc::new(self.realize(&merged))
        });
        face.clone()
    }

    fn realize(&self, attributes: &Attributes) -> Face {
        let size = attributes.height.map_or(self.font_size, |height| height.of(self.font_size));
        let fonts = self.catalog.stack(&FontRequest {
            family: attributes.family.clone(),
            size: size.clamp(Px::whole(1), Px::whole(MAX_FONT_SIZE)),
            weight: attributes.weight.unwrap_or_default(),
            slant: attributes.slant.unwrap_or_default(),
        });
        let mut foreground = attributes.foreground.unwrap_or(Color::rgb(0x000000));
        let mut background = attributes.background.unwrap_or(Color::rgb(0xffffff));
        if attributes.inverse_video == Some(true) {
            std::mem::swap(&mut foreground, &mut background);
        }
        Face { fonts, foreground, background }
    }
}
