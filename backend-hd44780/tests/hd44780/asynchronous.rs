//! The async forms: the same traffic, and safe to drop.

use std::{
    pin::pin,
    task::{Context, Poll, Waker},
};

use dotpanel_emulator::{BusError, hd44780 as chip};
use dotpanel_hd44780::{
    Backpack, Enable, Error, Panel, Pcf8574Bus,
    asynch::{AsyncBackend, Bus, Controller, Display},
};

use crate::{
    recovery::CASES,
    rig::{Module, config, start, wirings},
    screen::Screen,
};

/// Polls at most `polls` times, then drops the future.
fn poll<T>(polls: usize, future: impl Future<Output = T>) -> Option<T> {
    let mut future = pin!(future);
    (0..polls).find_map(|_| match future.as_mut().poll(&mut Context::from_waker(Waker::noop())) {
        Poll::Ready(value) => Some(value),
        Poll::Pending => None,
    })
}

fn run<T>(future: impl Future<Output = T>) -> T {
    poll(1_000_000, future).expect("the future ends")
}

/// Flushes two frames, giving the one numbered `cut` only `polls` polls at first. Returns
/// whether that was too few.
fn two_frames(
    bus: impl Bus<Error = BusError>,
    (module, panel): (&Module, Panel),
    (cut, polls): (usize, usize),
) -> bool {
    let mut display = Display::new(bus, panel);
    let mut screen = Screen::new(panel);
    let mut dropped = false;
    for variant in 0..2 {
        screen.sample(variant);
        dropped |= variant == cut && poll(polls, display.flush(&mut screen)).is_none();
        run(display.flush(&mut screen)).unwrap();
        screen.flushed();
        screen.assert_shown(module, (panel, cut, polls));
    }
    dropped
}

#[test]
fn async_sends_what_blocking_sends() {
    for (_, panel) in Panel::PRESETS.iter().copied() {
        for wires in wirings(panel) {
            let (blocking, mut display) = start(panel, wires);
            let mut screen = Screen::new(panel);
            (0..2).for_each(|variant| screen.sample(variant).flush(&mut display).unwrap());

            let module = Module::new(config(panel));
            with_bus!(wires, &module, |bus| two_frames(bus, (&module, panel), (0, 0)));
            assert_eq!(module.counters(), blocking.counters(), "{panel:?} {wires:?}");
            assert_eq!(module.check(), Ok(()));
        }
    }
}

#[test]
fn a_flush_can_be_dropped_at_any_await() {
    for ((panel, wires), cut) in CASES.into_iter().flat_map(|case| [(case, 0), (case, 1)]) {
        for polls in 1.. {
            let module = Module::new(config(panel));
            module.set_pin_time_ns(if cut == 0 { 20_000 } else { 3_000 });
            let dropped =
                with_bus!(wires, &module, |bus| two_frames(bus, (&module, panel), (cut, polls)));
            assert_eq!(module.check(), Ok(()), "{panel:?} {wires:?} {cut} {polls}");
            if !dropped {
                assert!(polls > 50);
                break;
            }
        }
    }
}

#[test]
fn the_async_driver_prints_reads_and_notices_a_drop() {
    let module = Module::new(config(Panel::LCD_8X1));
    let i2c = module.pcf8574(0x27, chip::Backpack::Mjkdz);
    let bus = Pcf8574Bus::new(i2c, 0x27, Backpack::MJKDZ, module.delay());
    let mut lcd = Controller::new(bus, Panel::LCD_8X1);
    let read = run(async {
        lcd.init().await?;
        lcd.print("21°C").await?;
        lcd.bus_mut().set_backlight_async(false).await?;
        lcd.set_position(3, 0).await?;
        lcd.read_data(Enable::E1).await
    });
    assert_eq!((read, module.is_backlight_on()), (Ok(b'C'), false));
    assert_eq!(module.text_rows(), ["21°C    "]);

    assert_eq!(poll(4, lcd.print("x")), None);
    assert_eq!(run(lcd.print("y")), Err(Error::NotInitialised));
}
