//! Numbers as text, without `core::fmt` or division.

use heapless::string::StringView;

/// A fixed-point number on its way to becoming text.
///
/// ```
/// use dotpanel_core::text::Decimal;
///
/// let mut text = heapless::String::<16>::new();
/// Decimal::new(-5).decimals(1).push_to(&mut text);
/// assert_eq!(text, "-0.5");
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Decimal {
    magnitude: u32,
    negative: bool,
    decimals: u8,
    digits: u8,
}

impl Decimal {
    /// A whole number.
    pub const fn new(value: i32) -> Self {
        Self::from_magnitude(value.unsigned_abs(), value < 0)
    }

    /// A whole number from its size and sign, which also covers all of `u32`.
    pub const fn from_magnitude(magnitude: u32, negative: bool) -> Self {
        Self { magnitude, negative, decimals: 0, digits: 1 }
    }

    /// Puts the last `decimals` digits, at most 9, after the point: 215 with one is `21.5`.
    #[must_use]
    pub const fn decimals(mut self, decimals: u8) -> Self {
        self.decimals = decimals;
        self
    }

    /// Pads with zeros to this many digits in all, at most 10: 7 with two is `07`.
    #[must_use]
    pub const fn digits(mut self, digits: u8) -> Self {
        self.digits = digits;
        self
    }

    /// Appends the text, at most 12 bytes, as far as it fits.
    #[inline(never)]
    pub fn push_to(self, out: &mut StringView) {
        if self.negative {
            push(out, b'-');
        }
        let point = self.decimals.min(9);
        let mut places = usize::from(self.digits.max(point + 1));
        while POWERS.get(places).is_some_and(|power| *power <= self.magnitude) {
            places += 1;
        }
        let (mut rest, mut places) = (self.magnitude, places.min(POWERS.len()));
        while places > 0 {
            if places == point.into() {
                push(out, b'.');
            }
            places -= 1;
            let mut digit = b'0';
            while rest >= POWERS[places] {
                (rest, digit) = (rest - POWERS[places], digit + 1);
            }
            push(out, digit);
        }
    }
}

const POWERS: [u32; 10] =
    [1, 10, 100, 1_000, 10_000, 100_000, 1_000_000, 10_000_000, 100_000_000, 1_000_000_000];

#[inline(never)]
fn push(out: &mut StringView, ascii: u8) {
    out.push(char::from(ascii & 0x7F)).ok();
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn agrees_with_the_standard_library() {
        for value in 0..70_000 {
            let mut text = heapless::String::<12>::new();
            Decimal::new(value).push_to(&mut text);
            assert_eq!(text.parse(), Ok(value));
        }
    }

    #[test]
    fn formats_limits_signs_and_padding() {
        for (number, expected) in [
            (Decimal::new(0), "0"),
            (Decimal::new(100), "100"),
            (Decimal::new(5).decimals(3), "0.005"),
            (Decimal::new(-215).decimals(1), "-21.5"),
            (Decimal::new(7).digits(2), "07"),
            (Decimal::new(7).digits(255), "0000000007"),
            (Decimal::new(i32::MIN).decimals(200), "-2.147483648"),
            (Decimal::from_magnitude(u32::MAX, false), "4294967295"),
        ] {
            let mut text = heapless::String::<12>::new();
            number.push_to(&mut text);
            assert_eq!(text, expected);
        }
    }
}
