//! Any embedded-graphics display as a backend.

use super::{Backend, Flush, Format, Scene};
use crate::{Canvas, Extent, Rect};
use embedded_graphics::{pixelcolor::BinaryColor, prelude::*, primitives::Rectangle};

/// Damage is painted in tiles of this many bytes across and rows down.
const STRIDE: usize = 16;
const ROWS: usize = 16;

/// Makes a [`Backend`] of any monochrome `DrawTarget`, such as the `ssd1306` driver.
///
/// Only damaged dots are drawn, each with its final colour, so nothing flickers. It takes
/// 256 bytes of stack.
///
/// ```
/// use dotpanel_core::Adapter;
/// use ssd1306::{I2CDisplayInterface, Ssd1306, prelude::*};
///
/// fn oled(i2c: impl embedded_hal::i2c::I2c) -> impl dotpanel_core::Backend {
///     let interface = I2CDisplayInterface::new(i2c);
///     let mut oled = Ssd1306::new(interface, DisplaySize128x64, DisplayRotation::Rotate0)
///         .into_buffered_graphics_mode();
///     oled.init().ok();
///     Adapter::with_flush(oled, |oled| oled.flush())
/// }
/// ```
#[derive(Debug)]
pub struct Adapter<D: DrawTarget> {
    target: D,
    flush: fn(&mut D) -> Result<(), D::Error>,
}

impl<D: DrawTarget<Color = BinaryColor>> Adapter<D> {
    /// For a target that shows what is drawn at once.
    pub const fn new(target: D) -> Self {
        Self::with_flush(target, |_| Ok(()))
    }

    /// For a target with a frame buffer: `flush` is called after each frame that drew something.
    pub const fn with_flush(target: D, flush: fn(&mut D) -> Result<(), D::Error>) -> Self {
        Self { target, flush }
    }

    /// The target.
    pub const fn target(&self) -> &D {
        &self.target
    }

    /// The target, to set its contrast for example.
    pub const fn target_mut(&mut self) -> &mut D {
        &mut self.target
    }

    /// Gives the target back.
    pub fn release(self) -> D {
        self.target
    }

    fn draw_tile(&mut self, scene: &mut dyn Scene, tile: Rect) -> Result<(), D::Error> {
        let mut bytes = [0; STRIDE * ROWS];
        scene.paint(&mut Canvas::new(&mut bytes, STRIDE, tile));
        let colors = bytes.chunks_exact(STRIDE).take(tile.height() as usize).flat_map(|row| {
            let dots = row.iter().flat_map(|byte| (0..8).map(move |bit| byte << bit >= 0x80));
            dots.take(tile.width() as usize).map(BinaryColor::from)
        });
        let area = Rectangle::from(tile).translate(self.target.bounding_box().top_left);
        self.target.fill_contiguous(&area, colors)
    }
}

impl<D: DrawTarget<Color = BinaryColor>> Backend for Adapter<D> {
    type Error = D::Error;

    fn format(&self) -> Format {
        let Extent { width, height } = self.target.bounding_box().size.into();
        Format::pixels(width.min(0xFFFF) as u16, height.min(0xFFFF) as u16)
    }

    fn flush(&mut self, scene: &mut dyn Scene) -> Result<Flush, D::Error> {
        let damage = scene.damage().clone();
        for area in damage.areas() {
            for top in (area.top..area.bottom).step_by(ROWS) {
                for left in (area.left..area.right).step_by(8 * STRIDE) {
                    let tile = Rect::new(left, top, 8 * STRIDE as i32, ROWS as i32);
                    self.draw_tile(scene, tile.intersection(area))?;
                }
            }
        }
        if !damage.is_empty() {
            (self.flush)(&mut self.target)?;
        }
        Ok(Flush::Done)
    }
}
