//! Shows which part of a long text or list is in view.

use crate::{Ink, Painter, Rect, math::divide};

pub(crate) type Paint = fn(&mut Painter<'_>, &Rect, [usize; 3]);

pub(crate) fn paint(painter: &mut Painter<'_>, column: &Rect, [mut top, rows, count]: [usize; 3]) {
    // Wipes what a glyph or a long value has put there.
    painter.fill(column, Ink::Off);
    let mut hidden = count.saturating_sub(rows);
    if !painter.is_visible(column) {
        return;
    }
    if let Some(grid) = painter.grid() {
        if top > 0 {
            grid.put(column.left, column.top, '↑'.into());
        }
        if top < hidden {
            grid.put(column.left, column.bottom - 1, '↓'.into());
        }
    } else if let Some(canvas) = painter.canvas() {
        let length = column.height();
        let size =
            (divide((length as u32).wrapping_mul(rows as u32), count as u32).0 as i32).max(4);
        // Keeps the product below within 32 bits.
        while hidden > 0x7FFF {
            (top, hidden) = (top >> 1, hidden >> 1);
        }
        let travel = length.saturating_sub(size).max(0) as u32;
        let start = column.top.wrapping_add_unsigned(
            divide(travel.wrapping_mul(top.min(hidden) as u32), hidden as u32).0,
        );
        let middle = column.left.wrapping_add(column.width() >> 1);
        canvas.fill_pattern(
            &Rect { left: middle, right: middle.wrapping_add(1), ..*column },
            [0xFF, 0],
            Ink::On,
        );
        canvas.fill(
            &Rect {
                left: column.left + 1,
                top: start,
                bottom: start.wrapping_add(size),
                ..*column
            },
            Ink::On,
        );
    }
}
