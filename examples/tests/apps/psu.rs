use crate::{assert_screen, displays, emulated};
use dotpanel_examples::psu::{Psu, Settings};
use dotpanel_sim::{Harness, Lcd};
use dotpanel_widgets::Instant;

fn start(lcd: Lcd) -> Harness<Psu> {
    Harness::new(Psu::new(), lcd)
}

#[test]
fn screens() {
    for lcd in displays().into_iter().chain([Lcd::cells(30, 16).with_reverse_video()]) {
        let mut ui = start(lcd);
        assert_screen(ui.advance(35_000), "psu-home");
        assert_screen(ui.keys("down ok ok turn -4 wait 9000"), "psu-limiting");
        assert_screen(ui.keys("back back turn 3 ok up ok turn -2 ok down"), "psu-presets");
        assert_screen(ui.keys("ok"), "psu-off");
    }
}

#[test]
fn the_same_keys_give_the_same_settings_on_every_display() {
    let encoder = "ok turn -1 ok turn 3 ok ok ok turn 1 ok ok turn -2 ok ok ok hold ok ok";
    let buttons = "ok down ok up up up ok ok ok down ok ok down down ok ok ok hold ok ok";
    let expected =
        Settings { centivolts: 500, milliamps: 1300, output: false, ..*Psu::new().settings() };
    for lcd in displays().into_iter().chain(emulated()) {
        for keys in [encoder, buttons] {
            assert_eq!(start(lcd).keys(keys).app().settings(), &expected);
        }
    }
}

#[test]
fn the_output_previews_an_edit_until_it_is_cancelled() {
    let mut ui = start(Lcd::cells(16, 2));
    ui.keys("ok ok turn -3").assert_shows("9.00V CV*09.00V");
    assert_eq!(ui.app().settings().centivolts, 1200);
    ui.keys("back").assert_shows("12.00V CV>12.00V");
}

#[test]
fn the_limit_holds_the_current() {
    let mut ui = start(Lcd::cells(16, 2));
    ui.keys("down ok down ok ok ok ok").assert_shows("0.500A CC>0.500A");
    assert!(!ui.shows("CV"));
    ui.advance(500).assert_shows("5.46V");
}

#[test]
fn a_finger_is_enough() {
    let mut ui = start(Lcd::pixels(240, 128));
    ui.tap_text("Menu").tap_text("Presets").tap_text("USB").tap_text("On");
    ui.tap_text("Limit").keys("drag 200 80 200 70").tap_text("OK");
    let Settings { centivolts, milliamps, output, .. } = *ui.app().settings();
    assert_eq!((centivolts, milliamps, output), (500, 1500, true));
}

#[test]
fn a_finger_leaves_the_presets_without_taking_one() {
    let mut ui = start(Lcd::pixels(128, 64));
    ui.tap_text("Menu").tap_text("Presets").tap_text("< Presets").tap_text("Back");
    assert_eq!(ui.assert_shows("CV").app().settings(), Psu::new().settings());
}

#[test]
fn a_tap_on_a_reading_opens_the_menu_but_not_over_an_edit() {
    let mut ui = start(Lcd::pixels(240, 128));
    assert!(!ui.keys("ok up tap 30 30").shows("Presets"));
    ui.keys("back tap 30 30").assert_shows("Presets");
}

#[test]
fn sampling_carries_on_across_the_wrap() {
    let mut wrapping = Harness::starting_at(
        Psu::new(),
        Lcd::pixels(128, 64),
        Instant::from_millis(u32::MAX - 1700),
    );
    assert_eq!(
        wrapping.advance(5000).picture(),
        start(Lcd::pixels(128, 64)).advance(5000).picture()
    );
    assert_eq!(wrapping.next_wake(), Some(500));
}
