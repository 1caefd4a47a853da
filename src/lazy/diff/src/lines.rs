//! A text as a list of lines.

use std::hash::BuildHasher;

use rustc_hash::FxBuildHasher;

#[derive(Default)]
pub struct Lines {
    bytes: Vec<u8>,
    /// After each line's break.
    ends: Vec<u32>,
    /// They only choose where to cut the work. Whether lines are equal is told by their bytes.
    pub hashes: Vec<u32>,
}

impl Lines {
    /// A piece may end anywhere. What follows the last line break of all is no line.
    pub fn append(&mut self, piece: &[u8]) {
        let before = self.bytes.len();
        self.bytes.extend_from_slice(piece);
        for at in memchr::memchr_iter(b'\n', piece) {
            self.ends.push((before + at + 1) as u32);
            self.hashes.push(FxBuildHasher.hash_one(self.line(self.count() - 1)) as u32);
        }
    }

    pub fn count(&self) -> u32 {
        self.ends.len() as u32
    }

    pub fn line(&self, index: u32) -> &[u8] {
        let start = index.checked_sub(1).map_or(0, |before| self.ends[before as usize]);
        &self.bytes[start as usize..self.ends[index as usize] as usize]
    }
}
