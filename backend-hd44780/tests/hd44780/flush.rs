//! What a flush shows, and what it costs.

use core::fmt::Write;

use dotpanel_core::Extent;
use dotpanel_emulator::hd44780::Line;
use dotpanel_hd44780::{
    Backend, ControlPins, Cursor, Display, Error, GpioBus, OutputOnly, Panel, Pcf8574Bus, Rom, Text,
};

use crate::{
    rig::{BACKPACKS, Module, USUAL_BACKPACK, Wires, config, data_pins, start, wirings},
    screen::Screen,
};

#[test]
fn every_panel_wiring_and_rom_shows_the_scene() {
    let others = [(8, 2), (24, 2), (20, 1), (40, 1)].map(|(w, h)| Panel::new(w, h).unwrap());
    let alphabet: Vec<char> = "ä°\\~→".chars().chain('A'..='Z').collect();
    let mut rng = fastrand::Rng::with_seed(1);
    for panel in Panel::PRESETS.iter().map(|preset| preset.1).chain(others) {
        for (wires, rom) in wirings(panel).into_iter().flat_map(|w| [(w, Rom::A00), (w, Rom::A02)])
        {
            let case = (panel.with_rom(rom), wires);
            let module = Module::new(config(case.0).with_seed(rng.u64(..)));
            let mut display = Display::new(wires.bus(&module), case.0);
            let (columns, rows) = (usize::from(panel.columns()), usize::from(panel.rows()));
            assert_eq!(display.format().extent(), Extent::new(columns as i32, rows as i32));

            let mut screen = Screen::new(case.0);
            for variant in [0, 1, 0] {
                for cell in 0..columns * rows {
                    let character = *rng.choice(&alphabet).unwrap();
                    screen.put(cell % columns, cell / columns, character.into());
                }
                screen.sample(variant).flush(&mut display).unwrap();
                screen.assert_shown(&module, case);
            }
            assert_eq!(module.check(), Ok(()), "{case:?}");
            assert_eq!(module.warnings(), [], "{case:?}");
            assert!(!module.showed_garbage(), "{case:?}");
        }
    }
}

#[test]
fn an_unchanged_frame_touches_no_pin() {
    for wires in wirings(Panel::LCD_20X4) {
        let (module, mut display) = start(Panel::LCD_20X4, wires);
        let mut screen = Screen::new(Panel::LCD_20X4);
        screen.sample(0).flush(&mut display).unwrap();
        let (_, time) = (module.take_counters(), module.elapsed());

        screen.rows_painted = 0;
        screen.flush(&mut display).unwrap();
        assert_eq!(screen.rows_painted, 0);
        screen.sample(0).flush(&mut display).unwrap();
        assert_eq!((module.counters().operations, module.elapsed()), (0, time), "{wires:?}");
    }
}

#[test]
fn only_changed_cells_are_sent_and_a_run_takes_one_address() {
    let (module, mut display) = start(Panel::NHD_0440WH, Wires::Flex4);
    let mut screen = Screen::new(Panel::NHD_0440WH);
    screen.text(0, 2, "Flow 120 l/h").flush(&mut display).unwrap();
    for (text, addresses, cells) in
        [("Flow 121 l/h", 1, 1), ("Flow 999 l/h", 1, 3), ("Blow 990", 2, 2)]
    {
        module.take_counters();
        screen.rows_painted = 0;
        screen.text(0, 2, text).flush(&mut display).unwrap();
        let sent = module.counters();
        assert_eq!((sent.command_writes, sent.data_writes), (addresses, cells), "{text}");
        assert_eq!(screen.rows_painted, 1);
        screen.assert_shown(&module, text);
    }
}

#[test]
fn the_cursor_is_on_one_half_of_a_40x4_at_a_time() {
    let (module, mut display) = start(Panel::NHD_0440WH, Wires::WriteOnly4);
    let mut screen = Screen::new(Panel::NHD_0440WH);
    for cursor in [Some((3, 1)), Some((39, 3)), Some((0, 2)), Some((0, 0)), None] {
        screen.text(3, 1, "7").cursor(cursor).flush(&mut display).unwrap();
        screen.assert_shown(&module, cursor);
        screen.text(3, 1, "8").text(9, 3, "ł").flush(&mut display).unwrap();
        screen.assert_shown(&module, cursor);
    }
}

