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
    /// The bits that change in the last byte.
    flipped: u8,
    /// The same for the byte before `split`.
    split_flipped: u8,
    /// What the run would lose by growing.
    rebate: u8,
    start: usize,
    end: usize,
    /// If not zero: the run is cheaper sent up to here, with its last byte apart, unless more
    /// changes follow closely.
    split: usize,
}

impl Plan {
    pub(crate) const EMPTY: Self =
        Self { flipped: 0, split_flipped: 0, rebate: 0, start: 0, end: 0, split: 0 };

    #[inline(always)]
    pub(crate) fn is_empty(&self) -> bool {
        self.start >= self.end
    }

    /// Replaces the plan: all of these bytes are to be sent, changed or not.
    #[inline(always)]
    pub(crate) fn cover(&mut self, bytes: Range<usize>) {
        self.start = bytes.start;
        self.end = 0;
        self.grow_to(bytes.end);
    }

    /// Whether the run goes right up to `index`, so that it may simply grow.
    #[inline(always)]
    pub(crate) fn reaches(&self, index: usize) -> bool {
        !self.is_empty() && self.end >= index
    }

    /// Lengthens the run by so much that no rebate is left.
    #[inline(always)]
    pub(crate) fn grow_to(&mut self, end: usize) {
        (self.flipped, self.rebate, self.split) = (ALL_BITS, 0, 0);
        self.end = self.end.max(end);
    }

    /// Adds a changed byte, unless it is cheaper to send what is planned first.
    #[inline(always)]
    pub(crate) fn try_add(&mut self, index: usize, flipped: u8) -> bool {
        let is_one_bit = is_one_bit(flipped);
        if self.is_empty() {
            self.start = index;
            self.rebate = 1 + u8::from(is_one_bit);
        } else {
            let Some(gap) = index.checked_sub(self.end) else {
                self.flipped = ALL_BITS;
                return true;
            };
            let cost = gap + usize::from(self.rebate);
            // Bridging saves one write, but a lone bit would earn a rebate of two.
            let is_close_call = is_one_bit && cost == RUN_OVERHEAD - 1;
            if cost >= RUN_OVERHEAD || (is_close_call && self.split != 0) {
                return false;
            }
            self.split = if is_close_call { self.end } else { 0 };
            self.split_flipped = self.flipped;
            self.rebate = u8::from(is_close_call || (is_one_bit && index == self.start + 1));
        }
        (self.end, self.flipped) = (index + 1, flipped);
        true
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
        if self.split != 0 && self.start == self.split {
            (self.start, self.split) = (self.end.wrapping_sub(1), 0);
        }
    }
}
