//! A scene that changes at random, and knows what the glass must show.

use dotpanel_core::{Backend, Canvas, Damage, Flush, Ink, Rect, Scene};
use dotpanel_emulator::T6963c;
use dotpanel_t6963c::Panel;
use fastrand::Rng;

#[derive(Clone)]
pub(crate) struct Sketch {
    screen: Rect,
    stride: usize,
    pub(crate) bytes: Vec<u8>,
    pub(crate) damage: Damage,
}

impl Sketch {
    pub(crate) fn new(panel: &Panel) -> Self {
        let screen = Rect::new(0, 0, panel.width().into(), panel.height().into());
        let stride = usize::from(panel.width().div_ceil(8));
        let bytes = vec![0; stride * usize::from(panel.height())];
        let mut sketch = Self { screen, stride, bytes, damage: Damage::new() };
        sketch.damage_all();
        sketch
    }

    pub(crate) fn damage_all(&mut self) {
        self.damage.add(&self.screen);
    }

    pub(crate) fn canvas(&mut self) -> Canvas<'_> {
        Canvas::new(&mut self.bytes, self.stride, self.screen)
    }

    pub(crate) fn edit(&mut self, area: &Rect, paint: impl FnOnce(&mut Canvas<'_>)) {
        self.damage.add(&area.intersection(&self.screen));
        paint(&mut self.canvas().within(area));
    }

    pub(crate) fn invert(&mut self, area: &Rect) {
        self.edit(area, |canvas| canvas.fill(area, Ink::Invert));
    }

    pub(crate) fn random_area(&self, rng: &mut Rng) -> Rect {
        let (width, height) = (self.screen.right, self.screen.bottom);
        let area = Rect::new(rng.i32(-4..width), rng.i32(-4..height), 5, 5);
        match rng.u8(..4) {
            0 => Rect { left: 0, right: width, bottom: area.bottom + rng.i32(0..20), ..area },
            1 => Rect::new(area.left, area.top, rng.i32(5..width + 6), rng.i32(5..height + 6)),
            _ => Rect::new(area.left, area.top, rng.i32(5..30), rng.i32(5..14)),
        }
    }

    /// Makes a few changes: solid, like text, or scattered.
    pub(crate) fn change(&mut self, rng: &mut Rng) {
        for _ in 0..rng.usize(1..4) {
            let area = self.random_area(rng);
            let sparseness = [0, 3, 20, 150][rng.usize(..4)];
            if sparseness == 0 {
                self.invert(&area);
                continue;
            }
            self.edit(&area, |canvas| {
                for _ in 0..=area.width() * area.height() / sparseness {
                    let (x, y) = (rng.i32(area.left..area.right), rng.i32(area.top..area.bottom));
                    canvas.dot(x, y, Ink::Invert);
                }
            });
        }
    }

    pub(crate) fn flush<E>(&mut self, lcd: &mut dyn Backend<Error = E>) -> Result<Flush, E> {
        lcd.flush(self).inspect(|_| self.damage.clear())
    }

    pub(crate) fn is_on(&self, module: &T6963c) -> bool {
        module.picture().as_bytes() == self.bytes
    }
}

impl Scene for Sketch {
    fn damage(&self) -> &Damage {
        &self.damage
    }

    fn paint(&mut self, canvas: &mut Canvas<'_>) {
        // Inverting shows up a band that was not cleared.
        canvas.blit(&self.screen, &self.bytes, self.stride, Ink::Invert);
    }
}
