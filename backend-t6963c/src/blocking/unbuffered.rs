//! The controller as a `DrawTarget` with no memory at all.

use super::Controller;
use crate::{Bus, Error, PanelSource, protocol::*};
use embedded_graphics::{pixelcolor::BinaryColor, prelude::*, primitives::Rectangle};

impl<B: Bus, P: PanelSource> Controller<B, P> {
    /// Makes drawing go to the screen that starts at this row of the graphic area, which
    /// [`show_from_row`](Self::show_from_row) can then flip to.
    ///
    /// # Errors
    ///
    /// [`Error::OutOfRange`] if the memory map has less than a screen from there.
    pub fn draw_from_row(&mut self, row: u16) -> Result<(), Error<B::Error>> {
        self.page_address(row)?;
        self.drawn_row = row;
        Ok(())
    }

    /// Opens a call, and returns where the screen being drawn starts.
    fn begin_drawing(&mut self) -> Result<u16, Error<B::Error>> {
        let home = self.page_address(self.drawn_row)?;
        self.begin().map(|()| home)
    }

    fn frame_address(&self, home: u16, index: usize) -> u16 {
        self.panel().locate(home, self.panel().scan_rows(), index).0
    }

    /// Changes bits of the byte at the pointer.
    fn paint_bits(&mut self, mask: u8, color: BinaryColor) -> Result<(), Error<B::Error>> {
        let mut bits = (0..8).map(|bit| 1 << bit).filter(|bit| mask & bit != 0);
        bits.try_for_each(|bit| self.command(bit_command(bit, color.is_on())))
    }
}

impl<B, P: PanelSource> OriginDimensions for Controller<B, P> {
    fn size(&self) -> Size {
        Size::new(self.panel().width().into(), self.panel().height().into())
    }
}

/// Draws straight on the panel: dots by bit set and reset, and solid areas by auto write. With
/// no copy of the picture, what an error spoils has to be drawn again.
impl<B: Bus, P: PanelSource> DrawTarget for Controller<B, P> {
    type Color = BinaryColor;
    type Error = Error<B::Error>;

    fn draw_iter<I>(&mut self, pixels: I) -> Result<(), Self::Error>
    where
        I: IntoIterator<Item = Pixel<BinaryColor>>,
    {
        let (home, mut pointer) = (self.begin_drawing()?, None);
        for Pixel(point, color) in pixels {
            let Some((index, mask)) = self.panel().dot(point) else { continue };
            if pointer.replace(index) != Some(index) {
                self.command_with_word(ADDRESS, self.frame_address(home, index))?;
            }
            self.command(bit_command(mask, color.is_on()))?;
        }
        self.finish(())
    }

    fn fill_solid(&mut self, area: &Rectangle, color: BinaryColor) -> Result<(), Self::Error> {
        let (home, whole) = (self.begin_drawing()?, self.panel().whole_byte());
        for (start, masks) in self.panel().rows_of(area) {
            let mut masks = masks.peekable();
            while let Some((column, mask)) = masks.next() {
                let address = self.frame_address(home, start + column);
                if mask == whole {
                    let more = core::iter::from_fn(|| masks.next_if(|next| next.1 == whole));
                    self.fill_run(address, 1 + more.count(), whole * u8::from(color.is_on()))?;
                } else {
                    self.command_with_word(ADDRESS, address)?;
                    self.paint_bits(mask, color)?;
                }
            }
        }
        self.finish(())
    }
}
