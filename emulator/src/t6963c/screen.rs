//! From RAM and registers to dots.

use super::{
    Config, Rom,
    memory::{Ram, Registers},
};
use crate::{Picture, font};

const GRAPHICS_ON: u8 = 0x08;
const TEXT_ON: u8 = 0x04;
const CURSOR_ON: u8 = 0x02;
const CURSOR_BLINKS: u8 = 0x01;

const ATTRIBUTE_MODE: u16 = 0x04;
const ALL_FROM_CG_RAM: u16 = 0x08;

const LOWER_HALF: u16 = 0x8000;

fn rom_character(rom: Rom, code: u8) -> char {
    let from = |table: &str, first: u8| table.chars().nth((code - first).into());
    let character = match (rom, code) {
        (Rom::Katakana, 0x3C) => Some('¥'),
        (Rom::Katakana, 0x40..=0x45) => from("千万円→←█", 0x40),
        (Rom::Katakana, 0x46..) => char::from_u32(0xFF66 + u32::from(code - 0x46)),
        (_, ..0x5F) => Some(char::from(code + 0x20)),
        (_, 0x5F) => None,
        _ => from("ÇüéâäàåçêëèïîìÄÅÉæÆôöòûùÿÖÜ¢£¥₧ƒ", 0x60),
    };
    character.unwrap_or(' ')
}

/// The chip's view of the glass at one moment.
pub(super) struct Screen<'a> {
    pub(super) config: &'a Config,
    pub(super) ram: &'a Ram,
    pub(super) registers: &'a Registers,
    pub(super) font_width: u8,
    pub(super) blink_shown: bool,
    /// The registers' display bits, or 0 while the glass is not driven.
    pub(super) display: u8,
}

/// One byte of the glass.
#[derive(Clone, Copy)]
struct Place {
    /// What its half adds to addresses.
    half: u16,
    /// The dot row within the half.
    row: u16,
    column: u16,
}

