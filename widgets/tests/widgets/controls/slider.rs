use super::*;
use crate::support::{any_text, any_value, assert_incremental_equals_full, assert_still};
use Edit::{Cancelled, Changed, Committed};

const FAN: Slider<Edit> = Slider::new("Fan", 40).step(5).unit("%").on_edit(|edit| edit);

fn value(ui: &Staged<Slider<Edit>, Edit>) -> i32 {
    ui.widget().widget.value()
}

#[test]
fn states() {
    assert_states("slider", &FAN, (160, 14), (24, 1));
    for_each_look(&FAN, (160, 14), (24, 1), |ui, look| {
        assert_golden(ui.keys("ok"), &format!("slider-{look}-editing"));
    });
    assert_eq!(cell_states(FAN), [">Fan ──■──   40%", " Fan ──■──   40%", " Fan ..□..   40%"]);
    assert_eq!(rows(stage(FAN, Lcd::cells(16, 1)).keys("ok turn 99")), ["*Fan ────■[100%]"]);
}

#[test]
fn edits_as_a_menu_number_does() {
    let devices = [("turn 2", "hold ok"), ("up up", "hold ok"), ("right right", "back")];
    for lcd in displays() {
        for (raise, cancel) in devices {
            let mut ui = stage(FAN, lcd);
            assert_eq!(value(ui.keys("ok").keys(raise).keys("ok")), 50);
            assert!(ui.take_actions().ends_with(&[Changed, Committed]));
            assert_eq!(value(ui.keys("ok").keys(raise).assert_shows("60%").keys(cancel)), 50);
            assert!(ui.take_actions().ends_with(&[Changed, Cancelled]));
            assert!(has_left(ui.keys("turn 1")));
        }
    }
}

#[test]
fn stops_at_the_limits_of_its_type() {
    let widest = FAN.range(i32::MAX, i32::MIN).step(u32::MAX / 3).decimals(1);
    let mut ui = stage(widest, Lcd::pixels(240, 128));
    assert_eq!(value(ui.keys("ok").input(Input::Turn(i32::MIN))), i32::MIN);
    ui.assert_shows("-214748364.8%");
    assert_eq!(value(ui.input(Input::FastTurn { steps: 9, boost: 200 })), i32::MAX);
    assert_eq!(ui.keys("up").take_actions(), [Changed, Changed]);
}

#[test]
fn the_knob_goes_where_the_finger_is() {
    let mut ui = stage(FAN, Lcd::cells(40, 1));
    let knob = |ui: &mut Staged<_, _>| ui.find("■").unwrap().left;
    let (start, end) = (ui.find("─").unwrap().left, 33);
    for x in start..=end {
        assert_eq!(knob(ui.keys(&format!("tap {x} 0"))), x);
        assert_eq!(ui.take_actions(), [Committed]);
    }
    assert_eq!(value(&ui), 100);
    assert_eq!(value(ui.keys(&format!("drag {end} 0 0 0"))), 0);
    assert!(ui.take_actions().ends_with(&[Changed, Committed]));
    assert_eq!(ui.tap_text("Fan").take_actions(), []);
}

#[test]
fn a_tap_on_another_widget_cancels_and_both_are_reported() {
    #[derive(Widget)]
    struct Form(Slider<Option<Edit>>, Button<Option<Edit>>);
    let form = Form(Slider::new("Fan", 40).on_edit(Some), Button::new("Go", None));
    let mut ui = Harness::bare(form, Lcd::pixels(128, 64));
    ui.keys("ok up").tap_text("Go");
    assert_eq!(ui.take_actions(), [Some(Changed), Some(Cancelled), None]);
    assert_eq!(ui.widget().0.value(), 40);
}

#[test]
fn a_value_from_the_app_does_not_disturb_an_edit() {
    let mut ui = stage(FAN, Lcd::pixels(128, 64));
    assert_eq!(value(ui.keys("ok up").change(|stage| stage.widget.set_value(900))), 45);
    assert_eq!(value(ui.keys("back")), 100);
}

#[test]
fn is_still() {
    assert_still(FAN, |slider| slider.set_value(500));
}

#[test]
fn incremental_equals_full() {
    assert_incremental_equals_full(
        |rng| {
            Slider::<()>::new(any_text(rng), any_value(rng))
                .range(any_value(rng), any_value(rng))
                .step(any_value(rng) as u32)
                .decimals([0, 1, 200][rng.usize(..3)])
                .unit(any_text(rng))
        },
        |slider, rng| slider.set_value(any_value(rng)),
    );
}
