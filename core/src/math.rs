//! Arithmetic that cannot panic and stays small on cores without a divider.

/// The quotient and the remainder. Dividing by zero gives `(0, dividend)`.
///
/// The `/` operator links a panic path and, on Cortex-M0, a general division routine several
/// times the size of this one.
///
/// ```
/// use dotpanel_core::math::divide;
///
/// assert_eq!(divide(128, 11), (11, 7));
/// assert_eq!(divide(5, 0), (0, 5));
/// ```
#[inline(never)]
pub const fn divide(mut dividend: u32, mut divisor: u32) -> (u32, u32) {
    let mut bit = (divisor != 0) as u32;
    while bit != 0 && divisor <= dividend >> 1 {
        divisor <<= 1;
        bit <<= 1;
    }
    let mut quotient = 0;
    while bit != 0 {
        if dividend >= divisor {
            dividend -= divisor;
            quotient |= bit;
        }
        divisor >>= 1;
        bit >>= 1;
    }
    (quotient, dividend)
}

/// The position `steps` away from `position` in a ring of `count`, or 0 in an empty ring.
///
/// ```
/// use dotpanel_core::math::cycle;
///
/// assert_eq!(cycle(0, -1, 5), 4);
/// assert_eq!(cycle(3, 12, 5), 0);
/// ```
pub const fn cycle(position: u32, steps: i32, count: u32) -> u32 {
    if position >= count {
        return 0;
    }
    let distance = divide(steps.unsigned_abs(), count).1;
    let forward = if steps < 0 { count - distance } else { distance };
    let to_end = count - position;
    if forward >= to_end { forward - to_end } else { position + forward }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn agrees_with_the_operators() {
        let mut rng = fastrand::Rng::with_seed(1);
        for _ in 0..20_000 {
            let a = rng.u32(..) >> rng.u32(..32);
            let b = (rng.u32(..) >> rng.u32(..32)).max(1);
            assert_eq!(divide(a, b), (a / b, a % b));

            let steps = rng.i32(..) >> rng.u32(..32);
            let expected = (i64::from(a % b) + i64::from(steps)).rem_euclid(b.into());
            assert_eq!(i64::from(cycle(a % b, steps, b)), expected);
        }
        assert_eq!(divide(u32::MAX, 1), (u32::MAX, 0));
    }
}
