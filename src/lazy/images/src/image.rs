//! What every decoder makes.

/// The error says what is wrong with the file.
pub type Result<T> = std::result::Result<T, &'static str>;

pub const UNKNOWN_FORMAT: &str = "it is not an XBM, XPM or PBM file";
pub const CUT_SHORT: &str = "it has fewer pixels than its header says";

/// The face's colours stand in for these when the image is drawn.
pub const MONOCHROME: &str = "background\ttransparent\nforeground\tcurrentColor\n";

const MAX_SIDE: usize = 16_384;
const MAX_PIXELS: usize = 32 << 20;

#[derive(Debug, Default, PartialEq)]
pub struct Image {
    pub width: usize,
    pub height: usize,
    /// A line for each colour: its symbolic name, a tab and a CSS colour. Empty if the pixels have their own.
    pub palette: String,
    /// Row by row: lines of the palette, or else red, green, blue and alpha from the lowest byte.
    pub pixels: Vec<u32>,
}

impl Image {
    /// Asks `pixel` for each x and y in reading order. Memory grows only with the pixels that it really gives.
    pub fn build(
        width: usize,
        height: usize,
        palette: &str,
        pixel: &mut dyn FnMut(usize, usize) -> Result<u32>,
    ) -> Result<Image> {
        if width == 0 || height == 0 {
            return Err("it has no pixels");
        } else if width.max(height) > MAX_SIDE || width * height > MAX_PIXELS {
            return Err("it is too large");
        }
        let pixels = (0..width * height).map(|index| pixel(index % width, index / width)).collect::<Result<_>>()?;
        Ok(Image { width, height, palette: palette.to_owned(), pixels })
    }
}

/// None unless all of `digits` are digits, and there are some.
pub fn number(digits: &[u8], radix: u32) -> Option<usize> {
    let add = |sum: usize, digit: &u8| {
        sum.checked_mul(radix as usize)?.checked_add(char::from(*digit).to_digit(radix)? as usize)
    };
    digits.iter().try_fold(0, add).filter(|_| !digits.is_empty())
}

/// What follows the C comment that `text` starts with, if it starts with one.
pub fn after_comment(text: &[u8]) -> Option<&[u8]> {
    let inside = text.strip_prefix(b"/*")?;
    Some(inside.windows(2).position(|pair| pair == b"*/").map_or(&[], |end| &inside[end + 2..]))
}
