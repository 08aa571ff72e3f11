//! The command set.

use std::mem;

use super::{
    controller::{AUTO_RESET, Auto, Controller},
    memory::Register,
};
use crate::{FaultKind, bench::Bench};

const SCREEN_PEEK: u8 = 0xE0;
const SCREEN_COPY: u8 = 0xE8;

impl Controller {
    pub(super) fn command(&mut self, bench: &mut Bench, code: u8) {
        if self.auto != Auto::Off && code != AUTO_RESET {
            return bench.fault(FaultKind::IgnoredInAutoMode(code));
        }
        let needed = match code {
            0x21 | 0x22 | 0x24 | 0x40..=0x43 => 2,
            0xC0 | 0xC2 | 0xC4 => 1,
            _ => 0,
        };
        if mem::take(&mut self.operand_count) < needed {
            bench.fault(FaultKind::MissingOperand(code));
        }
        self.fetched = None;
        match code {
            0x24 => self.registers.pointer = Register::set(u16::from_le_bytes(self.operands)),
            0xB0 => self.auto = Auto::Write,
            0xB1 => self.auto = Auto::Read,
            AUTO_RESET => {
                if mem::replace(&mut self.auto, Auto::Off) == Auto::Read {
                    self.registers.pointer = Register::random(&mut bench.random, 0xFFFF);
                }
                if bench.upset {
                    // The driver cannot know that it has lost the pointer too.
                    self.registers.pointer.is_set = true;
                }
                bench.upset = false;
            }
            0xC0..=0xC5 => {
                let address = self.use_pointer(bench, [1, -1, 0][usize::from(code >> 1 & 3)]);
                if code & 1 == 0 {
                    self.ram.write(address, self.operands[1], 0xFF);
                } else {
                    self.fetched = Some(self.ram.read(address));
                }
            }
            SCREEN_PEEK | SCREEN_COPY => self.access_screen(bench, code),
            0xF0.. => {
                let address = self.use_pointer(bench, 0);
                self.ram.write(address, if code & 0x08 == 0 { 0 } else { 0xFF }, 1 << (code & 7));
            }
            _ => self.set_register(bench, code),
        }
    }

    /// The commands that change what the glass shows of the RAM.
    fn set_register(&mut self, bench: &mut Bench, code: u8) {
        let word = u16::from_le_bytes(self.operands);
        let mut operand = |mask: u16| {
            if word & !mask != 0 {
                bench.fault(FaultKind::BadOperand(code));
            }
            Register::set(word & mask)
        };
        let registers = &mut self.registers;
        match code {
            0x21 => registers.cursor = operand(0x1F7F),
            0x22 => registers.offset = operand(0x001F),
            0x40 => registers.text.home = operand(0xFFFF),
            0x41 => registers.text.area = operand(0x00FF),
            0x42 => registers.graphic.home = operand(0xFFFF),
            0x43 => registers.graphic.area = operand(0x00FF),
            0x80..=0x8F if matches!(code & 7, 0 | 1 | 3 | 4) => {
                registers.mode = Register::set(code & 0x0F);
            }
            0x90..=0x9F => registers.display = code & 0x0F,
            0xA0..=0xA7 => registers.cursor_pattern = Register::set(code & 7),
            _ => return bench.fault(FaultKind::UnknownCommand(code)),
        }
        bench.showed_garbage = bench.showed_garbage || self.screen(bench).shows_garbage();
    }

    /// The column and the row of the glass that a graphic address belongs to.
    fn locate(&self, address: u16) -> Option<(u16, u16)> {
        let offset = address.wrapping_sub(self.registers.graphic.home.value);
        let (offset, first_row) = match offset.checked_sub(0x8000) {
            Some(lower) if self.config.dual_scan => (lower, self.config.scan_height()),
            _ => (offset, 0),
        };
        let area = self.registers.graphic.area.value;
        let row = offset.checked_div(area).filter(|&row| row < self.config.scan_height())?;
        Some((offset % area, first_row + row))
    }

    fn access_screen(&mut self, bench: &mut Bench, code: u8) {
        let address = self.use_pointer(bench, 0);
        let columns = self.config.columns();
        let screen = self.screen(bench);
        let available = self.registers.graphic.area.value == columns
            && (code == SCREEN_PEEK || !(self.config.dual_scan || screen.has_attributes()));
        let dots: Option<Vec<u8>> = self
            .locate(address)
            .filter(|_| available)
            .map(|(first, y)| (first..columns).map(|column| screen.dots(column, y)).collect());
        if !available {
            bench.warn(FaultKind::ScreenAccessUnavailable(code));
        }
        self.screen_error = dots.is_none();
        if code == SCREEN_PEEK {
            self.fetched = Some(dots.map_or_else(|| bench.random.byte(), |dots| dots[0]));
        } else if let Some(dots) = dots {
            for (offset, byte) in (0..).zip(dots) {
                self.ram.write(address.wrapping_add(offset), byte, 0xFF);
            }
            // No source says where a copy leaves the pointer.
            self.registers.pointer = Register::random(&mut bench.random, 0xFFFF);
        }
    }
}
