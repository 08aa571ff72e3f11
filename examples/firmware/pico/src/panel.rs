//! The panel's bus on the RP2040's pins.

use core::convert::Infallible;
use dotpanel_t6963c::{FlexPin, GpioBus};
use embassy_rp::gpio::{Flex, Output, Pull};
use embedded_hal::delay::DelayNs;

pub type Bus = GpioBus<DataPin, Output<'static>, CycleDelay>;

/// A data line: an output, or an input with a pull-up.
pub struct DataPin(Flex<'static>);

impl DataPin {
    pub fn new(mut pin: Flex<'static>) -> Self {
        pin.set_pull(Pull::Up);
        Self(pin)
    }
}

impl FlexPin for DataPin {
    type Error = Infallible;

    fn drive(&mut self, high: bool) -> Result<(), Infallible> {
        self.0.set_level(high.into());
        self.0.set_as_output();
        Ok(())
    }

    fn release(&mut self) -> Result<(), Infallible> {
        self.0.set_as_input();
        Ok(())
    }

    fn is_high(&mut self) -> Result<bool, Infallible> {
        Ok(self.0.is_high())
    }
}

/// Counts cycles of the 125 MHz clock. Embassy's timer would make every strobe last a microsecond.
pub struct CycleDelay;

impl DelayNs for CycleDelay {
    fn delay_ns(&mut self, ns: u32) {
        cortex_m::asm::delay(ns.div_ceil(8));
    }
}
