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

    #[inline(always)]
    fn apply(self, byte: &mut u8, bits: u8) {
        match self {
            Self::On => *byte |= bits,
            Self::Off => *byte &= !bits,
            Self::Invert => *byte ^= bits,
        }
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
        self.fill_pattern(area, [0xFF; 2], ink);
    }

    /// Paints the outermost dots of `area`.
    #[inline]
    pub fn outline(&mut self, area: &Rect, ink: Ink) {
        self.frame(area, 0, ink);
    }

    /// An outline whose top and bottom lines stop `corner` dots short of the sides.
    #[inline(never)]
    pub(crate) fn frame(&mut self, area: &Rect, corner: i32, ink: Ink) {
        let inner = area.inset(1, 1);
        if inner.is_empty() {
            return self.fill(area, ink);
        }
        let ends = area.inset(corner, 0);
        self.fill(&Rect { bottom: inner.top, ..ends }, ink);
        self.fill(&Rect { top: inner.bottom, ..ends }, ink);
        self.fill(&Rect { left: area.left, right: inner.left, ..inner }, ink);
        self.fill(&Rect { left: inner.right, right: area.right, ..inner }, ink);
    }

    /// Paints the dots of `area` that are set in `pattern`: one byte for even rows of the
    /// screen and one for odd rows, repeated from the screen's left edge. `[0xAA, 0x55]` is grey.
    #[inline(never)]
    pub fn fill_pattern(&mut self, area: &Rect, pattern: [u8; 2], ink: Ink) {
        let area = self.clip.intersection(area);
        if area.is_empty() {
            return;
        }
        let (first, last) = (self.column(area.left), self.column(area.right - 1));
        let (head, tail) = (0xFF >> (first & 7), (0xFF80_u32 >> (last & 7)) as u8);
        for y in area.top..area.bottom {
            let bits = pattern[(y & 1) as usize].rotate_left(self.left as u32);
            let start = self.row_start(y);
            let span = start.wrapping_add(first >> 3)..start.wrapping_add((last >> 3) + 1);
            match self.bytes.get_mut(span) {
                Some([only]) => ink.apply(only, bits & head & tail),
                Some([first, middle @ .., last]) => {
                    ink.apply(first, bits & head);
                    ink.apply(last, bits & tail);
                    if bits == 0xFF && ink == Ink::On {
                        middle.fill(bits);
                    } else {
                        middle.iter_mut().for_each(|byte| ink.apply(byte, bits));
                    }
                }
                _ => return,
            }
        }
    }

    /// Paints the set bits of a strip 8 dots wide, one byte for each row, with its top left
    /// corner at `x`, `y`. Glyphs and icons are drawn this way.
    #[inline(never)]
    pub fn blit_strip(&mut self, x: i32, y: i32, rows: &[u8], ink: Ink) {
        let clip = &self.clip;
        if x >= clip.right || y >= clip.bottom {
            return;
        }
        let mut mask = 0xFF_u32;
        if x < clip.left {
            mask = mask.checked_shr(clip.left.abs_diff(x)).unwrap_or(0);
        }
        let room = clip.right.abs_diff(x);
        if room < 8 {
            mask &= 0xFF00 >> room;
        }
        let top = y.max(clip.top);
        let end = rows.len().min(clip.bottom.abs_diff(y) as usize);
        let Some(rows) = rows.get(top.abs_diff(y) as usize..end) else { return };

        // The strip straddles two bytes; the first may lie left of the buffer, fully masked.
        let column = x.wrapping_sub(self.left);
        let mut index = self.row_start(top).wrapping_add_signed((column >> 3) as isize);
        let mut shift = (column & 7) as u32 + 8;
        loop {
            let mask = (mask << 8 >> shift) as u8;
            if mask != 0 {
                blit_column(self.bytes, index, self.stride, rows, shift, mask, ink);
            }
            if shift < 8 {
                return;
            }
            shift -= 8;
            index = index.wrapping_add(1);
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
        x.wrapping_sub(self.left) as u32 as usize
    }

    #[inline(always)]
    fn row_start(&self, y: i32) -> usize {
        (y.wrapping_sub(self.top) as u32 as usize).wrapping_mul(self.stride)
    }
}

#[inline(always)]
fn blit_column(
    bytes: &mut [u8],
    mut index: usize,
    stride: usize,
    rows: &[u8],
    shift: u32,
    mask: u8,
    ink: Ink,
) {
    for row in rows {
        let Some(byte) = bytes.get_mut(index) else { return };
        ink.apply(byte, (u32::from(*row) << 8 >> shift) as u8 & mask);
        index = index.wrapping_add(stride);
    }
}
