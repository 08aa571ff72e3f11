//! Whole bytes over a bus of either width, at the pace that the controller can take.

use super::super::flavour;
use super::{Bus, Controller};
use crate::{Enable, Error, Register};

pub(super) const BUSY: u8 = 0x80;

// On the slowest clock that the datasheet allows, 190 kHz.
pub(super) const USUAL_US: u32 = 59;
pub(super) const SLOW_US: u32 = 2_200;

const POLL_US: u32 = 5;
const POLLS: u32 = 2_000;

/// Strobes and the waits after them. Three 3s reach 8-bit mode from any state, even from
/// half a byte; the 2 then leaves it.
const RESET: [(u8, u32); 4] = [(0x30, 4_100), (0x30, 100), (0x30, USUAL_US), (0x20, USUAL_US)];

#[flavour(AFIT)]
impl<B: Bus> Controller<B> {
    pub(super) async fn set_bus_width(&mut self, wait_us: u32) -> Result<(), Error<B::Error>> {
        self.in_step = false;
        let (wiring, enables) = (self.bus.wiring(), self.panel.enables());
        if enables.len() > 1 && !wiring.e2 {
            return Err(Error::NoSecondController);
        }
        self.bus.idle().await?;
        self.bus.delay_us(wait_us).await;
        // Eight lines can carry the line count too, so that a running display does not dip.
        let lines = u8::from(self.panel.has_two_lines()) << 3;
        for &(code, wait_us) in RESET.iter().take(if wiring.eight_bit { 3 } else { 4 }) {
            for &enable in enables {
                self.bus.write(enable, Register::Control, &[code | lines]).await?;
            }
            self.bus.delay_us(wait_us).await;
        }
        self.in_step = true;
        Ok(())
    }

    /// Checks that a transfer is possible, and marks it as under way.
    pub(super) fn begin(&mut self, enable: Enable, read: bool) -> Result<(), Error<B::Error>> {
        if enable as usize >= self.panel.enables().len() {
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

    pub(super) async fn wait_until_ready(&mut self, enable: Enable) -> Result<(), Error<B::Error>> {
        if !self.bus.wiring().busy_flag {
            return Ok(());
        }
        for _ in 0..POLLS {
            if self.receive(enable, Register::Control).await? & BUSY == 0 {
                return Ok(());
            }
            self.bus.delay_us(POLL_US).await;
        }
        Err(Error::Stuck)
    }

    pub(super) async fn send(
        &mut self,
        enable: Enable,
        register: Register,
        byte: u8,
    ) -> Result<(), Error<B::Error>> {
        self.begin(enable, false)?;
        self.wait_until_ready(enable).await?;
        let strobes = [byte, byte << 4];
        let strobes = if self.bus.wiring().eight_bit { &strobes[..1] } else { &strobes[..] };
        self.bus.write(enable, register, strobes).await?;
        let clear_or_home = register == Register::Control && byte < 4;
        self.finish(if clear_or_home { SLOW_US } else { USUAL_US }).await;
        Ok(())
    }

    pub(super) async fn receive(
        &mut self,
        enable: Enable,
        register: Register,
    ) -> Result<u8, B::Error> {
        let mut strobes = [0; 2];
        if self.bus.wiring().eight_bit {
            self.bus.read(enable, register, &mut strobes[..1]).await?;
            return Ok(strobes[0]);
        }
        self.bus.read(enable, register, &mut strobes).await?;
        Ok(strobes[0] & 0xF0 | strobes[1] >> 4)
    }
}
