//! A whole screen in memory.

use crate::Picture;
use dotpanel_core::{
    Canvas, Format, Ink, Rect, Scene,
    cells::{Cell, Grid},
};

/// The dots or the cells of a screen, exactly as the widgets painted them.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Sheet {
    pub(crate) format: Format,
    /// Rows padded to whole bytes; empty on a character display.
    pub(crate) dots: Vec<u8>,
    /// Empty on a graphic panel.
    pub(crate) cells: Vec<Cell>,
}

impl Sheet {
    pub(crate) fn new(format: Format) -> Self {
        let (width, height) = (format.extent().width as usize, format.extent().height as usize);
        let (bytes, cells) =
            if format.is_cells() { (0, width * height) } else { (width.div_ceil(8) * height, 0) };
        Self { format, dots: vec![0; bytes], cells: vec![Cell::BLANK; cells] }
    }

    pub(crate) fn area(&self) -> Rect {
        self.format.extent().into()
    }

    /// Paints `area` anew, and not a dot beside it.
    pub(crate) fn paint(&mut self, scene: &mut dyn Scene, area: &Rect) {
        let whole = self.area();
        if self.format.is_cells() {
            let mut grid = Grid::new(&mut self.cells, whole);
            grid.fill(area, Ink::Off);
            scene.paint_cells(&mut grid.within(area));
        } else {
            let mut canvas =
                Canvas::new(&mut self.dots, (whole.width() as usize).div_ceil(8), whole);
            canvas.fill(area, Ink::Off);
            scene.paint(&mut canvas.within(area));
        }
    }

    pub(crate) fn picture(&self) -> Picture {
        if self.format.is_cells() {
            return Picture::of_cells(self.format, &self.cells);
        }
        let area = self.area();
        Picture::from_bytes(area.width() as u32, area.height() as u32, self.dots.clone())
    }
}
