//! The modules, and where their cells are in the controllers' RAM.

use crate::{Enable, Rom};

pub(crate) const MAX_COLUMNS: usize = 40;
pub(crate) const MAX_ROWS: usize = 4;
pub(crate) const SECOND_LINE: u8 = 0x40;

/// A character module: its size, its addressing and its ROM, which is A00 unless changed.
///
/// ```
/// use dotpanel_hd44780::{Panel, Rom};
///
/// const FITTED: Panel = Panel::LCD_20X4.with_rom(Rom::A02);
/// assert_eq!((FITTED.columns(), FITTED.rows()), (20, 4));
/// assert_eq!(Panel::by_name("nhd-0440wh"), Some(Panel::NHD_0440WH));
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Panel {
    columns: u8,
    rows: u8,
    /// One row whose right half is the controller's second line.
    split: bool,
    rom: Rom,
}

impl Panel {
    /// The Newhaven NHD-0440WH: 40x4, two controllers, ROM A00.
    pub const NHD_0440WH: Self = Self::LCD_40X4;
    /// 40x4, with two controllers.
    pub const LCD_40X4: Self = Self::sized(40, 4);
    /// 20x4.
    pub const LCD_20X4: Self = Self::sized(20, 4);
    /// 16x4.
    pub const LCD_16X4: Self = Self::sized(16, 4);
    /// 40x2.
    pub const LCD_40X2: Self = Self::sized(40, 2);
    /// 20x2.
    pub const LCD_20X2: Self = Self::sized(20, 2);
    /// 16x2.
    pub const LCD_16X2: Self = Self::sized(16, 2);
    /// The common 16x1, which is two lines of 8 side by side.
    pub const LCD_16X1: Self = Self { split: true, ..Self::LCD_16X1_ONE_LINE };
    /// The rarer 16x1, which is one line and has a second chip on its back.
    pub const LCD_16X1_ONE_LINE: Self = Self::sized(16, 1);
    /// 8x1.
    pub const LCD_8X1: Self = Self::sized(8, 1);

    /// The presets and their names.
    pub const PRESETS: &'static [(&'static str, Self)] = &[
        ("nhd-0440wh", Self::NHD_0440WH),
        ("40x4", Self::LCD_40X4),
        ("20x4", Self::LCD_20X4),
        ("16x4", Self::LCD_16X4),
        ("40x2", Self::LCD_40X2),
        ("20x2", Self::LCD_20X2),
        ("16x2", Self::LCD_16X2),
        ("16x1", Self::LCD_16X1),
        ("16x1-one-line", Self::LCD_16X1_ONE_LINE),
        ("8x1", Self::LCD_8X1),
    ];

    const fn sized(columns: u8, rows: u8) -> Self {
        Self { columns, rows, split: false, rom: Rom::A00 }
    }

    /// Any module of 1 to 40 columns and 1, 2 or 4 rows; `None` for other sizes.
    ///
    /// One row means one line, and four rows of more than 20 columns mean two controllers.
    pub const fn new(columns: u8, rows: u8) -> Option<Self> {
        match (columns, rows) {
            (1..=40, 1 | 2 | 4) => Some(Self::sized(columns, rows)),
            _ => None,
        }
    }

    /// The preset of this name, in any letter case.
    pub fn by_name(name: &str) -> Option<Self> {
        Self::PRESETS.iter().find(|it| it.0.eq_ignore_ascii_case(name)).map(|it| it.1)
    }

    /// The same module with another character ROM.
    #[must_use]
    pub const fn with_rom(self, rom: Rom) -> Self {
        Self { rom, ..self }
    }

    /// The cells in a row.
    pub const fn columns(&self) -> u8 {
        self.columns
    }

    /// The number of rows.
    pub const fn rows(&self) -> u8 {
        self.rows
    }

    /// The character ROM.
    pub const fn rom(&self) -> Rom {
        self.rom
    }

    /// Whether the controller runs in two-line mode.
    pub const fn has_two_lines(&self) -> bool {
        self.rows > 1 || self.split
    }

    /// The enable line of each of the module's controllers.
    pub const fn enables(&self) -> &'static [Enable] {
        if self.rows == 4 && self.columns > 20 { &[Enable::E1, Enable::E2] } else { &[Enable::E1] }
    }

    /// The controller's enable line and the DDRAM address of a cell, if there is such a cell.
    pub const fn locate(&self, column: u8, row: u8) -> Option<(Enable, u8)> {
        if column >= self.columns || row >= self.rows {
            return None;
        }
        let enable = self.enable_of(row);
        let address = match (enable, row) {
            _ if self.split && column >= 8 => SECOND_LINE + column - 8,
            (Enable::E1, 2..) => (row & 1) * SECOND_LINE + self.columns + column,
            _ => (row & 1) * SECOND_LINE + column,
        };
        Some((enable, address))
    }

    pub(crate) const fn enable_of(&self, row: u8) -> Enable {
        if row >= 2 && self.enables().len() > 1 { Enable::E2 } else { Enable::E1 }
    }
}
