//! Finding the bytes of a band that differ from the frame, a word at a time.
//!
//! Words are read as little-endian, so that the byte at the lowest address is the lowest.

use super::{band::Span, plan::Plan};

/// Bytes of one word that are worth sending together whatever surrounds them.
pub(crate) struct Change {
    /// Where the first lies in the frame.
    pub(crate) start: usize,
    /// The bits that change, from that byte on.
    bits: u32,
}

/// The comparison of one span with the frame.
pub(crate) struct Comparison<'a> {
    new: &'a [u32],
    /// The word of the frame that `new` starts at.
    first: usize,
    /// The first byte of the frame that is left to compare, and the byte after the last.
    at: usize,
    end: usize,
}

impl<'a> Comparison<'a> {
    #[inline(always)]
    pub(crate) fn new(span: &Span, band: &'a [u32]) -> Self {
        let words = span.offset >> 2..(span.offset + span.length + 3) >> 2;
        let (at, end) = (span.index, span.index + span.length);
        Self { new: band.get(words).unwrap_or_default(), first: at >> 2, at, end }
    }

    /// The first change that has not been [taken](Self::take).
    #[inline(always)]
    pub(crate) fn find(&mut self, frame: &[u32]) -> Option<Change> {
        if self.at >= self.end {
            return None;
        }
        let (mut word, old) = ((self.at >> 2) - self.first, frame.get(self.first..)?);
        let mut start = self.at;
        let mut bits = u32::from_le(self.new.get(word)? ^ old.get(word)?) >> ((start & 3) * 8);
        if bits == 0 {
            (word, bits) = next_difference(old, self.new, word);
            start = (self.first + word) * 4;
        }
        while start < self.end && bits as u8 == 0 {
            (start, bits) = (start + 1, bits >> 8);
        }
        (start < self.end).then_some(Change { start, bits })
    }

    /// Copies a change to the frame and adds it to the plan, along with the words that are then
    /// sure to join it.
    #[inline(always)]
    pub(crate) fn take(&mut self, change: Change, frame: &mut [u32], plan: &mut Plan) {
        let Change { start, mut bits } = change;
        if self.end - start < 4 {
            bits &= !(u32::MAX << ((self.end - start) * 8));
        }
        // Two single bits three bytes apart are cheaper sent one by one.
        if bits << 8 >> 16 == 0 {
            bits &= 0xFF;
        }
        let Some([word, old @ ..]) = frame.get_mut(start >> 2..) else { return };
        *word ^= (bits << ((start & 3) * 8)).to_le();
        self.at = start + 1;
        while bits > 0xFF {
            (self.at, bits) = (self.at + 1, bits >> 8);
        }
        plan.add(start..self.at, bits as u8);
        if self.at & 3 == 0
            && plan.is_long_at(self.at)
            && let Some(new) =
                self.new.get((self.at >> 2) - self.first..(self.end >> 2) - self.first)
        {
            self.at += copy_run(old, new) * 4;
            plan.lengthen(self.at);
        }
    }
}

// The two hot loops are functions of their own, so that they get all of Cortex-M0's registers.

/// The first word after `word` that differs and its differing bits, or else the end.
#[inline(never)]
fn next_difference(old: &[u32], new: &[u32], mut word: usize) -> (usize, u32) {
    loop {
        word += 1;
        let (Some(old), Some(new)) = (old.get(word), new.get(word)) else { return (word, 0) };
        if old != new {
            return (word, u32::from_le(old ^ new));
        }
    }
}

/// Copies words for as long as their last byte changes, and returns how many. That leaves gaps
/// of three bytes at most, which never end a long run.
#[inline(never)]
fn copy_run(old: &mut [u32], new: &[u32]) -> usize {
    let mut count = 0;
    for (old, new) in old.iter_mut().zip(new) {
        if u32::from_le(*old ^ new) >> 24 == 0 {
            break;
        }
        *old = *new;
        count += 1;
    }
    count
}
