//! Bitmaps that the page defines, one bit for each CSS pixel.

use super::{Align, Room};
use crate::error::Result;
use crate::font::Mask;
use crate::value::Arg;

pub struct Bits {
    /// From the top down, and never empty. The lowest bit is the rightmost pixel.
    rows: Vec<u16>,
    width: i32,
    height: Option<i32>,
    align: Align,
    is_periodic: bool,
}

const FIELDS: [&str; 5] = ["bits", "width", "height", "align", "periodic"];
const ALIGNMENTS: [(&str, Align); 3] = [("top", Align::Top), ("center", Align::Center), ("bottom", Align::Bottom)];
const MAX_HEIGHT: i32 = 255;
/// In device pixels. A pattern stops here in a row that is taller still.
const MAX_FILLED_HEIGHT: i32 = 16_000;

impl Bits {
    pub fn read(arg: &Arg) -> Result<Bits> {
        arg.only_fields(&FIELDS)?;
        let width = arg.field("width")?.or_null(|width| width.integer(1, 16))?.unwrap_or(8);
        let (bits, mut rows) = (arg.field("bits")?, Vec::new());
        for row in bits.items()? {
            rows.push(row.integer(0, (1 << width) - 1)? as u16);
        }
        if !(1..=MAX_HEIGHT as usize).contains(&rows.len()) {
            return Err(bits.expected(&format!("an array of 1 to {MAX_HEIGHT} rows")));
        }
        Ok(Bits {
            rows,
            width,
            height: arg.field("height")?.or_null(|height| height.integer(1, MAX_HEIGHT))?,
            align: arg.field("align")?.or_null(|align| align.choice(&ALIGNMENTS))?.unwrap_or(Align::Center),
            is_periodic: arg.field("periodic")?.or_null(Arg::flag)?.unwrap_or(false),
        })
    }

    /// Each device pixel takes the bit under its middle, so edges stay hard at any ratio.
    pub fn mask(&self, room: Room) -> Mask {
        let ratio = room.ratio.get();
        let enlarged = |length: i32| ((f64::from(length) * ratio).round() as i32).max(1);
        let bit_under = |pixel: i32| ((f64::from(pixel) + 0.5) / ratio) as i32;
        let width = enlarged(self.width);
        let height = match self.height {
            None if self.is_periodic => room.height.0.clamp(0, MAX_FILLED_HEIGHT),
            height => enlarged(height.unwrap_or(self.rows.len() as i32)),
        };
        let mut coverage = Vec::new();
        for y in 0..height {
            let row = self.row(bit_under(y));
            let is_set = |x: i32| row >> (self.width - 1 - bit_under(x)).max(0) & 1 == 1;
            coverage.extend((0..width).map(|x| if is_set(x) { u8::MAX } else { 0 }));
        }
        room.place(Mask { left: 0, top: 0, width, height, coverage }, self.align)
    }

    /// Rows that do not repeat stand in the middle of a greater height.
    fn row(&self, y: i32) -> u16 {
        let count = self.rows.len() as i32;
        let height = self.height.unwrap_or(count);
        let index = if self.is_periodic { y % count } else { y.min(height - 1) - (height - count).max(0) / 2 };
        self.rows.get(index as usize).copied().unwrap_or(0)
    }
}
