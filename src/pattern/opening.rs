//! What the first few characters of a match can be, and a search for them that tests all at once (shift-and).

use super::set::{Bytes, Set};
use super::tree::Node;

/// A bit for each distance, in characters, from the start of the match.
type Offsets = u8;

pub struct Opening {
    /// For each byte, the offsets at which a character can have it.
    offsets: [Offsets; 256],
    /// How many characters every match has, and `offsets` knows of.
    length: u32,
}

impl Opening {
    /// Of these, one after another.
    pub fn new(nodes: &[&Node], sets: &[Set]) -> Opening {
        let mut opening = Opening { offsets: [0; 256], length: Offsets::BITS };
        let after = nodes.iter().fold(1, |at, node| opening.add(node, sets, at));
        opening.end_at(after);
        opening
    }

    /// Returns the offsets at which `node` can end, if it starts at one of `at`.
    fn add(&mut self, node: &Node, sets: &[Set], at: Offsets) -> Offsets {
        match node {
            _ if at == 0 => 0,
            Node::Char(_) | Node::Set(_) => {
                let mut bytes = [false; 256];
                gather(node, sets, &mut bytes);
                self.offsets
                    .iter_mut()
                    .zip(bytes)
                    .for_each(|(offsets, is_member)| *offsets |= at * u8::from(is_member));
                at << 1
            }
            Node::Assert(_) | Node::Look(..) => at,
            Node::Backreference(_) => self.end_at(at),
            Node::Group(_, inner) => self.add(inner, sets, at),
            Node::Sequence(items) => items.iter().fold(at, |at, item| self.add(item, sets, at)),
            Node::Choice(options) => options.iter().fold(0, |ends, option| ends | self.add(option, sets, at)),
            Node::Repeat(repeat, inner) => {
                // To go through more than one character again and again would cost too much where repeats nest.
                let rounds = if matches!(**inner, Node::Char(_) | Node::Set(_)) { Offsets::BITS } else { 1 };
                let (mut at, mut ends) = (at, 0);
                for round in 0..repeat.max.min(rounds) {
                    ends |= if round >= repeat.min { at } else { 0 };
                    at = self.add(inner, sets, at);
                }
                ends | if repeat.max > rounds { self.end_at(at) } else { at }
            }
        }
    }

    /// Nothing is known of the characters from `at` on.
    fn end_at(&mut self, at: Offsets) -> Offsets {
        self.length = self.length.min(at.trailing_zeros());
        0
    }

    /// A guess at the share of a text's places where it is found.
    pub fn commonness(&self) -> f32 {
        let weight = |byte| match byte {
            b' ' => 0.12,
            b'a'..=b'z' | b'0'..=b'9' | b'.' | b',' | b'\n' => 0.03,
            0..0x80 => 0.004,
            _ => 0.001,
        };
        let at = |offset| (0..=u8::MAX).filter(move |&byte| self.offsets[usize::from(byte)] >> offset & 1 == 1);
        (0..self.length).map(|offset| at(offset).map(weight).sum::<f32>().min(1.0)).product()
    }

    /// The first character from `start` on where it is, or may be if the text goes on. Failing that, the end.
    pub fn find(&self, text: &[u8], mut start: usize) -> usize {
        while start < text.len() && is_continuation(text[start]) {
            start += 1;
        }
        let Some(last) = self.length.checked_sub(1) else { return start };
        // The offsets of the character before `at`, in the tries that have come so far.
        let (mut tries, mut at, is_whole) = (0u32, start, 1 << last);
        while at < text.len() && tries < is_whole {
            let byte = text[at];
            tries =
                if is_continuation(byte) { tries } else { tries << 1 | 1 } & u32::from(self.offsets[usize::from(byte)]);
            at += 1;
        }
        while tries > 0 {
            at -= 1;
            tries >>= u32::from(!is_continuation(text[at]));
        }
        at
    }
}

#[inline(always)]
fn is_continuation(byte: u8) -> bool {
    byte & 0xc0 == 0x80
}

/// Adds the bytes of all characters that `node` can match.
pub fn gather(node: &Node, sets: &[Set], bytes: &mut Bytes) {
    match node {
        Node::Char(each) => each.encode_utf8(&mut [0; 4]).bytes().for_each(|byte| bytes[usize::from(byte)] = true),
        Node::Set(set) => bytes.iter_mut().zip(&sets[*set].bytes).for_each(|(byte, is_member)| *byte |= is_member),
        Node::Assert(_) | Node::Look(..) => {}
        Node::Backreference(_) => bytes.fill(true),
        Node::Group(_, inner) | Node::Repeat(_, inner) => gather(inner, sets, bytes),
        Node::Sequence(items) | Node::Choice(items) => items.iter().for_each(|item| gather(item, sets, bytes)),
    }
}
