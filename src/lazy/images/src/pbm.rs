//! The portable bitmap, graymap and pixmap formats, P1 to P6.

use crate::image::{CUT_SHORT, Image, MONOCHROME, Result, UNKNOWN_FORMAT, number};

struct Reader<'a>(&'a [u8]);

impl Reader<'_> {
    fn skip_comment(&mut self) {
        if self.0.starts_with(b"#") {
            self.0 = &self.0[self.0.iter().take_while(|byte| !matches!(byte, b'\n' | b'\r')).count()..];
        }
    }

    /// A number of at most that many digits, after any blanks and comments.
    fn decimal(&mut self, most_digits: usize) -> Result<usize> {
        while self.0.first().is_some_and(|byte| byte.is_ascii_whitespace() || *byte == b'#') {
            self.skip_comment();
            self.0 = self.0.trim_ascii_start();
        }
        let digits;
        (digits, self.0) = self.0.split_at(self.0.iter().take(most_digits).take_while(|d| d.is_ascii_digit()).count());
        number(digits, 10).ok_or(if self.0.is_empty() { CUT_SHORT } else { "it has something else for a number" })
    }

    /// A number of that many bytes, the highest first.
    fn binary(&mut self, length: usize) -> Result<usize> {
        let bytes;
        (bytes, self.0) = self.0.split_at_checked(length).ok_or(CUT_SHORT)?;
        Ok(bytes.iter().fold(0, |sum, byte| sum << 8 | usize::from(*byte)))
    }
}

pub fn decode(file: &[u8]) -> Result<Image> {
    let [b'P', kind @ b'1'..=b'6', rest @ ..] = file else { return Err(UNKNOWN_FORMAT) };
    let (is_binary, is_mono, is_grey) = (*kind > b'3', matches!(kind, b'1' | b'4'), matches!(kind, b'2' | b'5'));
    let mut reader = Reader(rest);
    let (width, height) = (reader.decimal(usize::MAX)?, reader.decimal(usize::MAX)?);
    let white = if is_mono { 1 } else { reader.decimal(usize::MAX)? };
    if !(1..=0xffff).contains(&white) {
        return Err("its greatest level is not from 1 to 65535");
    } else if is_binary {
        // Just one blank ends the header, since the pixels may look like more.
        reader.skip_comment();
        reader.binary(1)?;
    }
    if is_mono {
        let mut byte = 0;
        return Image::build(width, height, MONOCHROME, &mut |x, _| {
            if !is_binary {
                return Ok(u32::from(reader.decimal(1)? > 0));
            } else if x % 8 == 0 {
                byte = reader.binary(1)? as u32;
            }
            Ok(byte >> (7 - x % 8) & 1)
        });
    }
    let mut level = || {
        let sample = if is_binary { reader.binary(1 + usize::from(white > 0xff)) } else { reader.decimal(usize::MAX) };
        sample.map(|sample| ((sample.min(white) * 255 + white / 2) / white) as u8)
    };
    Image::build(width, height, "", &mut |_, _| {
        let red = level()?;
        let (green, blue) = if is_grey { (red, red) } else { (level()?, level()?) };
        Ok(u32::from_le_bytes([red, green, blue, 0xff]))
    })
}
