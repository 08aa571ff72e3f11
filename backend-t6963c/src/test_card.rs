//! A picture that shows what is wrong with a panel's description.

use dotpanel_core::{Canvas, Damage, Extent, Rect, Scene, math::divide};
use embedded_graphics::{
    mono_font::{MonoTextStyle, ascii::FONT_6X10},
    pixelcolor::BinaryColor,
    prelude::*,
    primitives::{Circle, Line, PrimitiveStyle, Rectangle},
    text::{Baseline, Text},
};

/// A test pattern of any size, as a [`Scene`] and as an embedded-graphics `Drawable`.
///
/// On a panel that is described correctly the frame touches all four edges, the circle is round
/// and the diagonals are straight. A wrong font width breaks the lines and the label, a wrong
/// scan mode loses the lower half, and a wrong size cuts the frame off or repeats it.
///
/// ```
/// use dotpanel_core::Backend;
/// use dotpanel_t6963c::TestCard;
///
/// fn show<B: Backend>(display: &mut B) -> Result<(), B::Error> {
///     let mut card = TestCard::new(display.format().extent());
///     display.flush(&mut card).map(drop)
/// }
/// ```
#[derive(Clone, Debug)]
pub struct TestCard {
    area: Rect,
    damage: Damage,
}

impl TestCard {
    /// A card of this size, up to 9,999 dots each way. As a scene it is always wholly damaged.
    pub fn new(size: Extent) -> Self {
        let area = Rect::new(0, 0, size.width.clamp(0, 9_999), size.height.clamp(0, 9_999));
        let mut damage = Damage::new();
        damage.add(&area);
        Self { area, damage }
    }

    /// The size as text, such as `240x128`, and its length.
    fn label(&self) -> ([u8; 9], usize) {
        let digits = |number: i32| {
            let powers = [1000, 100, 10, 1].into_iter().filter(move |&power| power <= number);
            powers.map(move |power| {
                let quotient = divide(number as u32, power as u32).0;
                b'0' + divide(quotient, 10).1 as u8
            })
        };
        let text = digits(self.area.right).chain([b'x']).chain(digits(self.area.bottom));
        let mut label = [0; 9];
        let length = label.iter_mut().zip(text).map(|(slot, byte)| *slot = byte).count();
        (label, length)
    }
}

impl Drawable for TestCard {
    type Color = BinaryColor;
    type Output = ();

    fn draw<D: DrawTarget<Color = BinaryColor>>(&self, target: &mut D) -> Result<(), D::Error> {
        let (area, ink) = (Rectangle::from(self.area), BinaryColor::On);
        let Some(far) = area.bottom_right() else { return Ok(()) };
        let (pen, centre) = (PrimitiveStyle::with_stroke(ink, 1), area.center());
        let mut line = |from: (i32, i32), to: (i32, i32)| {
            Line::new(from.into(), to.into()).into_styled(pen).draw(target)
        };
        line((0, 0), (far.x, far.y))?;
        line((far.x, 0), (0, far.y))?;
        // Rulers: a tick every 8 dots, and a long one every 32.
        let tick = |at: i32| if at & 31 == 0 { 5 } else { 2 };
        for x in (8..far.x).step_by(8) {
            line((x, 0), (x, tick(x)))?;
            line((x, far.y - tick(x)), (x, far.y))?;
        }
        for y in (8..far.y).step_by(8) {
            line((0, y), (tick(y), y))?;
            line((far.x - tick(y), y), (far.x, y))?;
        }
        area.into_styled(pen).draw(target)?;
        let diameter = (far.x.min(far.y) - 15).max(0) as u32;
        Circle::with_center(centre, diameter).into_styled(pen).draw(target)?;

        let (label, length) = self.label();
        let size = label.get(..length).and_then(|bytes| str::from_utf8(bytes).ok()).unwrap_or("");
        let reach = diameter as i32 * 5 / 16;
        // A small circle has room for the size alone.
        let count = if diameter < 80 { 1 } else { 3 };
        for (text, offset) in
            [(size, 0), ("TOP", -reach), ("BOTTOM", reach)].into_iter().take(count)
        {
            let plate = Size::new(text.len() as u32 * 6 + 3, 11);
            let plate = Rectangle::with_center(centre + Point::new(0, offset), plate);
            let color = if text == size { ink.invert() } else { ink };
            target.fill_solid(&plate.intersection(&area), color.invert())?;
            let (corner, style) = (plate.top_left, MonoTextStyle::new(&FONT_6X10, color));
            Text::with_baseline(text, corner + Point::new(2, 1), style, Baseline::Top)
                .draw(target)?;
        }
        Ok(())
    }
}

impl Scene for TestCard {
    fn damage(&self) -> &Damage {
        &self.damage
    }

    fn paint(&mut self, canvas: &mut Canvas<'_>) {
        let Ok(()) = self.draw(&mut canvas.within(&self.area));
    }
}
