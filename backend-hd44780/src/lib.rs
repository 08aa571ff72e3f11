//! Driver and Dotpanel backend for HD44780 character LCD modules.
//!
//! | To | Use |
//! |---|---|
//! | say how the module is wired | [`Gpio`], [`Pcf8574`], or your own [`Bus`] |
//! | say which module it is | [`Panel`] |
//! | show widgets, or a [`Text`], with automatic glyphs and recovery | [`Hd44780`] |
//! | send instructions and text yourself | [`Driver`] |
//!
//! The feature `async` adds `AsyncHd44780`, `AsyncDriver` and `AsyncBus`, which are expanded
//! from the same source as the blocking ones.
//!
//! ```
//! use core::fmt::Write;
//! use dotpanel_hd44780::{Backend, Backpack, Hd44780, Panel, Pcf8574, Text};
//! use embedded_hal::{delay::DelayNs, i2c::I2c};
//!
//! fn show<I: I2c>(i2c: I, delay: impl DelayNs) -> Result<(), dotpanel_hd44780::Error<I::Error>> {
//!     let bus = Pcf8574::new(i2c, 0x27, Backpack::YWROBOT, delay);
//!     let mut display = Hd44780::new(bus, Panel::LCD_16X2);
//!     let mut text = Text::<16, 2>::new();
//!     _ = write!(text, "Kocioł\n{} °C", 64);
//!     display.flush(&mut text)?;
//!     Ok(())
//! }
//! ```

#![no_std]

mod backend;
mod bus;
mod caret;
mod driver;
mod error;
mod instruction;
mod panel;
mod rom;
mod text;

pub use backend::Hd44780;
pub use bus::{
    Backpack, Bus, Controller, FlexPin, Gpio, GpioPins, OpenDrain, Pcf8574, ReadWrite, Register,
    Wiring, WriteOnly,
};
pub use dotpanel_core::Backend;
pub use driver::Driver;
pub use error::Error;
pub use instruction::{Cursor, Direction, Instruction};
pub use panel::Panel;
pub use rom::Rom;
pub use text::Text;

#[cfg(feature = "async")]
pub use {backend::AsyncHd44780, bus::AsyncBus, dotpanel_core::AsyncBackend, driver::AsyncDriver};
