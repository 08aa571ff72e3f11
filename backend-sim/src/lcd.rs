//! Which display to simulate.

use crate::{
    device::{Device, Plain},
    error::Result,
};
use dotpanel_core::Format;

/// A display for the [`Harness`](crate::Harness).
///
/// ```
/// use dotpanel_sim::Lcd;
///
/// let displays = [Lcd::pixels(128, 64), Lcd::cells(20, 4), Lcd::cells(30, 16).with_reverse_video()];
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
#[must_use]
pub struct Lcd {
    format: Format,
}

impl Lcd {
    /// A graphic panel of any size, without a driver or a bus.
    pub const fn pixels(width: u16, height: u16) -> Self {
        Self { format: Format::pixels(width, height) }
    }

    /// A character display of any size, without a driver or a bus. Its cells are 5x8 dots.
    pub const fn cells(columns: u16, rows: u16) -> Self {
        Self { format: Format::cells(columns, rows, 5) }
    }

    /// Gives reverse video to a display made by [`cells`](Self::cells).
    pub const fn with_reverse_video(mut self) -> Self {
        self.format = self.format.with_reverse_video();
        self
    }

    pub(crate) fn connect(&self) -> Result<Box<dyn Device>> {
        Ok(Box::new(Plain::new(self.format)))
    }
}
