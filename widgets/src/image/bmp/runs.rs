//! Run-length coded dots. tinybmp misreads those with skips, padding or early line ends.

use super::BmpError;

/// Dots side by side.
pub(super) struct Run<'a> {
    pub(super) x: u32,
    /// Counted from the bottom.
    pub(super) row: u32,
    pub(super) length: u32,
    /// Their packed colours; one byte if it repeats.
    pub(super) bytes: &'a [u8],
}

pub(super) struct Runs<'a> {
    rest: &'a [u8],
    bits: u32,
    rows: u32,
    x: u32,
    row: u32,
}

impl<'a> Runs<'a> {
    pub(super) const fn new(data: &'a [u8], bits: u32, rows: u32) -> Self {
        Self { rest: data, bits, rows, x: 0, row: 0 }
    }

    /// The next run; `None` at the end of the picture.
    pub(super) const fn next(&mut self) -> Result<Option<Run<'a>>, BmpError> {
        while self.row < self.rows {
            let (length, bytes, rest) = match self.rest {
                [0, 1, ..] => break,
                [0, 0, rest @ ..] => {
                    (self.x, self.row, self.rest) = (0, self.row + 1, rest);
                    continue;
                }
                [0, 2, right, up, rest @ ..] => {
                    self.x = self.x.saturating_add(*right as u32);
                    (self.row, self.rest) = (self.row + *up as u32, rest);
                    continue;
                }
                [0, length @ 3..=255, rest @ ..] => {
                    let words = (*length as u32 * self.bits).div_ceil(16);
                    match rest.split_at_checked(2 * words as usize) {
                        Some((bytes, rest)) => (*length, bytes, rest),
                        None => return Err(BmpError::Truncated),
                    }
                }
                [length @ 1..=255, byte, rest @ ..] => (*length, core::slice::from_ref(byte), rest),
                _ => return Err(BmpError::Truncated),
            };
            let run = Run { x: self.x, row: self.row, length: length as u32, bytes };
            (self.x, self.rest) = (self.x.saturating_add(run.length), rest);
            return Ok(Some(run));
        }
        Ok(None)
    }
}
