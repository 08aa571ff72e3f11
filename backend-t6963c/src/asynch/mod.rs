//! The driver for async firmware. It is compiled from the same source as the blocking one, and
//! has the same methods, whose examples it shares.
//!
//! Any future may be dropped at any point: the next call brings the bus and the panel back in
//! order, and the next flush restores the picture.
//!
//! ```
//! use dotpanel_core::AsyncBackend;
//! use dotpanel_t6963c::asynch::{Controller, Yielding};
//! use dotpanel_t6963c::{Bus, Error, Module, TestCard, presets::Nhd240128wg};
//! use embedded_hal_async::delay::DelayNs;
//!
//! async fn show_card<B: Bus>(bus: B, timer: impl DelayNs) -> Result<(), Error<B::Error>> {
//!     let mut memory = [0; Nhd240128wg::PANEL.lean_words(8)];
//!     let controller = Controller::new(Yielding::new(bus, timer), Nhd240128wg);
//!     let mut display = controller.lean(&mut memory);
//!     display.flush(&mut TestCard::new(display.format().extent())).await?;
//!     Ok(())
//! }
//! ```

mod bus;
#[expect(clippy::duplicate_mod, reason = "one source serves both drivers")]
#[path = "../driver/mod.rs"]
mod driver;
mod yielding;

pub use bus::Bus;
pub use dotpanel_core::AsyncBackend;
pub use driver::*;
pub use yielding::Yielding;

#[cfg(any(feature = "graphics", feature = "text"))]
use dotpanel_core::AsyncBackend as Backend;
use embedded_hal_async::{delay::DelayNs, i2c::I2c};
use maybe_async::must_be_async as flavour;