#[test]
fn the_cursor_can_be_hidden_and_the_display_turned_off() {
    let (module, mut display) = start(Panel::LCD_8X1, Wires::Flex8);
    display.set_cursor(Cursor::Hidden);
    let mut screen = Screen::new(Panel::LCD_8X1);
    screen.text(0, 0, "on").cursor(Some((4, 0))).flush(&mut display).unwrap();
    screen.clone().cursor(None).assert_shown(&module, "hidden");

    display.set_display_on(false);
    screen.text(0, 0, "off").flush(&mut display).unwrap();
    assert_eq!(module.text_rows(), ["        "]);
    display.set_display_on(true);
    screen.flush(&mut display).unwrap();
    assert_eq!(module.text_rows(), ["off     "]);
}

#[test]
fn the_backlight_switches_and_survives_flushes() {
    for wires in BACKPACKS {
        let Wires::I2c(ours, theirs) = wires else { unreachable!() };
        let module = Module::new(config(Panel::LCD_16X2));
        let bus = Pcf8574Bus::new(module.pcf8574(0x3F, theirs), 0x3F, ours, module.delay());
        let mut display = Display::new(bus.with_backlight(false), Panel::LCD_16X2);
        let mut screen = Screen::new(Panel::LCD_16X2);
        screen.flush(&mut display).unwrap();
        assert!(!module.is_backlight_on());
        for (variant, on) in [(0, true), (1, false)] {
            display.bus_mut().set_backlight(on).unwrap();
            assert_eq!(module.is_backlight_on(), on, "{wires:?}");
            screen.sample(variant).flush(&mut display).unwrap();
            assert_eq!(module.is_backlight_on(), on, "{wires:?}");
            screen.assert_shown(&module, wires);
        }
        assert_eq!(module.check(), Ok(()));
    }
}

#[test]
fn a_40x4_without_e2_is_refused() {
    let (module, mut display) = start(Panel::LCD_40X4, USUAL_BACKPACK);
    assert_eq!(display.flush(&mut Text::<40, 4>::new()), Err(Error::NoSecondController));
    assert_eq!(module.counters().operations, 0);
}

#[test]
fn released_pins_drive_the_module_again_with_a_longer_strobe() {
    let module = Module::new(config(Panel::LCD_8X1));
    let mut data: [_; 4] = data_pins(|bit| OutputOnly(module.pin(Line::Data(bit))));
    // R/W on a pin, but outputs that cannot read.
    let mut control =
        ControlPins::new(module.pin(Line::Rs), module.pin(Line::Rw), module.pin(Line::E));
    let mut times = Vec::new();
    for (word, strobe_ns) in [("shortest", 0), ("longest.", 50_450)] {
        let bus = GpioBus::new(data, control, module.delay()).with_strobe_ns(strobe_ns);
        let mut display = Display::new(bus, Panel::LCD_8X1);
        let (mut text, start) = (Text::<8, 1>::new(), module.elapsed());
        text.print(word);
        display.flush(&mut text).unwrap();
        assert_eq!((module.text_rows(), module.check()), (vec![word.into()], Ok(())));
        times.push(module.elapsed() - start);
        (data, control, _) = display.release().release();
    }
    assert!((times[1] - times[0]).as_micros() >= 8 * 2 * 50);
}

#[test]
fn text_wraps_and_clips_and_sends_only_differences() {
    let (module, mut display) = start(Panel::LCD_16X2, Wires::Flex4);
    let mut text = Text::<16, 2>::new();
    for value in [64, 65] {
        module.take_counters();
        text.clear();
        write!(text, "0123456789abcdef\n__\r{value} °C\nlost").unwrap();
        text.set_position(255, 255);
        text.print("lost");
        display.flush(&mut text).unwrap();
    }
    assert_eq!(module.text_rows(), ["0123456789abcdef", "65 °C           "]);
    assert_eq!(module.counters().data_writes, 1);
}

#[test]
fn panels_are_found_by_name_and_odd_sizes_refused() {
    assert_eq!(Panel::by_name("NHD-0440WH"), Some(Panel::LCD_40X4));
    assert_ne!(Panel::by_name("16x1"), Panel::by_name("16x1-one-line"));
    assert_eq!(Panel::by_name("16x3"), None);
    for (columns, rows) in [(0, 2), (41, 2), (16, 0), (16, 3), (255, 255)] {
        assert_eq!(Panel::new(columns, rows), None);
    }
}
