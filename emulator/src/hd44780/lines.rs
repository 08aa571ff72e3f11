//! The connector, and the I2C backpacks that plug into it.

use crate::bench::data_line;

pub(super) const RS: u16 = 1 << 8;
pub(super) const RW: u16 = 1 << 9;
/// One for each controller.
pub(super) const ENABLES: [u16; 2] = [1 << 10, 1 << 11];
pub(super) const BACKLIGHT: u16 = 1 << 12;

/// A line of the module's connector. While nothing drives them, the data lines and the
/// backlight rest high and the others low, so a write-only driver leaves R/W alone.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Line {
    /// DB0 to DB7; a 4-bit bus uses 4 to 7. A higher number panics where the line is used.
    Data(u8),
    /// RS: high for RAM.
    Rs,
    /// R/W: high to read.
    Rw,
    /// E, or on a module with two controllers E1, for the upper rows.
    E,
    /// E2, for the lower rows.
    E2,
    /// The backlight, lit when high.
    Backlight,
}

impl Line {
    pub(super) fn mask(self) -> u16 {
        match self {
            Self::Data(bit) => data_line(bit),
            Self::Rs => RS,
            Self::Rw => RW,
            Self::E => ENABLES[0],
            Self::E2 => ENABLES[1],
            Self::Backlight => BACKLIGHT,
        }
    }
}

/// The pin map of a PCF8574 backpack.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Backpack {
    /// Also DFRobot and SainSmart: RS, R/W, E and the backlight on P0 to P3, data on P4 to P7.
    #[default]
    YwRobot,
    /// The same, but the backlight is lit when low.
    Lcm1602,
    /// Also GY-I2CLCD: data on P0 to P3, then E, R/W, RS and the backlight, lit when low.
    Mjkdz,
    /// Data on P0 to P3, then RS, R/W, E and the backlight, lit when low.
    Lcdxio,
}

impl Backpack {
    /// The lines on P0 to P7.
    pub(super) fn lines(self) -> [Line; 8] {
        use Line::{Backlight, Data, E, Rs, Rw};
        match self {
            Self::YwRobot | Self::Lcm1602 => {
                [Rs, Rw, E, Backlight, Data(4), Data(5), Data(6), Data(7)]
            }
            Self::Mjkdz => [Data(4), Data(5), Data(6), Data(7), E, Rw, Rs, Backlight],
            Self::Lcdxio => [Data(4), Data(5), Data(6), Data(7), Rs, Rw, E, Backlight],
        }
    }
}
