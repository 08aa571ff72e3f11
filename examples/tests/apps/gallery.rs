use crate::{assert_screen, displays, emulated};
use dotpanel_examples::gallery::Gallery;
use dotpanel_sim::{Harness, Lcd};

const PAGES: [&str; 12] = [
    "Buttons",
    "Sliders",
    "Keyboard",
    "Meters",
    "Progress",
    "Readings",
    "Labels",
    "Long text",
    "List",
    "Table",
    "Pictures",
    "Language",
];

fn start(lcd: Lcd) -> Harness<Gallery> {
    Harness::new(const { Gallery::new() }, lcd)
}

/// The middle size is in German.
#[test]
fn screens() {
    for lcd in
        [Lcd::pixels(240, 128), Lcd::pixels(160, 128), Lcd::pixels(128, 64), Lcd::cells(20, 4)]
    {
        let mut ui = start(lcd);
        if ui.format().extent().width == 160 {
            ui.keys("up ok down ok back down").assert_shows("Galerie");
        }
        for page in PAGES {
            let name = format!("gallery-{}", page.to_lowercase().replace(' ', "-"));
            assert_screen(ui.keys("ok"), &name);
            if page == "Meters" {
                assert_screen(ui.keys("down wait 4000"), "gallery-bar");
                assert_screen(ui.keys("down wait 25000"), "gallery-chart");
            }
            ui.keys("back down");
        }
    }
}

#[test]
fn an_encoder_enters_and_leaves_every_page_and_the_index_then_sleeps() {
    for lcd in displays().into_iter().chain(emulated()) {
        let mut ui = start(lcd);
        for page in PAGES {
            let index = ui.text();
            assert_ne!(ui.keys("ok").text(), index);
            assert!(ui.keys("hold ok").focused_text().contains(page), "{}", ui.text());
            assert_eq!(ui.keys("turn 1").next_wake(), None);
        }
    }
}

#[test]
fn a_finger_leaves_every_page() {
    let mut ui = start(Lcd::pixels(128, 64));
    for page in PAGES {
        ui.tap_text(page).tap_text(if page == "Keyboard" { "Esc" } else { page });
        ui.assert_shows("Gallery").keys("down");
    }
}

#[test]
fn the_controls_do_what_they_say() {
    for lcd in displays() {
        let mut ui = start(lcd);
        ui.keys("ok up ok").assert_shows("Hello").keys("wait 2000 up ok down ok");
        ui.assert_shows("Erased").advance(2000).tap_text("Enabled").tap_text("Toast");
        assert!(!ui.shows("Hello"));
        ui.keys("back down down ok turn 7 ok down ok turn -9 ok").assert_shows("hi");
    }
}
