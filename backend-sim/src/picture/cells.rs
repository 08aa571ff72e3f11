//! Character cells as dots and as text.

use super::Picture;
use dotpanel_core::{
    Format,
    cells::{Cell, Symbol},
    embedded_graphics::{image::GetPixel, mono_font::ascii::FONT_6X10, prelude::*},
};

pub(crate) const CELL_HEIGHT: u32 = 8;

impl Picture {
    /// An ideal character display, which has every glyph.
    pub(crate) fn of_cells(format: Format, cells: &[Cell]) -> Self {
        let (columns, rows) = (format.extent().width as u32, format.extent().height as u32);
        let width = format.cell_width() as u32;
        let mut glyphs: Vec<[u8; 8]> = cells
            .iter()
            .map(|cell| {
                let glyph = cell.symbol.dots(width as u8).unwrap_or_else(|| rom_glyph(cell.symbol));
                if cell.reverse && format.has_reverse_video() {
                    glyph.map(|row| !row)
                } else {
                    glyph
                }
            })
            .collect();
        if let Some(cursor) = cells.iter().rposition(|cell| cell.cursor) {
            glyphs[cursor][7] ^= 0xFF;
        }
        let is_lit = |x: u32, y: u32| {
            let glyph = glyphs[(y / CELL_HEIGHT * columns + x / width) as usize];
            glyph[(y % CELL_HEIGHT) as usize] >> (width - 1 - x % width) & 1 != 0
        };
        let text = cells.chunks(columns.max(1) as usize);
        let text = text.map(|row| row.iter().map(|cell| character(cell.symbol, width)).collect());
        Self::from_fn(columns * width, rows * CELL_HEIGHT, is_lit)
            .with_text(text.collect())
            .with_cell_gaps()
    }
}

/// The character that stands for a symbol in text.
pub(crate) fn character(symbol: Symbol, cell_width: u32) -> char {
    let block = |blocks: &str, eighths: u32| blocks.chars().nth(eighths as usize).unwrap_or('█');
    match symbol {
        Symbol::Char(character) => character,
        Symbol::Bar(columns) => block(" ▏▎▍▌▋▊▉", u32::from(columns) * 8 / cell_width),
        Symbol::Level(rows) => block(" ▁▂▃▄▅▆▇", rows.into()),
        Symbol::Pattern(pattern) => pattern.look_alike(),
        other => other.look_alike(),
    }
}

/// The 6x10 font's letters are 5x7 dots, like those of a controller's ROM.
fn rom_glyph(symbol: Symbol) -> [u8; 8] {
    let index = FONT_6X10.glyph_mapping.index(symbol.look_alike()) as i32;
    let per_row = FONT_6X10.image.size().width as i32 / 6;
    let corner = Point::new(index % per_row * 6, index / per_row * 10);
    let row = |y: i32| {
        let dots = (0..5).map(|x| FONT_6X10.image.pixel(corner + Point::new(x, y)));
        dots.fold(0, |row, dot| row << 1 | u8::from(dot.is_some_and(|dot| dot.is_on())))
    };
    // A cell has one row below the baseline, so a descender keeps only its end.
    [1, 2, 3, 4, 5, 6, 7, if row(9) == 0 { 8 } else { 9 }].map(row)
}
