//! Input as words: `--keys`, `--script` and `--record`.

mod parse;
mod transcript;

pub(crate) use parse::{MAX_WAIT, parse};
pub(crate) use transcript::Transcript;

use dotpanel_core::{Input, Key};

/// One thing that a script does.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Step {
    Input(Input),
    Wait(u32),
}

pub(crate) const KEYS: [(&str, Key); 6] = [
    ("up", Key::Up),
    ("down", Key::Down),
    ("left", Key::Left),
    ("right", Key::Right),
    ("ok", Key::Ok),
    ("back", Key::Back),
];
