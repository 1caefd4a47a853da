//! Damaged files give a whole image or an error.

#[path = "../../../../tests/support/fuzz.rs"]
mod driver;

use driver::Target;
use fastrand::Rng;

use crate::film::Film;
use crate::tests::{P1, P2, P3, P4, P5, P6, XBM, XBM_10, XPM, film};
use crate::{decode_file, xbm};

/// Words of the formats, and numbers at the edges of their limits.
const WORDS: &str = "0|1|8|16|17|255|256|65535|65536|16384|16385|4294967296|18446744073709551615|0x|0xffff|-1|\
    /*|*/|\"|\",\"|#|\n| |\t|{|}|short|_width |_height | c | s | g4 |#f|#ffffffffffff|gray101|red4|none|P4|XPM|!\u{1}|,\0\0";

fn damaged(files: &[&[u8]], rng: &mut Rng) -> Vec<u8> {
    let words: Vec<&str> = WORDS.split('|').collect();
    let mut file = files[rng.usize(..files.len())].to_vec();
    for _ in 0..1 << rng.u8(..4) {
        let at = rng.usize(..=file.len());
        let word = words[rng.usize(..words.len())].bytes();
        let digits = file[at..].iter().take_while(|byte| byte.is_ascii_digit()).count();
        match rng.u8(..12) {
            0 => file.truncate(at),
            1 => file.insert(at, rng.u8(..)),
            2..5 => _ = file.splice(at..at + digits, word),
            5 => _ = file.get_mut(at).map(|byte| *byte = rng.u8(..)),
            6 | 7 => _ = file.get_mut(at).map(|byte| *byte ^= 1 << rng.u8(..8)),
            8 | 9 => _ = file.drain(at..file.len().min(at + rng.usize(1..5))),
            _ => {
                let other = files[rng.usize(..files.len())];
                let piece = other.iter().skip(rng.usize(..other.len())).take(rng.usize(..40));
                file.splice(at..at, piece.copied().collect::<Vec<_>>().repeat(rng.usize(1..4)));
            }
        }
    }
    file
}

fn fuzz(name: &str, files: &[&[u8]], check: fn(&[u8])) {
    let show = |file: &[u8]| format!("b\"{}\"", file.escape_ascii());
    Target { name, quick_cases: 20_000, make: &|rng| damaged(files, rng), check, show }.run();
}

fn check_image(file: &[u8]) {
    let Ok(image) = decode_file(file) else { return };
    let colors = image.palette.split_terminator('\n').inspect(|line| assert_eq!(line.matches('\t').count(), 1)).count();
    assert_eq!(image.pixels.len(), image.width * image.height);
    assert!(image.pixels.len() <= 16 * file.len(), "it has more pixels than the file can hold");
    assert!(colors == 0 || image.pixels.iter().all(|index| (*index as usize) < colors));
}

#[test]
fn xbm() {
    fuzz("xbm", &[XBM, XBM_10], |file| {
        check_image(file);
        if let [.., width, height, stride] = *file
            && let Ok(image) = xbm::from_bits(file, width.into(), usize::from(height % 8), stride.into())
        {
            assert_eq!(image.pixels.len(), image.width * image.height);
        }
    });
}

#[test]
fn xpm() {
    fuzz("xpm", &[XPM, br#"XPM "3 1 2 1" ". c #f80" "x c red3 m black" ".x.""#], check_image);
}

#[test]
fn pbm() {
    fuzz("pbm", &[P1, P2, P3, P4, P5, P6], check_image);
}

#[test]
fn gif() {
    // Enough codes to fill the table of strings.
    let codes: Vec<u8> = (0..9000u32).map(|index| u8::from(index % 7 == 0)).collect();
    let blocks = codes.chunks(200).flat_map(|block| [&[200], block].concat());
    let mut large = b"GIF89a\x80\0\x80\0\x80\0\0abcdef,\0\0\0\0\x80\0\x80\0\0\x02".to_vec();
    large.extend(blocks.chain([0]));
    let small = film();
    let mut files = vec![&small[..]; 30];
    files.push(&large);
    fuzz("gif", &files, |file| {
        // A huge screen is legal, but would take up all of the time.
        let mut file = file.to_vec();
        file.iter_mut().take(10).skip(7).step_by(2).for_each(|high_byte| *high_byte = 0);
        let Ok(mut film) = Film::open(file) else { return };
        for _ in 0..=2 * film.frame_count() {
            film.advance();
            assert_eq!(film.screen.pixels.len(), film.screen.width * film.screen.height);
        }
    });
}
