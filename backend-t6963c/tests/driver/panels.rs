//! Bad descriptions and bad memory are refused by name, before the bus is touched.

use crate::{rig::*, sketch::Sketch};
use dotpanel_core::{Backend, Extent};
use dotpanel_emulator::T6963c;
use dotpanel_t6963c::{ConfigError::*, *};
use embedded_graphics::{pixelcolor::BinaryColor, prelude::*};

const USUAL: Panel = Panel::new(240, 128);

#[test]
fn each_mistake_has_its_error() {
    let mapped_as = |map| USUAL.with_memory_map(map);
    let graphics = MemoryMap::new().with_graphics(0, 128);
    let cases = [
        (Panel::new(0, 64), Size),
        (Panel::new(128, 0), Size),
        (Panel::new(648, 64), Size),
        (Panel::new(u16::MAX, u16::MAX), Size),
        (Panel::new(128, 63).with_dual_scan(), Size),
        (USUAL.with_font_width(0), FontWidth),
        (USUAL.with_font_width(255), FontWidth),
        (USUAL.with_stride(29), Stride),
        (USUAL.with_ram_size(2048), RamSize),
        (USUAL.with_ram_size(0x2_0000), RamSize),
        (USUAL.with_dual_scan().with_ram_size(0x1_0000), RamSize),
        (mapped_as(graphics.with_text(3839)), Overlap),
        (mapped_as(graphics.with_glyphs(0x800)), Overlap),
        (mapped_as(graphics.with_text(0x17FF).with_glyphs(0x1800)), Overlap),
        (mapped_as(graphics.with_text(8192 - 479)), RamSize),
        (mapped_as(graphics.with_graphics(u16::MAX, u16::MAX)), RamSize),
        (mapped_as(graphics.with_glyphs(0x1400)), GlyphAlignment),
    ];
    let module = T6963c::new(config(&USUAL));
    for (panel, error) in cases {
        assert_eq!(panel.check(), Err(error), "{panel:?}");
        let controller = || Controller::new(mapped(&module), panel);
        let refused = Err(Error::Config(error));
        assert_eq!(controller().init(), refused);
        assert_eq!(controller().buffered([0; 2000]).init(), refused);
        assert_eq!(controller().cells().init(), refused);
        assert!(controller().print(0, 0, "x").is_err() && controller().clear(true.into()).is_err());
        let mut lcd = controller().drawing([0; 2000]);
        Pixel(Point::new(9, 9), BinaryColor::On).draw(&mut lcd).unwrap();
        assert_eq!(lcd.flush().map(drop), refused);
    }
    assert_eq!(module.counters().operations, 0);
    assert_eq!(mapped_as(graphics.with_text(3840).with_glyphs(0x1800)).check(), Ok(()));
}

#[test]
fn too_little_memory_or_a_missing_area_is_refused() {
    let (small, missing) = (Err(MemoryTooSmall.into()), Err(MissingArea.into()));
    assert_eq!(controller(USUAL).1.buffered([0; USUAL.buffered_words(1) - 1]).init(), small);
    assert_eq!(controller(USUAL).1.lean([0; USUAL.lean_words(1) - 1]).init(), small);
    assert_eq!(controller(USUAL).1.drawing([0; USUAL.drawing_words() - 1]).init(), small);

    let no_text = USUAL.with_ram_size(4096);
    assert_eq!(controller(no_text).1.lean([0; 9]).init(), Ok(()));
    assert_eq!(controller(no_text).1.cells().init(), missing);
    assert_eq!(controller(no_text).1.print(0, 0, "x"), missing);
    assert_eq!(controller(no_text).1.define_glyph(0x80, [0; 8]), missing);
    let no_graphics = USUAL.with_memory_map(MemoryMap::new().with_text(0));
    assert_eq!(controller(no_graphics).1.lean([0; 9]).init(), missing);
}

#[test]
fn damage_beyond_the_glass_is_ignored() {
    let (module, controller) = controller(TINY);
    let (mut lcd, mut sketch) = (controller.lean([0; 8]), Sketch::new(&TINY));
    sketch.flush(&mut lcd).unwrap();
    for (x, y) in [(-50, -50), (60, 12), (100, 3), (3, 100), (i32::MIN, i32::MAX - 99)] {
        sketch.damage.add(&dotpanel_core::Rect::new(x, y, 99, 99));
        sketch.flush(&mut lcd).unwrap();
        assert!(sketch.is_on(&module));
    }
    for size in [Extent::ZERO, Extent::new(1, 1), Extent::new(-1, i32::MAX)] {
        lcd.flush(&mut TestCard::new(size)).unwrap();
    }
    assert_faultless(&module);
}

#[test]
fn the_presets_are_found_by_name_and_have_every_area() {
    for name in ["nhd-240128wg", "nhd-240128wg-6x8", "NHD-160128WG", "wg160128b", "mi160128b-2"] {
        let (_, mut lcd) = controller(Panel::by_name(name).unwrap());
        assert_eq!(lcd.print(0, 0, "x").and(lcd.define_glyph(0x80, [0; 8])), Ok(()));
    }
    assert_eq!(Panel::by_name("nhd"), None);
}
