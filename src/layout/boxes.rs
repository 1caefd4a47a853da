//! Makes room for the sides of boxes. Neighbours with the same box share one, whatever they come from.

use super::{Glyph, GlyphKind, Ink, Segment, Style};
use crate::units::Px;

/// Looks at the glyphs from index `from` on.
pub fn add_box_sides(segment: &mut Segment, from: usize) {
    if !segment.styles.iter().any(|style| side_width(style).is_some()) {
        return;
    }
    let mut boxed: Option<Glyph> = None;
    for glyph in segment.glyphs.split_off(from) {
        if glyph.kind != GlyphKind::Aside {
            let next = Some(glyph.clone()).filter(|glyph| glyph.kind != GlyphKind::End);
            let face = |glyph| &segment.style_of(glyph).face;
            if !boxed.as_ref().zip(next.as_ref()).is_some_and(|(last, next)| face(last).shares_box(face(next))) {
                close(segment, boxed);
                segment.glyphs.extend(next.as_ref().and_then(|next| side(segment, next, GlyphKind::BoxStart)));
            }
            boxed = next;
        }
        segment.glyphs.push(glyph);
    }
    close(segment, boxed);
}

fn side_width(style: &Style) -> Option<Px> {
    style.face.box_room().map(|room| room.0).filter(|side| *side > Px::ZERO)
}

fn side(segment: &Segment, glyph: &Glyph, kind: GlyphKind) -> Option<Glyph> {
    let width = side_width(segment.style_of(glyph))?;
    Some(Glyph { kind, width, is_joined: false, ink: Ink::None, ..glyph.clone() })
}

/// A closing side stands for the same text as the boxed glyph, so it goes before any asides that have come since.
fn close(segment: &mut Segment, boxed: Option<Glyph>) {
    if let Some(closing) = boxed.and_then(|boxed| side(segment, &boxed, GlyphKind::BoxEnd)) {
        let asides = segment.glyphs.iter().rev().take_while(|glyph| glyph.kind == GlyphKind::Aside).count();
        segment.glyphs.insert(segment.glyphs.len() - asides, closing);
    }
}
