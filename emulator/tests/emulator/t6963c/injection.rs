use dotpanel_emulator::{
    BusError, Injection, T6963c, When,
    t6963c::{Config, Line},
};
use embedded_hal::digital::OutputPin;

use super::{GRAPHIC_HOME, Host};

const PANEL: Config = Config::new(8, 8).with_oscillator_hz(50_000_000);
const ROWS: [u8; 8] = [1, 2, 4, 8, 16, 32, 64, 128];

fn draw(host: &mut Host) -> Result<(), BusError> {
    host.start(1)?;
    host.store(GRAPHIC_HOME, &ROWS)?;
    host.send(&[], 0x98)
}

#[test]
fn an_error_strikes_once_before_or_after_the_effect() {
    for (error, writes) in [(Injection::ErrorBefore, 0), (Injection::ErrorAfter, 1)] {
        for when in [When::Operation(1), When::Cycle(1)] {
            let Host { panel, mut bus } = Host::new(PANEL);
            panel.inject_at(when, error);
            assert!(bus.read_status().is_ok() && panel.is_injection_pending());
            assert_eq!(bus.write_data(0), Err(BusError::Injected));
            assert_eq!(panel.counters().data_writes, writes);
            assert!(bus.read_status().is_ok() && !panel.is_injection_pending());
        }
    }
}

#[test]
fn a_correct_driver_recovers_from_a_cut_at_every_cycle() {
    let mut whole = Host::new(PANEL);
    draw(&mut whole).unwrap();
    for cycle in 0..whole.panel.counters().cycles {
        for cut in [Injection::ErrorBefore, Injection::ErrorAfter, Injection::McuRestart] {
            let mut host = Host::new(PANEL.with_seed(cycle));
            host.panel.inject_at(When::Cycle(cycle), cut);
            assert!(draw(&mut host).is_err());
            let mut host = Host::attach(&host.panel);
            draw(&mut host).unwrap();
            assert_eq!(host.left_column(), ROWS);
            host.assert_clean();
        }
    }
}

#[test]
fn a_restart_releases_the_pins_and_retires_them() {
    let panel = T6963c::new(PANEL.with_ce_tied_low(true));
    let mut wr = panel.pin(Line::Wr);
    wr.set_low().unwrap();
    panel.inject(Injection::McuRestart);
    assert_eq!((panel.counters().writes(), panel.check()), (1, Ok(())));
    assert_eq!(wr.set_high(), Err(BusError::Restarted));
    assert_eq!(panel.pin(Line::Wr).set_high(), Ok(()));
}

#[test]
fn upsets_spoil_the_picture_until_it_is_drawn_again() {
    for upset in [Injection::ScrambleRam, Injection::ScrambleRegisters, Injection::BrownOut] {
        for seed in 0..20 {
            let mut host = Host::new(PANEL.with_seed(seed));
            draw(&mut host).unwrap();
            host.panel.inject(upset);
            assert_ne!(host.left_column(), ROWS);
            // The driver cannot know that its pointer is gone, so this is not held against it.
            host.run(&[], 0xF8);
            draw(&mut host).unwrap();
            assert_eq!((host.left_column(), host.panel.check()), (ROWS.to_vec(), Ok(())));
            host.run(&[], 0x24);
            assert!(host.panel.check().is_err());
        }
    }
}

#[test]
fn lasting_defects_show_in_the_status_until_repaired() {
    for (defect, status) in [
        (Injection::StuckBusy, 0xA0),
        (Injection::Missing { high: true }, 0xFF),
        (Injection::Missing { high: false }, 0),
        (Injection::StuckLine { bit: 4, high: true }, 0xB3),
        (Injection::StuckLine { bit: 0, high: false }, 0xA2),
        (Injection::ShortedLines(4, 5), 0x83),
    ] {
        let Host { panel, mut bus } = Host::new(PANEL);
        panel.inject(defect);
        assert_eq!(bus.read_status(), Ok(status));
        panel.repair();
        assert_eq!(bus.read_status(), Ok(0xA3));
    }
}

#[test]
fn writes_are_distorted_lost_or_doubled() {
    for (injection, ram) in [
        (Injection::StuckLine { bit: 4, high: false }, [0x01, 0x22, 0]),
        (Injection::ShortedLines(4, 5), [0x01, 0x02, 0]),
        (Injection::LostStrobe, [0x22, 0, 0]),
        (Injection::ExtraStrobe, [0x11, 0x11, 0x22]),
        (Injection::StuckBusy, [0; 3]),
        (Injection::Missing { high: true }, [0; 3]),
    ] {
        let mut host = Host::cleared(PANEL, 1);
        host.run(&[0, 0], 0x24);
        host.run(&[], 0xB0);
        host.panel.inject(injection);
        let mut bus = host.bus.with_cycle_time_ns(10_000);
        bus.write_data(0x11).and(bus.write_data(0x22)).unwrap();
        assert_eq!(host.panel.ram(0, 3), ram, "{injection:?}");
    }
}
