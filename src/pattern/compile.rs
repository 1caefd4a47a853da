//! Turns a tree into the steps that a `Matcher` runs.

use super::parse::parse;
use super::set::Set;
use super::shortcut::Shortcut;
use super::tree::{Assertion, Backreference, Look, Node, Parsed, Repeat, TOO_LARGE, UNBOUNDED};

const MAX_STEPS: usize = 1 << 13;
/// Repeats of nothing add no steps, but take time too.
const MAX_NODES_VISITED: usize = 1 << 17;

/// Group `n` has the slots `2n` and `2n + 1`, and this one comes after them all. It holds where the latest round began
/// of a repeat that can match nothing.
pub fn round_slot(group_count: usize) -> usize {
    2 * group_count
}

/// A step's column in the `Memo`. It has none where failing once does not mean failing again.
pub type Column = Option<u16>;

#[derive(Clone, Copy)]
pub enum Step {
    Char(char),
    Set(usize),
    /// Takes as many members of a set as it may, and gives them back one by one.
    Run {
        set: usize,
        min: u32,
        max: u32,
        column: Column,
    },
    Assert(Assertion),
    Backreference(Backreference),
    /// Goes on at `first`, and if that fails, at `second`.
    Fork {
        first: usize,
        second: usize,
        column: Column,
    },
    Jump(usize),
    /// Puts the position into a slot.
    Save(usize),
    /// Empties the slots from the first to before the second.
    Clear(usize, usize),
    /// Fails if the round has matched nothing.
    EndRound,
    /// What it looks for follows, with a `Done` of its own.
    Look {
        look: Look,
        next: usize,
    },
    Done,
}

pub struct Program {
    pub source: String,
    pub steps: Vec<Step>,
    pub sets: Vec<Set>,
    pub group_count: usize,
    pub columns: u16,
    pub shortcut: Shortcut,
}

impl Program {
    pub fn new(source: &str) -> Parsed<Program> {
        let (node, parser) = parse(source)?;
        let (sets, group_count) = (parser.sets, parser.groups.len());
        let mut compiler = Compiler { round_slot: round_slot(group_count), ..Compiler::default() };
        compiler.node(&node)?;
        let Compiler { mut steps, columns, .. } = compiler;
        forget_before_backreferences(&mut steps);
        steps.push(Step::Done);
        let shortcut = Shortcut::new(&node, &sets, matches!(steps[0], Step::Assert(Assertion::LineStart)));
        Ok(Program { source: source.to_owned(), steps, sets, group_count, columns, shortcut })
    }
}

/// What a backreference matches depends on the way there, so no step that can lead to one keeps its column.
fn forget_before_backreferences(steps: &mut [Step]) {
    let mut end = 0;
    for (index, step) in steps.iter().enumerate() {
        match *step {
            Step::Backreference(_) => end = index + 1,
            Step::Jump(target) if target < end => end = index + 1,
            Step::Fork { first, second, .. } if first.min(second) < end => end = index + 1,
            _ => {}
        }
    }
    for step in &mut steps[..end] {
        if let Step::Run { column, .. } | Step::Fork { column, .. } = step {
            *column = None;
        }
    }
}

#[derive(Default)]
struct Compiler {
    steps: Vec<Step>,
    columns: u16,
    round_slot: usize,
    /// The innermost that is being compiled.
    look: Option<Look>,
    nodes_visited: usize,
}

impl Compiler {
    /// Returns its index.
    fn add(&mut self, step: Step) -> usize {
        self.steps.push(step);
        self.steps.len() - 1
    }

    /// Holds the place of a step that has to know what comes after it.
    fn reserve(&mut self) -> usize {
        self.add(Step::Done)
    }

    /// A step that was tried inside a lookaround may have led to its success.
    fn column(&mut self) -> Column {
        self.look.is_none().then(|| {
            self.columns += 1;
            self.columns - 1
        })
    }

