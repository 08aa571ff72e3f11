//! A frame that is drawn on in place, and the record of what changed in it.

use super::plan::Plan;
use crate::{Panel, protocol::ALL_BITS};

/// For this many changed bytes the old value is kept, which allows bit commands and shows up
/// changes that were undone.
const REMEMBERED: usize = 16;

/// The mode of a display that is an embedded-graphics `DrawTarget`, with one copy of the panel.
/// See [`Controller::drawing`](crate::Controller::drawing).
#[derive(Debug)]
pub struct Drawing<S> {
    pub(crate) plan: Plan,
    /// Whether anything was drawn since the last flush.
    pub(crate) is_touched: bool,
    pub(crate) originals: Originals,
    /// The frame, then a mark for each of its bytes that changed.
    pub(crate) words: S,
}

/// What the panel shows at some of the marked bytes.
#[derive(Debug, Default)]
pub(crate) struct Originals {
    count: usize,
    indices: [u16; REMEMBERED],
    bytes: [u8; REMEMBERED],
}

impl Originals {
    fn remember(&mut self, index: usize, byte: u8) {
        if self.count < REMEMBERED {
            (self.indices[self.count], self.bytes[self.count]) = (index as u16, byte);
            self.count += 1;
        }
    }

    /// The bits in which `byte` may differ from the panel.
    pub(crate) fn flipped(&self, index: usize, byte: u8) -> u8 {
        let mut known = self.indices.iter().zip(self.bytes).take(self.count);
        known.find(|(at, _)| usize::from(**at) == index).map_or(ALL_BITS, |(_, old)| old ^ byte)
    }
}

impl<S: AsMut<[u32]>> Drawing<S> {
    pub(crate) fn new(mut words: S) -> Self {
        words.as_mut().fill(0);
        Self { plan: Plan::EMPTY, is_touched: false, originals: Originals::default(), words }
    }

    /// Lights or clears the dots of `mask` in a byte of the frame.
    #[inline]
    pub(crate) fn paint(&mut self, panel: &Panel, index: usize, mask: u8, lit: bool) {
        let (frame, marks) = split(&mut self.words, panel);
        let frame: &mut [u8] = bytemuck::must_cast_slice_mut(frame);
        let (Some(byte), Some(marks)) = (frame.get_mut(index), marks.get_mut(index >> 5)) else {
            return;
        };
        let old = *byte;
        *byte = if lit { old | mask } else { old & !mask };
        let mark = 1 << (index & 31);
        if *byte != old && *marks & mark == 0 {
            *marks |= mark;
            self.is_touched = true;
            // A flush that is still under way may send this byte at any stage of the drawing.
            if self.plan.is_empty() {
                self.originals.remember(index, old);
            }
        }
    }
}

/// The frame and its marks, both empty if the memory is too small.
pub(crate) fn split<'a>(
    words: &'a mut impl AsMut<[u32]>,
    panel: &Panel,
) -> (&'a mut [u32], &'a mut [u32]) {
    words.as_mut().split_at_mut_checked(panel.frame_words()).unwrap_or_default()
}

/// The first marked byte from `index` on.
pub(crate) fn next_mark(marks: &[u32], mut index: usize) -> Option<usize> {
    loop {
        match marks.get(index >> 5)? >> (index & 31) {
            0 => index = (index | 31) + 1,
            rest if rest & 1 == 0 => index += 1,
            _ => return Some(index),
        }
    }
}

pub(crate) fn unmark(marks: &mut [u32], index: usize) {
    if let Some(word) = marks.get_mut(index >> 5) {
        *word &= !(1 << (index & 31));
    }
}
