//! A 240x128 frame buffer, with the byte-wise fills that a good display driver has.

use core::convert::Infallible;
use embedded_graphics::{pixelcolor::BinaryColor, prelude::*, primitives::Rectangle};

const WIDTH: usize = 240;
const HEIGHT: usize = 128;

/// xtask reads it from a static called `FRAME`.
#[repr(align(4))]
pub struct Frame([[u8; WIDTH / 8]; HEIGHT]);

impl Frame {
    pub const BLANK: Self = Self([[0; WIDTH / 8]; HEIGHT]);

    /// Stands for the flush, which the peers do not have.
    pub fn show(&self) {
        core::hint::black_box(self);
    }
}

#[inline(always)]
fn put(byte: &mut u8, mask: u8, color: BinaryColor) {
    *byte = if color.is_on() { *byte | mask } else { *byte & !mask };
}

impl OriginDimensions for Frame {
    fn size(&self) -> Size {
        Size::new(WIDTH as u32, HEIGHT as u32)
    }
}

impl DrawTarget for Frame {
    type Color = BinaryColor;
    type Error = Infallible;

    fn draw_iter<I>(&mut self, pixels: I) -> Result<(), Infallible>
    where
        I: IntoIterator<Item = Pixel<BinaryColor>>,
    {
        for Pixel(point, color) in pixels {
            let (x, y) = (point.x as usize, point.y as usize);
            if x < WIDTH && y < HEIGHT {
                put(&mut self.0[y][x / 8], 0x80 >> (x % 8), color);
            }
        }
        Ok(())
    }

    fn fill_solid(&mut self, area: &Rectangle, color: BinaryColor) -> Result<(), Infallible> {
        let area = area.intersection(&self.bounding_box());
        let Some(end) = area.bottom_right() else { return Ok(()) };
        let (left, right) = (area.top_left.x as usize, end.x as usize);
        let (first_mask, last_mask) = (0xFF >> (left % 8), 0xFF << (7 - right % 8));
        for row in &mut self.0[area.top_left.y as usize..=end.y as usize] {
            match &mut row[left / 8..=right / 8] {
                [] => {}
                [only] => put(only, first_mask & last_mask, color),
                [first, middle @ .., last] => {
                    put(first, first_mask, color);
                    middle.fill(if color.is_on() { 0xFF } else { 0 });
                    put(last, last_mask, color);
                }
            }
        }
        Ok(())
    }

    fn clear(&mut self, color: BinaryColor) -> Result<(), Infallible> {
        self.0.as_flattened_mut().fill(if color.is_on() { 0xFF } else { 0 });
        Ok(())
    }
}
