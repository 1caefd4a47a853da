//! The frames of a GIF file, one after another, for browsers that offer no `ImageDecoder`.
//!
//! The `gif` crate reads each frame, and this draws it over the last. Rows that a damaged file lacks stay as they were.

use std::io::Cursor;
use std::rc::Rc;

use gif::{DecodeOptions, Decoder, DisposalMethod, Frame};

use crate::image::{Image, Result};

type Reader = Decoder<Cursor<Rc<[u8]>>>;

#[derive(Default)]
pub struct Film {
    /// As of the last `advance`.
    pub screen: Image,
    file: Rc<[u8]>,
    frame_count: usize,
    next: usize,
    /// Stands before the frame `next`, unless that is the first.
    reader: Option<Reader>,
    /// Where the frame on the screen is, and what is to become of it.
    shown: Frame<'static>,
    /// The screen before a frame that is to be taken back.
    saved: Vec<u32>,
}

fn read(file: &Rc<[u8]>, skips_pixels: bool) -> Option<Reader> {
    let mut options = DecodeOptions::new();
    options.allow_unknown_blocks(true);
    options.skip_frame_decoding(skips_pixels);
    options.read_info(Cursor::new(file.clone())).ok()
}

impl Film {
    pub fn open(file: Vec<u8>) -> Result<Film> {
        let file = file.into();
        let mut reader = read(&file, true).ok_or("it is not a GIF file")?;
        let (width, height) = (reader.width(), reader.height());
        let mut frame_count = 0;
        while let Ok(Some(frame)) = reader.next_frame_info() {
            // This bounds the work for one frame, whose pixels are all decoded even where they lie outside.
            if frame.width > width || frame.height > height {
                return Err("it has a frame that is larger than the whole");
            }
            frame_count += 1;
        }
        let screen = Image::build(width.into(), height.into(), "", &mut |_, _| Ok(0))?;
        Ok(Film { screen, file, frame_count, ..Film::default() })
    }

    pub fn frame_count(&self) -> usize {
        self.frame_count
    }

    /// Draws the next frame, which after the last is the first. Returns its delay in milliseconds.
    pub fn advance(&mut self) -> u32 {
        if self.next == 0 {
            self.reader = read(&self.file, false);
            self.screen.pixels.fill(0);
        } else {
            self.dispose();
        }
        self.next = (self.next + 1) % self.frame_count.max(1);
        self.shown = Frame::default();
        let Some(reader) = &mut self.reader else { return 0 };
        let Ok(Some(frame)) = reader.next_frame_info() else { return 0 };
        self.shown = frame.clone();
        if self.shown.dispose == DisposalMethod::Previous {
            self.saved.clone_from(&self.screen.pixels);
        }
        draw(reader, &self.shown, &mut self.screen);
        10 * u32::from(self.shown.delay)
    }

    fn dispose(&mut self) {
        let Frame { left, top, width, height, dispose, .. } = self.shown;
        match dispose {
            DisposalMethod::Previous => std::mem::swap(&mut self.screen.pixels, &mut self.saved),
            DisposalMethod::Background => {
                for row in self.screen.pixels.chunks_mut(self.screen.width).skip(top.into()).take(height.into()) {
                    row.iter_mut().skip(left.into()).take(width.into()).for_each(|pixel| *pixel = 0);
                }
            }
            DisposalMethod::Any | DisposalMethod::Keep => {}
        }
    }
}

/// Row by row, since the crate does not tell how much of a whole frame it has read before an error.
fn draw(reader: &mut Reader, frame: &Frame, screen: &mut Image) {
    let colors = reader.palette().unwrap_or_default().to_vec();
    let passes: &[_] = if frame.interlaced { &[(0, 8), (4, 8), (2, 4), (1, 2)] } else { &[(0, 1)] };
    let mut indices = vec![0; frame.width.into()];
    for y in passes.iter().flat_map(|(first, step)| (*first..usize::from(frame.height)).step_by(*step)) {
        if indices.is_empty() || !reader.fill_buffer(&mut indices).unwrap_or(false) {
            return;
        }
        let Some(row) = screen.pixels.chunks_mut(screen.width).nth(usize::from(frame.top) + y) else { continue };
        for (pixel, index) in row.iter_mut().skip(frame.left.into()).zip(&indices) {
            if let Some([red, green, blue, ..]) = colors.get(3 * usize::from(*index)..)
                && frame.transparent != Some(*index)
            {
                *pixel = u32::from_le_bytes([*red, *green, *blue, 0xff]);
            }
        }
    }
}
