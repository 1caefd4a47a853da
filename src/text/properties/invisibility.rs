//! Which `invisible` values hide text (the Emacs Lisp manual, Invisible Text).

use super::{Meaning, PropertyName, PropertyValue};
use crate::value::MAX_LISTED;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Visibility {
    Visible,
    Hidden,
    /// Hidden, with an ellipsis in its place.
    Ellipsis,
}

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub enum InvisibilitySpec {
    /// Every value hides but `false` and the empty list.
    #[default]
    All,
    /// These names hide, each with an ellipsis or without. The value `true` goes by the empty name.
    Names(Vec<(PropertyName, bool)>),
}

impl InvisibilitySpec {
    /// Of a list, the first name that hides decides about the ellipsis.
    pub fn visibility(&self, invisible: Option<&PropertyValue>) -> Visibility {
        let ellipsis = invisible.and_then(|value| match (self, value.meaning()) {
            (Self::All, Meaning::Names(names)) => (!names.is_empty()).then_some(false),
            (Self::All, _) => value.is_on().then_some(false),
            (Self::Names(hiding), Meaning::Names(names)) => {
                let mut names = names.iter().take(MAX_LISTED);
                names.find_map(|name| hiding.iter().find(|entry| entry.0 == *name)).map(|entry| entry.1)
            }
            (Self::Names(hiding), Meaning::Flag(true)) => {
                hiding.iter().find(|entry| entry.0 == PropertyName::find("")).map(|entry| entry.1)
            }
            (Self::Names(_), _) => None,
        });
        match ellipsis {
            None => Visibility::Visible,
            Some(false) => Visibility::Hidden,
            Some(true) => Visibility::Ellipsis,
        }
    }
}
