//! The controller's command codes and status bits.

pub(crate) const CURSOR_POSITION: u8 = 0x21;
pub(crate) const GLYPH_OFFSET: u8 = 0x22;
pub(crate) const ADDRESS: u8 = 0x24;
pub(crate) const TEXT_HOME: u8 = 0x40;
pub(crate) const TEXT_STRIDE: u8 = 0x41;
pub(crate) const GRAPHIC_HOME: u8 = 0x42;
pub(crate) const GRAPHIC_STRIDE: u8 = 0x43;
pub(crate) const MODE: u8 = 0x80;
pub(crate) const LAYERS: u8 = 0x90;
pub(crate) const CURSOR_HEIGHT: u8 = 0xA0;
pub(crate) const AUTO_WRITE: u8 = 0xB0;
pub(crate) const AUTO_READ: u8 = 0xB1;
pub(crate) const AUTO_RESET: u8 = 0xB2;
pub(crate) const WRITE: u8 = 0xC0;
pub(crate) const READ: u8 = 0xC1;
pub(crate) const SCREEN_PEEK: u8 = 0xE0;
pub(crate) const SCREEN_COPY: u8 = 0xE8;
pub(crate) const BIT_RESET: u8 = 0xF0;
pub(crate) const BIT_SET: u8 = 0xF8;

pub(crate) const READY: u8 = 0x03;
pub(crate) const AUTO_READ_READY: u8 = 0x04;
pub(crate) const AUTO_WRITE_READY: u8 = 0x08;
pub(crate) const RUNNING: u8 = 0x20;
pub(crate) const SCREEN_ERROR: u8 = 0x40;
pub(crate) const BLINK_SHOWN: u8 = 0x80;

/// Stands for the changed bits of a byte whose old value is unknown.
pub(crate) const ALL_BITS: u8 = 0xFF;

/// Whether one bit command can flip `bits`, which is not zero.
#[inline(always)]
pub(crate) const fn is_one_bit(bits: u8) -> bool {
    bits & bits.wrapping_sub(1) == 0
}

/// The command that sets or resets the one bit in `mask`.
#[inline(always)]
pub(crate) const fn bit_command(mut mask: u8, set: bool) -> u8 {
    // Cortex-M0 cannot count zeros, and the library routine for it is large.
    let mut command = if set { BIT_SET } else { BIT_RESET };
    while mask > 1 {
        mask >>= 1;
        command += 1;
    }
    command
}
