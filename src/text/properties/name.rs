//! Interned names. They last as long as the instance, as a page uses a small fixed set of them.

use std::cell::RefCell;

use rustc_hash::FxHashMap;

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

    pub fn intern(text: &str) -> PropertyName {
        if let Some(index) = KNOWN.iter().position(|&known| known == text) {
            return PropertyName(index as u32);
        }
        OTHERS.with_borrow_mut(|others| {
            others.names.get(text).copied().unwrap_or_else(|| {
                let (text, name) = (&*String::from(text).leak(), PropertyName(KNOWN_COUNT + others.texts.len() as u32));
                others.texts.push(text);
                others.names.insert(text, name);
                name
            })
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
