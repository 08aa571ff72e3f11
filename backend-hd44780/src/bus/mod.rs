//! The ways to reach a module.

mod flex;
mod gpio;
mod pcf8574;

pub use flex::{FlexPin, OpenDrain, ReadWrite, WriteOnly};
pub use gpio::{Gpio, GpioPins};
pub use pcf8574::{Backpack, Pcf8574};

/// Which enable line to strobe.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub enum Controller {
    /// E or E1: the only controller, or the one for the upper two rows of a 40x4 module.
    First,
    /// E2: the controller for the lower two rows of a 40x4 module.
    Second,
}

/// The level of RS.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub enum Register {
    /// Low: an instruction, or the busy flag and the address.
    Instruction,
    /// High: a byte of RAM.
    Data,
}

/// What a [`Bus`] is connected to.
///
/// ```
/// use dotpanel_hd44780::Wiring;
///
/// const WHOLE_PORT: Wiring = Wiring::EIGHT_BIT.with_busy_flag(true).with_e2(true);
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Wiring {
    pub(crate) eight_bit: bool,
    pub(crate) reads: bool,
    pub(crate) busy_flag: bool,
    pub(crate) e2: bool,
}

impl Wiring {
    /// RS, E and DB4 to DB7, write-only.
    pub const FOUR_BIT: Self = Self { eight_bit: false, reads: false, busy_flag: false, e2: false };
    /// RS, E and DB0 to DB7, write-only.
    pub const EIGHT_BIT: Self = Self { eight_bit: true, ..Self::FOUR_BIT };

    /// Whether [`Bus::read`] works.
    #[must_use]
    pub const fn with_reads(self, reads: bool) -> Self {
        Self { reads, busy_flag: self.busy_flag && reads, ..self }
    }

    /// Whether to poll the busy flag in place of worst-case waits. That implies reads.
    #[must_use]
    pub const fn with_busy_flag(self, busy_flag: bool) -> Self {
        Self { busy_flag, reads: self.reads || busy_flag, ..self }
    }

    /// Whether there is an enable line for [`Controller::Second`].
    #[must_use]
    pub const fn with_e2(self, e2: bool) -> Self {
        Self { e2, ..self }
    }
}

/// The lines to a module, and a delay. Implement it for a shift register or a whole port.
///
/// A bus keeps the timing of each strobe; the driver waits for instructions to finish. In every
/// byte bit 7 is DB7, so a 4-bit bus uses only the upper four bits. After an error or a dropped
/// future, the driver's next call is [`idle`](Self::idle).
#[maybe_async_cfg::maybe(sync(keep_self), async(feature = "async", self = "AsyncBus"))]
#[allow(async_fn_in_trait, reason = "embedded executors do not need Send futures")]
pub trait Bus {
    /// What a pin or a transfer can fail with.
    type Error;

    /// What is connected. It must not change.
    fn wiring(&self) -> Wiring;

    /// From any state, lowers every enable line, and after that R/W.
    async fn idle(&mut self) -> Result<(), Self::Error>;

    /// Sets RS, then strobes E once for each of the one or two bytes.
    async fn write(
        &mut self,
        controller: Controller,
        register: Register,
        strobes: &[u8],
    ) -> Result<(), Self::Error>;

    /// Sets RS and raises R/W, samples one strobe of E into each of the one or two bytes, and
    /// lowers R/W. It is called only if the wiring has reads.
    async fn read(
        &mut self,
        controller: Controller,
        register: Register,
        strobes: &mut [u8],
    ) -> Result<(), Self::Error> {
        let _ = (controller, register, strobes);
        Ok(())
    }

    /// Waits at least this many microseconds.
    async fn delay_us(&mut self, us: u32);
}
