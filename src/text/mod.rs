//! Text, the positions in it, its properties and overlays, and its history.

mod change_set;
mod clusters;
mod dense;
mod difference;
mod document;
mod fontified;
mod fragment;
mod history;
mod intervals;
mod limits;
mod overlays;
mod past;
mod position;
mod properties;
mod restyled;
mod rope;
mod words;

pub use change_set::{ChangeSet, Replaced};
pub use document::{Block, Tier};
pub use document::{Change, Document, Hook, HookCall, MarkerId, NewOverlay, PropertyCursor, Revision, Scope};
pub use fragment::{Fragment, FragmentBuilder};
pub use history::{Grouping, Intent};
pub use intervals::Advance;
pub use limits::{check_growth, check_headroom, check_length};
pub use overlays::{Layer, Overlay, OverlayId};
pub use past::Past;
pub use position::{LineIndex, Pos, Span, Splice};
pub use properties::{
    InvisibilitySpec, Meaning, PropertyList, PropertyName, PropertyValue, Run, StyledText, Visibility,
};
pub use rope::{Line, Text};
pub use words::{WordClass, Words, is_in_word, is_mark};
