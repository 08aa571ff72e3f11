//! A small picture with a form for cells.

use crate::{
    Extent, Ink, Look, Painter,
    cells::{Pattern, Symbol},
};

/// A picture of 8 by 8 dots, and one of 5 by 8 for a character display, where it takes a glyph
/// slot. [`icons`](crate::icons) has some ready-made.
///
/// ```
/// use dotpanel_widgets::{Icon, cells::Pattern};
///
/// static CUP: Icon = Icon::new(
///     [0x00, 0xFC, 0xFF, 0xFD, 0xFF, 0xFC, 0x78, 0x00],
///     Pattern::new([0x00, 0x1C, 0x1F, 0x1D, 0x1F, 0x1C, 0x1C, 0x00], 'U'),
/// );
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Icon {
    dots: [u8; 8],
    cell: Pattern,
}

impl Icon {
    /// An icon from its rows of dots, top first with the leftmost in the highest bit, and its
    /// pattern for a cell.
    pub const fn new(dots: [u8; 8], cell: Pattern) -> Self {
        Self { dots, cell }
    }

    /// The size of every icon: 8 by 8 dots, or one cell.
    pub const fn extent(look: &Look) -> Extent {
        if look.is_cells() { Extent::new(1, 1) } else { Extent::new(8, 8) }
    }

    /// Paints it with its top left corner at `x`, `y`, for use in your own widgets. A cell stays
    /// reversed or not as it was.
    pub fn paint(&'static self, painter: &mut Painter<'_>, x: i32, y: i32, ink: Ink) {
        if let Some(canvas) = painter.canvas() {
            canvas.blit_strip(x, y, &self.dots, ink);
        } else if let Some(grid) = painter.grid() {
            grid.put(x, y, Symbol::Pattern(&self.cell));
        }
    }
}
