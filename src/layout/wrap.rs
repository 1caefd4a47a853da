//! Breaks a segment's glyphs into rows, starts each with its prefix, and places them along it.

use std::ops::Range;

use super::breaks::{Breaks, hangs};
use super::pipeline::size_glyphs;
use super::row_height::finish_row;
use super::{Glyph, GlyphKind, Origin, Scene, Segment, SegmentRow, Style, shaping, stretch, walk};
use crate::display::{Content, Prefix};
use crate::settings::{Direction, LineBreaking};
use crate::text::{Pos, PropertyName, PropertyValue, Span};
use crate::units::Px;

/// A wide prefix can leave one letter to a row. Once so many bytes of prefixes are laid out, further rows get none.
const MAX_PREFIX_BYTES: usize = 1 << 17;

/// Each word's width is rounded, so a row that just fits in a browser can come out this much too wide.
const SLACK: Px = Px(4);
/// Of a row that ends this near to the edge, only the browser can say whether it would fit in the page.
const CLOSE_CALL: Px = Px(16);

/// Returns whether a prefix needs reordering.
pub fn break_rows(scene: &Scene, segment: &mut Segment, start: Pos) -> bool {
    let names = [PropertyName::LINE_PREFIX, PropertyName::WRAP_PREFIX];
    let mut breaker = Breaker {
        scene,
        start,
        count: segment.glyphs.len(),
        bytes: segment.text.len(),
        has_prefix_properties: scene.document.is_touched_by(Span::new(start, start + segment.units), &names),
        // The pieces of an unwrapped line stand side by side, so none can have a second row.
        is_one_row: scene.area.truncates && !(segment.starts_line && segment.ends_line),
        has_mixed_prefix: false,
        breaks: Breaks::default(),
    };
    let mut rows = Vec::new();
    let mut next =
        SegmentRow { starts_line: segment.starts_line, is_continuation: !segment.starts_line, ..SegmentRow::default() };
    let mut earlier_rows = Px::ZERO;
    while next.glyphs.start < breaker.count {
        let mut row = next;
        let prefix = breaker.add_prefix(segment, &row);
        let prefix_width: Px = segment.glyphs[prefix.clone()].iter().map(|glyph| glyph.width).sum();
        row.glyphs.end = breaker.fill(segment, row.glyphs.start, prefix_width, earlier_rows);
        let mut width = prefix_width + segment.glyphs[row.glyphs.clone()].iter().map(|glyph| glyph.width).sum();
        let suffix = breaker.add_start_of_tab(segment, &row, scene.area.width - width);
        width += segment.glyphs[suffix.clone()].iter().map(|glyph| glyph.width).sum();
        let last = &segment.glyphs[row.glyphs.end - 1];
        row.is_continued = last.kind != GlyphKind::End;
        // Emacs counts tab stops on through a line's rows, and a browser from the start of each.
        let counts_on = row.is_continued && scene.settings.line_breaking == LineBreaking::Emacs;
        earlier_rows = if counts_on { earlier_rows + width } else { Px::ZERO };
        next = SegmentRow {
            glyphs: row.glyphs.end..row.glyphs.end,
            offset: segment.glyphs.get(row.glyphs.end).map_or(0, |first| first.offset.max(row.offset)),
            starts_line: !row.is_continued && last.origin == Origin::Buffer,
            is_continuation: row.is_continued,
            ..SegmentRow::default()
        };
        rows.push(([prefix, suffix], row));
    }
    if segment.glyphs.len() > breaker.count {
        put_affixes_in_place(segment, &mut rows);
    }
    segment.rows = rows.into_iter().map(|(_, row)| finish_row(scene, segment, Some(start), row)).collect();
    breaker.has_mixed_prefix
}

/// For labels.
pub fn as_one_row(scene: &Scene, segment: &mut Segment) {
    size_stretches(scene, segment, 0);
    let row = SegmentRow { glyphs: 0..segment.glyphs.len(), ..SegmentRow::default() };
    segment.rows = vec![finish_row(scene, segment, None, row)];
}

/// For glyphs that start a row and never wrap: those from index `from` on.
fn size_stretches(scene: &Scene, segment: &mut Segment, from: usize) {
    let mut x = Px::ZERO;
    for index in from..segment.glyphs.len() {
        x += settle_width(scene, segment, index, x, Px::ZERO);
    }
}

