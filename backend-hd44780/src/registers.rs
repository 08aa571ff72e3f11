//! A copy of a controller's registers, which saves instructions that would change nothing.

use crate::{Cursor, Direction, Instruction, panel::SECOND_LINE};

/// What the driver knows of one controller.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Registers {
    /// The address counter, if it is known to point into DDRAM.
    pub(crate) address: Option<u8>,
    two_lines: bool,
    pub(crate) direction: Direction,
    pub(crate) on: bool,
    pub(crate) cursor: Cursor,
}

impl Registers {
    pub(crate) const BLANKED: Self = Self {
        address: None,
        two_lines: true,
        direction: Direction::Right,
        on: false,
        cursor: Cursor::Hidden,
    };

    pub(crate) const fn accepts(&self, instruction: Instruction) -> bool {
        match instruction {
            Instruction::SetCgramAddress(address) => address < 0x40,
            Instruction::SetDdramAddress(address) if self.two_lines => address & !SECOND_LINE < 40,
            Instruction::SetDdramAddress(address) => address < 80,
            _ => true,
        }
    }

    pub(crate) const fn follow(&mut self, instruction: Instruction) {
        match instruction {
            Instruction::Clear => (self.address, self.direction) = (Some(0), Direction::Right),
            Instruction::Home => self.address = Some(0),
            Instruction::EntryMode { direction, .. } => self.direction = direction,
            Instruction::DisplayControl { on, cursor } => (self.on, self.cursor) = (on, cursor),
            Instruction::FunctionSet { two_lines, .. } => self.two_lines = two_lines,
            Instruction::SetDdramAddress(address) => self.address = Some(address),
            Instruction::MoveCursor(_) | Instruction::SetCgramAddress(_) => self.address = None,
            Instruction::ShiftDisplay(_) => {}
        }
    }

    pub(crate) const fn step(&mut self) {
        self.address = match (self.address, self.direction) {
            (Some(0x27), Direction::Right) if self.two_lines => Some(SECOND_LINE),
            (Some(address), Direction::Right) => Some(address.wrapping_add(1)),
            _ => None,
        };
    }
}
