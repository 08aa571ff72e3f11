//! Whole bus cycles, without pins.

use super::Chip;
use crate::{BusError, bench::Nanos, rig::Link};

/// The chip as on a memory-mapped bus: one call is one cycle, with the edges timed right.
///
/// Busy periods, protocol faults and injections work as they do on pins. It is the fastest way in.
///
/// ```
/// use dotpanel_emulator::{T6963c, t6963c::Config};
///
/// let panel = T6963c::new(Config::new(240, 128));
/// let mut bus = panel.bus();
/// for command in [0x80, 0x90] {
///     while bus.read_status()? & 0x03 != 0x03 {}
///     bus.write_command(command)?;
/// }
/// assert_eq!(panel.check(), Ok(()));
/// # Ok::<(), dotpanel_emulator::BusError>(())
/// ```
#[derive(Debug)]
pub struct Bus {
    link: Link<Chip>,
    cycle_time: Nanos,
}

impl Bus {
    pub(super) fn new(link: Link<Chip>) -> Self {
        Self { link, cycle_time: 250 }
    }

    /// Sets how long a cycle takes, 250 ns at first. Longer cycles need fewer status polls.
    #[must_use]
    pub fn with_cycle_time_ns(mut self, ns: u32) -> Self {
        self.cycle_time = ns.into();
        self
    }

    /// Writes with C/D high.
    pub fn write_command(&mut self, code: u8) -> Result<(), BusError> {
        self.write(true, code)
    }

    /// Writes with C/D low.
    pub fn write_data(&mut self, byte: u8) -> Result<(), BusError> {
        self.write(false, byte)
    }

    /// Reads with C/D high.
    pub fn read_status(&mut self) -> Result<u8, BusError> {
        self.read(true)
    }

    /// Reads with C/D low.
    pub fn read_data(&mut self) -> Result<u8, BusError> {
        self.read(false)
    }

    fn write(&self, is_command: bool, byte: u8) -> Result<(), BusError> {
        self.link.operate(|rig| {
            rig.bench.now += self.cycle_time;
            rig.chip.controller.write(&mut rig.bench, is_command, byte);
        })
    }

    fn read(&self, is_status: bool) -> Result<u8, BusError> {
        self.link.operate(|rig| {
            rig.bench.now += self.cycle_time;
            let controller = &mut rig.chip.controller;
            let byte = match controller.config.rd_tied_high {
                true => 0xFF,
                false => controller.read(&mut rig.bench, is_status),
            };
            let defects = &rig.bench.defects;
            defects.distort(defects.missing.unwrap_or(byte))
        })
    }
}
