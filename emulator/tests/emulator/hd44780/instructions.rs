use std::time::Duration;

use dotpanel_emulator::{
    FaultKind,
    hd44780::{Config, Line, Rom, Supply},
};

use super::{Host, text};
use crate::kinds;

const SMALL: Config = Config::new(16, 2);

#[test]
fn every_layout_has_its_row_addresses() {
    for (config, function, rows) in [
        (Config::new(8, 1), 0x30, "a"),
        (Config::new(16, 1).with_split_row(false), 0x30, "a       b"),
        (Config::new(16, 1), 0x38, "a       e"),
        (Config::new(16, 1), 0x30, "a"),
        (Config::new(16, 2), 0x38, "a       b|e"),
        (Config::new(40, 2), 0x38, "a       b       c   d|e               f   g"),
        (Config::new(16, 4), 0x38, "a       b|e|c   d|f   g"),
        (Config::new(20, 4), 0x38, "a       b       c|e               f|d|g"),
    ] {
        let host = Host::started(config, false);
        for (address, letter) in [0x00, 0x08, 0x10, 0x14, 0x40, 0x50, 0x54].into_iter().zip(b'a'..)
        {
            host.put(0x80 | address, &[letter]);
        }
        host.run(&[function]);
        assert_eq!((text(&host.module), host.module.check()), (rows.into(), Ok(())));
    }
}

#[test]
fn a_40x4_has_two_controllers() {
    let mut host = Host::new(Config::new(40, 4), true);
    for (enable, letter) in [(Line::E, b'a'), (Line::E2, b'b')] {
        host.enable = enable;
        host.start();
        host.put(0x40, &[letter; 8]);
        host.put(0xC0, &[letter]);
    }
    assert_eq!(text(&host.module), "|a||b");
    let glyphs = [0, 1, 2].map(|controller| host.module.cgram(controller).map(|glyphs| glyphs[0]));
    assert_eq!(glyphs, [Some([1; 8]), Some([2; 8]), None]);

    host.wait();
    for lines in [0x70, 0x80] {
        host.set(Line::Rs, true);
        host.set(Line::Rw, false);
        host.set(Line::E, true);
        host.strobe(true, Some(lines));
        host.set(Line::E, false);
    }
    assert_eq!((text(&host.module), host.module.check()), ("|ax||bx".into(), Ok(())));
    host.module.port().set_as_input().unwrap();
    host.set(Line::Rw, true);
    host.set(Line::E, true);
    host.set(Line::E2, true);
    assert_eq!(kinds(&host.module.faults()), [FaultKind::Contention]);
}

#[test]
fn reads_work_on_both_widths_at_the_slowest_timing() {
    for four_bit in [false, true] {
        let host = Host::started(
            SMALL.with_supply(Supply::ThreeVolts).with_oscillator_hz(190_000),
            four_bit,
        );
        host.put(0x48, &[0x15, 0x0A]);
        host.put(0xC3, b"ok");
        assert_eq!(host.transfer(false, None) & 0x80, 0x80);
        assert_eq!((host.wait(), host.address()), (0x44, 0x45), "the counter lags the flag");
        host.run(&[0xC3]);
        assert_eq!([host.read(), host.read()], *b"ok");
        host.run(&[0x48]);
        assert_eq!([host.read(), host.read()], [0x15, 0x0A]);
        let counters = host.module.counters();
        assert_eq!((counters.data_writes, counters.data_reads), (4, 4));
        assert_eq!((host.module.check(), host.module.showed_garbage()), (Ok(()), false));
    }
}

#[test]
fn the_counter_wraps_between_the_lines() {
    let host = Host::started(SMALL, false);
    for (from, shift, to) in
        [(0x27, 0x14, 0x40), (0x67, 0x14, 0), (0x40, 0x10, 0x27), (0, 0x10, 0x67)]
    {
        host.run(&[0x80 | from, shift]);
        assert_eq!(host.address(), to);
    }
}

#[test]
fn shifts_entry_modes_home_and_clear() {
    let host = Host::started(SMALL, true);
    host.put(0x80, b"abc");
    for (code, rows) in
        [(0x18, "bc|"), (0x02, "abc|"), (0x1C, " abc|"), (0x08, "|"), (0x0C, " abc|")]
    {
        host.run(&[code]);
        assert_eq!(text(&host.module), rows);
    }
    host.run(&[0x04]);
    host.put(0xC2, b"xy");
    assert_eq!(text(&host.module), " abc|  yx");
    host.run(&[0x01]);
    host.send(true, b"12");
    assert_eq!(text(&host.module), "12|");
    host.run(&[0x07]);
    host.send(true, b"3");
    assert_eq!(text(&host.module), "23|");
}

#[test]
fn the_cursor_underlines_and_the_block_blinks() {
    let host = Host::started(SMALL, false);
    host.run(&[0x0F]);
    assert_eq!(host.first_cell(), [0, 0, 0, 0, 0, 0, 0, 0x1F]);
    host.module.advance(Duration::from_millis(400));
    assert_eq!(host.first_cell(), [0x1F; 8]);
    host.run(&[0x14]);
    assert_eq!(host.first_cell(), [0; 8]);
}

#[test]
fn changing_a_visible_glyph_is_counted() {
    let host = Host::started(SMALL, false);
    host.put(0x48, &[1; 8]);
    host.put(0x48, &[2; 8]);
    host.put(0x80, &[0x09]);
    host.put(0x48, &[2; 8]);
    assert_eq!((host.first_cell(), text(&host.module)), ([2; 8], "▒|".into()));
    assert_eq!(host.module.text_codes()[0][..2], [0x09, 0x20]);
    assert_eq!(host.module.counters().visible_glyph_changes, 0);
    host.put(0x48, &[3]);
    assert_eq!(host.first_cell()[0], 3);
    assert_eq!(host.module.counters().visible_glyph_changes, 1);
    assert_eq!(kinds(&host.module.warnings()), [FaultKind::VisibleGlyphChanged(1)]);
    assert!(!host.module.showed_garbage());
    host.put(0x80, &[0x02]);
    assert!(host.module.showed_garbage());
}

#[test]
fn both_roms_have_their_characters_and_a_shape_for_each() {
    let codes =
        [0x1F, 0x5C, 0x7E, 0x7F, 0x8F, 0x9F, 0xA0, 0xAF, 0xB1, 0xDF, 0xE9, 0xEF, 0xFD, 0xFF];
    for (rom, row) in [(Rom::A00, " ¥→←   ｯｱ°⁻¹ö÷█|"), (Rom::A02, "▼\\~⌂Э∩‖‘±ßéïýÿ|")]
    {
        let host = Host::started(SMALL.with_rom(rom), false);
        host.put(0x80, &codes);
        assert_eq!(text(&host.module), row);
        for code in 0x10..=0xFF {
            host.put(0x80, &[code]);
            let is_space = text(&host.module).starts_with(' ');
            assert_eq!(host.first_cell() == [0; 8], is_space, "{rom:?} {code:02X}");
        }
    }
}