fn settle_width(scene: &Scene, segment: &mut Segment, index: usize, x: Px, earlier_rows: Px) -> Px {
    if matches!(segment.glyphs[index].kind, GlyphKind::Tab | GlyphKind::Stretch) {
        segment.glyphs[index].width = stretch::width_at(scene, segment, index, x, earlier_rows).unwrap_or_default();
    }
    segment.glyphs[index].width
}

struct Breaker<'a> {
    scene: &'a Scene<'a>,
    start: Pos,
    /// The glyphs of the text. Those that rows add wait after them until all rows are known.
    count: usize,
    /// Those that the text takes up in `Segment::text`.
    bytes: usize,
    has_prefix_properties: bool,
    is_one_row: bool,
    has_mixed_prefix: bool,
    breaks: Breaks,
}

impl Breaker<'_> {
    /// Returns the range of its glyphs.
    fn add_prefix(&mut self, segment: &mut Segment, row: &SegmentRow) -> Range<usize> {
        let (scene, from) = (self.scene, segment.glyphs.len());
        let first = segment.glyphs[row.glyphs.start].clone();
        let (name, setting) = match row.is_continuation {
            _ if segment.text.len() - self.bytes > MAX_PREFIX_BYTES => return from..from,
            true if self.is_one_row => return from..from,
            true => (PropertyName::WRAP_PREFIX, &scene.settings.wrap_prefix),
            false => (PropertyName::LINE_PREFIX, &scene.settings.line_prefix),
        };
        let pos = self.start + first.offset;
        let of_text = || {
            self.has_prefix_properties.then(|| scene.document.char_property(pos, name, Some(scene.window))).flatten()
        };
        let property = segment.style_of(&first).properties.get(name).or_else(of_text).cloned();
        let prefix = property.as_ref().and_then(PropertyValue::parsed::<Prefix>).or(setting.as_ref());
        let Some(prefix) = prefix else { return from..from };
        let style = match prefix {
            Content::Text(_) => Style::new(&scene.face("default")),
            _ => walk::style_of_text(scene, &scene.document.property_cursor(pos, Some(scene.window))),
        };
        let offset = segment.glyphs[..row.glyphs.start].last().map_or(0, |last| last.end()).max(first.offset);
        walk::walk_content(scene, segment, self.start, offset, prefix, &style);
        self.has_mixed_prefix |= size_glyphs(scene, segment, from);
        size_stretches(scene, segment, from);

        // A prefix leaves room for a column of text, and is itself never more than a row.
        let mut room = if scene.area.truncates { Px(i32::MAX) } else { scene.area.width - scene.column_width() };
        let fitting = segment.glyphs[from..].iter().take_while(|glyph| {
            room -= glyph.width;
            room >= Px::ZERO && glyph.kind != GlyphKind::End
        });
        let end = from + fitting.count();
        segment.glyphs.truncate(end);
        from..end
    }

    /// A tab that does not fit fills the `room` that is left, and goes on in the next row.
    fn add_start_of_tab(&self, segment: &mut Segment, row: &SegmentRow, room: Px) -> Range<usize> {
        let (from, [last, next, ..]) = (segment.glyphs.len(), &segment.glyphs[row.glyphs.end - 1..self.count]) else {
            return 0..0;
        };
        if next.kind == GlyphKind::Tab && last.kind != GlyphKind::End && room > Px::ZERO {
            segment.glyphs.push(Glyph {
                kind: GlyphKind::Stretch,
                width: room,
                offset: last.end().max(next.offset),
                units: 0,
                ..next.clone()
            });
        }
        from..segment.glyphs.len()
    }

    /// Returns the end of the row whose text starts with the glyph `first`, at `x`.
    fn fill(&mut self, segment: &mut Segment, first: usize, mut x: Px, earlier_rows: Px) -> usize {
        let (scene, area) = (self.scene, &self.scene.area);
        let end_fringe = area.fringes[usize::from(segment.direction == Direction::LeftToRight)];
        let break_may_overflow = scene.settings.overflow_newline_into_fringe || end_fringe.width() == Px::ZERO;
        let (indent, is_as_browser) = (x, scene.settings.line_breaking == LineBreaking::Unicode);
        let limit = area.width + if is_as_browser { SLACK } else { Px::ZERO };
        for index in first..self.count {
            x += settle_width(scene, segment, index, x, earlier_rows);
            let is_break = segment.glyphs[index].kind == GlyphKind::End;
            let may_overflow = || area.truncates || is_break && break_may_overflow || hangs(scene, segment, index);
            let is_close = is_as_browser && (-CLOSE_CALL..=CLOSE_CALL).contains(&(x - area.width));
            let measured = if is_close { width_in_browser(scene, segment, first..index + 1) } else { None };
            let overflows = measured.map_or(x > limit, |width| indent + width > area.width);
            if overflows && index > first && !may_overflow() {
                return self.break_before(segment, first + 1..index + 1, x);
            } else if is_break && !self.is_one_row {
                return index + 1;
            }
        }
        self.count
    }

    /// The best of `candidates` to start the next row with. The last of them is the first glyph that does not fit, and
    /// ends at `x`.
    fn break_before(&mut self, segment: &mut Segment, candidates: Range<usize>, mut x: Px) -> usize {
        let (scene, mut last_whole) = (self.scene, None);
        for index in candidates.clone().rev() {
            let (before, glyph) = (&segment.glyphs[index - 1], &segment.glyphs[index]);
            x -= glyph.width;
            if glyph.is_joined || glyph.kind == GlyphKind::BoxEnd || before.kind == GlyphKind::BoxStart {
                continue;
            }
            last_whole = last_whole.or(Some(index));
            if !scene.settings.word_wrap
                || self.breaks.allow(scene, segment, self.count, index)
                    && show_soft_hyphen(scene, segment, index - 1, scene.area.width - x)
            {
                return index;
            }
        }
        last_whole.unwrap_or(candidates.end - 1)
    }
}

