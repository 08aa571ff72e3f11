//! Long runs of random input. The harness checks every frame for stale dots and emulator faults.

use crate::{displays, emulated};
use dotpanel_sim::Harness;
use dotpanel_widgets::{App, Instant};
use std::{any::type_name, env};

/// The inputs for each app, shared among the emulated displays.
const COUNT: &str = "DOTPANEL_RANDOM_INPUTS";

for_every_app!(breaks_nothing);

fn breaks_nothing<T: App>(app: fn() -> T) {
    let count = env::var(COUNT).map_or(3500, |text| {
        text.parse::<usize>().unwrap_or_else(|_| panic!("{COUNT} must be a number, not {text:?}"))
    });
    let (each, real) = (count.div_ceil(emulated().len()), emulated().len());
    for (seed, lcd) in (0..).zip(emulated().into_iter().chain(displays())) {
        let almost_wrapped = Instant::from_millis(u32::MAX - 5000);
        Harness::starting_at(app(), lcd, almost_wrapped).fuzz(seed, each);
    }
    let (name, plain) = (type_name::<T>(), displays().len());
    println!("{name}: {each} inputs on each of {real} emulated and {plain} plain displays");
}
