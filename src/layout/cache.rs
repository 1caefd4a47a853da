//! Caches the segments of one window.
//!
//! Invariant: a cached segment equals the one that a fresh layout would give. A change of text, properties or overlays
//! drops those that it touches, any other change to the scene drops them all, and bounds and direction are worked out
//! anew for each look-up. `tests/editor/incremental.rs` checks this.

use std::rc::Rc;

use super::bounds::bounds_around;
use super::paragraph::Paragraphs;
use super::pipeline::lay_out;
use super::{Placed, Scene, TextArea};
use crate::text::{Pos, Span, Splice};

struct Entry {
    placed: Placed,
    last_used: u64,
}

#[derive(Default)]
pub struct SegmentCache {
    /// Sorted by start.
    entries: Vec<Entry>,
    paragraphs: Paragraphs,
    area: TextArea,
    revision: u64,
    /// Counts walks.
    clock: u64,
    /// The glyphs laid out since the last eviction.
    new_glyphs: usize,
}

const GLYPHS_BETWEEN_EVICTIONS: usize = 30_000;
/// What a segment costs beside its glyphs, counted in glyphs.
const SEGMENT_OVERHEAD: usize = 16;

impl SegmentCache {
    /// Those that meet `span` at an end go too, as an overlay's strings stand there.
    pub fn drop_touching(&mut self, span: Span) {
        self.entries.retain(|entry| entry.placed.end() < span.start || span.end < entry.placed.start);
        self.paragraphs.forget();
    }

    pub fn splice(&mut self, splice: Splice) {
        self.paragraphs.forget();
        self.entries.retain_mut(|Entry { placed, .. }| {
            let is_before = placed.end() < splice.start || placed.end() == splice.start && !placed.ends_text;
            let is_after = placed.start > splice.old_end;
            if is_after {
                placed.start = splice.map(placed.start, true);
            }
            is_before || is_after
        });
    }

    /// Call before each use.
    pub fn prepare(&mut self, scene: &Scene) {
        if (self.area, self.revision) != (scene.area, scene.revision()) {
            (self.area, self.revision) = (scene.area, scene.revision());
            self.entries.clear();
        }
    }

    /// Call before a walk over many rows. Segments that neither it nor the walk before it uses may go.
    pub fn begin_walk(&mut self) {
        self.clock += 1;
    }

    pub(super) fn segment_around(&mut self, scene: &Scene, pos: Pos) -> Placed {
        let bounds = bounds_around(scene, pos);
        let direction = self.paragraphs.direction(scene, bounds.line.start);
        if self.new_glyphs > GLYPHS_BETWEEN_EVICTIONS {
            self.evict();
        }
        let start = bounds.span.start;
        let index = self.entries.partition_point(|entry| entry.placed.start < start);
        if let Some(entry) = self.entries.get_mut(index).filter(|entry| entry.placed.start == start) {
            let known = &entry.placed;
            let is_same = (known.end(), known.starts_line, known.ends_line, known.direction)
                == (bounds.span.end, bounds.starts_line(), bounds.ends_line(), direction);
            if is_same && known.ends_text == (bounds.ends_line() && bounds.line.end == scene.text().end()) {
                entry.last_used = self.clock;
                return entry.placed.clone();
            }
            self.entries.remove(index);
        }
        let placed = Placed { start, segment: Rc::new(lay_out(scene, &bounds, direction)) };
        self.new_glyphs += placed.glyphs.len() + SEGMENT_OVERHEAD;
        self.entries.insert(index, Entry { placed: placed.clone(), last_used: self.clock });
        placed
    }

    fn evict(&mut self) {
        self.entries.retain(|entry| entry.last_used + 1 >= self.clock);
        self.new_glyphs = 0;
    }
}
