//! An editor's faces. Remembers each merge, since layout asks for the same few again and again.
//!
//! Invariant: a remembered face equals a freshly merged one. Names and fonts change only through `names_mut` and
//! `catalog_mut`, which forget everything.

use std::cell::RefCell;
use std::rc::Rc;

use rustc_hash::FxHashMap;

use super::merge::Merge;
use super::{Attributes, Face, FaceSpec, Height, NamedFaces, Remapping};
use crate::browser::Browser;
use crate::font::FontCatalog;
use crate::units::Px;
use crate::value::Size;

/// A question, by the addresses of its arguments.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
enum Question {
    Basic { remapping: usize, name: &'static str },
    Over { remapping: usize, base: usize, top: usize, extending_only: bool },
}

struct Answer {
    face: Rc<Face>,
    /// Keeps the addresses in the question from being used again.
    _arguments: (Remapping, Option<(Rc<Face>, FaceSpec)>),
}

pub struct Faces {
    names: NamedFaces,
    catalog: FontCatalog,
    answers: RefCell<FxHashMap<Question, Answer>>,
    realized: RefCell<FxHashMap<Attributes, Rc<Face>>>,
    /// Rises whenever a face may have come to look different.
    revision: u64,
}

const MAX_REMEMBERED: usize = 4096;

/// These frame a buffer's text, and keep their size when its default face is remapped.
const FRAME_FACES: [&str; 3] = ["headerLine", "modeLine", "modeLineInactive"];

impl Faces {
    pub fn new(catalog: FontCatalog) -> Faces {
        let (answers, realized) = Default::default();
        Faces { names: NamedFaces::default(), catalog, answers, realized, revision: 0 }
    }

    pub fn revision(&self) -> u64 {
        self.revision
    }

    fn forget(&mut self) {
        self.answers.get_mut().clear();
        self.realized.get_mut().clear();
        self.revision += 1;
    }

    pub fn catalog(&self) -> &FontCatalog {
        &self.catalog
    }

    pub fn catalog_mut(&mut self) -> &mut FontCatalog {
        self.forget();
        &mut self.catalog
    }

    pub fn browser(&self) -> &dyn Browser {
        self.catalog.library().browser()
    }

    pub fn names(&self) -> &NamedFaces {
        &self.names
    }

    pub fn names_mut(&mut self) -> &mut NamedFaces {
        self.forget();
        &mut self.names
    }

    /// What the face `name` specifies, itself or by inheritance.
    pub fn specified(&self, remapping: &Remapping, name: &str) -> Attributes {
        let mut merge = Merge::over(Attributes::default(), &self.names, remapping);
        merge.add_named(name);
        merge.finish()
    }

    /// One of the faces that the editor itself draws with, over the default face.
    pub fn basic(&self, remapping: &Remapping, name: &'static str) -> Rc<Face> {
        let question = Question::Basic { remapping: remapping.address(), name };
        self.recall(question).unwrap_or_else(|| {
            let none = remapping.without_entries();
            let base = match name {
                "default" => self.specified(&none, name),
                _ if FRAME_FACES.contains(&name) => self.basic(&none, "default").attributes.clone(),
                _ => self.basic(remapping, "default").attributes.clone(),
            };
            let mut merge = Merge::over(base, &self.names, remapping);
            merge.add_named(name);
            self.remember(
                question,
                Answer { face: self.realize(merge.finish()), _arguments: (remapping.clone(), None) },
            )
        })
    }

    pub fn over(&self, remapping: &Remapping, base: &Rc<Face>, top: &FaceSpec) -> Rc<Face> {
        self.merged(remapping, base, top, false)
    }

    /// As `over`, but only faces with `extend` take part. It is for the space after the end of a line.
    pub fn extension(&self, remapping: &Remapping, base: &Rc<Face>, top: &FaceSpec) -> Rc<Face> {
        self.merged(remapping, base, top, true)
    }

    pub fn resized(&self, face: &Rc<Face>, size: Px) -> Rc<Face> {
        self.realize(Attributes { height: Some(Height(Size::Absolute(size))), ..face.attributes.clone() })
    }

    fn merged(&self, remapping: &Remapping, base: &Rc<Face>, top: &FaceSpec, extending_only: bool) -> Rc<Face> {
        let question = Question::Over {
            remapping: remapping.address(),
            base: Rc::as_ptr(base).addr(),
            top: top.address(),
            extending_only,
        };
        self.recall(question).unwrap_or_else(|| {
            let mut merge = Merge::over(base.attributes.clone(), &self.names, remapping);
            if extending_only {
                merge.add_extending(top)
            } else {
                merge.add_spec(top)
            }
            let _arguments = (remapping.clone(), Some((base.clone(), top.clone())));
            self.remember(question, Answer { face: self.realize(merge.finish()), _arguments })
        })
    }

    fn recall(&self, question: Question) -> Option<Rc<Face>> {
        self.answers.borrow().get(&question).map(|answer| answer.face.clone())
    }

    fn remember(&self, question: Question, answer: Answer) -> Rc<Face> {
        let (mut answers, face) = (self.answers.borrow_mut(), answer.face.clone());
        if answers.len() >= MAX_REMEMBERED {
            answers.clear();
        }
        answers.insert(question, answer);
        face
    }

    fn realize(&self, attributes: Attributes) -> Rc<Face> {
        let mut realized = self.realized.borrow_mut();
        if realized.len() >= MAX_REMEMBERED {
            realized.clear();
        }
        let make = |attributes: &Attributes| Rc::new(Face::new(attributes.clone(), &self.catalog));
        realized.entry(attributes).or_insert_with_key(make).clone()
    }
}
