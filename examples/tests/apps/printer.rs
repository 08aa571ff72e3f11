use crate::{assert_screen, displays, emulated};
use dotpanel_examples::printer::Printer;
use dotpanel_sim::{Harness, Lcd};
use dotpanel_widgets::Instant;

fn start(lcd: Lcd) -> Harness<Printer> {
    // Half a minute before the millisecond counter wraps.
    Harness::starting_at(const { Printer::new() }, lcd, Instant::from_millis(u32::MAX - 30_000))
}

#[test]
fn screens() {
    for lcd in displays().into_iter().chain([Lcd::cells(30, 16).with_reverse_video()]) {
        let mut ui = start(lcd);
        assert_screen(ui.keys("ok"), "printer-files");
        assert_screen(ui.keys("ok down"), "printer-confirm");
        assert_screen(ui.keys("ok wait 45000"), "printer-job");
        ui.keys("back down ok back turn 2 ok up ok");
        assert_screen(&mut ui, "printer-german-toast");
        assert_screen(
            ui.keys("turn -2 ok turn 4 ok down ok wait 3000 ok"),
            "printer-german-paused",
        );
        assert_screen(ui.keys("back"), "printer-german-stop");
    }
}

#[test]
fn an_encoder_or_three_buttons_print_a_file_to_its_end() {
    for lcd in displays().into_iter().chain(emulated()) {
        for next in ["turn 1", "down"] {
            let mut ui = start(lcd);
            ui.keys(&format!("ok {next} ok")).assert_shows("cable clip");
            ui.keys(&format!("{next} ok wait 30000")).assert_shows("50%");
            assert_eq!(ui.keys("ok wait 90000").assert_shows("50%").next_wake(), None);
            ui.keys("ok hold ok wait 29999").assert_shows("Stop the job?");
            ui.advance(1).assert_shows("Print finished");
            assert_eq!(ui.keys("ok hold ok").assert_shows("Print a file").next_wake(), None);
        }
    }
}

#[test]
fn the_same_keys_give_the_same_settings_on_every_display() {
    for lcd in displays().into_iter().chain(emulated()) {
        for keys in ["turn 1 ok turn 3 ok turn 1 ok turn 1 ok", "down ok up up up ok down ok up ok"]
        {
            start(lcd).keys(keys).advance(2000).assert_shows("Düse 225°C");
        }
    }
}

#[test]
fn a_finger_starts_pauses_and_stops_a_job() {
    for lcd in displays() {
        let mut ui = start(lcd);
        ui.tap_text("Print a file").tap_text("bracket");
        // The title has the same word, but the button is the one after Back.
        let back = ui.find("Back").unwrap();
        let x = back.right + back.width() + i32::from(!ui.format().is_cells()) * 8;
        ui.keys(&format!("tap {x} {}", back.top)).tap_text("Pause").tap_text("Resume");
        ui.tap_text("Stop").tap_text("Yes").assert_shows("Job stopped");
        assert_eq!(ui.advance(2000).assert_shows("cable").next_wake(), None);
    }
}
