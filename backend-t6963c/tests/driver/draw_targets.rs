//! The driver alone, drawn on with embedded-graphics.

use crate::{pictures::random_panel, rig::*, sketch::Sketch};
use dotpanel_core::Flush;
use dotpanel_emulator::{Injection, When};
use dotpanel_t6963c::Panel;
use embedded_graphics::{pixelcolor::BinaryColor, prelude::*, primitives::*};
use fastrand::Rng;
use std::fmt::Debug;

/// Draws the same random shape on the target and on the sketch.
fn draw<D>(target: &mut D, sketch: &mut Sketch, rng: &mut Rng)
where
    D: DrawTarget<Color = BinaryColor, Error: Debug>,
{
    let (area, color) =
        (Rectangle::from(sketch.random_area(rng)), BinaryColor::from(rng.u8(..3) > 0));
    if rng.bool() {
        target.fill_solid(&area, color).unwrap();
        sketch.canvas().fill_solid(&area, color).unwrap();
    } else {
        let line = Line::new(area.top_left, area.center());
        let line = line.into_styled(PrimitiveStyle::with_stroke(color, 1));
        line.draw(target).unwrap();
        line.draw(&mut sketch.canvas()).unwrap();
    }
}

#[test]
fn unbuffered_drawing_shows_at_once() {
    let mut rng = Rng::with_seed(1);
    for _ in 0..60 {
        let panel = random_panel(&mut rng);
        let ((module, mut lcd), mut sketch) = (controller(panel), Sketch::new(&panel));
        for _ in 0..10 {
            draw(&mut lcd, &mut sketch, &mut rng);
            assert!(sketch.is_on(&module), "{panel:?}");
        }
        assert_faultless(&module);
    }
}

#[test]
fn buffered_drawing_shows_after_any_budget_repair_or_error() {
    let mut rng = Rng::with_seed(2);
    for _ in 0..200 {
        let panel = random_panel(&mut rng);
        let ((module, controller), mut sketch) = (controller(panel), Sketch::new(&panel));
        let mut lcd = controller.drawing(vec![!0; panel.drawing_words()]).paced();
        let budget = rng.bool().then(|| rng.usize(48..200));
        lcd.set_budget(budget);
        lcd.set_self_repair_rows(rng.u16(..2));
        let mut finished = 0;
        for step in 0..20_000 {
            for _ in 0..if step < 200 { rng.usize(..6).saturating_sub(3) } else { 0 } {
                draw(&mut lcd, &mut sketch, &mut rng);
            }
            if step == 7 {
                module.inject_at(When::Cycle(rng.u64(..200)), Injection::ErrorAfter);
            }
            if lcd.flush() == Ok(Flush::Done) {
                assert!(sketch.is_on(&module), "step {step} on {panel:?}");
                finished += 1;
            }
            assert!(module.take_counters().writes() as usize <= budget.unwrap_or(usize::MAX));
            if finished == 20 {
                break;
            }
        }
        assert_eq!((finished, module.faults()), (20, vec![]));
    }
}

#[test]
fn a_dot_changed_back_during_a_flush_ends_up_right() {
    let mut rng = Rng::with_seed(3);
    let (module, controller) = controller(TINY);
    let mut lcd = controller.drawing([0; TINY.drawing_words()]).paced();
    let mut sketch = Sketch::new(&TINY);
    lcd.set_budget(Some(48));
    for _ in 0..5_000 {
        for _ in 0..rng.usize(..30) {
            let dot = Pixel(Point::new(rng.i32(0..2), rng.i32(0..16)), rng.bool().into());
            let Ok(()) = dot.draw(&mut lcd).and(dot.draw(&mut sketch.canvas()));
        }
        assert!(lcd.flush().unwrap() == Flush::Pending || sketch.is_on(&module));
    }
}

#[test]
fn one_dot_costs_four_writes_and_no_change_none() {
    for (_, panel) in Panel::PRESETS {
        let (module, controller) = controller(*panel);
        let mut lcd = controller.drawing(vec![0; panel.drawing_words()]);
        lcd.init().unwrap();
        let mut cost = |colors: &[bool]| {
            module.take_counters();
            let dots = colors.iter().map(|lit| Pixel(Point::new(101, 99), (*lit).into()));
            let Ok(()) = lcd.draw_iter(dots);
            lcd.flush().unwrap();
            module.counters().writes()
        };
        assert_eq!(
            [&[true][..], &[true], &[false, true], &[], &[false]].map(&mut cost),
            [4, 0, 0, 0, 4]
        );
    }
}
