use std::time::Duration;

use dotpanel_emulator::{
    FaultKind,
    t6963c::{Config, Line, Rom},
};
use embedded_hal::{delay::DelayNs, digital::OutputPin};

use super::{GRAPHIC_HOME, Host};
use crate::kinds;

const SMALL: Config = Config::new(16, 8);
const LETTER_T: [u8; 8] = [0x1F, 4, 4, 4, 4, 4, 4, 0];
const HALF_BLINK: Duration = Duration::from_millis(500);

fn showing_t() -> Host {
    let mut host = Host::cleared(SMALL, 2);
    host.put(0, &[b'T' - 0x20]);
    host.run(&[], 0x9C);
    host
}

#[test]
fn layers_combine_by_mode() {
    let mut host = showing_t();
    host.put(GRAPHIC_HOME, &[0x3C]);
    for (mode, top) in [(0x80, 0x3F), (0x81, 0x23), (0x83, 0x1C)] {
        host.run(&[], mode);
        assert_eq!(host.left_column()[0], top);
    }
    for (display, top) in [(0x98, 0x3C), (0x94, 0x1F), (0x90, 0)] {
        host.run(&[], display);
        assert_eq!(host.left_column()[0], top);
    }
    host.assert_clean();
}

#[test]
fn attributes_reverse_hide_and_blink() {
    let mut host = showing_t();
    host.run(&[], 0x84);
    for (attribute, rows) in
        [(0, LETTER_T), (5, LETTER_T.map(|row| !row)), (3, [0; 8]), (8, LETTER_T)]
    {
        host.put(GRAPHIC_HOME, &[attribute]);
        assert_eq!(host.left_column(), rows);
        assert_eq!(host.panel.text_rows(), [if attribute == 3 { "  " } else { "T " }]);
    }
    assert_eq!(host.ready(3).unwrap() & 0x80, 0x80);
    host.panel.advance(HALF_BLINK);
    assert_eq!(host.left_column(), [0; 8]);
    assert_eq!(host.ready(3).unwrap() & 0x80, 0);
}

#[test]
fn the_cursor_grows_from_the_bottom_and_blinks() {
    let mut host = Host::cleared(SMALL, 2);
    host.run(&[0, 0], 0x21);
    host.run(&[], 0xA2);
    host.run(&[], 0x97);
    assert_eq!(host.left_column(), [0, 0, 0, 0, 0, 0xFF, 0xFF, 0xFF]);
    host.panel.advance(HALF_BLINK);
    assert_eq!(host.left_column(), [0; 8]);
    host.run(&[], 0x96);
    assert_eq!(host.left_column()[7], 0xFF);
    host.run(&[1, 0], 0x21);
    assert_eq!(host.left_column(), [0; 8]);
}

#[test]
fn cg_ram_serves_the_upper_codes_or_all() {
    let mut host = showing_t();
    host.put(0x1000 + 0x34 * 8, &[0x81; 8]);
    host.put(0x1000 + 0x80 * 8, &[0x42; 8]);
    assert_eq!(host.left_column(), LETTER_T);
    host.run(&[], 0x88);
    assert_eq!(host.left_column(), [0x81; 8]);
    host.run(&[], 0x80);
    host.put(0, &[0x80]);
    assert_eq!(host.left_column(), [0x42; 8]);
    assert_eq!(host.panel.text_rows(), ["▒ "]);
    assert_eq!(host.panel.text_codes(), [[0x80, 0]]);
}

#[test]
fn both_roms_have_their_characters_and_a_shape_for_each() {
    for (rom, text) in [(Rom::Latin, "A\\`~ Çƒ"), (Rom::Katakana, "A¥千ｾｿﾀﾟ")] {
        let mut host = Host::cleared(Config::new(56, 8).with_rom(rom), 7);
        host.run(&[], 0x94);
        host.put(0, &[0x21, 0x3C, 0x40, 0x5E, 0x5F, 0x60, 0x7F]);
        assert_eq!(host.panel.text_rows(), [text]);
        for code in 0..0x80 {
            host.put(0, &[code]);
            let is_space = host.panel.text_rows()[0].starts_with(' ');
            assert_eq!(host.left_column() == [0; 8], is_space, "{rom:?} {code:02X}");
        }
    }
}

#[test]
fn single_accesses_and_bits_move_the_pointer_as_named() {
    let mut host = Host::cleared(SMALL, 2);
    host.run(&[9, 9, 4, 0], 0x24);
    for (byte, code) in [(1, 0xC0), (2, 0xC0), (9, 0xC4), (3, 0xC2)] {
        host.run(&[byte], code);
    }
    host.run(&[], 0xFF);
    host.run(&[], 0xF1);
    assert_eq!(host.panel.ram(4, 3), [1, 0x80, 3]);
    let read = [0xC5, 0xC1, 0xC3, 0xC3, 0xC5].map(|code| host.fetch(code));
    assert_eq!(read, [0x80, 0x80, 3, 0x80, 1]);
    host.assert_clean();
}

#[test]
fn auto_write_keeps_the_pointer_and_auto_read_loses_it() {
    let mut host = Host::cleared(SMALL, 2);
    host.put(4, &[7, 8]);
    host.run(&[9], 0xC0);
    host.run(&[4, 0], 0x24);
    host.run(&[], 0xB1);
    for expected in [7, 8, 9] {
        host.ready(4).unwrap();
        assert_eq!(host.bus.read_data(), Ok(expected));
    }
    host.ready(4).unwrap();
    host.bus.write_command(0xB2).unwrap();
    host.assert_clean();
    host.run(&[], 0xF8);
    assert_eq!(kinds(&host.panel.faults()), [FaultKind::UndefinedPointer]);
}

