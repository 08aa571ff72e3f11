//! How much one flush does: all that is damaged, or a budget's worth and some repair.

use core::{mem, num::NonZeroUsize, ops::Range};
use dotpanel_core::{Damage, Rect, Scene, math::divide};

/// The writes that a run costs beyond its bytes, at most: the address and auto mode.
pub(crate) const RUN_OVERHEAD: usize = 5;
/// The writes that start-up or a repair spends on the registers, at most.
pub(crate) const REGISTER_WRITES: usize = 29;
/// What is kept back for the mode, cursor and layer commands that end up to two sweeps.
const CLOSING_WRITES: usize = 10;
/// The smallest budget with which every step of a flush fits.
const LEAST_BUDGET: usize = 48;

/// The pace of a display whose flush does all there is to do, and no more.
#[derive(Debug)]
#[non_exhaustive]
pub struct Eager;

/// The pace of a display that can have a budget and repair itself. See
/// [`Display::paced`](crate::Display::paced).
#[derive(Debug)]
pub struct Paced {
    budget: Option<NonZeroUsize>,
    left: usize,
    /// Set when something did not fit in what is left.
    is_spent: bool,
    /// The damage of the sweep under way, which has reached byte `cursor` in `row`.
    current: Damage,
    row: i32,
    cursor: usize,
    /// Damage that came in since. It waits, so that a busy top cannot starve the bottom.
    queued: Damage,
    pub(crate) repair_rows: u16,
    repair_top: u16,
    /// Whether this flush continues one that ran out of budget.
    is_resumed: bool,
}

impl Paced {
    pub(crate) const fn new() -> Self {
        Self {
            budget: None,
            left: 0,
            is_spent: false,
            current: Damage::new(),
            row: 0,
            cursor: 0,
            queued: Damage::new(),
            repair_rows: 0,
            repair_top: 0,
            is_resumed: false,
        }
    }

    pub(crate) fn set_budget(&mut self, writes: Option<usize>) {
        self.budget = writes.and_then(|writes| NonZeroUsize::new(writes.max(LEAST_BUDGET)));
    }

    /// Starts a flush.
    pub(crate) fn open(&mut self, damage: &Damage) {
        self.left = self.budget.map_or(usize::MAX, NonZeroUsize::get) - CLOSING_WRITES;
        self.is_resumed = mem::take(&mut self.is_spent);
        damage.areas().iter().for_each(|area| self.queued.add(area));
    }

    /// Drops the sweep under way for one of `area`.
    pub(crate) fn begin_sweep(&mut self, area: &Rect) {
        self.end_sweep();
        self.current.add(area);
    }

    pub(crate) fn end_sweep(&mut self) {
        self.current.clear();
        (self.row, self.cursor) = (0, 0);
    }

    /// Forgets the damage that waits, since a sweep of everything begins.
    pub(crate) fn drop_queue(&mut self) {
        self.queued.clear();
    }

    pub(crate) fn is_sweeping(&self) -> bool {
        !self.current.is_empty()
    }

    /// Whether there is a sweep to continue or begin.
    pub(crate) fn has_sweep(&mut self) -> bool {
        if !self.is_sweeping() {
            mem::swap(&mut self.current, &mut self.queued);
        }
        self.is_sweeping()
    }

    /// The rows to rewrite now, if a repair is due. A resumed flush starts none, or it could
    /// stay pending for ever.
    pub(crate) fn next_repair(&mut self, height: u16) -> Option<Range<u16>> {
        if self.repair_rows == 0 || self.is_resumed || self.is_sweeping() {
            return None;
        }
        let rows = self.repair_top..self.repair_top.saturating_add(self.repair_rows).min(height);
        self.repair_top = if rows.end < height { rows.end } else { 0 };
        Some(rows)
    }
}

/// What a sweep asks of its pace. For [`Eager`] every answer is a constant.
pub(crate) trait Pace {
    fn paced(&mut self) -> Option<&mut Paced>;

    /// The first damaged strip at or below `row`.
    #[inline(always)]
    fn strip(&mut self, scene: &dyn Scene, row: i32) -> Option<Rect> {
        match self.paced() {
            Some(paced) => {
                paced.row = paced.row.max(row);
                paced.current.band(paced.row, i32::MAX)
            }
            None => scene.damage().band(row, i32::MAX),
        }
    }

    /// The first byte or cell that the sweep has not dealt with.
    #[inline(always)]
    fn cursor(&mut self) -> usize {
        self.paced().map_or(0, |paced| paced.cursor)
    }

    #[inline(always)]
    fn advance(&mut self, cursor: usize) {
        if let Some(paced) = self.paced() {
            paced.cursor = paced.cursor.max(cursor);
        }
    }

    /// Takes up to `wanted` units of `each` writes from the budget, and `overhead` once. If
    /// that is not all of them, the budget is spent.
    #[inline(always)]
    fn grant(&mut self, wanted: usize, each: usize, overhead: usize) -> usize {
        let Some(paced) = self.paced() else { return wanted };
        let room = paced.left.saturating_sub(overhead);
        let granted = if wanted * each <= room {
            wanted
        } else {
            divide(room as u32, each as u32).0 as usize
        };
        paced.left = paced.left.saturating_sub(granted * each + overhead);
        paced.is_spent |= granted < wanted;
        granted
    }

    #[inline(always)]
    fn is_spent(&mut self) -> bool {
        self.paced().is_some_and(|paced| paced.is_spent)
    }
}

impl Pace for Eager {
    #[inline(always)]
    fn paced(&mut self) -> Option<&mut Paced> {
        None
    }
}

impl Pace for Paced {
    #[inline(always)]
    fn paced(&mut self) -> Option<&mut Paced> {
        Some(self)
    }
}
