use super::*;
use crate::support::{any_text, assert_incremental_equals_full, assert_still};

#[derive(Clone, Widget)]
struct Pages(Label, Button<usize>, Label);

const PAGES: Pages = Pages(Label::new("230 V"), Button::new("Reset", 99), Label::new("No faults"));
const TABS: Tabs<Pages, usize> =
    Tabs::new(&["Input", "Output", "Log"], PAGES).on_select(|page| page);

#[test]
fn states() {
    let mut second = TABS;
    second.select(1);
    assert_states("tabs", &second, (140, 36), (22, 2));
    for_each_look(&TABS, (110, 36), (16, 2), |ui, look| {
        assert_golden(ui, &format!("tabs-{look}-paged"));
    });
    assert_eq!(
        cell_states(TABS),
        [" >Input<       →|230 V", " [Input]       →|230 V", " (Input)       →|230 V"]
    );
}

#[test]
fn turning_changes_the_page_ok_enters_and_back_leaves_it() {
    for lcd in displays() {
        for (next, back) in [("turn 1", "hold ok"), ("down", "hold ok"), ("right", "back")] {
            let mut ui = stage(TABS, lcd);
            assert!(ui.keys(next).keys("ok ok").focused_text().contains("Reset"));
            assert!(ui.keys(back).focused_text().contains("Output"));
            ui.keys(next).assert_shows("No faults");
            assert!(has_left(ui.keys(next)));
            assert_eq!(ui.take_actions(), [1, 99, 2]);
        }
    }
}

#[test]
fn a_finger_reaches_every_page() {
    let mut ui = stage(TABS, Lcd::pixels(240, 128));
    ui.tap_text("Log").assert_shows("No faults").tap_text("Log").keys("drag 100 5 5 5");
    assert_eq!(ui.assert_shows("230 V").widget().widget.selected(), 0);

    let mut ui = stage(TABS, Lcd::cells(16, 2));
    ui.tap_text("→").tap_text("Log").tap_text("←");
    assert_eq!(ui.take_actions(), [1, 2, 0]);
}

#[test]
fn is_still() {
    assert_still(TABS, |tabs| tabs.select(usize::MAX));
}

#[test]
fn incremental_equals_full() {
    assert_incremental_equals_full(
        |rng| Tabs::new((0..rng.u8(..6)).map(|_| any_text(rng)).collect::<Vec<_>>().leak(), PAGES),
        |tabs, rng| match rng.u8(..8) {
            0 => tabs.select(rng.usize(..7)),
            1 => tabs.pages_mut().0.set_text(any_text(rng)),
            2 => tabs.focus_titles(),
            _ => {}
        },
    );
}
