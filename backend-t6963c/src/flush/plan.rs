//! Which changed bytes to send together.
//!
//! A run of `n` bytes costs `n + 5` writes: three for the address and two for auto mode. Short
//! runs earn a rebate: one write for a lone byte, and one more if a run of one or two bytes ends
//! in a change of a single bit. So a gap is worth bridging if it and the rebates lost come to
//! less than five.

use super::pace::RUN_OVERHEAD;
use crate::protocol::{ALL_BITS, is_one_bit};
use core::ops::Range;

/// Bytes of the frame that the panel has yet to get. Changes arrive in rising order.
#[derive(Debug)]
pub(crate) struct Plan {
    start: usize,
    end: usize,
    /// The first byte that is too far away to join. Zero if nothing is planned.
    reach: usize,
    /// If not zero: the run is cheaper sent up to here, with its last byte apart, unless more
    /// changes follow closely.
    split: usize,
    /// The bits that change in the last byte.
    flipped: u8,
    /// The same for the byte before `split`.
    split_flipped: u8,
}

impl Plan {
    pub(crate) const EMPTY: Self =
        Self { start: 0, end: 0, reach: 0, split: 0, flipped: 0, split_flipped: 0 };

    #[inline(always)]
    pub(crate) fn is_empty(&self) -> bool {
        self.reach == 0
    }

    /// Replaces the plan: all of these bytes are to be sent, changed or not.
    #[inline(always)]
    pub(crate) fn cover(&mut self, bytes: Range<usize>) {
        (self.start, self.end, self.reach) = (bytes.start, bytes.end, bytes.end + RUN_OVERHEAD);
        (self.split, self.flipped) = (0, ALL_BITS);
    }

    /// Whether a change at `index` can join the plan. If not, send the plan and then add it.
    #[inline(always)]
    pub(crate) fn reaches(&self, index: usize) -> bool {
        index < self.reach
    }

    /// Adds bytes whose first and last have changed, the last in the bits `flipped`.
    #[inline(always)]
    pub(crate) fn add(&mut self, bytes: Range<usize>, flipped: u8) {
        let (mut rebate, mut split) = (0, 0);
        if self.is_empty() {
            self.start = bytes.start;
        } else if bytes.end <= self.end {
            return;
        } else if bytes.end == self.reach
            && bytes.start + 1 == bytes.end
            && self.split == 0
            && is_one_bit(flipped)
        {
            // Bridging saves one write here, but the lone bit by itself would earn two.
            (split, self.split_flipped, rebate) = (self.end, self.flipped, 2);
        }
        let length = bytes.end - self.start;
        if length <= 2 {
            rebate = 2 - length + usize::from(is_one_bit(flipped));
        }
        (self.end, self.reach) = (bytes.end, bytes.end + RUN_OVERHEAD - rebate);
        (self.split, self.flipped) = (split, flipped);
    }

    /// The next run to send, and the bits that change in its last byte.
    #[inline(always)]
    pub(crate) fn next_run(&self) -> (Range<usize>, u8) {
        match self.split {
            0 => (self.start..self.end, self.flipped),
            split => (self.start..split, self.split_flipped),
        }
    }

    /// Notes that the first `count` bytes of the next run have been sent.
    #[inline(always)]
    pub(crate) fn mark_sent(&mut self, count: usize) {
        self.start += count;
        if self.start == self.end {
            self.reach = 0;
        } else if self.split != 0 && self.start == self.split {
            (self.start, self.split) = (self.end - 1, 0);
        }
    }
}
