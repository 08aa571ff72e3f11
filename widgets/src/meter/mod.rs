//! Widgets that show a value as a length or an angle.

mod bar;
mod bar_gauge;
mod gauge;
mod parts;
mod progress;
pub(crate) mod scale;
mod state;
mod zone;

pub use bar_gauge::BarGauge;
pub use gauge::Gauge;
pub use progress::ProgressBar;
pub use zone::Zone;

/// The pattern of every other dot.
const GREY: [u8; 2] = [0xAA, 0x55];
