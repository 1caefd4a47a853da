//! Settings for how single characters are shown (the Emacs Lisp manual, Character Display).

use rustc_hash::FxHashMap;
use unicode_properties::{GeneralCategory, UnicodeGeneralCategory};

use crate::browser::Browser;
use crate::display::RichText;
use crate::error::Result;
use crate::value::{Arg, Value};

#[derive(Clone, Debug, Default, PartialEq)]
pub struct DisplayTable {
    /// By grapheme cluster.
    entries: FxHashMap<String, RichText>,
    pub ellipsis: Option<RichText>,
    /// In place of `$` and `\` where there is no fringe.
    pub truncation: Option<RichText>,
    pub wrap: Option<RichText>,
    /// In place of the `\` of `\001` and the `^` of `^A`.
    pub escape: Option<RichText>,
    pub control: Option<RichText>,
}

impl DisplayTable {
    pub fn read(arg: &Arg, browser: &dyn Browser) -> Result<DisplayTable> {
        let mut table = DisplayTable::default();
        let text = |arg: &Arg| arg.or_null(|arg| RichText::read(arg, browser));
        for (name, arg) in arg.fields()? {
            match name {
                "chars" => {
                    for (character, shown) in arg.fields()? {
                        table.entries.extend(text(&shown)?.map(|shown| (character.to_owned(), shown)));
                    }
                }
                "selectiveDisplay" => table.ellipsis = text(&arg)?,
                "truncation" => table.truncation = text(&arg)?,
                "wrap" => table.wrap = text(&arg)?,
                "escape" => table.escape = text(&arg)?,
                "control" => table.control = text(&arg)?,
                _ => return Err(arg.unknown("part of a display table")),
            }
        }
        Ok(table)
    }

    #[inline]
    pub fn has_entries(&self) -> bool {
        !self.entries.is_empty()
    }

    pub fn entry(&self, cluster: &str) -> Option<&RichText> {
        if self.has_entries() { self.entries.get(cluster) } else { None }
    }
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum GlyphlessMethod {
    ZeroWidth,
    ThinSpace,
    EmptyBox,
    HexCode,
    /// The character's usual short name, or else its code.
    Acronym,
    Text(String),
}

const ACRONYMS: &str = "\u{ad}SHY \u{61c}ALM \u{180e}MVS \u{200b}ZWSP \u{200c}ZWNJ \u{200d}ZWJ \u{200e}LRM \u{200f}RLM \
    \u{2028}LS \u{2029}PS \u{202a}LRE \u{202b}RLE \u{202c}PDF \u{202d}LRO \u{202e}RLO \u{2060}WJ \u{2066}LRI \
    \u{2067}RLI \u{2068}FSI \u{2069}PDI \u{feff}ZWNBSP";

impl GlyphlessMethod {
    fn read(arg: &Arg) -> Result<GlyphlessMethod> {
        use GlyphlessMethod::{Acronym, EmptyBox, HexCode, ThinSpace, ZeroWidth};
        if let Value::Object(_) = arg.value {
            let text = arg.field("text")?;
            let short = text.text().ok().filter(|text| text.chars().count() <= 6);
            return short
                .map(|text| GlyphlessMethod::Text(text.to_owned()))
                .ok_or_else(|| text.expected("a string of at most 6 characters"));
        }
        arg.choice(&[
            ("zeroWidth", ZeroWidth),
            ("thinSpace", ThinSpace),
            ("emptyBox", EmptyBox),
            ("hexCode", HexCode),
            ("acronym", Acronym),
        ])
    }

    /// What is written in the box. None if there is no box.
    pub fn label(&self, character: char) -> Option<String> {
        let acronym = || ACRONYMS.split(' ').find_map(|entry| entry.strip_prefix(character)).map(str::to_owned);
        let code = || format!("{:04X}", u32::from(character));
        match self {
            GlyphlessMethod::ZeroWidth | GlyphlessMethod::ThinSpace => None,
            GlyphlessMethod::EmptyBox => Some(String::new()),
            GlyphlessMethod::HexCode => Some(code()),
            GlyphlessMethod::Acronym => Some(acronym().unwrap_or_else(code)),
            GlyphlessMethod::Text(text) => Some(text.clone()),
        }
    }
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Group {
    C0Control,
    C1Control,
    BidiControl,
    FormatControl,
    VariationSelectors,
    NoFont,
}

const GROUP_NAMES: [&str; 6] =
    ["c0Control", "c1Control", "bidiControl", "formatControl", "variationSelectors", "noFont"];

fn group_of(character: char) -> Option<Group> {
    match character {
        '\t' | '\n' => None,
        '\0'..' ' => Some(Group::C0Control),
        '\u{80}'..='\u{9f}' => Some(Group::C1Control),
        ..'\u{ad}' => None,
        '\u{61c}' | '\u{200e}' | '\u{200f}' | '\u{202a}'..='\u{202e}' | '\u{2066}'..='\u{2069}' => {
            Some(Group::BidiControl)
        }
        '\u{fe00}'..='\u{fe0f}' | '\u{e0100}'..='\u{e01ef}' => Some(Group::VariationSelectors),
        // Separators, and the Hangul fillers: letters that show nothing.
        '\u{2028}' | '\u{2029}' | '\u{3164}' | '\u{ffa0}' | '\u{115f}' | '\u{1160}' => Some(Group::FormatControl),
        // Signs that span the digits after them, and have a look of their own.
        '\u{600}'..='\u{8ff}' | '\u{110bd}' | '\u{110cd}' => None,
        _ => (character.general_category() == GeneralCategory::Format).then_some(Group::FormatControl),
    }
}

/// None for a character shows it in the usual way.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Glyphless {
    characters: FxHashMap<char, Option<GlyphlessMethod>>,
    groups: [Option<GlyphlessMethod>; 6],
}

impl Glyphless {
    /// Characters that show nothing can disguise code, so they are boxed unless the page says otherwise.
    pub fn read(arg: &Arg) -> Result<Glyphless> {
        let mut table = Glyphless::default();
        for group in [Group::BidiControl, Group::FormatControl, Group::VariationSelectors] {
            table.groups[group as usize] = Some(GlyphlessMethod::Acronym);
        }
        for (key, arg) in arg.fields()? {
            let method = arg.or_null(GlyphlessMethod::read)?;
            match (GROUP_NAMES.iter().position(|name| *name == key), key.parse()) {
                (Some(group), _) => table.groups[group] = method,
                (_, Ok(character)) => _ = table.characters.insert(character, method),
                _ => return Err(arg.unknown("group of characters, nor one character")),
            }
        }
        Ok(table)
    }

    /// False promises that no printable ASCII character is glyphless.
    pub fn may_hold_ascii(&self) -> bool {
        !self.characters.is_empty() || self.groups[Group::NoFont as usize].is_some()
    }

    pub fn method(&self, character: char) -> Option<GlyphlessMethod> {
        self.characters
            .get(&character)
            .or_else(|| group_of(character).map(|group| &self.groups[group as usize]))?
            .clone()
    }

    /// For characters that no supplied font has.
    pub fn without_font(&self) -> Option<GlyphlessMethod> {
        self.groups[Group::NoFont as usize].clone()
    }

    /// Whether a cluster is taken apart to show what hides in it. Joiners and selectors do honest work in other
    /// scripts and in emoji, keycaps too, but none after ASCII.
    pub fn exposes(&self, first: char, rest: &str) -> bool {
        first.is_ascii() && !rest.ends_with('\u{20e3}') && rest.chars().any(|each| self.method(each).is_some())
    }
}
