//! The blocking driver, and what only it can offer.

#[path = "../driver/mod.rs"]
mod driver;
mod text_writer;
#[cfg(feature = "graphics")]
mod unbuffered;

pub use driver::*;
pub use text_writer::TextWriter;

use crate::Bus;
#[cfg(any(feature = "graphics", feature = "text"))]
use dotpanel_core::Backend;
use embedded_hal::{delay::DelayNs, i2c::I2c};
use maybe_async::must_be_sync as flavour;
