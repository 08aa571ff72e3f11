//! Each kind of value.

use crate::fixture::*;
use dotpanel_sim::Lcd;
use dotpanel_widgets::prelude::*;

#[test]
fn text_is_entered_changed_and_shortened() {
    let mut ui = rig(&FIELDS, LARGE);
    assert_eq!(ui.keys("ok turn 8 ok turn 35 ok turn 1 ok ok").widget().values().name, "HiA");
    assert_eq!(ui.keys("ok right up ok ok ok").widget().values().name, "HjA");
    assert_eq!(ui.keys("ok right turn -36 back").widget().values().name, "HjA");
    assert_eq!(ui.keys("ok right turn -36 ok").widget().values().name, "H");
}

#[test]
fn text_offers_only_characters_that_fit() {
    let mut ui = rig(&FIELDS, LARGE);
    ui.keys("turn 6 ok turn 2 ok turn 3 ok turn 5 ok");
    assert_eq!((ui.widget().values().code.as_str(), ui.widget().is_editing()), ("äa", false));
}

#[test]
fn the_cursor_stays_in_view_in_a_long_text() {
    let mut ui = rig(&FIELDS, Lcd::cells(16, 2));
    ui.change(|menu| {
        menu.values_mut().name = "The quick brown fox jumps over a dog".try_into().unwrap()
    });
    assert_eq!(
        ui.keys("ok").keys(&"right ".repeat(35)).picture().text_rows()[0],
        "*umps over a dog"
    );
}

#[test]
fn a_time_goes_round_in_each_part() {
    let mut ui = rig(&FIELDS, LARGE);
    ui.keys("down ok turn -7 ok turn 31 right down ok");
    assert_eq!(ui.widget().values().wake, TimeOfDay::new(23, 1, 59));
}

#[test]
fn a_date_stays_valid() {
    let mut ui = rig(&FIELDS, LARGE);
    ui.keys("turn 2 ok ok up").assert_shows("2028-02-29");
    ui.keys("left up").assert_shows("2029-02-28");
    ui.keys("turn 999 ok ok up ok");
    assert_eq!(ui.widget().values().today, Date::new(2099, 2, 1));
}

#[test]
fn an_address_is_edited_byte_by_byte() {
    let mut ui = rig(&FIELDS, LARGE);
    ui.keys("turn 3 ok ok ok down ok turn 5 ok");
    assert_eq!(ui.widget().values().address.octets(), [192, 168, 255, 15]);
}

#[test]
fn digits_carry_and_clamp() {
    let mut ui = rig(&FIELDS, LARGE);
    ui.keys("turn 4 ok").assert_shows("03.300V").keys("ok ok turn 8").assert_shows("04.100V");
    ui.keys("left left up").assert_shows("12.000V").keys("turn -9").assert_shows("-00.500V");
    ui.keys("ok ok ok ok up ok").assert_shows("Volts -0.499V");
}

#[test]
fn a_number_can_go_round() {
    let mut ui = rig(&FIELDS, LARGE);
    assert_eq!(ui.keys("turn 5 ok down").widget().values().angle, 345);
    assert_eq!(ui.keys("turn 26").widget().values().angle, 15);
}

#[test]
fn a_changed_value_repaints_only_its_part_of_the_row() {
    let mut ui = rig(&MAIN, LARGE);
    let row = ui.keys("ok").focused_area().unwrap();
    let &[damage] = ui.keys("up").activity().damage() else { panic!("one area was expected") };
    assert_eq!((damage.intersection(&row), damage.right), (damage, row.right));
    assert!(damage.width() < row.width() / 4);
}
