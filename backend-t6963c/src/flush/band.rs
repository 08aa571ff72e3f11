//! Painting a strip of the scene, in the bytes that the panel wants.

use super::pace::RUN_OVERHEAD;
use crate::Panel;
use dotpanel_core::{Canvas, Rect, Scene};

/// Bytes that lie end to end both on the panel and in the band.
#[derive(Debug)]
pub(crate) struct Span {
    /// Where the first lies in the frame.
    pub(crate) index: usize,
    /// Where it lies in the band. It has the same place in its word as in the frame, so that
    /// the two can be compared word by word.
    pub(crate) offset: usize,
    pub(crate) length: usize,
}

/// A painted strip, which yields its spans from the top down.
#[derive(Debug)]
pub(crate) struct Band {
    next: Span,
    spans_left: usize,
    stride: usize,
    /// The row after the last.
    pub(crate) bottom: i32,
}

impl Band {
    /// Paints as many rows of `area`, which is on the glass and not empty, as fit in `memory`.
    /// A narrow area is packed closely, so that more of its rows fit.
    #[inline(always)]
    pub(crate) fn paint(
        panel: &Panel,
        scene: &mut dyn Scene,
        area: &Rect,
        memory: &mut [u32],
    ) -> Self {
        let (row, dots) = (panel.stride(), usize::from(panel.font_width()));
        let mut first = panel.column_of(area.left as usize).0;
        let mut length = panel.column_of(area.right as usize + dots - 1).0.wrapping_sub(first);
        if length + RUN_OVERHEAD > row {
            (first, length) = (0, row);
        }
        let stride = length + (row.wrapping_sub(length) & 3);
        let index = area.top as usize * row + first;
        let offset = index & 3;

        // The memory holds one row at least. Counting the rest is quicker than dividing.
        let (mut rows, mut end) = (1, offset + stride);
        while rows < area.height() as usize && end + stride <= memory.len() * 4 {
            (rows, end) = (rows + 1, end + stride);
        }
        let used = memory.get_mut(..(end + 3) >> 2).unwrap_or_default();
        used.fill(0);
        let bytes = bytemuck::must_cast_slice_mut(used).get_mut(offset..).unwrap_or_default();
        let clip = Rect {
            left: (first * dots) as i32,
            top: area.top,
            right: ((first + length) * dots).min(panel.width().into()) as i32,
            bottom: area.top + rows as i32,
        };
        scene.paint(&mut Canvas::new(bytes, stride, clip));
        if dots != 8 {
            for start in (0..rows).map(|y| y * stride) {
                spread(bytes.get_mut(start..start + length).unwrap_or_default(), dots);
            }
        }

        let (length, spans_left) = if length == row { (rows * row, 1) } else { (length, rows) };
        Self { next: Span { index, offset, length }, spans_left, stride, bottom: clip.bottom }
    }

    /// The next span, without the bytes of the frame before `from`.
    #[inline(always)]
    pub(crate) fn next_span(&mut self, panel: &Panel, from: usize) -> Option<Span> {
        self.spans_left = self.spans_left.checked_sub(1)?;
        let Span { index, offset, length } = self.next;
        self.next.index += panel.stride();
        self.next.offset += self.stride;
        let skip = from.saturating_sub(index).min(length);
        Some(Span { index: index + skip, offset: offset + skip, length: length - skip })
    }
}

/// Turns a row of eight dots a byte into `dots` a byte, in place.
fn spread(row: &mut [u8], dots: usize) {
    // From the right, each byte is made from bytes that are not yet overwritten.
    for column in (0..row.len()).rev() {
        let last_dot = (column + 1) * dots - 1;
        let byte_with = |dot: usize| u32::from(row.get(dot >> 3).copied().unwrap_or(0));
        let pair = byte_with(column * dots) << 8 | byte_with(last_dot);
        let byte = (pair >> (7 - (last_dot & 7))) & ((1 << dots) - 1);
        if let Some(slot) = row.get_mut(column) {
            *slot = byte as u8;
        }
    }
}