impl Screen<'_> {
    fn place(&self, column: u16, y: u16) -> Place {
        match y.checked_sub(self.config.scan_height()) {
            Some(row) => Place { half: LOWER_HALF, row, column },
            None => Place { half: 0, row: y, column },
        }
    }

    fn visible_columns(&self) -> u16 {
        self.config.width.div_ceil(self.font_width.into()).min(self.config.columns())
    }

    fn dot_mask(&self) -> u8 {
        0xFF >> (8 - self.font_width)
    }

    fn is_on(&self, bit: u8) -> bool {
        self.display & bit != 0
    }

    pub(super) fn has_attributes(&self) -> bool {
        self.registers.mode.value & ATTRIBUTE_MODE != 0
    }

    fn code_address(&self, at: Place) -> u16 {
        self.registers.text.address(at.half, at.row / 8, at.column)
    }

    /// Where the graphic byte is, or in attribute mode the attribute.
    fn graphic_address(&self, at: Place) -> u16 {
        let row = if self.has_attributes() { at.row / 8 } else { at.row };
        self.registers.graphic.address(at.half, row, at.column)
    }

    /// Where this row of a glyph is, if it comes from CG RAM.
    fn glyph_address(&self, code: u8, at: Place) -> Option<u16> {
        let in_ram = code >= 0x80 || self.registers.mode.value & ALL_FROM_CG_RAM != 0;
        let address = self.registers.offset.value * 0x800 + u16::from(code) * 8 + at.row % 8;
        in_ram.then_some(address | at.half)
    }

    fn text_dots(&self, at: Place) -> u8 {
        let code = self.ram.read(self.code_address(at));
        match self.glyph_address(code, at) {
            Some(address) => self.ram.read(address),
            None => font::glyph(rom_character(self.config.rom, code))[usize::from(at.row % 8)],
        }
    }

    fn cursor_dots(&self, at: Place) -> u8 {
        let [column, row] = self.registers.cursor.value.to_le_bytes().map(u16::from);
        let first_row = if at.half == 0 { 0 } else { 0x10 };
        let shown = self.is_on(CURSOR_ON)
            && (self.blink_shown || !self.is_on(CURSOR_BLINKS))
            && (column, row) == (at.column, first_row + at.row / 8)
            && 7 - at.row % 8 <= self.registers.cursor_pattern.value;
        if shown { 0xFF } else { 0 }
    }

    fn styled(&self, dots: u8, attribute: u8) -> u8 {
        let blinked_off = attribute & 0x08 != 0 && !self.blink_shown;
        let dots = if blinked_off { 0 } else { dots };
        match attribute & 0x07 {
            5 => !dots,
            3 => 0,
            _ => dots,
        }
    }

    /// The dots that a column shows in row `y` of the glass.
    pub(super) fn dots(&self, column: u16, y: u16) -> u8 {
        let at = self.place(column, y);
        let graphic = || self.ram.read(self.graphic_address(at));
        let dots = match (self.is_on(TEXT_ON), self.is_on(GRAPHICS_ON)) {
            (false, true) if !self.has_attributes() => graphic(),
            (false, _) => 0,
            (true, false) => self.text_dots(at),
            (true, true) => match (self.text_dots(at), self.registers.mode.value & 0x07) {
                (text, 0) => text | graphic(),
                (text, 1) => text ^ graphic(),
                (text, 2 | 3) => text & graphic(),
                (text, _) => self.styled(text, graphic()),
            },
        };
        (dots | self.cursor_dots(at)) & self.dot_mask()
    }

    pub(super) fn picture(&self) -> Picture {
        let mut picture = Picture::blank(self.config.width.into(), self.config.height.into());
        let (columns, width) = (self.visible_columns(), u32::from(self.font_width));
        for y in 0..self.config.height {
            for column in 0..columns {
                picture.light(u32::from(column) * width, y.into(), self.dots(column, y), width);
            }
        }
        picture
    }

    /// Maps the whole cells of the text layer.
    fn cells<T>(&self, cell: impl Fn(Place) -> T) -> Vec<Vec<T>> {
        let columns = self.visible_columns().min(self.config.width / u16::from(self.font_width));
        (0..self.config.height / 8)
            .map(|row| (0..columns).map(|column| cell(self.place(column, row * 8))).collect())
            .collect()
    }

    pub(super) fn text_codes(&self) -> Vec<Vec<u8>> {
        self.cells(|at| self.ram.read(self.code_address(at)))
    }

    pub(super) fn text_rows(&self) -> Vec<String> {
        let styled = self.has_attributes() && self.is_on(GRAPHICS_ON);
        let cells = self.cells(|at| {
            let code = self.ram.read(self.code_address(at));
            let hidden = styled && self.ram.read(self.graphic_address(at)) & 0x07 == 3;
            match self.glyph_address(code, at) {
                _ if hidden || !self.is_on(TEXT_ON) => ' ',
                Some(_) => font::USER_GLYPH,
                None => rom_character(self.config.rom, code),
            }
        });
        cells.into_iter().map(String::from_iter).collect()
    }

    /// Whether the glass depends on anything that the host has not written.
    pub(super) fn shows_garbage(&self) -> bool {
        let Registers { text, graphic, mode, cursor, cursor_pattern, .. } = self.registers;
        let (text_on, graphics_on) = (self.is_on(TEXT_ON), self.is_on(GRAPHICS_ON));
        if (text_on && !text.is_set())
            || (graphics_on && !graphic.is_set())
            || (self.is_on(CURSOR_ON) && !(cursor.is_set && cursor_pattern.is_set))
        {
            return true;
        }
        let columns = self.visible_columns();
        let row_has_garbage = |y| (0..columns).any(|column| self.is_garbage(self.place(column, y)));
        (text_on || graphics_on) && (!mode.is_set || (0..self.config.height).any(row_has_garbage))
    }

    fn is_garbage(&self, at: Place) -> bool {
        let is_random = |address, mask| self.ram.random_bits(address) & mask != 0;
        // The last column may hang over the edge of the glass.
        let right = (u32::from(at.column) + 1) * u32::from(self.font_width);
        let dots = self.dot_mask() & (0xFF << right.saturating_sub(self.config.width.into()));
        let text_is_random = || {
            let address = self.code_address(at);
            let glyph = self.glyph_address(self.ram.read(address), at);
            is_random(address, 0xFF)
                || glyph
                    .is_some_and(|glyph| !self.registers.offset.is_set || is_random(glyph, dots))
        };
        let graphic_bits = if self.has_attributes() { 0x0F } else { dots };
        (self.is_on(GRAPHICS_ON) && is_random(self.graphic_address(at), graphic_bits))
            || (self.is_on(TEXT_ON) && text_is_random())
    }
}
