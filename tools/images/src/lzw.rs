//! The compression of GIF files.

use std::ops::Range;

const MAX_CODE_BITS: u32 = 12;

/// Up to `length` bytes; fewer if the data ends early or is damaged. A byte has `root_bits` bits.
pub fn expand(data: &mut dyn Iterator<Item = u8>, root_bits: u8, length: usize) -> Vec<u8> {
    let mut out = Vec::new();
    if !(1..=8).contains(&root_bits) {
        return out;
    }
    let clear = 1usize << root_bits;
    // What each code after those for "clear" and "end" stands for has been written before, so it is a range of `out`.
    let mut strings: Vec<Range<usize>> = Vec::new();
    let mut previous: Option<Range<usize>> = None;
    let (mut bits, mut bit_count) = (0usize, 0);
    while out.len() < length {
        let code_bits = ((clear + 2 + strings.len()).ilog2() + 1).min(MAX_CODE_BITS);
        while bit_count < code_bits {
            let Some(byte) = data.next() else { return out };
            bits |= usize::from(byte) << bit_count;
            bit_count += 8;
        }
        let code = bits & ((1 << code_bits) - 1);
        (bits, bit_count) = (bits >> code_bits, bit_count - code_bits);
        if code == clear {
            strings.clear();
            previous = None;
            continue;
        }
        // The new string ends with the first byte of this code's, which may be that very string.
        let has_room = clear + 2 + strings.len() < 1 << MAX_CODE_BITS;
        strings.extend(previous.filter(|_| has_room).map(|string| string.start..string.end + 1));
        let start = out.len();
        match code.checked_sub(clear + 2).and_then(|index| strings.get(index)) {
            Some(string) => string.clone().for_each(|at| out.push(out[at])),
            None if code < clear => out.push(code as u8),
            None => break,
        }
        previous = Some(start..out.len());
    }
    out.truncate(length);
    out
}
