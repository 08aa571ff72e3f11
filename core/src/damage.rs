//! The areas of a screen that must be painted again.

use crate::Rect;

const CAPACITY: usize = 4;

/// A few rectangles that together cover everything added, and possibly more.
///
/// ```
/// use dotpanel_core::{Damage, Rect};
///
/// let mut damage = Damage::new();
/// damage.add(&Rect::new(0, 11, 240, 11));
/// damage.add(&Rect::new(0, 22, 240, 11));
/// assert_eq!(damage.areas(), [Rect::new(0, 11, 240, 22)]);
/// assert_eq!(damage.band(0, 16), Some(Rect::new(0, 11, 240, 16)));
/// ```
#[derive(Clone, Debug, Default)]
pub struct Damage {
    count: usize,
    areas: [Rect; CAPACITY],
}

impl Damage {
    /// No damage.
    pub const fn new() -> Self {
        Self { count: 0, areas: [Rect::EMPTY; CAPACITY] }
    }

    /// Damage to one area.
    pub const fn of(area: Rect) -> Self {
        Self { count: !area.is_empty() as usize, areas: [area; CAPACITY] }
    }

    /// Whether there is nothing to paint.
    #[inline]
    pub const fn is_empty(&self) -> bool {
        self.count == 0
    }

    /// Forgets all areas.
    #[inline]
    pub const fn clear(&mut self) {
        self.count = 0;
    }

    /// The areas, in no particular order. None is empty; they may overlap.
    #[inline]
    pub fn areas(&self) -> &[Rect] {
        &self.areas[..self.count.min(CAPACITY)]
    }

    /// Adds an area. It joins a neighbour if that paints nothing extra, or if there is no room.
    #[inline(never)]
    pub fn add(&mut self, area: &Rect) {
        if area.is_empty() {
            return;
        }
        let (mut index, mut least_waste) =
            (self.count, if self.count < CAPACITY { 0 } else { i32::MAX });
        for candidate in 0..self.count {
            let known = &self.areas[candidate % CAPACITY];
            let waste =
                size(&known.envelope(area)).wrapping_sub(size(known)).wrapping_sub(size(area));
            if waste <= least_waste {
                (index, least_waste) = (candidate, waste);
            }
        }
        let slot = &mut self.areas[index % CAPACITY];
        if index == self.count {
            (*slot, self.count) = (*area, index + 1);
        }
        *slot = slot.envelope(area);
    }

    /// The first damaged strip at or below row `from`, at most `max_rows` high (and at least
    /// one row), as wide as all the damage in its rows.
    ///
    /// Passing each strip's `bottom` as the next `from` visits every damaged row once, from
    /// the top down.
    pub fn band(&self, from: i32, max_rows: i32) -> Option<Rect> {
        let mut top = i32::MAX;
        for area in self.areas() {
            if area.bottom > from {
                top = top.min(area.top.max(from));
            }
        }
        let mut band = Rect { left: i32::MAX, top, right: i32::MIN, bottom: i32::MAX };
        for area in self.areas() {
            if area.top > top {
                band.bottom = band.bottom.min(area.top);
            } else if area.bottom > top {
                band.left = band.left.min(area.left);
                band.right = band.right.max(area.right);
                band.bottom = band.bottom.min(area.bottom);
            }
        }
        if band.height() as u32 > max_rows.max(1) as u32 {
            band.bottom = top.wrapping_add(max_rows.max(1));
        }
        (top != i32::MAX).then_some(band)
    }
}

#[inline(never)]
fn size(area: &Rect) -> i32 {
    area.width().wrapping_mul(area.height())
}

#[cfg(test)]
mod tests {
    use super::*;
    use embedded_graphics::{prelude::PointsIter, primitives::Rectangle};
    use std::vec::Vec;

    #[test]
    fn bands_descend_and_cover_everything_added() {
        let mut rng = fastrand::Rng::with_seed(2);
        for _ in 0..500 {
            let added: Vec<Rect> = (0..rng.usize(..9))
                .map(|_| Rect::new(rng.i32(-5..40), rng.i32(0..40), rng.i32(-1..9), rng.i32(-1..9)))
                .collect();
            let mut damage = Damage::new();
            added.iter().for_each(|area| damage.add(area));

            let (mut bands, mut from, rows) = (Vec::new(), 0, rng.i32(0..9));
            while let Some(band) = damage.band(from, rows) {
                assert!(band.top >= from && !band.is_empty() && band.height() <= rows.max(1));
                from = band.bottom;
                bands.push(band);
            }
            for point in added.iter().flat_map(|area| Rectangle::from(*area).points()) {
                assert!(bands.iter().any(|band| band.contains(point)), "{point} is not covered");
            }
        }
    }

    #[test]
    fn distant_areas_stay_apart() {
        let areas = [Rect::new(0, 0, 4, 4), Rect::new(100, 100, 4, 4)];
        let mut damage = Damage::new();
        areas.iter().for_each(|area| damage.add(area));
        assert_eq!(damage.areas(), areas);
    }
}
