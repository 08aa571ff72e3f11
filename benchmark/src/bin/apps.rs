//! The example apps with every kind of input. It is only linked, to be searched for panics,
//! floats and `core::fmt` in all widgets.

#![no_std]
#![no_main]

use benchmark::{board, dotpanel::t6963c};
use core::hint::black_box;
use dotpanel_examples::{gallery::Gallery, printer::Printer, psu::Psu, thermostat::Thermostat};
use dotpanel_widgets::{App, Backend, Input, Instant, Runner};

fn step<T: App>(runner: &mut Runner<T>, display: &mut impl Backend) {
    let (runner, now) = (black_box(runner), Instant::from_millis(board::millis()));
    runner.handle(black_box(Input::Turn(1)), now);
    _ = black_box(runner.render(display, now));
}

#[cortex_m_rt::entry]
fn main() -> ! {
    static mut GALLERY: Runner<Gallery> = Runner::new(Gallery::new());
    static mut PRINTER: Runner<Printer> = Runner::new(Printer::new());
    static mut PSU: Runner<Psu> = Runner::new(Psu::new());
    static mut THERMOSTAT: Runner<Thermostat> = Runner::new(Thermostat::new());
    static mut MEMORY: [u32; t6963c::LEAN_WORDS] = [0; t6963c::LEAN_WORDS];
    let mut display = t6963c::lean(MEMORY);
    loop {
        step(GALLERY, &mut display);
        step(PRINTER, &mut display);
        step(PSU, &mut display);
        step(THERMOSTAT, &mut display);
    }
}
