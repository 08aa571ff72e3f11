//! Example apps for the Dotpanel UI toolkit.

#![no_std]

#[cfg(doctest)]
mod manual;
pub mod psu;
pub mod reference;
pub mod thermostat;
