//! Every app through the real T6963C driver, beside the simulator.

use crate::rig::{self, Fault, MEMORIES, Memory, Rig, WIRINGS, Wiring, assert_faultless};
use dotpanel_core::{App, Backend, Flush, Format, Input, Instant, Key, Runner, Scene};
use dotpanel_emulator::{Injection, T6963c, When, t6963c::fewest_writes};
use dotpanel_examples::thermostat::Thermostat;
use dotpanel_sim::{Harness, Lcd, RandomInputs};
use dotpanel_t6963c::Panel;
use fastrand::Rng;
use std::any::type_name;

/// A driver whose writes are counted against the fewest that would have done.
struct Metered {
    module: T6963c,
    driver: rig::Lcd,
    panel: Panel,
    writes: u64,
    fewest: u64,
}

impl Metered {
    fn new(rig: Rig, seed: u64) -> Self {
        let (module, driver) = rig.power_up(seed);
        Self { module, driver, panel: rig.panel, writes: 0, fewest: 0 }
    }

    /// The lower half of a dual-scan panel has a RAM of its own.
    fn ram(&self) -> Vec<u8> {
        let starts = [0, 0x8000].into_iter().take(if self.panel.is_dual_scan() { 2 } else { 1 });
        starts.flat_map(|start| self.module.ram(start, self.panel.ram_size() as usize)).collect()
    }
}

impl Backend for Metered {
    type Error = Fault;

    fn format(&self) -> Format {
        self.driver.format()
    }

    fn flush(&mut self, scene: &mut dyn Scene) -> Result<Flush, Fault> {
        let before = self.ram();
        let flush = self.driver.flush(scene)?;
        self.writes += self.module.take_counters().writes();
        self.fewest += fewest_writes(&before, &self.ram());
        Ok(flush)
    }
}

/// Runs two copies of an app in step. Returns the writes after the first frame, and their minimum.
fn run<T: App>(app: fn() -> T, rig: Rig, inputs: usize) -> (u64, u64) {
    let seed = u64::from(rig.panel.width()) + u64::from(rig.panel.font_width());
    let mut lcd = Metered::new(rig, seed);
    let mut simulator = Harness::new(app(), Lcd::pixels(rig.panel.width(), rig.panel.height()));
    let mut runner = Runner::new(app());
    runner.render(&mut lcd, simulator.now()).unwrap();
    (lcd.writes, lcd.fewest) = (0, 0);

    // Ok first, so that even a short run leaves the home screen.
    let random = RandomInputs::new(seed, simulator.format());
    for input in [Input::Key(Key::Ok)].into_iter().chain(random).take(inputs) {
        runner.handle(input, simulator.now());
        simulator.input(input);
        for is_waiting in [false, true] {
            if is_waiting {
                simulator.advance(simulator.next_wake().unwrap_or(100).min(1000));
            }
            let now = simulator.now();
            while runner.render(&mut lcd, now).unwrap() == Some(now) {}
            let is_same = lcd.module.picture().as_bytes() == simulator.picture().as_bytes();
            assert!(is_same, "after {input:?} on {rig:?}");

            let writes = lcd.writes;
            runner.render(&mut lcd, now).unwrap();
            assert_eq!(lcd.writes, writes, "an unchanged frame sends nothing");
        }
    }
    assert_faultless(&lcd.module);
    (lcd.writes, lcd.fewest)
}

for_every_app!(every_preset_and_memory_mode_shows_the_simulators_picture);

fn every_preset_and_memory_mode_shows_the_simulators_picture<T: App>(app: fn() -> T) {
    for (_, panel) in Panel::PRESETS {
        for memory in MEMORIES {
            run(app, Rig::new(*panel, Wiring::Mapped, memory), 40);
        }
    }
}

#[test]
fn every_wiring_shows_the_simulators_picture() {
    for (_, panel) in Panel::PRESETS {
        for (wiring, memory) in WIRINGS.into_iter().flat_map(|w| MEMORIES.map(|m| (w, m))) {
            run(Thermostat::new, Rig::new(*panel, wiring, memory), 3);
        }
    }
}

for_every_app!(buffered_writes_are_within_three_percent_of_the_fewest);

fn buffered_writes_are_within_three_percent_of_the_fewest<T: App>(app: fn() -> T) {
    let sizes = [("128x64", Panel::new(128, 64)), ("240x64", Panel::new(240, 64))];
    for (name, panel) in Panel::PRESETS.iter().chain(&sizes) {
        for band_rows in [1, 16] {
            let rig = Rig { band_rows, ..Rig::new(*panel, Wiring::Mapped, Memory::Buffered) };
            let (writes, fewest) = run(app, rig, 100);
            let ratio = writes as f64 / fewest as f64;
            println!(
                "{} on {name}, bands of {band_rows}: {writes} / {fewest} = {ratio:.4}",
                type_name::<T>()
            );
            assert!(fewest > 1000 && (0.99..=1.03).contains(&ratio));
        }
    }
}

for_every_app!(every_presets_text_layer_shows_the_cells);

fn every_presets_text_layer_shows_the_cells<T: App>(app: fn() -> T) {
    for (seed, (name, _)) in (0..).zip(Panel::PRESETS) {
        Harness::new(app(), Lcd::t6963c_text(name)).keys("ok").fuzz(seed, 40);
    }
}

for_every_app!(input_during_partial_and_failed_flushes_leaves_nothing_stale);

fn input_during_partial_and_failed_flushes_leaves_nothing_stale<T: App>(app: fn() -> T) {
    let rng = &mut Rng::with_seed(1);
    for (memory, budget) in MEMORIES.into_iter().flat_map(|m| [(m, None), (m, Some(150))]) {
        let rig = Rig { budget, ..Rig::new(Panel::new(128, 64), Wiring::Mapped, memory) };
        let (mut lcd, mut runner) = (Metered::new(rig, 1), Runner::new(app()));
        let (mut inputs, mut now) = (RandomInputs::new(rng.u64(..), lcd.format()), Instant::ZERO);
        let mut errors = 0;
        for _ in 0..40 {
            lcd.module.inject_at(When::Cycle(rng.u64(..400)), Injection::ErrorAfter);
            for _ in 0..4 {
                inputs.by_ref().take(rng.usize(..4)).for_each(|input| runner.handle(input, now));
                now = now.after(rng.u32(..400));
                errors += u32::from(runner.render(&mut lcd, now).is_err());
            }
            let mut settle = |runner: &mut Runner<T>| {
                let is_done = |wake| matches!(wake, Ok(wake) if wake != Some(now));
                assert!((0..1000).any(|_| is_done(runner.render(&mut lcd, now))));
                lcd.module.picture()
            };
            let shown = settle(&mut runner);
            runner.invalidate();
            assert!(shown == settle(&mut runner), "{rig:?}");
        }
        assert!(errors > 10);
        assert_eq!(lcd.module.faults(), []);
    }
}
