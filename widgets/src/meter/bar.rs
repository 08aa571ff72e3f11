//! A bar that fills from the left or from the bottom, in dots or in cells.

use crate::{Ink, Look, Painter, Rect, cells::Symbol, math::divide};

/// What an unfilled cell shows, so that the bar's end can be seen. Every ROM has it.
pub(super) const TRACK: char = '.';

/// Distances along a bar are in dots, on a character display too.
#[derive(Clone, Copy)]
pub(super) struct Bar {
    /// What can be filled.
    pub(super) inside: Rect,
    pub(super) vertical: bool,
    /// The dots in each of the display's units, along the bar.
    pub(super) grain: i32,
}

impl Bar {
    /// A bar in `area`, inside a frame if there is room for one.
    pub(super) fn new(look: &Look, area: &Rect, vertical: bool) -> Self {
        if look.is_cells() {
            let grain = if vertical { 8 } else { look.format().cell_width() };
            return Self { inside: *area, vertical, grain };
        }
        let edge = match area.width().min(area.height()) {
            ..3 => 0,
            3..7 => 1,
            _ => 2,
        };
        Self { inside: area.inset(edge, edge), vertical, grain: 1 }
    }

    /// The length in the display's units.
    pub(super) fn units(&self) -> i32 {
        if self.vertical { self.inside.height() } else { self.inside.width() }.max(0)
    }

    pub(super) fn length(&self) -> i32 {
        self.units() * self.grain
    }

    /// The area from `start` to `end`, in the display's units.
    pub(super) const fn slice(&self, start: i32, end: i32) -> Rect {
        let Rect { left, bottom, .. } = self.inside;
        if self.vertical {
            Rect { top: bottom - end, bottom: bottom - start, ..self.inside }
        } else {
            Rect { left: left + start, right: left + end, ..self.inside }
        }
    }

    /// What changes when the filled length goes from `one` to `other`.
    pub(super) fn between(&self, one: i32, other: i32) -> Rect {
        if one == other {
            return Rect::EMPTY;
        }
        let units = |dots: i32| divide(dots as u32, self.grain as u32).0 as i32;
        self.slice(units(one.min(other)), units(one.max(other) - 1) + 1)
    }

    /// Paints the frame, which is `area` as given to [`new`](Self::new).
    pub(super) fn paint_frame(&self, painter: &mut Painter<'_>, area: &Rect) {
        if *area != self.inside && self.inside.envelope(painter.clip()) != self.inside {
            painter.outline_rounded(area, Ink::On);
        }
    }

    /// Fills the first `filled` dots. `track` says what an empty cell shows, by its place.
    pub(super) fn paint(
        &self,
        painter: &mut Painter<'_>,
        filled: i32,
        track: &dyn Fn(i32) -> char,
    ) {
        if !painter.look().is_cells() {
            return painter.fill(&self.slice(0, filled), Ink::On);
        }
        self.paint_cells(painter, &|unit| match (filled - unit * self.grain).min(self.grain) {
            ..=0 => track(unit).into(),
            dots if self.vertical => Symbol::Level(dots as u8),
            dots => Symbol::Bar(dots as u8),
        });
    }

    /// Puts a symbol in each cell, by its place along the bar.
    pub(super) fn paint_cells(&self, painter: &mut Painter<'_>, symbol: &dyn Fn(i32) -> Symbol) {
        let Some(grid) = painter.grid() else { return };
        let area = grid.clip().intersection(&self.inside);
        for y in area.top..area.bottom {
            for x in area.left..area.right {
                let unit =
                    if self.vertical { self.inside.bottom - 1 - y } else { x - self.inside.left };
                grid.put(x, y, symbol(unit));
            }
        }
    }
}
