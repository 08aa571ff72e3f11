use super::*;
use dotpanel_widgets::embedded_graphics::{pixelcolor::BinaryColor, prelude::*, primitives::*};

fn bubble(tilt: i32) -> Drawing<i32> {
    Drawing::new(tilt, |tilt, area| {
        let frame = area.bounding_box();
        frame.into_styled(PrimitiveStyle::with_stroke(BinaryColor::On, 1)).draw(area)?;
        let centre = frame.center() + Point::new(*tilt, 0);
        Circle::with_center(centre, 15)
            .into_styled(PrimitiveStyle::with_fill(BinaryColor::On))
            .draw(area)
    })
    .fallback("Level")
}

#[test]
fn it_draws_from_its_own_corner_and_is_clipped() {
    let mut widget = bubble(16).width(Length::Fixed(40)).height(Length::Fixed(21));
    widget.set_offset(10, 5);
    golden(Holder { widget }, (64, 32), "drawing");
}

#[test]
fn in_cells_it_shows_its_fallback() {
    assert_eq!(rows(bubble(0), 9, 3), ["         ", "  Level  ", "         "]);
}

#[test]
fn it_rests() {
    assert_still::<_, ()>(bubble(0), |drawing| drawing.set_state(3));
}

#[test]
fn incremental_equals_full() {
    assert_incremental_equals_full::<_, ()>(
        |_| bubble(0),
        |drawing, rng| {
            if rng.bool() { drawing.set_state(rng.i32(-99..99)) } else { *drawing.state_mut() += 1 }
        },
    );
}
