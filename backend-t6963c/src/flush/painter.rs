//! A closure as a scene.

use dotpanel_core::{Canvas, Damage, Rect, Scene};

pub(crate) struct Painter<F> {
    damage: Damage,
    paint: F,
}

impl<F: FnMut(&mut Canvas<'_>)> Painter<F> {
    pub(crate) fn new(damaged: &Rect, paint: F) -> Self {
        let mut damage = Damage::new();
        damage.add(damaged);
        Self { damage, paint }
    }
}

impl<F: FnMut(&mut Canvas<'_>)> Scene for Painter<F> {
    fn damage(&self) -> &Damage {
        &self.damage
    }

    fn paint(&mut self, canvas: &mut Canvas<'_>) {
        (self.paint)(canvas);
    }
}
