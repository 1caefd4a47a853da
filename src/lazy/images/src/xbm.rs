//! X bitmaps: C source with a width, a height and an array of bits, the leftmost pixel in the lowest bit.

use crate::image::{CUT_SHORT, Image, MONOCHROME, Result, UNKNOWN_FORMAT, after_comment, number};

/// The names and numbers of C source.
fn words(mut text: &[u8]) -> impl Iterator<Item = &[u8]> {
    std::iter::from_fn(move || {
        loop {
            let length = text.iter().take_while(|byte| byte.is_ascii_alphanumeric() || **byte == b'_').count();
            if length > 0 {
                let word;
                (word, text) = text.split_at(length);
                return Some(word);
            }
            text = after_comment(text).or(text.get(1..))?;
        }
    })
}

fn c_number(word: &[u8]) -> Option<usize> {
    match word {
        [b'0', b'x' | b'X', digits @ ..] => number(digits, 16),
        [b'0', ..] => number(word, 8),
        _ => number(word, 10),
    }
}

pub fn decode(file: &[u8]) -> Result<Image> {
    let (header, body) = file.split_at(file.iter().position(|byte| *byte == b'{').ok_or(UNKNOWN_FORMAT)?);
    let defined = |suffix: &[u8]| {
        let mut pairs = words(header).zip(words(header).skip(1));
        pairs.find_map(|(name, value)| c_number(value).filter(|_| name.ends_with(suffix))).ok_or(UNKNOWN_FORMAT)
    };
    let (width, height) = (defined(b"width")?, defined(b"height")?);
    // Version 10 of the format has 16 bits in each number.
    let unit = if words(header).any(|word| word == b"short") { 2 } else { 1 };
    let mut bits = Vec::new();
    for value in words(body).map_while(c_number) {
        bits.extend(&value.to_le_bytes()[..unit]);
    }
    from_bits(&bits, width, height, width.div_ceil(8 * unit).saturating_mul(8 * unit))
}

/// `stride` is the number of bits from one row to the next.
pub fn from_bits(bits: &[u8], width: usize, height: usize, stride: usize) -> Result<Image> {
    if stride < width {
        return Err("its stride is less than its width");
    }
    Image::build(width, height, MONOCHROME, &mut |x, y| {
        let bit = y.saturating_mul(stride).saturating_add(x);
        Ok(u32::from(bits.get(bit / 8).ok_or(CUT_SHORT)? >> (bit % 8) & 1))
    })
}
