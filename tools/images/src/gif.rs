//! The frames of a GIF file, one after another, for browsers that offer no `ImageDecoder`.
//!
//! Pixels that a damaged file lacks stay as they were, as in browsers.

use crate::image::{Image, Result};
use crate::lzw;

/// What becomes of a frame's area before the next is drawn.
const CLEAR: u8 = 2;
const PUT_BACK: u8 = 3;

/// Where in the file its colours start, and how many there are.
type Palette = (usize, usize);

#[derive(Clone, Copy, Default)]
struct Frame {
    /// Left, top, width and height.
    area: [usize; 4],
    palette: Palette,
    is_interlaced: bool,
    transparent: Option<u8>,
    disposal: u8,
    delay_ms: u32,
    /// Where its pixels start in the file.
    data: usize,
}

#[derive(Default)]
pub struct Film {
    /// As of the last `advance`.
    pub screen: Image,
    file: Vec<u8>,
    frames: Vec<Frame>,
    next: usize,
    /// The screen before a frame that is to be taken back.
    saved: Vec<u32>,
}

struct Reader<'a> {
    file: &'a [u8],
    at: usize,
}

impl<'a> Reader<'a> {
    fn take(&mut self, length: usize) -> Option<&'a [u8]> {
        self.at += length;
        self.file.get(self.at - length..self.at)
    }

    fn byte(&mut self) -> Option<u8> {
        self.take(1).map(|bytes| bytes[0])
    }

    fn word(&mut self) -> Option<usize> {
        Some(usize::from(u16::from_le_bytes([self.byte()?, self.byte()?])))
    }

    /// The next of a run of blocks, each led by its length.
    fn block(&mut self) -> Option<&'a [u8]> {
        let length = self.byte().filter(|length| *length > 0)?;
        self.take(length.into())
    }

    fn palette(&mut self, flags: u8) -> Option<Palette> {
        let palette = (flags & 0x80 != 0).then_some((self.at, 2 << (flags & 7)))?;
        self.take(3 * palette.1).and(Some(palette))
    }

    /// The next frame, with what the extension before it says.
    fn frame(&mut self, shared: Palette) -> Option<Frame> {
        let mut frame = Frame::default();
        let mut kind = self.byte()?;
        while kind == b'!' {
            let label = self.byte()?;
            while let Some(block) = self.block() {
                if let (0xf9, [flags, low, high, transparent]) = (label, block) {
                    frame.disposal = flags >> 2 & 7;
                    frame.delay_ms = 10 * u32::from(u16::from_le_bytes([*low, *high]));
                    frame.transparent = (flags & 1 != 0).then_some(*transparent);
                }
            }
            kind = self.byte()?;
        }
        (kind == b',').then_some(())?;
        frame.area = [self.word()?, self.word()?, self.word()?, self.word()?];
        let flags = self.byte()?;
        frame.is_interlaced = flags & 0x40 != 0;
        frame.palette = self.palette(flags).unwrap_or(shared);
        frame.data = self.at;
        self.byte()?;
        while self.block().is_some() {}
        Some(frame)
    }
}

impl Film {
    pub fn open(file: Vec<u8>) -> Result<Film> {
        let mut reader = Reader { file: &file, at: 6 };
        let mut header = || Some((reader.word()?, reader.word()?, reader.take(3)?[0]));
        let (width, height, flags) = header().filter(|_| file.starts_with(b"GIF8")).ok_or("it is not a GIF file")?;
        let shared = reader.palette(flags).unwrap_or_default();
        let frames: Vec<Frame> = std::iter::from_fn(|| reader.frame(shared)).collect();
        // This bounds the work for one frame, whose pixels are all decoded even where they lie outside.
        if frames.iter().any(|frame| frame.area[2] > width || frame.area[3] > height) {
            return Err("it has a frame that is larger than the whole");
        }
        Ok(Film { screen: Image::build(width, height, "", &mut |_, _| Ok(0))?, file, frames, ..Film::default() })
    }

    pub fn frame_count(&self) -> usize {
        self.frames.len()
    }

    /// Draws the next frame, which after the last is the first. Returns its delay in milliseconds.
    pub fn advance(&mut self) -> u32 {
        let Some(frame) = self.frames.get(self.next).copied() else { return 0 };
        match self.next.checked_sub(1).map(|last| self.frames[last]) {
            None => self.screen.pixels.fill(0),
            Some(Frame { disposal: PUT_BACK, .. }) => std::mem::swap(&mut self.screen.pixels, &mut self.saved),
            Some(Frame { disposal: CLEAR, area: [left, top, width, height], .. }) => {
                for row in self.screen.pixels.chunks_mut(self.screen.width).skip(top).take(height) {
                    row.iter_mut().skip(left).take(width).for_each(|pixel| *pixel = 0);
                }
            }
            Some(_) => {}
        }
        if frame.disposal == PUT_BACK {
            self.saved.clone_from(&self.screen.pixels);
        }
        self.draw(&frame);
        self.next = (self.next + 1) % self.frames.len();
        frame.delay_ms
    }

    fn draw(&mut self, frame: &Frame) {
        let [left, top, width, height] = frame.area;
        let mut reader = Reader { file: &self.file, at: frame.data };
        let root_bits = reader.byte().unwrap_or(0);
        let mut bytes = std::iter::from_fn(|| reader.block()).flatten().copied();
        let indices = lzw::expand(&mut bytes, root_bits, width * height);
        let passes: &[_] = if frame.is_interlaced { &[(0, 8), (4, 8), (2, 4), (1, 2)] } else { &[(0, 1)] };
        let rows = passes.iter().flat_map(|(first, step)| (*first..height).step_by(*step));
        let colors = &self.file[frame.palette.0..][..3 * frame.palette.1];
        for (y, indices) in rows.zip(indices.chunks(width.max(1))) {
            let Some(row) = self.screen.pixels.chunks_mut(self.screen.width).nth(top + y) else { continue };
            for (pixel, index) in row.iter_mut().skip(left).zip(indices) {
                if let Some([red, green, blue, ..]) = colors.get(3 * usize::from(*index)..)
                    && frame.transparent != Some(*index)
                {
                    *pixel = u32::from_le_bytes([*red, *green, *blue, 0xff]);
                }
            }
        }
    }
}
