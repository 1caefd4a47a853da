//! The least replacement that turns one text into another.

use super::{Snippet, Span, Text};

impl Text {
    /// Neither end falls inside a surrogate pair or a CR LF of either text.
    pub fn difference(&self, new: &Text) -> (Span, Snippet) {
        let (old_len, new_len) = (self.byte_len(), new.byte_len());
        let can_cut = |old_byte, new_byte| self.can_cut_at(old_byte) && new.can_cut_at(new_byte);

        let mut prefix = common_prefix(self, new);
        while !can_cut(prefix, prefix) {
            prefix -= 1;
        }
        let mut suffix = common_suffix(self, new, old_len.min(new_len) - prefix);
        while !can_cut(old_len - suffix, new_len - suffix) {
            suffix -= 1;
        }

        let middle = |text: &Text| Span::new(text.pos_of_byte(prefix), text.pos_of_byte(text.byte_len() - suffix));
        (middle(self), new.snippet(middle(new)))
    }

    fn can_cut_at(&self, byte: usize) -> bool {
        match self.bytes_from(byte).first() {
            Some(b'\n') => !self.bytes_before(byte).ends_with(b"\r"),
            Some(0x80..=0xBF) => false,
            _ => true,
        }
    }
}

/// In bytes.
fn common_prefix(a: &Text, b: &Text) -> usize {
    let mut length = 0;
    loop {
        let (a, b) = (a.bytes_from(length), b.bytes_from(length));
        let equal = a.iter().zip(b).take_while(|(a, b)| a == b).count();
        if equal == 0 {
            return length;
        }
        length += equal;
    }
}

/// In bytes, and no more than `limit`.
fn common_suffix(a: &Text, b: &Text, limit: usize) -> usize {
    let mut length = 0;
    while length < limit {
        let (a, b) = (a.bytes_before(a.byte_len() - length), b.bytes_before(b.byte_len() - length));
        let equal = a.iter().rev().zip(b.iter().rev()).take_while(|(a, b)| a == b).count();
        if equal == 0 {
            break;
        }
        length += equal;
    }
    length.min(limit)
}
