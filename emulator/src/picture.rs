//! A snapshot of the glass.

use std::fmt::{self, Write};

/// The dots on the glass at one moment. It prints as ASCII art, with `#` for a lit dot.
///
/// ```
/// use dotpanel_emulator::{T6963c, t6963c::Config};
///
/// let picture = T6963c::new(Config::new(4, 2)).picture();
/// assert_eq!(picture.to_string(), "....\n....\n");
/// ```
#[derive(Clone, PartialEq, Eq, Hash)]
pub struct Picture {
    width: u32,
    height: u32,
    bytes: Vec<u8>,
}

impl Picture {
    pub(crate) fn blank(width: u32, height: u32) -> Self {
        let bytes = vec![0; width.div_ceil(8) as usize * height as usize];
        Self { width, height, bytes }
    }

    /// Lights the low `count` bits of `dots`, highest first, from `x` up to the right edge.
    pub(crate) fn light(&mut self, x: u32, y: u32, dots: u8, count: u32) {
        let shown = count.min(self.width.saturating_sub(x));
        if shown == 0 {
            return;
        }
        let left_aligned = (u16::from(dots) << (16 - count)) & !(u16::MAX >> shown);
        let [first, second] = (left_aligned >> (x % 8)).to_be_bytes();
        let index = self.index(x, y);
        self.bytes[index] |= first;
        if second != 0 {
            self.bytes[index + 1] |= second;
        }
    }

    fn index(&self, x: u32, y: u32) -> usize {
        y as usize * self.width.div_ceil(8) as usize + x as usize / 8
    }

    /// The width in dots.
    pub const fn width(&self) -> u32 {
        self.width
    }

    /// The height in dots.
    pub const fn height(&self) -> u32 {
        self.height
    }

    /// Whether a dot is lit. Dots outside the glass are not.
    pub fn is_lit(&self, x: u32, y: u32) -> bool {
        x < self.width && y < self.height && self.bytes[self.index(x, y)] & (0x80 >> (x % 8)) != 0
    }

    /// The rows as in a binary PBM: padded to whole bytes, leftmost dot in bit 7, 1 for lit.
    pub fn as_bytes(&self) -> &[u8] {
        &self.bytes
    }
}

impl fmt::Display for Picture {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        for y in 0..self.height {
            for x in 0..self.width {
                f.write_char(if self.is_lit(x, y) { '#' } else { '.' })?;
            }
            f.write_char('\n')?;
        }
        Ok(())
    }
}

impl fmt::Debug for Picture {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "Picture {}x{}\n{self}", self.width, self.height)
    }
}
