//! UAX #9: levels are resolved for a whole segment, and each row is reordered after the rows are broken.
//!
//! A string is an isolate: it is reordered within itself, and is one neutral object to the text around it. So is
//! the text from one divider to the next, which takes the direction of its own first letter.

use std::ops::Range;

use unicode_bidi::{BidiClass, Level, ParagraphBidiInfo, bidi_class};

use super::{Glyph, GlyphKind, Origin, Segment};
use crate::settings::Direction;

fn base_level(segment: &Segment) -> u8 {
    u8::from(segment.direction == Direction::RightToLeft)
}

/// The characters by which the algorithm knows a glyph. A tab separates what is on its two sides.
fn stand_in<'a>(segment: &'a Segment, glyph: &Glyph) -> &'a str {
    match (glyph.kind, segment.text_of(glyph)) {
        (GlyphKind::Tab | GlyphKind::Stretch | GlyphKind::End, _) | (_, "\u{2029}") => "\t",
        (GlyphKind::Cluster | GlyphKind::Glyphless, text) if !text.starts_with(char::is_control) => text,
        _ => "\u{fffc}",
    }
}

/// Looks at the glyphs from index `from` on. Returns false if they all run from left to right.
pub fn resolve_levels(segment: &mut Segment, from: usize) -> bool {
    use BidiClass::{AL, AN, FSI, R, RLE, RLI, RLO};
    let may_turn = |each: char| each >= '\u{590}' && matches!(bidi_class(each), R | AL | AN | RLE | RLO | RLI | FSI);
    let shown = segment.glyphs.get(from).map_or("", |first| &segment.text[first.bytes.start as usize..]);
    if segment.direction == Direction::LeftToRight && (shown.is_ascii() || !shown.chars().any(may_turn)) {
        return false;
    }
    let isolate = if segment.direction == Direction::LeftToRight { '\u{2066}' } else { '\u{2067}' };
    let mut text = String::with_capacity(shown.len());
    // For each glyph, its own byte in `text` and that which gives its step a direction: its isolate's, if any.
    let mut bytes = Vec::with_capacity(segment.glyphs.len() - from);
    let (mut string, mut string_byte) = (Origin::Buffer, 0);
    for glyph in &segment.glyphs[from..] {
        let origin = if glyph.kind == GlyphKind::Stretch { Origin::Buffer } else { glyph.origin };
        if origin != string {
            text.extend((string != Origin::Buffer).then_some('\u{2069}'));
            (string, string_byte) = (origin, text.len());
            text.extend((string != Origin::Buffer).then_some(isolate));
        }
        let is_divider = segment.divider_in(glyph).is_some();
        text.extend(is_divider.then_some('\u{2069}'));
        bytes.push((text.len(), if string == Origin::Buffer { text.len() } else { string_byte }));
        text.push_str(if is_divider { "\t\u{2068}" } else { stand_in(segment, glyph) });
    }
    let base = base_level(segment);
    let levels = ParagraphBidiInfo::new(&text, Some(Level::from(base))).levels;
    for (glyph, (byte, string_byte)) in segment.glyphs[from..].iter_mut().zip(bytes) {
        glyph.level = levels[byte].number();
        glyph.outer_level = levels[string_byte].number();
        glyph.steps_leftwards = levels[string_byte].is_rtl();
    }
    true
}

/// Rules L1 and L2, for each row.
pub fn reorder_rows(segment: &mut Segment) {
    use BidiClass::{BN, FSI, LRE, LRI, LRO, PDF, PDI, RLE, RLI, RLO, S, WS};
    let base = base_level(segment);
    segment.order.reserve_exact(segment.glyphs.len());
    for row in 0..segment.rows.len() {
        let range = segment.rows[row].glyphs.clone();
        let mut is_trailing = true;
        for index in range.clone().rev() {
            let glyph = &segment.glyphs[index];
            is_trailing = match stand_in(segment, glyph).chars().next().map(bidi_class) {
                Some(S) => true,
                Some(WS | FSI | LRI | RLI | PDI | BN | LRE | RLE | LRO | RLO | PDF) => is_trailing,
                _ => false,
            };
            if is_trailing {
                let glyph = &mut segment.glyphs[index];
                (glyph.level, glyph.outer_level, glyph.steps_leftwards) = (base, base, base == 1);
            }
        }
    }
    unify_steps(segment);
    for row in 0..segment.rows.len() {
        let range = segment.rows[row].glyphs.clone();
        // A prefix stays at the start of its row, whatever follows it.
        let prefix = segment.glyphs[range.clone()].iter().take_while(|glyph| glyph.origin == Origin::Label).count();
        let mut groups = [range.start..range.start + prefix, range.start + prefix..range.end];
        groups.rotate_left(base.into());
        groups.into_iter().for_each(|group| add_in_visual_order(segment, group));
    }
}

/// The controls around a string have no glyphs, but their level is what keeps it apart from its neighbours.
fn add_in_visual_order(segment: &mut Segment, glyphs: Range<usize>) {
    let (mut levels, mut indices) = (Vec::<Level>::with_capacity(glyphs.len()), Vec::with_capacity(glyphs.len()));
    for index in glyphs.clone() {
        let (glyph, last) = (&segment.glyphs[index], &segment.glyphs[index.max(glyphs.start + 1) - 1]);
        if (last.origin, last.outer_level) != (glyph.origin, glyph.outer_level) {
            levels.push(last.outer_level.min(glyph.outer_level).into());
            indices.push(None);
        }
        levels.push(glyph.level.into());
        indices.push(Some(index as u32));
    }
    segment.order.extend(ParagraphBidiInfo::reorder_visual(&levels).iter().filter_map(|&at| indices[at]));
}

/// A step that rows or blanks would put in several places stands at the paragraph's level, and goes its way. Otherwise
/// an arrow key could pass over the text between its parts, or lead back up and round in a circle.
fn unify_steps(segment: &mut Segment) {
    let (base, mut start) = (base_level(segment), 0);
    while let Some(first) = segment.glyphs.get(start) {
        // The prefix of a row may stand in the middle of a step.
        let others = segment.glyphs[start..].iter().take_while(|other| first.units > 0 && other.end() == first.end());
        let last = start + others.enumerate().filter(|(_, other)| other.units > 0).last().map_or(0, |last| last.0);
        let is_apart = |other: &Glyph| other.outer_level != first.outer_level;
        if last > start
            && (segment.row_of(start) != segment.row_of(last) || segment.glyphs[start..=last].iter().any(is_apart))
        {
            for glyph in &mut segment.glyphs[start..=last] {
                (glyph.outer_level, glyph.steps_leftwards) = (base, base == 1);
            }
        }
        start = last + 1;
    }
}
