//! How one character is shown: as the display table says, as a glyphless box, as an escape, or as itself.

use std::rc::Rc;

use unicode_segmentation::UnicodeSegmentation;

use super::look::{add_face, add_face_value};
use super::{Source, Walk};
use crate::display::{Content, HeightSpec, LineHeight, RichText};
use crate::face::FaceSpec;
use crate::layout::{Glyph, GlyphKind, Object, Origin, Scene, Style, lay_out_label};
use crate::settings::{GlyphlessMethod, Settings};
use crate::text::{Pos, PropertyName, PropertyValue};
use crate::units::Px;

/// Extended grapheme clusters of text that has no CR LF.
pub fn clusters(mut text: &str) -> impl Iterator<Item = &str> {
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

/// For characters that pass for a plain space or hyphen.
fn nobreak_face(character: char) -> Option<&'static str> {
    match character {
        '\u{a0}' | '\u{2000}'..='\u{200a}' | '\u{202f}' | '\u{205f}' | '\u{3000}' => Some("nobreakSpace"),
        '\u{ad}' | '\u{2010}' | '\u{2011}' => Some("nobreakHyphen"),
        _ => None,
    }
}

/// The byte from which `rest_of_line` is only spaces and tabs.
pub(super) fn start_of_trailing_whitespace(rest_of_line: &str) -> usize {
    rest_of_line.bytes().rposition(|byte| byte != b' ' && byte != b'\t').map_or(0, |last| last + 1)
}

