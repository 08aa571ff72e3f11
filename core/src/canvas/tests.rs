use super::*;
use embedded_graphics::{
    pixelcolor::BinaryColor,
    prelude::*,
    primitives::{Circle, PrimitiveStyle, Rectangle},
};

const STRIDE: usize = 5;

/// Runs `fast` on a random canvas and checks it against painting `covers` dot by dot.
fn check(
    rng: &mut fastrand::Rng,
    fast: impl Fn(&mut Canvas<'_>, Ink),
    covers: impl Fn(i32, i32) -> bool,
) {
    let area = Rect::new(rng.i32(-9..9), rng.i32(-9..9), rng.i32(30..=40), 12);
    let clip = random_area(rng);
    let ink = [Ink::On, Ink::Off, Ink::Invert][rng.usize(..3)];
    let mut actual = [0; STRIDE * 12];
    rng.fill(&mut actual);
    let mut expected = actual;

    fast(&mut Canvas::new(&mut actual, STRIDE, area).within(&clip), ink);
    for Point { x, y } in Rectangle::from(area.intersection(&clip)).points() {
        if covers(x, y) {
            let (column, row) = ((x - area.left) as usize, (y - area.top) as usize);
            ink.apply(&mut expected[row * STRIDE + column / 8], 0x80 >> (column % 8));
        }
    }
    assert_eq!(actual, expected);
}

fn random_area(rng: &mut fastrand::Rng) -> Rect {
    Rect::new(rng.i32(-20..30), rng.i32(-15..10), rng.i32(-2..60), rng.i32(-2..30))
}

#[test]
fn fills_match_painting_dot_by_dot() {
    let mut rng = fastrand::Rng::with_seed(3);
    for _ in 0..4000 {
        let area = random_area(&mut rng);
        let pattern = if rng.bool() { [0xFF; 2] } else { [rng.u8(..), rng.u8(..)] };
        check(
            &mut rng,
            |canvas, ink| canvas.fill_pattern(&area, pattern, ink),
            |x, y| area.contains((x, y).into()) && pattern[(y & 1) as usize] << (x & 7) >= 0x80,
        );
    }
}

#[test]
fn blits_match_painting_dot_by_dot() {
    let mut rng = fastrand::Rng::with_seed(4);
    for _ in 0..4000 {
        let mut picture = [0; 8 * 30];
        rng.fill(&mut picture);
        let area = random_area(&mut rng);
        let lit = |area: Rect, stride: i32, x: i32, y: i32| {
            let (column, row) = (x - area.left, y - area.top);
            area.contains((x, y).into())
                && picture[(row * stride + column / 8) as usize] << (column % 8) >= 0x80
        };
        check(&mut rng, |c, ink| c.blit(&area, &picture, 8, ink), |x, y| lit(area, 8, x, y));
        check(
            &mut rng,
            |c, ink| c.blit_strip(area.left, area.top, &picture[..9], ink),
            |x, y| lit(Rect::new(area.left, area.top, 8, 9), 1, x, y),
        );
    }
}

#[test]
fn far_coordinates_paint_nothing() {
    let mut bytes = [0; 8];
    let mut canvas = Canvas::new(&mut bytes, 2, Rect::new(0, 0, 16, 4));
    for far in [i32::MIN, i32::MIN + 3, -70_000, 70_000, i32::MAX - 3, i32::MAX] {
        for (x, y) in [(far, 0), (0, far), (far, far)] {
            canvas.dot(x, y, Ink::On);
            canvas.fill(&Rect::new(x, y, 8, 8), Ink::On);
            canvas.blit_strip(x, y, &[0xFF; 8], Ink::On);
            canvas.blit(&Rect::new(x, y, 8, 8), &[0xFF; 8], 1, Ink::On);
        }
    }
    assert_eq!(bytes, [0; 8]);
}

#[test]
fn embedded_graphics_draws_clipped() {
    let mut bytes = [0; 4];
    let mut canvas = Canvas::new(&mut bytes, 1, Rect::new(0, 0, 8, 4));
    let Ok(()) = Circle::new(Point::new(4, -1), 5)
        .into_styled(PrimitiveStyle::with_fill(BinaryColor::On))
        .draw(&mut canvas);
    assert_eq!(bytes, [0b0000_1111, 0b0000_1111, 0b0000_1111, 0b0000_0111]);
}
