//! Shapes words with rustybuzz, and remembers the results.

use std::rc::Rc;

use rustc_hash::FxHashMap;
use rustybuzz::{Face, GlyphBuffer, ShapePlan, UnicodeBuffer};
use unicode_script::Script;

use super::instance::Source;
use super::{Font, system};
use crate::browser::Browser;
use crate::units::Px;
use crate::work;

/// Text of one font, script and direction, with no space inside.
#[derive(Clone, Copy)]
pub struct Word<'a> {
    pub font: &'a Font,
    pub script: Script,
    pub is_rtl: bool,
    pub text: &'a str,
    /// The byte at which each grapheme cluster of `text` starts.
    pub clusters: &'a [u32],
    /// Whether a space of the same font touches the word. Fonts kern against spaces too.
    pub space_before: bool,
    pub space_after: bool,
}

impl<'a> Word<'a> {
    /// One cluster with nothing beside it.
    pub fn alone(font: &'a Font, script: Script, text: &'a str) -> Word<'a> {
        Word { font, script, is_rtl: false, text, clusters: &[0], space_before: false, space_after: false }
    }
}

/// One glyph of a font, placed from the left edge and the baseline of its cluster.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Stamp {
    pub glyph: u16,
    /// Whether it is of a script that shares the heights of Latin letters.
    pub fits_grid: bool,
    pub x: Px,
    pub rise: Px,
}

#[derive(Clone, Copy, Debug, Default)]
pub struct ShapedCluster {
    pub width: Px,
    /// How many of the word's stamps are this cluster's.
    pub stamps: u32,
    /// It shares a ligature with the cluster before it, which holds the stamps.
    pub is_joined: bool,
}

#[derive(Debug, Default)]
pub struct ShapedWord {
    /// In logical order.
    pub clusters: Vec<ShapedCluster>,
    pub stamps: Vec<Stamp>,
    /// What kerning adds to the spaces on either side.
    pub kern_before: Px,
    pub kern_after: Px,
    /// How far the ink reaches from the baseline. Only known for the browser's fonts.
    pub ink_ascent: Px,
    pub ink_descent: Px,
}

#[derive(Default)]
pub struct Shaper {
    plans: FxHashMap<(u32, Script, bool), ShapePlan>,
    buffer: Option<UnicodeBuffer>,
    key: Vec<u8>,
    /// Two generations: when `recent` is full, what has not been used since it was last full goes.
    recent: FxHashMap<Box<[u8]>, Rc<ShapedWord>>,
    older: FxHashMap<Box<[u8]>, Rc<ShapedWord>>,
    recent_bytes: usize,
}

const GENERATION_BYTES: usize = 3 << 20;
const MAX_PLANS: usize = 256;

impl Shaper {
    pub fn shape(&mut self, word: &Word, browser: &dyn Browser) -> Rc<ShapedWord> {
        let flags = u8::from(word.is_rtl) | u8::from(word.space_before) << 1 | u8::from(word.space_after) << 2;
        self.key.clear();
        self.key.extend(word.font.id.to_le_bytes());
        self.key.extend([word.script as u8, flags, word.clusters.len() as u8]);
        self.key.extend(word.text.as_bytes());
        if let Some(known) = self.recent.get(&self.key[..]) {
            return known.clone();
        }
        let shaped = self.older.remove(&self.key[..]).unwrap_or_else(|| {
            work::count(|work| work.words_shaped += 1);
            Rc::new(match &word.font.source {
                Source::File { file, .. } => self.shape_with(file.face(), word),
                Source::System { css } => system::measure(word, css, browser),
            })
        });
        if self.recent_bytes > GENERATION_BYTES {
            self.older = std::mem::take(&mut self.recent);
            self.recent_bytes = 0;
        }
        self.recent_bytes += 128 + self.key.len() + size_of_val(&shaped.clusters[..]) + size_of_val(&shaped.stamps[..]);
        self.recent.insert(self.key[..].into(), shaped.clone());
        shaped
    }

    fn shape_with(&mut self, face: &Face, word: &Word) -> ShapedWord {
        let glyphs = self.run_rustybuzz(face, word);
        let shaped = distribute(&glyphs, face, word);
        self.buffer = Some(glyphs.clear());
        // A font may even tie a space into a ligature. The caret needs the space to stay one.
        shaped.unwrap_or_else(|| self.shape_with(face, &Word { space_before: false, space_after: false, ..*word }))
    }

