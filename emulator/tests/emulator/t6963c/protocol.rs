use dotpanel_emulator::{
    FaultKind::{self, *},
    T6963c,
    t6963c::{Config, Cycle, Cycle::*, Line},
};
use embedded_hal::{delay::DelayNs, digital::OutputPin};

use super::Host;
use crate::kinds;

const PANEL: Config = Config::new(240, 128);

#[test]
fn each_wrong_sequence_has_its_fault() {
    let cases: [(&[Cycle], FaultKind); 8] = [
        (&[Data(0), Data(0), Command(0x23)], UnknownCommand(0x23)),
        (&[Command(0x82)], UnknownCommand(0x82)),
        (&[Data(0), Command(0x24)], MissingOperand(0x24)),
        (&[Data(0), Data(1), Command(0x43)], BadOperand(0x43)),
        (&[Command(0xB0), Command(0x98)], IgnoredInAutoMode(0x98)),
        (&[Command(0xB1), Data(7)], IgnoredInAutoMode(7)),
        (&[Read(0)], UnexpectedRead),
        (&[Data(0), Command(0xC0)], UndefinedPointer),
    ];
    for (cycles, fault) in cases {
        let panel = T6963c::new(PANEL);
        panel.replay(cycles);
        assert_eq!(kinds(&panel.faults()), [fault]);
        assert_eq!(panel.faults()[0].cycle(), cycles.len() as u64);
    }
}

#[test]
fn a_byte_sent_while_busy_is_dropped() {
    let mut host = Host::cleared(PANEL, 30);
    host.run(&[0, 0], 0x24);
    host.run(&[], 0xB0);
    host.ready(8).unwrap();
    host.bus.write_data(1).unwrap();
    host.bus.write_data(2).unwrap();
    assert_eq!(host.panel.ram(0, 2), [1, 0]);
    let message = host.panel.check().unwrap_err().to_string();
    assert!(message.ends_with("0x02 was dropped; wait until the chip is ready"), "{message}");
}

#[test]
fn reading_while_busy_or_writing_while_halted_is_a_fault() {
    let mut host = Host::cleared(PANEL, 30);
    host.run(&[], 0xC1);
    host.bus.read_data().unwrap();
    host.panel.pin(Line::Halt).set_low().unwrap();
    host.bus.write_command(0xB2).unwrap();
    host.bus.write_command(0x90).unwrap();
    assert_eq!(kinds(&host.panel.faults()), [ReadWhileBusy, NotRunning(0x90)]);
}

fn write_by_delay(config: Config, byte_ns: u32) -> T6963c {
    let panel = T6963c::new(config);
    panel.replay(&[Data(0), Data(0), Command(0x24), Command(0xB0)]);
    let mut bus = panel.bus().with_cycle_time_ns(byte_ns);
    (0..1_000).for_each(|_| bus.write_data(0).unwrap());
    panel.delay().delay_us(6);
    for _ in 0..100 {
        bus.write_command(0xB2).unwrap();
        panel.delay().delay_us(60);
    }
    panel
}

#[test]
fn the_end_of_a_scan_line_catches_a_delay_that_only_covers_the_usual_time() {
    let dropped = write_by_delay(PANEL.with_rd_tied_high(true), 3_400).faults().len();
    assert!((10..50).contains(&dropped), "{dropped}");
    for config in [PANEL, Config::new(160, 128)] {
        let panel = write_by_delay(config.with_rd_tied_high(true), 6_000);
        assert_eq!((panel.faults(), panel.warnings()), (vec![], vec![]));
    }
    assert!(write_by_delay(PANEL.with_oscillator_hz(2_000_000), 6_000).check().is_err());
}

#[test]
fn skipping_the_status_check_is_a_warning() {
    let panel = write_by_delay(PANEL, 6_000);
    assert_eq!(panel.check(), Ok(()));
    assert_eq!(panel.warnings()[0].kind(), StatusNotChecked);
}

#[test]
fn the_status_names_the_mode() {
    for (code, usual, strict) in [(0xB2, 0x3, 0x3), (0xB1, 0x7, 0x4), (0xB0, 0xB, 0x8)] {
        for (work, bits) in [(true, usual), (false, strict)] {
            let mut host = Host::new(PANEL.with_ready_bits_in_auto_mode(work));
            host.run(&[], code);
            assert_eq!(host.wait(|status| status & 0x0F != 0), Ok(0xA0 | bits));
        }
    }
}

#[test]
fn a_blind_start_is_clean_from_every_state() {
    let states: [&[Cycle]; 5] =
        [&[], &[Data(1)], &[Command(0xB0), Data(1)], &[Command(0xB1), Read(0)], &[Command(0xC1)]];
    for state in states {
        let mut host = Host::cleared(PANEL.with_ready_bits_in_auto_mode(false), 30);
        host.panel.replay(state);
        host.start(30).unwrap();
        host.assert_clean();
    }
}
