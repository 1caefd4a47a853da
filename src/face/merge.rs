//! Merges faces, following remapping and inheritance (the Emacs Lisp manual, "Displaying Faces").

use super::names::NamedFaces;
use super::spec::Layer;
use super::{Attributes, FaceSpec, Remapping};
use crate::value::MAX_LISTED;

/// One layer leads to no more named faces than this, however they branch.
const MAX_FOLLOWED: usize = 256;

/// Lays faces one over another.
pub(super) struct Merge<'a> {
    names: &'a NamedFaces,
    remapping: &'a Remapping,
    merged: Attributes,
    /// The names being merged, each with whether it is by its remapping. Meeting one again ends a cycle.
    path: Vec<(String, bool)>,
    followed: usize,
}

impl<'a> Merge<'a> {
    pub fn over(base: Attributes, names: &'a NamedFaces, remapping: &'a Remapping) -> Merge<'a> {
        Merge { names, remapping, merged: base, path: Vec::new(), followed: 0 }
    }

    pub fn finish(self) -> Attributes {
        self.merged
    }

    pub fn add_spec(&mut self, spec: &FaceSpec) {
        spec.layers().for_each(|layer| self.add_layer(layer));
    }

    /// Adds those faces of `spec` that have `extend`, themselves or by inheritance.
    pub fn add_extending(&mut self, spec: &FaceSpec) {
        for layer in spec.layers() {
            let mut alone = Merge::over(Attributes::default(), self.names, self.remapping);
            alone.add_layer(layer);
            if alone.merged.extend == Some(true) {
                self.merged.merge(&alone.merged);
            }
        }
    }

    fn add_layer(&mut self, layer: &Layer) {
        if self.path.is_empty() {
            self.followed = 0;
        }
        match layer {
            Layer::Named(name) => self.add_named(name),
            Layer::Anonymous(definition) => self.add(&definition.under(self.names.surroundings())),
        }
    }

    /// Within its own remapping, a name means the face as it is defined.
    pub fn add_named(&mut self, name: &str) {
        let name = self.names.resolve(name);
        let is_open = |is_remapped: bool| self.path.iter().any(|step| step.0 == name && step.1 == is_remapped);
        let remapped = self.remapping.get(name).filter(|_| !is_open(true));
        if self.followed >= MAX_FOLLOWED || remapped.is_none() && is_open(false) {
            return;
        }
        self.followed += 1;
        self.path.push((name.to_owned(), remapped.is_some()));
        if let Some(spec) = remapped {
            self.add_spec(spec);
        } else {
            // The default face specifies everything, so naming it undoes the faces below.
            if name == "default" {
                self.merged = self.names.ground();
                if self.remapping.inherits_font {
                    self.merged.merge(&self.names.host_font.attributes);
                }
            }
            self.add(&self.names.attributes(name).unwrap_or_default());
        }
        self.path.pop();
    }

    fn add(&mut self, attributes: &Attributes) {
        for parent in attributes.inherit.as_deref().unwrap_or_default().iter().take(MAX_LISTED).rev() {
            self.add_named(parent);
        }
        self.merged.merge(attributes);
    }
}