    /// Numbers the clusters from 1, with 0 and the next number for the spaces around them.
    fn run_rustybuzz(&mut self, face: &Face, word: &Word) -> GlyphBuffer {
        let mut buffer = self.buffer.take().unwrap_or_default();
        if word.space_before {
            buffer.add(' ', 0);
        }
        let mut cluster = 0;
        for (byte, character) in word.text.char_indices() {
            cluster += usize::from(word.clusters.get(cluster) == Some(&(byte as u32)));
            buffer.add(character, cluster as u32);
        }
        if word.space_after {
            buffer.add(' ', cluster as u32 + 1);
        }
        let direction = if word.is_rtl { rustybuzz::Direction::RightToLeft } else { rustybuzz::Direction::LeftToRight };
        let tag = rustybuzz::ttf_parser::Tag::from_bytes_lossy(word.script.short_name().as_bytes());
        let script = rustybuzz::Script::from_iso15924_tag(tag).unwrap_or(rustybuzz::script::UNKNOWN);
        buffer.set_direction(direction);
        buffer.set_script(script);
        if self.plans.len() > MAX_PLANS {
            self.plans.clear();
        }
        let plan = self.plans.entry((word.font.id, word.script, word.is_rtl));
        let plan = plan.or_insert_with(|| ShapePlan::new(face, direction, Some(script), None, &[]));
        rustybuzz::shape_with_plan(face, plan, buffer)
    }
}

/// Shares the glyphs out among the word's clusters. None if a space has merged with the word.
fn distribute(glyphs: &GlyphBuffer, face: &Face, word: &Word) -> Option<ShapedWord> {
    let (infos, positions) = (glyphs.glyph_infos(), glyphs.glyph_positions());
    let scale = |units: i32| word.font.size.scaled(f64::from(units) / f64::from(face.units_per_em()));
    let fits_grid = matches!(word.script, Script::Latin | Script::Greek | Script::Cyrillic);
    let count = word.clusters.len();
    let mut shaped = ShapedWord { clusters: vec![ShapedCluster::default(); count], ..ShapedWord::default() };
    shaped.stamps.reserve_exact(infos.len());

    // Groups of glyphs with one cluster number, taken in logical order.
    let mut rest = 0..infos.len();
    let number_at = |rest: &std::ops::Range<usize>| {
        (!rest.is_empty()).then(|| infos[if word.is_rtl { rest.end - 1 } else { rest.start }].cluster as usize)
    };
    while let Some(number) = number_at(&rest) {
        let before = rest.clone();
        while number_at(&rest) == Some(number) {
            if word.is_rtl { rest.end -= 1 } else { rest.start += 1 }
        }
        let group = if word.is_rtl { rest.end..before.end } else { before.start..rest.start };
        let next = number_at(&rest).unwrap_or(count + 1 + usize::from(word.space_after));
        let width: Px = positions[group.clone()].iter().map(|position| scale(position.x_advance)).sum();
        if number == 0 && next > 1 || number <= count && next > count + 1 {
            return None;
        } else if number == 0 {
            shaped.kern_before = width - word.font.metrics.space_width;
        } else if number > count {
            shaped.kern_after = width - word.font.metrics.space_width;
        } else if let Some(ligature) =
            shaped.clusters.get_mut(number - 1..next.max(1) - 1).filter(|all| !all.is_empty())
        {
            share_width(ligature, width.max(Px::ZERO));
            ligature[0].stamps += group.len() as u32;
            let mut pen = if word.is_rtl { ligature[0].width - width } else { Px::ZERO };
            for (info, position) in infos[group.clone()].iter().zip(&positions[group]) {
                let (x, rise) = (pen + scale(position.x_offset), scale(position.y_offset));
                shaped.stamps.push(Stamp { glyph: info.glyph_id as u16, fits_grid, x, rise });
                pen += scale(position.x_advance);
            }
        }
    }
    Some(shaped)
}

/// Equal parts, so that the caret can stop inside a ligature.
fn share_width(ligature: &mut [ShapedCluster], width: Px) {
    let parts = ligature.len() as f64;
    for (index, cluster) in ligature.iter_mut().enumerate() {
        cluster.width = width.scaled((index + 1) as f64 / parts) - width.scaled(index as f64 / parts);
        cluster.is_joined = index > 0;
    }
}
