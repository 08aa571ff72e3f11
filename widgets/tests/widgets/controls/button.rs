use super::*;
use crate::support::{any_text, assert_incremental_equals_full, assert_still};

const START: Button<u8> = Button::new("Start", 1);

#[test]
fn states() {
    assert_states("button", &START, (60, 16), (8, 1));
    assert_eq!(cell_states(START), [">Start<", "[Start]", "(Start)"]);
}

#[test]
fn ok_and_a_tap_send_the_action_and_nothing_else_does() {
    for lcd in displays() {
        let mut ui = stage(START, lcd);
        ui.keys("back hold ok drag 2 0 3 0 ok").change(|stage| stage.widget.set_action(2));
        assert!(has_left(ui.keys("turn 1 ok")));
        assert_eq!(ui.tap_text("Start").focused_text().trim_matches(['>', '<', '[', ']']), "Start");
        ui.change(|stage| stage.widget.set_enabled(false)).tap_text("Start").keys("ok");
        assert_eq!(ui.take_actions(), [1, 2]);
    }
}

#[test]
fn is_still() {
    assert_still(START, |button| button.set_text("Stop"));
}

#[test]
fn incremental_equals_full() {
    assert_incremental_equals_full(|_| START, |button, rng| button.set_text(any_text(rng)));
}
