//! Plain text to search for, in linear time.

use std::ops::Range;

pub struct Literal {
    /// Folded already.
    text: String,
    /// None if case counts.
    cases: Option<Vec<char>>,
}

impl Literal {
    /// `cases` is pairs of characters, of which the first is to be taken for the second. It need only cover the
    /// letters of `text` that are not ASCII. The browser supplies it, which spares the download Unicode's case tables.
    pub fn new(text: &str, cases: Option<&str>) -> Literal {
        let mut literal = Literal { text: String::new(), cases: cases.map(|cases| cases.chars().collect()) };
        literal.text = literal.fold(text.to_owned());
        literal
    }

    /// No match is longer.
    pub fn most_units(&self) -> u32 {
        self.text.len() as u32
    }

    /// Every character keeps its position.
    pub fn fold(&self, mut text: String) -> String {
        let Some(cases) = &self.cases else { return text };
        if !cases.is_empty() {
            let fold = |each: char| {
                let is_for_it = |pair: &&[char]| pair[0] == each && pair[1].len_utf16() == each.len_utf16();
                if each.is_ascii() { each } else { cases.chunks_exact(2).find(is_for_it).map_or(each, |pair| pair[1]) }
            };
            text = text.chars().map(fold).collect();
        }
        text.make_ascii_lowercase();
        text
    }

    /// The empty text is found nowhere.
    pub fn find(&self, folded: &str, from: usize) -> Option<Range<usize>> {
        let start = from + folded[from..].find(self.text.as_str()).filter(|_| !self.text.is_empty())?;
        Some(start..start + self.text.len())
    }
}
