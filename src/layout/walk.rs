//! The one walk over a segment's text. It yields glyphs in logical order, which as yet have no size or place.

use std::rc::Rc;

use unicode_segmentation::UnicodeSegmentation;

use super::bounds::Bounds;
use super::{Glyph, GlyphKind, Ink, Scene, Segment, Style};
use crate::face::Face;
use crate::text::Span;
use crate::units::Px;

pub fn walk(scene: &Scene, bounds: &Bounds, segment: &mut Segment) {
    let text = scene.text.string(Span::new(bounds.span.start, bounds.span.end.min(bounds.line.end)));
    segment.text.reserve(text.len());
    segment.glyphs.reserve(text.chars().count() + 1);
    let mut walk = Walk { scene, segment, offset: 0 };
    let plain = walk.style(&scene.face("default"));
    for cluster in clusters(&text) {
        walk.cluster(cluster, plain);
    }
    if bounds.ends_line() {
        walk.push(GlyphKind::End, "", bounds.line.next - bounds.line.end, plain);
    }
}

/// Extended grapheme clusters of text that has no CR LF.
fn clusters(mut text: &str) -> impl Iterator<Item = &str> {
    std::iter::from_fn(move || {
        let length = match text.as_bytes() {
            [0..0x80] | [0..0x80, 0..0x80, ..] => 1,
            _ => text.graphemes(true).next()?.len(),
        };
        let cluster;
        (cluster, text) = text.split_at(length);
        Some(cluster)
    })
}

struct Walk<'a> {
    scene: &'a Scene<'a>,
    segment: &'a mut Segment,
    offset: u32,
}

impl Walk<'_> {
    fn style(&mut self, face: &Rc<Face>) -> u32 {
        self.segment.intern(Style::new(face, face.fonts.primary()))
    }

    fn cluster(&mut self, cluster: &str, style: u32) {
        let units = if cluster.len() == 1 { 1 } else { cluster.encode_utf16().count() as u32 };
        match cluster.chars().next() {
            Some('\t') => self.push(GlyphKind::Tab, cluster, units, style),
            Some(control) if control.is_control() => self.escape(control),
            _ => self.push(GlyphKind::Cluster, cluster, units, style),
        }
        self.offset += units;
    }

    /// `^A`, or `\001`.
    fn escape(&mut self, control: char) {
        let code = control as u8;
        let has_caret_form = self.scene.settings.ctl_arrow && code.is_ascii();
        let shown = if has_caret_form { format!("^{}", char::from(code ^ 0x40)) } else { format!("\\{code:03o}") };
        let style = self.style(&self.scene.face("escapeGlyph"));
        for character in clusters(&shown) {
            self.push(GlyphKind::Escape, character, 1, style);
        }
    }

    fn push(&mut self, kind: GlyphKind, shown: &str, units: u32, style: u32) {
        let start = self.segment.text.len() as u32;
        self.segment.text.push_str(shown);
        self.segment.glyphs.push(Glyph {
            kind,
            offset: self.offset,
            units,
            bytes: start..start + shown.len() as u32,
            style,
            x: Px::ZERO,
            width: Px::ZERO,
            level: 0,
            is_joined: false,
            ink: Ink::None,
        });
    }
}
