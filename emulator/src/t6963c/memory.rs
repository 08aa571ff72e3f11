//! The display RAM and the registers.

use super::Config;
use crate::random::Random;

#[derive(Debug)]
pub(super) struct Ram {
    bytes: Vec<u8>,
    /// The bits of each byte that nobody has written yet.
    random_bits: Vec<u8>,
    mask: u16,
    /// Where address bit 15 leads: to a second chip with dual scan, else nowhere special.
    lower_half: usize,
}

impl Ram {
    pub(super) fn new(config: &Config) -> Self {
        let size = config.ram_size as usize;
        let (size, lower_half) = match config.dual_scan {
            true => (size.min(0x8000), size.min(0x8000)),
            false => (size, 0),
        };
        Self {
            bytes: vec![0; size + lower_half],
            random_bits: vec![0; size + lower_half],
            mask: (size - 1) as u16,
            lower_half,
        }
    }

    fn index(&self, address: u16) -> usize {
        usize::from(address & self.mask) + usize::from(address >> 15) * self.lower_half
    }

    pub(super) fn read(&self, address: u16) -> u8 {
        self.bytes[self.index(address)]
    }

    pub(super) fn random_bits(&self, address: u16) -> u8 {
        self.random_bits[self.index(address)]
    }

    pub(super) fn write(&mut self, address: u16, byte: u8, mask: u8) {
        let index = self.index(address);
        self.bytes[index] = (self.bytes[index] & !mask) | (byte & mask);
        self.random_bits[index] &= !mask;
    }

    pub(super) fn scramble(&mut self, random: &mut Random) {
        random.fill(&mut self.bytes);
        self.random_bits.fill(0xFF);
    }
}

/// A register, and whether its value came from the host.
#[derive(Clone, Copy, Debug, Default)]
pub(super) struct Register {
    pub(super) value: u16,
    pub(super) is_set: bool,
}

impl Register {
    pub(super) fn set(value: impl Into<u16>) -> Self {
        Self { value: value.into(), is_set: true }
    }

    pub(super) fn random(random: &mut Random, mask: u16) -> Self {
        Self { value: random.word() & mask, is_set: false }
    }
}

/// Where a layer lies in RAM.
#[derive(Clone, Copy, Debug, Default)]
pub(super) struct Layer {
    pub(super) home: Register,
    pub(super) area: Register,
}

impl Layer {
    pub(super) fn address(&self, half: u16, row: u16, column: u16) -> u16 {
        let offset = row.wrapping_mul(self.area.value).wrapping_add(column);
        self.home.value.wrapping_add(half).wrapping_add(offset)
    }

    pub(super) fn is_set(&self) -> bool {
        self.home.is_set && self.area.is_set
    }
}

#[derive(Debug, Default)]
pub(super) struct Registers {
    pub(super) text: Layer,
    pub(super) graphic: Layer,
    pub(super) pointer: Register,
    pub(super) offset: Register,
    /// The column in the low byte, the row in the high one.
    pub(super) cursor: Register,
    pub(super) cursor_pattern: Register,
    pub(super) mode: Register,
    pub(super) display: u8,
}

impl Registers {
    /// Turns the display off. Only the homes and areas are known to survive.
    pub(super) fn reset(&mut self, random: &mut Random) {
        self.pointer = Register::random(random, 0xFFFF);
        self.offset = Register::random(random, 0x1F);
        self.cursor = Register::random(random, 0x1F7F);
        self.cursor_pattern = Register::random(random, 0x07);
        self.mode = Register::random(random, 0x0F);
        self.display = 0;
    }

    pub(super) fn power_up(&mut self, random: &mut Random) {
        self.reset(random);
        for layer in [&mut self.text, &mut self.graphic] {
            layer.home = Register::random(random, 0xFFFF);
            layer.area = Register::random(random, 0xFF);
        }
    }
}
