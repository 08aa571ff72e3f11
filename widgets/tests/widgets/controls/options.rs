//! Checkboxes and radio groups.

use super::*;
use crate::support::{any_text, assert_incremental_equals_full, assert_still, damaged};

const BEEP: Checkbox<bool> = Checkbox::new("Beep", true).on_change(|checked| checked);
const OPTIONS: &[(u8, &str)] = &[(10, "Slow"), (20, "Normal"), (30, "Fast")];
const SPEED: RadioGroup<u8, u8> = RadioGroup::new(OPTIONS, 20).on_change(|speed| speed);

#[test]
fn checkbox_states() {
    assert_states("checkbox", &BEEP, (60, 14), (12, 1));
    assert_states("checkbox-clear", &Checkbox::<()>::new("Beep", false), (60, 14), (12, 1));
    assert_eq!(cell_states(BEEP), [">[x] Beep", " [x] Beep", " [x] (Beep)"]);
}

#[test]
fn a_checkbox_toggles_by_ok_and_tap() {
    for lcd in displays() {
        let mut ui = stage(BEEP, lcd);
        assert!(!ui.keys("ok").widget().widget.is_checked());
        assert!(has_left(ui.keys("hold ok down")));
        ui.tap_text("Beep").change(|stage| stage.widget.set_checked(false));
        assert_eq!(ui.take_actions(), [false, true]);
    }
}

#[test]
fn ticking_repaints_only_the_box() {
    assert_eq!(damaged(stage(BEEP, Lcd::cells(16, 2)).keys("ok")), 3);
}

#[test]
fn radio_states() {
    assert_states("radio", &SPEED, (70, 42), (14, 3));
    assert_eq!(
        cell_states(SPEED),
        [" ( ) Slow|>(*) Normal", " ( ) Slow| (*) Normal", " ( ) (Slow)| (*) (Normal)"]
    );
}

#[test]
fn turning_only_looks_and_ok_chooses() {
    for lcd in displays() {
        for (next, previous) in [("turn 1", "turn -2"), ("down", "up up")] {
            let mut ui = stage(SPEED, lcd);
            assert!(ui.keys(next).focused_text().ends_with("Fast"));
            assert_eq!(ui.widget().widget.value(), 20);
            ui.keys("ok ok").keys(previous).keys("ok");
            assert_eq!(ui.take_actions(), [30, 10]);
            assert!(has_left(ui.keys("up")));
        }
    }
}

#[test]
fn a_finger_scrolls_the_options_and_chooses() {
    let mut ui = stage(SPEED, Lcd::cells(16, 2));
    assert!(!ui.shows("Fast"));
    ui.keys("drag 5 1 5 0").tap_text("Fast");
    assert_eq!(ui.take_actions(), [30]);
}

#[test]
fn a_value_from_the_app_comes_into_view_and_an_unlisted_one_marks_none() {
    let mut ui = stage(SPEED, Lcd::cells(16, 2));
    ui.change(|stage| stage.widget.set_value(30)).assert_shows("(*) Fast");
    assert!(!ui.change(|stage| stage.widget.set_value(0)).shows("*"));
    assert_eq!(ui.take_actions(), []);
}

#[test]
fn are_still() {
    assert_still(BEEP, |checkbox| checkbox.set_checked(false));
    assert_still(SPEED, |group| group.set_value(30));
}

#[test]
fn incremental_equals_full() {
    assert_incremental_equals_full(
        |rng| Checkbox::<()>::new(any_text(rng), true),
        |checkbox, rng| checkbox.set_checked(rng.bool()),
    );
    assert_incremental_equals_full(
        |rng| {
            let options: Vec<_> = (0..rng.u8(..12)).map(|value| (value, any_text(rng))).collect();
            RadioGroup::<u8, ()>::new(options.leak(), 3)
        },
        |group, rng| {
            if rng.u8(..4) == 0 {
                group.set_value(rng.u8(..12));
            }
        },
    );
}
