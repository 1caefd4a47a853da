use crate::colors::css_color;
use crate::film::Film;
use crate::image::{CUT_SHORT, MONOCHROME};
use crate::{decode_file, xbm};

pub const XBM: &[u8] = b"/* width 7 */\n#define a_width 10\n#define a_height 2\n#define a_x_hot 1
static unsigned char a_bits[] = { 0x01, 0X02, /* 0xff */ 6, 00 };";
pub const XBM_10: &[u8] = b"#define a_width 10\n#define a_height 2\nstatic short a_bits[] = {0x0201, 0x0006};";
pub const P1: &[u8] = b"P1 # 3 3\n10 2\n1000000001\n0 1 1 0 0 0 0 0 0 0";
pub const P4: &[u8] = b"P4 10 2#\n\x80\x40\x60\x00";
pub const P2: &[u8] = b"P2 3 1 4 0 2 9";
pub const P5: &[u8] = b"P5 3 1 1000\n\x00\x00\x01\xf4\x03\xe8";
pub const P3: &[u8] = b"P3 1 1 255 10 32 13";
pub const P6: &[u8] = b"P6 1 1 255\n\n \r";
pub const XPM: &[u8] = br#"/* XPM */ static char *a[] = { /* "a comment" */ "2 2 4 2 0 0",
"   c None", "/* m white c light blue s sky", ".c	g4 gray50", "c. s c",
"  /*", "c..c" };"#;

#[test]
fn every_monochrome_format_gives_the_same_bits() {
    let expected = [[1, 0, 0, 0, 0, 0, 0, 0, 0, 1], [0, 1, 1, 0, 0, 0, 0, 0, 0, 0]].concat();
    let bare = [xbm::from_bits(&[1, 2, 6, 0], 10, 2, 16), xbm::from_bits(&[1, 0b1_1010, 0], 10, 2, 10)];
    for image in [XBM, XBM_10, P1, P4].map(decode_file).into_iter().chain(bare).map(Result::unwrap) {
        assert_eq!((image.width, image.height, &*image.palette, &image.pixels), (10, 2, MONOCHROME, &expected));
    }
}

#[test]
fn levels_are_scaled_to_a_byte() {
    for file in [P2, P5] {
        assert_eq!(decode_file(file).unwrap().pixels, [0xff00_0000, 0xff80_8080, 0xffff_ffff]);
    }
    for file in [P3, P6] {
        assert_eq!(decode_file(file).unwrap().pixels, [0xff0d_200a]);
    }
}

#[test]
fn a_pixmap_has_the_best_colour_and_the_symbol_of_each_code() {
    let image = decode_file(XPM).unwrap();
    assert_eq!(image.palette, "\ttransparent\nsky\tlightblue\n\t#7f7f7f\nc\tcurrentColor\n");
    assert_eq!(image.pixels, [0, 1, 3, 2]);
}

#[test]
fn colours_of_x_become_those_of_css() {
    assert_eq!(["#F80", "#ff8800", "#fff888000", "#ffff88880000"].map(css_color), ["#ff8800"; 4]);
    assert_eq!(["Green", "grey100", "Dark Red"].map(css_color), ["#00ff00", "#ffffff", "darkred"]);
    assert_eq!(css_color("red3"), "color-mix(in srgb, red 80.4%, black)");
}

#[test]
fn a_header_cannot_claim_more_than_the_file_has() {
    assert_eq!(decode_file(b"P6 5000 5000 255\nabc"), Err(CUT_SHORT));
    assert_eq!(decode_file(b"P4 16384 16384\n"), Err("it is too large"));
    assert_eq!(decode_file(b"#define width 18446744073709551615 #define height 1 {"), Err("it is too large"));
    assert_eq!(decode_file(b"P1 0 9"), Err("it has no pixels"));
    assert!(xbm::from_bits(&[0; 9], 9, 2, 8).is_err());
}

/// Two pixels wide and three high, in four colours whose red is their index. Each frame is its disposal, its top and
/// its rows, which are interlaced; colour 3 is transparent.
fn gif(frames: &[(u8, u8, &[u8])]) -> Vec<u8> {
    let mut file = b"GIF89a\x02\0\x03\0\x81\0\0\0\0\0\x01\0\0\x02\0\0\x03\0\0!\xfe\x01a\x01b\0".to_vec();
    for (disposal, top, indices) in frames {
        let length = indices.len() as u8;
        file.extend([b'!', 0xf9, 4, disposal << 2 | 1, 5, 0, 3, 0, b',', 0, 0, *top, 0, 2, 0, length / 2, 0, 0x40]);
        // With roots of 7 bits, a code is a byte.
        file.extend([&[7, length], *indices, &[0]].concat());
    }
    file
}

pub fn film() -> Vec<u8> {
    gif(&[(1, 0, &[0, 0, 2, 2, 1, 1]), (3, 0, &[3, 2]), (2, 2, &[0, 3, 1, 1]), (0, 1, &[0, 3])])
}

fn shown(film: &Film) -> String {
    film.screen.pixels.iter().map(|pixel| if *pixel == 0 { '.' } else { char::from(b'0' + *pixel as u8) }).collect()
}

fn play(file: Vec<u8>) -> Vec<String> {
    let mut film = Film::open(file).unwrap();
    let frames = (0..film.frame_count()).map(|_| {
        film.advance();
        shown(&film)
    });
    frames.collect()
}

#[test]
fn each_frame_is_drawn_over_what_the_last_one_leaves() {
    let mut film = Film::open(film()).unwrap();
    assert_eq!(film.frame_count(), 4);
    for expected in ["001122", "021122", "001102", "0001..", "001122"] {
        assert_eq!(film.advance(), 50);
        assert_eq!(shown(&film), expected);
    }
}

#[test]
fn a_damaged_frame_shows_the_rows_that_it_has_and_the_film_goes_on() {
    let (first, last): (&[u8], &[u8]) = (&[0; 6], &[2, 2]);
    // 0x81 ends the pixels, and 0xff is a code that stands for nothing yet.
    for code in [0x81, 0xff] {
        let file = gif(&[(1, 0, first), (1, 0, &[1, 1, 1, code, 1, 1]), (1, 2, last)]);
        assert_eq!(play(file), ["000000", "110000", "110022"], "{code:x}");
    }
    let mut cut = gif(&[(1, 0, first), (1, 0, &[1; 6])]);
    cut.truncate(cut.len() - 2);
    // The last few codes before the cut are not decoded.
    assert_eq!(play(cut), ["000000", "110000"]);
}

#[test]
fn a_film_cannot_claim_more_than_the_limits() {
    let with_size = |size: [u8; 4]| Film::open([b"GIF89a", &size[..], &film()[10..]].concat()).err();
    assert_eq!(with_size([0xff; 4]), Some("it is too large"));
    assert_eq!(with_size([1, 0, 3, 0]), Some("it has a frame that is larger than the whole"));
}
