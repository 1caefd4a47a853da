//! Scrolling to a block.

use crate::text::MarkerId;
use crate::units::{DevicePx, Px};
use crate::window::View;

impl View<'_> {
    /// Scrolls as little as it takes to show the part of a block that lies between two distances from its top. Of a
    /// part that is taller than the window, the top shows. A block that is hidden stays so.
    pub fn reveal_block(&mut self, id: MarkerId, top: Px, bottom: Px) {
        let Some(block) = self.scene().document.block(id) else { return };
        let row = self.rows.row_in_tier(block.pos, block.tier, self.hscroll());
        if row.tier != block.tier || self.geometry.is_empty() {
            return;
        }
        let within = |distance| self.geometry.ratio.snap(distance).clamp(DevicePx::ZERO, row.height);
        // The least and the greatest y of the block's top at which that part shows.
        let highest = -within(top);
        let lowest = (self.geometry.height() - within(bottom)).max(highest);
        let (is_above, now) = (row.rank() < self.top().0.rank(), self.y_near_screen(&row));
        let y = now.map_or(if is_above { highest } else { lowest }, |y| y.clamp(highest, lowest));
        if now != Some(y) {
            self.place(row, y);
        }
    }
}
