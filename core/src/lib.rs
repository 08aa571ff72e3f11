//! Widget tree, layout, input, canvas and backend traits of the Dotpanel UI toolkit.

#![no_std]

#[cfg(test)]
extern crate std;

mod backend;
mod canvas;
pub mod cells;
mod damage;
mod features;
mod geometry;
pub mod math;

pub use backend::{AsyncBackend, Backend, Flush, Format, Scene};
pub use canvas::{Canvas, Ink};
pub use damage::Damage;
pub use geometry::{Align, Extent, Rect};
