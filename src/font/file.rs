//! One parsed font file.

use std::rc::Rc;

use rustybuzz::Face;
use rustybuzz::ttf_parser::{GlyphId, Tag};
use self_cell::self_cell;

use super::Weight;
use super::grid_fit::Zones;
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

impl FontFile {
    /// Of a collection, takes the first font.
    pub fn parse(bytes: Vec<u8>) -> Result<FontFile> {
        let file = FontFile::with_weight(Rc::new(bytes), None);
        let file = file.ok_or_else(|| Error::new(Code::Font, "the data is not a TTF, OTF, TTC, WOFF or WOFF2 font"))?;
        let tables = file.face().tables();
        let has_images = tables.glyf.is_some() || tables.cff.is_some() || tables.cff2.is_some() || file.is_coloured();
        if tables.cmap.is_none() || tables.hmtx.is_none() || !has_images {
            return Err(Error::new(Code::Font, "the font is cut short, or lacks its character map or its glyphs"));
        }
        Ok(file)
    }

    fn with_weight(bytes: Rc<Vec<u8>>, weight: Option<Weight>) -> Option<FontFile> {
        let parsed = Parsed::try_new(bytes, |bytes| {
            let mut face = Face::from_slice(bytes, 0).ok_or(())?;
            if let Some(weight) = weight {
                face.set_variation(WEIGHT_AXIS, weight.0.into());
            }
            Ok::<_, ()>(face)
        });
        let parsed = parsed.ok()?;
        let face = parsed.borrow_dependent();
        let ascii = (0..128u8).filter(|&code| glyph_of(face, code.into()).is_some()).map(|code| 1 << code).sum();
        let zones = Zones::of(face);
        Some(FontFile { parsed, ascii, zones })
    }

    /// The same file set to `weight`, if it is a variable font that can be.
    pub fn varied(&self, weight: Weight) -> Option<FontFile> {
        self.face().variation_axes().into_iter().find(|axis| axis.tag == WEIGHT_AXIS)?;
        FontFile::with_weight(self.parsed.borrow_owner().clone(), Some(weight))
    }

    pub fn bytes(&self) -> &[u8] {
        self.parsed.borrow_owner()
    }

    pub fn face(&self) -> &Face<'_> {
        self.parsed.borrow_dependent()
    }

    /// The core paints outlines in one colour, so it leaves such a font to the browser.
    pub fn is_coloured(&self) -> bool {
        let has_table = |tag| self.face().raw_face().table(Tag::from_bytes(tag)).is_some();
        [b"COLR", b"CBDT", b"sbix", b"SVG "].into_iter().any(has_table)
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
