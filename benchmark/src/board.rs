//! The keys, clock and display bus of an imaginary board, all at fixed addresses.
//!
//! The compiler cannot know what they hold, so it can leave none of the UI out. xtask loads the
//! inputs and reads the outputs from QEMU's log; `xtask/src/bench/run.rs` has the same layout.

use core::sync::atomic::{AtomicUsize, Ordering::Relaxed};

const INPUTS: usize = 0x0003_F000;
const BUS_READ: usize = INPUTS;
const MILLIS: usize = INPUTS + 4;
const SETTING: usize = INPUTS + 8;
const KEYS: usize = INPUTS + 12;

/// No device is here, so writes do nothing.
const OUTPUTS: usize = 0x4003_0000;
const BUS_WRITE: usize = OUTPUTS;
const KEY_TAKEN: usize = OUTPUTS + 2;

/// A button.
#[derive(Clone, Copy, PartialEq)]
pub enum Key {
    Up,
    Down,
    Ok,
}

/// The next waiting key. `None` means that it is time to draw.
#[inline(never)] // xtask leaves this function's instructions out of the counts.
pub fn next_key() -> Option<Key> {
    static TAKEN: AtomicUsize = AtomicUsize::new(0);
    let taken = TAKEN.load(Relaxed);
    TAKEN.store(taken + 1, Relaxed);
    let code = read(KEYS + taken);
    write(KEY_TAKEN, code);
    match code {
        0 => None,
        1 => Some(Key::Up),
        2 => Some(Key::Down),
        3 => Some(Key::Ok),
        _ => loop {
            cortex_m::asm::wfi();
        },
    }
}

/// The clock.
#[inline(always)]
pub fn millis() -> u32 {
    read(MILLIS)
}

/// A number that the program starts from, such as the length of its list.
#[inline(always)]
pub fn setting() -> u32 {
    read(SETTING)
}

/// A write cycle: one store.
#[inline(always)]
pub fn write_bus(is_control: bool, byte: u8) {
    write(BUS_WRITE + usize::from(is_control), byte);
}

/// A read cycle: one load. The status is always ready.
#[inline(always)]
pub fn read_bus(is_control: bool) -> u8 {
    read(BUS_READ + usize::from(is_control))
}

#[inline(always)]
fn read<T>(address: usize) -> T {
    // SAFETY: the callers read integers, aligned, from flash that the linker does not use.
    unsafe { (address as *const T).read_volatile() }
}

#[inline(always)]
fn write(address: usize, byte: u8) {
    // SAFETY: the callers' addresses are peripheral space, outside all of Rust's memory.
    unsafe { (address as *mut u8).write_volatile(byte) }
}
