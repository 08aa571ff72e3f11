use super::*;
use crate::support::{any_text, assert_incremental_equals_full, assert_still};

#[derive(Clone, Widget)]
#[widget(overlay)]
struct Screen {
    list: List<&'static [&'static str], &'static str>,
    dialog: Dialog<&'static str, 80>,
}

const NO_YES: &[(&str, Option<&str>)] = &[("No", None), ("Yes", Some("erase"))];
const ERASE: Dialog<&str, 80> = Dialog::buffered("Erase the log?", NO_YES).on_back("back");
const LONG: &str = "The sensor does not answer. Check its cable, and then try again.";

fn open(dialog: Dialog<&'static str, 80>, lcd: Lcd) -> Harness<Bare<Screen, &'static str>> {
    let names: &[&str] = &["Monday", "Tuesday", "Wednesday", "Thursday", "Friday"];
    let mut ui = Harness::bare(Screen { list: List::new(names).on_select(|_| "row"), dialog }, lcd);
    ui.keys("down").change(|screen| screen.dialog.open());
    ui
}

#[test]
fn looks() {
    let three = &[("Cancel", None), ("Ignore", None), ("Try again", None)];
    let reversible = Lcd::cells(30, 16).with_reverse_video();
    for (look, lcd) in
        [("large", Lcd::pixels(240, 128)), ("small", Lcd::pixels(128, 64)), ("reverse", reversible)]
    {
        assert_golden(&mut open(ERASE, lcd), &format!("dialog-{look}-plain"));
        let mut ui = open(Dialog::buffered(LONG, three).title("Fault"), lcd);
        assert_golden(ui.keys("down"), &format!("dialog-{look}-long"));
        let mut ui = open(ERASE.title("Log"), lcd);
        assert_golden(ui.keys("down"), &format!("dialog-{look}-titled"));
        ui.change(|screen| screen.dialog.set_enabled(false));
        assert_golden(&mut ui, &format!("dialog-{look}-disabled"));
    }
    assert_eq!(
        rows(&open(ERASE.title("Log"), Lcd::cells(16, 2))),
        [" Erase the log?", "   >No< [Yes]"]
    );
    assert_eq!(
        rows(open(ERASE.title("Log"), Lcd::cells(20, 4)).keys("down")),
        ["        Log", "   Erase the log?", "", "     [No] >Yes<"]
    );
}

#[test]
fn every_device_answers_and_the_focus_returns() {
    let answers: [(&str, &[&str]); 6] = [
        ("ok", &[]),
        ("turn 5 ok", &["erase"]),
        ("down up up ok", &[]),
        ("right ok", &["erase"]),
        ("down hold ok", &["back"]),
        ("back", &["back"]),
    ];
    for lcd in displays() {
        for (keys, actions) in answers {
            let mut ui = open(ERASE, lcd);
            assert_eq!(ui.keys(keys).take_actions(), actions, "{keys}");
            assert!(ui.focused_text().ends_with("Tuesday") && !ui.shows("Erase"));
            assert!(ui.change(|screen| screen.dialog.open()).focused_text().contains("No"));
            assert_eq!(ui.keys("tap 0 0").tap_text("Yes").take_actions(), ["erase"]);
        }
    }
}

#[test]
fn a_message_that_cannot_wrap_scrolls_to_its_end_and_rests_once_closed() {
    let mut ui = open(ERASE, Lcd::cells(16, 2));
    ui.change(|screen| screen.dialog.message_mut().copy_text(LONG).unwrap());
    assert!((0..100).any(|_| ui.advance(400).shows("try again.")));
    assert_eq!(ui.keys("ok").next_wake(), None);
}

#[test]
fn buttons_that_do_not_fit_are_reached_by_arrows() {
    let buttons = &[("Abbrechen", None), ("Wiederholen", Some("again"))];
    let mut ui = open(Dialog::buffered("Fehler", buttons), Lcd::cells(16, 2));
    assert_eq!(rows(&ui)[1], "  >Abbrechen<  →");
    assert_eq!(ui.tap_text("→").tap_text("Wiederholen").take_actions(), ["again"]);
}

#[test]
fn without_buttons_ok_or_a_tap_closes_it() {
    for keys in ["turn 1 ok", "tap 0 0"] {
        assert!(
            !open(Dialog::buffered("Done", &[]), Lcd::pixels(128, 64)).keys(keys).shows("Done")
        );
    }
}

#[test]
fn is_still() {
    assert_still(ERASE, Dialog::open);
}

#[test]
fn incremental_equals_full() {
    assert_incremental_equals_full(
        |rng| {
            let buttons: Vec<_> = (0..rng.u8(..5)).map(|_| (any_text(rng), Some(()))).collect();
            Dialog::<(), 80>::buffered(any_text(rng), buttons.leak()).title(any_text(rng))
        },
        |dialog, rng| match rng.u8(..12) {
            0 => dialog.message_mut().set_text(any_text(rng)),
            1 => dialog.message_mut().copy_text(LONG).unwrap(),
            2 => dialog.close(),
            _ => dialog.open(),
        },
    );
}