    /// Makes the step `at` a choice between `body` and the step that is added next.
    fn fork(&mut self, at: usize, body: usize, is_lazy: bool) {
        let (first, second) = if is_lazy { (self.steps.len(), body) } else { (body, self.steps.len()) };
        self.steps[at] = Step::Fork { first, second, column: self.column() };
    }

    fn node(&mut self, node: &Node) -> Parsed<()> {
        let is_backward = self.look.is_some_and(|look| look.is_behind);
        match node {
            Node::Char(each) => _ = self.add(Step::Char(*each)),
            Node::Set(set) => _ = self.add(Step::Set(*set)),
            Node::Assert(assertion) => _ = self.add(Step::Assert(*assertion)),
            Node::Backreference(reference) => _ = self.add(Step::Backreference(*reference)),
            Node::Sequence(items) => {
                for index in 0..items.len() {
                    self.node(&items[if is_backward { items.len() - 1 - index } else { index }])?;
                }
            }
            Node::Choice(options) => self.choice(options)?,
            Node::Group(index, inner) => {
                self.add(Step::Save(2 * index + usize::from(is_backward)));
                self.node(inner)?;
                self.add(Step::Save(2 * index + usize::from(!is_backward)));
            }
            Node::Look(look, inner) => {
                let (start, outer) = (self.reserve(), self.look.replace(*look));
                self.node(inner)?;
                self.steps[start] = Step::Look { look: *look, next: self.add(Step::Done) + 1 };
                self.look = outer;
            }
            Node::Repeat(repeat, inner) => match **inner {
                _ if repeat.max == 0 => {}
                Node::Set(set) if !repeat.is_lazy && !is_backward => {
                    let column = self.column();
                    self.add(Step::Run { set, min: repeat.min, max: repeat.max, column });
                }
                _ => self.repeat(repeat, inner)?,
            },
        }
        self.nodes_visited += 1;
        if self.steps.len() > MAX_STEPS || self.nodes_visited > MAX_NODES_VISITED { Err(TOO_LARGE) } else { Ok(()) }
    }

    fn choice(&mut self, options: &[Node]) -> Parsed<()> {
        let mut jumps = Vec::new();
        for option in &options[..options.len() - 1] {
            let fork = self.reserve();
            self.node(option)?;
            jumps.push(self.reserve());
            self.fork(fork, fork + 1, false);
        }
        self.node(&options[options.len() - 1])?;
        for jump in jumps {
            self.steps[jump] = Step::Jump(self.steps.len());
        }
        Ok(())
    }

    /// Counted rounds are written out one by one.
    fn repeat(&mut self, repeat: &Repeat, inner: &Node) -> Parsed<()> {
        let (can_be_empty, mut last_round) = (inner.can_be_empty(), None);
        for _ in 0..repeat.min {
            last_round = Some(self.steps.len());
            self.round(repeat, inner, false)?;
        }
        let mut forks = Vec::new();
        if repeat.max != UNBOUNDED {
            for _ in repeat.min..repeat.max {
                forks.push(self.reserve());
                self.round(repeat, inner, can_be_empty)?;
            }
        } else if let Some(last_round) = last_round.filter(|_| !can_be_empty) {
            let fork = self.reserve();
            self.fork(fork, last_round, repeat.is_lazy);
        } else {
            forks.push(self.reserve());
            self.round(repeat, inner, can_be_empty)?;
            self.add(Step::Jump(forks[0]));
        }
        for fork in forks {
            self.fork(fork, fork + 1, repeat.is_lazy);
        }
        Ok(())
    }

    fn round(&mut self, repeat: &Repeat, inner: &Node, fails_if_empty: bool) -> Parsed<()> {
        if !repeat.groups.is_empty() {
            self.add(Step::Clear(2 * repeat.groups.start, 2 * repeat.groups.end));
        }
        if fails_if_empty {
            self.add(Step::Save(self.round_slot));
        }
        self.node(inner)?;
        if fails_if_empty {
            self.add(Step::EndRound);
        }
        Ok(())
    }
}
