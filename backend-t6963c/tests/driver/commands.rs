//! Each typed command does what it says.

use crate::rig::*;
use dotpanel_emulator::{Injection, T6963c, t6963c::Line};
use dotpanel_t6963c::*;
use embedded_graphics::{pixelcolor::BinaryColor, prelude::*};
use std::{fmt::Write, time::Duration};

/// The eight dots of each row of the cell at `column`, `row`.
pub(crate) fn cell(module: &T6963c, width: u8, column: u16, row: u16) -> [u8; 8] {
    let (picture, left) = (module.picture(), u32::from(column) * u32::from(width));
    std::array::from_fn(|y| {
        let lit = |x| u8::from(picture.is_lit(left + x, u32::from(row) * 8 + y as u32));
        (0..width.into()).fold(0, |byte, x| byte << 1 | lit(x))
    })
}

#[test]
fn both_roms_show_every_character_they_have() {
    for (rom, count) in [(Rom::Latin, 127), (Rom::Katakana, 128)] {
        let (module, mut lcd) = controller(Panel::new(256, 32).with_rom(rom));
        let text: String = (' '..='\u{FFFF}').filter(|c| rom.code(*c).is_some()).collect();
        assert_eq!(text.chars().count(), count);
        lcd.text_writer(0, 0).write_str(&text).unwrap();
        assert_eq!(module.text_rows().concat().trim_end(), text);
        assert_faultless(&module);
    }
}

#[test]
fn missing_characters_get_look_alikes_and_long_lines_are_cut() {
    for (rom, shown) in [(Rom::Latin, " ra?abcd"), (Rom::Katakana, " RA?ABCD")] {
        let (module, mut lcd) = controller(TINY.with_rom(rom));
        lcd.print(1, 0, "řa温abcdefgh").unwrap();
        assert_eq!(module.text_rows(), [shown, "        "]);
        lcd.clear_text().unwrap();
        assert_eq!(module.text_rows().concat().trim(), "");
    }
}

#[test]
fn formatted_text_wraps_and_keeps_its_error() {
    let (module, mut lcd) = controller(Panel::new(64, 32).with_dual_scan());
    let mut writer = lcd.text_writer(4, 1);
    write!(writer, "{:.2}\r\n{}é\nend", 1.5, 12_345_678).unwrap();
    assert_eq!(writer.finish(), Ok(()));
    assert_eq!(module.text_rows(), ["end     ", "    1.50", "12345678", "é       "]);

    let mut writer = lcd.text_writer(0, 4);
    assert!(writer.write_str("x").is_err());
    assert_eq!(writer.finish(), Err(Error::OutOfRange));
}

#[test]
fn glyphs_blend_with_graphics_in_both_halves() {
    let panel = TINY.with_dual_scan();
    let (module, mut lcd) = controller(panel);
    lcd.define_glyph(0x81, [0b0011; 8]).unwrap();
    lcd.define_glyph(0x00, [0; 8]).unwrap();
    for row in 0..2 {
        lcd.print(2, row, "\u{E081}").unwrap();
        lcd.auto_write(panel.graphic_address(16, row * 8), &[0b0101]).unwrap();
        for (blend, dots) in [(Blend::Or, 0b0111), (Blend::Exor, 0b0110), (Blend::And, 0b0001)] {
            lcd.set_blend(blend, GlyphSource::RomAndRam).unwrap();
            assert_eq!(cell(&module, 8, 2, row)[0], dots);
        }
    }
    lcd.define_glyph(0x21, [0xAA; 8]).unwrap();
    lcd.print(0, 0, "A").unwrap();
    lcd.set_blend(Blend::Or, GlyphSource::Ram).unwrap();
    assert_eq!(cell(&module, 8, 0, 0), [0xAA; 8]);
    assert_faultless(&module);
}

#[test]
fn attributes_and_the_cursor_show_and_blink() {
    let (module, mut lcd) = controller(TINY.with_dual_scan());
    lcd.define_glyph(0x80, [0x0F; 8]).unwrap();
    lcd.print(0, 1, &"\u{E080}".repeat(4)).unwrap();
    lcd.set_attributes(1, 1, 1, Attribute::REVERSE).unwrap();
    lcd.set_attributes(2, 1, 1, Attribute::HIDDEN).unwrap();
    lcd.set_attributes(3, 1, 1, Attribute::NORMAL.blinking()).unwrap();
    lcd.set_blend(Blend::Attributes, GlyphSource::RomAndRam).unwrap();
    lcd.set_cursor_position(4, 1).unwrap();
    lcd.set_cursor_height(3).unwrap();
    lcd.set_layers(Layers::BOTH.with_cursor(Cursor::Blinking)).unwrap();
    let row = |y: usize| [0, 1, 2, 3, 4].map(|column| cell(&module, 8, column, 1)[y]);
    assert!(lcd.status().unwrap().is_blink_shown());
    assert_eq!([row(4), row(5)], [[0x0F, 0xF0, 0, 0x0F, 0], [0x0F, 0xF0, 0, 0x0F, 0xFF]]);

    module.advance(Duration::from_millis(500));
    assert!(!lcd.status().unwrap().is_blink_shown());
    assert_eq!(row(5), [0x0F, 0xF0, 0, 0, 0]);
    lcd.set_layers(Layers::TEXT.with_cursor(Cursor::Steady)).unwrap();
    assert_eq!(row(5)[4], 0xFF);
    lcd.set_layers(Layers::OFF).unwrap();
    assert_eq!(row(5), [0; 5]);
    assert_faultless(&module);
}

