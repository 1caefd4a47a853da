//! How one character is shown: as the display table says, as a glyphless box, as an escape, or as itself.

use std::rc::Rc;

use unicode_segmentation::UnicodeSegmentation;

use super::Walk;
use super::look::{add_face, add_face_value};
use crate::display::{Content, RichText};
use crate::face::FaceSpec;
use crate::layout::{GlyphKind, Object, Scene, Style, lay_out_label};
use crate::settings::{GlyphlessMethod, Settings};
use crate::text::{Meaning, Pos, PropertyName, PropertyValue};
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

impl Walk<'_> {
    fn style(&self, index: u32) -> Style {
        self.segment.styles[index as usize].clone()
    }

    pub(super) fn cluster(&mut self, cluster: &str, style: u32) {
        let Settings { display_table, glyphless, .. } = self.scene.settings;
        match display_table.entry(cluster) {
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
            text.split('\n').flat_map(clusters).for_each(|cluster| self.as_usual(cluster, style));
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
        let style = self.segment.intern(style.clone());
        let height = height
            .and_then(|value| if let Meaning::LineHeight(it) = value.meaning() { Some(it.clone()) } else { None });
        let spacing = spacing
            .and_then(|value| if let Meaning::LineSpacing(it) = value.meaning() { Some(it.clone()) } else { None });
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
            self.push(GlyphKind::Cluster, cluster, style);
        }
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
        let (scene, mut style, shown) = (self.scene, self.style(style), character.to_string());
        add_face(scene, &mut style, &FaceSpec::named("glyphlessChar"));
        let index = self.segment.intern(style.clone());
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
