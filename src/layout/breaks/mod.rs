//! Where word wrap may start a new row. In scripts without spaces, that is between words whatever the settings say.

mod classes;
mod emacs;
mod unicode;

use std::ops::Range;

use classes::{Class, class_of, is_written_without_spaces};

use super::{GlyphKind, Scene, Segment};
use crate::settings::LineBreaking;

/// Answers for the glyphs of one segment.
#[derive(Default)]
pub struct Breaks {
    /// The last glyphs that the browser's dictionary was asked about, and those of them that start a word.
    looked_up: Range<usize>,
    word_starts: Vec<usize>,
}

impl Breaks {
    /// Whether a row may start with the glyph at `index`, which is not the first. The text has `count` glyphs.
    pub fn allow(&mut self, scene: &Scene, segment: &Segment, count: usize, index: usize) -> bool {
        let (before, after) = (first_char(segment, index - 1), first_char(segment, index));
        if scene.settings.line_breaking == LineBreaking::Emacs && !is_written_without_spaces(before) {
            return emacs::may_break_between(before, after);
        }
        let is_unspaced = |character: char| character >= '\u{e00}' && class_of(character) == Class::Unspaced;
        if is_unspaced(before) && is_unspaced(after) {
            if !self.looked_up.contains(&index) {
                let goes_on = |&index: &usize| is_unspaced(first_char(segment, index));
                let start = index - (0..index).rev().take_while(goes_on).count();
                self.look_up(scene, segment, start..index + (index..count).take_while(goes_on).count());
            }
            return self.word_starts.binary_search(&index).is_ok();
        }
        let earlier = if index > 1 { first_char(segment, index - 2) } else { ' ' };
        let later = if index + 1 < count { first_char(segment, index + 1) } else { ' ' };
        // A direction mark or the like counts as the character before it.
        let is_mark = !before.is_ascii() && !classes::is_space(earlier) && class_of(before) == Class::Mark;
        unicode::may_break_amid([earlier, if is_mark { earlier } else { before }, after, later])
    }

    fn look_up(&mut self, scene: &Scene, segment: &Segment, glyphs: Range<usize>) {
        let text_of = |index: usize| segment.text_of(&segment.glyphs[index]);
        let mut text = String::new();
        glyphs.clone().for_each(|index| text.push_str(text_of(index)));
        let (ends, mut units) = (scene.faces.browser().word_ends(&text).unwrap_or_default(), 0);
        self.word_starts.clear();
        for index in glyphs.clone() {
            if ends.binary_search(&units).is_ok() {
                self.word_starts.push(index);
            }
            units += text_of(index).encode_utf16().count() as u32;
        }
        self.looked_up = glyphs;
    }
}

fn first_char(segment: &Segment, index: usize) -> char {
    segment.text_of(&segment.glyphs[index]).chars().next().unwrap_or('\u{fffc}')
}

/// Whether the glyph may stick out of its row, as a browser lets the spaces at a row's end do.
pub fn hangs(scene: &Scene, segment: &Segment, index: usize) -> bool {
    let settings = scene.settings;
    settings.word_wrap
        && settings.line_breaking == LineBreaking::Unicode
        && matches!(segment.glyphs[index].kind, GlyphKind::Cluster | GlyphKind::Tab)
        && classes::is_space(first_char(segment, index))
}
