//! The small pictures of one colour that fringes show (Emacs manual, "Fringe Bitmaps").

mod bits;
mod drawing;
mod standard;

use std::cell::RefCell;
use std::rc::Rc;

use bits::Bits;
pub use drawing::Drawing;
pub use standard::BROKEN_IMAGE;

use crate::error::Result;
use crate::font::Mask;
use crate::units::{DevicePx, PixelRatio};
use crate::value::Arg;

/// Where in its row a bitmap stands.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Align {
    Top,
    Center,
    Bottom,
}

/// One row's part of a fringe.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Room {
    pub width: DevicePx,
    pub height: DevicePx,
    pub ratio: PixelRatio,
}

impl Room {
    /// Gives `mask` its place, from the room's top left.
    fn place(self, mask: Mask, align: Align) -> Mask {
        let spare = self.height.0 - mask.height;
        let top = match align {
            Align::Top => 0,
            Align::Center => spare / 2,
            Align::Bottom => spare,
        };
        Mask { left: (self.width.0 - mask.width) / 2, top, ..mask }
    }
}

/// What the page has said about one name.
struct Definition {
    name: String,
    /// In place of the standard drawing, if there is one.
    bits: Option<Bits>,
    face: Option<String>,
}

#[derive(Default)]
pub struct FringeBitmaps {
    definitions: Vec<Definition>,
    masks: RefCell<Vec<(Room, String, Rc<Mask>)>>,
    revision: u64,
}

const MAX_CACHED_MASKS: usize = 256;

impl FringeBitmaps {
    pub fn define(&mut self, name: &str, bitmap: &Arg) -> Result<()> {
        let bits = Bits::read(bitmap)?;
        self.definition_mut(name).bits = Some(bits);
        self.forget_masks();
        Ok(())
    }

    /// A standard bitmap goes back to what it was.
    pub fn destroy(&mut self, name: &str) {
        self.definitions.retain(|definition| definition.name != name);
        self.forget_masks();
    }

    pub fn set_face(&mut self, name: &Arg, face: Option<String>) -> Result<()> {
        let text = name.text()?;
        if self.definition(text).is_none() && standard::find(text).is_none() {
            return Err(name.expected("the name of a fringe bitmap"));
        }
        self.definition_mut(text).face = face;
        self.revision += 1;
        Ok(())
    }

    /// Rises whenever a name may come to look different.
    pub fn revision(&self) -> u64 {
        self.revision
    }

    fn forget_masks(&mut self) {
        self.masks.get_mut().clear();
        self.revision += 1;
    }

    /// The name of the face that lies over `fringe` wherever this bitmap is drawn.
    pub fn face_of(&self, name: &str) -> Option<&str> {
        self.definition(name)?.face.as_deref()
    }

    /// Its `left` and `top` count from the room's top left. It may be larger than the room.
    pub fn mask(&self, name: &str, room: Room) -> Option<Rc<Mask>> {
        let mut masks = self.masks.borrow_mut();
        if let Some((_, _, mask)) = masks.iter().find(|known| known.0 == room && known.1 == name) {
            return Some(mask.clone());
        }
        let mask = Rc::new(match self.definition(name).and_then(|definition| definition.bits.as_ref()) {
            Some(bits) => bits.mask(room),
            None => standard::find(name)?.mask(room),
        });
        if masks.len() == MAX_CACHED_MASKS {
            masks.clear();
        }
        masks.push((room, name.to_owned(), mask.clone()));
        Some(mask)
    }

    fn definition(&self, name: &str) -> Option<&Definition> {
        self.definitions.iter().find(|definition| definition.name == name)
    }

    fn definition_mut(&mut self, name: &str) -> &mut Definition {
        let index = self.definitions.iter().position(|definition| definition.name == name).unwrap_or_else(|| {
            self.definitions.push(Definition { name: name.to_owned(), bits: None, face: None });
            self.definitions.len() - 1
        });
        &mut self.definitions[index]
    }
}
