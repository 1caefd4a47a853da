//! Blocks: room above or below a line. Each is a marker with a side and a height, so neither undo nor a rollback adds
//! or removes one.

use std::any::Any;
use std::rc::Rc;

use super::{Document, MarkerId};
use crate::text::intervals::{IntervalId, Kinds};
use crate::text::{Pos, Span};
use crate::units::{Px, WidePx};

/// Sets the markers of blocks apart from the page's own.
const BLOCK: Kinds = Kinds(2);

/// Orders what stands at one line from top to bottom: blocks, the text, and more blocks, each in the order of making.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub struct Tier(pub u32);

impl Tier {
    /// Above every block.
    pub const TOP: Tier = Tier(0);
    pub const TEXT: Tier = Tier(1 << 31);
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Block {
    pub id: MarkerId,
    pub pos: Pos,
    pub tier: Tier,
    pub height: Px,
}

#[derive(Default)]
pub struct Blocks {
    /// By the marker's id. A marker that is no block has `Tier::TOP`.
    slots: Vec<(Tier, Px)>,
    /// The same for their faces, of which the text knows nothing.
    faces: Vec<Option<Rc<dyn Any>>>,
    made: u32,
    pub count: usize,
    pub total_height: WidePx,
}

impl Document {
    pub fn add_block(&mut self, pos: Pos, is_above: bool, height: Px) -> MarkerId {
        // It holds on to a character of its line, so that a line break typed at `pos` does not part it from its text.
        let marker = self.make_marker(pos, pos < self.text.line_around(pos).end);
        let (id, blocks) = (IntervalId(marker.0), &mut self.blocks);
        self.markers.set_kinds(id, BLOCK);
        (blocks.made, blocks.count) = (blocks.made % (Tier::TEXT.0 - 1) + 1, blocks.count + 1);
        let tier = Tier(blocks.made + if is_above { 0 } else { Tier::TEXT.0 });
        id.store(&mut blocks.slots, (tier, Px::ZERO));
        self.resize_block(marker, height);
        marker
    }

    pub fn block(&self, id: MarkerId) -> Option<Block> {
        let &(tier, height) = self.blocks.slots.get(id.0 as usize).filter(|slot| slot.0 != Tier::TOP)?;
        Some(Block { id, pos: self.marker_pos(id)?, tier, height })
    }

    pub fn set_block_face(&mut self, id: MarkerId, face: Option<Rc<dyn Any>>) {
        IntervalId(id.0).store(&mut self.blocks.faces, face);
    }

    pub fn block_face<T: Any>(&self, id: MarkerId) -> Option<&T> {
        self.blocks.faces.get(id.0 as usize)?.as_ref()?.downcast_ref()
    }

    pub fn resize_block(&mut self, id: MarkerId, height: Px) {
        let Some(old) = self.block(id) else { return };
        self.blocks.slots[id.0 as usize].1 = height;
        self.blocks.total_height += (height - old.height).wide();
        self.restyled.add(Span::at(old.pos));
    }

    pub fn delete_block(&mut self, id: MarkerId) {
        if self.block(id).is_some() {
            self.resize_block(id, Px::ZERO);
            self.blocks.slots[id.0 as usize].0 = Tier::TOP;
            self.set_block_face(id, None);
            self.blocks.count -= 1;
            self.delete_marker(id);
        }
    }

    pub fn blocks(&self) -> &Blocks {
        &self.blocks
    }

    /// Those at `pos` or after it, by position.
    pub fn blocks_from(&self, pos: Pos) -> impl Iterator<Item = Block> {
        self.markers.starting_from(pos, BLOCK).map(|marker| {
            let (tier, height) = self.blocks.slots[marker.id.0 as usize];
            Block { id: MarkerId(marker.id.0), pos: marker.span.start, tier, height }
        })
    }
}