impl Walk<'_> {
    fn style(&self, index: u32) -> Style {
        self.segment.styles[index as usize].clone()
    }

    /// Shows the printable ASCII that `text` starts with, up to `most` characters, as the buffer's own text from
    /// `pos` on. It does what `cluster` would for each, in one go. Returns how many that were.
    pub(super) fn plain_run(&mut self, text: &str, most: usize, pos: Pos, style: u32) -> usize {
        let Settings { display_table, glyphless, .. } = self.scene.settings;
        if display_table.has_entries() || glyphless.may_hold_ascii() {
            return 0;
        }
        let bytes = text.as_bytes();
        let mut count = bytes.iter().take(most).take_while(|byte| matches!(byte, b' '..=b'~')).count();
        // A mark may follow the last.
        count -= usize::from(count > 0 && bytes.get(count).is_some_and(|next| !next.is_ascii()));
        if count > 0 {
            self.source = Source { origin: Origin::Buffer, offset: pos - self.start, units: 1 };
            let first = self.push(GlyphKind::Cluster, &text[..1], style).clone();
            self.segment.text.push_str(&text[1..count]);
            self.segment.glyphs.extend((1..count as u32).map(|index| {
                let byte = first.bytes.start + index;
                Glyph { offset: first.offset + index, bytes: byte..byte + 1, ..first }
            }));
        }
        count
    }

    pub(super) fn cluster(&mut self, cluster: &str, style: u32) {
        let Settings { display_table, glyphless, .. } = self.scene.settings;
        match display_table.entry(cluster).filter(|_| !self.allowance.is_spent()) {
            Some(codes) => self.glyph_codes(codes, &self.style(style)),
            None if matches!(cluster.as_bytes(), [b' '..=b'~']) && !glyphless.may_hold_ascii() => {
                self.push(GlyphKind::Cluster, cluster, style);
            }
            None => self.as_usual(cluster, style),
        }
    }

    /// Text from the display table. Of its properties only the face counts, and it is not looked up again.
    pub(super) fn glyph_codes(&mut self, codes: &RichText, base: &Style) {
        for (text, properties) in codes.runs() {
            let mut style = base.clone();
            add_face_value(self.scene, &mut style, properties.get(PropertyName::FACE));
            let style = self.segment.intern(style);
            for cluster in text.split('\n').flat_map(clusters) {
                if !self.allowance.spend(cluster.len()) {
                    return;
                }
                self.as_usual(cluster, style);
            }
        }
    }

    pub(super) fn ellipsis(&mut self, style: &Style) {
        self.glyph_codes(&self.scene.settings.display_table.ellipsis.clone().unwrap_or_else(|| "...".into()), style);
    }

    /// The display table cannot take a line break away, but it can put something before it.
    pub(super) fn before_line_break(&mut self, style: &Style) {
        if let Some(codes) = self.scene.settings.display_table.entry("\n") {
            self.glyph_codes(codes, style);
        }
    }

    pub(super) fn line_break(
        &mut self,
        style: &Style,
        height: Option<&PropertyValue>,
        spacing: Option<&PropertyValue>,
    ) {
        self.allowance.start_row();
        let style = self.segment.intern(style.clone());
        let height = height.and_then(PropertyValue::parsed::<LineHeight>).cloned();
        let spacing = spacing.and_then(PropertyValue::parsed::<HeightSpec>).cloned();
        if height.is_none() && spacing.is_none() {
            self.push(GlyphKind::End, "\n", style);
        } else {
            self.push_object(GlyphKind::End, "\n", style, Object::LineBreak { height, spacing });
        }
    }

    fn as_usual(&mut self, cluster: &str, style: u32) {
        let glyphless = &self.scene.settings.glyphless;
        let mut characters = cluster.chars();
        let Some(first) = characters.next() else { return };
        let rest = characters.as_str();
        let lacks_font = || self.segment.styles[style as usize].face.fonts.font_for(cluster).css().is_some();
        let is_byte_order_mark = first == '\u{feff}' && self.pos() == Pos(0);
        let method = if is_byte_order_mark { Some(GlyphlessMethod::ZeroWidth) } else { glyphless.method(first) };
        if let Some(method) =
            method.or_else(|| glyphless.without_font().filter(|_| !first.is_control() && lacks_font()))
        {
            self.glyphless(first, &method, style);
            self.rest_of_cluster(rest, style);
        } else if first == '\t' {
            self.push(GlyphKind::Tab, cluster, style);
        } else if first.is_control() {
            self.escape(first, style);
        } else if glyphless.exposes(first, rest) {
            self.push(GlyphKind::Cluster, &cluster[..first.len_utf8()], style);
            self.rest_of_cluster(rest, style);
        } else {
            let face = nobreak_face(first).filter(|_| self.scene.settings.marks_nobreak_characters);
            let style = face.map_or(style, |face| self.marked(style, face));
            self.push(GlyphKind::Cluster, cluster, style);
        }
    }

    /// `style` with the named face over it.
    pub(super) fn marked(&mut self, style: u32, face: &str) -> u32 {
        let mut style = self.style(style);
        add_face(self.scene, &mut style, &FaceSpec::named(face));
        self.segment.intern(style)
    }

    fn rest_of_cluster(&mut self, rest: &str, style: u32) {
        for (byte, character) in rest.char_indices() {
            match self.scene.settings.glyphless.method(character) {
                Some(method) => self.glyphless(character, &method, style),
                None => _ = self.push(GlyphKind::Cluster, &rest[byte..byte + character.len_utf8()], style),
            }
        }
    }

    /// `^A`, or `\001`.
    fn escape(&mut self, control: char, style: u32) {
        let (code, table, mut style) = (control as u8, &self.scene.settings.display_table, self.style(style));
        add_face(self.scene, &mut style, &FaceSpec::named("escapeGlyph"));
        let (sign, usual_sign, digits) = match self.scene.settings.ctl_arrow && code.is_ascii() {
            true => (&table.control, "^", char::from(code ^ 0x40).to_string()),
            false => (&table.escape, "\\", format!("{code:03o}")),
        };
        let plain_sign = RichText::from(usual_sign);
        for (text, properties) in
            sign.as_ref().unwrap_or(&plain_sign).runs().iter().chain(RichText::from(digits.as_str()).runs())
        {
            let mut style = style.clone();
            add_face_value(self.scene, &mut style, properties.get(PropertyName::FACE));
            let style = self.segment.intern(style);
            clusters(text).for_each(|cluster| _ = self.push(GlyphKind::Escape, cluster, style));
        }
    }

    fn glyphless(&mut self, character: char, method: &GlyphlessMethod, style: u32) {
        let index = self.marked(style, "glyphlessChar");
        let (scene, style, shown) = (self.scene, self.style(index), character.to_string());
        let Some(label) = method.label(character) else {
            let width = if *method == GlyphlessMethod::ThinSpace { Px::whole(1) } else { Px::ZERO };
            self.push(GlyphKind::Glyphless, &shown, index).width = width;
            return;
        };
        let small = Style::new(&scene.faces.resized(&style.face, style.font.size.scaled(0.7)));
        // With settings of its own, so that no character in the label can be glyphless in its turn.
        let settings = Settings { face_remapping: scene.settings.face_remapping.clone(), ..Settings::default() };
        let label = lay_out_label(
            &Scene { settings: &settings, ..*scene },
            self.pos(),
            &[(Content::Text(label.as_str().into()), small)],
        );
        let width = (label.rows[0].width + Px::whole(6)).max(style.font.metrics.column_width);
        self.push_object(GlyphKind::Glyphless, &shown, index, Object::Box(Rc::new(label))).width = width;
    }
}
