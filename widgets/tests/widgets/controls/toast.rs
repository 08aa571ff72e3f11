use super::*;
use crate::support::{any_text, assert_incremental_equals_full, damaged};
use dotpanel_widgets::TextTooLong;

#[derive(Widget)]
#[widget(overlay)]
struct Screen {
    list: List<&'static [&'static str], usize>,
    toast: Toast<8>,
}

/// Shows a toast half a second before the millisecond counter wraps.
fn show(text: &'static str, lcd: Lcd) -> Harness<Bare<Screen, usize>> {
    let names: &[&str] = &["January", "February", "March", "April", "May", "June", "July"];
    let screen = Screen { list: List::new(names).on_select(|row| row), toast: Toast::buffered() };
    let mut ui = Harness::starting_at(Bare::new(screen), lcd, Instant::from_millis(u32::MAX - 500));
    assert_eq!(ui.next_wake(), None);
    ui.change(|screen| screen.toast.show(text));
    ui
}

#[test]
fn looks() {
    assert_golden(show("Saved", Lcd::pixels(160, 98)).keys("turn 6"), "toast-large");
    assert_golden(&mut show("The card was removed too early", Lcd::pixels(128, 64)), "toast-small");
    assert_golden(&mut show("Saved", Lcd::cells(16, 4).with_reverse_video()), "toast-reverse");
    assert_eq!(rows(&show("Saved", Lcd::cells(16, 2))), [">January", "==== Saved ====="]);
}

#[test]
fn leaves_on_time_across_the_wrap_and_wakes_only_for_that() {
    for lcd in displays() {
        let mut ui = show("Saved", lcd);
        assert_eq!(ui.next_wake(), Some(2000));
        assert_eq!(damaged(ui.advance(1999)), 0);
        assert!(ui.shows("Saved") && !ui.advance(1).shows("Saved"));
        assert_eq!(ui.next_wake(), None);
    }
}

#[test]
fn showing_it_again_restarts_the_time_and_repaints_nothing() {
    let mut ui = show("Saved", Lcd::pixels(128, 64));
    assert_eq!(damaged(ui.advance(1500).change(|screen| screen.toast.show("Saved"))), 0);
    assert_eq!(ui.next_wake(), Some(2000));
    assert_eq!(ui.widget_mut().toast.show_copy("Größe 21°C"), Err(TextTooLong));
    ui.render().assert_shows("Größe");
}

#[test]
fn keys_pass_it_and_a_tap_removes_it() {
    for lcd in displays() {
        let mut ui = show("Saved", lcd);
        assert!(!ui.keys("down ok").tap_text("Saved").shows("Saved"));
        assert_eq!((ui.take_actions(), ui.next_wake()), (vec![1], None));
    }
}

#[test]
fn incremental_equals_full() {
    assert_incremental_equals_full::<_, ()>(
        |rng| Toast::new().duration([0, 700, u32::MAX][rng.usize(..3)]),
        |toast, rng| {
            if rng.u8(..4) == 0 {
                toast.show(any_text(rng));
            }
        },
    );
}
