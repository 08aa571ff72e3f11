//! Whole bytes over a bus of either width, at the pace that the controller can take.

#[cfg(feature = "async")]
use crate::{AsyncBus, AsyncDriver};
use crate::{Bus, Controller, Driver, Error, Register};

pub(super) const BUSY: u8 = 0x80;

// On the slowest clock that the datasheet allows, 190 kHz.
pub(super) const USUAL_US: u32 = 59;
pub(super) const SLOW_US: u32 = 2_200;

const POLL_US: u32 = 5;
const POLLS: u32 = 2_000;

/// Strobes and the waits after them. Three 3s reach 8-bit mode from any state, even from
/// half a byte; the 2 then leaves it.
const RESET: [(u8, u32); 4] = [(0x30, 4_100), (0x30, 100), (0x30, USUAL_US), (0x20, USUAL_US)];

#[maybe_async_cfg::maybe(
    sync(keep_self),
    async(feature = "async"),
    idents(Bus(sync, async = "AsyncBus"), Driver(sync, async = "AsyncDriver"))
)]
impl<B: Bus> Driver<B> {
    pub(crate) const fn is_in_step(&self) -> bool {
        self.in_step
    }

    pub(crate) const fn forget(&mut self) {
        self.in_step = false;
    }

    pub(super) async fn set_bus_width(&mut self, wait_us: u32) -> Result<(), Error<B::Error>> {
        self.in_step = false;
        let (wiring, controllers) = (self.bus.wiring(), self.panel.controllers());
        if controllers.len() > 1 && !wiring.e2 {
            return Err(Error::NoSecondController);
        }
        self.bus.idle().await?;
        self.bus.delay_us(wait_us).await;
        // Eight lines can carry the line count too, so that a running display does not dip.
        let lines = u8::from(self.panel.has_two_lines()) << 3;
        for &(code, wait_us) in RESET.iter().take(if wiring.eight_bit { 3 } else { 4 }) {
            for &controller in controllers {
                self.bus.write(controller, Register::Instruction, &[code | lines]).await?;
            }
            self.bus.delay_us(wait_us).await;
        }
        self.in_step = true;
        Ok(())
    }

    /// Checks that a transfer is possible, and marks it as under way.
    pub(super) fn begin(
        &mut self,
        controller: Controller,
        read: bool,
    ) -> Result<(), Error<B::Error>> {
        if controller as usize >= self.panel.controllers().len() {
            Err(Error::NoSecondController)
        } else if read && !self.bus.wiring().reads {
            Err(Error::WriteOnly)
        } else if core::mem::replace(&mut self.in_step, false) {
            Ok(())
        } else {
            Err(Error::NotInitialised)
        }
    }

    /// Ends a transfer that keeps the controller busy for up to `busy_us`.
    pub(super) async fn finish(&mut self, busy_us: u32) {
        if !self.bus.wiring().busy_flag {
            self.bus.delay_us(busy_us).await;
        }
        self.in_step = true;
    }

    pub(super) async fn wait_until_ready(
        &mut self,
        controller: Controller,
    ) -> Result<(), Error<B::Error>> {
        if !self.bus.wiring().busy_flag {
            return Ok(());
        }
        for _ in 0..POLLS {
            if self.receive(controller, Register::Instruction).await? & BUSY == 0 {
                return Ok(());
            }
            self.bus.delay_us(POLL_US).await;
        }
        Err(Error::Timeout)
    }

    pub(super) async fn send(
        &mut self,
        controller: Controller,
        register: Register,
        byte: u8,
    ) -> Result<(), Error<B::Error>> {
        self.begin(controller, false)?;
        self.wait_until_ready(controller).await?;
        let strobes = [byte, byte << 4];
        let strobes = if self.bus.wiring().eight_bit { &strobes[..1] } else { &strobes[..] };
        self.bus.write(controller, register, strobes).await?;
        let clear_or_home = register == Register::Instruction && byte < 4;
        self.finish(if clear_or_home { SLOW_US } else { USUAL_US }).await;
        Ok(())
    }

    pub(super) async fn receive(
        &mut self,
        controller: Controller,
        register: Register,
    ) -> Result<u8, B::Error> {
        let mut strobes = [0; 2];
        if self.bus.wiring().eight_bit {
            self.bus.read(controller, register, &mut strobes[..1]).await?;
            return Ok(strobes[0]);
        }
        self.bus.read(controller, register, &mut strobes).await?;
        Ok(strobes[0] & 0xF0 | strobes[1] >> 4)
    }
}
