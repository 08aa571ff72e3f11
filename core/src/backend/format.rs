//! What kind of display a backend drives.

use crate::{
    Extent,
    features::{CELLS, PIXELS},
};

/// The size of a display, and whether it shows dots or characters.
///
/// Each constructor needs its cargo feature, `pixels` or `cells`. A backend crate turns on the
/// one it uses, and the painting code for the other is left out of the firmware.
///
/// ```
/// use dotpanel_core::{Extent, Format};
///
/// let module = Format::cells(20, 4, 5);
/// assert!(module.is_cells());
/// assert_eq!(module.extent(), Extent::new(20, 4));
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[repr(align(4))] // Copied by words, and not through `memcpy`, on Cortex-M0.
pub struct Format {
    width: u16,
    height: u16,
    /// Zero on a graphic panel.
    cell_width: u8,
    reverse_video: bool,
}

impl Format {
    /// Stands in until the first frame, so that input that comes before it is not lost. It
    /// equals no real format.
    pub(crate) const UNKNOWN: Self =
        Self { width: 240, height: 128, cell_width: 0, reverse_video: false };

    /// A graphic panel of `width` by `height` dots.
    #[cfg(feature = "pixels")]
    pub const fn pixels(width: u16, height: u16) -> Self {
        Self { width, height, cell_width: 0, reverse_video: true }
    }

    /// A character display without reverse video, whose cells are `cell_width` dots wide and
    /// 8 high.
    #[cfg(feature = "cells")]
    pub const fn cells(columns: u16, rows: u16, cell_width: u8) -> Self {
        let cell_width = if cell_width == 0 { 1 } else { cell_width };
        Self { width: columns, height: rows, cell_width, reverse_video: false }
    }

    #[cfg(not(feature = "pixels"))]
    #[doc(hidden)]
    pub const fn pixels(_: u16, _: u16) -> Self
    where
        for<'unchecked> Self: crate::features::TurnedOn,
    {
        Self::UNKNOWN
    }

    #[cfg(not(feature = "cells"))]
    #[doc(hidden)]
    pub const fn cells(_: u16, _: u16, _: u8) -> Self
    where
        for<'unchecked> Self: crate::features::TurnedOn,
    {
        Self::UNKNOWN
    }

    /// Says that the display can show cells in reverse video.
    #[must_use]
    pub const fn with_reverse_video(mut self) -> Self {
        self.reverse_video = true;
        self
    }

    /// The size: in dots on a graphic panel, in cells on a character display.
    #[inline]
    pub const fn extent(&self) -> Extent {
        Extent::new(self.width as i32, self.height as i32)
    }

    /// Whether this is a character display. A constant when only one kind of backend is linked.
    #[inline(always)]
    pub const fn is_cells(&self) -> bool {
        CELLS && (!PIXELS || self.cell_width != 0)
    }

    /// The dot columns in one unit of width: 1 on a graphic panel.
    #[inline]
    pub const fn cell_width(&self) -> i32 {
        if self.is_cells() { self.cell_width as i32 } else { 1 }
    }

    /// Whether light text on a dark ground is possible, as it is on every graphic panel.
    #[inline(always)]
    pub const fn has_reverse_video(&self) -> bool {
        !self.is_cells() || self.reverse_video
    }
}
