use super::*;

const HELP: &str = "Turn the knob to choose a row, and press it to change the value.\n\
    Hold it to go back. Below 5°C the frost guard heats whatever the mode. \
    Drain the circuit before you open the valve.";

#[test]
fn pictures() {
    let mut ui = Harness::view(TextView::new(HELP).title("Help"), Lcd::pixels(128, 64));
    assert_golden(&mut ui, "text-view");
    assert_golden(ui.keys("turn 99"), "text-view-end");
    golden(TextView::new("Short enough to need no bar."), (100, 30), "text-view-short");
    let widget = [TextView::new("Focused"), TextView::new(HELP)];
    golden(Pair { widget }, (128, 64), "text-view-unfocused");
}

#[derive(Widget)]
struct Pair {
    widget: [TextView; 2],
}

#[test]
fn in_cells() {
    let mut ui = Harness::view(TextView::new(HELP), Lcd::cells(20, 2));
    assert_eq!(
        ui.keys("down").picture().text_rows(),
        ["choose a row, and  ↑", "press it to change ↓"]
    );
}

#[test]
fn it_scrolls_by_lines_pages_and_drags_and_stops_at_the_ends() {
    let mut ui = Harness::view(TextView::new(HELP), Lcd::pixels(100, 30));
    let tops = ["down", "right", "up", "drag 9 25 9 5", "left", "turn -9"]
        .map(|keys| ui.keys(keys).widget().top_line());
    assert_eq!(tops, [1, 4, 3, 5, 2, 0]);
    ui.change(|view| view.scroll_to(usize::MAX)).assert_shows("valve.");
    assert_eq!(damaged(ui.keys("down")), 0);
}

#[test]
fn at_its_end_the_focus_moves_on() {
    let widget = [TextView::new("one\ntwo\nthree"), TextView::new("next")];
    let mut ui = Harness::view(Pair { widget }, Lcd::cells(16, 4));
    assert_eq!(ui.keys("down").focused_text(), "two\nthree");
    assert_eq!(ui.keys("down").focused_text(), "next");
}

#[test]
fn an_owned_text_can_grow_as_a_log() {
    let log = dotpanel_widgets::heapless::String::<64>::new();
    let mut ui = Harness::view(TextView::new(log), Lcd::cells(16, 2));
    for line in ["start\n", "heat\n", "stop\n"] {
        ui.widget_mut().text_mut().push_str(line).unwrap();
        ui.change(|view| view.scroll_to(usize::MAX));
    }
    assert_eq!(ui.text(), "heat\nstop");
}

#[test]
fn it_rests() {
    assert_still::<_, ()>(TextView::new(""), |view| {
        view.set_text(HELP);
        view.scroll_to(usize::MAX);
    });
}

#[test]
fn incremental_equals_full() {
    assert_incremental_equals_full::<_, ()>(
        |rng| TextView::new(HELP).title(any_text(rng)),
        |view, rng| match rng.u8(..16) {
            0 => view.set_text(any_text(rng)),
            1 | 2 => *view.text_mut() = HELP,
            3 => view.scroll_to(any_value(rng) as usize),
            _ => {}
        },
    );
}