/// Turns the last glyph of a row into a hyphen, if it is a soft one that shows nothing. Returns false if that needs more
/// than `room`.
fn show_soft_hyphen(scene: &Scene, segment: &mut Segment, index: usize, room: Px) -> bool {
    let soft = segment.glyphs[index].clone();
    if segment.text_of(&soft) != "\u{ad}" || soft.width > Px::whole(1) {
        return true;
    }
    let (byte, from) = (segment.text.len() as u32, segment.glyphs.len());
    let style = segment.glyphs[index.saturating_sub(1)].style;
    segment.text.push('-');
    segment.glyphs.push(Glyph { kind: GlyphKind::Cluster, bytes: byte..byte + 1, style, ..soft });
    shaping::shape(segment, from, scene.faces.catalog().library());
    let hyphen = segment.glyphs.pop().filter(|hyphen| hyphen.width <= room);
    hyphen.map(|hyphen| segment.glyphs[index] = hyphen).is_some()
}

fn put_affixes_in_place(segment: &mut Segment, rows: &mut [([Range<usize>; 2], SegmentRow)]) {
    let mut glyphs = Vec::with_capacity(segment.glyphs.len());
    for ([prefix, suffix], row) in rows {
        let start = glyphs.len();
        for range in [&*prefix, &row.glyphs, &*suffix] {
            glyphs.extend_from_slice(&segment.glyphs[range.clone()]);
        }
        row.glyphs = start..glyphs.len();
    }
    segment.glyphs = glyphs;
}

/// Sets each glyph's x, once the rows are in visual order. Right-to-left rows start at the right edge.
pub fn place_glyphs(scene: &Scene, segment: &mut Segment) {
    for row in 0..segment.rows.len() {
        let slots = segment.rows[row].glyphs.clone();
        let mut x = match segment.direction {
            Direction::LeftToRight => Px::ZERO,
            Direction::RightToLeft => {
                scene.area.text.width() - segment.glyphs[slots.clone()].iter().map(|glyph| glyph.width).sum()
            }
        };
        for slot in slots {
            let index = segment.at_slot(slot);
            segment.glyphs[index].x = x;
            x += segment.glyphs[index].width;
        }
    }
}

/// The width of glyphs measured in one go, if they are all plain text in the same font of the browser's.
fn width_in_browser(scene: &Scene, segment: &Segment, glyphs: Range<usize>) -> Option<Px> {
    let glyphs = &segment.glyphs[glyphs];
    let (first, last) = (glyphs.first()?, glyphs.last()?);
    let font = &segment.style_of(first).font;
    let is_plain = |glyph: &Glyph| glyph.kind == GlyphKind::Cluster && segment.style_of(glyph).font == *font;
    let text = segment.text.get(first.bytes.start as usize..last.bytes.end as usize)?;
    let measured = scene.faces.browser().measure_text(font.css().filter(|_| glyphs.iter().all(is_plain))?, text).width;
    // What is far off comes from something that the browser was not told of, such as wider spaces.
    let sum: Px = glyphs.iter().map(|glyph| glyph.width).sum();
    (-CLOSE_CALL..=CLOSE_CALL).contains(&(measured - sum)).then_some(measured)
}
