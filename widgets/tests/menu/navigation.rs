//! Moving about, commands, and what edits report.

use crate::fixture::*;
use dotpanel_sim::{Harness, Lcd};
use dotpanel_widgets::prelude::*;

#[test]
fn the_selection_skips_headings_and_disabled_rows_and_stops_at_the_ends() {
    let mut ui = rig(&MAIN, LARGE);
    assert_eq!(ui.keys("up").focused_text(), "Target 21.5°C");
    ui.change(|menu| menu.values_mut().locked = true);
    assert_eq!(ui.keys("down").focused_text(), "Room 19.8°C");
    assert!(ui.input(Input::Turn(i32::MAX)).focused_text().starts_with("Lock"));
    assert_eq!(ui.input(Input::Turn(i32::MIN)).focused_text(), "Target 21.5°C");
    ui.assert_shows("Heating");
}

#[test]
fn wrapping_goes_round() {
    let mut ui = Harness::bare(menu(&FIELDS).wrap_around(), SMALL);
    assert_eq!(ui.keys("up").focused_text(), "Back");
    assert_eq!(ui.keys("turn 18").focused_text(), "Wake 06:30:00");
}

#[test]
fn an_edit_reports_changed_committed_and_cancelled_apart() {
    use Edit::*;
    let mut ui = rig(&MAIN, LARGE);
    ui.keys("ok up ok ok turn -2 back down ok down ok turn 2 ok");
    let target = [Changed, Committed, Changed, Cancelled].map(Action::Target);
    let others = [Changed, Committed, Committed].map(Action::Edited);
    assert_eq!(ui.take_actions(), [&target[..], &others].concat());
    let values = ui.widget().values();
    assert_eq!((values.target, values.mode, values.expert), (220, Mode::Off, true));
}

#[test]
fn an_encoder_alone_edits_cancels_and_leaves() {
    let mut ui = rig(&MAIN, LARGE);
    ui.keys("ok turn 3 hold ok turn 4 ok").assert_shows("Wake");
    ui.keys("hold ok").assert_shows("Settings").keys("hold ok");
    assert_eq!(ui.take_actions().last(), Some(&Action::Exit));
    assert_eq!(*ui.widget().values(), SETTINGS);
}

#[test]
fn a_fast_turn_boosts_values_but_not_the_selection() {
    let mut ui = rig(&MAIN, LARGE);
    let fast = Input::FastTurn { steps: 1, boost: 10 };
    assert_eq!(ui.keys("ok").input(fast).keys("ok").widget().values().target, 265);
    assert_eq!(ui.input(fast).focused_text(), "Mode Eco");
}

#[test]
fn a_confirmed_command_runs_only_after_yes() {
    let mut ui = rig(&MAIN, LARGE);
    ui.keys("turn 6 ok down ok").assert_shows("Sure? No").keys("ok ok down back");
    assert_eq!(ui.take_actions(), [Action::Save]);
    ui.keys("ok down").assert_shows("Sure? Yes").keys("ok");
    assert_eq!(ui.take_actions(), [Action::Erase]);
}

#[test]
fn a_locked_page_opens_only_for_its_pin() {
    let mut ui = rig(&MAIN, LARGE);
    ui.keys("turn 5 ok up ok ok ok ok").assert_shows("Wrong 0---");
    ui.keys("up ok down ok ok turn 2").assert_shows("PIN ***2").keys("ok");
    assert_eq!(ui.widget().page().title(), "Service");
    ui.keys("back ok").assert_shows("PIN 0---");
    assert_eq!(ui.take_actions(), []);
}

#[test]
fn pages_nested_too_deep_still_lead_back_home() {
    let mut ui = rig(&MAIN, LARGE);
    ui.change(|menu| (0..20).for_each(|_| menu.open(&SERVICE)));
    ui.keys(&"back ".repeat(6));
    assert_eq!((ui.widget().page().title(), ui.take_actions()), ("Settings", vec![]));
}

#[test]
fn a_back_row_and_the_left_key_go_back() {
    let mut ui = rig(&MAIN, LARGE);
    assert_eq!(ui.keys("turn 4 right turn 99 ok").focused_text(), "Fields >");
    assert_eq!(ui.keys("ok left left").focused_text(), "Fields >");
    assert_eq!(ui.take_actions(), []);
}

#[test]
fn the_language_changes_at_run_time() {
    static GERMAN: Language =
        Language::new(&[("Settings", "Menü"), ("Expert", "Größe"), ("off", "aus")]);
    let mut ui = rig(&MAIN, LARGE);
    ui.set_language(Some(&GERMAN)).assert_shows("Menü").assert_shows("Größe aus");
    ui.set_language(None).assert_shows("Expert off");
}

#[test]
fn a_still_menu_neither_wakes_nor_paints() {
    let mut ui = rig(&MAIN, LARGE);
    ui.change(|menu| menu.values_mut().room = SETTINGS.room);
    assert_eq!((ui.activity().damage(), ui.next_wake()), (&[][..], None));
}

#[test]
fn a_character_display_marks_selection_editing_and_disabled_rows() {
    let mut ui = rig(&MAIN, Lcd::cells(20, 4));
    ui.change(|menu| menu.values_mut().locked = true);
    assert_eq!(
        ui.picture().text_rows(),
        [
            "Settings            ",
            " Heating ---------- ",
            ">Target      21.5°C ",
            " (Mode)         Eco↓"
        ]
    );
    let mut ui = rig(&MAIN, Lcd::cells(16, 2));
    assert_eq!(ui.keys("ok").picture().text_rows(), [" Heating -------", "*Target [21.5°C]"]);
}
