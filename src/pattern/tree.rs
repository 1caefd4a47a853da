//! A pattern as it was written.

use std::ops::Range;

/// The error says what is wrong with the source.
pub type Parsed<T> = Result<T, &'static str>;

pub const TOO_LARGE: &str = "it is too large";
pub const UNBOUNDED: u32 = u32::MAX;

pub enum Node {
    Char(char),
    /// An index into the pattern's sets.
    Set(usize),
    Assert(Assertion),
    Sequence(Vec<Node>),
    Choice(Vec<Node>),
    Group(usize, Box<Node>),
    Look(Look, Box<Node>),
    Backreference(Backreference),
    Repeat(Repeat, Box<Node>),
}

#[derive(Clone, Copy)]
pub enum Assertion {
    TextStart,
    TextEnd,
    LineStart,
    LineEnd,
    WordEdge,
    NoWordEdge,
}

#[derive(Clone, Copy)]
pub struct Look {
    pub is_behind: bool,
    pub is_negated: bool,
}

#[derive(Clone, Copy)]
pub struct Backreference {
    pub group: usize,
    pub ignores_case: bool,
}

pub struct Repeat {
    pub min: u32,
    pub max: u32,
    pub is_lazy: bool,
    /// Those inside, which each round starts without.
    pub groups: Range<usize>,
}

impl Node {
    pub fn can_be_empty(&self) -> bool {
        match self {
            Node::Char(_) | Node::Set(_) => false,
            Node::Assert(_) | Node::Look(..) | Node::Backreference(_) => true,
            Node::Sequence(items) => items.iter().all(Node::can_be_empty),
            Node::Choice(options) => options.iter().any(Node::can_be_empty),
            Node::Group(_, inner) => inner.can_be_empty(),
            Node::Repeat(repeat, inner) => repeat.min == 0 || inner.can_be_empty(),
        }
    }
}
