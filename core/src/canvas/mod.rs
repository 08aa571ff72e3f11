//! The one surface that all graphic painting goes through.

mod draw_target;
#[cfg(test)]
mod tests;

use crate::Rect;

/// What painting does to a dot.
///
/// ```
/// use dotpanel_core::Ink;
///
/// assert_eq!(Ink::On.opposite(), Ink::Off);
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub enum Ink {
    /// Lights it.
    On,
    /// Clears it.
    Off,
    /// Flips it.
    Invert,
}

impl Ink {
    /// The ink that shows on an area filled with this one.
    #[must_use]
    pub const fn opposite(self) -> Self {
        match self {
            Self::On => Self::Off,
            Self::Off => Self::On,
            Self::Invert => Self::Invert,
        }
    }

    /// The bits to light and then to flip, to paint `bits` without a branch.
    #[inline(always)]
    const fn masks(self, bits: u8) -> (u8, u8) {
        (
            if matches!(self, Self::Invert) { 0 } else { bits },
            if matches!(self, Self::On) { 0 } else { bits },
        )
    }

    #[inline(always)]
    const fn apply(self, byte: &mut u8, bits: u8) {
        let (light, flip) = self.masks(bits);
        *byte = (*byte | light) ^ flip;
    }
}

/// A clipped window on the screen, backed by rows of bytes with the leftmost dot in the
/// highest bit.
///
/// Coordinates are those of the whole screen; whatever falls outside the clip area or the
/// buffer is dropped. It is also an embedded-graphics `DrawTarget`.
///
/// ```
/// use dotpanel_core::{Canvas, Ink, Rect};
///
/// // Two rows of 16 dots, standing for rows 40 and 41 of the screen.
/// let mut band = [0; 4];
/// let mut canvas = Canvas::new(&mut band, 2, Rect::new(0, 40, 16, 2));
/// canvas.fill(&Rect::new(4, 41, 8, 30), Ink::On);
/// assert_eq!(band, [0x00, 0x00, 0x0F, 0xF0]);
/// ```
#[derive(Debug)]
pub struct Canvas<'a> {
    clip: Rect,
    left: i32,
    top: i32,
    stride: usize,
    bytes: &'a mut [u8],
}

impl<'a> Canvas<'a> {
    /// A canvas over `area`, whose top left dot is the highest bit of `bytes[0]` and whose
    /// rows start `stride` bytes apart. The bytes keep their contents.
    #[inline]
    pub const fn new(bytes: &'a mut [u8], stride: usize, area: Rect) -> Self {
        Self { clip: area, left: area.left, top: area.top, stride, bytes }
    }

    /// The area in which painting has an effect. Skip whatever lies outside to save time.
    #[inline]
    pub const fn clip(&self) -> &Rect {
        &self.clip
    }

