//! The reference screen with what it does not need: all of ASCII, and labels that can scroll.

#![no_std]
#![no_main]

use benchmark::dotpanel::{THEME, run, t6963c};
use dotpanel_examples::reference::{PAGE, Settings};
use dotpanel_widgets::prelude::*;

#[derive(Widget)]
struct Screen {
    menu: Menu<Settings, ()>,
}

impl App for Screen {
    type Action = ();

    fn act(&mut self, (): (), _: Instant) {}

    fn theme(&self, _: Format) -> &'static Theme {
        &THEME
    }
}

#[cortex_m_rt::entry]
fn main() -> ! {
    static mut RUNNER: Runner<Screen> =
        Runner::new(Screen { menu: Menu::new(&PAGE, Settings::START) });
    static mut MEMORY: [u32; t6963c::BUFFERED_WORDS] = [0; t6963c::BUFFERED_WORDS];
    run(RUNNER, &mut t6963c::buffered(MEMORY))
}
