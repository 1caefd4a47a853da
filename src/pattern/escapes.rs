//! Reads what follows a backslash, and classes in brackets.

use super::parse::{IGNORE_CASE, Parser, SET_NOTATION, UNICODE_SPACES};
use super::set::{ASCII_SPACES, Class, DIGITS, SPACES, Set, WORD};
use super::tree::{Assertion, Backreference, Node, Parsed};
use crate::unicode::Property;

/// Each as `[:name:]` ends, with the first and the last character of each range.
const POSIX_CLASSES: [(&str, &str); 14] = [
    ("alnum:]", "09AZaz"),
    ("alpha:]", "AZaz"),
    ("ascii:]", "\0\x7f"),
    ("blank:]", "\t\t  "),
    ("cntrl:]", "\0\x1f\x7f\x7f"),
    ("digit:]", DIGITS),
    ("graph:]", "!~"),
    ("lower:]", "az"),
    ("print:]", " ~"),
    ("punct:]", "!/:@[`{~"),
    ("space:]", ASCII_SPACES),
    ("upper:]", "AZ"),
    ("word:]", WORD),
    ("xdigit:]", "09AFaf"),
];

impl Parser<'_> {
    /// After the backslash, outside a class.
    pub fn escape(&mut self) -> Parsed<Node> {
        use Assertion::{NoWordEdge, TextEnd, TextStart, WordEdge};
        for (letter, assertion) in [("b", WordEdge), ("B", NoWordEdge), ("A", TextStart), ("z", TextEnd)] {
            if self.eat(letter) {
                return Ok(Node::Assert(assertion));
            }
        }
        if let Some(node) = self.backreference()? {
            return Ok(node);
        }
        let mut set = Set::default();
        match self.escaped_member(&mut set, false)? {
            Some(code) => self.literal(code),
            None => self.add_set(set),
        }
    }

    /// A number that is no group's is octal, and `\k` is a letter unless some group has a name.
    fn backreference(&mut self) -> Parsed<Option<Node>> {
        let ignores_case = self.has(IGNORE_CASE);
        let to = |group| Node::Backreference(Backreference { group, ignores_case });
        if !matches!(self.rest.as_bytes(), [b'1'..=b'9' | b'k', ..]) {
            return Ok(None);
        }
        self.needs_all_groups = true;
        if self.all_groups.iter().any(|name| !name.is_empty()) && self.eat("k<") {
            // Groups in different alternatives may share a name. One that took no part matches the empty text.
            let (name, mut all) = (self.group_name()?, Vec::new());
            (0..self.all_groups.len()).filter(|&group| self.all_groups[group] == name).for_each(|it| all.push(to(it)));
            let is_good = (1..=100).contains(&all.len());
            return if is_good { Ok(Some(Node::Sequence(all))) } else { Err("\\k does not name one group") };
        }
        let group = self.attempt(|it| it.number(10, 1, usize::MAX).filter(|&at| (at as usize) < it.all_groups.len()));
        Ok(group.map(|group| to(group as usize)))
    }

    /// After the opening bracket.
    pub fn class(&mut self) -> Parsed<Node> {
        let mut set = Set::default();
        if self.has(SET_NOTATION) {
            let (start, mut depth) = (self.rest, 1);
            while depth > 0 {
                match self.next()? {
                    '\\' => _ = self.next()?,
                    '[' => depth += 1,
                    ']' => depth -= 1,
                    _ => {}
                }
            }
            set.classes.push(self.property(&["[", &start[..start.len() - self.rest.len()]].concat())?);
            return self.add_set(set);
        }
        set.is_negated = self.eat("^");
        while !self.eat("]") {
            let first = self.member(&mut set)?;
            let is_range = !matches!(self.rest.as_bytes(), [b'-', b']', ..]) && self.eat("-");
            let last = if is_range { self.member(&mut set)? } else { first };
            match (first, last) {
                (Some(first), Some(last)) if first > last => return Err("a range is out of order"),
                (Some(first), Some(last)) => set.ranges.push([first, last]),
                // Beside a class, as in `[\w-.]`, a dash stands for itself.
                _ if is_range => {
                    [first, last, Some('-'.into())].iter().flatten().for_each(|&code| set.ranges.push([code; 2]));
                }
                _ => {}
            }
        }
        self.add_set(set)
    }

    /// Returns a character's code, or adds a class to `set`.
    fn member(&mut self, set: &mut Set) -> Parsed<Option<u32>> {
        let start = self.rest;
        if self.eat("[:") {
            let is_negated = self.eat("^");
            if let Some((_, ends)) = POSIX_CLASSES.iter().find(|(name, _)| self.eat(name)) {
                set.classes.push(Class::Ranges { ends, is_negated });
                return Ok(None);
            }
            self.rest = start;
        }
        match self.next()? {
            '\\' => self.escaped_member(set, true),
            other => Ok(Some(other.into())),
        }
    }

    /// As `member`, after a backslash.
    fn escaped_member(&mut self, set: &mut Set, is_in_class: bool) -> Parsed<Option<u32>> {
        let start = self.rest;
        let most_octal_digits = if matches!(start.as_bytes(), [b'0'..=b'3', ..]) { 3 } else { 2 };
        if let Some(code) = self.number(8, 1, most_octal_digits) {
            return Ok(Some(code));
        }
        let letter = self.next()?;
        let ranges = |ends| Class::Ranges { ends, is_negated: letter.is_ascii_uppercase() };
        let class = match letter {
            'd' | 'D' => ranges(DIGITS),
            'w' | 'W' => ranges(WORD),
            's' | 'S' => ranges(if self.has(UNICODE_SPACES) { SPACES } else { ASCII_SPACES }),
            'p' | 'P' if self.eat("{") => {
                self.until('}')?;
                self.property(&["\\", &start[..start.len() - self.rest.len()]].concat())?
            }
            'c' => {
                let is_control = |it: &u8| it.is_ascii_alphabetic() || is_in_class && matches!(it, b'0'..=b'9' | b'_');
                let control = self.rest.bytes().next().filter(is_control);
                self.rest = if control.is_some() { &self.rest[1..] } else { start };
                return Ok(Some(control.map_or(b'\\', |byte| byte % 32).into()));
            }
            _ => return Ok(Some(self.code_after(letter).unwrap_or(letter.into()))),
        };
        set.classes.push(class);
        Ok(None)
    }

    /// None if the escaped character stands for itself.
    fn code_after(&mut self, letter: char) -> Option<u32> {
        let in_braces = |it: &mut Self| {
            it.eat("{").then(|| it.number(16, 1, usize::MAX))?.filter(|&code| code <= char::MAX.into() && it.eat("}"))
        };
        match letter {
            'x' => self.attempt(in_braces).or_else(|| self.number(16, 2, 2)),
            'u' => self.attempt(in_braces).or_else(|| self.utf16()),
            _ => "btnvfr".chars().position(|each| each == letter).map(|index| 8 + index as u32),
        }
    }

    /// Two escapes that are a pair of surrogates make one character.
    fn utf16(&mut self) -> Option<u32> {
        let unit = self.number(16, 4, 4)?;
        let trail = |it: &mut Self| it.eat("\\u").then(|| it.number(16, 4, 4))?.filter(|unit| unit >> 10 == 0x37);
        let trail = if unit >> 10 == 0x36 { self.attempt(trail) } else { None };
        Some(trail.map_or(unit, |trail| 0x1_0000 + ((unit & 0x3ff) << 10) + (trail & 0x3ff)))
    }

    fn property(&self, source: &str) -> Parsed<Class> {
        let property = Property::new(source, self.has(IGNORE_CASE), self.has(SET_NOTATION));
        property.map(Class::Property).ok_or("a property or class is unknown, or is not of single characters")
    }
}
