//! Virtual time.

use crate::probe::Timer;
use dotpanel_core::Instant;
use dotpanel_sim::{Bare, Harness, Lcd};

fn timer(period: u32, start: u32) -> Harness<Bare<Timer>> {
    let timer = Bare::new(Timer { period, due: None, rang: Vec::new() });
    Harness::starting_at(timer, Lcd::pixels(8, 8), Instant::from_millis(start))
}

#[test]
fn a_wait_draws_at_each_deadline_and_at_its_end() {
    let mut ui = timer(300, 0);
    assert_eq!(ui.advance(1000).widget().rang, [300, 600, 900]);
    assert_eq!(
        (ui.activity().frames(), ui.next_wake(), ui.now().as_millis()),
        (4, Some(200), 1000)
    );
}

#[test]
fn deadlines_carry_on_when_the_counter_wraps() {
    assert_eq!(timer(100, u32::MAX - 149).keys("wait 250").widget().rang, [u32::MAX - 49, 50]);
}

#[test]
fn an_app_that_never_rests_does_not_stop_the_clock() {
    let mut ui = timer(0, 0);
    assert_eq!((ui.advance(5).now().as_millis(), ui.next_wake()), (5, Some(0)));
}
