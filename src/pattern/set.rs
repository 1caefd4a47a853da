//! The characters that one step of a pattern takes.

use crate::unicode::{self, Property};

// Each has the first and the last character of each of its ranges.
pub const DIGITS: &str = "09";
pub const WORD: &str = "09AZ__az";
pub const LINE_BREAKS: &str = "\n\n\r\r\u{2028}\u{2029}";
pub const ASCII_SPACES: &str = "\t\r  ";
pub const SPACES: &str = "\t\r  \u{a0}\u{a0}\u{1680}\u{1680}\u{2000}\u{200a}\u{2028}\u{2029}\u{202f}\u{202f}\
                          \u{205f}\u{205f}\u{3000}\u{3000}\u{feff}\u{feff}";

/// No later character has another case.
const LAST_WITH_CASE: u32 = 0x1_efff;

/// Whether each byte of UTF-8 is one of some kind.
pub type Bytes = [bool; 256];

pub enum Class {
    Ranges { ends: &'static str, is_negated: bool },
    Property(Property),
}

pub struct Set {
    /// The first and the last code of each. If case is ignored, they have the folded form of each member too.
    pub ranges: Vec<[u32; 2]>,
    pub classes: Vec<Class>,
    pub is_negated: bool,
    pub ignores_case: bool,
    /// Exact for ASCII. The other bytes are all set if any other character may be a member.
    pub bytes: Bytes,
}

impl Default for Set {
    fn default() -> Set {
        Set { ranges: Vec::new(), classes: Vec::new(), is_negated: false, ignores_case: false, bytes: [true; 256] }
    }
}

impl Set {
    pub fn of(code: u32) -> Set {
        Set { ranges: vec![[code; 2]], ..Set::default() }
    }

    pub fn all_but(ends: &'static str) -> Set {
        Set { classes: vec![Class::Ranges { ends, is_negated: true }], ..Set::default() }
    }

    /// About how many characters `finished` looks at. Asking the browser counts for many.
    pub fn cost(&self) -> usize {
        let of_range = |&[first, last]: &[u32; 2]| {
            128 + if self.ignores_case { last.min(LAST_WITH_CASE).saturating_sub(first) as usize } else { 0 }
        };
        let of_class = |class: &Class| if matches!(class, Class::Property(_)) { 1 << 14 } else { 256 };
        self.ranges.iter().map(of_range).chain(self.classes.iter().map(of_class)).fold(256, usize::saturating_add)
    }

    /// Works out what follows from the members.
    pub fn finished(mut self) -> Set {
        for index in 0..if self.ignores_case { self.ranges.len() } else { 0 } {
            let [first, last] = self.ranges[index];
            for each in (first..last.min(LAST_WITH_CASE) + 1).filter_map(char::from_u32) {
                let folded = u32::from(unicode::folded(each));
                match self.ranges.last_mut() {
                    _ if first <= folded && folded <= last => {}
                    Some([_, end]) if *end + 1 == folded => *end = folded,
                    _ => self.ranges.push([folded; 2]),
                }
            }
        }
        let is_ascii = |class: &Class| matches!(class, Class::Ranges { ends, is_negated: false } if ends.is_ascii());
        let has_only_ascii = !self.is_negated
            && self.ranges.iter().all(|range| range[1] < 128 && !self.ignores_case)
            && self.classes.iter().all(is_ascii);
        for byte in 0..=u8::MAX {
            self.bytes[usize::from(byte)] = if byte.is_ascii() { self.contains(byte.into()) } else { !has_only_ascii };
        }
        self
    }

    pub fn contains(&self, each: char) -> bool {
        let code = u32::from(if self.ignores_case { unicode::folded(each) } else { each });
        let is_in_class = |class: &Class| match class {
            Class::Ranges { ends, is_negated } => is_in(ends, each) != *is_negated,
            Class::Property(property) => property.has(each),
        };
        let is_in_range = |range: &[u32; 2]| range[0] <= code && code <= range[1];
        (self.ranges.iter().any(is_in_range) || self.classes.iter().any(is_in_class)) != self.is_negated
    }
}

/// `ends` is in rising order.
pub fn is_in(ends: &str, each: char) -> bool {
    let mut ends = ends.chars();
    while ends.next().is_some_and(|first| first <= each) {
        if ends.next() >= Some(each) {
            return true;
        }
    }
    false
}
