//! Measures and pads the lines of a block by their glyphs, in logical order.

use std::ops::Range;

use super::Pad;
use crate::align::{Gap, Lines, Row};
use crate::layout::bounds::bounds_around;
use crate::layout::pipeline::lay_out;
use crate::layout::{Glyph, GlyphKind, Origin, Scene, Segment, TextArea};
use crate::text::{Pos, Span};
use crate::units::Px;

/// No row gets wider than this by padding, so its x stays far from overflowing.
const MAX_GOAL: i64 = Px::whole(1 << 20).0 as i64;

struct Ruler {
    start: Pos,
    /// Unwrapped and without pads.
    segment: Segment,
    /// Two slots for each glyph: the room that is added before it, and its own width.
    widths: Vec<Px>,
    /// The slots before this one have been settled by the present rule.
    settled: usize,
}

pub struct Rulers<'a> {
    scene: Scene<'a>,
    text: &'a str,
    start: Pos,
    /// By line. Only those that a rule matches are laid out.
    lines: Vec<Option<Ruler>>,
}

impl<'a> Rulers<'a> {
    pub fn new(scene: &Scene<'a>, text: &'a str, start: Pos) -> Rulers<'a> {
        Rulers {
            scene: Scene { area: TextArea { truncates: true, ..scene.area }, ..*scene },
            text,
            start,
            lines: Vec::new(),
        }
    }

    /// Call before each rule.
    pub fn rewind(&mut self) {
        self.lines.iter_mut().flatten().for_each(|ruler| ruler.settled = 0);
    }

    pub fn pads(&self) -> Vec<(u32, Vec<Pad>)> {
        self.lines.iter().flatten().map(|ruler| (ruler.start - self.start, ruler.pads())).collect()
    }

    fn units(&self, bytes: Range<usize>) -> u32 {
        self.text[bytes].encode_utf16().count() as u32
    }

    /// The line's ruler, and the glyphs at the gap's start, at its end and after the rest of its group. None for a line
    /// that hidden text joins to another.
    fn find(&mut self, row: &Row, gap: Gap) -> Option<(&mut Ruler, [usize; 3])> {
        self.lines.resize_with(self.lines.len().max(row.line + 1), || None);
        if self.lines[row.line].is_none() {
            let (scene, start) = (&self.scene, self.start + self.units(0..row.start));
            let (bounds, line) = (bounds_around(scene, start), scene.text().line_around(start));
            if bounds.span != Span::new(line.start, line.next) {
                return None;
            }
            let segment = lay_out(scene, &bounds, scene.settings.fixed_direction().unwrap_or_default(), &[]);
            let mut widths = vec![Px::ZERO; 2 * segment.glyphs.len()];
            segment.glyphs.iter().enumerate().for_each(|(index, glyph)| widths[2 * index + 1] = glyph.width);
            self.lines[row.line] = Some(Ruler { start, segment, widths, settled: 0 });
        }
        let offsets = [gap.start, gap.end, gap.rest].map(|byte| self.units(row.start..byte));
        let ruler = self.lines[row.line].as_mut()?;
        let glyphs = offsets.map(|offset| ruler.glyph_at(offset));
        Some((ruler, glyphs))
    }
}

impl Ruler {
    /// An overlay's after-string goes with the text before it, and a before-string with the text after it.
    fn glyph_at(&self, offset: u32) -> usize {
        let leads = |glyph: &Glyph| {
            glyph.units > 0 || matches!(glyph.origin, Origin::Before(_)) || glyph.kind == GlyphKind::BoxStart
        };
        let glyphs = &self.segment.glyphs;
        let found = glyphs.iter().position(|it| it.offset >= offset && it.origin != Origin::Label && leads(it));
        found.unwrap_or(glyphs.len() - 1)
    }

    fn is_blank(&self, index: usize) -> bool {
        let glyph = &self.segment.glyphs[index];
        let is_space = glyph.kind == GlyphKind::Cluster && self.segment.text_of(glyph) == " ";
        glyph.origin == Origin::Buffer && (is_space || glyph.kind == GlyphKind::Tab)
    }

    /// Whether a slot is the gap's to change, if that has the glyphs from `first` on.
    fn is_free(&self, slot: usize, first: usize) -> bool {
        slot >= self.settled.max(2 * first) && (slot.is_multiple_of(2) || self.is_blank(slot / 2))
    }

    /// Where the glyph `end` would be if the gap that starts with `first` had no width.
    fn x_without_gap(&self, first: usize, end: usize) -> i64 {
        (0..=2 * end).filter(|&slot| !self.is_free(slot, first)).fold(0, |x, slot| {
            let starts_row = slot % 2 == 1 && self.segment.glyphs[slot / 2].kind == GlyphKind::End;
            if starts_row { 0 } else { x + i64::from(self.widths[slot].0) }
        })
    }

    /// Tabs keep the widths with which they were measured.
    fn pads(&self) -> Vec<Pad> {
        let mut pads = Vec::new();
        let glyphs =
            self.segment.glyphs.iter().zip(self.widths.chunks(2)).filter(|pair| pair.0.origin != Origin::Label);
        for (index, (glyph, widths)) in glyphs.enumerate() {
            if widths[0] > Px::ZERO {
                pads.push(Pad { slot: 2 * index, width: widths[0] });
            }
            if widths[1] != glyph.width || glyph.kind == GlyphKind::Tab {
                pads.push(Pad { slot: 2 * index + 1, width: widths[1] });
            }
        }
        pads
    }
}

impl Lines for Rulers<'_> {
    fn measure(&mut self, row: &Row, gap: Gap) -> Option<(i64, i64)> {
        let (ruler, [first, end, rest]) = self.find(row, gap)?;
        let rest = ruler.segment.glyphs[end..rest].iter().map(|glyph| i64::from(glyph.width.0)).sum();
        Some((ruler.x_without_gap(first, end), rest))
    }

    /// The gap's own spaces share the room, so the caret can still step through them. Without any, room is added.
    fn pad(&mut self, row: &Row, gap: Gap, goal: i64) {
        let Some((ruler, [first, end, _])) = self.find(row, gap) else { return };
        let mut room = (goal.min(MAX_GOAL) - ruler.x_without_gap(first, end)).max(0) as i32;
        let mut blanks = (first..end).filter(|index| ruler.is_free(2 * index + 1, first)).count() as i32;
        for slot in 2 * first..=2 * end {
            if ruler.is_free(slot, first) {
                let share = if slot % 2 == 1 { room / blanks } else { 0 };
                (ruler.widths[slot], room, blanks) = (Px(share), room - share, blanks - slot as i32 % 2);
            }
        }
        ruler.widths[2 * end] += Px(room);
        ruler.settled = 2 * end + 1;
    }
}
