//! A scale with round ends for a set of samples.

use crate::{math::divide, meter::scale::Span};

/// The smallest span that holds `data`, is at least `least` long, and ends on multiples of a
/// step of 1, 2 or 5 times a power of ten that is at least a quarter of that.
pub(super) fn round_span(data: Span, least: u32) -> Span {
    let missing = least.max(1).saturating_sub(data.size());
    // Padding never takes a quantity that has not been negative below zero.
    let floor = if data.start >= 0 { 0 } else { i32::MIN };
    let low = data.start.saturating_sub_unsigned(missing >> 1).max(floor);
    let high = data.end.saturating_add_unsigned(missing - low.abs_diff(data.start));

    let quarter = low.abs_diff(high) >> 2;
    let mut power = 1;
    while power < 1_000_000_000 && 5 * power < quarter {
        power *= 10;
    }
    let step = [power, 2 * power]
        .into_iter()
        .find(|step| *step >= quarter)
        .unwrap_or(power.wrapping_mul(5));
    // How far a value is above the multiple at or below it, or with `sign` -1 below the one above.
    let excess = |value: i32, sign: i32| match divide(value.unsigned_abs(), step).1 {
        rest if rest > 0 && value.signum() != sign => step - rest,
        rest => rest,
    };
    Span::new(
        low.saturating_sub_unsigned(excess(low, 1)),
        high.saturating_add_unsigned(excess(high, -1)),
    )
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn ends_are_round_and_hold_the_data() {
        for ((low, high), least, (start, end)) in [
            ((203, 218), 0, (200, 220)),
            ((-37, 12), 0, (-40, 20)),
            ((-95, -61), 0, (-100, -60)),
            ((5, 5), 0, (5, 6)),
            ((1, 2), 100, (0, 100)),
            ((500, 500), 20, (490, 510)),
            ((i32::MIN, i32::MAX), u32::MAX, (i32::MIN, i32::MAX)),
            ((i32::MAX, i32::MAX), 0, (i32::MAX, i32::MAX)),
        ] {
            assert_eq!(round_span(Span::new(low, high), least), Span::new(start, end));
        }
    }
}
