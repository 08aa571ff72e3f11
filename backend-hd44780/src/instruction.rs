//! The controller's instructions.

/// An instruction for [`Controller::execute`](crate::Controller::execute).
///
/// ```
/// use dotpanel_hd44780::{Bus, Enable, Direction, Controller, Error, Instruction};
///
/// fn scroll<B: Bus>(lcd: &mut Controller<B>) -> Result<(), Error<B::Error>> {
///     lcd.execute(Enable::E1, Instruction::ShiftDisplay(Direction::Left))
/// }
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum Instruction {
    /// Fills DDRAM with spaces, does [`Home`](Self::Home), and makes the address count up.
    Clear,
    /// Sets DDRAM address 0 and undoes any shift of the display.
    Home,
    /// Sets what follows each access to RAM.
    EntryMode {
        /// Where the cursor moves.
        direction: Direction,
        /// Whether a write also shifts the display, so that the cursor seems to stand still.
        shift: bool,
    },
    /// Sets what is visible.
    DisplayControl {
        /// Whether the display is on. RAM is kept either way.
        on: bool,
        /// The look of the cursor.
        cursor: Cursor,
    },
    /// Moves the cursor by one cell.
    MoveCursor(Direction),
    /// Moves all lines by one cell.
    ShiftDisplay(Direction),
    /// Sets the lines and the font. The width of the bus comes from the [`Wiring`](crate::Wiring).
    FunctionSet {
        /// Two lines of 40 cells, and not one of 80.
        two_lines: bool,
        /// 5x10 dots, which needs one line.
        tall_font: bool,
    },
    /// Points at glyph RAM: 8 times the slot plus the row, below 0x40.
    SetCgramAddress(u8),
    /// Points at display RAM: below 0x50 with one line, 0 to 0x27 or 0x40 to 0x67 with two.
    SetDdramAddress(u8),
}

impl Instruction {
    pub(crate) const fn code(self, eight_bit: bool) -> u8 {
        match self {
            Self::Clear => 0x01,
            Self::Home => 0x02,
            Self::EntryMode { direction, shift } => 0x04 | (direction as u8) << 1 | shift as u8,
            Self::DisplayControl { on, cursor } => 0x08 | (on as u8) << 2 | cursor as u8,
            Self::MoveCursor(direction) => 0x10 | (direction as u8) << 2,
            Self::ShiftDisplay(direction) => 0x18 | (direction as u8) << 2,
            Self::FunctionSet { two_lines, tall_font } => {
                0x20 | (eight_bit as u8) << 4 | (two_lines as u8) << 3 | (tall_font as u8) << 2
            }
            Self::SetCgramAddress(address) => 0x40 | address,
            Self::SetDdramAddress(address) => 0x80 | address,
        }
    }
}

/// A way for the cursor or the display to move. See [`Instruction`] for an example.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub enum Direction {
    /// To the left; for the cursor, to a lower address.
    Left = 0,
    /// To the right; for the cursor, to a higher address.
    Right = 1,
}

/// The look of the hardware cursor.
///
/// ```
/// use dotpanel_hd44780::{Cursor, Instruction};
///
/// let editing = Instruction::DisplayControl { on: true, cursor: Cursor::Blinking };
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub enum Cursor {
    /// No cursor.
    Hidden = 0,
    /// The whole cell blinks.
    Blinking = 1,
    /// A line under the character.
    Underline = 2,
    /// The line, in a cell that blinks.
    Both = 3,
}
