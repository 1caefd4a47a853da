//! Gives a segment's glyphs their fonts, widths and ink, word by word.
//!
//! A word ends at a space or where the font, script or direction changes, and never at a change of colour.

use std::ops::Range;
use std::rc::Rc;

use unicode_script::{Script, UnicodeScript};

use super::segment::SystemWord;
use super::{Glyph, GlyphKind, Ink, Segment, Style};
use crate::font::{Font, FontLibrary, ShapedWord, Word, drawn_text, stands_alone};
use crate::units::Px;

/// Measuring the edges inside a word of the browser's takes time quadratic in its length.
const MAX_SYSTEM_WORD: usize = 48;

/// Looks at the glyphs from index `from` on.
pub fn shape(segment: &mut Segment, from: usize, library: &FontLibrary) {
    choose_fonts(segment, from);
    segment.stamps.reserve(segment.glyphs.len() - from);
    let mut shaping = Shaping { segment, from, library, script: Script::Latin, clusters: Vec::new() };
    let mut start = from;
    while start < shaping.segment.glyphs.len() {
        start = if is_in_word(shaping.segment, start) { shaping.word_from(start) } else { shaping.blank(start) };
    }
}

fn is_text(glyph: &Glyph) -> bool {
    matches!(glyph.kind, GlyphKind::Cluster | GlyphKind::Escape)
}

#[inline(always)]
fn is_in_word(segment: &Segment, index: usize) -> bool {
    segment.glyphs.get(index).is_some_and(|glyph| is_text(glyph) && segment.ascii_of(glyph) != Some(b' '))
}

/// The walk gave each glyph its face's first font. Where that lacks the cluster, another takes over.
fn choose_fonts(segment: &mut Segment, from: usize) {
    for index in from..segment.glyphs.len() {
        let glyph = &segment.glyphs[index];
        let style = segment.style_of(glyph);
        if !is_text(glyph) || style.face.fonts.is_first_for_ascii && segment.ascii_of(glyph).is_some() {
            continue;
        }
        let font = style.face.fonts.font_for(segment.text_of(glyph));
        if *font != style.font {
            let (font, mut fallback) = (font.clone(), style.clone());
            // A row's height should not depend on which fonts a system happens to have, unless their ink needs it.
            if font.css().is_some() {
                fallback.font = font
            } else {
                fallback.set_font(font)
            }
            segment.glyphs[index].style = segment.intern(fallback);
        }
    }
}

/// None for digits, punctuation and whatever else takes the script of its neighbours.
#[inline(always)]
fn own_script(segment: &Segment, glyph: &Glyph) -> Option<Script> {
    if let Some(byte) = segment.ascii_of(glyph) {
        return byte.is_ascii_alphabetic().then_some(Script::Latin);
    }
    let script = segment.text_of(glyph).chars().next()?.script();
    Some(script).filter(|script| !matches!(script, Script::Common | Script::Inherited))
}

struct Shaping<'a> {
    segment: &'a mut Segment,
    from: usize,
    library: &'a FontLibrary,
    /// That of the last letter.
    script: Script,
    clusters: Vec<u32>,
}

