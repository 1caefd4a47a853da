//! Reads the structure of a source: choices, groups and repeats. `escapes` reads escapes and classes.

use super::set::{LINE_BREAKS, Set};
use super::tree::{Assertion, Look, Node, Parsed, Repeat, TOO_LARGE, UNBOUNDED};

const MAX_SOURCE_BYTES: usize = 1 << 16;
const MAX_DEPTH: u32 = 50;
/// Of all sets together, as `Set::cost` counts.
const MAX_SET_COST: usize = 1 << 22;

/// The letters of `(?i)` and the like, in the order of their bits. `R` has no effect.
const FLAG_LETTERS: &[u8] = b"imsvxUuR";
pub const IGNORE_CASE: u8 = 1;
const MULTILINE: u8 = 1 << 1;
const DOT_ALL: u8 = 1 << 2;
pub const SET_NOTATION: u8 = 1 << 3;
const SPACED_OUT: u8 = 1 << 4;
const LAZY: u8 = 1 << 5;
/// Without it, `\s` knows only ASCII.
pub const UNICODE_SPACES: u8 = 1 << 6;

#[derive(Default)]
pub struct Parser<'a> {
    pub rest: &'a str,
    flags: u8,
    depth: u32,
    pub sets: Vec<Set>,
    set_cost: usize,
    /// The name of each group so far, from group 0. It is empty for a group with none.
    pub groups: Vec<&'a str>,
    /// The same for the whole source, on a second reading.
    pub all_groups: Vec<&'a str>,
    /// An escape was met whose meaning depends on `all_groups`.
    pub needs_all_groups: bool,
}

pub fn parse(source: &str) -> Parsed<(Node, Parser<'_>)> {
    if source.len() > MAX_SOURCE_BYTES {
        return Err(TOO_LARGE);
    }
    let mut all_groups = Vec::new();
    loop {
        let flags = MULTILINE | UNICODE_SPACES;
        let mut parser = Parser { rest: source, flags, groups: vec![""], all_groups, ..Parser::default() };
        let node = parser.choice()?;
        if !parser.rest.is_empty() {
            return Err("a ) closes no group");
        } else if !parser.needs_all_groups || !parser.all_groups.is_empty() {
            return Ok((node, parser));
        }
        all_groups = parser.groups;
    }
}

impl<'a> Parser<'a> {
    pub fn has(&self, flag: u8) -> bool {
        self.flags & flag != 0
    }

    pub fn eat(&mut self, start: &str) -> bool {
        self.rest.strip_prefix(start).map(|rest| self.rest = rest).is_some()
    }

    pub fn next(&mut self) -> Parsed<char> {
        let next = self.rest.chars().next().ok_or("it ends too soon")?;
        self.rest = &self.rest[next.len_utf8()..];
        Ok(next)
    }

