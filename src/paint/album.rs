//! Keeps the pictures of the last frame, for the rows that have not changed since.
//!
//! Invariant: a kept picture equals the one that composing would give. It is found by all that composing reads, where
//! a segment stands for the settings too: any change of those lays out new ones.

use std::mem::take;
use std::rc::Rc;

use super::picture::Picture;
use crate::layout::Part;
use crate::window::{Band, Geometry, NumberLabel, View};

#[derive(Default)]
pub struct Album {
    /// The geometry and the revisions of the scene and of the fringe bitmaps.
    made_for: Option<(Geometry, u64, u64)>,
    /// Those of the last frame and of this one, from top to bottom.
    last: Vec<(Band, Rc<Picture>)>,
    now: Vec<(Band, Rc<Picture>)>,
    /// Where in `last` the next row most likely is.
    next: usize,
}

impl Album {
    pub(super) fn begin_frame(&mut self, view: &View) {
        let now = Some((view.geometry, view.scene().revision(), view.bitmaps.revision()));
        (self.last, self.next) = (take(&mut self.now), 0);
        if self.made_for != now {
            (self.made_for, self.last) = (now, Vec::new());
        }
    }

    /// For a whole row of text with no selection, caret or composition in it.
    pub(super) fn picture_of(&mut self, band: Band, compose: &dyn Fn(&Band) -> Rc<Picture>) -> Rc<Picture> {
        let parts = parts_of(&band);
        // An image changes as it loads and plays, and an inset is laid out for each frame.
        if !band.insets.is_empty() || parts.iter().any(|part| !part.placed.objects.is_empty()) {
            return compose(&band);
        }
        let found = self.last[self.next..].iter().position(|(old, _)| look_alike(old, &band));
        self.next += found.map_or(0, |passed| passed + 1);
        let picture = if found.is_some() { self.last[self.next - 1].1.clone() } else { compose(&band) };
        self.now.push((band, picture.clone()));
        picture
    }

    /// Lets go of the rows that have left the screen, and so of their properties' values.
    pub(super) fn end_frame(&mut self) {
        self.last.clear();
    }
}

fn parts_of(band: &Band) -> &[Part] {
    band.row.as_ref().map_or(&[], |row| &row.parts)
}

fn look_alike(a: &Band, b: &Band) -> bool {
    let is_same_part = |(a, b): (&Part, &Part)| {
        Rc::ptr_eq(&a.placed.segment, &b.placed.segment) && (a.row, a.shift) == (b.row, b.shift)
    };
    let is_same_number = |(a, b): (&NumberLabel, &NumberLabel)| Rc::ptr_eq(&a.face, &b.face) && a.number == b.number;
    parts_of(a).len() == parts_of(b).len()
        && parts_of(a).iter().zip(parts_of(b)).all(is_same_part)
        && a.number.as_ref().zip(b.number.as_ref()).is_none_or(is_same_number)
        && a.cells.len() == b.cells.len()
        && a.cells
            .iter()
            .zip(&b.cells)
            .all(|(a, b)| Rc::ptr_eq(&a.face, &b.face) && (a.extent, a.bitmap()) == (b.extent, b.bitmap()))
        && a.guides == b.guides
        && (a.height, a.baseline, &a.fringes, &a.arrow) == (b.height, b.baseline, &b.fringes, &b.arrow)
}
