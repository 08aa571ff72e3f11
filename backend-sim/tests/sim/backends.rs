//! The emulated backends under the harness.

use crate::{
    assert_contains, failure,
    probe::{Probe, Sketch},
};
use dotpanel_core::{Ink, Node, Rect, cells::Symbol};
use dotpanel_sim::{Harness, Lcd};

#[test]
fn the_t6963c_shows_the_plain_backends_dots() {
    let expected = Probe::on(Lcd::pixels(160, 128), "21.5°C").picture();
    assert!(expected.lit_count() > 0);
    for panel in ["nhd-160128wg", "MI160128B-2", "160x128-6x8", "160x128-5x8-dual"] {
        let lcd = Lcd::t6963c(panel);
        for lcd in [lcd, lcd.lean(), lcd.without_pins()] {
            assert_eq!(
                Probe::on(lcd, "Heating").change(|probe| probe.set("21.5°C")).picture(),
                expected
            );
        }
    }
}

#[test]
fn lean_sends_more_than_buffered() {
    let writes = |lcd| Probe::on(lcd, "10").change(|probe| probe.set("11")).activity().bus_writes();
    assert!(writes(Lcd::t6963c("128x64").lean()) > 10 * writes(Lcd::t6963c("128x64")));
}

#[test]
fn glyphs_from_ram_are_named_in_the_text_rows() {
    let sketch = || {
        Sketch(Node::new(), |painter| {
            painter.text(0, 0, "Kůň 2°", Ink::On);
            painter.grid().unwrap().put(7, 0, Symbol::Level(4));
            painter.fill(&Rect::new(1, 0, 4, 1), Ink::Invert);
        })
    };
    for lcd in [
        Lcd::cells(8, 1),
        Lcd::hd44780("8x1"),
        Lcd::t6963c_text("64x8"),
        Lcd::t6963c_text("48x8-6x8"),
    ] {
        assert_eq!(Harness::view(sketch(), lcd).picture().text_rows(), ["Kůň 2° ▄"], "{lcd:?}");
    }
}

#[test]
fn the_check_accepts_whatever_a_character_backend_makes_of_a_letter() {
    for lcd in [Lcd::hd44780("20x1"), Lcd::t6963c_text("160x8").without_pins()] {
        let mut ui = Probe::on(lcd, "");
        let letters: Vec<char> =
            (' '..'\u{500}').chain('\u{2000}'..'\u{2800}').chain('｡'..='ﾟ').collect();
        for line in letters.chunks(20) {
            // The harness compares after every frame.
            ui.change(|probe| probe.set(&String::from_iter(line)));
            assert_eq!(ui.picture().text_rows()[0].chars().count(), 20);
        }
    }
}

#[test]
fn reverse_video_shows_only_where_there_is_any() {
    let lit = |lcd| {
        let sketch = Sketch(Node::new(), |painter| painter.fill(&painter.bounds(), Ink::On));
        Harness::view(sketch, lcd).picture().lit_count()
    };
    assert_eq!((lit(Lcd::cells(2, 1)), lit(Lcd::cells(2, 1).with_reverse_video())), (0, 80));
}

#[test]
fn a_wrong_panel_is_refused_with_advice() {
    assert_contains(&failure(|| Lcd::t6963c("nhd-240128")), "Did you mean `nhd-240128wg`?");
    assert_contains(&failure(|| Lcd::hd44780("20x3")), "1, 2 or 4 rows");
}