#[test]
fn peek_and_copy_see_both_layers_and_flag_errors() {
    let mut host = Host::cleared(SMALL, 32);
    let failed = |host: &mut Host| host.ready(3).unwrap() & 0x40 != 0;
    host.put(0, &[0x34, 0x34]);
    host.put(GRAPHIC_HOME, &[0x80]);
    host.run(&[], 0x9C);
    host.run(&GRAPHIC_HOME.to_le_bytes(), 0x24);
    assert_eq!(host.fetch(0xE0), 0x9F);
    host.run(&[], 0xE8);
    assert!(!failed(&mut host));
    assert_eq!(host.panel.ram(GRAPHIC_HOME, 3), [0x9F, 0x1F, 0]);
    host.run(&(GRAPHIC_HOME + 8 * 32).to_le_bytes(), 0x24);
    host.run(&[], 0xE0);
    assert!(failed(&mut host));
    host.assert_clean();

    host.run(&GRAPHIC_HOME.to_le_bytes(), 0x24);
    host.run(&[], 0x84);
    host.run(&[], 0xE8);
    assert!(failed(&mut host));
    host.run(&[2, 0], 0x43);
    host.run(&[], 0xE0);
    assert!(failed(&mut host));
    assert_eq!(kinds(&host.panel.warnings()), [0xE8, 0xE0].map(FaultKind::ScreenAccessUnavailable));
}

#[test]
fn a_byte_shows_as_many_dots_as_the_font_is_wide() {
    let top_row = |host: &Host| host.panel.picture().to_string()[..10].to_owned();
    for (width, row) in [(5, "#...##...#"), (6, ".#...#.#.."), (7, "#.#...##.#"), (8, "##.#...###")]
    {
        let mut host = Host::cleared(Config::new(10, 8).with_font_width(width), 2);
        host.put(GRAPHIC_HOME, &[0xD1, 0xD1]);
        host.run(&[], 0x98);
        assert_eq!(top_row(&host), row);
        host.panel.pin(Line::Fs).set_high().unwrap();
        assert_eq!(top_row(&host), ".#...#.#..");
        host.panel.pin(Line::Fs).set_low().unwrap();
        assert_eq!(top_row(&host), "##.#...###");
    }
}

#[test]
fn the_glass_is_blank_beyond_the_hardware_columns() {
    let mut host =
        Host::cleared(Config::new(240, 8).with_font_width(6).with_hardware_columns(32), 40);
    host.put(GRAPHIC_HOME, &[0xFF; 40]);
    host.run(&[], 0x98);
    let picture = host.panel.picture();
    assert!(picture.is_lit(191, 0) && !picture.is_lit(192, 0));
}

#[test]
fn moving_the_home_scrolls() {
    let mut host = Host::cleared(SMALL, 2);
    host.put(GRAPHIC_HOME + 4, &[0x55]);
    host.run(&[], 0x98);
    host.run(&(GRAPHIC_HOME + 2).to_le_bytes(), 0x42);
    assert_eq!(host.left_column()[..3], [0, 0x55, 0]);
}

#[test]
fn ram_repeats_at_its_size() {
    for size in [0x1000, 0x2000, 0x8000] {
        let mut host = Host::cleared(SMALL.with_ram_size(size.into()), 2);
        host.put(size, &[1, 2, 3]);
        host.put(size / 2, &[4, 5, 6]);
        assert_eq!(host.panel.ram(0, 3), [1, 2, 3]);
    }
}

#[test]
fn dual_scan_has_its_own_lower_ram_glyphs_and_cursor_rows() {
    let mut host = Host::cleared(Config::new(8, 16).with_dual_scan(true), 1);
    host.put(0x8000, &[0x80]);
    host.put(0x1400, &[0x11; 8]);
    host.put(0x9400, &[0x02; 8]);
    host.put(0x8000 + GRAPHIC_HOME, &[0x40, 0, 0, 0, 0, 0, 0, 0]);
    host.run(&[0, 0x10], 0x21);
    host.run(&[], 0xA0);
    host.run(&[], 0x9E);
    assert_eq!(host.left_column(), [[0; 8], [0x42, 2, 2, 2, 2, 2, 2, 0xFF]].concat());
    assert!(!host.panel.showed_garbage());
}

#[test]
fn reset_blanks_the_glass_and_keeps_the_map() {
    for leaves in [false, true] {
        let mut host = Host::cleared(SMALL.with_reset_leaves_auto_mode(leaves), 2);
        host.put(0, &[0x34]);
        host.run(&[], 0x94);
        host.run(&[], 0xB0);
        let mut reset = host.panel.pin(Line::Reset);
        reset.set_low().unwrap();
        host.panel.delay().delay_us(13);
        reset.set_high().unwrap();
        assert_eq!(host.left_column(), [0; 8]);
        assert_eq!(host.panel.is_in_auto_mode(), !leaves);
        for code in [0xB2, 0x80, 0x94] {
            host.run(&[], code);
        }
        assert_eq!(host.left_column(), LETTER_T);
        host.assert_clean();
    }
}

#[test]
fn garbage_is_noticed_even_if_it_is_cleared_later() {
    assert!(!showing_t().panel.showed_garbage());

    let mut host = Host::cleared(Config::new(16, 17), 2);
    host.run(&[], 0x98);
    host.put(GRAPHIC_HOME, &[0; 34]);
    assert!(host.panel.showed_garbage());

    let mut host = Host::cleared(SMALL, 2);
    host.put(0, &[0x80]);
    host.run(&[], 0x94);
    assert!(host.panel.showed_garbage());
}

#[test]
fn power_up_ram_follows_the_seed() {
    let ram = |seed| Host::new(SMALL.with_seed(seed)).panel.ram(0, 16);
    assert_eq!(ram(1), ram(1));
    assert_ne!(ram(1), ram(2));
}
