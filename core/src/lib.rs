//! Widget tree, layout, input, canvas and backend traits of the Dotpanel UI toolkit.

#![no_std]

#[cfg(test)]
extern crate std;

mod app;
mod backend;
mod canvas;
pub mod cells;
mod damage;
mod features;
mod flex_pin;
mod geometry;
mod input;
mod inspect;
mod look;
pub mod math;
mod painter;
mod scroll_bar;
mod surface;
pub mod text;
mod theme;
mod time;
mod tree;
mod ui;

pub use app::{App, Runner};
#[cfg(feature = "pixels")]
pub use backend::{Adapter, Oriented, Rotation};
pub use backend::{AsyncBackend, Backend, Flush, Format, Scene};
pub use canvas::{Canvas, Ink};
pub use damage::Damage;
pub use flex_pin::{FlexPin, OpenDrain, OutputOnly};
pub use geometry::{Align, Extent, Rect};
#[cfg(feature = "touch")]
pub use input::TouchTracker;
pub use input::{Detent, Encoder, Input, Key, Keypad, PinEncoder, PushButton, Quadrature, Touch};
pub use inspect::Observation;
pub use look::Look;
pub use painter::Painter;
pub use text::font::Font;
pub use theme::Theme;
pub use time::Instant;
pub use tree::{Context, Flow, Length, Node, Response, Widget};
pub use ui::Ui;

pub use {embedded_graphics, heapless, u8g2_fonts};
