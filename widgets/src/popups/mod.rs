//! Widgets that lie over a screen.

mod dialog;
mod toast;

pub use dialog::Dialog;
pub use toast::Toast;
