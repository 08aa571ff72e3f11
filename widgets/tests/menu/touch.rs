//! Menus by finger alone.

use crate::fixture::*;
use dotpanel_sim::Lcd;
use dotpanel_widgets::prelude::*;

#[test]
fn taps_edit_commit_and_cancel() {
    for lcd in [LARGE, SMALL, Lcd::cells(20, 4)] {
        let mut ui = rig(&MAIN, lcd);
        ui.tap_text("Target").tap_text("+").tap_text("+").tap_text("-").tap_text("OK");
        ui.tap_text("Mode").tap_text("+").tap_text("Cancel");
        assert_eq!(*ui.widget().values(), Settings { target: 220, ..SETTINGS });
        assert_eq!(ui.take_actions().last(), Some(&Action::Edited(Edit::Cancelled)));
    }
}

#[test]
fn taps_open_pages_and_the_title_leads_back() {
    let mut ui = rig(&MAIN, LARGE);
    ui.tap_text("Heating").tap_text("Fields").tap_text("< Fields").tap_text("< Settings");
    assert_eq!(ui.take_actions(), [Action::Exit]);
}

#[test]
fn a_drag_scrolls() {
    let mut ui = rig(&MAIN, SMALL);
    ui.keys("drag 60 60 60 15 drag 60 60 60 15").tap_text("Save");
    assert_eq!(ui.take_actions(), [Action::Save]);
}
