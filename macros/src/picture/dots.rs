//! Colours into ink.

use super::Options;
use image::{Rgba, RgbaImage};

/// Where a dot's error goes, in sixteenths: to the right, and to three dots of the next row.
const DIFFUSION: [(isize, usize, i32); 4] = [(1, 0, 7), (-1, 1, 3), (0, 1, 5), (1, 1, 1)];

/// Rows of bits, each padded to a byte, with the leftmost dot in the highest bit.
pub(super) fn pack(picture: &RgbaImage, options: &Options) -> Vec<u8> {
    let (width, height) = (picture.width() as usize, picture.height() as usize);
    let mut bytes = vec![0; width.div_ceil(8) * height];
    let mut errors = vec![0; width * (height + 1)];
    for (x, y, color) in picture.enumerate_pixels().filter(|(.., color)| color[3] > 0) {
        let (x, y) = (x as usize, y as usize);
        let (own, carried) = (brightness(*color, options.invert), errors[y * width + x] / 16);
        // Pure black and white stay clean, so that line art beside greys gets no specks.
        let level = if own == 0 || own == 255 { own } else { own + carried };
        let threshold = i32::from(options.threshold);
        let is_ink = level < if options.invert { 256 - threshold } else { threshold };
        bytes[y * width.div_ceil(8) + x / 8] |= u8::from(is_ink) << (7 - x % 8);
        if options.dither {
            let error = level - if is_ink { 0 } else { 255 };
            for (across, down, share) in DIFFUSION {
                if let Some(x) = x.checked_add_signed(across).filter(|x| *x < width) {
                    errors[(y + down) * width + x] += error * share;
                }
            }
        }
    }
    bytes
}

/// From 0 for full ink to 255 for none. What is transparent lets the background through.
fn brightness(Rgba(channels): Rgba<u8>, invert: bool) -> i32 {
    let [red, green, blue, alpha] = channels.map(i32::from);
    let luma = (77 * red + 150 * green + 29 * blue) >> 8;
    let ink = if invert { luma } else { 255 - luma };
    255 - ink * alpha / 255
}
