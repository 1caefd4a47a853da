//! Passes over the places at which no match can start, looking at each byte once or twice.

use super::set::{Bytes, Set};
use super::tree::Node;

pub struct Shortcut {
    /// What a match can start with. None is from the middle of a character.
    first: Bytes,
    /// Every match has one of these, as rare ones as could be found. For `\w+@\w+` that is `@`.
    landmark: Bytes,
    /// What a match can have before its landmark.
    before: Bytes,
    starts_line: bool,
}

impl Shortcut {
    pub fn new(node: &Node, sets: &[Set], starts_line: bool) -> Shortcut {
        let mut first = [node.can_be_empty(); 256];
        gather(node, sets, true, &mut first);
        first[0x80..0xc0].fill(false);
        let mut shortcut = Shortcut { first, landmark: first, before: [false; 256], starts_line };
        shortcut.seek_landmark(node, sets, &mut [false; 256]);
        shortcut
    }

    fn seek_landmark(&mut self, node: &Node, sets: &[Set], before: &mut Bytes) {
        match node {
            Node::Sequence(items) => items.iter().for_each(|item| self.seek_landmark(item, sets, before)),
            Node::Group(_, inner) => self.seek_landmark(inner, sets, before),
            _ => {
                let mut landmark = [false; 256];
                gather(node, sets, true, &mut landmark);
                if !node.can_be_empty() && commonness(&landmark) < commonness(&self.landmark) {
                    (self.landmark, self.before) = (landmark, *before);
                }
                gather(node, sets, false, before);
            }
        }
    }

    /// The first byte from `start` on at which a match may start, or the end. The text is taken to go on past that.
    /// `passed` starts at 0 and is kept between calls: it is just after the landmark that was found last.
    pub fn next_start(&self, text: &[u8], mut start: usize, passed: &mut usize) -> usize {
        loop {
            if start >= *passed {
                let landmark = next_of(&self.landmark, text, start);
                let before = text[start..landmark].iter().rev().take_while(|&&byte| self.before[usize::from(byte)]);
                (start, *passed) = (landmark - before.count(), landmark + 1);
            }
            start = next_of(&self.first, text, start);
            if self.starts_line && 0 < start && start < text.len() && !may_end_line(text[start - 1]) {
                start =
                    text[start..].iter().position(|&byte| may_end_line(byte)).map_or(text.len(), |at| start + at + 1);
            } else if start < *passed {
                return start;
            }
        }
    }
}

/// With the last bytes of U+2028 and U+2029.
fn may_end_line(byte: u8) -> bool {
    matches!(byte, b'\n' | b'\r' | 0xa8 | 0xa9)
}

fn next_of(bytes: &Bytes, text: &[u8], mut at: usize) -> usize {
    while at < text.len() && !bytes[usize::from(text[at])] {
        at += 1;
    }
    at
}

/// A guess at how much of a text they are.
fn commonness(bytes: &Bytes) -> u32 {
    let weight = |byte| match byte {
        b' ' => 32,
        b'a'..=b'z' | b'0'..=b'9' | b'.' | b',' | b'\n' => 8,
        0..0x80 => 2,
        _ => 1,
    };
    (0..=u8::MAX).filter(|&byte| bytes[usize::from(byte)]).map(weight).sum()
}

/// Adds the bytes of all characters that `node` can match, or only of those that it can start with.
fn gather(node: &Node, sets: &[Set], only_first: bool, bytes: &mut Bytes) {
    match node {
        Node::Char(each) => each.encode_utf8(&mut [0; 4]).bytes().for_each(|byte| bytes[usize::from(byte)] = true),
        Node::Set(set) => bytes.iter_mut().zip(&sets[*set].bytes).for_each(|(byte, is_member)| *byte |= is_member),
        Node::Assert(_) | Node::Look(..) => {}
        Node::Backreference(_) => bytes.fill(true),
        Node::Group(_, inner) | Node::Repeat(_, inner) => gather(inner, sets, only_first, bytes),
        Node::Sequence(items) | Node::Choice(items) => {
            for item in items {
                gather(item, sets, only_first, bytes);
                if only_first && matches!(node, Node::Sequence(_)) && !item.can_be_empty() {
                    break;
                }
            }
        }
    }
}