#[test]
fn reads_writes_and_bits_move_the_pointer_as_told() {
    let (module, mut lcd) = controller(TINY);
    lcd.set_address(1).unwrap();
    for (byte, step) in [(9, Step::Forward), (3, Step::Back), (0x82, Step::Stay)] {
        lcd.write(byte, step).unwrap();
    }
    lcd.set_bit(7, false).unwrap();
    lcd.set_bit(4, true).unwrap();
    let steps = [Step::Stay, Step::Forward, Step::Back, Step::Stay];
    assert_eq!(steps.map(|step| lcd.read(step).unwrap()), [0x12, 0x12, 3, 0x12]);

    let mut bytes = [0xFF; 6];
    lcd.auto_write(3, &[4, 5]).unwrap();
    lcd.auto_read(0, &mut bytes).unwrap();
    assert_eq!(bytes, [0, 0x12, 3, 4, 5, 0]);
    assert_faultless(&module);
}

#[test]
fn screen_peek_and_copy_see_the_text_and_report_refusal() {
    let panel = TINY.with_stride(32);
    let (module, mut lcd) = controller(panel);
    lcd.define_glyph(0x80, [0x3C; 8]).unwrap();
    lcd.print(1, 0, "\u{E080}").unwrap();
    assert_eq!(lcd.screen_peek(panel.graphic_address(8, 2)), Ok(0x3C));
    lcd.screen_copy(panel.graphic_address(0, 2)).unwrap();
    lcd.set_layers(Layers::GRAPHICS).unwrap();
    assert_eq!(cell(&module, 8, 1, 0), [0, 0, 0x3C, 0, 0, 0, 0, 0]);
    assert_faultless(&module);

    assert_eq!(lcd.screen_peek(0x1F00), Err(Error::ScreenAccess));
    assert_eq!(lcd.screen_copy(0x1F00), Err(Error::ScreenAccess));
    assert!(lcd.status().unwrap().screen_access_failed());
    assert_eq!(lcd.screen_peek(0), Ok(0));
}

#[test]
fn pages_flip_and_scroll_and_survive_an_error() {
    let (module, mut lcd) = controller(TINY.with_memory_map(MemoryMap::new().with_graphics(8, 32)));
    let lit_row = || (0..16).find(|y| module.picture().is_lit(5, *y));
    lcd.draw_from_row(16).unwrap();
    Pixel(Point::new(5, 2), BinaryColor::On).draw(&mut lcd).unwrap();
    for (row, lit) in [(0, None), (16, Some(2)), (10, Some(8))] {
        lcd.show_from_row(row).unwrap();
        assert_eq!(lit_row(), lit);
    }
    assert_eq!([lcd.show_from_row(17), lcd.draw_from_row(17)], [Err(Error::OutOfRange); 2]);
    assert_faultless(&module);

    module.inject(Injection::ErrorAfter);
    assert!(lcd.set_address(0).is_err());
    module.inject(Injection::ScrambleRegisters);
    lcd.set_address(0).unwrap();
    assert_eq!(lit_row(), Some(8));
}

#[test]
fn the_raw_registers_move_the_layers() {
    let (module, mut lcd) = controller(TINY);
    lcd.auto_write(0x40, &[0x80, 0, 0, 0x21]).unwrap();
    lcd.auto_write(0x1400, &[0x55; 8]).unwrap();
    lcd.set_text_home(0x40).and(lcd.set_text_stride(3)).and(lcd.set_glyph_offset(2)).unwrap();
    lcd.set_layers(Layers::TEXT).unwrap();
    assert_eq!(module.text_rows()[1], "A       ");
    assert_eq!(cell(&module, 8, 0, 0), [0x55; 8]);

    lcd.set_graphic_home(0x40).and(lcd.set_graphic_stride(1)).unwrap();
    lcd.set_layers(Layers::GRAPHICS).unwrap();
    assert_eq!(cell(&module, 8, 0, 0), [0x80, 0, 0, 0x21, 0, 0, 0, 0]);
}

#[test]
fn values_out_of_range_and_reads_without_rd_send_nothing() {
    let (module, mut lcd) = controller(TINY);
    let outcomes = [
        lcd.print(8, 0, "x"),
        lcd.set_attributes(0, 2, 1, Attribute::NORMAL),
        lcd.set_cursor_position(u16::MAX, u16::MAX),
        lcd.set_cursor_height(0),
        lcd.set_cursor_height(9),
        lcd.set_glyph_offset(32),
        lcd.set_bit(8, true),
    ];
    assert_eq!(outcomes, [Err(Error::OutOfRange); 7]);

    let control = ControlPins::write_only(module.pin(Line::Cd), module.pin(Line::Wr));
    let (data, _, delay) = flex(&module).release();
    let mut lcd = Controller::new(GpioBus::new(data, control, delay), TINY);
    let outcomes = [
        lcd.status().map(drop),
        lcd.read(Step::Stay).map(drop),
        lcd.auto_read(0, &mut [0]),
        lcd.screen_copy(0),
        lcd.self_test().map(drop),
    ];
    assert_eq!(outcomes, [Err(Error::WriteOnly); 5]);
    assert_eq!(module.counters().operations, 0);
}
