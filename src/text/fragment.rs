//! Text on its way into or out of a buffer.

use std::fmt;

use super::Text;
use super::dense::DenseBuilder;
use super::limits::{check_growth, check_length};
use crate::error::Result;

/// A string when small, since a rope takes a kilobyte at least. A shared rope when large, so that nothing is copied.
#[derive(Clone, Debug)]
pub enum Fragment {
    Small { text: String, units: u32 },
    Large(Text),
}

impl Fragment {
    pub const MAX_SMALL_UNITS: u32 = 4096;

    pub(super) fn small(text: String) -> Fragment {
        Fragment::Small { units: text.encode_utf16().count() as u32, text }
    }

    /// In UTF-16 units.
    pub fn len(&self) -> u32 {
        match self {
            Fragment::Small { units, .. } => *units,
            Fragment::Large(text) => text.end().0,
        }
    }

    pub fn is_empty(&self) -> bool {
        self.len() == 0
    }

    pub fn chunks(&self) -> impl Iterator<Item = &str> {
        let (small, large) = match self {
            Fragment::Small { text, .. } => (Some(text.as_str()), None),
            Fragment::Large(text) => (None, Some(text.chunks(text.whole()))),
        };
        small.into_iter().chain(large.into_iter().flatten())
    }

    pub fn into_text(self) -> Text {
        match self {
            Fragment::Small { text, .. } => Text::from(text.as_str()),
            Fragment::Large(text) => text,
        }
    }

    pub(super) fn byte_len(&self) -> usize {
        match self {
            Fragment::Small { text, .. } => text.len(),
            Fragment::Large(text) => text.byte_len(),
        }
    }
}

impl Default for Fragment {
    fn default() -> Fragment {
        Fragment::small(String::new())
    }
}

impl From<&str> for Fragment {
    fn from(text: &str) -> Fragment {
        if text.len() <= Fragment::MAX_SMALL_UNITS as usize {
            Fragment::small(text.into())
        } else {
            Fragment::Large(text.into())
        }
    }
}

impl fmt::Display for Fragment {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        self.chunks().try_for_each(|chunk| formatter.write_str(chunk))
    }
}

impl PartialEq for Fragment {
    fn eq(&self, other: &Fragment) -> bool {
        self.len() == other.len() && self.chunks().flat_map(str::bytes).eq(other.chunks().flat_map(str::bytes))
    }
}

/// Takes a text in by pieces, so that a large one is never in memory twice.
pub struct FragmentBuilder {
    sink: Sink,
    /// How many more bytes of text memory is known to have room for.
    room: usize,
}

enum Sink {
    Small(String),
    Large(DenseBuilder),
}

/// The least that a builder asks for once the text has outgrown one byte for each unit.
const ROOM_STEP: usize = 4 << 20;

impl FragmentBuilder {
    /// Fails if a text of `units` is too long, or could not fit in memory even as ASCII.
    pub fn new(units: f64) -> Result<Self> {
        check_length(units as u64)?;
        let units = units as usize;
        if units <= Fragment::MAX_SMALL_UNITS as usize {
            return Ok(Self { sink: Sink::Small(String::new()), room: 3 * units });
        }
        check_growth(rope_size(units))?;
        Ok(Self { sink: Sink::Large(DenseBuilder::default()), room: units })
    }

    /// As `push`, but fails if memory runs out, which text beyond ASCII can make it do after `new` has passed.
    pub fn try_push(&mut self, piece: &str) -> Result<()> {
        if piece.len() > self.room {
            let room = piece.len().max(ROOM_STEP);
            check_growth(rope_size(room))?;
            self.room = room;
        }
        self.push(piece);
        Ok(())
    }

    pub fn push(&mut self, piece: &str) {
        self.room = self.room.saturating_sub(piece.len());
        match &mut self.sink {
            Sink::Small(text) => text.push_str(piece),
            Sink::Large(builder) => builder.append(piece),
        }
    }

    pub fn finish(self) -> Fragment {
        match self.sink {
            Sink::Small(text) => Fragment::small(text),
            Sink::Large(builder) => Fragment::Large(Text::from_rope(builder.finish())),
        }
    }
}

/// Leaf headers and inner nodes add about an eighth.
fn rope_size(bytes: usize) -> usize {
    bytes + bytes / 8
}
