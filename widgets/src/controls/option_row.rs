//! A mark and a label: a checkbox, or a row of a radio group.

use super::face;
use crate::{Align, Canvas, Extent, Ink, Look, Painter, Rect};

/// A kind of mark. Each is a value of its own, so that only those used are linked.
pub(super) struct Mark {
    /// In cells, off and on.
    texts: [&'static str; 2],
    /// Paints it in a square of odd size.
    paint: fn(&mut Canvas<'_>, &Rect, bool, Ink),
}

pub(super) const BOX: Mark = Mark { texts: ["[ ]", "[x]"], paint: paint_box };
pub(super) const CIRCLE: Mark = Mark { texts: ["( )", "(*)"], paint: paint_circle };

/// The size of a row. In cells it has room for the brackets of a disabled label.
pub(super) fn measure(look: &Look, label: &str) -> Extent {
    let end = if look.is_cells() { 2 } else { look.margin() };
    Extent::new(label_start(look) + look.text_width(label) + end, look.row_height())
}

/// The column of a row that has its mark.
pub(super) fn mark_column(look: &Look, row: &Rect) -> Rect {
    Rect::new(row.left + face::indent(look), row.top, mark_width(look), row.height())
}

impl Mark {
    pub(super) fn paint_row(
        &self,
        painter: &mut Painter<'_>,
        row: &Rect,
        label: &str,
        on: bool,
        focused: bool,
    ) {
        let look = *painter.look();
        let ink = if focused { painter.highlight(row) } else { Ink::On };
        if focused && !look.format().has_reverse_video() {
            painter.text_in(row, ">", Align::Start, ink);
        }
        let column = mark_column(&look, row);
        if let Some(canvas) = painter.canvas() {
            let size = column.width();
            let square = Rect::new(column.left, row.top + ((row.height() - size) >> 1), size, size);
            (self.paint)(canvas, &square, on, ink);
        } else {
            painter.text_in(&column, self.texts[usize::from(on)], Align::Start, ink);
        }
        let room = Rect { left: row.left + label_start(&look), ..row.inset(look.margin(), 0) };
        face::paint_label(painter, &room, label, ink);
    }
}

fn mark_width(look: &Look) -> i32 {
    if look.is_cells() { 3 } else { (look.line_height() - 1) | 1 }
}

fn label_start(look: &Look) -> i32 {
    face::indent(look) + mark_width(look) + if look.is_cells() { 1 } else { look.margin() + 1 }
}

fn paint_box(canvas: &mut Canvas<'_>, square: &Rect, on: bool, ink: Ink) {
    canvas.outline(square, ink);
    let inside = square.inset(2, 2);
    if on && inside.width() < 5 {
        // A tick needs five dots.
        canvas.fill(&inside, ink);
    } else if on {
        let (knee, stroke) = ((inside.width() >> 1) - 1, (inside.width() >> 2) + 1);
        for x in 0..inside.width() {
            let top = inside.bottom - stroke - (x - knee).abs();
            canvas.fill(&Rect::new(inside.left + x, top, 1, stroke), ink);
        }
    }
}

fn paint_circle(canvas: &mut Canvas<'_>, square: &Rect, on: bool, ink: Ink) {
    let radius = square.width() >> 1;
    let (x, y) = (square.left + radius, square.top + radius);
    let mut disc = |radius: i32, ink| {
        let mut reach = radius;
        for rise in 0..=radius {
            while reach * reach + rise * rise > radius * radius + radius {
                reach -= 1;
            }
            canvas.fill(&Rect::new(x - reach, y - rise, 2 * reach + 1, 2 * rise + 1), ink);
        }
    };
    disc(radius, ink);
    disc(radius - 1, ink.opposite());
    if on {
        disc(radius - 2, ink);
    }
}
