//! Makes room for the sides of boxes. Neighbours with the same box share one, whatever they come from.

use super::{Glyph, GlyphKind, Ink, Segment};
use crate::units::Px;

/// Looks at the glyphs from index `from` on.
pub fn add_box_sides(segment: &mut Segment, from: usize) {
    let side_of = |style: &super::Style| style.face.box_room().map(|room| room.0).filter(|side| *side > Px::ZERO);
    if !segment.styles.iter().any(|style| side_of(style).is_some()) {
        return;
    }
    let side = |segment: &Segment, glyph: &Glyph, kind| {
        let width = side_of(segment.style_of(glyph))?;
        Some(Glyph { kind, width, is_joined: false, ink: Ink::None, ..glyph.clone() })
    };
    let mut boxed: Option<Glyph> = None;
    for glyph in segment.glyphs.split_off(from) {
        if glyph.kind != GlyphKind::Aside {
            let goes_on = |last: &Glyph| segment.style_of(last).face.shares_box(&segment.style_of(&glyph).face);
            if glyph.kind == GlyphKind::End || !boxed.as_ref().is_some_and(goes_on) {
                let closing = boxed.and_then(|last| side(segment, &last, GlyphKind::BoxEnd));
                let opening = side(segment, &glyph, GlyphKind::BoxStart).filter(|_| glyph.kind != GlyphKind::End);
                segment.glyphs.extend(
                    closing
                        .map(|closing| after(segment.glyphs.last(), closing))
                        .into_iter()
                        .chain(opening)
                        .collect::<Vec<_>>(),
                );
            }
            boxed = Some(glyph.clone()).filter(|glyph| glyph.kind != GlyphKind::End);
        }
        segment.glyphs.push(glyph);
    }
    let closing = boxed.and_then(|last| side(segment, &last, GlyphKind::BoxEnd));
    let closing = closing.map(|closing| after(segment.glyphs.last(), closing));
    segment.glyphs.extend(closing);
}

/// A closing side stands for the same text as the glyph before it, which may be one that has no size.
fn after(last: Option<&Glyph>, closing: Glyph) -> Glyph {
    last.map_or(closing.clone(), |last| Glyph { offset: last.offset, units: last.units, ..closing })
}
