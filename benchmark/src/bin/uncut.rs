//! The reference screen with what it does not need: all of ASCII, and labels that can scroll.

#![no_std]
#![no_main]

use benchmark::dotpanel::{Plain, run, t6963c};
use dotpanel_examples::reference::{PAGE, Settings};
use dotpanel_widgets::prelude::*;

#[cortex_m_rt::entry]
fn main() -> ! {
    static mut RUNNER: Runner<Plain<Menu<Settings, ()>>> =
        Runner::new(Plain(Menu::new(&PAGE, Settings::START)));
    static mut MEMORY: [u32; t6963c::BUFFERED_WORDS] = [0; t6963c::BUFFERED_WORDS];
    run(RUNNER, &mut t6963c::buffered(MEMORY))
}
