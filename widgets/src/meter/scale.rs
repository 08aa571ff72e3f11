//! From values to places on a scale, and the numbers that stand there.

use crate::{Font, font, math::divide, text::Decimal};

/// The numbers on scales: the public-domain X11 "micro" font, 3 by 5 dots and a blank column.
pub(crate) static FONT: Font = font!(u8g2_font_micro_tr, '0'..='9' | '.' | '-');

/// The text of one number.
pub(crate) type Digits = heapless::String<12>;

pub(crate) fn digits(value: i32, decimals: u8) -> Digits {
    let mut text = Digits::new();
    Decimal::new(value).decimals(decimals).push_to(&mut text);
    text
}

/// `length * part / whole`, rounded down, within `0..=length`; 0 if `whole` is.
pub(crate) const fn share(length: i32, mut part: u32, mut whole: u32) -> i32 {
    let length = if length < 0 {
        0
    } else if length > 0xFFFF {
        0xFFFF
    } else {
        length
    };
    if part >= whole {
        return if whole == 0 { 0 } else { length };
    }
    // Keeps the product within 32 bits, and the part short of the whole.
    while whole > 0xFFFF {
        (part, whole) = (part >> 1, whole >> 1);
    }
    divide(length as u32 * (part - (part == whole) as u32), whole).0 as i32
}

/// The values at the two ends of a scale, which may fall as well as rise.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Span {
    pub(crate) start: i32,
    pub(crate) end: i32,
}

impl Span {
    pub(crate) const fn new(start: i32, end: i32) -> Self {
        Self { start, end }
    }

    pub(crate) fn clamp(self, value: i32) -> i32 {
        value.max(self.start.min(self.end)).min(self.start.max(self.end))
    }

    pub(crate) fn contains(self, value: i32) -> bool {
        self.clamp(value) == value
    }

    pub(crate) const fn size(self) -> u32 {
        self.start.abs_diff(self.end)
    }

    /// Where `value` is, from 0 to `length`.
    pub(crate) fn position(self, value: i32, length: i32) -> i32 {
        share(length, self.clamp(value).abs_diff(self.start), self.size())
    }

    /// The value `index` of `count` equal steps from the start.
    pub(crate) const fn step(self, index: u8, count: u8) -> i32 {
        let (step, rest) = divide(self.size(), count as u32);
        let distance =
            step.wrapping_mul(index as u32)
                .wrapping_add(share(index as i32, rest, count as u32) as u32);
        if self.start < self.end {
            self.start.wrapping_add_unsigned(distance)
        } else {
            self.start.wrapping_sub_unsigned(distance)
        }
    }

    /// How many of the `decimals` are zero at each of `count` steps, and so can be left out.
    pub(crate) const fn idle_decimals(self, count: u8, decimals: u8) -> u8 {
        let (mut start, (mut step, mut rest)) =
            (self.start.unsigned_abs(), divide(self.size(), count as u32));
        let mut idle = 0;
        while idle < decimals && idle < 9 {
            let (shorter_start, shorter_step) = (divide(start, 10), divide(step, 10));
            (start, step, rest) =
                (shorter_start.0, shorter_step.0, rest | shorter_start.1 | shorter_step.1);
            if rest != 0 {
                break;
            }
            idle += 1;
        }
        idle
    }
}

/// A number for a scale, without its last `idle` decimals.
pub(crate) fn number(value: i32, decimals: u8, idle: u8) -> Digits {
    let mut text = digits(value, decimals);
    for _ in 0..idle + u8::from(idle > 0 && idle == decimals.min(9)) {
        text.pop();
    }
    text
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_share_is_whole_only_when_the_part_is() {
        assert_eq!(share(100, u32::MAX - 1, u32::MAX), 99);
        assert_eq!(share(100, u32::MAX, u32::MAX), 100);
        assert_eq!(share(i32::MAX, 1, 2), 0x7FFF);
        assert_eq!((share(100, 5, 0), share(-3, 1, 2)), (0, 0));
    }

    #[test]
    fn spans_rise_fall_and_cover_all_of_i32() {
        assert_eq!(Span::new(100, 0).position(25, 40), 30);
        assert_eq!(Span::new(i32::MIN, i32::MAX).position(0, 40), 20);
        assert_eq!(Span::new(7, 7).position(9, 40), 0);
        assert_eq!(Span::new(i32::MAX, i32::MIN).step(4, 4), i32::MIN);
        assert_eq!(Span::new(0, 10).step(2, 3), 6);
    }

    #[test]
    fn numbers_drop_the_decimals_that_none_of_them_needs() {
        let numbers = |span: Span, decimals| {
            let idle = span.idle_decimals(2, decimals);
            [0, 1, 2].map(|index| number(span.step(index, 2), decimals, idle))
        };
        assert_eq!(numbers(Span::new(-1000, 1000), 2), ["-10", "0", "10"]);
        assert_eq!(numbers(Span::new(0, 3000), 3), ["0.0", "1.5", "3.0"]);
        assert_eq!(numbers(Span::new(0, 100), 0), ["0", "50", "100"]);
    }
}
