use super::*;

static HOT: [Zone; 2] = [Zone::warning(600, 800), Zone::alarm(800, 1000)];

const fn boiler(value: i32) -> Gauge {
    Gauge::new(0, 1000).decimals(1).unit("°C").divisions(5).zones(&HOT).with_value(value)
}

#[test]
fn pictures() {
    golden(boiler(425).caption("Boiler"), (160, 128), "gauge-large");
    golden(boiler(0), (128, 64), "gauge-start");
    golden(boiler(700), (80, 64), "gauge-warning");
    golden(boiler(1234), (64, 54), "gauge-beyond");
    golden(boiler(500), (44, 40), "gauge-small");
    golden(boiler(500), (100, 12), "gauge-as-bar");
    golden(Gauge::new(-50, 50).sweep(180).unit(" mA").with_value(-12), (128, 64), "gauge-half");
    golden(Gauge::new(0, 6000).sweep(270).divisions(6).with_value(4100), (100, 96), "gauge-wide");
    let mut disabled = boiler(300);
    disabled.set_enabled(false);
    golden(disabled, (80, 64), "gauge-disabled");
}

#[test]
fn in_cells_it_is_a_bar_with_its_zones() {
    assert_eq!(rows(boiler(250), 20, 1), ["██▌....::!!   25.0°C"]);
    assert_eq!(
        rows(boiler(850).caption("Boiler"), 20, 2),
        ["Boiler       85.0°C!", "█████████████████!!!"]
    );
}

#[test]
fn a_change_repaints_only_the_needle_and_the_reading() {
    let mut ui = Harness::view(boiler(480), Lcd::pixels(160, 128));
    ui.change(|gauge| gauge.set_value(490)).assert_shows("49.0°C");
    assert!(damaged(&ui) < 160 * 128 / 15, "{:?}", ui.activity().damage());
}

#[test]
fn a_slow_needle_leaves_no_trace_at_any_angle() {
    let mut ui = Harness::view(boiler(0).sweep(270), Lcd::pixels(160, 128));
    let start = ui.picture();
    for value in (0..=1000).rev() {
        ui.change(|gauge| gauge.set_value(value));
    }
    assert_eq!(ui.picture(), start);
}

#[test]
fn a_value_beyond_the_scale_reads_in_full() {
    Harness::view(boiler(i32::MIN), Lcd::pixels(160, 128)).assert_shows("-214748364.8°C");
}

#[test]
fn it_rests() {
    assert_still::<_, ()>(boiler(0), |gauge| {
        gauge.set_value(300);
        gauge.set_range(0, 500);
    });
}

#[test]
fn incremental_equals_full() {
    assert_incremental_equals_full::<_, ()>(
        |rng| {
            let gauge = Gauge::new(any_value(rng), any_value(rng)).sweep(rng.u16(..400));
            let gauge = gauge.decimals(any_value(rng) as u8 & 0x83).zones(any_zones(rng));
            gauge
                .divisions(any_value(rng) as u8 >> rng.u8(..6))
                .unit(any_text(rng))
                .caption(any_text(rng))
        },
        |gauge, rng| match rng.u8(..20) {
            0 => gauge.set_range(any_value(rng), any_value(rng)),
            1..8 => gauge.set_value(gauge.value().wrapping_add(1)),
            _ => gauge.set_value(any_value(rng)),
        },
    );
}
