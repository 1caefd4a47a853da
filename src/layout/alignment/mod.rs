//! Live alignment: the alignment rules, applied to the widths of glyphs instead of to the text.
//!
//! The lines of a block are laid out as they would be without it, and measured. What comes of that is a few pads for
//! each line. They depend on other lines, so the cache asks for them after each change, and keeps a segment only
//! while they stay the same.

mod ruler;

use ruler::Rulers;

use super::bounds::Bounds;
use super::{Glyph, GlyphKind, Ink, Object, Origin, Scene, Segment, Style};
use crate::align::{Finder, Units, align_section, block_around};
use crate::syntax::{State, Syntax};
use crate::text::{Pos, Span, Splice};
use crate::units::Px;

/// More than any screen shows.
const MAX_BLOCKS: usize = 512;

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Pad {
    /// Twice the index of a glyph for room before it, or one more for its own width. Labels are not counted.
    slot: usize,
    width: Px,
}

struct Block {
    span: Span,
    /// What was open at its start.
    state: State,
    /// An edit far from it can open a string or move its edges, so after any edit those are worked out again.
    is_checked: bool,
    /// By the offset of each line in it.
    pads: Vec<(u32, Vec<Pad>)>,
}

#[derive(Default)]
pub struct LiveAlignment(Vec<Block>);

impl LiveAlignment {
    pub fn forget(&mut self) {
        self.0.clear();
    }

    pub fn drop_touching(&mut self, span: Span) {
        self.0.retain(|block| block.span.end < span.start || span.end < block.span.start);
    }

    pub fn splice(&mut self, splice: Splice) {
        self.drop_touching(Span::new(splice.start, splice.old_end));
        for block in &mut self.0 {
            block.span = Span::new(splice.map(block.span.start, true), splice.map(block.span.end, true));
            block.is_checked = false;
        }
    }

    pub fn pads(&mut self, scene: &Scene, bounds: &Bounds) -> Vec<Pad> {
        let start = bounds.span.start;
        let is_wanted = scene.settings.align.is_live && !bounds.span.is_empty();
        let Some(block) = is_wanted.then(|| self.block_at(scene, start)).flatten() else { return Vec::new() };
        block.pads.iter().find(|line| line.0 == start - block.span.start).map(|line| line.1.clone()).unwrap_or_default()
    }

    fn block_at(&mut self, scene: &Scene, pos: Pos) -> Option<&Block> {
        if let Some(index) = self.0.iter().position(|block| block.is_checked && block.span.contains(pos)) {
            return self.0.get(index);
        }
        let span = block_around(scene.text(), scene.settings, pos)?;
        let is_blank = scene.text().chunks(span).all(|chunk| chunk.trim_ascii().is_empty());
        let syntax = if is_blank { Syntax::default() } else { Syntax::of(&scene.settings.mode) };
        let state = syntax.state_for(scene.document, span, Syntax::NEAR);
        let old = self.0.iter().position(|block| block.span == span).map(|index| self.0.swap_remove(index));
        let pads =
            old.filter(|old| old.state == state).map_or_else(|| align_block(scene, span, &state), |old| old.pads);
        if self.0.len() == MAX_BLOCKS {
            self.forget();
        }
        Some(self.0.push_mut(Block { span, state, is_checked: true, pads }))
    }
}

fn align_block(scene: &Scene, span: Span, state: &State) -> Vec<(u32, Vec<Pad>)> {
    let (settings, text) = (scene.settings, scene.text().string(span));
    let finder = Finder::new(settings, state.clone(), scene.faces.browser());
    let space = scene.face("default").fonts.metrics().space_width;
    let units = Units { space: space.0.into(), column: scene.column_width().0.into() };
    let mut rulers = Rulers::new(scene, &text, span.start);
    // The page's functions cannot be called during layout, so blank lines stand in for them.
    let mut is_parted = |_: &_, above, below| text.lines().take(below).skip(above).any(|it| it.trim_ascii().is_empty());
    for rule in settings.align.rules(&settings.mode, false) {
        rulers.rewind();
        let found = finder.sections(rule, &text, &mut is_parted, &mut |rows| {
            align_section(settings, rule, rows, units, &mut rulers);
        });
        // A pattern is too slow on these lines, so they are shown as they are.
        if found.is_err() {
            return Vec::new();
        }
    }
    rulers.pads()
}

/// For a segment whose glyphs have their widths, but no rows yet.
pub fn apply_pads(segment: &mut Segment, mut pads: &[Pad]) {
    let (mut index, mut slot) = (0, 0);
    while let ([pad, later @ ..], Some(glyph)) = (pads, segment.glyphs.get(index)) {
        if glyph.origin == Origin::Label || pad.slot > slot + 1 {
            slot += if glyph.origin == Origin::Label { 0 } else { 2 };
            index += 1;
            continue;
        }
        let mut padded = Glyph { width: pad.width, ..glyph.clone() };
        if pad.slot == slot || padded.kind == GlyphKind::Tab {
            (padded.kind, padded.ink) = (GlyphKind::Stretch, Ink::Object(segment.objects.len() as u32));
            segment.objects.push(Object::Padding { since: u32::MAX, width: pad.width });
        }
        if pad.slot == slot {
            (padded.origin, padded.units, padded.is_joined) = (Origin::Buffer, 0, false);
            padded.offset = segment.glyphs[..index].last().map_or(0, Glyph::end).max(padded.offset);
            padded.bytes.end = padded.bytes.start;
            padded.style = segment.intern(Style::new(&segment.style_of(&padded).extension));
            segment.glyphs.insert(index, padded);
            index += 1;
        } else {
            segment.glyphs[index] = padded;
        }
        pads = later;
    }
}
