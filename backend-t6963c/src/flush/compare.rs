//! Finding the bytes of a band that differ from the frame.

use super::{band::Span, plan::Plan};
use crate::protocol::ALL_BITS;

/// The comparison of one span with the frame. Positions count bytes from the start of the
/// span's first word.
pub(crate) struct Comparison<'a> {
    new: &'a [u32],
    /// The byte of the frame at position zero.
    base: usize,
    at: usize,
    end: usize,
}

impl<'a> Comparison<'a> {
    #[inline(always)]
    pub(crate) fn new(span: &Span, band: &'a [u32]) -> Self {
        let (at, end) = (span.index & 3, (span.index & 3) + span.length);
        let words = span.offset >> 2..(span.offset + span.length + 3) >> 2;
        Self { new: band.get(words).unwrap_or_default(), base: span.index - at, at, end }
    }

    /// Where in the frame the first change lies that has not been [taken](Self::take).
    #[inline(never)]
    pub(crate) fn find(&mut self, frame: &[u32]) -> Option<usize> {
        let (old, mut word) = (frame.get(self.base >> 2..)?, self.at >> 2);
        // Words are read as little-endian, so that the byte at the lowest address is the lowest.
        let mut bits = u32::from_le(old.get(word)? ^ self.new.get(word)?) >> ((self.at & 3) * 8);
        if bits == 0 {
            (word, bits) = next_word(old, self.new, word);
            self.at = word << 2;
        }
        while bits != 0 && bits as u8 == 0 {
            (self.at, bits) = (self.at + 1, bits >> 8);
        }
        (self.at < self.end).then_some(self.base + self.at)
    }

    /// Copies the change found, and those right after it, to the frame and adds them to the plan.
    #[inline(never)]
    pub(crate) fn take(&mut self, frame: &mut [u32], plan: &mut Plan) {
        let (start, mut flipped) = (self.at, 0);
        let old = frame.get_mut(self.base >> 2..).unwrap_or_default();
        let new: &[u8] = bytemuck::must_cast_slice(self.new);
        while self.at < self.end
            && let Some(slot) = bytemuck::must_cast_slice_mut::<_, u8>(old).get_mut(self.at)
            && let Some(&byte) = new.get(self.at)
            && *slot != byte
        {
            (flipped, *slot) = (*slot ^ byte, byte);
            self.at += 1;
            if self.at & 3 == 0 && self.at - start > 2 {
                flipped = ALL_BITS;
                self.at = copy_words(
                    old,
                    self.new.get(..self.end >> 2).unwrap_or_default(),
                    self.at >> 2,
                ) << 2;
            }
        }
        plan.add(self.base + start..self.base + self.at, flipped);
    }
}

// The hot loops are functions of their own, so that they get all of Cortex-M0's registers.

/// The first word after `word` that differs and its differing bits, or else the end.
#[inline(never)]
fn next_word(old: &[u32], new: &[u32], mut word: usize) -> (usize, u32) {
    loop {
        word += 1;
        let (Some(old), Some(new)) = (old.get(word), new.get(word)) else { return (word, 0) };
        if old != new {
            return (word, u32::from_le(old ^ new));
        }
    }
}

/// Copies words from `word` on for as long as their last byte changes, and returns the first
/// that is left. That leaves gaps of three bytes at most, which never end a long run.
#[inline(never)]
fn copy_words(old: &mut [u32], new: &[u32], mut word: usize) -> usize {
    while let (Some(old), Some(&new)) = (old.get_mut(word), new.get(word))
        && u32::from_le(*old ^ new) >> 24 != 0
    {
        *old = new;
        word += 1;
    }
    word
}
