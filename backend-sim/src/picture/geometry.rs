//! Enlarges dots to an image.

use super::{CELL_HEIGHT, Picture};
use image::{Rgb, RgbImage};

/// Where the dots of a picture lie in an enlarged image.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Geometry {
    pub(crate) width: u32,
    pub(crate) height: u32,
    /// The image pixels from one dot to the next.
    pub(crate) scale: u32,
    /// The dots of a cell, if a gap of one dot surrounds each.
    spaced_cell: Option<(u32, u32)>,
}

impl Geometry {
    /// The glass around the dots, in dots.
    const BORDER: u32 = 3;

    /// Without a `scale`, the image is about 1000 pixels wide.
    pub(crate) fn new(picture: &Picture, scale: Option<u32>) -> Self {
        let spaced_cell = picture.has_cell_gaps.then_some((5, CELL_HEIGHT));
        let unscaled = Self { width: picture.width, height: picture.height, scale: 1, spaced_cell };
        let (width, height) = unscaled.size();
        Self { scale: scale.unwrap_or((1000 / width).min(800 / height).clamp(1, 6)), ..unscaled }
    }

    /// The image's width and height.
    pub(crate) fn size(&self) -> (u32, u32) {
        let (x, y) = self.corner(self.width.saturating_sub(1), self.height.saturating_sub(1));
        let rest = (1 + Self::BORDER) * self.scale;
        (x + rest, y + rest)
    }

    /// The top left pixel of a dot.
    pub(crate) fn corner(&self, x: u32, y: u32) -> (u32, u32) {
        let (gaps_x, gaps_y) =
            self.spaced_cell.map_or((0, 0), |(width, height)| (x / width, y / height));
        ((Self::BORDER + x + gaps_x) * self.scale, (Self::BORDER + y + gaps_y) * self.scale)
    }

    /// Draws each dot in its `color`.
    pub(crate) fn draw(&self, ground: [u8; 3], color: impl Fn(u32, u32) -> [u8; 3]) -> RgbImage {
        let (width, height) = self.size();
        let mut image = RgbImage::from_pixel(width, height, Rgb(ground));
        let (pixels, stride) = (&mut *image, 3 * width as usize);
        let (scale, has_gap) = (self.scale as usize, self.scale >= 3);
        for y in 0..self.height {
            // The first pixel row of the dots, and after it the row of the gap below them.
            let top = self.corner(0, y).1 as usize * stride;
            let bottom = top + (scale - 1) * stride;
            for x in 0..self.width {
                let dot = color(x, y);
                // A real gap is 7% of the pitch: less than a pixel, so it is blended.
                let gap = if has_gap { blend(dot, ground, self.scale) } else { dot };
                let left = 3 * self.corner(x, y).0 as usize;
                for column in 0..scale {
                    let at = left + 3 * column;
                    pixels[top + at..][..3].copy_from_slice(if column + 1 < scale {
                        &dot
                    } else {
                        &gap
                    });
                    pixels[bottom + at..][..3].copy_from_slice(&gap);
                }
            }
            for row in 1..scale - 1 {
                pixels.copy_within(top..top + stride, top + row * stride);
            }
        }
        image
    }
}

fn blend(dot: [u8; 3], ground: [u8; 3], scale: u32) -> [u8; 3] {
    let percent = (7 * scale).min(100);
    let mix = |i: usize| u32::from(ground[i]) * percent + u32::from(dot[i]) * (100 - percent);
    [0, 1, 2].map(|i| (mix(i) / 100) as u8)
}