impl Shaping<'_> {
    fn font(&self, index: usize) -> &Rc<Font> {
        &self.segment.style_of(&self.segment.glyphs[index]).font
    }

    #[inline(always)]
    fn are_alike(&self, a: usize, b: usize) -> bool {
        let (first, second) = (&self.segment.glyphs[a], &self.segment.glyphs[b]);
        first.level == second.level
            && (first.kind, first.origin) == (second.kind, second.origin)
            && (first.style == second.style || self.font(a) == self.font(b))
    }

    /// Gives a space or a line break its width. Whatever else is not in a word gets its own elsewhere.
    fn blank(&mut self, index: usize) -> usize {
        let glyph = &self.segment.glyphs[index];
        let style = self.segment.style_of(glyph);
        let width = match glyph.kind {
            GlyphKind::End => style.font.metrics.space_width,
            _ if is_text(glyph) => {
                (glyph.width + style.font.metrics.space_width.scaled(style.space_width)).max(Px::ZERO)
            }
            _ => glyph.width,
        };
        self.segment.glyphs[index].width = width;
        index + 1
    }

    /// Returns the word's end.
    fn word_from(&mut self, start: usize) -> usize {
        let font = self.font(start).clone();
        let (range, script) = self.extent(start, font.css().is_some());
        self.script = script.unwrap_or(self.script);
        let segment = &*self.segment;
        let glyphs = &segment.glyphs[range.clone()];
        let bytes = glyphs[0].bytes.start..glyphs[glyphs.len() - 1].bytes.end;
        self.clusters.clear();
        self.clusters.extend(glyphs.iter().map(|glyph| glyph.bytes.start - bytes.start));
        let kerns_with = |index: usize| {
            let is_space = segment.glyphs.get(index).is_some_and(|glyph| segment.ascii_of(glyph) == Some(b' '));
            is_space && font.css().is_none() && self.are_alike(start, index)
        };
        let word = Word {
            font: &font,
            script: self.script,
            is_rtl: glyphs[0].is_rtl(),
            text: &segment.text[bytes.start as usize..bytes.end as usize],
            clusters: &self.clusters,
            space_before: start > self.from && kerns_with(start - 1),
            space_after: kerns_with(range.end),
        };
        let shaped = self.library.shape(&word);
        match font.css().map(|_| drawn_text(word.text, word.is_rtl)) {
            Some(text) => self.leave_to_browser(range.clone(), &shaped, text),
            None => self.stamp(range.clone(), &shaped),
        }
        range.end
    }

    fn extent(&self, start: usize, is_system: bool) -> (Range<usize>, Option<Script>) {
        let script_at = |index: usize| own_script(self.segment, &self.segment.glyphs[index]);
        let mut script = script_at(start);
        let most = match is_system {
            true if stands_alone(script.unwrap_or(Script::Common)) => 1,
            true => MAX_SYSTEM_WORD,
            false => usize::MAX,
        };
        let mut end = start + 1;
        while end - start < most && is_in_word(self.segment, end) && self.are_alike(start, end) {
            match (script, script_at(end)) {
                (Some(so_far), Some(next)) if so_far != next => break,
                (_, next) => script = script.or(next),
            }
            end += 1;
        }
        (start..end, script)
    }

    fn stamp(&mut self, range: Range<usize>, shaped: &ShapedWord) {
        let Segment { glyphs, stamps, .. } = &mut *self.segment;
        let mut first = stamps.len() as u32;
        stamps.extend_from_slice(&shaped.stamps);
        for (glyph, cluster) in glyphs[range.clone()].iter_mut().zip(&shaped.clusters) {
            (glyph.width, glyph.is_joined) = (cluster.width, cluster.is_joined);
            glyph.ink = Ink::Stamps { first, count: cluster.stamps };
            first += cluster.stamps;
        }
        if let Some(before) = glyphs[..range.start].last_mut() {
            before.width = (before.width + shaped.kern_before).max(Px::ZERO);
        }
        if let Some(after) = glyphs.get_mut(range.end) {
            after.width += shaped.kern_after;
        }
    }

    fn leave_to_browser(&mut self, range: Range<usize>, shaped: &ShapedWord, text: String) {
        let segment = &mut *self.segment;
        let word = segment.words.len() as u32;
        let width: Px = shaped.clusters.iter().map(|cluster| cluster.width).sum();
        segment.words.push(SystemWord { text: text.into(), width });
        let mut before = Px::ZERO;
        for (index, cluster) in range.zip(&shaped.clusters) {
            let style = segment.style_of(&segment.glyphs[index]);
            let (ascent, descent) =
                (style.ascent.max(shaped.ink_ascent.ceil()), style.descent.max(shaped.ink_descent.ceil()));
            if (ascent, descent) != (style.ascent, style.descent) {
                segment.glyphs[index].style = segment.intern(Style { ascent, descent, ..style.clone() });
            }
            let glyph = &mut segment.glyphs[index];
            glyph.width = cluster.width;
            glyph.ink =
                Ink::System { word, inset: if glyph.is_rtl() { width - before - cluster.width } else { before } };
            before += cluster.width;
        }
    }
}
