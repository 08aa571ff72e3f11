use super::*;

static LOW: [Zone; 2] = [Zone::alarm(0, 40), Zone::warning(40, 120)];

const fn tank(value: i32) -> BarGauge {
    BarGauge::new(0, 400).unit(" l").zones(&LOW).with_value(value)
}

#[test]
fn pictures() {
    golden(tank(275).caption("Tank"), (128, 25), "bar-gauge");
    golden(tank(100), (128, 16), "bar-gauge-warning");
    golden(tank(20).caption("Tank"), (128, 10), "bar-gauge-alarm");
    golden(tank(275).caption("Tank").vertical(), (30, 80), "bar-gauge-vertical");
}

#[test]
fn in_cells_it_moves_by_one_dot() {
    let bar = |value| rows(BarGauge::new(0, 25).with_value(value), 8, 1).remove(0);
    assert_eq!(
        [0, 1, 4, 5, 6, 25].map(bar),
        [".....  0", "▏....  1", "▊....  4", "█....  5", "█▏...  6", "█████ 25"]
    );
    assert_eq!(rows(BarGauge::new(0, 16).with_value(11).vertical(), 2, 3), ["▃ ", "█ ", "11"]);
}

#[test]
fn a_reversed_range_fills_as_the_value_falls() {
    assert_eq!(rows(BarGauge::new(50, 0).with_value(10), 8, 1), ["████. 10"]);
}

#[test]
fn the_caption_is_translated() {
    let mut ui = Harness::view(tank(0).caption("Level"), Lcd::pixels(128, 64));
    ui.set_language(Some(&GERMAN)).assert_shows("Füllstandshöhe");
}

#[test]
fn it_rests() {
    assert_still::<_, ()>(tank(0), |gauge| gauge.set_value(300));
}

#[test]
fn incremental_equals_full() {
    assert_incremental_equals_full::<_, ()>(
        |rng| {
            let gauge = BarGauge::new(any_value(rng), any_value(rng)).zones(any_zones(rng));
            let gauge = gauge.divisions(any_value(rng) as u8 >> rng.u8(..6)).decimals(rng.u8(..3));
            if rng.bool() { gauge.vertical() } else { gauge }
                .unit(any_text(rng))
                .caption(any_text(rng))
        },
        |gauge, rng| match rng.u8(..20) {
            0 => gauge.set_range(any_value(rng), any_value(rng)),
            _ => gauge.set_value(any_value(rng)),
        },
    );
}
