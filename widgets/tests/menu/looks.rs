//! Golden images of each state.

use crate::{fixture::*, list::files};
use dotpanel_sim::Lcd;

#[test]
fn menus_look_as_they_should() {
    let reversing = Lcd::cells(30, 8).with_reverse_video();
    for (size, lcd) in [("large", LARGE), ("small", SMALL), ("cells", reversing)] {
        let path = |state: &str| format!("tests/menu/golden/{size}-{state}.png");
        let mut ui = rig(&MAIN, lcd);
        ui.change(|menu| menu.values_mut().locked = true).assert_golden(path("selected"));
        ui.keys("ok").assert_golden(path("editing"));
        ui.keys("ok turn 99 up ok").assert_golden(path("confirm"));
        ui.keys("ok turn -2 ok ok").assert_golden(path("pin"));
        ui.keys("back up ok turn 2 ok ok").assert_golden(path("date"));
        ui.keys("tap 999 999").assert_golden(path("touch"));
        ui.change(|menu| menu.set_enabled(false)).assert_golden(path("disabled"));
        files(100, lcd).keys("turn 40 turn -2").assert_golden(path("list"));
    }
}
