//! Passes over the places at which no match can start, looking at each byte a few times at most.

use super::opening::{Opening, gather};
use super::set::{Bytes, Set};
use super::tree::Node;

/// A landmark is looked for among so many of a pattern's parts.
const MAX_PARTS: usize = 32;

pub struct Shortcut {
    first: Opening,
    /// What every match has further in, if that is rarer than its start, and the bytes that it can have before that.
    /// For `\w+@\w+` they are `@\w` and `\w`.
    landmark: Option<(Opening, Bytes)>,
    starts_line: bool,
}

impl Shortcut {
    pub fn new(node: &Node, sets: &[Set], starts_line: bool) -> Shortcut {
        let mut parts = Vec::new();
        list_parts(node, &mut parts);
        let first = Opening::new(&parts, sets);
        let (mut rarest, mut landmark, mut before) = (first.commonness(), None, [false; 256]);
        for index in 1..parts.len().min(MAX_PARTS) {
            gather(parts[index - 1], sets, &mut before);
            let opening = Opening::new(&parts[index..], sets);
            if opening.commonness() < rarest {
                rarest = opening.commonness();
                landmark = Some((opening, before));
            }
        }
        Shortcut { first, landmark, starts_line }
    }

    /// The first byte from `start` on at which a match may start, or the end. The text is taken to go on past that.
    /// `passed` starts at 0 and is kept between calls: it is just after the start of the landmark that was found last.
    pub fn next_start(&self, text: &[u8], mut start: usize, passed: &mut usize) -> usize {
        loop {
            if let Some((landmark, before)) = self.landmark.as_ref().filter(|_| start >= *passed) {
                let (least, found) = (start, landmark.find(text, start));
                (start, *passed) = (found, found + 1);
                while start > least && before[usize::from(text[start - 1])] {
                    start -= 1;
                }
            }
            start = self.first.find(text, start);
            if self.starts_line && 0 < start && start < text.len() && !may_end_line(text[start - 1]) {
                start =
                    text[start..].iter().position(|&byte| may_end_line(byte)).map_or(text.len(), |at| start + at + 1);
            } else if start < *passed || self.landmark.is_none() {
                return start;
            }
        }
    }
}

/// Those that every match goes through, in order.
fn list_parts<'a>(node: &'a Node, parts: &mut Vec<&'a Node>) {
    match node {
        Node::Sequence(items) => items.iter().for_each(|item| list_parts(item, parts)),
        Node::Group(_, inner) => list_parts(inner, parts),
        _ => parts.push(node),
    }
}

/// With the last bytes of U+2028 and U+2029.
fn may_end_line(byte: u8) -> bool {
    matches!(byte, b'\n' | b'\r' | 0xa8 | 0xa9)
}
