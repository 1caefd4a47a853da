//! What Rust's library knows of Unicode, for tests that run with no browser: cases, but no decompositions and no
//! properties by name. The tests of those run in a browser.

pub enum Test {}

impl Test {
    pub fn for_all_but(_class: &str, _flags: &str) -> Option<Test> {
        None
    }

    pub fn passes(&self, _each: char) -> bool {
        match *self {}
    }
}

pub fn lower(text: &str) -> String {
    text.to_lowercase()
}

pub fn upper(text: &str) -> String {
    text.to_uppercase()
}

pub fn decomposed(text: &str) -> String {
    text.to_owned()
}
