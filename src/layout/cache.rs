//! Caches the segments of one window.
//!
//! Invariant: a cached segment equals the one that a fresh layout would give. A change of text, properties or overlays
//! drops those that it touches, any other change to the scene drops them all, and bounds, direction and live alignment
//! are worked out anew after every change. `tests/editor/incremental.rs` checks this.

use std::rc::Rc;

use super::alignment::{LiveAlignment, Pad};
use super::blocks::Stack;
use super::bounds::bounds_around;
use super::paragraph::Paragraphs;
use super::passages::Passages;
use super::pipeline::lay_out;
use super::{Placed, Scene, TextArea};
use crate::text::{Pos, Span, Splice};
use crate::work;

struct Entry {
    placed: Placed,
    pads: Vec<Pad>,
    last_used: u64,
    /// Its bounds, direction and pads have been confirmed since the last change anywhere in the text.
    is_checked: bool,
}

#[derive(Default)]
pub struct SegmentCache {
    /// Sorted by start.
    entries: Vec<Entry>,
    /// The blocks of lines, by the start of a segment. Sorted, and dropped at every change.
    stacks: Vec<(Pos, Stack)>,
    paragraphs: Paragraphs,
    alignment: LiveAlignment,
    pub(super) passages: Passages,
    area: TextArea,
    revision: u64,
    /// Counts walks.
    clock: u64,
    /// The glyphs laid out since the last eviction.
    new_glyphs: usize,
    /// Since the cache was last used.
    splices: u32,
}

const MAX_STACKS: usize = 4096;
const GLYPHS_BETWEEN_EVICTIONS: usize = 30_000;
/// Even what the present walk has used goes then. It may pass thousands of rows, each with a long string.
const MAX_GLYPHS: usize = 4_000_000;
/// What a segment costs beside its glyphs, counted in glyphs.
const SEGMENT_OVERHEAD: usize = 16;
/// Each splice visits every entry. After so many, as at thousands of carets, it is cheaper to lay out the screen again.
const MAX_SPLICES_FOLLOWED: u32 = 100;

impl SegmentCache {
    /// Those that meet `span` at an end go too, as an overlay's strings stand there.
    pub fn drop_touching(&mut self, span: Span) {
        self.entries.retain_mut(|Entry { placed, is_checked, .. }| {
            *is_checked = false;
            placed.end() < span.start || span.end < placed.start
        });
        self.stacks.clear();
        self.paragraphs.forget_after(span.start);
        self.alignment.drop_touching(span);
        self.passages.drop_touching(span);
    }

    pub fn splice(&mut self, splice: Splice) {
        self.splices += 1;
        if self.splices > MAX_SPLICES_FOLLOWED {
            self.passages.forget();
            self.clear();
        }
        self.passages.splice(splice);
        self.stacks.clear();
        self.paragraphs.forget_after(splice.start);
        self.alignment.splice(splice);
        self.entries.retain_mut(|Entry { placed, is_checked, .. }| {
            *is_checked = false;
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
            // Passages serve a window that grows with its text, so they outlast a change of its height.
            if (TextArea { height: scene.area.height, ..self.area }, self.revision) != (scene.area, scene.revision()) {
                self.passages.forget();
            }
            (self.area, self.revision) = (scene.area, scene.revision());
            self.clear();
        }
        self.splices = 0;
    }

    fn clear(&mut self) {
        self.entries.clear();
        self.stacks.clear();
        self.alignment.forget();
        self.splices = 0;
    }

    /// Call before a walk over many rows. Segments that neither it nor the walk before it uses may go.
    pub fn begin_walk(&mut self) {
        self.clock += 1;
    }

    pub(super) fn segment_around(&mut self, scene: &Scene, pos: Pos) -> Placed {
        let after = self.entries.partition_point(|entry| entry.placed.start <= pos);
        if let Some(entry) = self.entries[..after].last_mut()
            && entry.is_checked
            && pos < entry.placed.end()
        {
            entry.last_used = self.clock;
            return entry.placed.clone();
        }
        self.find_or_lay_out(scene, pos)
    }

    pub(super) fn stack_at(&mut self, start: Pos, gather: &dyn Fn() -> Stack) -> Stack {
        if self.stacks.len() > MAX_STACKS {
            self.stacks.clear();
        }
        let index = self.stacks.partition_point(|known| known.0 < start);
        if self.stacks.get(index).is_none_or(|known| known.0 != start) {
            self.stacks.insert(index, (start, gather()));
        }
        self.stacks[index].1.clone()
    }

    fn find_or_lay_out(&mut self, scene: &Scene, pos: Pos) -> Placed {
        work::count(|work| work.segments_sought += 1);
        let bounds = bounds_around(scene, pos);
        let direction = self.paragraphs.direction(scene, bounds.line.start);
        let pads = self.alignment.pads(scene, &bounds);
        if self.new_glyphs > GLYPHS_BETWEEN_EVICTIONS {
            self.evict();
        }
        let start = bounds.span.start;
        let index = self.entries.partition_point(|entry| entry.placed.start < start);
        if let Some(entry) = self.entries.get_mut(index).filter(|entry| entry.placed.start == start) {
            let known = &entry.placed;
            let is_same = (known.end(), known.starts_line, known.ends_line, known.direction)
                == (bounds.span.end, bounds.starts_line(), bounds.ends_line(), direction)
                && entry.pads == pads;
            if is_same && known.ends_text == bounds.ends_text(scene.text()) {
                (entry.last_used, entry.is_checked) = (self.clock, true);
                return entry.placed.clone();
            }
            self.entries.remove(index);
        }
        let placed = Placed { start, segment: Rc::new(lay_out(scene, &bounds, direction, &pads)) };
        self.new_glyphs += placed.glyphs.len() + SEGMENT_OVERHEAD;
        self.entries.insert(index, Entry { placed: placed.clone(), pads, last_used: self.clock, is_checked: true });
        placed
    }

    fn evict(&mut self) {
        self.entries.retain(|entry| entry.last_used + 1 >= self.clock);
        if self.entries.iter().map(|entry| entry.placed.glyphs.len()).sum::<usize>() > MAX_GLYPHS {
            self.entries.clear();
        }
        self.new_glyphs = 0;
    }
}
