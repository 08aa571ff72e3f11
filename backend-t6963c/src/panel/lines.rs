//! Where characters lie in the RAM.

use super::Panel;

/// With dual scan, the cursor's row for the top of the lower half.
const LOWER_CURSOR_ROW: u16 = 0x10;

impl Panel {
    /// Where the attributes lie, if the graphic area can hold them.
    pub(crate) fn attribute_home(&self) -> Option<u16> {
        let map = self.memory_map();
        (usize::from(map.graphic_rows) >= self.scan_lines()).then_some(map.graphics)
    }

    /// The half that a row of text is in, 0 or 1, and its row there.
    fn half_of(&self, row: u16) -> (u16, u16) {
        match row.checked_sub(self.scan_rows() as u16 / 8) {
            Some(lower) if self.dual_scan => (1, lower),
            _ => (0, row),
        }
    }

    /// The line of the RAM that holds a row. A line that the edge of a scan cuts off is no row.
    pub(crate) fn line_of(&self, row: u16) -> usize {
        let (half, row) = self.half_of(row);
        usize::from(half) * self.scan_lines() + usize::from(row)
    }

    pub(crate) fn cell_address(&self, home: u16, line: usize, column: usize) -> u16 {
        self.locate(home, self.scan_lines(), line * self.stride() + column).0
    }

    pub(crate) fn cursor_operand(&self, column: u16, row: u16) -> u16 {
        let (half, row) = self.half_of(row);
        (half * LOWER_CURSOR_ROW + row) << 8 | column
    }
}
