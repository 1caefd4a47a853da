//! Builds a rope whose lowest inner nodes are full. ropey's own builder leaves them half empty, which costs 4% more.

use std::mem::take;

use ropey::{MAX_BYTES, MAX_CHILDREN, Rope, RopeBuilder};

/// What the builder puts under one inner node before it splits that, though each leaf may end a little early, before a
/// character or a CR LF.
const NODE_BYTES: usize = (MAX_BYTES - 3) * (MAX_CHILDREN - 1);

#[derive(Default)]
pub struct DenseBuilder {
    done: Rope,
    node: RopeBuilder,
    bytes_in_node: usize,
}

impl DenseBuilder {
    pub fn append(&mut self, mut text: &str) {
        while self.bytes_in_node + text.len() > NODE_BYTES {
            let fitting;
            (fitting, text) = text.split_at(text.floor_char_boundary(NODE_BYTES - self.bytes_in_node));
            self.node.append(fitting);
            self.finish_node();
        }
        self.node.append(text);
        self.bytes_in_node += text.len();
    }

    pub fn finish(mut self) -> Rope {
        self.finish_node();
        self.done
    }

    fn finish_node(&mut self) {
        self.done.append(take(&mut self.node).finish());
        self.bytes_in_node = 0;
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn pieces_of_any_size_give_their_text() {
        let mut rng = fastrand::Rng::with_seed(1);
        let (mut builder, mut whole) = (DenseBuilder::default(), String::new());
        for _ in 0..100 {
            let parts = ["a", "\r", "\n", "\r\n", "é", "中", "😀"];
            let piece: String = (0..rng.usize(..20_000)).map(|_| parts[rng.usize(..parts.len())]).collect();
            builder.append(&piece);
            whole += &piece;
        }
        let rope = builder.finish();
        rope.assert_integrity();
        rope.assert_invariants();
        assert!(rope == whole);
    }
}
