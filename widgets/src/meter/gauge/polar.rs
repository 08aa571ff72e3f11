//! Arcs and rays in integer arithmetic, painted only where the canvas is not clipped.

use crate::{Canvas, Ink, Rect, math::divide};

/// Angles are clockwise from straight up, with this many units to a right angle.
pub(super) const QUARTER: i32 = 1 << 12;
/// The length of a direction, in bits.
const UNIT: u32 = 14;

/// A sine, scaled by `1 << UNIT`, for up to three right angles either way.
const fn sine(angle: i32) -> i32 {
    let folded = QUARTER - (angle.abs() - QUARTER).abs();
    let x = folded.abs() << 2;
    let square = (x * x) >> UNIT;
    // A fifth-order fit, exact at 0 and at a right angle.
    let size = (x * (25_728 - ((square * (10_518 - ((square * 1_174) >> UNIT))) >> UNIT))) >> UNIT;
    size * folded.signum() * angle.signum()
}

/// A unit vector, with `y` downwards.
#[derive(Clone, Copy, Debug)]
pub(super) struct Direction {
    x: i32,
    y: i32,
}

impl Direction {
    pub(super) const fn new(angle: i32) -> Self {
        Self { x: sine(angle), y: -sine(QUARTER - angle.abs()) }
    }

    /// The offset of the dot at this distance, rounded alike on both sides of the centre.
    pub(super) const fn at(self, distance: i32) -> (i32, i32) {
        const fn scaled(part: i32, distance: i32) -> i32 {
            ((part.abs() * distance + (1 << (UNIT - 1))) >> UNIT) * part.signum()
        }
        (scaled(self.x, distance), scaled(self.y, distance))
    }

    /// Whether an offset lies clockwise of this, or counter-clockwise if `sign` is -1, or within
    /// half a dot of it.
    const fn leads_to(self, x: i32, y: i32, sign: i32) -> bool {
        (self.x * y - self.y * x) * sign > -(1 << (UNIT - 1))
    }
}

/// The centre of a dial.
#[derive(Clone, Copy, Debug)]
pub(super) struct Pivot {
    pub(super) x: i32,
    pub(super) y: i32,
}

impl Pivot {
    /// The square of the distance to the furthest dot of `area`.
    pub(super) fn furthest(self, area: &Rect) -> u32 {
        let reach =
            |from: i32, to: i32| from.unsigned_abs().max(to.unsigned_abs()).min(0x7FFF).pow(2);
        reach(area.left - self.x, area.right - 1 - self.x)
            + reach(area.top - self.y, area.bottom - 1 - self.y)
    }

    /// Whether the dot at this angle and distance is within `slack` rows of `clip`.
    #[inline]
    pub(super) const fn may_show(self, clip: &Rect, angle: i32, distance: i32, slack: i32) -> bool {
        let y = self.y - ((sine(QUARTER - angle.abs()) * distance) >> UNIT);
        clip.top <= y + slack && y - slack < clip.bottom
    }

    /// An area that holds the [`ray`](Self::ray) with the same arguments.
    pub(super) fn ray_area(self, direction: Direction, from: i32, to: i32, flare: i32) -> Rect {
        let dot = |(x, y): (i32, i32)| Rect::new(self.x + x, self.y + y, 1, 1);
        dot(direction.at(from)).inset(-flare, -flare).envelope(&dot(direction.at(to)))
    }

