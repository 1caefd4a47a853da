//! Which steps have been tried at which bytes. One that comes up again has failed, or is still being tried.

use std::ops::Range;

use super::budget::{Stop, make_room};

pub struct Memo {
    columns: usize,
    /// For each 64 bytes of the text, a word for each column. It reaches only as far as has been matched.
    words: Vec<u64>,
}

impl Memo {
    pub fn new(columns: u16) -> Memo {
        Memo { columns: columns.into(), words: Vec::new() }
    }

    /// Notes a try, and returns whether it is the first.
    #[inline(always)]
    pub fn is_first_try(&mut self, column: u16, byte: usize) -> Result<bool, Stop> {
        let (index, bit) = ((byte / 64).saturating_mul(self.columns).saturating_add(column.into()), 1 << (byte % 64));
        if index >= self.words.len() {
            self.reach(index)?;
        }
        let word = &mut self.words[index];
        let is_first = *word & bit == 0;
        *word |= bit;
        Ok(is_first)
    }

    #[cold]
    fn reach(&mut self, index: usize) -> Result<(), Stop> {
        let length = index.saturating_add(self.columns);
        make_room(&mut self.words, length)?;
        self.words.resize(length, 0);
        Ok(())
    }

    /// For the bytes of a match and its end, where not all tries have failed.
    pub fn forget(&mut self, bytes: Range<usize>) {
        let index = |row: usize| row.saturating_mul(self.columns).min(self.words.len());
        let words = index(bytes.start / 64)..index(bytes.end / 64 + 1);
        self.words[words].fill(0);
    }

    pub fn clear(&mut self) {
        self.words.clear();
    }
}
