//! Interned names. They last as long as the instance, as a page uses a small set of them again and again.

use std::cell::RefCell;

use rustc_hash::FxHashMap;

use crate::error::{Code, Error, Result};
use crate::text::check_growth;
use crate::text::intervals::Kinds;

/// The name of a property, or a name that an `invisible` value lists.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct PropertyName(u32);

macro_rules! known_names {
    ($($constant:ident = $text:literal,)*) => {
        #[allow(non_camel_case_types, clippy::upper_case_acronyms)]
        enum Index { $($constant,)* }

        const KNOWN: &[&str] = &[$($text,)*];

        impl PropertyName {
            $(pub const $constant: PropertyName = PropertyName(Index::$constant as u32);)*
        }
    };
}

// Those that are searched for, or asked about at every glyph, come first: see `OWN_BITS`.
known_names! {
    FACE = "face",
    MOUSE_FACE = "mouseFace",
    DISPLAY = "display",
    INVISIBLE = "invisible",
    LINE_PREFIX = "linePrefix",
    WRAP_PREFIX = "wrapPrefix",
    LINE_HEIGHT = "lineHeight",
    LINE_SPACING = "lineSpacing",
    OVERLAY_ARROW = "overlayArrow",
    LINE_NUMBER_FACE = "lineNumberFace",
    GUTTER_MARK = "glyphrow:gutterMark",
    PRIORITY = "priority",
    BEFORE_STRING = "beforeString",
    AFTER_STRING = "afterString",
    WINDOW = "window",
    FIELD = "field",
    READ_ONLY = "readOnly",
    ATOMIC = "atomic",
    KEYMAP = "keymap",
    MODIFICATION_HOOKS = "modificationHooks",
    INSERT_IN_FRONT_HOOKS = "insertInFrontHooks",
    INSERT_BEHIND_HOOKS = "insertBehindHooks",
    EVAPORATE = "evaporate",
    CATEGORY = "category",
    FRONT_STICKY = "frontSticky",
    REAR_NONSTICKY = "rearNonsticky",
    FONTIFIED = "fontified",
    POINTER = "pointer",
    HELP_ECHO = "helpEcho",
    SYNTAX = "syntaxClass",
    WHOLE_LINE = "wholeLine",
}

const KNOWN_COUNT: u32 = KNOWN.len() as u32;
/// So many names each have a bit of `Kinds` to themselves. All others share the bits that are left.
const OWN_BITS: u32 = 24;
const SHARED_BITS: u32 = 32 - Kinds::RESERVED_BITS - OWN_BITS;

const MAX_NAMES: usize = 1_000_000;
/// Its place in the list and in the table, both of which double.
const BYTES_PER_NAME: usize = 64;

#[derive(Default)]
struct OtherNames {
    texts: Vec<&'static str>,
    names: FxHashMap<&'static str, PropertyName>,
}

thread_local! {
    static OTHERS: RefCell<OtherNames> = RefCell::default();
}

impl PropertyName {
    /// The properties that can keep text off the screen.
    pub const CONCEALING: [PropertyName; 2] = [PropertyName::INVISIBLE, PropertyName::DISPLAY];

    /// Stands for any name that has never been set. It is in no list.
    const UNUSED: PropertyName = PropertyName(u32::MAX);

    /// For a question, which leaves no name behind.
    pub fn find(text: &str) -> PropertyName {
        match KNOWN.iter().position(|&known| known == text) {
            Some(index) => PropertyName(index as u32),
            None => OTHERS.with_borrow(|others| others.names.get(text).copied().unwrap_or(Self::UNUSED)),
        }
    }

    /// For a name that the page gives.
    pub fn try_intern(text: &str) -> Result<PropertyName> {
        if Self::find(text) == Self::UNUSED {
            let count = OTHERS.with_borrow(|others| others.texts.len());
            if count >= MAX_NAMES {
                return Err(Error::new(Code::Limit, format!("a page can use at most {MAX_NAMES} property names")));
            }
            check_growth(text.len() + count * BYTES_PER_NAME)?;
        }
        Ok(Self::intern(text))
    }

    pub fn intern(text: &str) -> PropertyName {
        let found = Self::find(text);
        if found != Self::UNUSED {
            return found;
        }
        OTHERS.with_borrow_mut(|others| {
            let (text, name) = (&*String::from(text).leak(), PropertyName(KNOWN_COUNT + others.texts.len() as u32));
            others.texts.push(text);
            others.names.insert(text, name);
            name
        })
    }

    pub fn as_str(self) -> &'static str {
        match self.0.checked_sub(KNOWN_COUNT) {
            None => KNOWN[self.0 as usize],
            Some(index) => OTHERS.with_borrow(|others| others.texts[index as usize]),
        }
    }

    /// A search by a name that shares its bit finds too much.
    pub(in crate::text) fn kinds(self) -> Kinds {
        let bit = if self.0 < OWN_BITS { self.0 } else { OWN_BITS + self.0 % SHARED_BITS };
        Kinds(1 << (Kinds::RESERVED_BITS + bit))
    }
}
