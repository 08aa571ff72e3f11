//! Desktop simulator and test harness for Dotpanel apps.

mod device;
mod error;
mod harness;
mod lcd;
mod picture;
mod script;
mod session;

pub use error::Error;
pub use harness::{Bare, Harness, RandomInputs};
pub use lcd::Lcd;
pub use picture::Picture;
pub use session::Activity;
