//! Menus, widgets and themes for monochrome LCDs, without a heap.
//!
//! Everything in `dotpanel-core` is here too, so firmware needs only this crate and a backend.

#![no_std]

#[cfg(test)]
extern crate std;

mod chart;
mod containers;
mod controls;
mod drawing;
mod edit;
mod image;
mod label;
mod line;
mod list;
mod marquee;
pub mod menu;
mod meter;
mod popups;
pub mod prelude;
mod reading;
mod rows;
mod status;
mod table;
mod text_view;

pub use chart::Chart;
pub use containers::{Divider, Frame, Screens, Spacer, Stack, Tabs};
pub use controls::{Button, Checkbox, Keyboard, RadioGroup, Slider};
pub use dotpanel_core::*;
#[cfg(feature = "images")]
#[doc(hidden)]
pub use dotpanel_macros::include_image as __include_image;
pub use drawing::{Drawing, DrawingArea};
pub use edit::Edit;
pub use image::{Bitmap, Bmp, BmpError, Image};
pub use label::{Label, Overflow, TextTooLong};
pub use line::Line;
pub use list::{List, ListModel};
pub use meter::{BarGauge, Gauge, ProgressBar, Zone};
pub use popups::{Dialog, Toast};
pub use reading::{EditableReading, Reading};
pub use status::{Icon, StatusBar, icons};
pub use table::{Column, Table, TableModel};
pub use text_view::TextView;

/// The struct's `#[widget(..)]` options:
///
/// | Option | Meaning |
/// |---|---|
/// | `column` (the default), `row`, `overlay` | the direction of the [`Flow`] |
/// | `gap = N`, `padding = N` | in dots |
/// | `align = ..`, `justify = ..` | `start`, `center` or `end`, across and along the flow |
/// | `on_input = function`, `on_update = function` | its [`Widget::input`] and [`Widget::update`] |
/// | `action = Type` | the action type, which those functions need; otherwise the children decide |
/// | `names = Enum` | declares an enum that names the children, for a [`Stack`] |
/// | `crate = path` | this crate, if it was renamed |
///
/// Mark a field that is not a widget `#[widget(skip)]`. A field of type [`Node`] lets the
/// group be sized, hidden or disabled, and one of type [`Flow`] replaces the layout options.
/// A struct with just one widget and none of these is that widget, with no group around it.
///
/// ```
/// use dotpanel_widgets::prelude::*;
///
/// #[derive(Widget)]
/// #[widget(row, gap = 4)]
/// struct Footer {
///     hints: [Label; 2],
///     #[widget(skip)]
///     presses: u32,
/// }
///
/// static FOOTER: Footer = Footer { hints: [Label::new("Back"), Label::new("Next")], presses: 0 };
/// ```
pub use dotpanel_macros::Widget;
