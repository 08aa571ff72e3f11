//! A device that draws no frame for weeks, while its millisecond counter runs on.

use dotpanel_examples::{printer::Printer, psu::Psu, thermostat::Thermostat};
use dotpanel_widgets::{App, Instant};

/// The milliseconds that `app` wants to sleep for, when it is next ticked after `days`.
fn pause_after(app: &mut impl App, days: u32) -> Option<u32> {
    app.tick(Instant::ZERO);
    let now = Instant::from_millis(days * 24 * 3_600_000);
    app.tick(now).map(|wake| now.until(wake))
}

#[test]
fn the_apps_carry_on() {
    use dotpanel_examples::printer::Action::{Choose, Start};
    for days in [1, 24, 25, 49] {
        assert_eq!(pause_after(&mut Thermostat::new(), days), Some(1000));
        assert_eq!(pause_after(&mut Psu::new(), days), Some(500));
        let mut printer = Printer::new();
        [Choose(0), Start].into_iter().for_each(|action| printer.act(action, Instant::ZERO));
        assert_eq!(pause_after(&mut printer, days), None, "the job has ended");
    }
}
