//! Widgets that the user operates.

mod button;
mod checkbox;
pub(crate) mod face;
mod keyboard;
mod option_row;
mod radio_group;
mod slider;
pub(crate) mod strip;

pub use button::Button;
pub use checkbox::Checkbox;
pub use keyboard::Keyboard;
pub use radio_group::RadioGroup;
pub use slider::Slider;

use crate::{Input, Key, Touch};

/// Whether an input is Ok or a tap.
const fn is_press(input: Input) -> bool {
    matches!(input, Input::Key(Key::Ok)) || matches!(input.touch(), Some(Touch::Tap { .. }))
}