    /// Paints a line outwards that is `flare` dots wider on each side at its start.
    pub(super) fn ray(
        self,
        canvas: &mut Canvas<'_>,
        direction: Direction,
        from: i32,
        to: i32,
        flare: i32,
    ) {
        let clip = canvas.clip().intersection(&self.ray_area(direction, from, to, flare));
        if clip.is_empty() {
            return;
        }
        // It steps along the axis in which it is longer, and spreads across the other.
        let (start, end) = (direction.at(from), direction.at(to));
        let steep = (end.1 - start.1).abs() > (end.0 - start.0).abs();
        let turned = |(x, y)| if steep { (y, x) } else { (x, y) };
        let (start, end) = (turned(start), turned(end));
        let (centre, low) = (turned((self.x, self.y)), turned((clip.left, clip.top)));
        let high = turned((clip.right, clip.bottom));
        let steps = (end.0 - start.0).abs();
        let per_step = |dots: i32| divide(dots.unsigned_abs() << 12, steps as u32).0 as i32;
        let (slope, taper, side) =
            (per_step(end.1 - start.1), per_step(flare), (end.1 - start.1).signum() | 1);
        for along in low.0..high.0 {
            let step = (along - centre.0 - start.0) * ((end.0 - start.0).signum() | 1);
            let (middle, spread) = (step * slope + (1 << 11), (steps - step) * taper);
            if (0..=steps).contains(&step) {
                let edge = |offset: i32| centre.1 + start.1 + (offset >> 12) * side;
                let (one, other) = (edge(middle - spread), edge(middle + spread));
                for across in one.min(other).max(low.1)..(one.max(other) + 1).min(high.1) {
                    let (x, y) = turned((along, across));
                    canvas.dot(x, y, Ink::On);
                }
            }
        }
    }

    /// Paints a disc.
    pub(super) fn disc(self, canvas: &mut Canvas<'_>, radius: i32) {
        for y in self.rows(canvas, -radius, radius) {
            let half = half_chord(radius, y, radius);
            canvas.fill(&Rect::new(self.x - half, self.y + y, 2 * half + 1, 1), Ink::On);
        }
    }

    /// Paints a band `depth` dots deep, inwards from `radius`, clockwise between two angles.
    pub(super) fn arc(
        self,
        canvas: &mut Canvas<'_>,
        radius: i32,
        depth: i32,
        angles: (i32, i32),
        pattern: [u8; 2],
    ) {
        let (start, end) = (Direction::new(angles.0), Direction::new(angles.1));
        let reflex = angles.1 - angles.0 > 2 * QUARTER;
        let (left, right) = (canvas.clip().left - self.x, canvas.clip().right - self.x);
        let ends = (start.at(radius).1, end.at(radius).1);
        let top = if angles.0 < 0 && angles.1 > 0 { -radius } else { ends.0.min(ends.1) - depth };
        let rim = radius - depth + 1;
        let (mut outer, mut inner) = (radius, rim);
        for y in self.rows(canvas, top, ends.0.max(ends.1) + depth) {
            (outer, inner) = (half_chord(radius, y, outer), half_chord(rim, y, inner));
            // The hole is a smaller disc without its outermost dots, so no line has a gap.
            let hole = half_chord(rim, y.abs() + 1, inner).min(inner - 1);
            let bits = pattern[((self.y + y) & 1) as usize];
            let mut paint = |from: i32, to: i32| {
                for x in from.max(left)..to.min(right) {
                    let (after, before) = (start.leads_to(x, y, 1), end.leads_to(x, y, -1));
                    let inside = if reflex { after || before } else { after && before };
                    if inside && bits & (0x80 >> ((self.x + x) & 7)) != 0 {
                        canvas.dot(self.x + x, self.y + y, Ink::On);
                    }
                }
            };
            paint(-outer, -hole);
            paint(hole + 1, outer + 1);
        }
    }

    /// The offsets of the rows from `top` to `bottom` that are not clipped.
    fn rows(self, canvas: &Canvas<'_>, top: i32, bottom: i32) -> core::ops::Range<i32> {
        (canvas.clip().top - self.y).max(top)..(canvas.clip().bottom - self.y).min(bottom + 1)
    }
}

/// How far a disc reaches to each side in the row `y` from its centre; -1 outside it. The
/// search starts at `half`, since the answer for the row before is close.
fn half_chord(radius: i32, y: i32, mut half: i32) -> i32 {
    let square = radius * radius + radius - 1 - y * y;
    while (half + 1) * (half + 1) <= square {
        half += 1;
    }
    while half >= 0 && half * half > square {
        half -= 1;
    }
    half
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn directions_are_within_a_thousandth_all_round() {
        for angle in -2 * QUARTER..=2 * QUARTER {
            let radians = f64::from(angle) / f64::from(QUARTER) * core::f64::consts::FRAC_PI_2;
            let Direction { x, y } = Direction::new(angle);
            assert!((f64::from(x) / 16_384.0 - radians.sin()).abs() < 0.001, "{angle}");
            assert!((f64::from(y) / 16_384.0 + radians.cos()).abs() < 0.001, "{angle}");
        }
    }
}
