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
    PRIORITY = "priority",
    BEFORE_STRING = "beforeString",
    AFTER_STRING = "afterString",
    EVAPORATE = "evaporate",
    WINDOW = "window",
    CATEGORY = "category",
    FIELD = "field",
    READ_ONLY = "readOnly",
    FRONT_STICKY = "frontSticky",
    REAR_NONSTICKY = "rearNonsticky",
    FONTIFIED = "fontified",
    KEYMAP = "keymap",
    POINTER = "pointer",
    HELP_ECHO = "helpEcho",
    MODIFICATION_HOOKS = "modificationHooks",
    INSERT_IN_FRONT_HOOKS = "insertInFrontHooks",
    INSERT_BEHIND_HOOKS = "insertBehindHooks",
}

const KNOWN_COUNT: u32 = KNOWN.len() as u32;
/// The bits of `Kinds` that `Kinds::ANY` and the known names leave over.
const SHARED_BITS: u32 = 31 - KNOWN_COUNT;
const _: () = assert!(SHARED_BITS > 0);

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

    /// Each known name has a bit of its own. The others share theirs, so a search by one finds too much.
    pub(in crate::text) fn kinds(self) -> Kinds {
        Kinds(2 << if self.0 < KNOWN_COUNT { self.0 } else { KNOWN_COUNT + self.0 % SHARED_BITS })
    }
}