    /// The text before `end`, which is passed too.
    pub fn until(&mut self, end: char) -> Parsed<&'a str> {
        let start = self.rest;
        while self.next()? != end {}
        Ok(&start[..start.len() - self.rest.len() - 1])
    }

    /// Reads from `least` to `most` digits, or nothing. A huge number stops short of `UNBOUNDED`.
    pub fn number(&mut self, radix: u32, least: usize, most: usize) -> Option<u32> {
        let (mut count, mut value) = (0, 0u32);
        for digit in self.rest.bytes().take(most).map_while(|byte| char::from(byte).to_digit(radix)) {
            (count, value) = (count + 1, value.saturating_mul(radix).saturating_add(digit));
        }
        (count >= least).then(|| {
            self.rest = &self.rest[count..];
            value.min(UNBOUNDED - 1)
        })
    }

    /// Goes back to where it was if `read` gives nothing.
    pub fn attempt(&mut self, read: fn(&mut Self) -> Option<u32>) -> Option<u32> {
        let start = self.rest;
        read(self).or_else(|| {
            self.rest = start;
            None
        })
    }

    pub fn add_set(&mut self, mut set: Set) -> Parsed<Node> {
        set.ignores_case = self.has(IGNORE_CASE);
        self.set_cost += set.cost();
        if self.set_cost > MAX_SET_COST {
            return Err(TOO_LARGE);
        }
        self.sets.push(set.finished());
        Ok(Node::Set(self.sets.len() - 1))
    }

    pub fn literal(&mut self, code: u32) -> Parsed<Node> {
        let may_have_case = |each: char| !each.is_ascii() || each.is_ascii_alphabetic();
        match char::from_u32(code) {
            Some(each) if !(self.has(IGNORE_CASE) && may_have_case(each)) => Ok(Node::Char(each)),
            _ => self.add_set(Set::of(code)),
        }
    }

    fn choice(&mut self) -> Parsed<Node> {
        let (mut options, mut items) = (Vec::new(), Vec::new());
        loop {
            self.skip_comments();
            let is_last = matches!(self.rest.as_bytes(), [] | [b')', ..]);
            if !is_last && !self.eat("|") {
                items.push(self.term()?);
                continue;
            }
            let option = if items.len() == 1 { items.remove(0) } else { Node::Sequence(std::mem::take(&mut items)) };
            if is_last && options.is_empty() {
                return Ok(option);
            }
            options.push(option);
            if is_last {
                return Ok(Node::Choice(options));
            }
        }
    }

    fn skip_comments(&mut self) {
        while self.has(SPACED_OUT) {
            self.rest = self.rest.trim_ascii_start();
            if !self.eat("#") {
                return;
            }
            _ = self.until('\n');
        }
    }

    fn term(&mut self) -> Parsed<Node> {
        if self.bounds().is_some() {
            return Err("there is nothing to repeat");
        }
        let (first_group, depth) = (self.groups.len(), self.depth);
        let mut node = self.atom()?;
        loop {
            self.skip_comments();
            let Some((min, max)) = self.bounds() else { break };
            if min > max {
                return Err("the numbers in {} are out of order");
            } else if let Node::Char(each) = node {
                node = self.add_set(Set::of(each.into()))?;
            }
            self.go_deeper()?;
            let is_lazy = self.eat("?") != self.has(LAZY);
            node = Node::Repeat(Repeat { min, max, is_lazy, groups: first_group..self.groups.len() }, Box::new(node));
        }
        self.depth = depth;
        Ok(node)
    }

    fn go_deeper(&mut self) -> Parsed<()> {
        self.depth += 1;
        if self.depth > MAX_DEPTH { Err("it is nested too deeply") } else { Ok(()) }
    }

    /// A brace that starts no count stands for itself.
    fn bounds(&mut self) -> Option<(u32, u32)> {
        let start = self.rest;
        let mut read = || match self.next().ok()? {
            '*' => Some((0, UNBOUNDED)),
            '+' => Some((1, UNBOUNDED)),
            '?' => Some((0, 1)),
            '{' => {
                let min = self.number(10, 1, usize::MAX)?;
                let max = if self.eat(",") { self.number(10, 1, usize::MAX).unwrap_or(UNBOUNDED) } else { min };
                self.eat("}").then_some((min, max))
            }
            _ => None,
        };
        read().or_else(|| {
            self.rest = start;
            None
        })
    }

    fn atom(&mut self) -> Parsed<Node> {
        match self.next()? {
            '^' => Ok(Node::Assert(if self.has(MULTILINE) { Assertion::LineStart } else { Assertion::TextStart })),
            '$' => Ok(Node::Assert(if self.has(MULTILINE) { Assertion::LineEnd } else { Assertion::TextEnd })),
            '.' => self.add_set(Set::all_but(if self.has(DOT_ALL) { "" } else { LINE_BREAKS })),
            '(' => self.group(),
            '[' => self.class(),
            '\\' => self.escape(),
            other => self.literal(other.into()),
        }
    }

    fn group(&mut self) -> Parsed<Node> {
        let (outer_flags, mut index, mut look) = (self.flags, None, None);
        let mut name = Some("");
        if self.eat("?") {
            let has_angle = self.eat("<") || self.eat("P<");
            let is_negated = self.eat("!");
            name = None;
            if is_negated || self.eat("=") {
                look = Some(Look { is_behind: has_angle, is_negated });
            } else if has_angle {
                name = Some(self.group_name()?);
            } else if self.read_flags()? == ')' {
                // They hold for the rest of the group around them.
                return Ok(Node::Sequence(Vec::new()));
            }
        }
        if let Some(name) = name {
            index = Some(self.groups.len());
            self.groups.push(name);
        }
        self.go_deeper()?;
        let inner = self.choice()?;
        (self.flags, self.depth) = (outer_flags, self.depth - 1);
        match (self.eat(")"), index, look) {
            (false, ..) => Err("a group is not closed"),
            (_, Some(index), _) => Ok(Node::Group(index, Box::new(inner))),
            (_, _, Some(look)) => Ok(Node::Look(look, Box::new(inner))),
            _ => Ok(inner),
        }
    }

    pub fn group_name(&mut self) -> Parsed<&'a str> {
        let name = self.until('>')?;
        let is_good = name.bytes().next().is_some_and(|first| !first.is_ascii_digit())
            && name.bytes().all(|byte| !byte.is_ascii() || byte.is_ascii_alphanumeric() || b"_$.[]".contains(&byte));
        if is_good { Ok(name) } else { Err("a group has a bad name") }
    }

    /// Returns the `:` or `)` after them.
    fn read_flags(&mut self) -> Parsed<char> {
        let (mut turns_on, mut is_first) = (true, true);
        loop {
            match self.next()? {
                ':' => return Ok(':'),
                ')' if !is_first => return Ok(')'),
                '-' if turns_on => turns_on = false,
                letter => {
                    let bit = FLAG_LETTERS.iter().position(|&flag| char::from(flag) == letter);
                    let flag = 1 << bit.ok_or("a group is of an unknown kind")?;
                    self.flags = if turns_on { self.flags | flag } else { self.flags & !flag };
                }
            }
            is_first = false;
        }
    }
}
