//! Text on its way into or out of a buffer.

use std::fmt;

use super::Text;
use super::dense::DenseBuilder;
use super::limits::{check_growth, check_length};
use crate::error::Result;

/// A string when small, since a rope takes a kilobyte at least. A shared rope when large, so that nothing is copied.
#[derive(Clone, Debug)]
pub enum Snippet {
    Small { text: String, units: u32 },
    Large(Text),
}

impl Snippet {
    pub const MAX_SMALL_UNITS: u32 = 4096;

    pub(super) fn small(text: String) -> Snippet {
        Snippet::Small { units: text.encode_utf16().count() as u32, text }
    }

    /// In UTF-16 units.
    pub fn len(&self) -> u32 {
        match self {
            Snippet::Small { units, .. } => *units,
            Snippet::Large(text) => text.end().0,
        }
    }

    pub fn is_empty(&self) -> bool {
        self.len() == 0
    }

    pub fn chunks(&self) -> impl Iterator<Item = &str> {
        let (small, large) = match self {
            Snippet::Small { text, .. } => (Some(text.as_str()), None),
            Snippet::Large(text) => (None, Some(text.chunks(text.whole()))),
        };
        small.into_iter().chain(large.into_iter().flatten())
    }

    pub fn into_text(self) -> Text {
        match self {
            Snippet::Small { text, .. } => Text::from(text.as_str()),
            Snippet::Large(text) => text,
        }
    }

    pub(super) fn byte_len(&self) -> usize {
        match self {
            Snippet::Small { text, .. } => text.len(),
            Snippet::Large(text) => text.byte_len(),
        }
    }
}

impl Default for Snippet {
    fn default() -> Snippet {
        Snippet::small(String::new())
    }
}

impl From<&str> for Snippet {
    fn from(text: &str) -> Snippet {
        if text.len() <= Snippet::MAX_SMALL_UNITS as usize {
            Snippet::small(text.into())
        } else {
            Snippet::Large(text.into())
        }
    }
}

impl fmt::Display for Snippet {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        self.chunks().try_for_each(|chunk| formatter.write_str(chunk))
    }
}

impl PartialEq for Snippet {
    fn eq(&self, other: &Snippet) -> bool {
        self.len() == other.len() && self.chunks().flat_map(str::bytes).eq(other.chunks().flat_map(str::bytes))
    }
}

/// Takes a text in by pieces, so that a large one is never in memory twice.
pub struct SnippetBuilder {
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

impl SnippetBuilder {
    /// Fails if a text of `units` is too long, or could not fit in memory even as ASCII.
    pub fn new(units: f64) -> Result<Self> {
        check_length(units as u64)?;
        let units = units as usize;
        if units <= Snippet::MAX_SMALL_UNITS as usize {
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

    pub fn finish(self) -> Snippet {
        match self.sink {
            Sink::Small(text) => Snippet::small(text),
            Sink::Large(builder) => Snippet::Large(Text::from_rope(builder.finish())),
        }
    }
}

/// Leaf headers and inner nodes add about an eighth.
fn rope_size(bytes: usize) -> usize {
    bytes + bytes / 8
}
