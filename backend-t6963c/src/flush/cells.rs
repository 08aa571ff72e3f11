//! Cells as the controller's codes, with glyphs made for what the ROM lacks.

use crate::{Attribute, Panel};
use core::ops::Range;
use dotpanel_core::{
    Rect, Scene,
    cells::{Cell, Grid, Symbol},
};

/// The most cells that are painted at once.
pub(crate) const PIECE: usize = 40;
/// The most glyphs on the screen at once: a bank, of which CG RAM holds four.
const GLYPHS: usize = 32;
const FIRST_GLYPH: u8 = 0x80;

/// The mode of a display that shows characters in the text layer, and keeps no frame. See
/// [`Controller::cells`](crate::Controller::cells).
#[derive(Debug)]
pub struct Cells {
    glyphs: [Option<Symbol>; GLYPHS],
    /// A bit for each glyph that the panel is known to have.
    pub(crate) uploaded: u32,
    first_code: u8,
    /// Whether the sweep under way began a new bank, so that none of its glyphs is idle.
    pub(crate) is_renewing: bool,
    pub(crate) cursor: Option<(u16, u16)>,
}

/// Part of a line, ready to send.
pub(crate) struct Piece {
    pub(crate) codes: [u8; PIECE],
    pub(crate) attributes: [u8; PIECE],
    /// A bit for each glyph that it shows.
    pub(crate) glyphs: u32,
}

impl Piece {
    pub(crate) const BLANK: Self =
        Self { codes: [0; PIECE], attributes: [Attribute::NORMAL.0; PIECE], glyphs: 0 };
}

impl Cells {
    pub(crate) const NEW: Self = Self {
        glyphs: [None; GLYPHS],
        uploaded: 0,
        first_code: FIRST_GLYPH,
        is_renewing: false,
        cursor: None,
    };

    /// Paints up to [`PIECE`] columns of a row.
    ///
    /// Nothing records which glyphs still show. So when the bank is full this starts the next,
    /// which leaves those on the screen alone, and returns `None`: the whole screen must then be
    /// swept again.
    pub(crate) fn paint(
        &mut self,
        panel: &Panel,
        scene: &mut dyn Scene,
        row: u16,
        columns: Range<u16>,
    ) -> Option<Piece> {
        let columns = columns.start..columns.end.min(panel.text_columns());
        let mut cells = [Cell::BLANK; PIECE];
        let area = Rect::new(columns.start.into(), row.into(), columns.len() as i32, 1);
        scene.paint_cells(&mut Grid::new(&mut cells, area));

        let mut piece = Piece::BLANK;
        self.cursor.take_if(|(x, y)| *y == row && columns.contains(x));
        for (index, (cell, column)) in cells.iter().zip(columns).enumerate().take(PIECE) {
            if cell.cursor {
                self.cursor = Some((column, row));
            }
            let code = self.code(panel, cell.symbol, &mut piece.glyphs)?;
            let attribute = if cell.reverse { Attribute::REVERSE } else { Attribute::NORMAL };
            *piece.codes.get_mut(index)? = code;
            *piece.attributes.get_mut(index)? = attribute.0;
        }
        Some(piece)
    }

    fn code(&mut self, panel: &Panel, symbol: Symbol, used: &mut u32) -> Option<u8> {
        if let Some(code) = panel.rom().exact_code(symbol) {
            return Some(code);
        }
        if panel.memory_map().glyphs.is_some() && symbol.dots(panel.font_width()).is_some() {
            let mut glyphs = self.glyphs.iter_mut();
            if let Some(slot) = glyphs.position(|glyph| *glyph.get_or_insert(symbol) == symbol) {
                *used |= 1 << slot;
                return Some(self.first_code | slot as u8);
            }
            if !self.is_renewing {
                let first_code = self.first_code.wrapping_add(GLYPHS as u8) | FIRST_GLYPH;
                *self = Self { first_code, is_renewing: true, ..Self::NEW };
                return None;
            }
        }
        Some(panel.rom().nearest_code(symbol))
    }

    /// One of the `used` glyphs that the panel lacks: its bit, its code and its rows.
    pub(crate) fn missing_glyph(&self, panel: &Panel, used: u32) -> Option<(u32, u8, [u8; 8])> {
        let slot = (0..GLYPHS).find(|slot| (used & !self.uploaded) >> slot & 1 != 0)?;
        let rows = self.glyphs.get(slot).copied()??.dots(panel.font_width())?;
        Some((1 << slot, self.first_code | slot as u8, rows))
    }
}
