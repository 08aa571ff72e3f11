//! Strobes made through a PCF8574.

use super::super::{DelayNs, I2c, flavour};
use super::Bus;
use crate::{Backpack, Enable, Pcf8574Bus, Register, Wiring};

#[flavour(AFIT)]
impl<I: I2c, D: DelayNs> Bus for Pcf8574Bus<I, D> {
    type Error = I::Error;

    fn wiring(&self) -> Wiring {
        Wiring::FOUR_BIT.with_reads(true)
    }

    async fn idle(&mut self) -> Result<(), I::Error> {
        self.register = None;
        // E may be high, and must fall alone; only the port knows the levels of the rest.
        let mut levels = [0];
        self.i2c.read(self.address, &mut levels).await?;
        let Backpack { rs, rw, .. } = self.backpack;
        let released = if levels[0] & rw == 0 { levels[0] } else { 0xFF };
        let data = released & self.backpack.data(0xF0);
        let rest = self.port(Register::Control) | data;
        self.i2c.write(self.address, &[rest | levels[0] & (rs | rw), rest]).await
    }

    async fn write(
        &mut self,
        _: Enable,
        register: Register,
        strobes: &[u8],
    ) -> Result<(), I::Error> {
        let port = self.port(register);
        let mut bytes = [port; 5];
        let mut end = 1;
        for (pair, &byte) in bytes[1..].as_chunks_mut().0.iter_mut().zip(strobes) {
            let lines = port | self.backpack.data(byte);
            *pair = [lines | self.backpack.e, lines];
            end += 2;
        }
        // RS must settle before E rises, which takes a byte of its own.
        let start = usize::from(self.register.replace(register) == Some(register));
        self.i2c.write(self.address, bytes.get(start..end).unwrap_or(&[])).await
    }

    async fn read(
        &mut self,
        _: Enable,
        register: Register,
        strobes: &mut [u8],
    ) -> Result<(), I::Error> {
        self.register = Some(register);
        let Backpack { rw, e, data_high, .. } = self.backpack;
        let port = self.port(register) | self.backpack.data(0xF0);
        for byte in strobes {
            let mut levels = [0];
            self.i2c.write_read(self.address, &[port | rw, port | rw | e], &mut levels).await?;
            *byte = if data_high { levels[0] & 0xF0 } else { levels[0] << 4 };
        }
        self.i2c.write(self.address, &[port | rw, port]).await
    }

    async fn delay_us(&mut self, us: u32) {
        self.delay.delay_us(us).await;
    }
}
