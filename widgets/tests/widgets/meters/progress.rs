use super::*;

const fn job(value: u32) -> ProgressBar {
    ProgressBar::new(100).with_value(value)
}

#[test]
fn pictures() {
    golden(job(0), (100, 7), "progress-empty");
    golden(job(100).percent(), (100, 8), "progress-full");
    golden(job(42).caption("Upload").percent(), (100, 16), "progress-caption");
    golden(job(42).caption("Upload").percent(), (128, 8), "progress-one-line");
    golden(job(70).segments(10), (103, 9), "progress-segments");
    golden(job(70).vertical().percent(), (20, 50), "progress-vertical");
    golden(job(60).vertical().segments(5), (12, 38), "progress-vertical-segments");
    golden(job(42), (100, 2), "progress-thin");
    let mut ui = Harness::view(job(0).caption("Wait").indeterminate(), Lcd::pixels(100, 16));
    assert_golden(ui.advance(400), "progress-indeterminate");
}

#[test]
fn in_cells() {
    assert_eq!(rows(job(46).caption("Job").percent(), 19, 1), ["Job ████▌.....  46%"]);
    assert_eq!(rows(job(46).caption("Job").percent(), 10, 2), ["Job    46%", "████▌....."]);
    assert_eq!(rows(job(46).segments(5), 10, 1), ["■■■■......"]);
    assert_eq!(rows(job(46).vertical(), 1, 3), [".", "▃", "█"]);
    assert_eq!(rows(job(46).indeterminate(), 10, 1), ["██........"]);
}

#[test]
fn a_step_repaints_only_the_new_dots() {
    let mut ui = Harness::view(job(40), Lcd::pixels(104, 9));
    assert_eq!(ui.change(|bar| bar.set_value(41)).activity().damage(), [Rect::new(42, 2, 1, 5)]);
    assert_eq!(damaged(ui.change(|bar| bar.set_total(99))), 0);
}

#[test]
fn it_is_full_only_when_done() {
    let mut ui = Harness::view(ProgressBar::new(u32::MAX).percent(), Lcd::cells(10, 1));
    ui.change(|bar| bar.set_value(u32::MAX - 1)).assert_shows("████▊ 99%");
    ui.change(|bar| bar.set_total(7)).assert_shows("█████ 100%");
    ui.change(|bar| bar.set_total(0)).assert_shows("..... 0%");
}

#[test]
fn an_indeterminate_bar_steps_across_the_wrap_and_stops_when_told() {
    let start = Instant::from_millis(u32::MAX - 500);
    let mut ui =
        Harness::starting_at(Bare::<_>::new(job(20).indeterminate()), Lcd::cells(5, 1), start);
    for row in [".█...", "..█..", "...█.", "....█", "█...."] {
        assert_eq!(ui.next_wake(), Some(400));
        ui.advance(400).assert_shows(row);
    }
    assert_eq!(ui.change(|bar| bar.set_visible(false)).next_wake(), None);
    ui.change(|bar| bar.set_visible(true));
    assert_eq!(ui.change(|bar| bar.set_indeterminate(false)).next_wake(), None);
}

#[test]
fn it_rests() {
    assert_still::<_, ()>(job(0).percent(), |bar| {
        bar.set_value(30);
        bar.set_caption("Job");
        bar.set_indeterminate(false);
    });
}

#[test]
fn incremental_equals_full() {
    assert_incremental_equals_full::<_, ()>(
        |rng| {
            let bar = job(0).segments([0, 0, 1, 7, 255][rng.usize(..5)]);
            let bar = if rng.bool() { bar.vertical() } else { bar };
            if rng.bool() { bar.percent() } else { bar }
        },
        |bar, rng| match rng.u8(..20) {
            0 => bar.set_total(any_value(rng) as u32),
            1 => bar.set_caption(any_text(rng)),
            2 => bar.set_indeterminate(rng.bool()),
            _ => bar.set_value(any_value(rng) as u32),
        },
    );
}
