//! UAX #9: levels are resolved for a whole segment, and each row is reordered after the rows are broken.

use unicode_bidi::{BidiClass, Level, ParagraphBidiInfo, bidi_class};

use super::{Glyph, GlyphKind, Segment};
use crate::settings::Direction;

fn base_level(segment: &Segment) -> u8 {
    u8::from(segment.direction == Direction::RightToLeft)
}

/// The characters by which the algorithm knows a glyph.
fn stand_in<'a>(segment: &'a Segment, glyph: &Glyph) -> &'a str {
    match glyph.kind {
        GlyphKind::Cluster => Some(segment.text_of(glyph)).filter(|&text| text != "\u{2029}").unwrap_or("\t"),
        GlyphKind::Escape => "\u{fffc}",
        GlyphKind::Tab | GlyphKind::End => "\t",
    }
}

/// Returns false if all of the segment runs from left to right.
pub fn resolve_levels(segment: &mut Segment) -> bool {
    use BidiClass::{AL, AN, FSI, R, RLE, RLI, RLO};
    let may_turn = |each: char| each >= '\u{590}' && matches!(bidi_class(each), R | AL | AN | RLE | RLO | RLI | FSI);
    if segment.direction == Direction::LeftToRight && (segment.text.is_ascii() || !segment.text.chars().any(may_turn)) {
        return false;
    }
    let text: String = segment.glyphs.iter().map(|glyph| stand_in(segment, glyph)).collect();
    let levels = ParagraphBidiInfo::new(&text, Some(Level::from(base_level(segment)))).levels;
    let mut byte = 0;
    for index in 0..segment.glyphs.len() {
        segment.glyphs[index].level = levels[byte].number();
        byte += stand_in(segment, &segment.glyphs[index]).len();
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
            is_trailing = match stand_in(segment, &segment.glyphs[index]).chars().next().map(bidi_class) {
                Some(S) => true,
                Some(WS | FSI | LRI | RLI | PDI | BN | LRE | RLE | LRO | RLO | PDF) => is_trailing,
                _ => false,
            };
            if is_trailing {
                segment.glyphs[index].level = base;
            }
        }
        let levels: Vec<Level> = segment.glyphs[range.clone()].iter().map(|glyph| glyph.level.into()).collect();
        segment
            .order
            .extend(ParagraphBidiInfo::reorder_visual(&levels).iter().map(|index| (range.start + index) as u32));
    }
}