    /// This canvas, further limited to `area`.
    pub fn within(&mut self, area: &Rect) -> Canvas<'_> {
        Canvas { clip: self.clip.intersection(area), bytes: &mut *self.bytes, ..*self }
    }

    /// Paints one dot.
    pub fn dot(&mut self, x: i32, y: i32, ink: Ink) {
        if self.clip.contains((x, y).into()) {
            let column = self.column(x);
            let index = self.row_start(y).wrapping_add(column >> 3);
            if let Some(byte) = self.bytes.get_mut(index) {
                ink.apply(byte, 0x80 >> (column & 7));
            }
        }
    }

    /// Paints every dot of `area`.
    #[inline]
    pub fn fill(&mut self, area: &Rect, ink: Ink) {
        self.fill_rows(area, Brush { ink, bits: 0xFF, skips: false, parity: 0 });
    }

    /// Paints the outermost dots of `area`.
    #[inline]
    pub fn outline(&mut self, area: &Rect, ink: Ink) {
        self.frame(area, 0, ink);
    }

    /// An outline whose top and bottom lines stop `corner` dots short of the sides.
    #[inline(never)]
    pub(crate) fn frame(&mut self, area: &Rect, corner: i32, ink: Ink) {
        // The limits keep a thin area's sides from overlapping, which would undo an inversion.
        let mut side = area.inset(corner, 0);
        side.bottom = area.top.wrapping_add(1).min(area.bottom);
        self.fill(&side, ink);
        let below_top = side.bottom;
        (side.top, side.bottom) = (area.bottom.wrapping_sub(1).max(below_top), area.bottom);
        self.fill(&side, ink);
        (side.top, side.bottom) = (below_top, side.top);
        (side.left, side.right) = (area.left, area.left.wrapping_add(1).min(area.right));
        self.fill(&side, ink);
        (side.left, side.right) = (area.right.wrapping_sub(1).max(side.right), area.right);
        self.fill(&side, ink);
    }

    /// Paints the dots of `area` that are set in `pattern`: one byte for even rows of the
    /// screen and one for odd rows, repeated from the screen's left edge. `[0xAA, 0x55]` is grey.
    #[inline(never)]
    pub fn fill_pattern(&mut self, area: &Rect, pattern: [u8; 2], ink: Ink) {
        self.fill_rows(area, Brush { ink, bits: pattern[0], skips: true, parity: 0 });
        self.fill_rows(area, Brush { ink, bits: pattern[1], skips: true, parity: 1 });
    }

    /// Goes down each column of bytes in turn, which needs the fewest registers.
    #[inline(never)]
    fn fill_rows(&mut self, area: &Rect, brush: Brush) {
        let area = self.clip.intersection(area);
        if area.is_empty() {
            return;
        }
        let skips = i32::from(brush.skips);
        let top = area.top + ((area.top ^ i32::from(brush.parity)) & skips);
        let bits = ((u32::from(brush.bits) * 0x101) << (self.left & 7) >> 8) as u8;
        let (first, last) = (self.column(area.left), self.column(area.right - 1));
        let (start, stop) =
            (self.row_start(top), self.row_start(area.bottom).min(self.bytes.len()));
        let mut mask = 0xFF >> (first & 7);
        for column in first >> 3..(last >> 3) + 1 {
            if column == last >> 3 {
                mask &= (0xFF80_u32 >> (last & 7)) as u8;
            }
            let Some(rows) = self.bytes.get_mut(start.wrapping_add(column)..stop) else { return };
            paint_every(rows, self.stride << skips, Brush { bits: bits & mask, ..brush });
            mask = 0xFF;
        }
    }

    /// Paints the set bits of a strip 8 dots wide, one byte for each row, with its top left
    /// corner at `x`, `y`. Glyphs and icons are drawn this way.
    pub fn blit_strip(&mut self, x: i32, y: i32, rows: &[u8], ink: Ink) {
        let clip = &self.clip;
        if x >= clip.right || y >= clip.bottom {
            return;
        }
        let top = y.max(clip.top);
        let end = rows.len().min(distance(y, clip.bottom));
        let Some(rows) = rows.get(distance(y, top)..end) else { return };
        let (hidden, room) = (distance(x, x.max(clip.left)), distance(x, clip.right));
        let visible: u32 = (0xFF >> hidden.min(8)) & (0xFF00 >> room.min(8));

        // The strip straddles two bytes; the first may lie left of the buffer, fully masked.
        let column = x.wrapping_sub(self.left);
        let mut index = self.row_start(top).wrapping_add_signed((column >> 3) as isize);
        let shift = 8 - (column & 7);
        let (light, flip) = ink.masks(visible as u8);
        if visible == 0 {
            return;
        }
        for row in rows {
            let (light, flip) = (u32::from(row & light) << shift, u32::from(row & flip) << shift);
            if let Some(byte) = self.bytes.get_mut(index) {
                *byte = (*byte | (light >> 8) as u8) ^ (flip >> 8) as u8;
            }
            if let Some(byte) = self.bytes.get_mut(index.wrapping_add(1)) {
                *byte = (*byte | light as u8) ^ flip as u8;
            }
            index = index.wrapping_add(self.stride);
        }
    }

    /// Paints the set bits of a picture that covers `area`, stored as rows of bytes `stride`
    /// apart with the leftmost dot in the highest bit.
    pub fn blit(&mut self, area: &Rect, bytes: &[u8], stride: usize, ink: Ink) {
        let mut canvas = self.within(area);
        let visible = canvas.clip;
        if visible.is_empty() {
            return;
        }
        let first = visible.left.abs_diff(area.left) as usize >> 3;
        let last = (visible.right - 1).abs_diff(area.left) as usize >> 3;
        for y in visible.top..visible.bottom {
            let start = (y.abs_diff(area.top) as usize).saturating_mul(stride);
            let Some(row) = bytes.get(start..) else { return };
            for (index, byte) in row.iter().enumerate().take(stride.min(last + 1)).skip(first) {
                if *byte != 0 {
                    let x = area.left.wrapping_add((index << 3) as i32);
                    canvas.blit_strip(x, y, core::slice::from_ref(byte), ink);
                }
            }
        }
    }

    #[inline(always)]
    fn column(&self, x: i32) -> usize {
        distance(self.left, x)
    }

    #[inline(always)]
    fn row_start(&self, y: i32) -> usize {
        distance(self.top, y).wrapping_mul(self.stride)
    }
}

/// How far `to` lies after `from`, which never overflows.
#[inline(always)]
const fn distance(from: i32, to: i32) -> usize {
    to.wrapping_sub(from) as u32 as usize
}

/// What a fill paints: `bits` in every row or, if it `skips`, in those of one parity.
#[derive(Clone, Copy)]
#[repr(C, align(4))] // Passed in one register.
struct Brush {
    ink: Ink,
    bits: u8,
    skips: bool,
    parity: u8,
}

#[inline(never)]
fn paint_every(bytes: &mut [u8], step: usize, brush: Brush) {
    let (light, flip) = brush.ink.masks(brush.bits);
    let mut index = 0;
    // A step of zero comes with no bytes, since the rows then end where they start.
    while let Some(byte) = bytes.get_mut(index) {
        *byte = (*byte | light) ^ flip;
        index = index.wrapping_add(step);
    }
}
