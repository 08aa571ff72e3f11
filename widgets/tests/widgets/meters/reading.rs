use super::*;

const fn volts(value: i32) -> Reading {
    Reading::new(0, 3000).decimals(2).unit("V").with_value(value)
}

fn editor(reading: Reading, lcd: Lcd) -> Harness<Bare<EditableReading<Edit>, Edit>> {
    Harness::bare(reading.editable(|edit| edit), lcd)
}

#[test]
fn pictures() {
    golden(volts(2468).unit_font(&fonts::FONT_10X20), (160, 60), "reading-57");
    golden(volts(1357), (128, 48), "reading-45");
    golden(
        Reading::new(-400, 999).decimals(1).unit("°C").with_value(-190),
        (110, 36),
        "reading-35",
    );
    golden(volts(905), (80, 28), "reading-27");
    golden(volts(1250).caption("Out"), (90, 22), "reading-21");
    golden(volts(1250), (64, 14), "reading-13");
    golden(volts(1250), (48, 10), "reading-9");
    golden(volts(1250).align(Align::End), (40, 8), "reading-text");
}

#[test]
fn pictures_of_an_edit() {
    for (name, width, height) in [("large", 110, 40), ("small", 70, 12)] {
        let mut ui = editor(volts(525).caption("Set"), Lcd::pixels(width, height));
        assert_golden(&mut ui, &format!("reading-{name}-focused"));
        assert_golden(ui.keys("ok ok"), &format!("reading-{name}-editing"));
        assert_golden(ui.keys("back tap 1 1"), &format!("reading-{name}-touched"));
        assert_golden(
            ui.change(|reading| reading.set_enabled(false)),
            &format!("reading-{name}-disabled"),
        );
    }
}

#[test]
fn it_picks_the_largest_font_that_fits_its_range() {
    static FONTS: [Font; 2] = [Font::seven_segment::<21>(), Font::seven_segment::<41>()];
    let height = |value, width, height| {
        let reading = Reading::new(0, 999).fonts(&FONTS).with_value(value);
        Harness::view(reading, Lcd::pixels(width, height)).find("1").unwrap().height()
    };
    assert_eq!(
        [height(1, 128, 41), height(1, 128, 40), height(1, 70, 64), height(1, 30, 64)],
        [41, 21, 21, 8]
    );
    assert_eq!([height(111, 80, 64), height(1111, 80, 64)], [41, 21]);
}

#[test]
fn a_change_repaints_from_the_first_digit_that_differs() {
    let mut ui = Harness::view(volts(1250), Lcd::pixels(128, 48));
    ui.change(|reading| reading.set_value(1251)).assert_shows("12.51");
    assert!(damaged(&ui) < 128 * 48 / 3);
}

#[test]
fn in_cells_the_number_stays_whole() {
    assert_eq!(rows(volts(505).caption("Output"), 16, 1), ["Output     5.05V"]);
    assert_eq!(rows(volts(-5).caption("Output"), 12, 1), ["Out…  -0.05V"]);
    let mut ui = editor(volts(505).caption("Set"), Lcd::cells(12, 1));
    assert_eq!(ui.picture().text_rows(), [">Set   5.05V"]);
    assert_eq!(ui.keys("ok ok ok").picture().text_rows(), ["*Set  05.05V"]);
    assert_eq!(ui.focused_area(), Some(Rect::new(9, 0, 1, 1)));
}

#[test]
fn an_encoder_alone_edits_with_carry_and_commits() {
    let mut ui = editor(volts(595), Lcd::pixels(128, 64));
    ui.keys("ok turn 1 ok ok turn 1 ok turn -6");
    assert_eq!(ui.take_actions(), [Edit::Changed; 3]);
    assert_eq!(ui.keys("ok").take_actions(), [Edit::Committed]);
    assert_eq!((ui.widget().value(), ui.widget().is_editing()), (1599, false));
}

#[test]
fn keys_choose_a_digit_and_stop_at_the_range() {
    let mut ui = editor(volts(2500), Lcd::cells(16, 2));
    assert_eq!(ui.keys("ok left up up").widget().value(), 3000);
    assert_eq!(ui.take_actions(), [Edit::Changed]);
    assert_eq!(ui.keys("right right right right down left down").widget().value(), 2989);
    assert_eq!(ui.input(Input::Turn(i32::MIN)).widget().value(), 0);
}

#[test]
fn cancelling_brings_back_the_last_value_set() {
    let mut ui = editor(volts(500), Lcd::pixels(128, 64));
    assert_eq!(ui.keys("ok up hold ok").take_actions(), [Edit::Changed, Edit::Cancelled]);
    assert_eq!(ui.widget().value(), 500);
    ui.keys("ok up").change(|reading| reading.set_value(700)).assert_shows("15.00");
    ui.change(|reading| reading.set_enabled(false)).assert_shows("7.00");
    assert_eq!(ui.take_actions(), [Edit::Changed, Edit::Cancelled]);
}

#[test]
fn a_finger_picks_a_digit_changes_it_and_confirms() {
    let mut ui = editor(volts(1234), Lcd::pixels(128, 64));
    let digit = ui.keys("tap 0 0 back tap 0 0 right").focused_area().unwrap();
    let (x, top, bottom) = (digit.left + 3, digit.top, digit.bottom - 1);
    ui.keys(&format!("back tap {x} {top}")).assert_shows("12.34");
    ui.keys(&format!("tap {x} {top} tap {x} {top} tap {x} {bottom}")).assert_shows("13.34");
    ui.keys(&format!("drag {x} 50 {x} 26")).assert_shows("16.34");
    assert_eq!(ui.tap_text("OK").take_actions().last(), Some(&Edit::Committed));
}

#[test]
fn it_rests() {
    assert_still::<_, ()>(volts(0), |reading| {
        reading.set_value(42);
        reading.set_caption("Out");
    });
    assert_still(volts(0).editable(|edit| edit), |reading| reading.set_value(42));
}

fn any_reading(rng: &mut Rng) -> Reading {
    let reading =
        Reading::new(any_value(rng), any_value(rng)).decimals(any_value(rng) as u8 & 0x83);
    let reading = reading.align([Align::Start, Align::Center, Align::End][rng.usize(..3)]);
    reading.unit(any_text(rng)).caption(any_text(rng)).unit_font(&fonts::FONT_10X20)
}

#[test]
fn incremental_equals_full() {
    assert_incremental_equals_full::<_, ()>(any_reading, |reading, rng| match rng.u8(..20) {
        0 => reading.set_caption(any_text(rng)),
        _ => reading.set_value(any_value(rng)),
    });
    assert_incremental_equals_full(
        |rng| any_reading(rng).editable(|edit| edit),
        |reading, rng| {
            if rng.u8(..4) == 0 {
                reading.set_value(any_value(rng));
            }
        },
    );
}
