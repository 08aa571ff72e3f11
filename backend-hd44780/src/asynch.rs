//! The driver on embedded-hal-async. It is compiled from the same source as the blocking one,
//! so the examples on its types lack the `.await`.
//!
//! Any future may be dropped. [`Display`]'s next flush then restores the picture.
//!
//! ```
//! use dotpanel_hd44780::asynch::{AsyncBackend, Display};
//! use dotpanel_hd44780::{Backpack, Error, Panel, Pcf8574Bus, Text};
//! use embedded_hal_async::{delay::DelayNs, i2c::I2c};
//!
//! async fn show<I: I2c>(i2c: I, delay: impl DelayNs) -> Result<(), Error<I::Error>> {
//!     let bus = Pcf8574Bus::new(i2c, 0x27, Backpack::YWROBOT, delay);
//!     let mut text = Text::<16, 2>::new();
//!     text.print("Ready");
//!     Display::new(bus, Panel::LCD_16X2).flush(&mut text).await?;
//!     Ok(())
//! }
//! ```

use dotpanel_core::AsyncBackend as Backend;
use embedded_hal_async::{delay::DelayNs, i2c::I2c};
use maybe_async::must_be_async as flavour;

#[path = "driver/mod.rs"]
#[allow(clippy::duplicate_mod, reason = "one source for both drivers")]
mod driver;

pub use dotpanel_core::AsyncBackend;
pub use driver::{Bus, Controller, Display};
