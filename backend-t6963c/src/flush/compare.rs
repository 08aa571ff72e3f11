//! Finding the bytes of a band that differ from the frame.

use super::{band::Span, plan::Plan};

/// Copies the changes in `span` from the band to the frame, and adds them to the plan.
///
/// Returns `false` if it stopped because the plan must be sent first. The span is then what is
/// left.
#[inline(never)]
pub(crate) fn absorb(span: &mut Span, plan: &mut Plan, frame: &mut [u32], band: &[u32]) -> bool {
    // Positions count bytes from the start of the span's first word.
    let base = span.index & !3;
    let (mut at, end) = (span.index & 3, (span.index & 3) + span.length);
    let words = (end + 3) >> 2;
    let old = frame.get_mut(base >> 2..).and_then(|rest| rest.get_mut(..words));
    let new = band.get(span.offset >> 2..).and_then(|rest| rest.get(..words));
    let (Some(old), Some(new)) = (old, new) else { return true };

    while at < end {
        let (Some(old_word), Some(new_word)) = (old.get_mut(at >> 2), new.get(at >> 2)) else {
            break;
        };
        let shift = (at & 3) * 8;
        let difference = u32::from_le(*old_word ^ new_word) >> shift;
        if difference == 0 {
            at = skip_equal(old, new, (at >> 2) + 1) << 2;
        } else if difference as u8 == 0 {
            at += 1;
        } else if !has_zero_byte(difference) && at + 4 <= end && plan.reaches(base + at) {
            at = copy_changed(old, new, at >> 2, end >> 2) << 2;
            plan.grow_to(base + at);
        } else if plan.try_add(base + at, difference as u8) {
            *old_word ^= ((difference & 0xFF) << shift).to_le();
            at += 1;
        } else {
            *span = Span { index: base + at, offset: (span.offset & !3) + at, length: end - at };
            return false;
        }
    }
    true
}

/// The first word from `word` on that differs.
#[inline(always)]
fn skip_equal(old: &[u32], new: &[u32], mut word: usize) -> usize {
    while matches!((old.get(word), new.get(word)), (Some(old), Some(new)) if old == new) {
        word += 1;
    }
    word
}

/// Copies words for as long as all their bytes change, and returns the first that is left.
#[inline(always)]
fn copy_changed(old: &mut [u32], new: &[u32], mut word: usize, end: usize) -> usize {
    while word < end {
        match (old.get_mut(word), new.get(word)) {
            (Some(old), Some(&new)) if !has_zero_byte(*old ^ new) => *old = new,
            _ => break,
        }
        word += 1;
    }
    word
}

#[inline(always)]
fn has_zero_byte(word: u32) -> bool {
    word.wrapping_sub(0x0101_0101) & !word & 0x8080_8080 != 0
}
