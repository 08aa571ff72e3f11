use super::*;

fn filled<const N: usize>(mut chart: Chart<N>, samples: impl IntoIterator<Item = i32>) -> Chart<N> {
    samples.into_iter().for_each(|sample| chart.push(sample));
    chart
}

fn wave(count: i32) -> impl Iterator<Item = i32> {
    (0..count)
        .map(|time| 208 + (f64::from(time) / 6.0).sin().mul_add(9.0, f64::from(time) / 9.0) as i32)
}

#[test]
fn pictures() {
    golden(Chart::<60>::new(), (100, 32), "chart-empty");
    golden(filled(Chart::<60>::new().decimals(1), wave(90)), (128, 48), "chart-full");
    golden(filled(Chart::<12>::new(), [-30, 10, 45, 45, 5, -12, 20]), (100, 32), "chart-filling");
    golden(filled(Chart::<200>::new().range(200, 225), wave(200)), (100, 32), "chart-fixed");
    golden(filled(Chart::<60>::new(), wave(60)), (61, 10), "chart-small");
}

#[test]
fn the_scale_follows_the_samples_that_remain() {
    let mut ui = Harness::view(filled(Chart::<3>::new(), [870, 12, 19]), Lcd::pixels(64, 32));
    assert_eq!(ui.text(), "1000\n0");
    assert_eq!(ui.change(|chart| chart.push(15)).text(), "19\n12");
    assert!(ui.widget().samples().eq([12, 19, 15]));
    assert_eq!(ui.change(Chart::clear).widget().samples().len(), 0);
}

#[test]
fn in_cells_it_is_a_row_of_bars_in_few_glyphs() {
    assert_eq!(rows(filled(Chart::<16>::new(), 0..=8), 10, 1), [" ▁▂▂▄▄▆▆██"]);
    assert_eq!(rows(filled(Chart::<16>::new(), [9999, 0, 4, 10, 16]), 4, 2), ["   ▄", "▁▄██"]);
}

#[test]
fn it_rests() {
    assert_still::<_, ()>(filled(Chart::<4>::new(), [7; 3]), |chart| chart.push(7));
}

#[test]
fn incremental_equals_full() {
    assert_incremental_equals_full::<_, ()>(
        |rng| {
            let chart = Chart::<24>::new().decimals(rng.u8(..12));
            match rng.u8(..3) {
                0 => chart.range(any_value(rng), any_value(rng)),
                1 => chart.least_span(any_value(rng) as u32),
                _ => chart,
            }
        },
        |chart, rng| match rng.u8(..30) {
            0 => chart.clear(),
            1..3 => chart.push(any_value(rng)),
            _ => chart.push(rng.i32(-5..40)),
        },
    );
}
