//! The reference screen on a 20x4 HD44780.

#![no_std]
#![no_main]

use benchmark::dotpanel::{Port, run};
use dotpanel_examples::reference::Reference;
use dotpanel_hd44780::{Display, Panel};
use dotpanel_widgets::Runner;

#[cortex_m_rt::entry]
fn main() -> ! {
    static mut RUNNER: Runner<Reference> = Runner::new(Reference::new());
    run(RUNNER, &mut Display::new(Port, Panel::LCD_20X4))
}
