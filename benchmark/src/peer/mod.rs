//! What the peers leave to the app: a frame buffer, the values and their editing.

mod frame;

pub use frame::Frame;

use crate::board::Key;
use core::cell::Cell;

pub const TITLE: &str = "Settings";
pub const ROW_HEIGHT: u32 = 11;
pub const VISIBLE_ROWS: usize = 10;
pub static LABELS: [&str; 16] = [
    "Item 01", "Item 02", "Item 03", "Item 04", "Item 05", "Item 06", "Item 07", "Item 08",
    "Item 09", "Item 10", "Item 11", "Item 12", "Item 13", "Item 14", "Item 15", "Item 16",
];

/// The value of a row.
#[derive(Clone, Copy)]
pub enum Value {
    Number(u16),
    Toggle(bool),
}

impl Value {
    /// The values at the start.
    pub fn all() -> [Cell<Self>; LABELS.len()] {
        let first = |row| if row % 2 == 0 { Self::Number(120) } else { Self::Toggle(row % 4 == 1) };
        core::array::from_fn(|row| Cell::new(first(row)))
    }

    /// The value after `key`, and whether it is then being edited. `None` if the key should move
    /// the selection instead.
    pub fn edit(self, key: Key, is_editing: bool) -> Option<(Self, bool)> {
        Some(match (self, key) {
            (Self::Toggle(on), Key::Ok) => (Self::Toggle(!on), false),
            (Self::Number(_), Key::Ok) => (self, !is_editing),
            (Self::Number(n), Key::Up) if is_editing => (Self::Number((n + 1).min(999)), true),
            (Self::Number(n), Key::Down) if is_editing => (Self::Number(n.saturating_sub(1)), true),
            _ => return None,
        })
    }

    /// The text, made without `core::fmt`.
    pub fn text(self, digits: &mut [u8; 3]) -> &str {
        let mut rest = match self {
            Self::Toggle(on) => return if on { "on" } else { "off" },
            Self::Number(number) => number,
        };
        let mut start = digits.len();
        for digit in digits.iter_mut().rev() {
            *digit = b'0' + (rest % 10) as u8;
            (rest, start) = (rest / 10, start - 1);
            if rest == 0 {
                break;
            }
        }
        // SAFETY: from `start` on, all bytes are ASCII digits.
        unsafe { core::str::from_utf8_unchecked(&digits[start..]) }
    }
}
