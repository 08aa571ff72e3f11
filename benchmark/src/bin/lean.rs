//! The reference screen on a T6963C in lean mode.

#![no_std]
#![no_main]

use benchmark::dotpanel::{run, t6963c};
use dotpanel_examples::reference::Reference;
use dotpanel_widgets::Runner;

#[cortex_m_rt::entry]
fn main() -> ! {
    static mut RUNNER: Runner<Reference> = Runner::new(Reference::new());
    static mut MEMORY: [u32; t6963c::LEAN_WORDS] = [0; t6963c::LEAN_WORDS];
    run(RUNNER, &mut t6963c::lean(MEMORY))
}
