//! The blocking driver.

use core::fmt;

use dotpanel_core::Backend;
use embedded_hal::{delay::DelayNs, i2c::I2c};
use maybe_async::must_be_sync as flavour;

#[path = "driver/mod.rs"]
mod driver;

pub use driver::{Bus, Controller, Display};

/// Like [`print`](Controller::print), which also tells why it failed.
impl<B: Bus> fmt::Write for Controller<B> {
    fn write_str(&mut self, text: &str) -> fmt::Result {
        self.print(text).map_err(|_| fmt::Error)
    }
}
