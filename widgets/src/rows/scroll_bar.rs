//! Shows which part of a long text or list is in view.

use super::View;
use crate::{Ink, Look, Painter, Rect, math::divide};

/// Narrower character displays cannot spare a column.
const MIN_COLUMNS: i32 = 20;

/// The room to keep free for the bar at the right of `bounds`, with the gap before it.
pub(crate) fn width(look: &Look, bounds: &Rect) -> i32 {
    match look.theme().scroll_bar() {
        0 => 0,
        _ if look.is_cells() => (bounds.width() >= MIN_COLUMNS && bounds.height() > 1).into(),
        dots => dots + 1,
    }
}

/// Paints the bar in a `column` of that width, for `rows` rows in view.
pub(crate) fn paint(painter: &mut Painter<'_>, column: &Rect, view: &View, rows: usize) {
    let (mut top, mut hidden) = (view.top, view.count.saturating_sub(rows));
    if let Some(grid) = painter.grid() {
        if top > 0 {
            grid.put(column.left, column.top, '↑'.into());
        }
        if top < hidden {
            grid.put(column.left, column.bottom - 1, '↓'.into());
        }
    } else if let Some(canvas) = painter.canvas() {
        let length = column.height();
        let size = (divide(length as u32 * rows as u32, view.count as u32).0 as i32).max(4);
        // Keeps the product below within 32 bits.
        while hidden > 0x7FFF {
            (top, hidden) = (top >> 1, hidden >> 1);
        }
        let travel = (length - size).max(0) as u32;
        let start = column.top + divide(travel * top.min(hidden) as u32, hidden as u32).0 as i32;
        let middle = (column.left + column.right) >> 1;
        canvas.fill_pattern(
            &Rect { left: middle, right: middle + 1, ..*column },
            [0xFF, 0],
            Ink::On,
        );
        canvas.fill(
            &Rect { left: column.left + 1, top: start, bottom: start + size, ..*column },
            Ink::On,
        );
    }
}
