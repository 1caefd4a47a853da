//! Faces as properties and settings give them: names, attributes, and lists of those.

use std::cell::RefCell;
use std::rc::Rc;

use rustc_hash::FxHashSet;

use super::Definition;
use crate::browser::Browser;
use crate::error::Result;
use crate::value::{Arg, MAX_LISTED, Value};

#[derive(Debug, PartialEq, Eq, Hash)]
pub(super) enum Layer {
    Named(Rc<str>),
    Anonymous(Box<Definition>),
}

/// Equal specs mostly share their memory, so a million overlays with one face cost one face and one merge.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct FaceSpec(Rc<Vec<Layer>>);

thread_local! {
    static RECENT: RefCell<FxHashSet<FaceSpec>> = RefCell::default();
}

const MAX_RECENT: usize = 1024;

impl FaceSpec {
    pub fn read(arg: &Arg, browser: &dyn Browser) -> Result<FaceSpec> {
        let mut layers = Vec::new();
        read_layers(arg, browser, &mut layers)?;
        Ok(FaceSpec::shared(layers))
    }

    pub fn named(name: &str) -> FaceSpec {
        FaceSpec::shared(vec![Layer::Named(name.into())])
    }

    fn shared(layers: Vec<Layer>) -> FaceSpec {
        let spec = FaceSpec(Rc::new(layers));
        RECENT.with_borrow_mut(|recent| {
            if let Some(known) = recent.get(&spec) {
                return known.clone();
            }
            if recent.len() >= MAX_RECENT {
                recent.clear();
            }
            recent.insert(spec.clone());
            spec
        })
    }

    /// From the one that yields to the one that wins.
    pub(super) fn layers(&self) -> impl Iterator<Item = &Layer> {
        self.0.iter().take(MAX_LISTED).rev()
    }

    /// No other spec has it while this one lives.
    pub(super) fn address(&self) -> usize {
        Rc::as_ptr(&self.0).addr()
    }
}

fn read_layers(arg: &Arg, browser: &dyn Browser, layers: &mut Vec<Layer>) -> Result<()> {
    match arg.value {
        Value::Text(name) => layers.push(Layer::Named(name.as_str().into())),
        Value::Object(_) => layers.push(Layer::Anonymous(Box::new(Definition::read(arg, browser)?))),
        Value::List(_) => arg.items()?.try_for_each(|item| read_layers(&item, browser, layers))?,
        _ => return Err(arg.expected("a face name, an object of attributes or an array of faces")),
    }
    Ok(())
}

/// The faces that one buffer shows in place of named ones.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Remapping {
    entries: Option<Rc<[(String, FaceSpec)]>>,
    /// The default face starts from the font of the editor's host.
    pub inherits_font: bool,
}

impl Remapping {
    pub fn read_entries(&mut self, arg: &Arg, browser: &dyn Browser) -> Result<()> {
        let mut entries = Vec::new();
        for (name, arg) in arg.fields()? {
            entries.push((name.to_owned(), FaceSpec::read(&arg, browser)?));
        }
        self.entries = (!entries.is_empty()).then(|| entries.into());
        Ok(())
    }

    pub(super) fn get(&self, name: &str) -> Option<&FaceSpec> {
        self.entries.as_ref()?.iter().find(|entry| entry.0 == name).map(|entry| &entry.1)
    }

    pub(super) fn without_entries(&self) -> Remapping {
        Remapping { entries: None, ..*self }
    }

    /// No different remapping has it while this one lives.
    pub(super) fn address(&self) -> usize {
        self.entries.as_ref().map_or(0, |entries| Rc::as_ptr(entries).addr()) + usize::from(self.inherits_font)
    }
}
