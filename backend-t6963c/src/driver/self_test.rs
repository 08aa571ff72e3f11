//! The bring-up check.

use super::super::{Bus, flavour};
use super::{Controller, link::Outcome};
use crate::{Diagnosis, Error, PanelSource, Step, diagnosis::PATTERNS, protocol::*};

#[flavour(AFIT)]
impl<B: Bus, P: PanelSource> Controller<B, P> {
    /// Checks the data lines and measures the RAM, by writing and reading back. It leaves the
    /// display off, and the next call starts the panel afresh.
    ///
    /// A bad line may garble the very commands that read back. It is then named only if the bus
    /// has [`echo`](Bus::echo) and the fault shows at the microcontroller's end.
    ///
    /// # Errors
    ///
    /// If the bus fails or cannot read, or if the panel fails and no one line is to blame.
    pub async fn self_test(&mut self) -> Outcome<B, Diagnosis> {
        if !self.bus.can_read() {
            return Err(Error::WriteOnly);
        }
        self.lose_panel();
        let (read_back, error) = match self.read_back_patterns().await {
            Ok(PATTERNS) => return Ok(Diagnosis::Healthy { ram_size: self.measure_ram().await? }),
            Ok(seen) => (Diagnosis::explain(&seen), Error::Missing),
            Err(error @ (Error::Stuck | Error::Halted)) => (self.blame_status().await?, error),
            Err(error) => return Err(error),
        };
        self.echo_patterns().await?.or(read_back).ok_or(error)
    }

    async fn read_back_patterns(&mut self) -> Outcome<B, [u8; 16]> {
        self.bring_up().await?;
        self.command_with_word(ADDRESS, 0).await?;
        let mut bytes = PATTERNS;
        for byte in &mut bytes {
            *byte = self.write_and_read(*byte).await?;
        }
        Ok(bytes)
    }

    async fn echo_patterns(&mut self) -> Outcome<B, Option<Diagnosis>> {
        let mut bytes = PATTERNS;
        for byte in &mut bytes {
            *byte = self.bus.echo(*byte).await.map_err(Error::Bus)?.unwrap_or(*byte);
        }
        Ok(Diagnosis::explain(&bytes))
    }

    /// An idle controller sets status bits 0 and 1 together.
    async fn blame_status(&mut self) -> Outcome<B, Option<Diagnosis>> {
        let ready = self.read_status().await? & READY;
        Ok(matches!(ready, 1 | 2).then_some(Diagnosis::StuckLine { line: ready & 1, high: false }))
    }

    /// The RAM ends at the first power of two that holds nothing, or is address 0 again.
    async fn measure_ram(&mut self) -> Outcome<B, u32> {
        let mut size = 0x100;
        while size < self.panel().addressable_ram() {
            self.write_run(size as u16, &[0xA5], ALL_BITS).await?;
            self.write_run(0, &[0x5A], ALL_BITS).await?;
            self.command_with_word(ADDRESS, size as u16).await?;
            if self.read_byte(Step::Stay).await? != 0xA5 {
                break;
            }
            size *= 2;
        }
        Ok(size)
    }
}
