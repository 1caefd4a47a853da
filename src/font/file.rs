//! One parsed font file.

use std::rc::Rc;

use rustybuzz::Face;
use rustybuzz::ttf_parser::{GlyphId, Tag};
use self_cell::self_cell;

use super::grid_fit::Zones;
use super::{Weight, Width};
use crate::error::{Code, Error, Result};

self_cell!(
    struct Parsed {
        owner: Rc<Vec<u8>>,
        #[covariant]
        dependent: Face,
    }
);

pub struct FontFile {
    parsed: Parsed,
    /// Bit n: the file has a glyph for the ASCII character n.
    ascii: u128,
    pub zones: Zones,
}

const WEIGHT_AXIS: Tag = Tag::from_bytes(b"wght");
const WIDTH_AXIS: Tag = Tag::from_bytes(b"wdth");

/// What the axes of a variable font are set to. None where it has no such axis.
#[derive(Clone, Copy, Default, PartialEq, Eq)]
pub struct Axes {
    pub weight: Option<Weight>,
    pub width: Option<Width>,
}

impl FontFile {
    /// Of a collection, takes the first font.
    pub fn parse(bytes: Vec<u8>) -> Result<FontFile> {
        let file = FontFile::with_axes(Rc::new(bytes), Axes::default());
        let file = file.ok_or_else(|| Error::new(Code::Font, "the data is not a TTF, OTF, TTC, WOFF or WOFF2 font"))?;
        let tables = file.face().tables();
        let has_images =
            tables.glyf.is_some() || tables.cff.is_some() || tables.cff2.is_some() || file.is_for_browser();
        if tables.cmap.is_none() || tables.hmtx.is_none() || !has_images {
            return Err(Error::new(Code::Font, "the font is cut short, or lacks its character map or its glyphs"));
        }
        Ok(file)
    }

    fn with_axes(bytes: Rc<Vec<u8>>, axes: Axes) -> Option<FontFile> {
        let parsed = Parsed::try_new(bytes, |bytes| {
            let mut face = Face::from_slice(bytes, 0).ok_or(())?;
            if let Some(weight) = axes.weight {
                face.set_variation(WEIGHT_AXIS, weight.0.into());
            }
            if let Some(width) = axes.width {
                face.set_variation(WIDTH_AXIS, width.0.into());
            }
            Ok::<_, ()>(face)
        });
        let parsed = parsed.ok()?;
        let face = parsed.borrow_dependent();
        let ascii = (0..128u8).filter(|&code| glyph_of(face, code.into()).is_some()).map(|code| 1 << code).sum();
        let zones = Zones::of(face);
        Some(FontFile { parsed, ascii, zones })
    }

    /// As near to `weight` and `width` as the font's axes go.
    pub fn axes_for(&self, weight: Weight, width: Width) -> Axes {
        let nearest = |tag, wanted: u16| {
            let axis = self.face().variation_axes().into_iter().find(|axis| axis.tag == tag)?;
            Some(f32::from(wanted).max(axis.min_value).min(axis.max_value) as u16)
        };
        Axes { weight: nearest(WEIGHT_AXIS, weight.0).map(Weight), width: nearest(WIDTH_AXIS, width.0).map(Width) }
    }

    /// None if `axes` sets nothing.
    pub fn varied(&self, axes: Axes) -> Option<FontFile> {
        (axes != Axes::default()).then(|| FontFile::with_axes(self.parsed.borrow_owner().clone(), axes))?
    }

    pub fn bytes(&self) -> &[u8] {
        self.parsed.borrow_owner()
    }

    pub fn face(&self) -> &Face<'_> {
        self.parsed.borrow_dependent()
    }

    /// The core paints outlines in one colour and shapes by OpenType's tables, so it leaves colour fonts and those with
    /// Apple's own tables to the browser. Nothing may be shaped with such a font, since the build takes out the code
    /// for them (scripts/build/unused.mjs).
    pub fn is_for_browser(&self) -> bool {
        // `table` finds a table that cannot be parsed, but may miss one in a directory that is out of order.
        let tables = self.face().tables();
        let is_parsed = tables.colr.is_some() || tables.morx.is_some() || tables.kerx.is_some();
        let has_table = |tag| self.face().raw_face().table(Tag::from_bytes(tag)).is_some();
        is_parsed || [b"COLR", b"CBDT", b"sbix", b"SVG "].into_iter().any(has_table)
    }

    pub fn is_monospace(&self) -> bool {
        let advance = |letter| self.face().glyph_hor_advance(self.glyph(letter)?);
        advance('i').is_some() && advance('i') == advance('M')
    }

    pub fn has(&self, character: char) -> bool {
        if character.is_ascii() { self.ascii >> character as u32 & 1 == 1 } else { self.glyph(character).is_some() }
    }

    pub fn glyph(&self, character: char) -> Option<GlyphId> {
        glyph_of(self.face(), character)
    }
}

fn glyph_of(face: &Face, character: char) -> Option<GlyphId> {
    face.glyph_index(character).filter(|glyph| glyph.0 != 0)
}
