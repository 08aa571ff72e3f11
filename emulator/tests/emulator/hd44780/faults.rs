use dotpanel_emulator::{
    FaultKind::{self, *},
    Hd44780, Injection, TimingRule,
    hd44780::{Config, Line, Supply},
};
use embedded_hal::delay::DelayNs;

use super::{Host, text};
use crate::{assert_breaks_only, kinds};

const SMALL: Config = Config::new(16, 2);

/// Reads the status and writes an instruction, with one wait for each timing rule.
fn read_and_write(
    supply: Supply,
    [setup, access, high, cycle, data, hold, address_hold]: [u32; 7],
) -> Hd44780 {
    let host = Host::started(SMALL.with_supply(supply), false);
    host.wait();
    host.set(Line::Rw, false);
    host.module.set_pin_time_ns(0);
    let (mut port, mut delay) = (host.module.port(), host.module.delay());
    delay.delay_us(1);
    host.set(Line::Rw, true);
    delay.delay_ns(setup);
    host.set(Line::E, true);
    delay.delay_ns(access);
    port.read().unwrap();
    delay.delay_ns(high - access);
    host.set(Line::E, false);
    delay.delay_ns(address_hold);
    host.set(Line::Rw, false);
    delay.delay_ns(cycle - high - address_hold);
    host.set(Line::E, true);
    delay.delay_us(1);
    port.write(0x80).and(port.set_as_output()).unwrap();
    delay.delay_ns(data);
    host.set(Line::E, false);
    delay.delay_ns(hold);
    port.set_as_input().unwrap();
    host.module
}

#[test]
fn the_minimum_times_pass_and_one_nanosecond_less_does_not() {
    use TimingRule::*;
    let rules =
        [AddressSetup, ReadAccess, StrobeWidth, CycleTime, DataSetup, DataHold, AddressHold];
    for (supply, times) in [
        (Supply::FiveVolts, [40, 160, 230, 500, 80, 10, 10]),
        (Supply::ThreeVolts, [60, 360, 450, 1000, 195, 10, 20]),
    ] {
        assert_eq!(read_and_write(supply, times).check(), Ok(()));
        for (index, rule) in rules.into_iter().enumerate() {
            let mut times = times;
            times[index] -= 1;
            assert_breaks_only(&read_and_write(supply, times), rule);
        }
    }
}

#[test]
fn each_wrong_driver_has_its_fault() {
    type Driver = fn(&Host);
    let cases: [(FaultKind, Driver); 8] = [
        (UnknownCommand(0), |host| host.run(&[0])),
        (BadOperand(0xA8), |host| host.put(0xA8, b"x")),
        (WriteWhileBusy(0x40), |host| {
            host.run(&[0x01]);
            host.module.delay().delay_us(1_500);
            host.strobe(true, Some(0x40));
        }),
        (ReadWhileBusy, |host| {
            host.run(&[0x80]);
            host.transfer(true, None);
        }),
        (UnexpectedRead, |host| {
            host.put(0x80, b"x");
            host.read();
        }),
        (SplitTransfer, |host| {
            host.strobe(false, None);
            host.strobe(true, Some(0x40));
        }),
        (Contention, |host| {
            host.set(Line::Data(7), true);
            host.set(Line::E, true);
        }),
        (UndrivenData, |host| {
            host.set(Line::Rw, false);
            host.set(Line::E, true);
            host.set(Line::E, false);
        }),
    ];
    for (fault, driver) in cases {
        let host = Host::started(SMALL, true);
        host.wait();
        driver(&host);
        assert_eq!(kinds(&host.module.faults()), [fault]);
    }
}

#[test]
fn start_up_needs_its_waits_and_its_three_nibbles() {
    let host = Host::new(SMALL, false);
    host.strobe(false, Some(0x0C));
    assert!(host.module.showed_garbage());
    for us in [100, 4_000, 100] {
        host.module.delay().delay_us(us);
        host.strobe(false, Some(0x30));
    }
    host.module.delay().delay_us(100);
    host.strobe(false, None);
    assert_eq!(
        kinds(&host.module.faults()),
        [NotInitialised, WriteWhileBusy(0x30), NotInitialised]
    );

    let host = Host { module: Hd44780::new(SMALL.with_supply(Supply::ThreeVolts)), ..host };
    host.module.set_pin_time_ns(500);
    host.module.delay().delay_ms(39);
    host.strobe(false, Some(0x30));
    assert_eq!(kinds(&host.module.faults()), [WriteWhileBusy(0x30)]);
}

#[test]
fn the_start_up_sequence_is_clean_after_any_half_transfer() {
    let halves = (0..16).map(|nibble| Some(nibble << 4)).chain([None]);
    for (rs, lines) in halves.flat_map(|lines| [(false, lines), (true, lines)]) {
        let host = Host::started(SMALL.with_oscillator_hz(190_000), true);
        host.wait();
        host.strobe(rs, lines);
        host.module.inject(Injection::McuRestart);
        host.start();
        host.put(0x80, b"ok");
        assert_eq!((text(&host.module), host.module.check()), ("ok|".into(), Ok(())));
    }
}

#[test]
fn upsets_garble_the_text_until_the_next_start_up() {
    use Injection::*;
    for upset in [LostStrobe, ExtraStrobe, ScrambleRam, ScrambleRegisters, BrownOut, StuckBusy] {
        for seed in 0..10 {
            let host = Host::started(SMALL.with_seed(seed), true);
            host.wait();
            host.module.inject(upset);
            for byte in *b"Hello" {
                host.transfer(true, Some(byte));
                host.module.delay().delay_us(59);
            }
            assert_ne!(text(&host.module), "Hello|", "{upset:?}");
            host.module.repair();
            host.module.delay().delay_ms(15);
            host.start();
            host.put(0x80, b"Hello");
            assert_eq!((text(&host.module), host.module.check()), ("Hello|".into(), Ok(())));
            host.run(&[0]);
            assert!(host.module.check().is_err(), "{upset:?} is still excused");
        }
    }
}

#[test]
fn a_stuck_or_missing_module_reads_as_such() {
    for (defect, status) in [
        (Injection::StuckBusy, 0x80),
        (Injection::Missing { high: true }, 0xFF),
        (Injection::Missing { high: false }, 0),
    ] {
        let host = Host::started(SMALL, false);
        host.module.inject(defect);
        host.module.delay().delay_ms(10);
        assert_eq!(host.transfer(false, None), status);
    }
}
